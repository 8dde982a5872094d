using FmuSlave;
using RodModel.Text;
using RodSolver;

namespace RodModel.Toml;

/// <summary>A value of a case file: a double, a bool, a string, a list of values or a table.</summary>
internal sealed record TomlValue(string Path, Place Place, object Content)
{
    public string Text => Content as string ?? throw Refusal("expected a text in quotes");

    public List<TomlValue> Items => Content as List<TomlValue> ?? throw Refusal("expected a list in square brackets");

    public TomlTable Table => Content as TomlTable ?? throw Refusal("expected a table");

    public double Number => As(new("", "", ""));

    public Vec3 Vector => Row(3) is var numbers ? new(numbers[0], numbers[1], numbers[2]) : default;

    public (double, double)[] Pairs => [.. Items.Select(item => item.Row(2)).Select(row => (row[0], row[1]))];

    public double[] Row(int count) => Content is List<TomlValue> items && items.Count == count
        ? [.. items.Select(item => item.Number)]
        : throw Refusal($"expected a list of {count} numbers");

    /// <summary>The value as a variable's type takes it.</summary>
    public double As(Variable variable) => Content switch
    {
        double number when variable.Accepts(number) => number,
        bool truth when variable.Type == VariableType.Boolean => truth ? 1 : 0,
        string word when variable.TryParse(word, out double value) => value,
        string word when variable.Items is { } items && Wording.Nearest(word, items.Items) is { } nearest =>
            throw Place.Error($"{Path} = {this}: {variable.Expectation}. Did you mean {nearest}?"),
        _ => throw Refusal(variable.Expectation),
    };

    public InputException Refusal(string expected) => Place.Error($"{Path} = {this}: {expected}.");

    public override string ToString() => Content switch
    {
        string text => Wording.Quote(text),
        bool truth => truth ? "true" : "false",
        List<TomlValue> items => $"[{string.Join(", ", items.Take(6))}{(items.Count > 6 ? ", ..." : "")}]",
        TomlTable => "{ ... }",
        _ => $"{Content}",
    };
}
