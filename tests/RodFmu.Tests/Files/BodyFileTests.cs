namespace RodFmu.Tests;

/// <summary>Bodies, rods and external loads in MoorDyn files, case files and saved states.</summary>
public class BodyFileTests : Scratch
{
    private const string Buoy = """
        --- LINE TYPES ---
        chain 0.05 15 1e8 -1 0 1.2 1 0 0
        --- ROD TYPES ---
        can 1.5 100 0.8 1 0.5 0.6
        --- BODIES ---
        1 Free 0 0 -30 0 10 20 1800 0.1|0|-1 5000|4000|3000 4 1|2|3|4|5|6 0.5|0.6|0.7
        --- RODS ---
        1 can Body1 0 0 -1 0 0 1 2 -
        --- POINTS ---
        1 Coupled 20 0 -60 0 0 0 0
        2 Body1 1 0 -1 30 0 0 0
        --- LINES ---
        1 chain 1 2 50 20 -
        --- EXTERNAL LOADS ---
        1 Body1 0 10 20|30|40 L
        2 Rod1 0 5|6 7 -
        3 Point2 0|50|0 0 0 -
        --- OPTIONS ---
        200 WtrDpth
        """;

    private static readonly string WithArm = Buoy.Replace("--- POINTS", "2 can Body1Pinned 0 1 1 0 1 4 2 -\n--- POINTS");

    [Fact]
    public void AConvertedFileHasTheSameVariablesAndResults()
    {
        Case read = Load(WithArm), converted = CaseReader.Read(CaseWriter.Write(read), "converted");
        Assert.Empty(read.Warnings);
        Assert.Equal(new RodInterface(read).Table.All, new RodInterface(converted).Table.All);
        using Importer first = new Importer(read).Started(), second = new Importer(converted).Started();
        Assert.Equal(first.Outputs(), second.Outputs());
    }

    [Fact]
    public void ASmallBodyKeepsTheValueReferencesOfTheFreePointThatItWas()
    {
        string[] Names(Case model) => [.. new RodInterface(model).Table.All.Select(variable => variable.Name)
            .TakeWhile(name => name != "mesh.axialRule")];
        Case point = CaseReader.Read("""
            water = { depth = 200 }
            points.point1 = { kind = "driven", position = [20, 0, -60] }
            points.body1 = { kind = "free", position = [0, 0, -30] }
            lines.line1 = { pointA = "point1", pointB = "body1", length = 50, diameter = 0.05, massPerLength = 15, EA = 1e8 }
            """, "point");
        Assert.Equal(Names(point), Names(Load(Buoy)));
    }

    [Fact]
    public void ARestoredStateContinuesBitForBit() => Rollback.AssertExact(Load(WithArm).With("waves.jonswap.significantHeight=3"));

    [Fact]
    public void ABodyThatIsMovedTakesItsPointsAlong() => Near.Place(Load(Buoy).System.Points[1].Position + new Vec3(5, 0, 0),
        Load(Buoy).With("tip.startPosition[1]=5").System.Points[1].Position, 1e-12);

    [Theory]
    [InlineData("1|2|3|4|5|6", "1|2|3|4", "line 6:|one, two, three or six")]
    [InlineData("5000|4000|3000", "5000|-1|3000", "line 6:|inertia")]
    [InlineData("1 Body1 0 10", "1 Body7 0 10", "line 15:|no such body")]
    [InlineData("20|30|40 L", "20|30|40 X", "line 15:|G or L")]
    [InlineData("5|6 7", "-5|6 7", "line 16:|zero or more")]
    public void BadRowsAreRefusedWithTheirPlace(string good, string bad, string words) => Assert.All(words.Split('|'),
        word => Assert.Contains(word, Assert.Throws<InputException>(() => Load(Buoy.Replace(good, bad))).Message));

    private Case Load(string text) => CaseFile.Load(Write("input", text));
}
