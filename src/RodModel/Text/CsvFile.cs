using System.Text.RegularExpressions;
using FmuSlave;
using RodSolver;

namespace RodModel.Text;

internal sealed record CsvRow(Place Place, string[] Cells);

/// <summary>
/// A table as people save it. Below its heading every line is a row, unless it cannot be one: it is blank or a comment, or it has a unit
/// or a word such as Total where a value belongs.
/// </summary>
internal sealed partial class CsvFile
{
    private const int MostWarnings = 5;
    private readonly string text;
    private readonly char separator;
    private readonly DecimalMark decimalMark;
    private readonly (int Index, Place Place) firstRow;
    private readonly SortedDictionary<int, string> warnings = [];
    private readonly List<(Place Place, string Text)> titles = [];

    /// <param name="isName">Whether a name is that of a column, by which the heading is told from titles.</param>
    /// <param name="unitBelowThousand">The unit, if any, in which the column of a name never reaches 1000.</param>
    public CsvFile(string text, string path, Func<string, bool> isName, Func<string, string?>? unitBelowThousand = null)
    {
        this.text = text;
        CsvHeading heading = CsvHeading.Find(new(text, ',', new(path, 1)), isName)
            ?? throw new InputException($"{path} is empty: expected a row of names and rows of values.");
        separator = heading.Separator;
        Heading = new(path, heading.Line);
        Columns = heading.Columns;
        var lines = new CsvScanner(text, separator, new(path, 1));
        for (; lines.Position.Place.Line < heading.Line; lines.SkipLine())
        {
            titles.Add((lines.Position.Place, lines.PeekLine().ToString()));
        }

        lines.SkipLine();
        ReadUnits(lines);
        firstRow = lines.Position;
        bool IsSmall(int column) => Columns[column].StaysBelowThousand(unitBelowThousand?.Invoke(Columns[column].Name));
        bool[] isText = Array.ConvertAll(Columns, column => column.IsText);
        decimalMark = DecimalMark.Of(Rows.SelectMany(row => row.Cells.Index()).Where(cell => !isText[cell.Index]), separator, IsSmall);
    }

    public Place Heading { get; }

    public CsvColumn[] Columns { get; }

    /// <summary>The first few lines that were left out although they look like rows. It is whole once the rows have been read.</summary>
    public IEnumerable<string> Warnings => warnings.Values;

    /// <summary>Each with one cell for each column.</summary>
    public IEnumerable<CsvRow> Rows
    {
        get
        {
            var lines = new CsvScanner(text, separator, firstRow.Place, firstRow.Index);
            while (!lines.AtEnd)
            {
                if (NextRow(lines) is { Cells.Length: > 0 } row && !IsSummary(row))
                {
                    yield return Padded(row);
                }
            }
        }
    }

    private char[] Indents => field ??= separator == '\t' ? [' '] : [' ', '\t'];

    /// <summary>One row of output.</summary>
    public static string Join(IEnumerable<string> cells) => string.Join(',', cells.Select(Harmless).Select(Quoted));

    /// <summary>A spreadsheet would run text that starts like a formula, so that gets an apostrophe.</summary>
    public static string Harmless(string cell)
    {
        string printable = Wording.Printable(cell);
        return printable.TrimStart() is ['=' or '+' or '-' or '@', ..] && !Numbers.IsNumber(printable) ? "'" + printable : printable;
    }

    /// <summary>Whether a cell is a word such as Total or Mean.</summary>
    public static bool IsSummaryWord(string cell) => SummaryWord().IsMatch(cell);

    /// <summary>The number in a cell, in the column's unit.</summary>
    public bool TryNumber(string cell, out double value) => decimalMark.TryParse(cell, out value);

    /// <summary>As <see cref="CsvColumn.FactorTo"/>. A column with no unit is refused if a title or a comment suggests another.</summary>
    public double FactorTo(string unit, CsvColumn column)
    {
        bool lacksUnit = UnitOfMeasure.IsNone(column.Unit) && unit is not ("" or "1");
        if (lacksUnit && new HeadingUnits(titles).FindOther(unit) is var (place, other, _))
        {
            throw place.Error($"this line has the unit {other}, but {column.Name} has none, and would be read in {unit}. "
                + "Write its unit after its name, in brackets.");
        }

        return column.FactorTo(unit, Heading);
    }

    /// <summary>The numbers of a column in a given unit, or null if there is no such column.</summary>
    public double[]? Values(string name, string unit)
    {
        int[] found = [.. Enumerable.Range(0, Columns.Length).Where(index => Columns[index].Is(name))];
        if (found is not [int column])
        {
            return found.Length == 0 ? null : throw Heading.Error($"{name} has two columns.");
        }

        double factor = FactorTo(unit, Columns[column]);
        return [.. Rows.Select(row => TryNumber(row.Cells[column], out double value)
            ? factor * value
            : throw row.Place.Error($"{name} = {Wording.Quote(row.Cells[column])}: {Numbers.Expectation(row.Cells[column])}."))];
    }

    private static string Quoted(string cell) =>
        cell.AsSpan().ContainsAny(",;\"") || cell.StartsWith('#') ? $"\"{cell.Replace("\"", "\"\"")}\"" : cell;

    private static string Unbracketed(string cell) => cell is ['(', .., ')'] or ['[', .., ']'] ? cell[1..^1].Trim() : cell;

    [GeneratedRegex(@"^((grand |sub-?)?totals?|sum|mean|average|(min|max)(imum)?|std|count)[:.]?$", RegexOptions.IgnoreCase)]
    private static partial Regex SummaryWord();

    /// <summary>Such as #DIV/0!, #N/A or ####.</summary>
    [GeneratedRegex(@"^#([A-Z][A-Z/0]*[!?]|N/A|NV|#+)$")]
    private static partial Regex SpreadsheetError();

    /// <summary>Passes the row of units, which may be a comment, if it comes before all values.</summary>
    private void ReadUnits(CsvScanner lines)
    {
        for (; !lines.AtEnd; lines.SkipLine())
        {
            string line = lines.PeekLine().ToString();
            bool isComment = IsComment(line, lines.Position.Place);
            string[] cells = CsvScanner.Split(isComment ? line.TrimStart().TrimStart('#') : line, separator);
            if (AreUnits(cells))
            {
                foreach ((int index, string cell) in cells.Index().Where(cell => !Columns[cell.Index].IsText))
                {
                    Columns[index] = WithUnit(Columns[index], Unbracketed(cell), lines.Position.Place);
                }

                lines.SkipLine();
                return;
            }

            if (!isComment && cells.Length > 0)
            {
                return;
            }

            titles.Add((lines.Position.Place, line));
        }
    }

    private bool AreUnits(string[] cells)
    {
        static bool IsUnit(string cell) => UnitOfMeasure.IsUnit(cell) || (Unbracketed(cell) is var inner && inner != cell
            && (inner.Any(char.IsLetter) || UnitOfMeasure.IsUnit(inner) || inner is "" or "1"));
        static bool FitsText(string cell) => UnitOfMeasure.IsNone(Unbracketed(cell)) || Unbracketed(cell) is "text" or "string" or "file";

        string[] underValues = [.. cells.Zip(Columns).Where(cell => !cell.Second.IsText).Select(cell => cell.First)];
        return cells.Length <= Columns.Length
            && Array.Exists(underValues, IsUnit)
            && Array.TrueForAll(underValues, cell => IsUnit(cell) || cell is "" or "1")
            && cells.Zip(Columns).All(cell => !cell.Second.IsText || cell.Second.IsRemark || FitsText(cell.First));
    }

    private static CsvColumn WithUnit(CsvColumn column, string unit, Place place)
    {
        if (UnitOfMeasure.IsNone(unit))
        {
            return column;
        }

        return UnitOfMeasure.IsNone(column.Unit) || column.Unit == unit || UnitOfMeasure.Factor(unit, column.Unit) == 1
            ? column with { Unit = unit }
            : throw place.Error($"{column.Name} has the unit {Wording.Quote(unit)} here, but {Wording.Quote(column.Unit)} in its heading.");
    }

    /// <returns>Null for a comment.</returns>
    private CsvRow? NextRow(CsvScanner lines)
    {
        if (lines.PeekLine().TrimStart(Indents) is ['#', ..] line && IsComment(line.ToString(), lines.Position.Place))
        {
            lines.SkipLine();
            return null;
        }

        return lines.ReadRow();
    }

    /// <summary>A line that starts with #, unless it fits a row that has a name such as #3, or an error such as #N/A.</summary>
    private bool IsComment(string line, Place place)
    {
        if (line.TrimStart(Indents) is not ['#', ..] comment)
        {
            return false;
        }

        string[] cells = CsvScanner.Split(comment, separator);
        if (!Columns[0].IsText)
        {
            return cells.Length == 1 || !SpreadsheetError().IsMatch(cells[0]);
        }

        int firstSeparator = comment.IndexOf(separator);
        bool hasValues = cells.Skip(1).Any(cell => Numbers.IsNumber(cell) || Path.HasExtension(cell));
        bool isProse = firstSeparator < 0 || (comment.AsSpan(firstSeparator + 1) is [' ', ..] && !hasValues);
        bool fitsRow = Columns.Length == 1 || !isProse;
        if (fitsRow && comment is not ("#" or ['#', ' ', ..]))
        {
            return false;
        }

        if (fitsRow || cells.Length == Columns.Length)
        {
            Warn(place, $"{Wording.Quote(comment)} is taken for a comment. If it is a row, put its first cell in quotation marks.");
        }

        return true;
    }

    private bool IsSummary(CsvRow row)
    {
        int first = Array.FindIndex(row.Cells, cell => cell.Length > 0);
        string cell = row.Cells[first];
        if (first >= Columns.Length || !char.IsLetter(cell[0]) || Columns[first].IsText || !IsSummaryWord(cell))
        {
            return false;
        }

        Warn(row.Place, $"the row {Wording.Quote(cell)} sums up others, and is left out.");
        return true;
    }

    private CsvRow Padded(CsvRow row)
    {
        int missing = Columns.Length - row.Cells.Length;
        if (missing < 0)
        {
            throw row.Place.Error($"there are {row.Cells.Length} values under {Columns.Length} names."
                + (separator == ',' ? " Do not group thousands. With decimal commas, separate the columns by semicolons." : ""));
        }

        return missing == 0 ? row : row with { Cells = [.. row.Cells, .. Enumerable.Repeat("", missing)] };
    }

    private void Warn(Place place, string message)
    {
        if (warnings.Count < MostWarnings)
        {
            warnings.TryAdd(place.Line, place.Says(message));
        }
    }
}
