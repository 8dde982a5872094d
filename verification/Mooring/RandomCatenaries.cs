namespace RodFmu.Studies;

/// <summary>Seeded random lines at rest against the exact elastic catenary.</summary>
internal static class RandomCatenaries
{
    public const int Count = 200;

    /// <summary>Depths from 1 m to 2,000 m, slack to taut, any heading.</summary>
    public static (RodSystem System, Catenary Exact) Line(int seed)
    {
        var random = new Random(seed);
        double Between(double low, double high) => low * Math.Pow(high / low, random.NextDouble());
        double depth = Between(1, 2000), rise = depth * Between(0.6, 0.98),
            diameter = Math.Min(0.003 * Math.Pow(depth, 0.6) * Between(0.7, 2), 0.4);
        double area = Math.PI * diameter * diameter / 4, mass = area * Between(1400, 7850), weight = (mass - 1025 * area) * 9.80665;
        double length = rise * Between(1.2, 10), horizontal = weight * rise * Between(0.1, 100), heading = Math.Tau * random.NextDouble();
        double ea = Math.Max(area * Between(2e9, 1e11), 30 * horizontal);
        var exact = Catenary.WithRise(length, weight, ea, horizontal, rise);
        // The exact bed is rigid, so a line sinks by at most 1e-4 of the depth in this one.
        return (new()
        {
            Points = [new("top", PointKind.Driven, new(exact.Span * Math.Cos(heading), exact.Span * Math.Sin(heading), rise - depth)),
                new("anchor", PointKind.Fixed, new(0, 0, -depth))],
            Lines = [new("line", new("top"), new("anchor"),
                [new(new() { Diameter = diameter, MassPerLength = mass, EA = ea, Cd = 1.2, Ca = 1 }, length)])],
            Water = new() { Depth = depth },
            Seabed = new() { Stiffness = Math.Max(3e6, weight / (diameter * 1e-4 * depth)) },
        }, exact);
    }

    /// <summary>The relative errors at the fairlead and along the line, and the drift of tension in 10 s at rest.</summary>
    public static (double Fairlead, double Along, double Drift) Errors(int seed)
    {
        (RodSystem system, Catenary exact) = Line(seed);
        var simulation = new Simulation(system);
        double tension = simulation.ForceOnA(0).Length, drift = 0;
        double along = Enumerable.Range(0, 101).Select(station => exact.Length * station / 100)
            .Max(s => Math.Abs(simulation.Sample(0, s).Tension / exact.TensionAt(s) - 1));
        for (int step = 1; step <= 100; step++)
        {
            simulation.Advance(0.1 * step);
            drift = Math.Max(drift, Math.Abs(simulation.ForceOnA(0).Length / tension - 1));
        }

        return (Math.Abs(tension / exact.TensionAt(0) - 1), along, drift);
    }

    public static void Write(ManualPage page)
    {
        var errors = Enumerable.Range(0, Count).InParallel(Errors);
        page.Table([$"Worst of {Count} lines", "Relative error", "Required"],
        [
            ["Fairlead tension", $"{errors.Max(line => line.Fairlead):0.0e0}", "1e-3"],
            ["Tension at 101 places along the line", $"{errors.Max(line => line.Along):0.0e0}", "5e-3"],
            ["Drift in 10 s at rest", $"{errors.Max(line => line.Drift):0.0e0}", "1e-6"],
        ]);
    }
}
