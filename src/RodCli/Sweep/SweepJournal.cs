using RodCli.Files;
using RodModel.Text;

namespace RodCli.Sweep;

/// <summary>
/// The output of a sweep. Rows are added to the partial file as their runs end. A finished row of an earlier sweep gives way only to a
/// finished row of the same run: all others stay in the file, with their columns.
/// </summary>
internal sealed class SweepJournal
{
    private readonly SweepPlan plan;
    private readonly string[] measures;
    private readonly OutputFile? file;
    private readonly Lock writing = new();

    // Oldest first.
    private readonly SweepRow[] earlier;
    private readonly ILookup<string, SweepRow> earlierByKey;
    private bool hasHeading;

    /// <param name="file">Null keeps nothing.</param>
    public SweepJournal(OutputFile? file, SweepPlan plan, string[] measures)
    {
        this.file = file;
        this.plan = plan;
        this.measures = measures;
        Columns = SweepRow.ColumnsOf([.. plan.Heading, SweepRow.Status, SweepRow.Message, .. measures, SweepRow.Key]);
        string partial = file?.ContinuePartial() ?? "";
        earlier = file is null ? [] : [.. SweepRow.FinishedIn(file.ReadOld(), file.Name), .. SweepRow.FinishedIn(partial, file.Name)];
        earlierByKey = earlier.ToLookup(row => row[SweepRow.Key]);
        string? lastHeading = partial.Split('\n').LastOrDefault(line => line.StartsWith(SweepRow.Number + ",", StringComparison.Ordinal));
        hasHeading = lastHeading == CsvFile.Join(Columns.Keys);
    }

    public OrderedDictionary<string, int> Columns { get; }

    /// <summary>The cells from the status on of a run that was done before, if it took all the measures that are wanted now.</summary>
    public string[]? Earlier(string key) =>
        earlierByKey[key].LastOrDefault(row => Array.TrueForAll(measures, measure => row[measure] != "")) is { } done
            ? [.. Columns.Keys.Skip(plan.Heading.Length).Select(column => done[column])]
            : null;

    public void Append(SweepRow row)
    {
        if (file is null or { IsStream: true })
        {
            return;
        }

        lock (writing)
        {
            file.Text.Write(hasHeading ? "" : CsvFile.Join(Columns.Keys) + "\n");
            hasHeading = true;
            file.Text.WriteLine(CsvFile.Join(Columns.Keys.Select(column => row[column])));
            file.Text.Flush();
        }
    }

    /// <summary>The lines of the whole output: the runs of the plan in their order, and then earlier runs that it does not have.</summary>
    /// <param name="rows">Of the runs that this sweep was asked for.</param>
    /// <param name="others">The number of earlier rows that stay although this sweep did not ask for them.</param>
    public IEnumerable<string> Lines(IReadOnlyDictionary<int, SweepRow> rows, out int others)
    {
        Dictionary<string, SweepRow> remaining = Remaining([.. rows.Values.Where(row => row.IsFinished)]);
        others = remaining.Count;
        List<(string Number, SweepRow Row)> table = [];
        foreach (SweepRun run in plan.Runs)
        {
            if (rows.TryGetValue(run.Number, out SweepRow? row)
                || (remaining.Count > 0 && remaining.Remove(IdentityOf(run), out row)))
            {
                table.Add(($"{run.Number}", row));
            }
        }

        table.AddRange(remaining.Values.Select(row => ("", row)));
        string[] heading = HeadingOf(table.SelectMany(entry => earlierByKey[entry.Row[SweepRow.Key]].Prepend(entry.Row)));
        return table.Select(entry => CsvFile.Join([entry.Number, .. heading.Skip(1).Select(column => CellOf(entry.Row, column))]))
            .Prepend(CsvFile.Join(heading));
    }

    /// <summary>The newest row of each earlier run that none of these stands for, by its identity.</summary>
    private Dictionary<string, SweepRow> Remaining(SweepRow[] finished)
    {
        Dictionary<string, SweepRow> remaining = [];
        HashSet<string> keys = [.. finished.Select(row => row[SweepRow.Key])];
        HashSet<string> planned = earlier.Length == 0 ? [] : [.. plan.Runs.Select(IdentityOf)];
        foreach (SweepRow row in earlier)
        {
            remaining[row.Identity] = row;
        }

        // A row of a table that was edited is still the same run, if its name tells it from all others.
        HashSet<string> names = plan.HasVariations ? [] : [.. finished.Select(row => CsvFile.Harmless(row[SweepRow.Name]))];
        names.IntersectWith(remaining.Values.CountBy(row => row[SweepRow.Name])
            .Where(count => count is { Key.Length: > 0, Value: 1 }).Select(count => count.Key));
        foreach ((string identity, SweepRow row) in remaining.Where(entry => !planned.Contains(entry.Key)))
        {
            if (keys.Contains(row[SweepRow.Key]) || names.Contains(row[SweepRow.Name]))
            {
                remaining.Remove(identity);
            }
        }

        foreach (SweepRow row in finished.TakeWhile(_ => remaining.Count > 0))
        {
            remaining.Remove(row.Identity);
        }

        return remaining;
    }

    private string IdentityOf(SweepRun run) => new SweepRow(Columns, plan.CellsOf(run)).Identity;

    private string[] HeadingOf(IEnumerable<SweepRow> rows)
    {
        SweepRow[] forms = [.. rows.DistinctBy(row => row.Columns)];
        return
        [
            .. plan.Heading.Union(forms.SelectMany(row => row.Labels)), SweepRow.Status, SweepRow.Message,
            .. measures.Union(forms.SelectMany(row => row.Measures)), SweepRow.Key,
        ];
    }

    /// <summary>A measure that only an earlier sweep took of the very same run still holds.</summary>
    private string CellOf(SweepRow row, string column) => row.Columns.ContainsKey(column)
        ? row[column]
        : earlierByKey[row[SweepRow.Key]].LastOrDefault(old => old[column] != "" && old.Measures.Contains(column))?[column] ?? "";
}
