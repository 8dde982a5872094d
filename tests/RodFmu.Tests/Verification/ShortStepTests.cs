namespace RodFmu.Tests;

/// <summary>The solver steps ahead of a host with short steps, and the host must not be able to tell.</summary>
public class ShortStepTests
{
    [Theory]
    [InlineData(0.0125)]
    [InlineData(0.002)]
    public void TheCostFollowsThePhysicsAndNotTheHostsClock(double step)
    {
        double Steps(double length) =>
            Cases.Default().With($"run.step={length}").Record(60, 60, slave => slave.Get("solver.steps")).Last().Value;
        Near.Below(1.5 * Steps(0.1), Steps(step));
    }

    [Theory]
    [InlineData(0.0125, 0.05)]
    [InlineData(0.002, 0.05)]
    [InlineData(0.005, 0.002)]
    public void AMassOnATendonKeepsItsClosedFormAmplitude(double step, double amplitude) =>
        Near.Below(0.03, Math.Abs(ShortSteps.BounceError(step, amplitude)));

    [Theory]
    [InlineData(0.0125, 0.1, 13)]
    [InlineData(0.002, 0.02, 13)]
    [InlineData(0.002, 0.02, 21.35)]
    [InlineData(0.002, 0.02, 22)]
    [InlineData(0.002, 0.02, 27.7)]
    [InlineData(0.0125, 0.02, 33)]
    public void AJerkShowsInTheVeryNextStep(double step, double speed, double at)
    {
        (double first, double second) = ShortSteps.JerkShares(step, speed, at);
        Assert.True(first > 0.5, $"The first step shows {first:P0} of the response.");
        Assert.InRange(second, 0.7, 1.3);
    }

    [Fact]
    public void ATowerVibrationGivesTheForceOfAResolvedRun() => Near.Below(0.03, ShortSteps.VibrationError(0.0125).Error);

    [Fact]
    public void OutputsAreAsSmoothAsInStepWithTheHost() => Assert.All(
        ShortSteps.Roughness(Cases.Default(), 0.0125, "fairlead.tension", "tip.tension", "line.station[4].tension",
            "line.station[4].position[3]", "line.maxCurvature", "line.laidLength", "energy.kinetic"),
        ratio => Near.Below(1.5, ratio));

    /// <summary>Six stations fill one batch and half of the next.</summary>
    [Theory]
    [InlineData(0.1)]
    [InlineData(0.0125)]
    public void StationsAreSamplesOfTheLine(double step)
    {
        Case cable = Cases.Mooring("lazy-wave");
        cable = cable with { Run = cable.Run with { Stations = 6, Step = step } };
        MooringSlave slave = cable.Record(13.0375, 13.0375, running => running).Last().Value;
        Simulation simulation = slave.Run.Simulation;
        bool reversed = slave.Interface.Layout.FairleadEnd == 1;
        foreach (int station in Enumerable.Range(0, 6))
        {
            LineSample sample = simulation.Sample(0, (reversed ? 5 - station : station) / 5.0 * simulation.LengthOf(0));
            string name = $"line.station[{station + 1}].";
            Near.Place(sample.Position, slave.Vector(name + "position"), 1e-9);
            Near.Relative(sample.Tension, slave.Get(name + "tension"), 1e-9);
            Assert.Equal(sample.Curvature, slave.Get(name + "curvature"), 1e-12);
            Assert.Equal(sample.Curvature, double.Hypot(slave.Get(name + "verticalCurvature"), slave.Get(name + "lateralCurvature")), 1e-6);
        }
    }

    [Fact]
    public void AllOutputsInOneCallAreThoseOfSingleCalls()
    {
        using Importer together = new Importer(Cases.Mooring("semi-submersible")).Started();
        using Importer apart = new Importer(Cases.Mooring("semi-submersible")).Started();
        together.Surge(403, 0.0125);
        apart.Surge(403, 0.0125);
        Variable[] reals = [.. together.Variables.Outputs.Where(output => output.Type == VariableType.Real)];
        Assert.Equal(reals.Reverse().Select(output => apart[output.Name]).Reverse(), together.GetReals(reals));
    }

    [Theory]
    [InlineData("lazy-wave")]
    [InlineData("semi-submersible")]
    [InlineData("polyester-slope")]
    public void RollbackWithinALongStepIsExactWhateverWasRead(string example)
    {
        const double Step = 0.0125;
        using Importer reader = new Importer(Cases.Mooring(example)).Started(), silent = new Importer(Cases.Mooring(example)).Started();
        using Importer fresh = new(Cases.Mooring(example));
        for (int step = 0; step < 403; step++)
        {
            reader.Surge(1, Step);
            _ = reader.Outputs();
        }

        silent.Surge(403, Step);
        Assert.True(silent["solver.steps"] < 350, "It did not step ahead.");
        (byte[] bytes, double time) = (silent.Serialize(), silent.Time);
        Assert.Equal(reader.Outputs(), silent.Outputs());
        reader.Surge(400, Step);
        foreach (Importer fmu in new[] { silent, fresh })
        {
            fmu.Surge(fmu == silent ? 50 : 0, Step, amplitude: 2.001);
            fmu.Expect(fmu.Restore(bytes, time));
            Assert.Equal(bytes, fmu.Serialize());
            fmu.Surge(400, Step);
            Assert.Equal(reader.Outputs(), fmu.Outputs());
        }
    }
}
