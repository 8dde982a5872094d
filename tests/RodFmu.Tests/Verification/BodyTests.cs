namespace RodFmu.Tests;

/// <summary>Free and pinned bodies, rods and external loads, against MoorDyn and closed forms.</summary>
public class BodyTests
{
    private const double Gravity = 9.80665, Density = 1025;

    [Fact]
    public void AMidWaterBuoyFollowsMoorDyn() => Near.Below(0.03, Bodies.CompareArch().Worst);

    [Fact]
    public void ASparFollowsMoorDynFromItsExactEquilibrium()
    {
        MooringSlave rest = Bodies.Spar.Started();
        Near.Relative(5.7115, Bodies.Lean(rest), 1e-4);
        Near.Relative(40_216, rest.Get("fairlead.tension"), 1e-4);
        Near.Below(0.02, Bodies.CompareSpar().Worst);
    }

    [Fact]
    public void ASparOnABodyHasNoBuoyancyAboveTheWater() =>
        Near.Relative(Bodies.SparOnBodyTension, Reference.Load("spar/spar-on-body.dat").Started().Get("line1.tensionB"), 3e-4);

    [Fact]
    public void APinnedRodLeansAndSwingsAsItsClosedFormsSay()
    {
        Near.Relative(Bodies.PinnedLean, Bodies.Lean(Reference.Load("spar/pinned.dat").Started()), 1e-4);
        Near.Relative(Bodies.PinnedPeriod, Bodies.SwingingPeriod(), 1e-3);
    }

    [Fact]
    public void ATumblingBodyKeepsItsEnergyAndAngularMomentum()
    {
        (double energy, double momentum) = Bodies.TumblingDrift(Bodies.Tumbler);
        Near.Below(1e-3, Math.Max(energy, momentum));
        Assert.Contains(Bodies.Tumbler.Record(20, 1, slave => slave.Get("brick.angles[3]")), row => Math.Abs(row.Value) > 3);
    }

    [Fact]
    public void ALowCentreOfMassRightsABodyFromUpsideDown()
    {
        MooringSlave rest = Apart("""
            water = {}
            [bodies.b]
            kind = "pinned"
            position = [0, 0, -50]
            angles = [3, 0, 0]
            mass = 1000
            volume = 2
            centreOfMass = [0, 0, -2]
            centreOfBuoyancy = [0, 1, 0]
            """).Started();
        Near.Relative(Math.Atan(2 * Density / 2000), rest.Get("b.angles[1]"), 1e-4);
    }

    [Fact]
    public void ADrivenPinBearsItsBodyAndLetsItSwing()
    {
        Case model = Apart("""
            bodies.b = { kind = "drivenPin", position = [0, 0, 0], mass = 50, inertia = [40, 40, 40], centreOfMass = [0, 0, -2] }
            motion = [{ input = "b.position[1]", amplitude = 0.05, period = 12, rampTime = 60 }]
            """);
        Near.Place(new(0, 0, -50 * Gravity), model.Started().Vector("b.force"), 1e-3);
        double squareRate = Math.Pow(Math.Tau / 12, 2), swing = 100 * 0.05 * squareRate / (100 * Gravity - 240 * squareRate);
        Near.Relative(-swing, model.Record(75, 0.1, slave => slave.Get("b.angles[2]")).Last().Value, 0.01);
    }

    [Fact]
    public void ASquatBuoyHeelsByItsExactRightingMoment()
    {
        const double Tilt = 0.3, Diameter = 4, Depth = 1.5, Length = 3, Mass = 4000;
        double wet = Depth / Math.Cos(Tilt), area = Math.PI * Diameter * Diameter / 4;
        double waterplane = Math.PI * Math.Pow(Diameter, 4) / 64 * (1 + Math.Pow(Math.Tan(Tilt), 2) / 2);
        double moment = Gravity * Math.Sin(Tilt) * (Density * (area * wet * wet / 2 + waterplane) - Mass * Length * Length / 2);
        MooringSlave rest = Apart($$"""
            water = {}
            points.foot = { kind = "fixed", position = [0, 0, {{-Depth}}] }
            points.top = { kind = "free", position = [0, 0, 1.5], load = [{{moment / (Length * Math.Cos(Tilt))}}, 0, 0] }
            rods.buoy = { pointA = "foot", pointB = "top", diameter = {{Diameter}}, massPerLength = {{Mass}} }
            """).Started();
        Near.Relative(Tilt, Math.Asin(rest.Get("top.position[1]") / Length), 2e-4);
    }

    [Fact]
    public void ALogThatNothingHoldsStartsWhereItIsGivenAndRidesALongWave()
    {
        Case model = Apart("""
            water = {}
            waves = { rampTime = 30, component = [{ amplitude = 0.5, period = 20, heading = 1.5707963 }] }
            points.a = { kind = "free", position = [-3, 0, 0.02] }
            points.b = { kind = "free", position = [3, 0, 0.02] }
            rods.log = { pointA = "a", pointB = "b", diameter = 1, massPerLength = 402.5, Cd = 1, Ca = 1 }
            """);
        Assert.Equal(new(3, 0, 0.02), model.Started().Vector("b.position"));
        Near.Relative(0.5, model.Record(60, 0.1, slave => slave.Get("b.position[3]")).Last().Value, 0.03);
    }

    [Fact]
    public void ACableClampedToABodyTurnsItByItsBending()
    {
        MooringSlave rest = CaseReader.Read("""
            gravity = 0
            bodies.b = { kind = "free", position = [11, 0, 0], mass = 1, load = [0, 0, 0.01] }
            points.wall = { kind = "fixed", position = [0, 0, 0] }
            points.socket = { body = "b", position = [10, 0, 0] }
            [lines.beam]
            pointA = "wall"
            pointB = "socket"
            clampedA = true
            clampedB = true
            length = 10
            diameter = 0.1
            massPerLength = 1
            EA = 1e5
            EI = 100
            """, "beam").Started();
        Near.Relative(-0.01 * (10 * 10 / 2 + 10) / 100, rest.Get("b.angles[2]"), 2e-3);
    }

    [Theory]
    [InlineData("b", "force = [0, 90, 0], damping = [0, 30, 0]", 0, 3, 0)]
    [InlineData("b", "force = [0, 90, 0], quadraticDamping = [0, 10, 0], inBodyAxes = true", -3, 0, 0)]
    [InlineData("p", "force = [40, 0, -90], damping = [10, 0, 0], quadraticDamping = [5, 0, 10]", 2, 0, -3)]
    [InlineData("rod", "force = [0, 0, -40], damping = [99, 99, 10], quadraticDamping = [99, 99, 5]", 0, 0, -2)]
    public void AnExternalLoadGivesItsTerminalVelocity(string on, string load, double x, double y, double z)
    {
        Case model = Apart($$"""
            gravity = 0
            bodies.b = { kind = "free", position = [0, 0, 0], angles = [0, 0, {{Math.PI / 2}}], mass = 10, inertia = [1, 1, 1] }
            points.p = { body = "b", position = [0, 0, 0] }
            points.q = { body = "b", position = [0, 0, 1] }
            rods.rod = { pointA = "p", pointB = "q", diameter = 0.1, massPerLength = 0 }
            external = [{ on = "{{on}}", {{load}} }]
            """);
        Near.Place(new(x, y, z), model.Record(8, 0.1, slave => slave.Vector("b.velocity")).Last().Value, 1e-3);
    }

    [Fact]
    public void AnExternalLoadSwingsAHangingWeightAside()
    {
        MooringSlave rest = CaseReader.Read("""
            line = { length = 10, diameter = 0.01, massPerLength = 1e-4, EA = 1e8 }
            fairlead = { position = [0, 0, 0] }
            tip = { startPosition = [0, 0, -10], condition = "free", mass = 100 }
            external = [{ on = "tip", force = [735.49875, 0, 0] }]
            """, "weight").Started();
        Near.Place(new(6, 0, -8), rest.Vector("tip.position"), 1e-3);
    }

    private static Case Apart(string text) => CaseReader.Read(Bodies.IdleLine + text, "apart");
}
