using FmuSlave;
using RodModel.Text;
using RodSolver;

namespace RodModel.MoorDyn;

/// <summary>A row of a MoorDyn file, split into its columns.</summary>
internal sealed record MoorDynRow(Place Place, string[] Columns, bool DecimalComma)
{
    public int Count => Columns.Length;

    public string this[int column] => Columns[column];

    /// <summary>The rows of a side file that start with a given number of numbers.</summary>
    public static IEnumerable<MoorDynRow> NumericRows(string text, string file, int columns) =>
        Split(text, file).Where(row => row.Count >= columns && row.Columns.Take(columns).All(column => Numbers.IsNumber(column)));

    /// <summary>One for each line of the text, without its comment.</summary>
    public static IEnumerable<MoorDynRow> Split(string text, string file) =>
        text.Split('\n').Select((line, index) => new MoorDynRow(new(file, index + 1),
        [.. line.Replace(", ", " ").Split([' ', '\t', ';'], StringSplitOptions.RemoveEmptyEntries)
            .Select(column => column.Trim('"', '\'', ','))
            .TakeWhile(column => !column.Contains('#') && !column.StartsWith('!')).Where(column => column.Length > 0)], false));

    /// <param name="names">The columns, for the message.</param>
    public MoorDynRow Expect(string what, string names) => Count >= names.Split(' ').Length ? this
        : throw Place.Error(
            $"{Wording.Quote(string.Join(' ', Columns))} has {Count} columns, but {what} needs {names.Split(' ').Length}: {names}.");

    public double Number(int column, string name) => Parse(this[column], name);

    /// <summary>A column of values joined by bars.</summary>
    public double[] Several(int column, string name) => [.. this[column].Split('|').Select(part => Parse(part, name))];

    public int Whole(int column, string name) =>
        Number(column, name) is var value && double.IsInteger(value) && value is >= 0 and <= int.MaxValue
        ? (int)value : throw Refusal(column, name, "expected a whole number");

    public Vec3 Vector(int column, string name) =>
        new(Number(column, name + " X"), Number(column + 1, name + " Y"), Number(column + 2, name + " Z"));

    public InputException Refusal(int column, string name, string cause) =>
        Place.Error($"{name} = {Wording.Quote(this[column])}: {cause}{(cause[^1] is '.' or '?' ? "" : ".")}");

    private double Parse(string text, string name) => Numbers.TryParse(text, out double value, DecimalComma) ? value
        : throw Place.Error($"{name} = {Wording.Quote(text)}: {Numbers.Expectation(text)}.");
}
