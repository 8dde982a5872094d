using System.Diagnostics;
using System.Text.Json;

namespace RodFmu.Tests;

public class CommandTests : Scratch
{
    [Theory]
    [InlineData("new")]
    [InlineData("static")]
    [InlineData("simulate")]
    [InlineData("pack")]
    [InlineData("verify")]
    [InlineData("modes")]
    [InlineData("sweep")]
    [InlineData("convert")]
    [InlineData("variables")]
    public void EveryVerbHasHelp(string verb)
    {
        Assert.Contains(verb, Rodfmu("--help").Succeeded().Output);
        Assert.Contains("Usage:", Rodfmu(verb, "--help").Succeeded().Output);
    }

    [Theory]
    [InlineData("simulat CASE", "Did you mean simulate?")]
    [InlineData("simulate CASE --stoptime 3", "Did you mean --stop-time?")]
    [InlineData("simulate CASE --step NaN", "NaN")]
    [InlineData("simulate CASE --step 0", "above zero")]
    [InlineData("simulate CASE --stop-time -1", "-1")]
    [InlineData("simulate CASE --output CASE", "something else")]
    [InlineData("simulate CASE --columns fairlead.tensoin", "Did you mean fairlead.tension?")]
    [InlineData("static CASE --set line.lenght=3", "Did you mean line.length?")]
    [InlineData("static CASE --set line.length", "NAME=VALUE")]
    [InlineData("static CASE --set line.elements=2.5", "whole number")]
    [InlineData("static CASE --coupling rigid", "platform")]
    [InlineData("pack CASE", "--output")]
    [InlineData("verify CASE", "cannot be opened as an FMU")]
    [InlineData("sweep CASE", "--vary")]
    [InlineData("new CASE", "exists already")]
    public void BadArgumentsGiveExitCodeTwoAndHarmNoFile(string arguments, string message)
    {
        string path = Write("case.toml", Samples.Toml);
        Outcome outcome = Rodfmu([.. arguments.Split(' ').Select(word => word == "CASE" ? path : word)]);
        Assert.Equal((2, Samples.Toml), (outcome.Code, Read("case.toml")));
        Assert.Contains(message, outcome.Messages);
    }

    [Fact]
    public void TheStarterCaseIsTheVolturnUsChain()
    {
        Rodfmu("new", In("starter.toml")).Succeeded();
        var values = JsonSerializer.Deserialize<Dictionary<string, double>>(Rodfmu("static", In("starter.toml"), "--json")
            .Succeeded().Output);
        Near.Relative(2_435_560, values["fairlead.tension"], 1e-3);
    }

    [Fact]
    public void StepIsTheOutputIntervalAndLeavesTheResultAlone()
    {
        string fine = Rodfmu("simulate", DefaultCase, "--stop-time", "25").Succeeded().Output,
            coarse = Rodfmu("simulate", DefaultCase, "--stop-time", "25", "--step", "10").Output;
        Assert.Equal([0, 10, 20, 25], Column(coarse, "time"));
        Near.Relative(Column(fine, "fairlead.tension")[200], Column(coarse, "fairlead.tension")[2], 1e-6);
    }

    [Fact]
    public void MissingVelocitiesAreDerivedFromPositionsAndAngles()
    {
        string Table(bool rates) =>
            "time,platform.position[1],platform.angles[2]" + (rates ? ",platform.velocity[1],platform.angularVelocity[2]\n" : "\n")
            + string.Concat(Enumerable.Range(0, 301).Select(row => row * 0.1)
                .Select(time => $"{time},{1 - Math.Cos(time / 2)},{0.02 * (1 - Math.Cos(time / 2))}"
                + (rates ? $",{Math.Sin(time / 2) / 2},{0.01 * Math.Sin(time / 2)}\n" : "\n")));
        double[] Moments(bool rates) =>
            Column(Rodfmu("simulate", Example("mooring/semi-submersible.toml"), "--input", Write("in.csv", Table(rates)))
                .Succeeded().Output, "platform.moment[2]");
        Near.Below(0.01 * Statistics.Of(Moments(true)).Deviation, Moments(true).Zip(Moments(false), (given, derived) => given - derived)
            .Skip(20).Rms());
    }

    [Fact]
    public void ModesOfACantileverAreEulerBernoullis()
    {
        Rodfmu("modes", Example("paper/clamped-rod.toml"), "--count", "2", "--output", In("modes.csv")).Succeeded();
        Near.Relative(1.875104 * 1.875104 / Math.Tau * Math.Sqrt(2e11 * 1e-4 / 16 / 7900) / 100,
            Column(Read("modes.csv"), "frequency")[0], 1e-4);
    }

    [Fact]
    public void AFailedRunKeepsTheOldFileAndItsOwnRows()
    {
        Outcome outcome = Rodfmu("simulate", Example("paper/free-rod.toml"), "--set", "mesh.continuity=2", "--set",
            "solver.fixedStep=0.005", "--stop-time", "50",
            "--output", Write("out.csv", "old"), "--report", In("out.html"));
        Assert.Equal((1, "old"), (outcome.Code, Read("out.csv")));
        Assert.InRange(Column(Read("out.partial.csv"), "time")[^1], 0.2, 49);
        Assert.Contains("ended early", Read("out.partial.html"));
    }

    [Fact]
    public void AnInterruptedRunShowsProgressAndKeepsWhatItComputed()
    {
        using Process run =
            Launch(Built("rodfmu"), "simulate", DefaultCase, "--stop-time", "1e7", "--step", "10", "--output", Write("out.csv", "old"));
        Assert.Matches(@"^\d+ %: \d+ of ", run.StandardError.ReadLine());
        Run("sh", "-c", $"kill -TERM {run.Id}").Succeeded();
        Assert.Contains("out.partial.csv", run.StandardError.ReadToEnd());
        run.WaitForExit();
        Assert.Equal((130, "old"), (run.ExitCode, Read("out.csv")));
        Assert.InRange(Column(Read("out.partial.csv"), "solver.iterations")[^1], 100, 1e9);
    }
}
