using Basics;

namespace FmuSlave;

internal enum Causality
{
    Parameter,
    CalculatedParameter,
    Input,
    Output,
}

internal enum VariableType
{
    Real,
    Integer,
    Boolean,
    Enumeration,
}

/// <summary>Named values, numbered from 1.</summary>
internal sealed record Enumeration(string Name, string[] Items);

/// <summary>One scalar of an FMU. Values of every type are held as doubles.</summary>
internal sealed record Variable(string Name, string Unit, string Description)
{
    public Causality Causality { get; init; }

    public VariableType Type { get; init; }

    public Enumeration? Items { get; init; }

    public double Start { get; init; }

    /// <summary>The value reference, which is its index in the table.</summary>
    public int Reference { get; init; }

    public bool IsSettable => Causality is Causality.Parameter or Causality.Input;

    /// <summary>What a value of this type looks like, for messages.</summary>
    public string Expectation => Type switch
    {
        VariableType.Real => $"expected a finite number below {Require.Magnitude:0e0} in size",
        VariableType.Integer => "expected a whole number",
        VariableType.Boolean => "expected true or false",
        _ => "expected " + string.Join(" or ", Items!.Items.Select((item, index) => $"{index + 1} ({item})")),
    };

    /// <summary>The component of a vector along axis 0, 1 or 2.</summary>
    public Variable Component(int axis) => this with { Name = $"{Name}[{axis + 1}]", Description = $"{Description}, {"xyz"[axis]}" };

    public bool Accepts(double value) => Type == VariableType.Real ? Math.Abs(value) <= Require.Magnitude : AcceptsWhole(value);

    /// <summary>Reads a number, a truth value or the name of an item.</summary>
    public bool TryParse(string text, out double value)
    {
        string[] words = Type == VariableType.Boolean ? ["false", "true"] : Items?.Items ?? [];
        int word = Array.FindIndex(words, candidate => candidate.Equals(text.Trim(), StringComparison.OrdinalIgnoreCase));
        value = Type == VariableType.Boolean ? word : word + 1;
        return (word >= 0 || Numbers.TryParse(text, out value)) && Accepts(value);
    }

    private bool AcceptsWhole(double value) => Type switch
    {
        VariableType.Integer => double.IsInteger(value) && value is >= int.MinValue and <= int.MaxValue,
        VariableType.Boolean => value is 0 or 1,
        _ => double.IsInteger(value) && value >= 1 && value <= Items!.Items.Length,
    };
}
