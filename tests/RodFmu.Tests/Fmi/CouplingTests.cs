namespace RodFmu.Tests;

/// <summary>Each way of giving the motion, against the solver driven by the motion itself.</summary>
public class CouplingTests
{
    [Theory]
    [InlineData("velocity", 0.01)]
    [InlineData("at step end", 0.01)]
    [InlineData("derivatives", 0.01)]
    [InlineData("positions only", 0.03)]
    [InlineData("positions at step end", 0.03)]
    [InlineData("velocity left at zero", 0.05)]
    [InlineData("variable steps", 0.015)]
    [InlineData("velocity alone", 0.01)]
    public void TheTensionIsThatOfTheTrueMotion(string master, double tolerance)
    {
        Case model = Cases.Default().With("solver.fixedStep=0.01");
        using var fmu = new Importer(model);
        bool atEnd = master.EndsWith("step end", StringComparison.Ordinal),
            withVelocity = master is "velocity" or "at step end" or "variable steps" or "velocity alone";
        fmu["coupling.usePosition"] = master == "velocity alone" ? 0 : 1;
        fmu["coupling.inputsAtStepEnd"] = atEnd ? 1 : 0;
        fmu["coupling.useVelocity"] = withVelocity || master == "velocity left at zero" ? 1 : 0;
        fmu.Started();
        var truth = new Simulation(model.System);
        var random = new Random(1);
        List<(double Ours, double True)> tensions = [];
        while (fmu.Time < 50)
        {
            double step = master != "variable steps" ? 0.1 : random.Next(10) == 0
                ? Math.Pow(10, -random.Next(3, 17)) : 0.02 + 0.1 * random.NextDouble();
            (double position, double velocity, double acceleration) = fmu.SurgeAt(fmu.Time + (atEnd ? step : 0));
            fmu["fairlead.position[1]"] = master == "velocity alone" ? 0 : position;
            fmu["fairlead.velocity[1]"] = withVelocity ? velocity : 0;
            if (master == "derivatives")
            {
                fmu.SetDerivative("fairlead.position[1]", 1, velocity);
                fmu.SetDerivative("fairlead.position[1]", 2, acceleration);
            }

            fmu.Expect(fmu.Step(step));
            truth.Advance(fmu.Time, (time, boundary) => boundary.Positions[0] = new(fmu.SurgeAt(time).Position, 0, -14));
            tensions.Add((fmu["fairlead.tension"], truth.ForceOnA(0).Length));
        }

        tensions.RemoveRange(0, 100);
        Near.Below(tolerance,
            tensions.Select(pair => pair.Ours - pair.True).Rms() / Statistics.Of(tensions.Select(pair => pair.True)).Deviation);
        Assert.Equal(master == "velocity left at zero" ? 1 : 0, fmu.Log.Count);
    }

    [Theory]
    [InlineData(1, 3, 0)]
    [InlineData(0, 3, 0)]
    [InlineData(1, 0, 2)]
    public void AJumpOrAContradictionGetsOneWarningAndTheLineFollowsThePosition(int useVelocity, double jump, double velocity)
    {
        using var fmu = new Importer();
        fmu["coupling.useVelocity"] = useVelocity;
        fmu.Started();
        for (int step = 0; step < 300; step++)
        {
            (fmu["fairlead.position[1]"], fmu["fairlead.velocity[1]"]) = step < 10 ? (-58, 0) : (-58 + jump, velocity);
            fmu.Expect(fmu.Step(0.1));
            Assert.True(double.IsFinite(fmu["fairlead.tension"]));
        }

        Assert.Contains("fairlead.position[1]", Assert.Single(fmu.Log).Message);
        Assert.Equal(-58 + jump, fmu["line.station[1].position[1]"], 1e-3);
    }

    [Theory]
    [InlineData("chain-polyester", "fairlead.tension")]
    [InlineData("semi-submersible", "platform.force[1]")]
    [InlineData("semi-submersible", "platform.moment[2]")]
    public void OutputDerivativesAreTheSlopesOfTheForces(string example, string output)
    {
        using Importer fmu = new Importer(Cases.Mooring(example)).Started();
        List<(double Value, double Rate)> rows = [];
        for (int step = 0; step < 1000; step++)
        {
            fmu.Surge(1, 0.02);
            rows.Add((fmu[output], fmu.Rate(output)));
        }

        Near.Below(0.1, Enumerable.Range(1, 998).Select(row => rows[row].Rate - (rows[row + 1].Value - rows[row - 1].Value) / 0.04)
            .Rms() / rows.Select(row => row.Rate).Rms());
    }

    [Fact]
    public void APlatformMovesItsPointsAndSumsTheirLoads()
    {
        Vec3 shift = new(3, -2, 1);
        (double roll, double pitch, double yaw) = (0.1, -0.05, 0.3);
        MooringSlave platform = Cases.Mooring("semi-submersible")
            .With("platform.position[1]=3", "platform.position[2]=-2", "platform.position[3]=1",
            $"platform.angles[1]={roll}", $"platform.angles[2]={pitch}", $"platform.angles[3]={yaw}").Started();
        static (double, double) Turn(double a, double b, double angle) =>
            (a * Math.Cos(angle) - b * Math.Sin(angle), a * Math.Sin(angle) + b * Math.Cos(angle));
        (double x, double y, double z) = (-58, 0, -14);
        (y, z) = Turn(y, z, roll);
        (z, x) = Turn(z, x, pitch);
        (x, y) = Turn(x, y, yaw);
        Near.Place(shift + new Vec3(x, y, z), platform.Vector("line1.station[11].position"), 1e-9);

        Vec3 moment = Enumerable.Range(1, 3)
            .Select(line => (platform.Vector($"line{line}.station[11].position") - shift).Cross(platform.Vector($"fairlead{line}.force")))
            .Aggregate((a, b) => a + b);
        Near.Place(moment, platform.Vector("platform.moment"), 1e-9 * moment.Length);
    }

    [Fact]
    public void AClampTurnsWithItsPlatformAndPassesItsMoment()
    {
        Case model = CaseReader.Read("""
            gravity = 0
            bodies.platform = { position = [0, 0, 0] }
            points.root = { body = "platform", position = [1, 0, 0] }
            points.end = { kind = "free", position = [3, 0, 0], load = [0, 0, -1] }
            lines.beam = { pointA = "root", clampedA = true, pointB = "end", length = 2, diameter = 0.1, massPerLength = 1, EA = 1e8, EI = 1e4 }
            """, "beam");
        MooringSlave turned = model.With("platform.angles[3]=0.5").Started();
        Near.Place(new(3 * Math.Cos(0.5), 3 * Math.Sin(0.5), -8 / 3e4), turned.Vector("end.position"), 1e-6);
        Near.Place(new(-3 * Math.Sin(0.5), 3 * Math.Cos(0.5), 0), turned.Vector("platform.moment"), 1e-4);
    }

    [Theory]
    [InlineData(false, 20)]
    [InlineData(true, 200)]
    public void StepsAndOutputsAllocateNothingButForARareNewMesh(bool adaptive, double stopTime)
    {
        Case ledByVelocity = Cases.Mooring("oc3-hywind").With("coupling.usePosition=false", "coupling.forceLead=0.5");
        foreach (Case model in new[]
            { Cases.Default(), Cases.Mooring("lazy-wave"), Cases.Mooring("semi-submersible"), Cases.Paper("wind"), ledByVelocity })
        {
            var slave = new MooringSlave(model.With($"mesh.adaptive={adaptive}"));
            Variable[] outputs = [.. slave.Variables.Outputs];
            long before = 0;
            int allocating = 0;
            int lateAllocating = 0;
            foreach (double time in new Experiment(slave.Interface, stopTime: stopTime, step: 0.1).Run(slave))
            {
                foreach (Variable output in outputs)
                {
                    slave.Get(output);
                }

                bool allocated = time > 1 && GC.GetAllocatedBytesForCurrentThread() > before;
                allocating += allocated ? 1 : 0;
                lateAllocating += allocated && time > stopTime / 2 ? 1 : 0;
                before = GC.GetAllocatedBytesForCurrentThread();
            }

            // Of 2,000 steps, and of the last 1,000.
            Assert.InRange(allocating, 0, adaptive ? 40 : 0);
            Assert.InRange(lateAllocating, 0, adaptive ? 10 : 0);
        }
    }
}
