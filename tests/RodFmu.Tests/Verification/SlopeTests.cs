namespace RodFmu.Tests;

/// <summary>A seabed that is a plane or a grid.</summary>
public class SlopeTests : Scratch
{
    private const string Slope = """
        line = { length = 414, diameter = 0.14, massPerLength = 113.35, EA = 7.5e8 }
        fairlead = { position = [0, 0, -10] }
        tip = { startPosition = [0, -390, -130] }
        [water]

        """;

    [Theory]
    [InlineData("slope.dat")]
    [InlineData("slope_openfast.dat")]
    public void AChainOnAPlaneFollowsTheCatenaryAndMoorDyn(string file)
    {
        MooringSlave rest = Slopes.Plane(file).Started();
        Near.Relative(Slopes.ExactFairlead, rest.Get("line1.tensionB"), 1e-3);
        Near.Relative(Slopes.ExactAnchor, rest.Get("line1.tensionA"), 3e-3);
        Near.Relative(109.39, rest.Get("line1.laidLength"), 0.04);
        (double fairlead, double anchor) = Slopes.Errors(Slopes.Plane(file));
        Near.Below(0.02, Math.Max(fairlead, anchor));
    }

    [Theory]
    [InlineData("depth = 91\n[seabed]\nslopeY = 0.1")]
    [InlineData("[seabed.grid]\nx = [0]\ny = [-500, -391, -390.5, 50]\ndepths = [[141], [130.1], [130.05], [86]]")]
    [InlineData("[seabed.grid]\nx = [-9, 9]\ny = [-500, 50]\ndepths = '''\n141 141\n86 86\n'''")]
    [InlineData("[seabed.grid]\nfile = 'depths.txt'")]
    public void ACaseFileGivesThatPlaneInEachForm(string bed)
    {
        Write("depths.txt", "survey\nnGridX 3\nnGridY 2\n-9 0 9\n-500 141 141 141\n50 86 86 86\n");
        Case model = CaseReader.Read(CaseWriter.Write(CaseFile.Load(Write("case.toml", Slope + bed))), "converted");
        Near.Relative(Slopes.ExactAnchor, model.Started().Get("tip.tension"), 3e-3);
    }

    [Fact]
    public void AWeightOnASmoothSlopePullsWithItsShareAlongIt()
    {
        MooringSlave rest = CaseReader.Read("""
            line = { length = 50, diameter = 0.01, massPerLength = 0.001, EA = 1e8 }
            fairlead = { position = [0, 0, -100] }
            tip = { startPosition = [0, -40, -100], condition = "free", mass = 5000 }
            water = { depth = 100, density = 0 }
            seabed = { slopeX = 0.3, slopeY = 0.4 }
            """, "weight").Started();
        Near.Relative(5000 * 9.80665 * 0.5 / Math.Sqrt(1.25), rest.Get("fairlead.tension"), 5e-3);
        Near.Place(new Vec3(0, 0, -100) - 50 * new Vec3(0.6, 0.8, 0.5).Unit, rest.Vector("tip.position"), 0.05);
    }

    [Fact]
    public void ARoughSurveyGivesNoChatter()
    {
        Case survey = CaseReader.Read(CaseWriter.Write(Slopes.Rough(1000)), "packed");
        var (plane, rough) = (Slopes.Run(Slopes.Plane()), Slopes.Run(survey));
        Near.Relative(plane.Fairlead[0], rough.Fairlead[0], 0.02);
        Near.Below(1.5 * plane.Steps, rough.Steps);
        Near.Below(2 * Slopes.Chatter(plane.Fairlead), Slopes.Chatter(rough.Fairlead));
    }

    [Fact]
    public void TheWordSeabedPutsAPointOnTheGrid() => Assert.Equal(-52.5,
        Load("2 2\n-285.5 114.5\n-1 1\n-285.5 -1 -50\n-285.5 1 -50\n114.5 -1 -60\n114.5 1 -60").System.Points[0].Position.Z, 1e-9);

    [Theory]
    [InlineData("2 1\n0 1\n0\n0 0 -50", "line 4:|the grid ends here")]
    [InlineData("2 1\n0 1\n0\n0 0 -50\n0 0 -50", "line 5:|twice")]
    [InlineData("2 1\n0 1\n0\n0 0 -50\n0.5 0 -50", "line 5:|x = 0.5")]
    [InlineData("2 1\n1 0\n0", "line 2:|must rise")]
    [InlineData("2000 2000", "line 1:|limit")]
    [InlineData("t\nnGridX 2\nnGridY 2\n0 1\n0 50 50\n1 50", "line 6:|expected 3")]
    [InlineData("t\nnGridX 2\nnGridY 2\n0 1\n0 50 NaN\n1 50 50", "line 5:|NaN")]
    [InlineData("t\nnGridX 2\nnGridY 2\n0 1\n1 50 50\n1 50 50", "line 6:|must rise in y")]
    [InlineData("t\nnGridX 2\nnGridY 1\n0 1\n0 50 50\n1 50 50", "line 6:|complete")]
    public void ABadGridIsRefusedWithItsRow(string grid, string words) => Assert.All(("grid.txt, " + words).Split('|'),
        word => Assert.Contains(word, Assert.Throws<InputException>(() => Load(grid)).Message));

    [Fact]
    public void TheReportDrawsTheBedAndItsContours()
    {
        Rodfmu("static", Repository.PathOf("verification/data/slope/slope.dat"), "--report", In("rest.html")).Succeeded();
        Assert.Contains(">seabed<", Read("rest.html"));
        Assert.Contains(">110 m<", Read("rest.html"));
    }

    private Case Load(string grid)
    {
        Write("grid.txt", grid);
        return CaseFile.Load(Write("input", Samples.MoorDyn.Replace("50 WtrDpth", "grid.txt WtrDpth").Replace("0 -50", "0 seabed")));
    }
}
