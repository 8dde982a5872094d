using RodModel.Opening;
using static RodFmu.Tests.Starts;

namespace RodFmu.Tests;

/// <summary>Starts on a bed that sticks, and the friction of points, bodies and rods.</summary>
public class LayingTests
{
    private const string Stick = "seabed.frictionModel=stick";

    [Fact]
    public void AGravityAnchorStaysWhereItWasPut()
    {
        Case model = Open("gravity-anchor.dat").With(Stick);
        Assert.All(model.Record(100, 50, slave => (slave.Get("fairlead.tension"), slave.Get("point1.position[1]"))), row =>
        {
            Near.Relative(140.1e3, row.Value.Item1, 2e-3);
            Near.Relative(-290, row.Value.Item2, 1e-5);
        });
    }

    [Fact]
    public void AGravityAnchorThatViscousFrictionLetsSlideGetsAWarning()
    {
        Assert.Contains("set seabed.frictionModel to stick", Assert.Single(WarningsOf(Open("gravity-anchor.dat"))));
        Assert.Empty(WarningsOf(Open("gravity-anchor.dat").With("tip.startPosition[1]=-255")));
    }

    [Fact]
    public void APlatformOnLinesThatOnlyFrictionHoldsIsAboutAsStiffAsOnAnchors()
    {
        static double Stiffness(string kind) => Quietly(CaseReader.Read($$"""
            water = { depth = 60 }
            seabed = { friction = 0.7, frictionModel = "stick" }
            types.chain = { diameter = 0.1, massPerLength = 60, EA = 4e10 }
            bodies.platform = { position = [0, 0, 0] }
            points.fairlead = { body = "platform", position = [0, 0, -5] }
            points.end = { kind = "{{kind}}", position = [-278, 0, -60] }
            lines.chain = { pointA = "end", pointB = "fairlead", type = "chain", length = 300 }
            """, kind)).Run.Stiffness(0)[0, 0];
        Near.Relative(Stiffness("fixed"), Stiffness("free"), 0.05);
    }

    [Fact]
    public void TheFrictionOfItsOwnChainHoldsALooseEndOrLetsItSlideToTheLimit()
    {
        Case loose = Open("gravity-anchor.dat").With(Stick, "tip.mass=0", "tip.volume=0");
        Near.Relative(-280, Quietly(loose.With("tip.startPosition[1]=-280")).Get("tip.position[1]"), 1e-4);

        // The chain cannot hold the 115 kN of the given place, so it slides until all that lies on the bed is at its limit.
        Vec3 pull = Quietly(loose).Vector("fairlead.force");
        Near.Relative(0.7 * (300 * WeightOf(loose) + pull.Z), -pull.X, 0.01);
    }

    [Theory]
    [InlineData(0.1)]
    [InlineData(-0.3)]
    public void AChainStaysOnItsContour(double slope)
    {
        Case model = Open("cross-slope.toml").With($"seabed.slopeY={slope}");
        Assert.All(model.Record(60, 30, slave => slave.Vector("fairlead.force")),
            row => Near.Place(new(-888.7e3, 0, 0), InPlan(row.Value), 900));
    }

    [Fact]
    public void AChainSlidesDownASlopeThatFrictionCannotHold() =>
        Assert.InRange(Quietly(Open("cross-slope.toml").With("seabed.friction=0.05")).Get("fairlead.force[1]"), -929.5e3, -890e3);

    [Fact]
    public void SlackChainDoesNotSlideAlongASlopeAndTakeItsBuoy()
    {
        Case calm = Open("marker-buoy.toml").With("current.velocity[1]=0", "current.velocity[2]=0", "seabed.slopeX=-0.1");
        Near.Below(0.05, InPlan(Quietly(calm).Vector("buoy.position")).Length);
    }

    [Fact]
    public void ABuoyInACurrentStartsInOnePlaceOnAnyMesh()
    {
        Vec3[] places = [.. ((int[])[1, 2, 4]).Select(refinement =>
            Quietly(Open("marker-buoy.toml").With($"mesh.refinement={refinement}")).Vector("buoy.position"))];
        Assert.All(places, place => Near.Place(places[^1], place, 0.5));
    }

    [Fact]
    public void ASunkSparStartsAndLiesStill()
    {
        Case model = Open("sunk-spar.toml").With("waves.jonswap.significantHeight=0");
        Assert.Empty(WarningsOf(model));
        Vec3[] places = [.. model.Record(5, 5, slave => slave.Vector("hull.position")).Select(row => row.Value)];
        Near.Place(places[0], places[1], 1e-3);
        Assert.InRange(places[0].Z, -56.5, -55);
    }

    [Fact]
    public void AnOffsetStartIsThatOfASlowDrawFromTheNominalPlace()
    {
        Case model = CaseFile.Load(Repository.Data("faults/checks/chains.toml")).With(Stick, "seabed.friction=0.7");
        Case offset = model.With("platform.position[1]=7");
        Near.Relative(2350e3, Quietly(offset).Get("line1.tensionA"), 0.025);
        Case converted = CaseReader.Read(CaseWriter.Write(offset), "converted");
        Near.Relative(offset.Started().Get("line1.tensionA"), converted.Started().Get("line1.tensionA"), 1e-6);

        // Friction takes its limit off the pull along all the chain that lies on the bed.
        Case plain = Cases.Default().With(Stick, "seabed.friction=0.4");
        MooringSlave drawn = Quietly(plain.With($"fairlead.position[1]={plain.System.Points[0].Position.X + 20}"));
        Vec3 top = drawn.Vector("fairlead.force");
        Near.Relative(-top.X - 0.4 * (WeightOf(plain) * plain.System.Lines[0].Length + top.Z), drawn.Get("tip.force[1]"), 0.01);
    }

    [Fact]
    public void AFairleadThatIsSetTogetherWithItsAnchorIsNoOffset()
    {
        MooringSlave slave =
            Quietly(Cases.Default().With(Stick, "seabed.friction=0.4", "fairlead.position[1]=0", "tip.startPosition[1]=-779.6"));
        Near.Relative(-slave.Get("fairlead.force[1]"), slave.Get("tip.force[1]"), 1e-6);
    }

    /// <summary>Each weighs 10 kN in air on a bed with a coefficient of 0.5. Past the limit, the excess accelerates it.</summary>
    [Theory]
    [InlineData("""bodies.it = { kind = "free", position = [0, 0, -10], mass = 1000, inertia = [100, 100, 100] }""", "it")]
    [InlineData("""
        points = { it = { kind = "free", position = [0, 0, -10] }, far = { kind = "free", position = [-4, 0, -10] } }
        rods.bar = { pointA = "it", pointB = "far", diameter = 0.3, massPerLength = 250 }
        """, "bar")]
    public void ABodyOrARodHoldsBelowCoulombsLimitAndSlidesAbove(string thing, string name)
    {
        Case model = CaseReader.Read($$"""
            gravity = 10
            water = { depth = 10, density = 0 }
            seabed = { friction = 0.5, frictionModel = "stick" }
            {{thing}}
            external = [{ on = "{{name}}" }]
            """, "block");
        double[] Places(double force) =>
            [.. model.With($"external[1].force[1]={force}").Record(6, 2, slave => slave.Get("it.position[1]")).Select(row => row.Value)];

        Assert.All(Places(2400), place => Near.Below(1e-3, Math.Abs(place)));
        double[] sliding = Places(6000);
        Near.Relative((6000.0 - 5000) / 1000, (sliding[3] - 2 * sliding[2] + sliding[1]) / (2 * 2), 0.01);
    }

    [Fact]
    public void AStateHoldsTheGripOfABlockThatIsDragged() =>
        Rollback.AssertExact(Open("gravity-anchor.dat").With(Stick, "tip.mass=22000", "tip.volume=3"));
}
