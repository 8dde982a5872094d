namespace RodFmu.Tests;

/// <summary>Quick forms of the paper's studies.</summary>
public class PaperTests
{
    [Fact]
    public void TheRollUpClosesTheCircle() => Near.Place(default, Cases.Paper("roll-up").Started().Vector("tip.position"), 40 * 1e-5);

    [Theory]
    [InlineData(2, 1, 2, 1)]
    [InlineData(3, 1, 2, 1)]
    [InlineData(3, 2, 2, 2)]
    [InlineData(4, 1, 4, 3)]
    [InlineData(4, 3, 4, 3)]
    [InlineData(5, 1, 4, 3)]
    [InlineData(5, 4, 4, 4)]
    public void TheRollUpConvergesAtLeastAsFastAsInThePaper(int degree, int continuity, double lowNorms, double highNorm) =>
        Assert.All(StaticRods.RollUpRates(degree, continuity).Zip([lowNorms, lowNorms, highNorm]),
            rate => Assert.InRange(rate.First, rate.Second - 0.15, degree + 2.2));

    [Theory]
    [InlineData(1, 0)]
    [InlineData(10, 0)]
    [InlineData(4, 0.9)]
    public void TheCantileverIsTheElastica(double load, double turn) => Near.Below(1e-5, StaticRods.CantileverError(load, turn));

    [Fact]
    public void TheBaseRunsGiveTheReferenceValues() => Assert.All(ReferenceRuns.Values, value =>
    {
        MooringSlave ours = ReferenceRuns.At(value.Example, value.Time);
        Near.Place(value.Tip, ours.Vector("tip.position"), 1e-3);
        if (value.Energy is { } energy)
        {
            Near.Relative(energy, ours.Get("energy.total"), 1e-3);
        }
    });

    [Fact]
    public void TheFreeRodKeepsItsMomentum()
    {
        MooringSlave free = ReferenceRuns.At("free-rod", 1);
        Near.Place(default, free.Vector("momentum.linear"), 1e-11);
        Near.Place(ReferenceRuns.AngularMomentum, free.Vector("momentum.angular"), 1e-3);
    }

    [Theory]
    [InlineData("paper")]
    [InlineData("damped")]
    public void BothSchemesAreOfSecondOrder(string integrator) => Assert.Equal(4, SchemeStudy.PrecisionQuotient(integrator), 0.1);

    [Fact]
    public void ThePendulumGivesThePapersTable() => Assert.All(Pendulum.Run().Zip(Pendulum.Published), row =>
    {
        Assert.Equal(row.Second, row.First.Energy, 1e-4);
        Assert.Equal(-0.605, row.First.Momentum, 1e-9);
    });

    [Theory]
    [InlineData(2, 0.0025, true)]
    [InlineData(8, 0.005, false)]
    [InlineData(32, 0.01, true)]
    public void OnlyThePapersSchemeHasADeterminantOfOne(int elements, double step, bool removal)
    {
        Assert.Equal(1, SchemeStudy.Determinant(elements, step, removal), 1e-7);
        Near.Below(1 - 1e-5, SchemeStudy.Determinant(elements, step, removal, Integrator.Damped));
    }

    [Theory]
    [InlineData("clamped", 5, 1.60, 0.98)]
    [InlineData("pinned", 3, 1.79, 0.99)]
    [InlineData("pinned", 5, 5.97, 0.97)]
    [InlineData("free", 3, 2.81, 0.99)]
    [InlineData("free", 4, 5.59, 0.97)]
    public void RemovalTakesTheOutliersAndLeavesTheLowModes(string ends, int degree, double before, double after) =>
        Assert.All(new[] { (false, before), (true, after) }, run =>
        {
            (double[] ratios, double highest) = BeamSpectrum.Of(ends, degree, degree - 1, run.Item1);
            Assert.Equal(run.Item2, highest, 0.01);
            Assert.All(ratios[..3], ratio => Assert.Equal(1, ratio, 1e-4));
        });

    [Theory]
    [InlineData("clamped-rod", "solver.fixedStep=0")]
    [InlineData("clamped-rod", "mesh.continuity=2")]
    [InlineData("free-rod", "mesh.continuity=2")]
    [InlineData("swinging-rod", "line.elements=20")]
    [InlineData("swinging-rod", "solver.fixedStep=0")]
    public void TheDefaultSchemeLastsAndGainsNoEnergy(string example, string variant)
    {
        (double lasted, double gain, double final) = Robustness.Outcome(Cases.Paper(example).With("solver.integrator=damped", variant));
        Assert.Equal(100, lasted, 1e-9);
        Near.Below(1e-3, gain);
        Near.Below(0, final);
    }

    [Fact]
    public void TheRotaryMassActsInProportionToAlpha() =>
        Near.Relative(10, RotaryMass.Change(1, 0.3)[^1].Change / RotaryMass.Change(0.1, 0.3)[^1].Change, 0.01);

    [Fact]
    public void TheRodInWindSettlesToTheStaticSolution() => Near.Place(RodsInFlow.WindEquilibrium(), RodsInFlow.Wind()[^1].Value.Tip, 1e-3);

    [Fact]
    public void ThePulsatingTipLeavesTheVerticalNear5Hz()
    {
        Near.Below(5, Math.Abs(RodsInFlow.Pulsating(0.88, 200)[0].Mean));
        Assert.InRange(Math.Abs(RodsInFlow.Pulsating(4.9, 200)[0].Mean), 50, 200);
    }
}
