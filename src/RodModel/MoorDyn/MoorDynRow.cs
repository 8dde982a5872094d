using System.Text.RegularExpressions;
using FmuSlave;
using RodModel.Text;
using RodSolver;

namespace RodModel.MoorDyn;

/// <summary>A row of a MoorDyn file, split into its columns.</summary>
/// <param name="Text">As it stands in the file.</param>
internal sealed partial record MoorDynRow(Place Place, string Text, string[] Columns, bool DecimalComma)
{
    /// <summary>The words of the header above it.</summary>
    public string Header { get; init; } = "";

    public int Count => Columns.Length;

    public string this[int column] => Columns[column];

    /// <summary>One for each line of the text.</summary>
    public static IEnumerable<MoorDynRow> Split(string text, string file) =>
        text.Split('\n').Select((line, index) => new MoorDynRow(new(file, index + 1), line, ColumnsOf(line), false));

    /// <summary>Both dialects start a comment with #, and OpenFAST also with ! or %.</summary>
    public static string WithoutComment(string line) => CommentStart().Match(line) is { Success: true } start ? line[..start.Index] : line;

    /// <summary>Whether all the columns from one to another are there and are numbers.</summary>
    public bool HasNumbers(int first, int last) => Count > last && Columns[first..(last + 1)].All(column => Numbers.IsNumber(column));

    /// <summary>Whether a column is a number, or a mistyped one such as 0.5x, and not the start of a remark.</summary>
    public bool IsMeantAsNumber(int column) => Count > column && (Numbers.IsNumber(this[column]) || MistypedNumber().IsMatch(this[column]));

    /// <param name="names">The columns, for the message.</param>
    public MoorDynRow Expect(string what, string names) => Count >= names.Split(' ').Length ? this
        : throw Place.Error(
            $"{Wording.Quote(string.Join(' ', Columns))} has {Count} columns, but {what} needs {names.Split(' ').Length}: {names}.");

    public double Number(int column, string name) => Parse(this[column], name);

    /// <summary>A column of values joined by bars.</summary>
    public double[] Several(int column, string name) => [.. this[column].Split('|').Select(part => Parse(part, name))];

    /// <summary>A column of three values, or of one that stands for all three.</summary>
    public Vec3 OneOrThree(int column, string name) => Several(column, name) switch
    {
        [double all] => new(all, all, all),
        [double x, double y, double z] => new(x, y, z),
        _ => throw Refusal(column, name, "expected one value, or three joined by |"),
    };

    public int Whole(int column, string name) =>
        Number(column, name) is var value && double.IsInteger(value) && value is >= 0 and <= int.MaxValue
        ? (int)value : throw Refusal(column, name, "expected a whole number");

    public Vec3 Vector(int column, string name) =>
        new(Number(column, name + " X"), Number(column + 1, name + " Y"), Number(column + 2, name + " Z"));

    public InputException Refusal(int column, string name, string cause) =>
        Place.Error($"{name} = {Wording.Quote(this[column])}: {cause}{(cause[^1] is '.' or '?' ? "" : ".")}");

    /// <summary>A number with one wrong character at most. A remark such as 76mm, 3" or R4 is none.</summary>
    [GeneratedRegex(@"^(?=.{1,30}$)(?=[0-9]|.*[0-9]\.|.*\.[0-9])[-+0-9.]*[^-+0-9.""]?[-+0-9.]*([eEdD][-+]?[0-9]+.?)?$")]
    private static partial Regex MistypedNumber();

    [GeneratedRegex(@"[#!]|(?<!\S)%")]
    private static partial Regex CommentStart();

    /// <summary>A file's name in quotes, which may hold blanks, or any other word.</summary>
    [GeneratedRegex("""(?<!\S)"[^"]*\.[A-Za-z]{2,}"|[^\s;]+""")]
    private static partial Regex Word();

    /// <summary>Fortran also parts columns by commas. One between two digits may instead be a decimal mark, or join a list.</summary>
    [GeneratedRegex(@"(?<![0-9]),|,(?![0-9])")]
    private static partial Regex PartingComma();

    private static string[] ColumnsOf(string line)
    {
        string data = WithoutComment(line).Trim();
        bool onlyCommas = !data.AsSpan().ContainsAny(" \t;");
        data = onlyCommas ? data.Replace(',', ' ') : PartingComma().Replace(data, " ");
        // OpenFAST's way to name no file.
        data = data.StartsWith("\"\" ", StringComparison.Ordinal) ? "none" + data[2..] : data;
        return [.. Word().Matches(data).Select(word => word.Value.Trim('"', '\'')).Where(column => column.Length > 0)];
    }

    private double Parse(string text, string name) => Numbers.TryParse(text, out double value, DecimalComma) ? value
        : throw Place.Error($"{name} = {Wording.Quote(text)}: {Numbers.Expectation(text)}.");
}
