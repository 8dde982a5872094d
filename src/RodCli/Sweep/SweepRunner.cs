using System.Collections.Concurrent;
using System.IO.Hashing;
using System.Runtime.InteropServices;
using Basics;
using FmuSlave;
using RodCli.Files;
using RodModel.Cases;
using RodModel.Runs;
using RodModel.Text;
using RodModel.Variables;
using RodSolver;

namespace RodCli.Sweep;

/// <summary>Does the runs of a sweep in parallel. One that fails gets a row that says why, and the others go on.</summary>
internal sealed class SweepRunner(MooringInterface variables, SweepPlan plan, Variable[] outputs, Terminal terminal)
{
    private static readonly string[] Measures = ["min", "mean", "max", "std"];

    public double? StopTime { get; init; }

    public double? Step { get; init; }

    /// <summary>The time from which statistics are taken.</summary>
    public double From { get; init; }

    public string[] Heading =>
        [.. plan.Heading, "status", "message",
            .. outputs.SelectMany(output => Measures.Select(measure => $"{output.Name}.{measure}")), "key"];

    /// <returns>The number of runs that failed.</returns>
    public int RunAll(SweepRun[] runs, SweepJournal journal, int jobs)
    {
        string[][] rows = new string[runs.Length][];
        int done = 0;
        // One run at a time to each thread, since runs differ in cost.
        Parallel.ForEach(Partitioner.Create(Enumerable.Range(0, runs.Length), EnumerablePartitionerOptions.NoBuffering),
            new() { MaxDegreeOfParallelism = jobs, CancellationToken = terminal.Interruption }, index =>
            {
                rows[index] = [.. runs[index].Cells, .. Results(runs[index], journal)];
                journal.Append(rows[index]);
                terminal.Progress(Interlocked.Increment(ref done), runs.Length, "runs");
            });
        journal.Complete(rows);
        int failed = rows.Count(row => row[plan.Heading.Length] != "ok");
        terminal.Say($"{runs.Length} runs: {runs.Length - failed - journal.Reused} done, {journal.Reused} kept from before, "
            + $"{failed} failed.");
        return failed;
    }

    private string[] Results(SweepRun run, SweepJournal journal)
    {
        try
        {
            Case Configure() => variables.With(plan.Parameters.Zip(run.Values).Where(change => change.Second.Length > 0));
            var slave = new MooringSlave(run.Source?.Locate(Configure) ?? Configure());
            string motion = run.Input is null ? "" : TextFile.Read(run.Input, TextFile.MostTableBytes);
            string key = KeyOf($"{Slave.Release} {slave.Fingerprint} {StopTime} {Step} {From} {motion}");
            return journal.Earlier(key)
                ?? [.. Measure(run, slave, run.Input is null ? null : new(motion, run.Input, slave.Variables)), key];
        }
        catch (Exception error) when (error is InputException or SolveException)
        {
            terminal.Say($"error: run {run.Number} failed: {error.Message}");
            return ["failed", error.Message, .. Enumerable.Repeat("", Measures.Length * outputs.Length + 1)];
        }
    }

    /// <summary>Starts with a letter, so that a spreadsheet keeps it as text.</summary>
    private static string KeyOf(string all) => $"k{XxHash3.HashToUInt64(MemoryMarshal.AsBytes(all.AsSpan())):x16}";

    private IEnumerable<string> Measure(SweepRun run, MooringSlave slave, InputFile? input)
    {
        List<string> warnings = [];
        slave.Warn = warnings.Add;
        var experiment = new Experiment(slave.Interface, input, StopTime, Step);
        Require.That(From <= experiment.StopTime, "--from", From, $"the run ends at {experiment.StopTime} s");
        (Variable Output, Statistics Values)[] measured = [.. outputs.Select(output =>
            (slave.Variables.Find(output.Name) ?? throw new InputException($"This run has no output {output.Name}."), new Statistics()))];
        foreach (double _ in experiment.Run(slave, terminal.Interruption).Where(time => time >= From - 1e-9 * experiment.Step))
        {
            foreach ((Variable output, Statistics values) in measured)
            {
                values.Add(slave.Get(output));
            }
        }

        warnings.ForEach(warning => terminal.Warn($"run {run.Number}: {warning}"));
        return ["ok", string.Join(' ', warnings), .. measured.Select(pair => pair.Values)
            .SelectMany(values => new[] { values.Min, values.Mean, values.Max, values.Deviation }).Select(value => $"{value + 0.0}")];
    }
}
