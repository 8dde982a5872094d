using System.Text.RegularExpressions;

namespace RodFmu.Tests;

/// <summary>Real importers, where they are installed.</summary>
public class ImporterTests(ITestOutputHelper log) : Scratch
{
    private string Platform => field ??= Pack(Example("mooring/oc3-hywind.toml"), "mooring.fmu");

    [Fact]
    public void FmpyValidatesAndGivesTheStandaloneResults()
    {
        NeedFmpy();
        foreach ((string fmu, string source, string carrier, double rest) in new[]
            { (Built("RodFmu.fmu"), DefaultCase, "fairlead", -58.0), (Platform, Example("mooring/oc3-hywind.toml"), "platform", 0) })
        {
            Write("in.csv", $"time,{carrier}.position[1],{carrier}.velocity[1]\n"
                + string.Concat(Enumerable.Range(0, 301)
                    .Select(row => $"{row * 0.1},{rest + 2 - 2 * Math.Cos(row * 0.05)},{Math.Sin(row * 0.05)}\n")));
            Assert.Contains("No problems found", Run(Python, "-m", "fmpy", "validate", fmu).Succeeded().Output);
            Outcome run = Run(Python, "-m", "fmpy", "simulate", fmu, "--input-file", "in.csv", "--stop-time", "30", "--output-interval",
                "0.1", "--output-file", "out.csv");
            Assert.Equal("", Findings(run));
            double[] standalone =
                Column(Run(Built("rodfmu"), "simulate", source, "--input", "in.csv").Succeeded().Output, carrier + ".force[3]");
            Assert.Equal(standalone, Column(Read("out.csv"), carrier + ".force[3]"), (ours, theirs) => Math.Abs(theirs / ours - 1) < 1e-9);
        }

        Assert.Contains("No problems found", Run(Python, "-m", "fmpy", "validate", Built("Floater.fmu")).Succeeded().Output);
    }

    [Fact]
    public void ThePrescribedMotionExamplePlotsTheStandaloneTension()
    {
        NeedFmpy();
        NeedPython("matplotlib");
        string printed = Run(Python, Example("fmpy/prescribed_motion.py"), Built("RodFmu.fmu")).Succeeded().Output;
        Near.Relative(Column(Rodfmu("simulate", DefaultCase).Output, "fairlead.tension").Max(),
            double.Parse(Regex.Match(printed, @"tension: ([\d.]+)").Groups[1].Value), 1e-6);
        Assert.True(File.Exists(In("tension.png")));
    }

    [Fact]
    public void TheComplianceCheckerFindsNothing()
    {
        string checker = Repository.Peer("RODFMU_FMUCHECK", "fmuCheck.linux64");
        Assert.All(new[] { Built("RodFmu.fmu"), Platform, Built("Floater.fmu") }, fmu =>
            Assert.Matches(@"0 warning\(s\) and error\(s\)\s+Checker reported:\s+0 Warning\(s\)\s+0 Error\(s\)",
                Run(checker, "-o", "out.csv", "-s", "10", fmu).Succeeded().Messages));
    }

    [Fact]
    public void OMSimulatorRunsEachFmuWithNoFinding()
    {
        string simulator = Repository.Peer("RODFMU_OMSIMULATOR", "OMSimulator");
        foreach ((string fmu, string output,
            double exact) in new[] { (Built("RodFmu.fmu"), "fairlead.tension", 2_435_560.0), (Platform, "line1.tensionB", 911_089) })
        {
            Outcome run = Run(simulator, "--stopTime=1", "--stepSize=0.1", "--resultFile=out.csv", fmu).Succeeded();
            Assert.DoesNotMatch("(?i)warning|error", run.Output + run.Messages);
            Near.Relative(exact, Column(Read("out.csv"),
                Cells(Read("out.csv")).Keys.First(name => name.EndsWith(output, StringComparison.Ordinal)))[^1], 1e-3);
        }
    }

    [Fact]
    public void TheFloaterDecaysAtItsNaturalPeriod()
    {
        string decay = Coupled();
        double period = CoupledFloater.PeriodOf(Column(decay, "time"), Column(decay, "platform.position[1]"));
        log.WriteLine($"Period {period} s against {CoupledFloater.SurgePeriod} s.");
        Near.Relative(CoupledFloater.SurgePeriod, period, 0.03);
    }

    [Fact]
    public void UnderThrustTheFloaterSettlesAtTheStaticOffset()
    {
        (string pushed, double[] offset) =
            (Coupled("--surge", "0", "--thrust", "5e5", "--stop-time", "3000"), CoupledFloater.StaticOffset(5e5));
        log.WriteLine($"Surge {Column(pushed, "platform.position[1]")[^1]} m against {offset[0]} m.");
        Near.Relative(offset[0], Column(pushed, "platform.position[1]")[^1], 2e-3);
        Near.Relative(offset[2], Column(pushed, "platform.angles[2]")[^1], 2e-3);
    }

    [Fact]
    public void TheCoupledRunConvergesAsTheStepShrinks()
    {
        const double Interval = 1.6;
        double[] Surges(double step, string[] options) =>
            [.. Column(Coupled(["--step", $"{step}", "--stop-time", "320", .. options]), "platform.position[1]")
                .Where((_, row) => row % (int)Math.Round(Interval / step) == 0)];
        double[] fine = Surges(0.025, []);
        double[] Errors(params string[] options)
        {
            double[] errors = [.. new[] { 0.8, 0.4, 0.2, 0.1 }
                .Select(step => Surges(step, options).Zip(fine, (coarse, exact) => Math.Abs(coarse - exact)).Max())];
            log.WriteLine($"Largest differences in surge with [{string.Join(' ', options)}]: {string.Join(", ", errors)} m.");
            Assert.Equal(errors.OrderDescending(), errors);
            return errors;
        }

        Near.Below(1e-3, Errors()[^1]);
        Assert.InRange(Errors("--hold")[^1], 5e-3, 0.05);
        Near.Below(1e-3, Errors("--hold", "--lead", "0.5")[^1]);
    }

    [Fact]
    public void OMSimulatorAndFmpyAgreeOnTheCoupledRun()
    {
        string simulator = Repository.Peer("RODFMU_OMSIMULATOR", "OMSimulator");
        double[] fmpy = Column(Coupled(), "platform.position[1]");
        Rodfmu("ssp", Built("Floater.fmu"), Platform, "--output", In("turbine.ssp"), "--set", "floater.start.position[1]=5").Succeeded();
        Outcome run = Run(simulator, "--stopTime=600", "turbine.ssp").Succeeded();
        Assert.DoesNotMatch("(?i)warning|error", run.Output + run.Messages);
        double difference = Column(Read("turbine.csv"), "time")
            .Zip(Column(Read("turbine.csv"), "turbine.root.floater.platform.position[1]"))
            .Max(row => Math.Abs(row.Second - fmpy[(int)Math.Round(row.First / 0.1)]));
        log.WriteLine($"Largest difference in surge: {difference} m.");
        Near.Below(1e-3, difference);
    }

    /// <summary>FMPy run from source says that it lacks a library of its own, and it names each input that a file leaves out.</summary>
    private static string Findings(Outcome run) =>
        Regex.Replace(run.Succeeded().Output + run.Messages, "(Failed to add logger proxy|Warning: missing input for variable).*", "")
            .Trim();

    private void NeedFmpy()
    {
        Variables["PYTHONPATH"] = Environment.GetEnvironmentVariable("RODFMU_FMPY") ?? Environment.GetEnvironmentVariable("PYTHONPATH");
        NeedPython("fmpy");
    }

    private string Coupled(params string[] options)
    {
        NeedFmpy();
        Assert.Equal("Wrote coupled.csv.", Findings(Run(Python, [Example("fmpy/coupled.py"), Built("Floater.fmu"), Platform, .. options])));
        return Read("coupled.csv");
    }
}
