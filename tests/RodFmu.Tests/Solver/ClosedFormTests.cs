using MathNet.Numerics.RootFinding;

namespace RodFmu.Tests;

/// <summary>Each load and law on a problem with a known answer.</summary>
public class ClosedFormTests
{
    private const double Gravity = 9.80665;

    private static Case Line(string line, string fairlead, string tip, string rest = "") =>
        CaseReader.Read($"line = {{ {line} }}\nfairlead = {{ position = {fairlead} }}\ntip = {{ startPosition = {tip} }}\n{rest}", "line");

    private static Case Hanging(string rest = "", string more = "") =>
        Line("length = 20, diameter = 0.1, massPerLength = 30, EA = 1e7" + more, "[0, 0, 5]", "[3, 0, -5], condition = 'free'", rest);

    private static double Displaced => 1025 * Math.PI * 0.01 / 4;

    [Fact]
    public void AHangingChainStretchesUnderItsWeightAndPointsDown()
    {
        MooringSlave chain = Hanging().Started();
        Near.Place(new(0, 0, -15 - 30 * Gravity * 400 / 2e7), chain.Vector("tip.position"), 2e-5);
        Near.Place(new(0, 0, -1), chain.Vector("tip.direction"), 1e-6);
    }

    [Fact]
    public void BuoyancyStopsAtTheSurface() =>
        Near.Relative((30 * 20 - Displaced * 15) * Gravity, Hanging("[water]").Started().Get("fairlead.tension"), 1e-3);

    [Fact]
    public void AChainStreamsAtTheAngleAtWhichDragBalancesWeight()
    {
        double angle = Brent.FindRoot(tilt =>
            (30 - Displaced) * Gravity * Math.Sin(tilt) - 1025 * 1.2 * 0.1 / 2 * Math.Pow(2 * Math.Cos(tilt), 2), 0, 1.5, 1e-12);
        MooringSlave chain = Hanging("[water]", ", Cd = 1.2").With("fairlead.position[3]=-1", "current.velocity[2]=2").Started();
        Near.Place(new(0, Math.Sin(angle), -Math.Cos(angle)), chain.Vector("tip.direction"), 1e-4);
    }

    [Fact]
    public void AHangingChainSwingsAtTheZerosOfTheBesselFunction()
    {
        Simulation chain = Hanging().With("line.EA=1e10").Started().Run.Simulation;
        List<Mode> modes = NaturalModes.Of(chain);
        Assert.All(new[] { 2.404826, 5.520078 }.Index(),
            zero => Near.Relative(zero.Item / 2 * Math.Sqrt(Gravity / 20) / Math.Tau, modes[2 * zero.Index].Frequency, 2e-3));
    }

    [Fact]
    public void ATautStringVibratesWithItsAddedMass()
    {
        Simulation taut = Line("length = 10, diameter = 0.1, massPerLength = 5, EA = 1e6, Ca = 1", "[0, 0, -9]", "[10.1, 0, -9]",
            "gravity = 0\n[water]").Started().Run.Simulation;
        Near.Relative(Math.Sqrt(1e4 / 1.01 / (5 + Displaced)) / 20,
            NaturalModes.Of(taut)[0].Frequency, 1e-4);
    }

    [Fact]
    public void AChainTakesNoCompressionAndARodDoes()
    {
        Case pushed = Line("length = 10, diameter = 0.1, massPerLength = 5, EA = 1e6", "[0, 0, 0]", "[9.99, 0, 0]",
            "gravity = 0\nsolver = { start = 'straight' }");
        Assert.Equal(0, pushed.Started().Get("fairlead.force[1]"), 1e-3);
        Near.Relative(-1e3, pushed.With("line.EI=1e6").Started().Get("fairlead.force[1]"), 1e-6);
    }

    [Theory]
    [InlineData(0.01, 500)]
    [InlineData(0.035, 5500)]
    [InlineData(0.06, 13_000)]
    public void ARopeFollowsItsTableAndGoesOnAtTheLastSlope(double strain, double tension) => Near.Relative(tension,
        Line("length = 10, diameter = 0.1, massPerLength = 1, tensionTable = [[0.02, 1000], [0.05, 10000]]", "[0, 0, 0]",
            $"[{10 + 10 * strain}, 0, 0]", "gravity = 0")
            .Started().Get("fairlead.tension"), 1e-4);

    [Fact]
    public void AxialDampingAddsBATimesTheStrainRate()
    {
        var bar = new Simulation(Line("length = 10, diameter = 0.1, massPerLength = 0.01, EA = 1e6, BA = 1e6", "[0, 0, 0]", "[-10.1, 0, 0]",
            "gravity = 0").System);
        bar.Advance(2, (time, boundary) => boundary.Positions[0] = new(0.05 * time * time, 0, 0));
        Near.Relative(1e6 * 0.03 + 1e6 * 0.02, bar.ForceOnA(0).Length, 2e-3);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1e3)]
    public void SectionsInSeriesShareTheTensionWithAJumpInStrain(double bending)
    {
        MooringSlave line = Line("sections = [{ type = 'soft', length = 5 }, { type = 'hard', length = 5 }]", "[0, 0, 0]", "[10.11, 0, 0]", $$"""
            gravity = 0
            types.soft = { diameter = 0.1, massPerLength = 1, EA = 1e6, EI = {{bending}} }
            types.hard = { diameter = 0.1, massPerLength = 1, EA = 1e7, EI = {{bending}} }
            """).Started();
        Near.Relative(2e4, line.Get("fairlead.tension"), 1e-5);
        Near.Relative(5.1, line.Get("line.station[6].position[1]"), 1e-6);
    }

    [Fact]
    public void SectionsPassBendingMoment() => Near.Relative(-(8 - 1) / 3e4 - 1 / 3e3,
        Line("sections = [{ type = 'hard', length = 1 }, { type = 'soft', length = 1 }]", "[0, 0, 0], condition = 'clamped'", "[2, 0, 0], condition = 'free', load = [0, 0, -1]", """
            gravity = 0
            types.hard = { diameter = 0.1, massPerLength = 1, EA = 1e8, EI = 1e4 }
            types.soft = { diameter = 0.1, massPerLength = 1, EA = 1e8, EI = 1e3 }
            """).Started().Get("tip.position[3]"), 2e-3);

    [Theory]
    [InlineData(0, 0.3)]
    [InlineData(1, 0.7)]
    public void ALineDraggedOverTheSeabedFeelsFrictionAlongAndAcross(int axis, double coefficient)
    {
        var dragged = new Simulation(Line("length = 10, diameter = 0.1, massPerLength = 30, EA = 1e7", "[0, 0, -20]", "[10.2, 0, -20]",
            "water = { depth = 20 }\nseabed = { friction = 0.7, axialFriction = 0.3, stiffness = 3e8, damping = 3e6 }")
                .With("line.elements=80").System);
        for (int step = 1; step <= 50; step++)
        {
            dragged.Advance(0.1 * step, (time, boundary) =>
            {
                Vec3 shift = default(Vec3).With(axis, 0.2 * (time - 1 + Math.Exp(-time)));
                (boundary.Positions[0], boundary.Positions[1]) = (new Vec3(0, 0, -20) + shift, new Vec3(10.2, 0, -20) + shift);
            });
        }

        Near.Relative(-coefficient * (30 - Displaced) * Gravity * 10, (dragged.ForceOnA(0) + dragged.ForceOnB(0))[axis], 0.03);
    }

    [Fact]
    public void AFloatOnASlackLineFloatsAtItsDraught()
    {
        // The weight of half the sphere's water, less what the line pulls.
        double pull = 19 * (10 - Displaced), mass = 1025 * 2 - pull;
        MooringSlave buoy = Line("length = 40, diameter = 0.1, massPerLength = 10, EA = 1e8", "[0, 0, -19]",
            $"[5, 0, -10], condition = 'free', volume = 4, mass = {mass}",
            "water = { depth = 19 }").Started();
        Assert.Equal(0, buoy.Get("tip.position[3]"), 5e-3);
    }

    [Fact]
    public void LinesThatMeetOnlyAtHeldPointsMoveAsEachDoesAlone()
    {
        RodSystem all = Cases.Mooring("semi-submersible").System;
        Vec3 ForceAfterSurge(RodSystem system, int line)
        {
            var simulation = new Simulation(system);
            simulation.Advance(8, (time, boundary) =>
            {
                foreach ((int index, Point point) in system.Points.Index().Where(point => point.Item.Kind == PointKind.Driven))
                {
                    boundary.Positions[index] = point.Position + new Vec3(3 - 3 * Math.Cos(time), 0, 0);
                }
            });
            return simulation.ForceOnB(line);
        }

        Assert.All(all.Lines, (line, index) => Assert.Equal(
            ForceAfterSurge(all with { Lines = [line], Points = [all.PointAt(line.B), all.PointAt(line.A)] }, 0),
            ForceAfterSurge(all, index)));
    }

    [Fact]
    public void AStiffLogOfHalfTheDensityOfWaterFloatsLevelAndHalfUnder()
    {
        MooringSlave moored = CaseReader.Read($$"""
            water = { depth = 16 }
            points.anchor = { kind = "fixed", position = [0, 0, -16] }
            points.foot = { kind = "free", position = [0, 0, -0.2] }
            points.head = { kind = "free", position = [0.4, 0, 0.3] }
            types.rope = { diameter = 0.01, massPerLength = 0.1, EA = 5e6 }
            types.log = { diameter = 0.8, massPerLength = {{1025 * Math.PI * 0.16 / 2}}, EA = 2e9, EI = 9e7 }
            lines.rope = { pointA = "anchor", pointB = "foot", type = "rope", length = 18 }
            lines.log = { pointA = "foot", pointB = "head", type = "log", length = 2 }
            """, "log").Started();
        Assert.All(new[] { "foot", "head" }, end => Assert.Equal(0, moored.Vector(end + ".position").Z, 2e-3));
        Near.Relative(2, (moored.Vector("head.position") - moored.Vector("foot.position")).Length, 1e-6);
    }

    [Fact]
    public void AWaveLoadsATautVerticalLineWithMorisonsInertiaForce()
    {
        const double Depth = 30, Period = 8, Frequency = Math.Tau / Period;
        double k = Brent.FindRoot(number => Gravity * number * Math.Tanh(number * Depth) - Frequency * Frequency, 1e-3, 1, 1e-14);
        double amplitude = 2 * Displaced * Frequency * Frequency * (Math.Sinh(k * 28) - Math.Sinh(k * 2)) / (k * Math.Sinh(k * Depth));
        Case pile = Line("length = 25.74, diameter = 0.1, massPerLength = 10, EA = 1e10, Ca = 1", "[0, 0, -2]", "[0, 0, -28]",
            "water = { depth = 30 }")
            .With("waves.component[1].amplitude=1", $"waves.component[1].period={Period}", "waves.rampTime=16");
        Assert.All(pile.Record(32, 0.5, slave => slave.Get("fairlead.force[1]") + slave.Get("tip.force[1]")).Where(row => row.Time > 20),
            row => Assert.Equal(-amplitude * Math.Sin(Frequency * row.Time) * 0.99, row.Value, 0.01 * amplitude));
    }

    [Fact]
    public void AJonswapSeaHasItsHeightAndPeakAndFollowsItsSeed()
    {
        static WaveComponent[] Sea(int seed) => [.. Jonswap.Components(new(6, 11) { Seed = seed })];
        Near.Relative(6, 4 * Math.Sqrt(Sea(1).Sum(wave => wave.Amplitude * wave.Amplitude / 2)), 1e-6);
        Near.Relative(11, Sea(1).MaxBy(wave => wave.Amplitude).Period, 0.05);
        Assert.Equal(Sea(1), Sea(1));
        Assert.NotEqual(Sea(1), Sea(2));
    }

    [Theory]
    [InlineData("law = 'pulse'\nduration = 0.5", 0.25)]
    [InlineData("law = 'sine'\nfrequency = 0.25", 2 / Math.PI)]
    [InlineData("law = 'table'\ntable = [[0, 0], [0.5, 2], [2, 2]]", 1.5)]
    public void AFreeRodGainsTheImpulseOfItsLoad(string law, double impulse)
    {
        Case rod = Line("length = 2, diameter = 0.1, massPerLength = 5, EA = 1e6, EI = 1e3", "[0, 0, 0], condition = 'free'",
            "[2, 0, 0], condition = 'free'",
            $"gravity = 0\nsolver = {{ start = 'straight' }}\n[[load]]\nat = 0.37\nforce = [0, 1, 0]\n{law}");
        Near.Relative(impulse, rod.Record(1, 0.01, slave => slave.Get("momentum.linear[2]")).Last().Value, 2e-3);
    }

    [Fact]
    public void AFollowerForceStaysAcrossTheTip()
    {
        MooringSlave bent = Cases.Paper("cantilever").With("load[1].force[2]=0", "load[1].follower[3]=0.4").Started();
        Assert.InRange(bent.Get("tip.direction[2]"), 0.8, 1);
        Near.Place(new Vec3(0, 0, 0.4).Cross(bent.Vector("tip.direction")), bent.Vector("fairlead.force"), 1e-6);
    }
}
