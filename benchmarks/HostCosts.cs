namespace RodFmu.Benchmarks;

/// <summary>What depends on the way a host calls: how many outputs it reads, and how long it may have to wait for one step.</summary>
internal static class HostCosts
{
    private const double StopTime = 200;
    private const double Percentile = 0.999;

    private static Case Platform => Cases.Mooring("semi-submersible");

    public static void WriteOutputs(ManualPage page)
    {
        Variable[] all = [.. new MooringInterface(Platform).Table.Outputs];
        string[] Row(double step)
        {
            using PackedRun few = Packed(Platform, step, Contest.Interval), every = Packed(Platform, step, Contest.Interval);
            every.Outputs = all;
            (double plain, double full) = Timing.Least(() => Timing.Of(few, StopTime).Cost, () => Timing.Of(every, StopTime).Cost);
            return [$"{step}", $"{plain:G3}", $"{full:G3}", $"{full / plain:F2}"];
        }

        page.Table(["Step (s)", "Four outputs (CPU ms per simulated s)", $"All {all.Length}", "Factor"],
            new[] { 0.1, 0.0125, 0.002 }.Select(Row));
    }

    public static void WriteLatency(ManualPage page)
    {
        (string Name, Case Model)[] models =
            [.. Race.SurgeContests.Select(contest => (contest.Name, contest.Case)), ("three chains", Platform)];
        page.Table(["Case", "Step (s)", "Median (µs)", "99.9th percentile (µs)", "Longest (µs)", "Longest in any turn (µs)"],
            from model in models
            from step in new[] { 0.0125, 0.002 }
            select LatencyRow(model.Name, model.Model, step));
    }

    private static string[] LatencyRow(string name, Case model, double step)
    {
        using PackedRun run = Packed(model, step, interval: step);
        double[][] turns = [.. Enumerable.Range(0, Timing.FewRepeats).Select(_ => run.Durations())];

        // Each turn does the same work in the same step, so the least time of a step is free of the system's interruptions.
        double[] own = [.. Enumerable.Range(0, turns[0].Length).Select(index => turns.Min(turn => turn[index])).Order()];
        return [name, $"{step}", $"{1e6 * own[own.Length / 2]:F2}", $"{1e6 * own[(int)(Percentile * own.Length)]:F0}",
            $"{1e6 * own[^1]:F0}", $"{1e6 * turns.Max(turn => turn.Max()):F0}"];
    }

    private static PackedRun Packed(Case model, double step, double interval) =>
        new(model with { Run = model.Run with { StopTime = StopTime, Step = step } }, interval);
}
