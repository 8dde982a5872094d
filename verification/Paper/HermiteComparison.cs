namespace RodFmu.Studies;

/// <summary>Whether the nodal Hermite rod outlasts the splines under the paper's time scheme.</summary>
internal static class HermiteComparison
{
    // When a run blows up hangs on round-off, so each is repeated with loads that differ a little.
    private static readonly double[] LoadFactors = [0.998, 0.999, 1, 1.001, 1.002];

    /// <summary>Each rod with the time at which its runs are ended.</summary>
    private static readonly (string Example, double StopTime)[] Rods = [("clamped-rod", 100), ("free-rod", 20)];

    public static HermiteRod At(string example, double time, bool unitDirectors) =>
        new HermiteRod(Cases.Paper(example).System, unitDirectors).RunTo(time);

    public static void Write(ManualPage page)
    {
        var references = ReferenceRuns.Values.Where(value => Rods.Any(rod => rod.Example == value.Example));
        page.Table(
            ["Example", "t (s)", "Tip from our splines': free directors (m)", "Unit directors (m)", "Energy: ours; unit directors (J)"],
            references.InParallel(string[] (value) =>
            {
                MooringSlave ours = ReferenceRuns.At(value.Example, value.Time);
                HermiteRod free = At(value.Example, value.Time, unitDirectors: false);
                HermiteRod unit = At(value.Example, value.Time, unitDirectors: true);
                string Distance(HermiteRod rod) => $"{(rod.Tip - ours.Vector("tip.position")).Length:0.0e0}";
                return [value.Example, $"{value.Time}", Distance(free), Distance(unit), $"{ours.Get("energy.total"):G6}; {unit.Energy:G6}"];
            }));

        (string Title, Func<Case, double, double> Lasts)[] methods =
        [
            ("Hermite, unit directors", (model, stop) => new HermiteRod(model.System, unitDirectors: true).RunTo(stop).Time),
            ("Hermite, free directors", (model, stop) => new HermiteRod(model.System, unitDirectors: false).RunTo(stop).Time),
            ("Our C1 splines", (model, stop) => SplinesLast(model, stop)),
            ("Our C2 splines", (model, stop) => SplinesLast(model.With("mesh.continuity=2"), stop)),
            ("Our C1 splines with outlier removal", (model, stop) => SplinesLast(model.With("mesh.outlierRemoval=true"), stop)),
            ("Our C2 splines with outlier removal",
                (model, stop) => SplinesLast(model.With("mesh.continuity=2", "mesh.outlierRemoval=true"), stop)),
        ];
        page.Table(["Method", .. Rods.Select(rod => $"{rod.Example} lasts (s): least; median; most")],
            methods.Select(string[] (method) => [method.Title, .. Rods.Select(rod => Spread(rod.Example, rod.StopTime, method.Lasts))]));
    }

    private static double SplinesLast(Case model, double stopTime) => model.Record(stopTime, 0.01, _ => 0).UntilFailure()[^1].Time;

    private static string Spread(string example, double stopTime, Func<Case, double, double> lasts)
    {
        double[] times = [.. LoadFactors.InParallel(factor => lasts(Scaled(Cases.Paper(example), factor), stopTime)).Order()];
        string Text(double time) => time < stopTime - 1e-6 ? $"{time:F1}" : $"over {stopTime}";
        return $"{Text(times[0])}; {Text(times[times.Length / 2])}; {Text(times[^1])}";
    }

    private static Case Scaled(Case model, double factor)
    {
        PointLoad[] loads = [.. model.System.Loads.Select(load => load with { Force = factor * load.Force })];
        return model with { System = model.System with { Loads = loads } };
    }
}
