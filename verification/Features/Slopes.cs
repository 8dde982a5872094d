namespace RodFmu.Studies;

/// <summary>A chain on a plane that slopes, and on the same plane as a rough survey.</summary>
internal static class Slopes
{
    public const double ExactFairlead = 595_989, ExactAnchor = 481_250;
    private const double Interval = 0.1, StopTime = 60;
    private static readonly Vec3 AlongBed = new Vec3(1, 0, 0.1).Unit;

    public static Case Plane(string file = "slope.dat") =>
        Reference.Load("slope/" + file) with { Motions = [new(Ropes.Surge, 2, 16, RampTime: 20)] };

    /// <summary>The plane on a grid of half a metre, with ripples 0.6 m high and noise of 0.4 m from one depth to the next.</summary>
    public static Case Rough(int size)
    {
        var random = new Random(1);
        double[] x = [.. Enumerable.Range(0, size).Select(index => -450 + 500.0 * index / size)], y = [.. x.Select(place => place + 200)];
        double[] depths = [.. from row in y
                              from column in x
                              let ripple = 0.3 * Math.Sin((column + 390) / 6) * Math.Cos(row / 9)
                              select Math.Round(91 - 0.1 * column + ripple + 0.4 * (random.NextDouble() - 0.5), 3)];
        Case plane = Plane();
        return plane with { System = plane.System with { Seabed = plane.System.Seabed with { Grid = new(x, y, depths) } } };
    }

    public static (double[] Fairlead, double[] Anchor, double Steps) Run(Case model)
    {
        (double Fairlead, double Anchor, double Steps)[] rows = [.. model.Record(StopTime, Interval, slave =>
            (slave.Get("fairlead.tension"), slave.Run.Simulation.ForceOnA(0).Dot(AlongBed), slave.Get("solver.steps")))
                .Select(row => row.Value)];
        return ([.. rows.Select(row => row.Fairlead)], [.. rows.Select(row => row.Anchor)], rows[^1].Steps);
    }

    public static (double Fairlead, double Anchor) Errors(Case model)
    {
        var reference = new Reference("slope/slope.csv");
        (double[] fairlead, double[] anchor, _) = Run(model);
        return (reference.Error("tension", fairlead, Interval), reference.Error("anchor", anchor, Interval));
    }

    /// <summary>The RMS of the second difference from sample to sample, over the standard deviation.</summary>
    public static double Chatter(double[] tensions) =>
        tensions.Zip(tensions[1..], tensions[2..]).Select(three => three.First - 2 * three.Second + three.Third).Rms()
        / Statistics.Of(tensions).Deviation;

    public static void Write(ManualPage page)
    {
        (double fairlead, double anchor) = Errors(Plane());
        var (plane, rough) = (Run(Plane()), Run(Rough(1000)));
        page.Table(["On the plane", "Reference", "Fairlead", "Anchor"],
        [
            ["At rest", "catenary", $"{plane.Fairlead[0] / ExactFairlead - 1:P3}", $"{plane.Anchor[0] / ExactAnchor - 1:P3}"],
            ["In surge", "MoorDyn", $"{fairlead:P2}", $"{anchor:P2}"],
        ]);
        page.Table(["Bed", "Substeps", "Chatter"],
        [
            ["The plane", $"{plane.Steps}", $"{Chatter(plane.Fairlead):P2}"],
            ["A million rough depths", $"{rough.Steps}", $"{Chatter(rough.Fairlead):P2}"],
        ]);
    }
}
