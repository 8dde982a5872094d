namespace RodFmu.Benchmarks;

/// <summary>A farm in one FMU, on one thread and on two, by the wall clock.</summary>
internal static class FarmRun
{
    private const int Turbines = 100;
    private const double StopTime = 40;

    public static void Write(ManualPage page) => page.Table(
        ["Step (s)", "One thread (ms per simulated s)", "Two threads", "Times faster", "One thread over a tenth of the farm"],
        new[] { 0.1, 0.0125 }.Select(Row));

    private static string[] Row(double step)
    {
        using PackedRun single = Packed(Turbines, step, threads: 1), shared = Packed(Turbines, step, threads: 2);
        using PackedRun small = Packed(Turbines / 10, step, threads: 1);
        (double one, double two) = Timing.Least(() => Cost(single), () => Cost(shared), Timing.FewRepeats);
        double tenth = Enumerable.Range(0, Timing.FewRepeats).Min(_ => Cost(small));
        return [$"{step}", $"{one:G3}", $"{two:G3}", $"{one / two:F2}", $"{one / tenth:F1}"];
    }

    private static double Cost(PackedRun run) => 1e3 * run.Durations().Sum() / StopTime;

    private static PackedRun Packed(int turbines, double step, int threads)
    {
        Case farm = Farm.Of(turbines);
        farm = farm with
        {
            System = farm.System with { Solver = farm.System.Solver with { Threads = threads } },
            Run = farm.Run with { StopTime = StopTime, Step = step },
        };
        static bool IsLoad(Variable output) => output.Name.Contains("platform.force") || output.Name.Contains("platform.moment");
        return new(farm, step) { Outputs = [.. new MooringInterface(farm).Table.Outputs.Where(IsLoad)] };
    }
}
