using System.Globalization;
using System.IO.Hashing;
using System.Text;
using FmuSlave;
using RodCli.Files;
using RodModel.Text;

namespace RodCli.Sweep;

/// <summary>
/// The output of a sweep. Rows are added to the partial file as their runs end. At the end the whole table is written, with all
/// <see cref="EarlierRows"/> that remain and their columns.
/// </summary>
internal sealed class SweepJournal
{
    private const string Checksum = "checksum";
    private static readonly string[] Outcome = [SweepRow.Status, SweepRow.Message];
    private static readonly string[] Provenance = [SweepRow.Format, SweepRow.Solver, SweepRow.Key];
    private readonly SweepPlan plan;
    private readonly string[] measures;
    private readonly bool hasChecksum;
    private readonly OutputFile? file;
    private readonly Lock writing = new();
    private readonly OrderedDictionary<string, int> columns;
    private readonly string[] titles;
    private readonly EarlierRows earlier;
    private readonly ILookup<string, SweepRow> earlierByKey;
    private bool hasHeading;

    /// <param name="file">Null keeps nothing.</param>
    public SweepJournal(OutputFile? file, SweepPlan plan, Measurement measurement)
    {
        this.file = file;
        this.plan = plan;
        measures = measurement.Columns;
        hasChecksum = measurement.NeedsChecksum;
        string[] results = hasChecksum ? [.. measures, Checksum] : measures;
        columns = SweepRow.ColumnsOf([.. plan.Heading, .. Outcome, .. results, .. Provenance]);
        var complete = new SavedTable(file?.ReadOld() ?? "", file?.Name ?? "");
        var partial = new SavedTable(file?.ContinuePartial(SweepRow.HoldsKey) ?? "", OutputFile.PartialOf(file?.Name ?? ""));
        titles = complete.Titles;
        earlier = new(plan, complete.Rows, partial.Rows);
        earlierByKey = complete.Rows.Concat(partial.Rows).ToLookup(row => row[SweepRow.Key], StringComparer.OrdinalIgnoreCase);
    }

    /// <summary>The finished rows of earlier sweeps that nothing has replaced so far.</summary>
    public IEnumerable<SweepRow> EarlierResults => earlier.Remaining.Where(row => row.IsFinished);

    /// <summary>The row of a run that was done before, if it took all the measures that are wanted now.</summary>
    /// <param name="warn">Hears of a row that has them, but not as they were written.</param>
    public SweepRow? Earlier(SweepRun run, string key, Action<string> warn)
    {
        if (earlierByKey[key].Reverse().FirstOrDefault(row => HasMeasures(row) && IsIntact(row)) is { } done)
        {
            return Finished(run, done[SweepRow.Message], MeasuresOf(done), key);
        }

        if (earlierByKey[key].Any(HasMeasures))
        {
            warn($"its results in {file!.Name} were rounded or changed after they were written, so it is repeated.");
        }

        return null;
    }

    /// <param name="cells">One for each measure.</param>
    public SweepRow Finished(SweepRun run, string message, string[] cells, string key)
    {
        string[] checksum = hasChecksum ? [ChecksumOf([message, .. cells])] : [];
        return new(columns,
            [.. plan.CellsOf(run), SweepRow.Ok, message, .. cells, .. checksum, $"{SweepRow.NewestFormat}", SolverVersion.Current, key]);
    }

    public SweepRow Failed(SweepRun run, string message) => new(columns, [.. plan.CellsOf(run), SweepRow.Failed, message]);

    public void Append(SweepRow row)
    {
        if (file is null or { IsStream: true })
        {
            return;
        }

        lock (writing)
        {
            file.Text.Write(hasHeading ? "" : CsvFile.Join(columns.Keys) + "\n");
            hasHeading = true;
            file.Text.WriteLine(CsvFile.Join(columns.Keys.Select(column => row[column])));
            file.Text.Flush();
        }
    }

    /// <summary>The lines of the whole output: the runs of the plan in their order, and then earlier rows that it does not have.</summary>
    /// <param name="rows">Of the runs that this sweep was asked for.</param>
    /// <param name="kept">The finished rows of earlier sweeps that stay as they were.</param>
    public IEnumerable<string> Lines(IReadOnlyDictionary<int, SweepRow> rows, out SweepRow[] kept)
    {
        SweepRow LabelsOf(SweepRun run) => new(columns, plan.CellsOf(run));
        earlier.ReplaceBy([.. rows.OrderBy(row => row.Key).Select(row => row.Value)], plan.Runs.Select(LabelsOf));
        kept = [.. EarlierResults];
        List<(string Number, SweepRow Row)> table = [];
        foreach (SweepRun run in plan.Runs)
        {
            if ((rows.GetValueOrDefault(run.Number) ?? earlier.Take(LabelsOf(run), HasMeasures)) is { } row)
            {
                table.Add(($"{run.Number}", row));
            }
        }

        table.AddRange(earlier.Remaining.Select(row => (row.IsRun ? "" : row[SweepRow.Number], row)));
        string[] heading = HeadingOf(table.Select(entry => entry.Row));
        return titles.Append(CsvFile.Join(heading))
            .Concat(table.Select(entry => CsvFile.Join([entry.Number, .. heading.Skip(1).Select(column => entry.Row[column])])));
    }

    /// <summary>To six digits, which a spreadsheet keeps unless it is told to show fewer. It starts with a letter, to stay text.</summary>
    private static string ChecksumOf(string[] cells)
    {
        static string Plain(string cell) => Numbers.TryParse(cell, out double value) ? $"{value + 0.0:G6}" : CsvFile.Harmless(cell).Trim();
        return $"c{XxHash32.HashToUInt32(Encoding.UTF8.GetBytes(string.Join('\n', cells.Select(Plain)))):x8}";
    }

    private string[] MeasuresOf(SweepRow row) => Array.ConvertAll(measures, measure => row[measure]);

    private bool HasMeasures(SweepRow row) => Array.TrueForAll(measures, measure => row[measure] != "");

    private bool IsIntact(SweepRow row) => hasChecksum
        ? row[Checksum] == ChecksumOf([row[SweepRow.Message], .. MeasuresOf(row)])
        : Array.TrueForAll(measures, measure => double.TryParse(row[measure], NumberStyles.Float, null, out _));

    /// <summary>The key stays last, so that a row that was cut short has none.</summary>
    private string[] HeadingOf(IEnumerable<SweepRow> rows)
    {
        string[] all = [.. columns.Keys.Union(rows.SelectMany(row => row.FilledColumns), StringComparer.OrdinalIgnoreCase)];
        return [SweepRow.Number, .. all.Where(plan.IsLabel), .. Outcome, .. all.Where(earlier.IsContent), .. Provenance];
    }
}
