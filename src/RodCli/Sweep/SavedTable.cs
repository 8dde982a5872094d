using FmuSlave;
using RodCli.Files;
using RodModel.Text;
using RodSolver;

namespace RodCli.Sweep;

/// <summary>
/// The output of an earlier sweep, as a spreadsheet or a script may have saved it: with other separators, and with columns and rows
/// added, moved or removed. Unlike <see cref="CsvFile"/> it leaves out no line and no unit, since all will be written back.
/// </summary>
internal sealed class SavedTable
{
    private const string Separators = ",;\t|";
    private static readonly string[] Landmarks = [SweepRow.Status, SweepRow.Key, SweepRow.Number, SweepRow.Name, SweepRow.Message];

    // What pandas, R and polars call their row numbers.
    private static readonly string[] IndexNames = ["", "index", "level_0", "X", "...1", "row_nr"];

    /// <exception cref="InputException">It holds results that could not be written back as they are.</exception>
    public SavedTable(string text, string path)
    {
        var lines = new CsvScanner(text, ',', new(path, 1));
        List<string> above = [];
        for (; !lines.AtEnd && SeparatorOfHeading(lines.PeekLine()) is null; lines.SkipLine())
        {
            string line = lines.PeekLine().ToString();
            above.Add(SweepRow.HoldsKey(line) ? throw Misplaced(lines.Position.Place) : line.TrimEnd(',', ';', '\t', ' '));
        }

        // A file with no such heading is of another kind, and is replaced like any older output.
        Titles = lines.AtEnd ? [] : [.. above.Where(line => line != "" && !line.StartsWith("sep=", StringComparison.OrdinalIgnoreCase))];

        // A partial file has a new heading wherever a sweep with other columns went on.
        while (!lines.AtEnd)
        {
            char separator = SeparatorOfHeading(lines.PeekLine())!.Value;
            lines = new(text, separator, lines.Position.Place, lines.Position.Index);
            ReadTable(lines, separator);
        }
    }

    /// <summary>The lines above the heading.</summary>
    public string[] Titles { get; }

    public List<SweepRow> Rows { get; } = [];

    /// <returns>Null unless the line names the status or the key, and another column that every sweep has.</returns>
    private static char? SeparatorOfHeading(ReadOnlySpan<char> line)
    {
        const StringComparison AnyCase = StringComparison.OrdinalIgnoreCase;
        if (!line.Contains(SweepRow.Status, AnyCase) && !line.Contains(SweepRow.Key, AnyCase))
        {
            return null;
        }

        foreach (char separator in Separators)
        {
            string[] named = [.. Landmarks.Intersect(CsvScanner.Split(line.ToString(), separator), StringComparer.OrdinalIgnoreCase)];
            if (named is [SweepRow.Status or SweepRow.Key, _, ..])
            {
                return separator;
            }
        }

        return null;
    }

    private static InputException Misplaced(Place place) => Outputs.Refusal(place.File,
        $"line {place.Line} holds a finished run whose key does not stand under a heading key, and that run would be lost. "
        + "Mend the heading, or choose another output");

    /// <summary>Whether a column before the run's number holds only the row numbers that a tool adds as it saves.</summary>
    private static bool IsIndex(string name, IEnumerable<string> cells) =>
        (IndexNames.Contains(name, StringComparer.OrdinalIgnoreCase) || name.StartsWith("Unnamed:", StringComparison.OrdinalIgnoreCase))
        && cells.All(cell => cell.All(char.IsAsciiDigit));

    /// <summary>A column with no name, or with that of another, gets one of its own.</summary>
    private static OrderedDictionary<string, int> ColumnsOf(string[] heading, List<CsvRow> rows)
    {
        OrderedDictionary<string, int> columns = SweepRow.ColumnsOf([]);
        int firstOwn = Array.FindIndex(heading, name => Landmarks.Contains(name, StringComparer.OrdinalIgnoreCase));
        int width = rows.Select(row => row.Cells.Length).Append(heading.Length).Max();
        for (int place = 0; place < width; place++)
        {
            string given = heading.ElementAtOrDefault(place) ?? "";
            if (place < firstOwn && IsIndex(given, rows.Select(row => row.Cells.ElementAtOrDefault(place) ?? "")))
            {
                continue;
            }

            string name = given == "" ? $"column {place + 1}" : given;
            while (!columns.TryAdd(name, place))
            {
                name = $"{name} {place + 1}";
            }
        }

        return columns;
    }

    /// <summary>The output has decimal points, so no number may go into it with a mark that meant something else.</summary>
    private static void ConvertDecimalCommas(List<CsvRow> rows, OrderedDictionary<string, int> columns, char separator)
    {
        KeyValuePair<string, int>[] values = [.. columns.Where(column => !new CsvColumn(column.Key, "").IsText)];
        IEnumerable<KeyValuePair<string, int>> ValuesOf(CsvRow row) => values.Where(column => column.Value < row.Cells.Length);
        var mark = DecimalMark.Of(rows.SelectMany(ValuesOf, (row, column) => (column.Value, row.Cells[column.Value])), separator);
        foreach (CsvRow row in rows)
        {
            foreach ((string name, int place) in ValuesOf(row))
            {
                string cell = row.Cells[place];
                if (mark.TryParse(cell, out _))
                {
                    row.Cells[place] = cell.Replace(',', '.');
                }
                else if (Numbers.MayGroupThousands(cell, '.'))
                {
                    throw row.Place.Error($"{name} = {Wording.Quote(cell)}: {Numbers.Expectation(cell)}.");
                }
            }
        }
    }

    private static SweepRow Checked(CsvRow saved, OrderedDictionary<string, int> columns)
    {
        var row = new SweepRow(columns, saved.Cells);
        if (!SweepRow.IsKey(row[SweepRow.Key]) && Array.Exists(saved.Cells, SweepRow.IsKey))
        {
            throw Misplaced(saved.Place);
        }

        if (row.IsRun && Numbers.TryParse(row[SweepRow.Format], out double format) && format > SweepRow.NewestFormat)
        {
            throw Outputs.Refusal(saved.Place.File, $"line {saved.Place.Line} has format {format}, and this release knows those up to "
                + $"{SweepRow.NewestFormat}. Use the release that wrote it, or choose another output");
        }

        return row;
    }

    /// <summary>From a heading to the next.</summary>
    private void ReadTable(CsvScanner lines, char separator)
    {
        string[] heading = CsvScanner.Split(lines.PeekLine().ToString(), separator);
        lines.SkipLine();
        List<CsvRow> rows = [];
        while (!lines.AtEnd && SeparatorOfHeading(lines.PeekLine()) is null)
        {
            rows.Add(lines.ReadRow());
        }

        OrderedDictionary<string, int> columns = ColumnsOf(heading, rows);
        if (separator != ',')
        {
            ConvertDecimalCommas(rows, columns, separator);
        }

        Rows.AddRange(rows.Select(row => Checked(row, columns)).Where(row => row.FilledColumns.Any()));
    }
}
