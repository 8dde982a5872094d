using static RodFmu.Tests.Starts;

namespace RodFmu.Tests;

/// <summary>Where slack line leaves a place open, a start takes the one that is nearest to the case's.</summary>
public class OpenPlaceTests
{
    [Fact]
    public void AChainLiesWhereTheFileLaysItAndIsDraggedStraight()
    {
        Case model = Open("dragged-chain.dat");
        Near.Place(new(-100, 0, -50), model.Started().Vector("point1.position"), 0.1);
        double pull = model.Record(20, 10, slave => slave.Get("fairlead.tension"), Input("drag.csv")).Last().Value;
        Near.Relative(0.7 * 100 * WeightOf(model), pull, 0.015);
    }

    [Fact]
    public void TheLooseEndOfAStiffCableDoesNotFoldBack() =>
        Near.Place(new(-140, 0, -30), Quietly(Open("laid-cable.dat")).Vector("point1.position"), 1.5);

    /// <summary>With no level pull, 20 of the 45 m hang straight down, and the rest reaches from the anchor to x = -5 m.</summary>
    [Theory]
    [InlineData(1)]
    [InlineData(3)]
    public void AFloaterIsDrawnInOnlyAsFarAsItsLineIsShort(int refinement)
    {
        MooringSlave slave = Quietly(Open("floating-log.dat").With($"mesh.refinement={refinement}"));
        Near.Place(new(-5, 0, 0), InPlan(slave.Vector("rod1A.position")), 0.6);
        Near.Place(new(8, 0, 0), slave.Vector("rod1B.position") - slave.Vector("rod1A.position"), 0.01);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2.5)]
    public void AFloaterWithLineToSpareKeepsItsPlaceAndItsHeading(double refinement)
    {
        MooringSlave slave = Quietly(CaseReader.Read($$"""
            water = { depth = 40 }
            mesh = { refinement = {{refinement}} }
            types.chain = { diameter = 0.04, massPerLength = 10, EA = 4e7 }
            bodies.buoy = { kind = "free", position = [12, -7, 0], angles = [0, 0, 2], mass = 500, volume = 3, centreOfMass = [0, 0, -0.4] }
            points.eye = { body = "buoy", position = [12.1, -7, -0.9] }
            points.anchor = { kind = "fixed", position = [-20, 30, -40] }
            lines.chain = { pointA = "anchor", pointB = "eye", type = "chain", length = 130 }
            """, "buoy"));
        Near.Place(new(12, -7, 0), InPlan(slave.Vector("buoy.position")), 0.05);
        Near.Below(0.02, Math.Abs(slave.Get("buoy.angles[3]") - 2));
    }

    [Fact]
    public void AGuessDoesNotMoveAnEquilibriumThatIsUnique()
    {
        static Vec3 Clump(string guess) => CaseReader.Read($$"""
            water = { depth = 200 }
            types.wire = { diameter = 0.05, massPerLength = 12, EA = 2e8 }
            points.west = { kind = "fixed", position = [-60, 0, -10] }
            points.east = { kind = "fixed", position = [60, 0, -10] }
            points.clump = { kind = "free", position = [{{guess}}], mass = 900 }
            lines.left = { pointA = "west", pointB = "clump", type = "wire", length = 80 }
            lines.right = { pointA = "east", pointB = "clump", type = "wire", length = 80 }
            """, "clump").Started().Vector("clump.position");
        Near.Below(1e-4, InPlan(Clump("45, 70, -20")).Length);
    }
}
