namespace RodFmu.Studies;

/// <summary>The paper's rods in wind and in still water.</summary>
internal static class RodsInFlow
{
    private static readonly string[] Measured = ["tip.position[1]", "flow.addedMassForce", "flow.normalDrag", "flow.tangentialDrag"];

    public static List<(double Time, (Vec3 Tip, double Kinetic) Value)> Wind() =>
        [.. Cases.Paper("wind").Record(30, 0.05, slave => (slave.Vector("tip.position"), slave.Get("energy.kinetic")))];

    /// <summary>The tip's place in the static equilibrium under the same wind.</summary>
    public static Vec3 WindEquilibrium() => Cases.Paper("wind").With("solver.start=equilibrium").Started().Vector("tip.position");

    /// <summary>The tip's x and the three fluid forces over the last 100 s; null if the run blows up.</summary>
    public static Statistics[]? Pulsating(double frequency, double stopTime)
    {
        var rows = Cases.Paper("pulsating-force").With($"load[1].frequency={frequency}")
            .Record(stopTime, 0.005, slave => slave.Time < stopTime - 100 ? null : Array.ConvertAll(Measured, slave.Get))
            .Where(row => row.Value is not null).UntilFailure();
        return rows is [.., var last] && last.Time > stopTime - 1e-6
            ? [.. Measured.Select((_, index) => Statistics.Of(rows.Select(row => row.Value![index])))] : null;
    }

    public static void WriteWind(ManualPage page)
    {
        var history = Wind();
        (Vec3 rest, double peak) = (WindEquilibrium(), history.Max(row => row.Value.Kinetic));
        page.Table(["t (s)", "Tip (m)", "Distance from the static solution (m)", "Kinetic energy over its peak"],
            history.Where((_, index) => index is 100 or 200 or 300 or 600)
                .Select(string[] (row) =>
                    [$"{row.Time:F0}", $"{row.Value.Tip}", $"{(row.Value.Tip - rest).Length:0.0e0}", $"{row.Value.Kinetic / peak:0e0}"]))
            .Figures(("wind", "The tip in wind", Enumerable.Range(0, 3).Aggregate(new Chart("Time [s]", "Tip position [m]"),
                (chart, axis) => chart.Add($"{"xyz"[axis]}", history.Select(row => new DataPoint(row.Time, row.Value.Tip[axis]))))));
    }

    public static void WritePulsating(ManualPage page)
    {
        double[] listed = [0.1, 0.88, 2, 4, 4.3, 4.6, 4.9, 5.2, 6, 8];
        double[] frequencies =
            [.. Enumerable.Range(1, 32).Select(quarter => quarter / 4.0).Concat(listed).Concat([4.4, 4.8, 5.1]).Distinct().Order()];
        Dictionary<double, Statistics[]?> runs = frequencies.Zip(frequencies.InParallel(frequency => Pulsating(frequency, 1000)))
            .ToDictionary();
        IEnumerable<DataPoint> Curve(Func<Statistics[], double> measure) =>
            runs.Where(run => run.Value is not null).Select(run => new DataPoint(run.Key, measure(run.Value!)));
        static string Tip(Statistics[]? run) => run is [var tip, ..] ? $"{tip.Mean:F1}; {(tip.Max - tip.Min) / 2:F1}" : "blows up";

        page.Table(["Frequency (Hz)", "Tip x: mean; amplitude (m)", "Range of added mass; normal; tangential drag (kN)",
            "Tip x, reading the number as rad/s"],
                listed.InParallel(string[] (frequency) => [$"{frequency}", Tip(runs[frequency]),
                    string.Join("; ", runs[frequency]?.Skip(1).Select(force => $"{(force.Max - force.Min) / 1e3:F1}") ?? []),
                    Tip(Pulsating(frequency / Math.Tau, 1000))]))
            .Text($"{runs.Count(run => run.Value is not null)} of the {runs.Count} runs in the figures reach 1000 s.")
            .Figures(
                ("pulsating-tip", "Tip displacement",
                    new Chart("Frequency [Hz]", "Tip x [m]").Add("mean", Curve(run => run[0].Mean), marked: true)
                    .Add("amplitude", Curve(run => (run[0].Max - run[0].Min) / 2), marked: true)),
                ("pulsating-forces", "Fluid forces",
                    Enumerable.Range(1, 3).Aggregate(new Chart("Frequency [Hz]", "Range of the integrated force [kN]"),
                    (chart, force) => chart.Add(Measured[force], Curve(run => (run[force].Max - run[force].Min) / 1e3), marked: true))));
    }
}
