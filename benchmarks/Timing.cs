namespace RodFmu.Benchmarks;

/// <param name="Start">CPU milliseconds to find the equilibrium.</param>
/// <param name="Cost">CPU milliseconds for a simulated second.</param>
/// <param name="Tensions">At each output time.</param>
internal sealed record Timing(double Start, double Cost, double[] Tensions)
{
    public const int Repeats = 7;

    public static double CpuMilliseconds => Environment.CpuUsage.TotalTime.TotalMilliseconds;

    /// <summary>The shipped binary, in the native host.</summary>
    public static Timing Of(PackedRun run, double stopTime)
    {
        double[] tensions = run.Tensions();
        return new(1e3 * run.Host.Seconds.Start, 1e3 * run.Host.Seconds.Steps / stopTime, tensions);
    }

    public static Timing Median(Case model)
    {
        using var run = new PackedRun(model, Surge.Interval);
        return Enumerable.Range(0, Repeats).Select(_ => Of(run, model.Run.StopTime)).OrderBy(timing => timing.Cost).ElementAt(Repeats / 2);
    }

    /// <summary>The median, and the range in brackets.</summary>
    public static string Spread(IEnumerable<double> values) =>
        values.Order().ToArray() is var sorted ? $"{sorted[sorted.Length / 2]:G3} ({sorted[0]:G3} to {sorted[^1]:G3})" : "";
}
