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
        double[] heights = [.. model.Record(45, 0.1, slave => slave.Get("tip.position[3]"),
            "time,line.payoutRate\n0,0\n5,-1\n35,-1\n40,0\n45,0")
            .Select(row => row.Value)];
        Near.Relative(-40 * (1 + 9.80665 * 20_200 / 1e8), heights[0], 1e-5);
        Near.Relative(-5 * (1 + 9.80665 * 20_025 / 1e8), heights[^1], 1e-4);
    }

    [Theory]
    [InlineData("A", "hook", "load", "rope", "chain")]
    [InlineData("B", "load", "hook", "chain", "rope")]
    public void SectionsGoOntoTheDrumAndComeOffIt(string winch, string pointA, string pointB, string first, string second)
    {
        Case model = CaseReader.Read($$"""
            types.rope = { diameter = 0.05, massPerLength = 2, EA = 1e7, BA = 1e5 }
            types.chain = { diameter = 0.05, massPerLength = 40, EA = 4e8, BA = 1e6 }
            points.hook = { kind = "driven", position = [0, 0, 0] }
            points.load = { kind = "free", position = [0, 0, -60], mass = 3000 }
            motion = [{ input = "wire.payout", amplitude = -50, period = 1200, rampTime = 100 }]
            [lines.wire]
            pointA = "{{pointA}}"
            pointB = "{{pointB}}"
            winch = "{{winch}}"
            sections = [{ type = "{{first}}", length = 30 }, { type = "{{second}}", length = 30 }]
            """, "drum");
        foreach ((_, MooringSlave slave) in model.Record(600, 1, slave => slave).Where(row => row.Time > 110))
        {
            double length = 60 + slave.Get("wire.payout"), mass = 3000 + 40 * Math.Min(length, 30) + 2 * Math.Max(length - 30, 0);
            Near.Relative(9.80665 * mass, slave.Get("fairlead.tension"), 5e-3);
        }

        Rollback.AssertExact(model, fmu =>
        {
            for (int step = 0; step < 100; step++)
            {
                fmu["wire.payout"] = 20 * (Math.Cos(0.14 * fmu.Time) - 1);
                fmu["wire.payoutRate"] = -2.8 * Math.Sin(0.14 * fmu.Time);
                fmu.Expect(fmu.Step(0.2));
            }
        });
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
