namespace RodFmu.Studies;

/// <summary>Free and pinned bodies and rods, against MoorDyn and closed forms.</summary>
internal static class Bodies
{
    public const double SparOnBodyTension = 69_196, PinnedLean = 9.25802, PinnedPeriod = 12.637;

    /// <summary>A system needs a line, so this one stands apart.</summary>
    public const string IdleLine = """
        points.left = { kind = "fixed", position = [50, 0, -5] }
        points.right = { kind = "fixed", position = [60, 0, -5] }
        lines.idle = { pointA = "left", pointB = "right", length = 9.9, diameter = 0.1, massPerLength = 10, EA = 1e6 }

        """;

    public static Case Arch => Moved("arch/arch.dat", (7, 24), (10, 31), (1.5, 9));

    public static Case Spar => Moved("spar/spar.dat", (1.5, 14), (2, 19), (0.4, 9));

    /// <summary>It spins near its middle axis, and so turns over again and again.</summary>
    public static Case Tumbler => CaseReader.Read("gravity = 0\n" + IdleLine + """
        [bodies.brick]
        kind = "free"
        position = [0, 0, 0]
        mass = 100
        centreOfMass = [0.3, 0, 0.1]
        inertia = [20, 50, 60]
        startAngularVelocity = [0.05, 1, 0.05]
        """, "tumbler");

    public static Comparison CompareArch() => new(Arch, "arch/arch.csv",
    [
        ("x", "body1.position[1]"), ("y", "body1.position[2]"), ("z", "body1.position[3]"),
        ("roll", "body1.angles[1]"), ("pitch", "body1.angles[2]"), ("yaw", "body1.angles[3]"),
        ("tether", "line1.tensionA"), ("fairlead", "fairlead.tension"),
    ]);

    public static Comparison CompareSpar() => new(Spar, "spar/spar.csv",
    [
        ("xA", "rod1A.position[1]"), ("yA", "rod1A.position[2]"), ("zA", "rod1A.position[3]"),
        ("xB", "rod1B.position[1]"), ("yB", "rod1B.position[2]"), ("zB", "rod1B.position[3]"), ("tension", "fairlead.tension"),
    ]);

    /// <summary>The largest relative changes over a minute.</summary>
    public static (double Energy, double AngularMomentum) TumblingDrift(Case model)
    {
        (double Energy, Vec3 Momentum)[] rows =
            [.. model.Record(60, 0.1, slave => (slave.Get("energy.kinetic"), slave.Vector("momentum.angular"))).Select(row => row.Value)];
        return (rows.Max(row => Math.Abs(row.Energy / rows[0].Energy - 1)),
            rows.Max(row => (row.Momentum - rows[0].Momentum).Length / rows[0].Momentum.Length));
    }

    /// <summary>In degrees.</summary>
    public static double Lean(MooringSlave slave)
    {
        Vec3 span = slave.Vector("rod1B.position") - slave.Vector("rod1A.position");
        return double.RadiansToDegrees(Math.Acos(span.Unit.Z));
    }

    public static double SwingingPeriod()
    {
        Case still = Reference.Load("spar/pinned.dat").With("rod1.Cd=0", "solver.start=straight", "rod1B.startPosition[1]=0.2",
            $"rod1B.startPosition[3]={Math.Sqrt(20 * 20 - 0.2 * 0.2) - 40}");
        return Period(still.Record(60, 0.1, slave => slave.Get("rod1B.position[1]")));
    }

    /// <summary>The mean time between upward crossings of zero.</summary>
    public static double Period(IEnumerable<(double Time, double Value)> record)
    {
        (double Time, double Value)[] rows = [.. record];
        double[] crossings = [.. rows.Zip(rows[1..]).Where(pair => pair.First.Value < 0 && pair.Second.Value >= 0)
            .Select(pair => double.Lerp(pair.First.Time, pair.Second.Time, pair.First.Value / (pair.First.Value - pair.Second.Value)))];
        return (crossings[^1] - crossings[0]) / (crossings.Length - 1);
    }

    public static void Write(ManualPage page)
    {
        CompareArch().Write(page, "Mid-water buoy");
        CompareSpar().Write(page, "Spar");
        string[] Row(string what, double exact, double ours) => [what, $"{exact:G6}", $"{ours:G6}"];
        MooringSlave spar = Spar.Started();
        (double energy, double momentum) = TumblingDrift(Tumbler);
        page.Table(["Closed form", "Exact", "RodFmu"],
        [
            Row("Tilt of the spar at rest [deg]", 5.7115, Lean(spar)),
            Row("Its tension [N]", 40_216, spar.Get("fairlead.tension")),
            Row("Tension under a spar on a body [N]", SparOnBodyTension,
                Reference.Load("spar/spar-on-body.dat").Started().Get("line1.tensionB")),
            Row("Lean of a pinned rod in a current [deg]", PinnedLean, Lean(Reference.Load("spar/pinned.dat").Started())),
            Row("Its period [s]", PinnedPeriod, SwingingPeriod()),
            ["Change of a tumbling body's energy in ten turns", "0", $"{energy:P3}"],
            ["Change of its angular momentum", "0", $"{momentum:P3}"],
        ]);
    }

    private static Case Moved(string file, params (double Amplitude, double Period)[] axes) => Reference.Load(file) with
    {
        Motions = [.. axes.Select((axis, index) =>
            new Motion($"fairlead.position[{index + 1}]", axis.Amplitude, axis.Period, RampTime: 20))],
    };
}
