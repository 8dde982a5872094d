namespace RodFmu.Tests;

/// <summary>The mesh follows its error.</summary>
public class MeshTests
{
    public static TheoryData<string, double> StormRuns =>
        [.. from name in Storms.Names from step in new[] { 0.1, 0.0125, 0.002 } select (name, step)];

    [Theory]
    [MemberData(nameof(StormRuns))]
    public void AStormThroughThePackedFmuHasTheConvergedTension(string name, double step)
    {
        Mismatch mismatch = Storms.Packed(name, step);
        bool lessCertain = name == "shallow-drift";
        Near.Below(lessCertain ? 0.04 : 0.02, mismatch.Error);
        Near.Below(0.005, Math.Abs(mismatch.Peak));
        Near.Below(lessCertain ? 0.05 : 0.03, Math.Abs(mismatch.Damage));
    }

    [Fact]
    public void AFixedMeshStaysAndMissesTheDrift()
    {
        Trial drift = Storms.Load("shallow-drift").With("mesh.adaptive=false");
        (double Tension, int Elements)[] rows = drift.Record(0.1, slave => (slave.Get("fairlead.tension"), slave.Run.Simulation.Elements));
        Assert.Single(rows.Select(row => row.Elements).Distinct());
        Assert.True(Mismatch.Of([.. rows.Select(row => row.Tension)], Storms.Reference("shallow-drift")).Error > 0.1);
    }

    /// <summary>A kick would stand out in the third difference, which is small in a smooth record.</summary>
    [Theory]
    [InlineData("windward")]
    [InlineData("calm")]
    [InlineData("float")]
    public void ANewMeshGivesNoKick(string name)
    {
        (double Tension, Structure Mesh)[] rows = (Storms.Load(name) with { From = 0, StopTime = 100 })
            .Record(0.1, slave => (slave.Get("fairlead.tension"), slave.Run.Simulation.Groups[0].Solver.Structure));
        double Jolt(int row) => Math.Abs(rows[row].Tension - 3 * rows[row - 1].Tension + 3 * rows[row - 2].Tension - rows[row - 3].Tension);
        bool FollowsChange(int row) => rows[row].Mesh != rows[row - 3].Mesh;
        int[] all = [.. Enumerable.Range(3, rows.Length - 3)];
        Assert.Contains(all, FollowsChange);
        Near.Below(all.Where(row => !FollowsChange(row)).Max(Jolt), all.Where(FollowsChange).Max(Jolt));
    }

    /// <summary>One inner control point is put aside by a share of the line that it stands for.</summary>
    [Theory]
    [InlineData(0.01, true)]
    [InlineData(0.6, false)]
    public void ABalanceFarFromTheFittedShapeIsRefused(double share, bool settles)
    {
        GroupSolver run = Cases.Default().Started().Run.Simulation.Groups[0].Solver;
        MeshedSection meshed = run.Structure.Sections[0];
        run.State.History.Now.Position[meshed.Nodes[5]] += new Vec3(0, share * meshed.NodeLengths[5], 0).ToNode();
        Assert.Equal(settles, new RemeshProjection(run.Structure, run.State.History, tolerance: 1e-4).InOneMove(relaxationTime: 10));
    }

    /// <summary>Its tangent turns so fast that a step which inherited a factorisation would need four.</summary>
    [Fact]
    public void ASwayingCableTakesLittleMoreThanOneIterationInAStep()
    {
        MooringSlave cable = (Cases.Mooring("lazy-wave") with { Motions = [Surge.Motion] }).Record(60, 0.1, slave => slave).Last().Value;
        Near.Below(1.6, cable.Get("solver.iterations") / cable.Get("solver.steps"));
    }

    [Fact]
    public void RollbackAcrossANewMeshIsExact()
    {
        using Importer fmu = new Importer(Storms.Load("shallow-drift").Case).Started();
        fmu.Surge(2);
        (nint state, double time, int bytes) = (fmu.GetState(), fmu.Time, fmu.Serialize().Length);
        fmu.Surge(150);
        double[] later = fmu.Outputs();
        Assert.NotEqual(bytes, fmu.Serialize().Length);
        fmu.Expect(fmu.SetState(state, time));
        fmu.Surge(150);
        Assert.Equal(later, fmu.Outputs());
    }

    [Theory]
    [InlineData(0.1, 0.005)]
    [InlineData(0.01, 0.02)]
    public void DifferencesBetweenStartsGiveThePublishedStiffness(double shift, double tolerance) => Assert.All(SmoothStatics.Entries,
        entry => Near.Relative(SmoothStatics.Published(entry.Row, entry.Column), SmoothStatics.Difference(entry.Row, entry.Column, shift),
            tolerance));

    [Theory]
    [InlineData(0.05, 1e3)]
    [InlineData(0.3, 4e4)]
    [InlineData(1, 1e6)]
    public void AClampAtRestHasItsClosedFormCurvature(double angle, double bendingStiffness) =>
        Near.Below(0.01, Math.Abs(SmoothStatics.ClampError(angle, bendingStiffness)));

    [Theory]
    [InlineData(5)]
    [InlineData(6)]
    [InlineData(-1)]
    public void ACablesPeakCurvatureIsNearThatOfAMuchFinerRun(int seed)
    {
        Trial cable = seed < 0 ? DesignStudy.ClampedCable : RandomDesigns.Draw(seed);
        Near.Below(0.03, Math.Abs(DesignStudy.Compare(cable, 0.1).Curvature));
    }

    [Fact]
    public void RandomDesignsStart() =>
        Assert.All(Enumerable.Range(0, 135), seed => Assert.True(RandomDesigns.Draw(seed).Case.Started().Get("fairlead.tension") > 0));

    /// <summary>The work is counted in elements times iterations. The plain chain takes some 400 in a simulated second.</summary>
    [Theory]
    [InlineData("two-clumps.dat")]
    [InlineData("eight-clumps.dat")]
    [InlineData("clumps.toml")]
    [InlineData("heaped.toml")]
    [InlineData("tripod.toml")]
    public void SlackLineIsNoCliffInWork(string file)
    {
        Trial trial = DesignStudy.Slack(file);
        (double Iterations, int Elements)[] rows =
            trial.Record(0.1, slave => (slave.Get("solver.iterations"), slave.Run.Simulation.Elements));
        double work = rows.Zip(rows.Skip(1), (before, after) => (after.Iterations - before.Iterations) * after.Elements).Sum();
        Near.Below(10_000, work / trial.StopTime / trial.Legs);
    }

    [Fact]
    public void AHeapThatTheMeshCannotFollowIsReportedAndAChainIsNot()
    {
        static List<string> Warnings(Trial trial)
        {
            List<string> warnings = [];
            var slave = new MooringSlave(trial.Case) { Warn = warnings.Add };
            _ = trial.Schedule(slave.Interface, 0.1).Run(slave).Count();
            return warnings;
        }

        Assert.Matches(@"limit near s = [\d.]+ m on l0.* about \d+ % of the tension's variation",
            Assert.Single(Warnings(DesignStudy.Slack("heaped.toml"))));
        Assert.Empty(Warnings(Storms.Load("shallow-drift")));
    }
}
