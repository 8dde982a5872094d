using System.Text.RegularExpressions;
using RodCli.Sweep;

namespace RodFmu.Tests;

/// <summary>A sweep's output loses nothing after a tool or a user has changed it, or when another verb or solver writes to it.</summary>
public class SavedSweepTests : Scratch
{
    private static readonly Dictionary<string, Func<string[][], IEnumerable<string>>> Resavers = new()
    {
        ["pandas"] = rows => rows.Select((row, index) => $"{(index == 0 ? "" : index - 1)},{string.Join(',', row)}"),
        ["pandas twice"] = rows => rows.Select((row, index) => (index == 0 ? ",Unnamed: 0," : $"{index},{index},") + string.Join(',', row)),
        ["R"] = rows => rows.Select((row, index) =>
            string.Join(',', row.Prepend(index == 0 ? "" : $"{index}").Select(cell => $"\"{cell}\""))),
        ["columns reversed"] = rows => rows.Select(row => string.Join(',', Enumerable.Reverse(row))),
        ["rows reversed"] = rows => rows.Take(1).Concat(rows.Skip(1).Reverse()).Select(row => string.Join(',', row)),
        ["no run number"] = rows => rows.Select(row => string.Join(',', row.Skip(1))),
        ["tabs"] = rows => rows.Select(row => string.Join('\t', row)),
        ["decimal commas"] = rows => rows.Select(row => string.Join(';', row.Select(WithDecimalComma))).Prepend("sep=;"),
    };

    public static TheoryData<string> Tools => [.. Resavers.Keys];

    [Theory]
    [MemberData(nameof(Tools))]
    public void AnOutputThatWasSavedAgainIsResumed(string tool)
    {
        Sweep("1,2.5,3");
        string first = Read("out.csv");
        File.WriteAllLines(In("out.csv"), Resavers[tool]([.. File.ReadLines(In("out.csv")).Select(line => line.Split(','))]));
        Assert.Contains("0 done, 1 kept from before", Sweep("1,2.5,3", "--row", "2").Messages);
        Assert.Equal(first, Read("out.csv"));
    }

    [Fact]
    public void WhatAUserAddedStays()
    {
        Sweep("1,2");
        Append("remarks,share (%)", "doubtful,12", ",");
        Write("out.csv", "Drag study\n" + Read("out.csv") + "Total,of two\n");
        Sweep("1,2");
        Assert.StartsWith("Drag study\nrun,name", Read("out.csv"));
        Assert.Equal(["1,,doubtful,12", "2,,,", "Total,of two,,"], Columns("run", "name", "remarks", "share (%)"));

        // The remark is about the run, but the share may follow from its old results.
        Sweep("1,2", "--set", "line.length=860");
        Assert.Equal(["1,1,,", "2,2,,", ",1,doubtful,12", "Total,,,"], Columns("run", "line.Cd", "remarks", "share (%)"));
    }

    [Fact]
    public void ARemarkPassesToTheRowThatReplacesItsOwn()
    {
        Sweep("1,2");
        Append("notes", "", "ask the yard");
        File.WriteAllLines(In("out.csv"), File.ReadAllLines(In("out.csv")).Select(line => line.Replace("2,,,2,", "2.0,,,2.0,")));
        Assert.Contains("2 done", Sweep("1,2", "--set", "line.length=860").Messages);
        Assert.Equal(["1,", "2,ask the yard"], Columns("run", "notes"));
    }

    [Fact]
    public void ACheckAndASweepShareAFile()
    {
        Sweep("1,2");
        string[] swept = Columns("line.Cd", "tip.tension.max", "key");
        Check();
        string[] checks = Columns("line.Cd", "line.peakTension", "key")[..2];
        Assert.Equal(swept, Columns("line.Cd", "tip.tension.max", "key")[2..]);
        Assert.Contains("2 kept from before", Sweep("1,2").Messages);
        Assert.Equal(checks, Columns("line.Cd", "line.peakTension", "key")[2..]);
        Assert.Contains("2 kept from before", Check().Messages);
    }

    [Fact]
    public void FewerColumnsOfAChangedCaseReplaceNothing()
    {
        Sweep("1", "--columns", "fairlead.tension");
        string wide = Columns("fairlead.tension.max", "tip.tension.max")[0];
        Sweep("1", "--set", "line.length=860");
        Assert.Equal(wide, Columns("fairlead.tension.max", "tip.tension.max")[1]);
        Sweep("1", "--set", "line.length=870", "--columns", "fairlead.tension");
        Assert.Equal(["1"], Columns("run"));
    }

    [Fact]
    public void AVerdictIsNotDrawnFromRoundedCells()
    {
        Outcome first = Check();
        string peak = Columns("line.peakTension")[0];
        Write("out.csv", Read("out.csv").Replace(peak, $"{double.Parse(peak):G12}"));
        Assert.Contains("0 done, 2 kept", Check().Messages);
        Write("out.csv", Read("out.csv").Replace($"{double.Parse(peak):G12}", $"{double.Parse(peak):0.00E+00}"));
        Outcome again = Check();
        Assert.Contains("were rounded or changed", again.Messages);
        Assert.Equal(first.Output, again.Output);
    }

    [Fact]
    public void ARowOfAnotherBuildOfThisVersionIsNamedAndRepeated()
    {
        Assert.Matches($@"^rodfmu {Slave.Release}\+[0-9a-f]{{12}}$", SolverVersion.Current);
        Sweep("1,2");
        string other = $"rodfmu {Slave.Release}+000000000000";
        Write("out.csv", Regex.Replace(Read("out.csv").Replace(SolverVersion.Current, other), "k[0-9a-f]{4}(?=[0-9a-f]{12})", "k0000"));
        Outcome outcome = Sweep("1,2", "--row", "2");
        Assert.Contains($"2 rows of another solver ({other})", outcome.Messages);
        Assert.Equal([other, SolverVersion.Current], Columns("solver"));
    }

    [Theory]
    [InlineData(",key\n", ",hash\n", "would be lost")]
    [InlineData(",", " ", "would be lost")]
    [InlineData(",ok,", ",ok,too,many,", "would be lost")]
    [InlineData(",2,rodfmu", ",3,rodfmu", "has format 3")]
    public void WhatCannotBeKeptIsNotWrittenOver(string before, string after, string message)
    {
        Sweep("1");
        string changed = File.ReadAllText(Write("out.csv", Read("out.csv").Replace(before, after)));
        Outcome outcome = Rodfmu("sweep", DefaultCase, "--vary", "line.Cd=2", "--stop-time", "0", "-o", In("out.csv"));
        Assert.Equal((2, changed), (outcome.Code, Read("out.csv")));
        Assert.Contains(message, outcome.Messages);
    }

    [Fact]
    public void AWholeLastRowOfAPartialFileNeedsNoLineFeed()
    {
        Sweep("1,2");
        Write("out.partial.csv", Read("out.csv").TrimEnd());
        File.Delete(In("out.csv"));
        Assert.Contains("1 done, 2 kept from before", Sweep("1,2,3").Messages);
    }

    private static string WithDecimalComma(string cell) => Numbers.IsNumber(cell) ? cell.Replace('.', ',') : cell;

    private Outcome Sweep(string drags, params string[] options) => Rodfmu(["sweep", DefaultCase, "--vary", "line.Cd=" + drags,
        "--stop-time", "0.3", "--columns", "tip.tension", "-o", In("out.csv"), .. options]).Succeeded();

    private Outcome Check() =>
        Rodfmu("check", DefaultCase, "--vary", "line.Cd=1,2", "--set", "line.MBL=2e7", "--stop-time", "0", "-o", In("out.csv")).Succeeded();

    private void Append(params string[] ends) =>
        File.WriteAllLines(In("out.csv"), File.ReadAllLines(In("out.csv")).Zip(ends, (line, end) => $"{line},{end}"));

    /// <summary>Of each row, joined by commas.</summary>
    private string[] Columns(params string[] names)
    {
        string[][] lines = [.. File.ReadLines(In("out.csv")).Select(line => CsvScanner.Split(line, ','))
            .SkipWhile(cells => cells[0] != "run")];
        int[] places = Array.ConvertAll(names, name => Array.IndexOf(lines[0], name));
        Assert.DoesNotContain(-1, places);
        return [.. lines.Skip(1).Select(cells => string.Join(',', places.Select(cells.ElementAtOrDefault)))];
    }
}
