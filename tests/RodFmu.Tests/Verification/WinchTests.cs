namespace RodFmu.Tests;

public class WinchTests
{
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void AChainOnAWinchAtEitherEndFollowsMoorDynAndTheCatenary(bool atA)
    {
        Case model = atA ? FailuresAndWinches.ReversedChain : FailuresAndWinches.Chain;
        Near.Below(0.05, FailuresAndWinches.CompareWinch(model).Worst);
        Near.Below(2e-3, FailuresAndWinches.SlowHaulError(model));
    }

    [Fact]
    public void ACraneLowersItsLoadWithTheRightAxialPeriod()
    {
        var (bounces, depth, exactDepth) = FailuresAndWinches.Lowering();
        Assert.All(bounces, bounce => Near.Relative(bounce.Exact, bounce.Period, 0.01));
        Assert.Equal(exactDepth, depth, 0.01);
    }

    [Fact]
    public void LaidChainLiesStillWhileLineLeavesAtTheWinch()
    {
        double[] speeds = [.. FailuresAndWinches.Chain.Record(20, 0.1, slave => slave.Run.Simulation.Sample(0, 60).Velocity.Length,
            "time,line1.payout\n0,0\n20,-6").Select(row => row.Value)];
        // The rising tension stretches it by 1 mm a second. Sliding with the mesh, it would move forty times as fast.
        Near.Below(2e-3, speeds[^50..].Max());
    }

    [Theory]
    [InlineData(2, 1)]
    [InlineData(3, 2)]
    [InlineData(5, 2)]
    public void AWinchOnAFreePointClimbsItsLineOnAnySplines(int degree, int continuity)
    {
        Case model = Parts.Line(0).Change(FailuresAndWinches.Crane, line => line with { Winch = new(AtA: false, Payout: 30) })
            .With($"mesh.degree={degree}", $"mesh.continuity={continuity}", "line.BA=3e6", "coupling.usePosition=false");
        double[] heights = [.. model.Record(45, 0.1, slave => slave.Get("tip.position[3]"), "time,line.payoutRate\n0,0\n5,-1\n35,-1\n40,0\n45,0")
            .Select(row => row.Value)];
        Near.Relative(-40 * (1 + 9.80665 * 20_200 / 1e8), heights[0], 1e-5);
        Near.Relative(-5 * (1 + 9.80665 * 20_025 / 1e8), heights[^1], 1e-4);
    }

    [Fact]
    public void HaulingInMoreThanThereIsGetsAnError()
    {
        using Importer fmu = new Importer(FailuresAndWinches.Crane).Started();
        fmu["line.payout"] = -10;
        fmu.Refuses(fmu.Step(0.1), "cannot haul in more than there is");
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void ARollbackAcrossNewMeshesIsExactInAConvertedFile(bool atA) => Rollback.AssertExact(
        CaseReader.Read(CaseWriter.Write(atA ? FailuresAndWinches.ReversedChain : FailuresAndWinches.Chain), "converted"), fmu =>
        {
            for (int step = 0; step < 100; step++)
            {
                fmu["line1.payout"] = 8 * (Math.Cos(0.2 * fmu.Time) - 1);
                fmu["line1.payoutRate"] = -1.6 * Math.Sin(0.2 * fmu.Time);
                fmu.Expect(fmu.Step(0.1));
            }
        });
}
