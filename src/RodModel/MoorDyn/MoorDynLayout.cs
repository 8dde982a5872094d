using System.Text.RegularExpressions;
using FmuSlave;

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

/// <summary>Tells the headers of a MoorDyn file from its labels and its data.</summary>
internal static partial class MoorDynLayout
{
    /// <summary>MoorDyn skips this many rows under the header of a table.</summary>
    private const int LabelRows = 2;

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

    /// <summary>Whether a text is a MoorDyn file and not TOML, in whose comments, names and strings anything may stand.</summary>
    public static bool Recognises(string text)
    {
        string[] lines = TomlLongString().Replace(text, "").Split('\n');
        string[] notToml = [.. lines.Where(line => !TomlStatement().IsMatch(line))];
        bool hasToml = notToml.Length < lines.Length;
        return notToml.Any(line => NamesASection(MoorDynRow.WithoutComment(line))) || (!hasToml && lines.Any(NamesASection));
    }

    /// <summary>The rows of data, each with its section.</summary>
    public static IEnumerable<(MoorDynSection Section, MoorDynRow Row)> DataRows(IReadOnlyList<MoorDynRow> rows, MoorDynFile file)
    {
        // MoorDyn-C also takes a header that stands in a comment, and a few files have no others.
        bool headersAreComments = !rows.Any(row => NamesASection(MoorDynRow.WithoutComment(row.Text)));
        MoorDynSection? section = null;
        string header = "";
        int rowsUnderHeader = 0;
        foreach (MoorDynRow row in rows)
        {
            string text = headersAreComments ? row.Text : MoorDynRow.WithoutComment(row.Text);
            bool dashed = text.Contains("---", StringComparison.Ordinal);
            if (dashed && !(section is { } open && open != MoorDynSection.Outputs && StartsAsData(open, row)))
            {
                // Text before the first known header is free.
                section = SectionOf(text) ?? (section is null ? null : MoorDynSection.Unknown);
                header = text.Trim(' ', '\t', '-');
                rowsUnderHeader = 0;
            }
            else if (section is { } current && row.Count > 0 && !IsCount(row))
            {
                if (!IsData(current, row, rowsUnderHeader++))
                {
                    if (rowsUnderHeader <= LabelRows)
                    {
                        file.AddLabel(current, row with { Header = header });
                    }

                    continue;
                }

                if (dashed)
                {
                    file.Warn(row, "this row is read as data, though MoorDyn would end the section at its dashes.");
                }

                yield return (current, row with { Header = header });
            }
        }
    }

    [GeneratedRegex("\"{3}[\\s\\S]*?\"{3}|'{3}[\\s\\S]*?'{3}")]
    private static partial Regex TomlLongString();

    /// <summary>A table's header, an item of a list, or a key with its value.</summary>
    [GeneratedRegex("""^\s*(?:[\[{"']|[\w.][\w."' \t-]*=)""")]
    private static partial Regex TomlStatement();

    private static bool NamesASection(string line) => line.Contains("---", StringComparison.Ordinal) && SectionOf(line) is not null;

    private static MoorDynSection? SectionOf(string header)
    {
        string words = string.Join(' ', header.ToUpperInvariant().Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries));
        return words.Contains("INPUT FILE", StringComparison.Ordinal) ? null : Headers
            .Where(known => known.Keywords.Any(keyword => words.Contains(keyword, StringComparison.Ordinal)))
            .Select(known => (MoorDynSection?)known.Section).FirstOrDefault();
    }

    /// <summary>FAST 8 starts a table with a number before a word such as NTypes.</summary>
    private static bool IsCount(MoorDynRow row) =>
        row.Count >= 2 && row[1].ToUpperInvariant() is "NTYPES" or "NCONNECTS" or "NLINES" or "NNODES" or "NPOINTS" or "NRODS" or "NBODIES";

    /// <summary>
    /// Where the labels belong, only a row that is plainly data is taken, as a label may hold a remark with a number. Further down any row
    /// with a number is taken, so that a mistyped one is refused and not lost.
    /// </summary>
    private static bool IsData(MoorDynSection section, MoorDynRow row, int rowsAbove)
    {
        if (section == MoorDynSection.Options)
        {
            return row.Count >= 2;
        }

        int numbers = row.Columns.Count(column => Numbers.IsNumber(column));
        return rowsAbove >= LabelRows ? numbers > 0 : StartsAsData(section, row) || 2 * numbers > row.Count;
    }

    /// <summary>A type starts with its name and its diameter, and any other row with a number or a list of them.</summary>
    private static bool StartsAsData(MoorDynSection section, MoorDynRow row)
    {
        bool isType = section is MoorDynSection.LineTypes or MoorDynSection.RodTypes;
        return row.Count >= 2 && !row[0].Contains("---", StringComparison.Ordinal)
            && Numbers.IsNumber(isType ? row[1] : row[0].Split(',')[0]);
    }
}
