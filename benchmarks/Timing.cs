namespace RodFmu.Benchmarks;

/// <param name="Start">CPU milliseconds to find the equilibrium.</param>
/// <param name="Cost">CPU milliseconds for a simulated second.</param>
/// <param name="Tensions">At each output time.</param>
internal sealed record Timing(double Start, double Cost, double[] Tensions)
{
    public const int Repeats = 7;
    public const int FewRepeats = 3;

    public static double CpuMilliseconds => Environment.CpuUsage.TotalTime.TotalMilliseconds;

    /// <summary>The shipped binary, in the native host.</summary>
    public static Timing Of(PackedRun run, double stopTime)
    {
        double[] tensions = run.Tensions();
        return new(1e3 * run.Host.Seconds.Start, 1e3 * run.Host.Seconds.Steps / stopTime, tensions);
    }

    public static Timing Median(PackedRun run, double stopTime) =>
        Enumerable.Range(0, FewRepeats).Select(_ => Of(run, stopTime)).OrderBy(timing => timing.Cost).ElementAt(FewRepeats / 2);

    /// <summary>The least of each of two times that are taken in turns, since other work only ever adds time.</summary>
    public static (double First, double Second) Least(Func<double> first, Func<double> second, int turns = Repeats)
    {
        (double First, double Second)[] times = [.. Enumerable.Range(0, turns).Select(_ => (first(), second()))];
        return (times.Min(turn => turn.First), times.Min(turn => turn.Second));
    }

    /// <summary>The median, and the range in brackets.</summary>
    public static string Spread(IEnumerable<double> values) =>
        values.Order().ToArray() is var sorted ? $"{sorted[sorted.Length / 2]:G3} ({sorted[0]:G3} to {sorted[^1]:G3})" : "";
}
