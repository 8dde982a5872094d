namespace RodFmu.Tests;

/// <summary>coupling.usePosition = false, as a power port drives the mooring.</summary>
public class VelocityAloneTests
{
    private static readonly Vec3 Fairlead = new(-58, 0, -14);

    /// <summary>The platform starts in motion, drifts, and turns about all axes at once.</summary>
    [Theory]
    [InlineData(false, false)]
    [InlineData(true, false)]
    [InlineData(false, true)]
    [InlineData(true, true)]
    public void TheFairleadFollowsThePoseWhoseVelocitiesAreGiven(bool atEnd, bool variableSteps)
    {
        using var fmu = new Importer(Cases.Mooring("semi-submersible").With("coupling.usePosition=false"));
        fmu["coupling.inputsAtStepEnd"] = atEnd ? 1 : 0;
        fmu.Expect(fmu.Setup(start: 0));
        fmu.Expect(fmu.Enter());
        Set(fmu, "position", PoseAt(0).Position);
        Set(fmu, "angles", PoseAt(0).Angles);
        SetVelocities(fmu, 0);
        fmu.Expect(fmu.Exit());
        Set(fmu, "position", new(1e3, 0, -1e3));
        var random = new Random(1);
        while (fmu.Time < 40)
        {
            double uneven = random.Next(10) == 0 ? Math.Pow(10, -random.Next(3, 17)) : 0.02 + 0.1 * random.NextDouble();
            double step = variableSteps ? uneven : 0.1;
            SetVelocities(fmu, atEnd ? fmu.Time + step : fmu.Time);
            fmu.Expect(fmu.Step(step));
        }

        Pose pose = PoseAt(fmu.Time);
        double[] reached = [.. Enumerable.Range(1, 3).Select(axis => fmu[$"line1.station[11].position[{axis}]"])];
        Near.Place(pose.Position + Turned(pose, Fairlead), new(reached[0], reached[1], reached[2]), 1e-3);
        Assert.Empty(fmu.Log);
    }

    [Fact]
    public void ARestoredStateKeepsTheIntegralAndTheLead()
    {
        Case model = Cases.Mooring("semi-submersible").With("coupling.usePosition=false", "coupling.forceLead=0.5");
        using Importer first = new Importer(model).Started(), fresh = new(model);
        first.Surge(20);
        (byte[] bytes, double time, double[] then) = (first.Serialize(), first.Time, first.Outputs());
        first.Surge(10);
        double[] later = first.Outputs();
        foreach (Importer fmu in new[] { first, fresh })
        {
            fmu.Expect(fmu.Restore(bytes, time));
            Assert.Equal(then, fmu.Outputs());
            fmu.Surge(10);
            Assert.Equal(later, fmu.Outputs());
        }
    }

    [Fact]
    public void AnIntegralThatRunsIntoTheSeabedIsRefused()
    {
        using Importer fmu = new Importer(Cases.Default().With("coupling.usePosition=false", "coupling.inputsAtStepEnd=true")).Started();
        fmu["fairlead.velocity[3]"] = -500;
        fmu.Refuses(fmu.Step(1), "fairlead.position", "seabed");
    }

    [Fact]
    public void NeitherPositionNorVelocityIsRefused()
    {
        using var fmu = new Importer();
        fmu["coupling.usePosition"] = 0;
        fmu["coupling.useVelocity"] = 0;
        fmu.Expect(fmu.Setup());
        fmu.Expect(fmu.Enter());
        fmu.Refuses(fmu.Exit(), "coupling.usePosition", "coupling.useVelocity");
    }

    private static Pose PoseAt(double time) => new(
        new(2 + 0.1 * time + 2 * Math.Sin(0.6 * time), Math.Cos(0.5 * time), 0.5 * Math.Sin(0.7 * time)),
        new(0.08 * Math.Sin(0.6 * time), 0.06 * Math.Cos(0.6 * time), 0.2 * Math.Sin(0.1 * time)));

    private static Vec3 Turned(Pose pose, Vec3 arm) => arm.X * pose.Axes.X + arm.Y * pose.Axes.Y + arm.Z * pose.Axes.Z;

    /// <summary>The angular velocity is half the sum of each axis crossed with its rate, which uses no formula of the product's.</summary>
    private static void SetVelocities(Importer fmu, double time)
    {
        const double Instant = 1e-5;
        (Pose before, Pose after) = (PoseAt(time - Instant / 2), PoseAt(time + Instant / 2));
        Vec3[] axes = [new(1, 0, 0), new(0, 1, 0), new(0, 0, 1)];
        Vec3 turn = axes.Select(axis => Turned(before, axis).Cross(Turned(after, axis))).Aggregate((a, b) => a + b) / 2;
        Set(fmu, "velocity", (after.Position - before.Position) / Instant);
        Set(fmu, "angularVelocity", turn / Instant);
    }

    private static void Set(Importer fmu, string input, Vec3 value)
    {
        for (int axis = 0; axis < 3; axis++)
        {
            fmu[$"platform.{input}[{axis + 1}]"] = value[axis];
        }
    }
}
