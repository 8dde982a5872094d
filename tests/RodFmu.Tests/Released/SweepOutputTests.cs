using RodCli.Sweep;

namespace RodFmu.Tests;

/// <summary>What a release wrote with sweep --output and check --output, in format 1. These files are never made anew.</summary>
public class SweepOutputTests : Scratch
{
    private static readonly string[] Runs = [PathOf("runs-2.toml"), "--table", PathOf("runs-table-2.csv")];

    [Theory]
    [InlineData("sweep-2.csv")]
    [InlineData("check-2.csv")]
    public void EveryCellOfAFinishedRunOutlivesAnotherSweep(string released)
    {
        File.Copy(PathOf(released), In("out.csv"));
        Outcome outcome = Rodfmu("sweep", PathOf("runs-2.toml"), "--vary", "leg.Cd=1", "--stop-time", "0", "-o", In("out.csv")).Succeeded();
        Assert.Contains("2 rows of another solver (rodfmu 0.1.0)", outcome.Messages);

        Dictionary<string, string[]> before = Cells(File.ReadAllText(PathOf(released))), after = Cells(Read("out.csv"));
        foreach (string column in before.Keys.Where(column => column != "run"))
        {
            Assert.Equal(before[column].Where((_, row) => before["status"][row] == "ok"), after[column].Skip(1));
        }
    }

    [Theory]
    [InlineData("sweep", "sweep-2.csv", "leg.tensionB.max", "--vary leg.length=850,-1")]
    [InlineData("check", "check-2.csv", "leg.peakTension", "--jobs 1")]
    public void TheSameCommandRepeatsItsRunsAndFindsTheSame(string verb, string released, string peak, string options)
    {
        File.Copy(PathOf(released), In("out.csv"));
        Outcome outcome = Rodfmu([verb, .. Runs, .. options.Split(' '), "--stop-time", "16", "--from", "8", "-o", In("out.csv")]);
        Assert.Contains("2 done, 0 kept from before", outcome.Messages);

        Dictionary<string, string[]> before = Cells(File.ReadAllText(PathOf(released))), after = Cells(Read("out.csv"));
        Assert.Subset(after.Keys.ToHashSet(), before.Keys.ToHashSet());
        Assert.Equal(before["status"], after["status"]);
        foreach (int row in Enumerable.Range(0, before["run"].Length).Where(row => before["status"][row] == "ok"))
        {
            Assert.Equal(SolverVersion.Current, after["solver"][row]);
            Near.Relative(double.Parse(before[peak][row]), double.Parse(after[peak][row]), 0.01);
        }
    }

    [Fact]
    public void ARowStaysWhileItsNewRunFails()
    {
        File.Copy(PathOf("sweep-2.csv"), In("out.csv"));
        Outcome outcome = Rodfmu(["sweep", .. Runs, "--vary", "leg.length=850,-1", "--stop-time", "1", "--from", "8", "-o", In("out.csv")]);
        Assert.Contains("0 done, 0 kept from before, 4 failed", outcome.Messages);
        Assert.Subset(Cells(Read("out.csv"))["key"].ToHashSet(), Cells(File.ReadAllText(PathOf("sweep-2.csv")))["key"].ToHashSet());
    }

    private static string PathOf(string file) => Repository.PathOf("tests/RodFmu.Tests/Released/" + file);
}
