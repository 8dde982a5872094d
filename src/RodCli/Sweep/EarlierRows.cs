using FmuSlave;
using RodModel.Text;

namespace RodCli.Sweep;

/// <summary>
/// The rows of earlier sweeps that nothing has replaced yet. One gives way only to a newer finished row of the same run, and only if that
/// has or can inherit each of its results and remarks.
/// </summary>
internal sealed class EarlierRows
{
    private static readonly HashSet<string> Bookkeeping = new(
        [SweepRow.Number, SweepRow.Status, SweepRow.Message, SweepRow.Format, SweepRow.Solver, SweepRow.Key],
        StringComparer.OrdinalIgnoreCase);

    private readonly SweepPlan plan;
    private readonly List<SweepRow> rows = [];
    private readonly HashSet<SweepRow> gone = [];
    private readonly Dictionary<string, List<SweepRow>> byIdentity = [];

    /// <param name="complete">The rows of the output, none of which replaces another.</param>
    /// <param name="partial">Those that interrupted sweeps have added since, oldest first.</param>
    public EarlierRows(SweepPlan plan, IEnumerable<SweepRow> complete, IEnumerable<SweepRow> partial)
    {
        this.plan = plan;
        foreach (SweepRow row in complete)
        {
            Add(row);
        }

        foreach (SweepRow row in partial)
        {
            ReplaceSameRun(row);
            Add(row);
        }
    }

    public IEnumerable<SweepRow> Remaining => rows.Where(row => !gone.Contains(row));

    /// <summary>Whether a column holds results, or anything that a user added.</summary>
    public bool IsContent(string column) => !Bookkeeping.Contains(column) && !plan.IsLabel(column);

    /// <summary>Lets the rows of this sweep replace what they can.</summary>
    /// <param name="planned">The labels of all runs of the plan, also of those that were not asked for.</param>
    public void ReplaceBy(SweepRow[] newer, IEnumerable<SweepRow> planned)
    {
        Array.ForEach(newer, ReplaceSameRun);
        if (!Remaining.Any())
        {
            return;
        }

        // A run that was renamed keeps its key. A row of a table that was edited keeps its name, if that tells it from all others.
        HashSet<string> identities = [.. planned.Select(IdentityOf)];
        SweepRow[] unplanned = [.. Remaining.Where(row => row.IsRun && !identities.Contains(IdentityOf(row)))];
        ILookup<string, SweepRow> byName = unplanned.ToLookup(NameOf);
        ILookup<string, SweepRow> byKey = unplanned.ToLookup(row => row[SweepRow.Key], StringComparer.OrdinalIgnoreCase);
        SweepRow[] finished = Array.FindAll(newer, row => row.IsFinished);
        foreach (SweepRow row in finished.Where(row => !plan.HasVariations && NameOf(row) != ""))
        {
            Replace(byName[NameOf(row)].Count() == 1 ? byName[NameOf(row)] : [], row);
        }

        foreach (SweepRow row in finished.DistinctBy(row => row[SweepRow.Key]))
        {
            Replace(byKey[row[SweepRow.Key]], row);
        }
    }

    /// <summary>Takes out a finished row of a run, if there is one.</summary>
    /// <param name="isPreferred">Chooses among several.</param>
    public SweepRow? Take(SweepRow labels, Func<SweepRow, bool> isPreferred)
    {
        SweepRow? found = SameRun(labels)?.Where(row => row.IsFinished && !gone.Contains(row)).MaxBy(isPreferred);
        if (found is not null)
        {
            gone.Add(found);
        }

        return found;
    }

    private static string NameOf(SweepRow row) => CsvFile.Harmless(row[SweepRow.Name]);

    /// <summary>A tool that saves the file may write 850 as 850.0, and true as TRUE.</summary>
    private static string PlainLabel(string column, string cell)
    {
        if (Numbers.TryParse(cell, out double value))
        {
            return $"{value:G15}";
        }

        return CsvFile.Harmless(new CsvColumn(column, "").IsText ? cell : cell.ToLowerInvariant());
    }

    /// <summary>A remark is about the run. Any other cell may follow from the results, and holds only while those stay the same.</summary>
    private static bool CanInherit(SweepRow newer, SweepRow old, string column)
    {
        bool hasSameResults = newer[SweepRow.Key].Equals(old[SweepRow.Key], StringComparison.OrdinalIgnoreCase);
        bool hasRoom = newer[column] == "" || newer[column] == old[column];
        return hasRoom && (hasSameResults || new CsvColumn(column, "").IsRemark);
    }

    /// <summary>The same for two rows of one run, whatever the order of their columns.</summary>
    private string IdentityOf(SweepRow row) => string.Join('\n',
        row.FilledColumns.Where(plan.IsLabel).Select(label => $"{label.ToLowerInvariant()}={PlainLabel(label, row[label])}").Order());

    private List<SweepRow>? SameRun(SweepRow row) => byIdentity.Count == 0 ? null : byIdentity.GetValueOrDefault(IdentityOf(row));

    private void Add(SweepRow row)
    {
        // A failure is not worth keeping, unless a user wrote something beside it.
        if (row is { IsRun: true, IsFinished: false } && !row.FilledColumns.Any(IsContent))
        {
            return;
        }

        rows.Add(row);
        if (row.IsRun)
        {
            string identity = IdentityOf(row);
            byIdentity.TryAdd(identity, []);
            byIdentity[identity].Add(row);
        }
    }

    private void ReplaceSameRun(SweepRow newer)
    {
        if (newer.IsFinished && SameRun(newer) is { } same)
        {
            Replace(same, newer);
            same.RemoveAll(gone.Contains);
        }
    }

    private void Replace(IEnumerable<SweepRow> candidates, SweepRow newer)
    {
        foreach (SweepRow old in candidates.Where(row => !gone.Contains(row)))
        {
            string[] lacking = [.. old.FilledColumns.Where(column => IsContent(column) && newer.OwnCell(column) == "")];
            if (Array.TrueForAll(lacking, column => CanInherit(newer, old, column)))
            {
                Array.ForEach(lacking, column => newer.Inherit(column, old[column]));
                gone.Add(old);
            }
        }
    }
}
