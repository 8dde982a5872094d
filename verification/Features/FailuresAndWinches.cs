namespace RodFmu.Studies;

/// <summary>Failures and winches, against MoorDyn and closed forms.</summary>
internal static class FailuresAndWinches
{
    private const double Gravity = 9.80665;
    private const double CraneMass = 20_000, WireMass = 10, WireStiffness = 1e8;

    public static Case Crane => CaseReader.Read($$"""
        line = { length = 10, diameter = 0.05, massPerLength = {{WireMass}}, EA = {{WireStiffness}}, winch = "A" }
        fairlead = { position = [0, 0, 0] }
        tip = { startPosition = [0, 0, -10], condition = "free", mass = {{CraneMass}} }
        """, "crane");

    public static Case Chain => Reference.Load("winch/winch.dat");

    /// <summary>The same chain, from the fairlead to the anchor.</summary>
    public static Case ReversedChain => Parts.Line(0).Change(Chain, line => line with { A = line.B, B = line.A, Winch = new(AtA: true) });

    public static Comparison CompareFailure() => new(Reference.Load("failure/failure.dat"), "failure/failure.csv",
    [
        ("x", "point2.position[1]"), ("z", "point2.position[3]"),
        ("tipX", "line2.station[1].position[1]"), ("tipZ", "line2.station[1].position[3]"), ("anchor", "line1.tensionA"),
    ]);

    public static Comparison CompareWinch(Case model) => new(model, "winch/winch.csv",
        [("Fx", "fairlead.force[1]"), ("Fz", "fairlead.force[3]"), ("tension", "fairlead.tension")],
        Input(90, ("line1.payout", time => -14 * Rise(time / 40) + 8 * Rise((time - 50) / 20))));

    /// <summary>The largest relative difference from the catenary while 20 m are hauled in over an hour.</summary>
    public static double SlowHaulError(Case model)
    {
        static double Payout(double time) => -20 * Rise(time / 3600);
        double weight = model.System.WeightOf(model.System.Lines[0].Sections[0].Type);
        return model.Record(3600, 60, slave => slave.Get("fairlead.tension"), Input(3600, ("line1.payout", Payout)))
            .Max(row => Math.Abs(row.Value / Catenary.Through(430 + Payout(row.Time), weight, 7.5e8, 390, 110).TensionAt(0) - 1));
    }

    /// <summary>The load bounces from a short push every 100 s, while the wire runs out at 1 m/s.</summary>
    /// <returns>The period of the bounce at some lengths, and at the end the depth of the load.</returns>
    public static ((double Length, double Period, double Exact)[] Bounces, double Depth, double ExactDepth) Lowering()
    {
        static double Payout(double time) =>
            time < 10 ? time * time / 20 : time < 990 ? time - 5 : 990 - Math.Pow(Math.Max(1000 - time, 0), 2) / 20;
        static double Push(double time) => -5000 * Math.Pow(Math.Sin(Math.PI * Math.Clamp((time % 100 - 20) / 1.3, 0, 1)), 2);
        string input = Input(1010, ("line.payout", Payout), ("tip.load[3]", Push));
        (double Time, (double Force, double Depth) Value)[] rows = [.. Crane.With("line.BA=3e5")
            .Record(1010, 0.02, slave => (slave.Get("fairlead.tension"), -slave.Get("tip.position[3]")), input)];
        (double, double, double) BounceAt(double time)
        {
            IEnumerable<(double, double)> swing = rows.Where(row => Math.Abs(row.Time - time) < 4)
                .Select(row => (row.Time, row.Value.Force - Gravity * (CraneMass + WireMass * (10 + Payout(row.Time)))));
            return (10 + Payout(time), Bodies.Period(swing), AxialPeriod(10 + Payout(time)));
        }

        double exactDepth = 1000 * (1 + Gravity * (CraneMass + WireMass * 500) / WireStiffness);
        return ([BounceAt(126), BounceAt(426), BounceAt(926)], rows[^100..].Average(row => row.Value.Depth), exactDepth);
    }

    /// <summary>The OC3 spar loses its first line, and drifts between the other two for three hours.</summary>
    /// <returns>The largest relative difference of the second line's tension from the catenary.</returns>
    public static double DriftError()
    {
        const double Duration = 10_800;
        static double Surge(double time) => -840 * Rise(time / Duration);
        Case model = Cases.Mooring("broken-line").With("run.step=1");
        double weight = model.System.WeightOf(model.System.Lines[1].Sections[0].Type);
        return model.Record(Duration, 300, slave => slave.Get("line2.tensionB"), Input(Duration, ("platform.position[1]", Surge)))
            .Max(row =>
            {
                double span = double.Hypot(Surge(row.Time) - 2.6 + 426.935, 739.4731 - 4.5033);
                return Math.Abs(row.Value / Catenary.Through(902.2, weight, 384.243e6, span, 250).TensionAt(0) - 1);
            });
    }

    public static void Write(ManualPage page)
    {
        CompareFailure().Write(page, "A buoy loses a leg");
        CompareWinch(Chain).Write(page, "A chain on a winch");
        var (bounces, depth, exactDepth) = Lowering();
        page.Table(["Closed form", "Exact", "RodFmu"],
        [
            ["Worst difference from the catenary in a slow haul", "0", $"{SlowHaulError(Chain):P3}"],
            ["The same in a drift of 840 m after a break", "0", $"{DriftError():P3}"],
            .. bounces.Select(string[] (bounce) =>
                [$"Period of a crane's load at {bounce.Length:F0} m [s]", $"{bounce.Exact:F4}", $"{bounce.Period:F4}"]),
            ["Its depth on 1,000 m of wire [m]", $"{exactDepth:F3}", $"{depth:F3}"],
        ]);
    }

    /// <summary>The lowest root of x tan(x) = the wire's mass over the load's.</summary>
    private static double AxialPeriod(double length)
    {
        double root = MathNet.Numerics.FindRoots.OfFunction(x => x * Math.Tan(x) - WireMass * length / CraneMass, 0, 1.5);
        return Math.Tau * length / (root * Math.Sqrt(WireStiffness / WireMass));
    }

    private static double Rise(double share) => (1 - Math.Cos(Math.PI * Math.Clamp(share, 0, 1))) / 2;

    private static string Input(double duration, params (string Name, Func<double, double> At)[] columns) =>
        string.Join('\n', Enumerable.Range(0, (int)(10 * duration) + 1)
            .Select(row => string.Join(',', columns.Select(column => column.At(row / 10.0)).Prepend(row / 10.0)))
            .Prepend(string.Join(',', columns.Select(column => column.Name).Prepend("time"))));
}
