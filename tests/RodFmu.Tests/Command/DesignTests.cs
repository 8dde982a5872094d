namespace RodFmu.Tests;

/// <summary>Different designs never share a year or a verdict.</summary>
public class DesignTests : CheckScratch
{
    private static readonly string Model =
        Tether + "tnCurve = { K = 316, m = 3 }\n" + Sine("fairlead.position[1]", 0.25)
            + "[check]\ndesignLife = 0.15\n[run]\nstopTime = 520\n";

    [Fact]
    public void EachLengthOfChainHasItsOwnVerdict()
    {
        Dictionary<string, double> found = ResultsOfFile(Fault("chains.toml"), "--table", Fault("moderate.csv"),
            "--vary", "line1.section[3].length=107.5,114", "--stop-time", "240", "--from", "40", "--output", In("runs.csv"));
        Near.Relative(87, found["design[1].line1.life"], 0.03);
        Near.Relative(1757, found["design[2].line1.life"], 0.03);
        Assert.Equal((0, 1, 0), (found["design[1].passed"], found["design[2].passed"], found["passed"]));
        Assert.Equal((found["design[1].line1.life"], 114), (found["line1.life"], found["design[2].line1.section[3].length"]));
        Assert.Equal([8766, 8766], Column(Read("runs.csv"), "hours"));
    }

    [Theory]
    [InlineData("name\nyear", "--vary line.EA=1e8,5e7")]
    [InlineData("name\nyear", "--vary line.EA=1e8,5e7 --vary motion[1].phase=0,1")]
    [InlineData("line.EA\n1e8\n5e7", "")]
    [InlineData("hours,line.EA\n8766,\n8766,5e7", "")]
    [InlineData("hours,line.EA,motion[1].phase\n4383,1e8,0\n4383,5e7,0\n4383,100000000,1\n4383,5e7,1", "")]
    [InlineData("hours,line.MBL\n8766,5e6\n8766,1e7", "")]
    public void DesignsAreToldApartInATableAndInAVariation(string table, string variations)
    {
        Dictionary<string, double> found =
            Results(Model, ["--table", Write("cases.csv", table), .. variations.Split(' ', StringSplitOptions.RemoveEmptyEntries)]);
        Near.Relative(LifeAt(0.1), found["design[1].line.life"], 0.01);
        Near.Relative(LifeAt(0.05), found["design[2].line.life"], 0.01);
        Assert.Equal((2, 0, 1, 0), (found["designs"], found["design[1].passed"], found["design[2].passed"], found["passed"]));
    }

    [Fact]
    public void AStiffnessMayFollowTheSeaStatesOfOneYearButALengthMayNot()
    {
        static string Table(string column, double first, double second) =>
            $"hours,motion[1].amplitude,{column}\n4383,0.25,{first}\n4383,0.2,{second}\n";
        Dictionary<string, double> found = Results(Model, "--table", Write("cases.csv", Table("line.EA", 1e8, 5e7)));
        Near.Relative(2 / (1 / LifeAt(0.1) + 1 / LifeAt(0.04)), found["line.life"], 0.01);
        Assert.Equal((1, 1), (found["designs"], found["caveat.designChangesWithSea"]));
        Assert.Equal(2, Results(Model, "--table", Write("cases.csv", Table("line.length", 100, 100.1)))["designs"]);
    }

    [Fact]
    public void TheTextAndTheReportGiveEachVerdict()
    {
        const string Verdicts = "(?s)Design 1: line.MBL = 1000000.*FAIL: 1 of 1.*Design 2: line.MBL = 3000000.*PASS: 1 of 1";
        Outcome outcome = Check(Tether + "[check]\nsafetyFactor = 2", "--vary", "line.MBL=1e6,3e6",
            "--stop-time", "0", "--report", In("page.html"));
        Assert.Matches(Verdicts + ".*FAIL: 1 of 2 designs", outcome.Output);
        Assert.Matches(Verdicts, Read("page.html"));
    }

    /// <param name="range">As a share of the strength.</param>
    private static double LifeAt(double range) => 316 / Math.Pow(range, 3) / (SecondsInYear / 10);
}
