using RodModel.MoorDyn;
using RodSolver.Modes;
using static RodFmu.Tests.Starts;

namespace RodFmu.Tests;

/// <summary>The released start, and bodies and rods that have no line.</summary>
public class ReleasedStartTests
{
    private const string Pendulum = """
        solver = { start = "released" }
        water = { density = 0 }
        bodies.bob = { kind = "pinned", position = [0, 0, 10], mass = 100, centreOfMass = [0, 0, -2], inertia = [50, 50, 50] }
        """;

    [Fact]
    public void AMoorDynFileWithNoTimeToSettleIsADecayTest()
    {
        double[] heights = [.. Open("heave-decay.dat").Record(14.1, 4.7, slave => slave.Get("body1.position[3]")).Select(row => row.Value)];
        Assert.Equal([-52.86, -54.85, -56.80, -54.88], heights, (expected, found) => Math.Abs(expected - found) < 0.01);
    }

    [Fact]
    public void AMovedAndTurnedBodyHasItsLinesInEquilibriumAroundIt()
    {
        Case model = Open("heave-decay.dat").With("body1.startOffset[1]=-12", "body1.startOffset[3]=-3", "body1.startTurn[2]=0.2");
        MooringSlave slave = Quietly(CaseReader.Read(CaseWriter.Write(model), "converted"));
        Near.Place(new(-12, 0, -55.86), slave.Vector("body1.position"), 1e-3);
        Near.Place(new(0, 0.2, 0), slave.Vector("body1.angles"), 1e-5);
        Assert.Equal(default, slave.Vector("body1.velocity"));

        (double sin, double cos) = Math.SinCos(0.2);
        var exact = Catenary.Through(740, WeightOf(model), 1.2e9, 700 + 12 - 9 * cos - 25 * sin, 200 - 55.86 + 25 * cos - 9 * sin);
        Near.Relative(exact.TensionAt(0), slave.Get("line1.tensionB"), 1e-3);
    }

    [Fact]
    public void AnOffsetWithNoReleasedStartGetsAWarning()
    {
        Case model = Open("slow-modes.dat").With("body1.startOffset[3]=2");
        Assert.Contains("Set solver.start to released", Assert.Single(WarningsOf(model)));
        Assert.Empty(WarningsOf(model with { System = model.System.InEquilibrium() }));
    }

    [Fact]
    public void TheStartIsNoPartOfAMoorDynFilesFingerprint()
    {
        string text = Input("heave-decay.dat");
        Case released = MoorDynReader.Read(text, "spar.dat");
        Case settled = MoorDynReader.Read(text.Replace("0 TmaxIC", "60 TmaxIC"), "spar.dat");
        Assert.Equal((StartShape.Released, StartShape.Equilibrium), (released.System.Solver.Start, settled.System.Solver.Start));
        Assert.Equal(new MooringSlave(settled).Fingerprint, new MooringSlave(released).Fingerprint);
    }

    [Fact]
    public void ABodyWithNoLineSwingsAsAPendulum()
    {
        const double Swing = 0.1;
        Case model = CaseReader.Read(Pendulum, "pendulum").With($"bob.startTurn[1]={Swing}");
        double period = Math.Tau * Math.Sqrt((50 + 100 * 4) / (100 * model.System.Gravity * 2)) * (1 + Swing * Swing / 16);
        double[] rolls = [.. model.Record(period, period / 4, slave => slave.Get("bob.angles[1]")).Select(row => row.Value)];
        Assert.Equal([Swing, 0, -Swing, 0, Swing], rolls, (expected, found) => Math.Abs(expected - found) < 0.01 * Swing);
        Assert.Throws<InputException>(() => model.With("bob.startOffset[1]=1"));
    }

    [Fact]
    public void ARodWithNoLineStandsUpOrIsLetGoLevel()
    {
        Case model = Open("rod-alone.dat");
        Near.Place(new(0, 0, -15), Quietly(model).Vector("rod1B.position"), 1e-3);

        // Its net buoyancy acts at its middle, against the inertia of its own and its added mass about the pin.
        double displaced = 1025 * Math.PI * 0.3 * 0.3 / 4, turning = 1.5 * model.System.Gravity * (displaced - 20) / ((displaced + 20) * 5);
        Case released = model.With("solver.start=released");
        Vec3[] tips = [.. released.Record(0.1, 0.1, slave => slave.Vector("rod1B.position")).Select(row => row.Value)];
        Near.Place(new(5, 0, -20), tips[0], 1e-6);
        Near.Relative(5 * turning * 0.1 * 0.1 / 2, tips[1].Z + 20, 0.02);
    }

    [Fact]
    public void ARodThatHangsOnAMovedBodyGoesAlong()
    {
        Case model = CaseReader.Read(Pendulum + """

            points = { hook = { body = "bob", position = [0, 0, 7] }, end = { kind = "free", position = [2, 0, 7] } }
            rods.arm = { pointA = "hook", pointB = "end", diameter = 0.1, massPerLength = 5 }
            """, "double pendulum").With($"bob.startTurn[1]={Math.PI / 2}");
        Near.Place(new(2, 3, 10), Quietly(model).Vector("end.position"), 1e-6);
    }

    [Fact]
    public void TheSlowModesOfASparBearItsName()
    {
        List<Mode> modes = NaturalModes.Of(Open("slow-modes.dat").With("mesh.adaptive=false").Started().Run.Simulation);
        Assert.Equal(["surge", "sway", "yaw", "pitch", "roll", "heave"], modes.Take(9).Select(mode => mode.Label().Split(' '))
            .Where(words => words[0] == "body1").Select(words => words[1]));

        // The hull is the fourth of the lines and rods. Its two ends go one way in surge and in sway, and opposite ways in pitch.
        Vec3 Ends(int mode, int sign) => (modes[mode].Shape(3, 100) + sign * modes[mode].Shape(3, 0)).Unit;
        Near.Below(1e-3, 1 - Math.Abs(Ends(0, 1).X * Ends(1, 1).Y * Ends(3, -1).X));
    }
}
