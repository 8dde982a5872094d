using System.Text.RegularExpressions;
using FmuSlave;
using nietras.SeparatedValues;
using RodSolver;

namespace RodModel.Text;

internal sealed record CsvRow(Place Place, string[] Cells);

/// <summary>A column's name, and the unit that its heading or the row of units gives, if any.</summary>
internal sealed record CsvColumn(string Name, string Unit)
{
    /// <summary>Whether it holds text for people, which no run reads.</summary>
    public bool IsRemark => Name.ToLowerInvariant().TrimEnd('s') is "remark" or "comment" or "note" or "description";

    /// <summary>Values are never converted, so a unit other than the expected one is refused.</summary>
    public void ExpectUnit(string unit, Place place)
    {
        static string Plain(string text) =>
            string.Concat(text.ToLowerInvariant().Where(letter => letter is not ('.' or '*' or '^' or '-' or ' ' or '·'))) switch
            {
                "sec" or "second" or "seconds" => "s",
                "meter" or "meters" or "metre" or "metres" => "m",
                "radian" or "radians" => "rad",
                var other => other.Replace("/sec", "/s"),
            };

        if (Plain(Unit) is not ("" or "unit" or "units") && unit != "" && Plain(Unit) != Plain(unit))
        {
            throw place.Error($"{Name} has the unit {Wording.Quote(Unit)}: expected {unit}. Convert the values first.");
        }
    }
}

/// <summary>A table as people save it: with titles, comments, blank rows, a row of units, and any of the usual separators.</summary>
internal sealed partial class CsvFile
{
    private const int MostTitleLines = 100;
    private readonly string text;
    private readonly string path;
    private readonly char separator;
    private readonly int lastHeadLine;

    /// <param name="isHeading">Recognises the row of names. If it finds none, that is the first row.</param>
    public CsvFile(string text, string path, Func<string[], bool> isHeading)
    {
        (this.text, this.path) = (text, path);
        (int Index, string Item)[] lines = [.. text.Split('\n', MostTitleLines + 1).Take(MostTitleLines).Index()
            .Select(line => (line.Index, Item: line.Item.TrimStart('#', ' '))).Where(line => line.Item.Trim().Length > 0)];
        (int Index, char Separator, string[] Cells)[] rows =
            [.. lines.Select(line => (line.Index, Separator: SeparatorOf(line.Item), line.Item))
            .Select(line => (line.Index, line.Separator, Split(line.Item, line.Separator, false).FirstOrDefault()?.Cells ?? []))];
        // A title may start like a heading, but then the heading follows it.
        (int headIndex, separator, string[] cells) =
            rows.TakeWhile(row => row.Cells is not [var first, ..] || !Numbers.IsNumber(first)).Reverse()
            .Where(row => isHeading([.. row.Cells.Select(cell => Column(cell).Name)])).OrderByDescending(row => row.Cells.Length)
            .Concat(rows.Take(1)).FirstOrDefault();
        Heading = new(path, lastHeadLine = headIndex + 1);
        Columns = cells is [_, ..]
            ? [.. cells.Select(Column)] : throw new InputException($"{path} is empty: expected a row of names and rows of values.");
        if (Rows.FirstOrDefault() is { } units && units.Cells.All(cell => UnitCell().IsMatch(cell)))
        {
            Columns = [.. Columns.Zip(units.Cells,
                (column, unit) => unit.Length == 0 ? column : column with { Unit = unit.Trim('(', ')', '[', ']') })];
            lastHeadLine = units.Place.Line;
        }

        DecimalComma = Numbers.HaveDecimalCommas(Rows.SelectMany(row => row.Cells).Concat(separator == ';' ? ["0,5"] : []));
    }

    public Place Heading { get; }

    public CsvColumn[] Columns { get; }

    public bool DecimalComma { get; }

    /// <summary>Each with one cell for each column.</summary>
    public IEnumerable<CsvRow> Rows => Split(text, separator, true).Select(row => row.Cells.Length == Columns.Length ? row
        : row.Cells.Length < Columns.Length
        ? row with { Cells = [.. row.Cells, .. Enumerable.Repeat("", Columns.Length - row.Cells.Length)] }
        : throw row.Place.Error($"there are {row.Cells.Length} values under {Columns.Length} names."
            + (separator == ',' ? " With decimal commas, separate the columns by semicolons." : "")));

    /// <summary>One row of output. A spreadsheet would run text that starts like a formula, so that gets an apostrophe.</summary>
    public static string Join(IEnumerable<string> cells) => string.Join(',', cells.Select(Wording.Printable)
        .Select(cell => cell.TrimStart() is ['=' or '+' or '-' or '@', ..] && !Numbers.IsNumber(cell) ? "'" + cell : cell)
        .Select(cell => cell.AsSpan().ContainsAny(",;\"") ? $"\"{cell.Replace("\"", "\"\"")}\"" : cell));

    private static char SeparatorOf(string line) => Quoted().Replace(line.Trim(), "") is var bare && bare.Contains(';') ? ';'
        : bare.Contains(',') ? ',' : bare.Contains('\t') ? '\t' : bare.Contains('|')
        ? '|' : bare.Contains(' ') && !NameWithUnit().IsMatch(bare) ? ' ' : ',';

    private static CsvColumn Column(string heading) =>
        NameWithUnit().Match(heading) is { Success: true } match ? new(match.Groups[1].Value, match.Groups[2].Value) : new(heading, "");

    [GeneratedRegex("\"[^\"]*\"")]
    private static partial Regex Quoted();

    [GeneratedRegex(@"^(\S+?) *[(\[]([^\d()\[\]][^()\[\]]*)[)\]]$", RegexOptions.NonBacktracking)]
    private static partial Regex NameWithUnit();

    [GeneratedRegex(@"^(|-|1(?=/).*|[(\[].*[)\]]|units?|(sec|second|met[er]{2}|radian|degree)s?|"
        + @"([kmcM]?(s|m|N|Pa|g|Hz)|rad|deg|°|min|h|ft)\d?([./*^ ].*)?)$",
        RegexOptions.IgnoreCase)]
    private static partial Regex UnitCell();

    /// <summary>
    /// A spreadsheet's error such as #DIV/0!, or a name such as #3. Taking its row for a comment would drop data in silence.
    /// </summary>
    [GeneratedRegex(@"^#([A-Z][A-Z/0]*[!?]?|#+|\d+)$")]
    private static partial Regex HashCell();

    private IEnumerable<CsvRow> Split(string part, char between, bool pastHeading)
    {
        int skipped = pastHeading ? lastHeadLine : 0;
        using var lines = new StringReader(part);
        for (int title = 0; title < skipped; title++)
        {
            lines.ReadLine();
        }

        using SepReader reader = Parse(() => Sep.New(between).Reader(options => options with
        {
            HasHeader = false,
            Unescape = true,
            Trim = SepTrim.All,
            DisableColCountCheck = true,
        }).From(lines));
        for (int line = skipped + 1; Parse(reader.MoveNext); line += 1 + reader.Current.Span.Count('\n'))
        {
            string[] cells = reader.Current[..].ToStringsArray();
            cells = between == ' ' ? [.. cells.Where(cell => cell.Length > 0)] : [.. cells.Select(cell => cell.Trim())];
            cells = cells[..(Array.FindLastIndex(cells, cell => cell.Length > 0) + 1)];
            if (cells is [var first, .. var others] && (!first.StartsWith('#') || (others.Length > 0 && HashCell().IsMatch(first))))
            {
                yield return new(new(path, line), cells);
            }
        }
    }

    private T Parse<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception error) when (error is NotSupportedException or InvalidDataException)
        {
            throw new InputException($"{path} has a row that is too long: look for a quotation mark that is never closed.");
        }
    }
}
