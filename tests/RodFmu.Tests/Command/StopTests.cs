using System.Diagnostics;

namespace RodFmu.Tests;

/// <summary>Ctrl-C, pipes and full disks.</summary>
public class StopTests : Scratch
{
    [Theory]
    [InlineData("modes", "--output", "line.elements=400")]
    [InlineData("static", "--report", "line.elements=100000")]
    [InlineData("pack", "--output", "line.elements=100000")]
    [InlineData("simulate", "--output", "line.elements=100000")]
    public void AnInterruptionEndsALongSolveAndKeepsTheOldOutput(string verb, string option, string size)
    {
        using Process run = Launch(Built("rodfmu"), verb, DefaultCase, "--set", size, option, Write("out.txt", "old"));
        // The partial file is opened just before the solve.
        SpinWait.SpinUntil(() => File.Exists(In("out.partial.txt")) || run.HasExited);
        Interrupt(run);
        Assert.Equal((130, "old"), (run.ExitCode, Read("out.txt")));
        Assert.Equal("error: interrupted.", run.StandardError.ReadLine());
    }

    [Fact]
    public void AnInterruptionEndsTheWaitForAPipe()
    {
        Run("mkfifo", "in.toml").Succeeded();
        using Process run = Launch(Built("rodfmu"), "convert", "in.toml", "--output", Write("out.toml", "old"));
        using var silent = new FileStream(In("in.toml"), FileMode.Open, FileAccess.Write, FileShare.ReadWrite);
        Interrupt(run);
        Assert.Equal((130, "old"), (run.ExitCode, Read("out.toml")));
    }

    [Theory]
    [InlineData("static CASE > /dev/full", "The output cannot be written: No space left")]
    [InlineData("--help > /dev/full", "The output cannot be written: No space left")]
    [InlineData("simulate CASE --output /dev/full", "/dev/full cannot be written: No space left")]
    [InlineData("simulate CASE --stop-time 1e7 | head -1", "The output cannot be written")]
    public void AFullDiskOrAClosedPipeGivesOneLine(string arguments, string message)
    {
        Outcome outcome = Shell("rodfmu " + arguments);
        Assert.Equal(2, outcome.Code);
        Assert.Contains(message, Assert.Single(outcome.Messages.Split('\n'), line => line.Length > 0 && !line.Contains(" %: ")));
    }

    [Fact]
    public void ANamedPipeIsWrittenAndStaysAPipe()
    {
        Outcome outcome = Shell("mkfifo pipe; cat pipe & rodfmu simulate CASE --stop-time 1 --output pipe && wait && test -p pipe");
        Assert.Equal(11, Column(outcome.Succeeded().Output, "time").Length);
    }

    [Fact]
    public void AllRunsOfASweepShareAPipedMotion()
    {
        Write("motion.csv", "time,fairlead.position[1]\n0,-58\n1,-57.9\n");
        Outcome outcome = Shell("cat motion.csv | rodfmu sweep <(cat CASE) --vary line.Cd=1,2 --input /dev/stdin --output /dev/stdout");
        Assert.Equal(["ok", "ok"], Cells(outcome.Succeeded().Output)["status"]);
    }

    private void Interrupt(Process run)
    {
        // A shell starts background jobs with SIGINT ignored, and the command treats both signals alike.
        Run("sh", "-c", $"kill -TERM {run.Id}").Succeeded();
        run.WaitForExit();
    }

    private Outcome Shell(string line) =>
        Run("bash", "-o", "pipefail", "-c", line.Replace("rodfmu", $"'{Built("rodfmu")}'").Replace("CASE", $"'{DefaultCase}'"));
}
