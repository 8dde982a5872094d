namespace RodFmu.Tests;

/// <summary>Each controller of a run by itself, against the rule that it states.</summary>
public class ControllerTests
{
    private const double TimeScale = 10;
    private static readonly TensionStatistics HeavySea = new(TimeScale) { Peak = 1, Variance = 0.04, MeanDragRate = 1 };

    [Theory]
    [InlineData(4, 0.05)]
    [InlineData(1, 0.1)]
    [InlineData(0.5, 0.1414213562)]
    [InlineData(1e-6, 0.205)]
    [InlineData(1e6, 0.02)]
    public void TheStepGoesWithTheRootOfTheErrorWithinItsLimits(double excess, double expected) =>
        Assert.Equal(expected, new StepSizeControl(TimeScale, isMeshGiven: false).Next(0.1, excess, 1e-4, HeavySea), 1e-9);

    [Fact]
    public void WeakDragShortensTheStepByItsRootButNotBelowTheCalmStep()
    {
        var control = new StepSizeControl(TimeScale, isMeshGiven: false);
        TensionStatistics calm = HeavySea with { Variance = 0.14 * 0.14, MeanDragRate = 0.25 * 0.8 };
        Assert.Equal(0.1, control.Next(0.2, 1, 1e-4, calm), 1e-12);
        Assert.Equal(0.055, control.Next(0.1, 1, 1e-4, calm), 1e-12);
        Assert.Equal(0.04, control.Next(0.04, 1, 1e-4, calm), 1e-12);
    }

    [Theory]
    [InlineData(0.1, 9, false)]
    [InlineData(0.1, 11, true)]
    [InlineData(1e-4, 1e9, false)]
    public void OnlyALargeErrorRejectsAStepAndNeverTheShortest(double step, double excess, bool rejected) =>
        Assert.Equal(rejected, StepSizeControl.Rejects(step, excess, shortest: 1e-4));

    [Theory]
    [InlineData(0.3, 4)]
    [InlineData(0.249, 4)]
    [InlineData(0.24, 5)]
    [InlineData(5, 1)]
    public void EqualStepsReachTheTargetExactly(double longest, int expected)
    {
        var target = new StepTarget(8.3, 7.3, lastStep: 0.1);
        Assert.True(target.TryNextStep(7.3, longest, StepSizeControl.Overreach, out double step, out _));
        Assert.Equal(1.0 / expected, step, 1e-12);
        Assert.True(target.TryNextStep(8.3 - step, longest, StepSizeControl.Overreach, out _, out double end));
        Assert.Equal(8.3, end);
    }

    [Fact]
    public void ATargetWithinRoundOffIsLeftForLaterAndEndlessStepsAreRefused()
    {
        Assert.Equal(7.3, new StepTarget(7.3 + 1e-5, 7.3, lastStep: 0.1).Time);
        Assert.False(new StepTarget(1e3, 0, 0).TryNextStep(0, 1e-6, 0, out _, out _));
    }

    [Fact]
    public void AFactorisationIsReusedOnlyAtItsOwnRateAndWhileItContractsWell()
    {
        JacobianReuse reuse = default;
        Assert.False(reuse.MayReuse(18));
        reuse.NoteConfirmed(rate: 18, first: 10, left: 0.1, factorised: true);
        Assert.Equal((true, false), (reuse.MayReuse(18.5), reuse.MayReuse(20)));
        reuse.NoteConfirmed(rate: 18, first: 10, left: 5, factorised: false);
        Assert.False(reuse.HasFactorisation);
    }

    [Fact]
    public void AtMostThreeStepsInARowGoUnconfirmedAndNoneAfterAFailure()
    {
        JacobianReuse reuse = default;
        reuse.NoteConfirmed(rate: 18, first: 10, left: 0.1, factorised: true);
        JacobianReuse failed = reuse;
        failed.NoteFailure();
        Assert.Equal(0, failed.UnconfirmedLimit(reuses: false));
        for (int step = 0; step < 3; step++)
        {
            Assert.Equal(20, reuse.UnconfirmedLimit(reuses: true));
            reuse.NoteUnconfirmed(rate: 18, first: 10, factorised: false);
        }

        Assert.Equal(0, reuse.UnconfirmedLimit(reuses: true));
    }

    [Theory]
    [InlineData(2)]
    [InlineData(3)]
    [InlineData(4)]
    public void DenseOutputIsExactForAPolynomialOfItsDegree(int count)
    {
        double[] times = new[] { 3.4, 3.1, 3.0, 2.55 }[..count];
        var weights = new LagrangeWeights();
        weights.SetNodes(times);
        weights.MoveTo(3.25);
        Assert.Equal(Math.Pow(3.25, count - 1),
            times.Select((time, node) => weights.Weight(node) * Math.Pow(time, count - 1)).Sum(), 1e-11);
        Assert.Equal((count - 1) * Math.Pow(3.25, count - 2),
            times.Select((time, node) => weights.RateWeight(node) * Math.Pow(time, count - 1)).Sum(), 1e-10);
    }

    [Fact]
    public void ExtrapolationContinuesAQuarticAndSeesAJerk()
    {
        const double Step = 0.1;
        static double Path(double time) => time * time * (1 + time * (0.5 - 0.1 * time));
        Group group = Group.Of(Cases.Default().System)[0];
        Boundary boundary = group.Extract(new Boundary(Cases.Default().System));
        Vec3 rest = boundary.Positions[0];
        var extrapolation = new InputExtrapolation(group.Network, boundary);
        extrapolation.Restart(boundary, 0);
        double DepartureAt(double time, double extra)
        {
            boundary.Positions[0] = rest + new Vec3(Path(time) + extra, 0, 0);
            return extrapolation.Compare(boundary, time, Step, Step);
        }

        for (int sample = 1; sample <= 120; sample++)
        {
            DepartureAt(sample * Step, 0);
            extrapolation.Renew(sample * Step);
        }

        extrapolation.Predict(12.1, boundary);
        Near.Relative(Path(12.1), boundary.Positions[0].X - rest.X, 1e-9);
        Near.Below(1e-3, DepartureAt(12.1, 0));
        Assert.True(DepartureAt(12.1, 0.05) > 8);
    }

    [Theory]
    [InlineData(8, true)]
    [InlineData(400, false)]
    public void TheMeshControlRefinesACoarseMeshAndCoarsensAFineOne(int elements, bool refines)
    {
        GroupSolver given = Cases.Default().With($"line.elements={elements}").Started().Run.Simulation.Groups[0].Solver;
        var structure = new Structure(Group.Of(Cases.Default().System)[0].Network, given.Structure.Mesh, given.State.Boundary);
        structure.Add(new(given.State.History.Now, Terms.Static, Tangent.None, default));
        var errors = new MeshErrors(structure.Discretisation);
        var control = new MeshControl(structure, errors);
        TensionStatistics tension = HeavySea with { Peak = 2.4e6, Variance = 1e11, QuickVariance = 1e11 };
        for (int estimate = 1; estimate <= 8 && errors.Need == RemeshNeed.None; estimate++)
        {
            control.Estimate(given.State.History.Now.Position, estimate, tension);
        }

        Assert.NotEqual(RemeshNeed.None, errors.Need);
        Assert.Equal(refines, control.Plan(tension).Breaks[0].Length - 1 > elements);
        control.Postpone();
        Assert.Equal(RemeshNeed.None, errors.Need);
    }
}
