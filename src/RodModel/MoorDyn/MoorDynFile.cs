using FmuSlave;
using RodModel.Text;

namespace RodModel.MoorDyn;

internal enum MoorDynSection
{
    LineTypes,
    RodTypes,
    Bodies,
    Rods,
    Points,
    Lines,
    Options,
    Outputs,
    Failure,
    Control,
    ExternalLoads,
    SyropeStart,
    Unknown,
}

/// <summary>A MoorDyn input file as sections of data rows, and the warnings that reading it gives.</summary>
internal sealed class MoorDynFile
{
    private const int MostRows = 50_000;

    private static readonly (MoorDynSection Section, string[] Keywords)[] Headers =
    [
        (MoorDynSection.LineTypes, ["LINE TYPES", "LINE DICTIONARY"]),
        (MoorDynSection.RodTypes, ["ROD TYPES", "ROD DICTIONARY"]),
        (MoorDynSection.Bodies, ["BODIES", "BODY LIST", "BODY PROPERTIES"]),
        (MoorDynSection.Rods, ["RODS", "ROD LIST", "ROD PROPERTIES"]),
        (MoorDynSection.Points, ["POINTS", "POINT LIST", "POINT PROPERTIES", "CONNECTION PROPERTIES", "NODE PROPERTIES"]),
        (MoorDynSection.Lines, ["LINES", "LINE LIST", "LINE PROPERTIES"]),
        (MoorDynSection.Options, ["OPTIONS"]),
        (MoorDynSection.Outputs, ["OUTPUT"]),
        (MoorDynSection.Failure, ["FAILURE"]),
        (MoorDynSection.Control, ["CONTROL"]),
        (MoorDynSection.ExternalLoads, ["EXTERNAL LOADS"]),
        (MoorDynSection.SyropeStart, ["SYROPE IC"]),
    ];

    private readonly ILookup<MoorDynSection, MoorDynRow> sections;
    private readonly List<string> warnings = [];

    public MoorDynFile(string text, string path)
    {
        Path = path;
        List<(MoorDynSection Section, MoorDynRow Row)> rows = [];
        MoorDynSection? section = null;
        foreach ((string line, MoorDynRow row) in text.Split('\n').Zip(MoorDynRow.Split(text, path)))
        {
            if (IsHeader(line))
            {
                // Text before the first known header is free.
                section = SectionOf(line) ?? (section is null ? null : MoorDynSection.Unknown);
            }
            else if (section is { } current && IsData(current, row))
            {
                rows.Add(rows.Count < MostRows ? (current, row) : throw row.Place.Error($"the limit is {MostRows} rows of data."));
            }
        }

        bool commas = Numbers.HaveDecimalCommas(rows.Where(row => row.Section < MoorDynSection.Outputs)
            .SelectMany(row => row.Row.Columns.Take(row.Section == MoorDynSection.Options ? 1 : 14))
            .SelectMany(column => column.Split('|')));
        sections = rows.ToLookup(row => row.Section, row => row.Row with { DecimalComma = commas });
    }

    public string Path { get; }

    public IReadOnlyList<string> Warnings => warnings;

    public IEnumerable<MoorDynRow> this[MoorDynSection section] => sections[section];

    public static bool Recognises(string text) =>
        text.Split('\n').Any(line => IsHeader(line) && !line.Contains('=') && SectionOf(line) is not null);

    public void Warn(MoorDynRow? row, string message) => warnings.Add(row?.Place.Says(message) ?? $"{Path}: {message}");

    /// <summary>The path of a file that a row names.</summary>
    public string Beside(string name) => TextFile.Beside(Path, name);

    /// <summary>The rows of numbers in a file that a row names.</summary>
    public MoorDynRow[] SideFile(MoorDynRow row, string name, int columns, string what)
    {
        string path = Beside(name);
        MoorDynRow[] rows = File.Exists(path) ? [.. MoorDynRow.NumericRows(TextFile.Read(path), path, columns)] : throw row.Place.Error(
            $"{what} = {Wording.Quote(name)}: "
                + $"{(name.Contains(',') ? Numbers.Expectation(name) : "expected a number, or a table in a file beside this one")}.");
        return rows.Length > 0 ? rows : throw row.Place.Error($"{what}: {path} has no row of {columns} numbers.");
    }

    /// <summary>The rows of a table by their ID.</summary>
    public OrderedDictionary<int, MoorDynRow> ById(MoorDynSection section, string what)
    {
        OrderedDictionary<int, MoorDynRow> rows = [];
        foreach (MoorDynRow row in this[section].Where(row => !rows.TryAdd(row.Whole(0, what + " ID"), row)))
        {
            throw row.Refusal(0, what + " ID", $"line {rows[row.Whole(0, what)].Place.Line} has this ID too");
        }

        return rows;
    }

    private static bool IsHeader(string line) => line.Contains("---", StringComparison.Ordinal) && !line.TrimStart().StartsWith('#');

    private static MoorDynSection? SectionOf(string header)
    {
        string words = string.Join(' ', header.ToUpperInvariant().Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries));
        return words.Contains("INPUT FILE", StringComparison.Ordinal) ? null : Headers
            .Where(known => known.Keywords.Any(keyword => words.Contains(keyword, StringComparison.Ordinal)))
            .Select(known => (MoorDynSection?)known.Section).FirstOrDefault();
    }

    /// <summary>Rows of labels and units hold no number, and the count row of FAST 8 is a number before a word such as NTypes.</summary>
    private static bool IsData(MoorDynSection section, MoorDynRow row) => section == MoorDynSection.Options ? row.Count >= 2
        : row.Columns.Any(column => Numbers.IsNumber(column))
            && !(row.Count >= 2
                && row[1].ToUpperInvariant() is "NTYPES" or "NCONNECTS" or "NLINES" or "NNODES" or "NPOINTS" or "NRODS" or "NBODIES");
}
