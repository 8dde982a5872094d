namespace RodFmu.Tests;

public class SweepTests : Scratch
{
    private const string Table = "Load cases\nName;line.length;input\n=long;860,5;\nbroken;-1;\nmoved;;motion.csv\n";

    [Fact]
    public void EachCombinationGetsTheStatisticsOfItsRun()
    {
        string rows = Rodfmu("sweep", DefaultCase, "--vary", "line.length=850,860", "--vary", "motion[1].amplitude=1:2:5", "--stop-time",
            "30", "--from", "10").Succeeded().Output;
        double[] alone = Column(Rodfmu("simulate", DefaultCase, "--set", "line.length=860", "--set", "motion[1].amplitude=3", "--stop-time",
            "30").Output, "fairlead.tension")[100..];
        Assert.Equal([1, 3, 5, 1, 3, 5], Column(rows, "motion[1].amplitude"));
        Assert.Equal((alone.Min(), alone.Max()), (Column(rows, "fairlead.tension.min")[4], Column(rows, "fairlead.tension.max")[4]));
        Near.Relative(alone.Average(), Column(rows, "fairlead.tension.mean")[4], 1e-12);
        Near.Relative(alone.Select(value => value - alone.Average()).Rms(), Column(rows, "fairlead.tension.std")[4], 1e-10);
    }

    [Fact]
    public void ATableSurvivesAFailureAndResumes()
    {
        Outcome first = Sweep(Table);
        Dictionary<string, string[]> cells = Cells(Read("out.csv"));
        Assert.Equal(1, first.Code);
        Assert.Equal(["ok", "failed", "ok"], cells["status"]);
        Assert.Equal("'=long", cells["name"][0]);
        Assert.Contains("line 4: line.length = -1", cells["message"][1]);

        // As after a kill: the last row is cut short.
        Write("out.partial.csv", Read("out.csv")[..^30]);
        File.Delete(In("out.csv"));
        Assert.Contains("2 done, 1 kept from before", Sweep(Table.Replace("-1", "855")).Succeeded().Messages);
        Assert.Equal(cells["fairlead.tension.max"][0], Cells(Read("out.csv"))["fairlead.tension.max"][0]);
        Assert.Contains("1 done, 2 kept from before", Sweep(Table.Replace("-1", "855"), reach: 57.5).Messages);
        Assert.False(File.Exists(In("out.partial.csv")));
    }

    [Theory]
    [InlineData("--vary line.Cd=1,2,3 --row 2", "1|2|3")]
    [InlineData("--vary line.Cd=1,2,3 --row 3 --fresh", "1|2|3")]
    [InlineData("--vary line.Cd=3,4", "3|4|1|2")]
    [InlineData("--vary line.Cd=1,2,3 --columns tip.tension", "1|2|3")]
    [InlineData("--vary line.Ca=0.5 --columns tip.tension", "|1|2|3")]
    [InlineData("--vary line.Cd=2 --from 9", "2|1|2|3")]
    public void FinishedRowsAreNeverErased(string second, string drags)
    {
        Dictionary<string, string[]> After(string options)
        {
            Rodfmu(["sweep", DefaultCase, "--stop-time", "2", "--output", In("out.csv"), .. options.Split(' ')]);
            return Cells(Read("out.csv"));
        }

        Dictionary<string, string[]> before = After("--vary line.Cd=1,2,3"), after = After(second);
        Assert.Equal(drags.Split('|'), after["line.Cd"]);
        Assert.Subset(after["line.Cd"].Zip(after["fairlead.tension.max"], after["key"]).ToHashSet(),
            before["line.Cd"].Zip(before["fairlead.tension.max"], before["key"]).ToHashSet());
    }

    [Fact]
    public void RowsThatAreDoneOneByOneMakeTheWholeTable()
    {
        string[] sweep = ["sweep", DefaultCase, "--stop-time", "2", "--vary", "line.Cd=1,2,3"];
        Array.ForEach(["3", "1", "2"], row => Rodfmu([.. sweep, "--row", row, "--output", In("out.csv")]).Succeeded());
        Assert.Equal(Rodfmu(sweep).Output, Read("out.csv"));
    }

    [Fact]
    public void DaskGivesTheSameRowsAndResumes()
    {
        NeedPython("distributed");
        Sweep(Table);
        string[] options = [DefaultCase, "--table", "cases.csv", "--vary", "line.Cd=1,2", "--stop-time", "5", "--output"];
        Run(Built("rodfmu"), ["sweep", .. options, "sweep.csv"]);
        Run(Built("rodfmu"), ["sweep", .. options, "new/dask.csv", "--row", "1"]).Succeeded();
        Outcome dask = Run(Python, [Example("dask/sweep.py"), .. options, "new/dask.csv", "--rodfmu", Built("rodfmu")]);
        Assert.True(dask.Output.Contains("6 runs, 2 failed"), dask.Messages);
        Assert.Contains("3 done, 1 kept from before", dask.Messages);
        Assert.Equal(Read("sweep.csv"), Read("new/dask.csv"));
    }

    private Outcome Sweep(string table, double reach = 57)
    {
        Write("motion.csv", $"time,fairlead.position[1]\n0,-58\n5,-{reach}\n");
        return Rodfmu("sweep", DefaultCase, "--table", Write("cases.csv", table), "--stop-time", "5", "--output", In("out.csv"));
    }
}
