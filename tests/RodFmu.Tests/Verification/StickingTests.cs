namespace RodFmu.Tests;

public class StickingTests
{
    [Fact]
    public void ACableHoldsBelowItsLimitAndSlidesAbove()
    {
        Near.Below(1e-3, Math.Abs(Sticking.Drift(0.95)));
        Assert.InRange(Sticking.Drift(1.1), 0.1, 10);
    }

    [Fact]
    public void ACurrentThatRunsFromTheStartFindsTheCableLaid()
    {
        Assert.All(Sticking.Cable(0.95).Record(3600, 600, slave => slave.Get("line.station[6].position[2]")),
            row => Near.Below(1e-3, Math.Abs(row.Value)));
        Assert.InRange(Sticking.Cable(1.1).Started().Get("line.station[6].position[2]"), 0.1, 10);
    }

    [Fact]
    public void AnAnchorFeelsOnlyWhatExceedsTheFrictionOfTheLaidChain()
    {
        (double before, double after) = Sticking.Pull();
        Near.Below(0.02, before);
        Near.Below(0.02, after);
    }

    [Fact]
    public void StickingTakesAtMostTwiceTheSubsteps() => Near.Below(2, Sticking.StepRatio());
}
