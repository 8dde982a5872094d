namespace RodFmu.Tests;

/// <summary>A limit that could not be checked is no pass, and what was left out is named beside the verdict.</summary>
public class UncheckedLimitTests : CheckScratch
{
    private const string Curve = "tnCurve = { K = 316, m = 3 }\n";
    private const string Life = "[check]\ndesignLife = 1e-3\n";
    private static readonly string Surge = Sine("fairlead.position[1]", 0.25);

    public static TheoryData<string, string, string, string> Unmet => new()
    {
        { Tether + Surge + Life, "", "life", "no fatigue curve" },
        { Tether + Curve + Surge + Life, "--stop-time 0", "life", "has no length" },
        { Tether + Curve + Surge + Life, "--stop-time 15", "life", "too short" },
        { Tether + Curve + Life, "", "life", "nothing moves" },
        { Tether.Replace("MBL = 5e6", "") + "[check]\nsafetyFactor = 2", "--stop-time 0", "safetyFactor", "no MBL" },
        { Tether.Replace("MBL = 5e6", "") + "[check]\nmeanFactor = 1\ndynamicFactor = 1", "--stop-time 0", "tensionUtilisation", "no MBL" },
        { Tether + "minSeabedClearance = 0", "--stop-time 0", "seabedClearance", "no seabed" },
        { Tether + "minLaidLength = 0", "--stop-time 0", "laidLength", "no seabed" },
        { Tether + "[check]\nminClearance = 1", "--stop-time 0", "clearance", "no other line" },
        { Tether + "maxCompression = 0\n" + Sine("fairlead.position[1]", 2), "--stop-time 30", "minTension", "no EI" },
    };

    [Theory]
    [MemberData(nameof(Unmet))]
    public void ALimitThatCouldNotBeCheckedIsNoPass(string model, string options, string criterion, string cause)
    {
        string[] flags = options.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        Dictionary<string, double> found = Results(model, flags);
        Assert.Equal((0, 1, 1), (found["passed"], found[$"line.{criterion}.unchecked"], found["unchecked"]));
        Assert.Matches($"(?s)NOT CHECKED.*{cause}.*FAIL: 1 of . checks could not be made", Check(model, flags).Output);
    }

    [Fact]
    public void ACaseWithNoLimitOrNoLineToBreakDoesNotPass()
    {
        Assert.Equal(1, Results(Tether, "--stop-time", "0")["passed"]);
        Assert.Equal(0, Results(Tether.Replace("MBL = 5e6", ""), "--stop-time", "0")["passed"]);
        Assert.Equal(0, Results(Tether, "--stop-time", "0", "--broken")["passed"]);
    }

    [Fact]
    public void ALimitOnUpliftMustMeetAnAnchor()
    {
        string[] atRest = ["--stop-time", "0", "--set", "check.designLife=0"];
        Assert.Equal(1,
            ResultsOfFile(Fault("taut.toml"), [.. atRest, "--set", "line1.section[2].maxUplift=1e9"])["line1.anchorUplift.unchecked"]);

        // The upper chain has the limit too, as it is of the same type.
        Dictionary<string, double> sound = ResultsOfFile(Fault("chains.toml"), atRest);
        Assert.Equal((1, 0), (sound["passed"], sound["warnings"]));
    }

    [Fact]
    public void ASectionThatIsLeftOutIsNamedInTheTextTheReportAndTheJson()
    {
        string[] arguments = ["check", Fault("taut.toml"), "--stop-time", "140", "--set", "check.designLife=1"];
        const string Named = @"Fatigue is not checked on line1.section\[2\] \(rope\)";
        Assert.Matches($"(?s){Named}.*PASS: 2 of 2", Rodfmu([.. arguments, "--report", In("report.html")]).Succeeded().Output);
        Assert.Matches($"(?s)PASS: 2 of 2.*{Named}.*<table>", Read("report.html"));
        Outcome json = Rodfmu([.. arguments, "--json"]);
        Assert.Contains("\"caveat.noCurve\": 1", json.Output);
        Assert.Matches(Named, json.Messages);
    }

    [Fact]
    public void WavesThatMoveNoFairleadAreNoCheckOfFatigue()
    {
        Outcome outcome = Rodfmu("check", Fault("still.toml"), "--table", Fault("sea.csv"), "--stop-time", "160");
        Assert.Equal(1, outcome.Code);
        Assert.Matches("(?s)nothing moves the fairleads.*stands still in waves", outcome.Output);
    }

    [Theory]
    [InlineData(0.4, 1)]
    [InlineData(0.6, 0)]
    public void HalfAYearPassesOnlyIfTheOtherHalfCouldBeAsHard(double shareOfLife, int passed)
    {
        // The hours that are given hold 1,577,880 cycles, and the line bears 316,000.
        const double LifeOfHours = 316e3 / (SecondsInYear / 20);
        Dictionary<string, double> found = Results($"{Tether}{Curve}{Surge}[check]\ndesignLife = {shareOfLife * LifeOfHours}",
            "--table", Write("cases.csv", "name,hours\nwinter,4383\n"));
        Near.Relative(LifeOfHours, found["line.life"], 0.01);
        Assert.Equal((passed, 1), (found["passed"], found["caveat.hoursAreNoYear"]));
    }

    [Fact]
    public void TheWarningsOfARunThatIsKeptStayBesideTheVerdict()
    {
        string[] arguments = ["check", Fault("taut.toml"), "--stop-time", "1", "--set", "waves.rampTime=0", "--output", In("runs.csv")];
        _ = Rodfmu(arguments);
        Outcome again = Rodfmu(arguments);
        Assert.Contains("1 kept", again.Messages);
        Assert.Contains("starts the platform at speed", again.Output);
    }

    [Fact]
    public void AnOffsetThatAMotionFileDropsIsNamed()
    {
        string[] options = ["--input", Write("in.csv", "time,platform.position[1]\n0,0\n5,0.1\n")];
        Assert.Equal(1, Results(Springs, [.. options, "--set", "platform.position[1]=0.5"])["caveat.offsetReplaced"]);
        Assert.Equal(0, Results(Springs, options)["warnings"]);
    }
}
