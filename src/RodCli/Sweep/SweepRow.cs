using System.Text.RegularExpressions;
using FmuSlave;
using RodModel.Text;
using RodSolver;

namespace RodCli.Sweep;

/// <summary>
/// A row of a sweep's output: the run's number and labels, its status and message, its measures, and its key. The key is a hash of all
/// that decides the measures, by which a later sweep knows what it need not repeat.
/// </summary>
/// <param name="columns">The place of each cell, by name. The rows of one table share it.</param>
internal sealed partial class SweepRow(OrderedDictionary<string, int> columns, string[] cells)
{
    public const string Number = "run", Name = "name", Status = "status", Message = "message", Key = "key";

    public bool IsFinished => KeyForm().IsMatch(this[Key]);

    /// <summary>The names of the columns that say which run it is, beside its number.</summary>
    public IEnumerable<string> Labels => columns.Keys.TakeWhile(column => column != Status).Skip(1);

    public IEnumerable<string> Measures => columns.Keys.SkipWhile(column => column != Message).Skip(1).Where(column => column != Key);

    /// <summary>The same for two rows of one run, whatever the order of their columns.</summary>
    public string Identity =>
        string.Join('\n', Labels.Where(label => this[label] != "").Order().Select(label => $"{label}={CsvFile.Harmless(this[label])}"));

    public OrderedDictionary<string, int> Columns => columns;

    /// <summary>Empty under a column that the row lacks.</summary>
    public string this[string column] => columns.TryGetValue(column, out int place) && place < cells.Length ? cells[place] : "";

    public static OrderedDictionary<string, int> ColumnsOf(IEnumerable<string> heading) =>
        new(heading.Index().DistinctBy(column => column.Item).Select(column => KeyValuePair.Create(column.Item, column.Index)));

    /// <summary>The finished rows in a text. A partial file has a new heading wherever a sweep with other columns went on.</summary>
    /// <exception cref="InputException">It is the output of a sweep, but damaged.</exception>
    public static IEnumerable<SweepRow> FinishedIn(string text, string path)
    {
        foreach (string table in BeforeHeading().Split(text).Where(part => BeforeHeading().IsMatch(part)))
        {
            var file = new CsvFile(table, path, _ => false);
            OrderedDictionary<string, int> heading = ColumnsOf(file.Columns.Select(column => column.Name));
            string Plain(string cell) => file.DecimalComma && Numbers.TryParse(cell, out double value, true) ? $"{value}" : cell;
            IEnumerable<SweepRow> rows = file.Rows.Select(row => new SweepRow(heading, Array.ConvertAll(row.Cells, Plain)));
            foreach (SweepRow row in rows.Where(row => row.IsFinished))
            {
                yield return row;
            }
        }
    }

    [GeneratedRegex("^k[0-9a-f]{16}$")]
    private static partial Regex KeyForm();

    [GeneratedRegex("""^(?="?run"?[,;\t]"?name"?[,;\t]"?input\b)""", RegexOptions.Multiline)]
    private static partial Regex BeforeHeading();
}
