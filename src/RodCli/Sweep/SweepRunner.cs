using System.Collections.Concurrent;
using System.Runtime.ExceptionServices;
using RodCli.Files;
using RodSolver;

namespace RodCli.Sweep;

/// <summary>Does the runs of a sweep in parallel. One that fails gets a row that says why, and the others go on.</summary>
internal sealed class SweepRunner(SweepPlan plan, Measurement measurement, RunTimes times, Terminal terminal)
{
    private int reused;

    /// <summary>Runs at a time.</summary>
    public int Jobs { get; init; } = Environment.ProcessorCount;

    /// <summary>Whether runs that the output already holds are repeated.</summary>
    public bool IsFresh { get; init; }

    /// <summary>Null does the runs in this process.</summary>
    public RemoteWorkers? Workers { get; init; }

    /// <summary>Does the runs, and writes the table to the file, which the caller completes.</summary>
    /// <param name="otherwise">Where the table goes if there is no file.</param>
    /// <returns>The row of each run.</returns>
    public SweepRow[] RunAll(IReadOnlyList<SweepRun> runs, OutputFile? file, TextWriter? otherwise)
    {
        var journal = new SweepJournal(file, plan, measurement);
        if (SolverVersion.OthersAmong(journal.EarlierResults) is { } outdated)
        {
            terminal.Say($"{file!.Name} has {outdated}. They do not count as done, and each stays until a new run replaces it.");
        }

        ConcurrentDictionary<int, SweepRow> rows = [];
        int done = 0;
        InParallel(runs, run =>
        {
            rows[run.Number] = RowOf(run, journal);
            terminal.Progress(Interlocked.Increment(ref done), runs.Count, "runs");
        });

        IEnumerable<string> lines = journal.Lines(rows, out SweepRow[] kept);
        file?.FinishAs(lines);
        foreach (string line in file is null && otherwise is not null ? lines : [])
        {
            otherwise!.WriteLine(line);
        }

        int failed = rows.Values.Count(row => !row.IsFinished);
        terminal.Say($"{runs.Count} runs: {runs.Count - failed - reused} done, {reused} kept from before, {failed} failed.");
        if (kept.Length > 0)
        {
            terminal.Say($"{file!.Name} also keeps {kept.Length} earlier rows as they were. They do not show later changes to the case.");
        }

        if (SolverVersion.OthersAmong(kept) is { } left)
        {
            terminal.Say($"Among them are {left}, and this is {SolverVersion.Current}.");
        }

        return [.. runs.Select(run => rows[run.Number])];
    }

    /// <summary>One run at a time to each thread, since runs differ in cost. They are not the pool's, as they may only wait.</summary>
    private void InParallel(IReadOnlyList<SweepRun> runs, Action<SweepRun> work)
    {
        var waiting = new ConcurrentQueue<SweepRun>(runs);
        ExceptionDispatchInfo? failure = null;
        void Serve()
        {
            try
            {
                while (failure is null && waiting.TryDequeue(out SweepRun? run))
                {
                    terminal.Interruption.ThrowIfCancellationRequested();
                    work(run);
                }
            }
            catch (Exception error)
            {
                failure ??= ExceptionDispatchInfo.Capture(error);
            }
        }

        Thread[] threads = [.. Enumerable.Range(0, Math.Min(Jobs, runs.Count)).Select(_ => new Thread(Serve) { IsBackground = true })];
        Array.ForEach(threads, thread => thread.Start());
        Array.ForEach(threads, thread => thread.Join());
        failure?.Throw();
    }

    private SweepRow RowOf(SweepRun run, SweepJournal journal)
    {
        void Warn(string warning) => terminal.Warn($"run {run.Number}: {warning}");

        SweepRow row;
        try
        {
            var job = new RunJob(plan.CaseOf(run), plan.MotionOf(run), times, run.Broken);
            string key = job.KeyFor(measurement);
            if (!IsFresh && journal.Earlier(run, key, Warn) is { } earlier)
            {
                Interlocked.Increment(ref reused);
                return earlier;
            }

            List<string> warnings = [];
            string[] cells = Workers?.Take(measurement, job, warnings.Add) ?? measurement.Take(job, warnings.Add, terminal.Interruption);
            warnings.ForEach(Warn);
            row = journal.Finished(run, string.Join(' ', warnings), cells, key);
        }
        catch (Exception error) when (error is InputException or SolveException)
        {
            terminal.Say($"error: run {run.Number} failed: {error.Message}");
            row = journal.Failed(run, error.Message);
        }

        journal.Append(row);
        return row;
    }
}
