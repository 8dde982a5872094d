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

    [Fact]
    public void DaskGivesTheSameRows()
    {
        NeedPython("distributed");
        Sweep(Table);
        Run(Built("rodfmu"), "sweep", DefaultCase, "--table", "cases.csv", "--stop-time", "5", "--output", "sweep.csv");
        Outcome dask = Run(Python, Example("dask/sweep.py"), DefaultCase, "--table", "cases.csv", "--stop-time", "5", "--output",
            "dask.csv", "--rodfmu", Built("rodfmu"));
        Assert.True(dask.Output.Contains("3 runs, 1 failed"), dask.Messages);
        Assert.Equal(Cells(Read("sweep.csv")).Where(column => column.Key != "message"),
            Cells(Read("dask.csv")).Where(column => column.Key != "message"));
    }

    private Outcome Sweep(string table, double reach = 57)
    {
        Write("motion.csv", $"time,fairlead.position[1]\n0,-58\n5,-{reach}\n");
        return Rodfmu("sweep", DefaultCase, "--table", Write("cases.csv", table), "--stop-time", "5", "--output", In("out.csv"));
    }
}
