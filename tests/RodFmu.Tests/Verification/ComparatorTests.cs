namespace RodFmu.Tests;

/// <summary>The paper's two comparators: each against a closed form or an outside result, and then our rod against it.</summary>
public class ComparatorTests
{
    private const int BeamElements = 400;

    [Fact]
    public void TheBeamBendsAndShearsAsTimoshenkosUnderASmallLoad()
    {
        var beam = new ExactBeam(Length: 2, EA: 1e3, EI: 5, GA: 10, GJ: 3) { Forces = [(1, new(0, 0, 1e-3))] };
        Near.Relative(1e-3 * (8 / 15.0 + 2 / 10.0), beam.Solve(BeamElements)[^1].Position.Z, 1e-5);
    }

    /// <summary>Under a moment alone the tangent turns about the moment's axis at the rate M / EI, whatever GJ is.</summary>
    [Fact]
    public void AMomentWindsTheBeamIntoAHelix()
    {
        Vec3 moment = new(3, 0, 4), axis = moment / 5, start = new(1, 0, 0);
        BeamSection tip = new ExactBeam(Length: 2, EA: 1e3, EI: 5, GA: 10, GJ: 3) { TipMoment = moment }.Solve(BeamElements)[^1];
        Vec3 along = start.Dot(axis) * axis;
        Near.Place(2 * along + Math.Sin(2) * (start - along) + (1 - Math.Cos(2)) * axis.Cross(start), tip.Position, 1e-5);
        Near.Relative(3, tip.Torque, 1e-5);
    }

    [Theory]
    [InlineData("in plane")]
    [InlineData("out of plane")]
    public void TheBeamConvergesToOurRodAsItsShearStiffnessGrows(string loading)
    {
        double[] distances =
            [.. new[] { 1e1, 1e2, 1e8 }.Select(stiffness => BeamComparison.Distance(loading, stiffness, BeamElements, rodElements: 160))];
        Near.Relative(10, distances[0] / distances[1], 0.05);
        Near.Below(1e-5, distances[2]);
        Near.Below(1e-5, BeamComparison.TorqueShare(loading, 1e2, BeamElements));
    }

    [Fact]
    public void ATorqueKeepsTheBeamFromOurRod() => Assert.InRange(BeamComparison.Distance("with a moment", 1e8, BeamElements), 1e-3, 1);

    [Theory]
    [InlineData("clamped-rod", 1)]
    [InlineData("free-rod", 0.5)]
    public void TheHermiteRodFollowsTheReferenceRuns(string example, double time)
    {
        (_, _, Vec3 tip, double? energy) = ReferenceRuns.Values.Single(value => value.Example == example && value.Time == time);
        Near.Place(tip, HermiteComparison.At(example, time, unitDirectors: false).Tip, 1e-4);

        HermiteRod unit = HermiteComparison.At(example, time, unitDirectors: true);
        Assert.All(unit.Directors, director => Assert.Equal(1, director.Length, 1e-12));
        Near.Place(tip, unit.Tip, 1e-2);
        Near.Relative(energy.Value, unit.Energy, 2e-3);
    }
}
