using System.Text.RegularExpressions;

namespace RodCli.Sweep;

/// <summary>
/// A row of a sweep's output: the run's number and labels, its status and message, its measures, what wrote it, and its key. The key is
/// a hash of all that decides the measures, by which a later sweep knows what it need not repeat.
/// </summary>
/// <param name="columns">The place of each cell, by name. The rows of one table share it.</param>
internal sealed partial class SweepRow(OrderedDictionary<string, int> columns, string[] cells)
{
    public const string Number = "run", Name = "name", Input = "input", Status = "status", Message = "message";
    public const string Format = "format", Solver = "solver", Key = "key";

    /// <summary>The two values of <see cref="Status"/>.</summary>
    public const string Ok = "ok", Failed = "failed";

    /// <summary>The version of the format that is written. Rows of version 1 have no cell for it.</summary>
    public const int NewestFormat = 2;

    // The cells that it took over from rows that it replaced.
    private OrderedDictionary<string, string>? inherited;

    public bool IsFinished => HasStatus(Ok) || IsKey(this[Key]);

    /// <summary>False for a row that a user added, such as one of totals.</summary>
    public bool IsRun => IsFinished || HasStatus(Failed);

    /// <summary>Those in which it has something.</summary>
    public IEnumerable<string> FilledColumns => columns.Keys.Concat(inherited?.Keys.AsEnumerable() ?? []).Where(name => this[name] != "");

    /// <summary>Empty under a column that the row lacks.</summary>
    public string this[string column] => inherited?.GetValueOrDefault(column) ?? OwnCell(column);

    /// <summary>Letter case does not tell columns apart.</summary>
    public static OrderedDictionary<string, int> ColumnsOf(IEnumerable<string> heading)
    {
        OrderedDictionary<string, int> places = new(StringComparer.OrdinalIgnoreCase);
        foreach ((int place, string name) in heading.Index())
        {
            places.TryAdd(name, place);
        }

        return places;
    }

    public static bool IsKey(string cell) => cell.Length == 17 && HoldsKey(cell);

    public static bool HoldsKey(string text) => KeyForm().IsMatch(text);

    /// <summary>The cell as the row was written, without what it inherited.</summary>
    public string OwnCell(string column) => columns.TryGetValue(column, out int place) && place < cells.Length ? cells[place] : "";

    public void Inherit(string column, string cell)
    {
        inherited ??= new(StringComparer.OrdinalIgnoreCase);
        inherited[column] = cell;
    }

    [GeneratedRegex(@"\bk[0-9a-f]{16}\b", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex KeyForm();

    private bool HasStatus(string status) => this[Status].Equals(status, StringComparison.OrdinalIgnoreCase);
}
