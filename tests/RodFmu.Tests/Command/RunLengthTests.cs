namespace RodFmu.Tests;

/// <summary>How long a check looks, and how often.</summary>
public class RunLengthTests : CheckScratch
{
    /// <summary>So short that it follows any load at once. A load in its middle adds half of itself to the tension of 1 MN.</summary>
    private const string Stub = """
        gravity = 0
        fairlead.position = [1.01, 0, 0]
        tip.startPosition = [0, 0, 0]
        line = { length = 1, diameter = 0.1, massPerLength = 1, EA = 1e8, BA = 1e4, MBL = 5e6, tnCurve = { K = 316, m = 3 } }

        """;

    [Fact]
    public void ByDefaultTheRampIsLeftOutAndASeaLastsThreeHours()
    {
        Dictionary<string, double> found = ResultsOfFile(Fault("ramp.toml"), "--table", Fault("sea.csv"), "--output", In("runs.csv"));
        Assert.Equal((30, 10_800), (Column(Read("runs.csv"), "cyclesFrom")[0], Column(Read("runs.csv"), "duration")[0]));
        Assert.InRange(found["line.life.samplingError"], 0.01, 0.1);
        Near.Relative(87, found["line.life"], 2 * found["line.life.samplingError"]);
        Assert.Equal((0, 0), (found["passed"], found["warnings"]));
    }

    [Fact]
    public void ALongRampThinsNoDamage()
    {
        string model = Tether + "tnCurve = { K = 316, m = 3 }\n"
            + Sine("fairlead.position[1]", 0.25).Replace("rampTime = 20", "rampTime = 500");
        Near.Relative(SecondsInYear / 10 * Math.Pow(0.1, 3) / 316, Results(model)["line.damagePerYear"], 0.01);
    }

    [Fact]
    public void TheSamplingErrorIsTheScatterOfTheBatchesAndALifeWithinItIsNoPass()
    {
        // Five tenths of the run have all the damage. Batches of 0 and 2 about a mean of 1 give a standard error of a third.
        IEnumerable<string> rows = Enumerable.Range(0, 10_001)
            .Select(row => $"{row / 10.0},{101 + (row < 5000 ? 0.25 * (1 - Math.Cos(Math.Tau * row / 100)) : 0)}\n");
        string[] options = ["--input", Write("in.csv", "time,fairlead.position[1]\n" + string.Concat(rows))];
        const double Life = 316e3 / (SecondsInYear / 20);
        string Needing(double life) => $"{Tether}tnCurve = {{ K = 316, m = 3 }}\n[check]\ndesignLife = {life}";

        Dictionary<string, double> found = Results(Needing(Life / 1.25), options);
        Near.Relative(1 / 3.0, found["line.life.samplingError"], 0.02);
        Assert.Equal((0, 1), (found["passed"], found["line.life.unchecked"]));
        Assert.Equal(1, Results(Needing(Life / 1.4), options)["passed"]);
    }

    [Fact]
    public void ALoadThatIsQuickerThanTheStepLosesNoCycle()
    {
        // At every tenth of a second this sine is zero.
        const string Load = "load = [{ at = 0.5, force = [5e5, 0, 0], law = 'sine', frequency = 20 }]";
        Dictionary<string, double> found = Results(Stub + Load, "--stop-time", "5");
        Near.Relative(20 * SecondsInYear * Math.Pow(0.1, 3) / 316, found["line.damagePerYear"], 0.02);
    }

    [Fact]
    public void AJerkInAFileBetweenTwoStepsIsSeen()
    {
        // A slow swing of 1 mm, and for 60 ms a bump of 5 mm. The stub has a stiffness of 100 MN/m.
        static double Offset(double time) => 1e-3 * Math.Pow(Math.Sin(Math.PI * time / 8.05), 2)
            + (Math.Abs(time - 8.05) < 0.03 ? 5e-3 * Math.Pow(Math.Cos(Math.PI * (time - 8.05) / 0.06), 2) : 0);
        IEnumerable<double> times = Enumerable.Range(0, 101).Select(row => row / 10.0)
            .Union(Enumerable.Range(1, 49).Select(row => 8 + row / 500.0));
        string motion = Write("in.csv",
            "time,fairlead.position[1]\n" + string.Concat(times.Order().Select(time => $"{time},{1.01 + Offset(time)}\n")));
        Near.Relative(1.5e6, Results(Stub, "--input", motion)["line.peakTension"], 0.02);
    }

    [Fact]
    public void ReadingMoreOftenSharpensNoCornerOfAFile()
    {
        // Each corner between the rows shakes the line, and so shortens the solver's steps. An uneven last row rules out a spline.
        static string Row(double time) => $"{time},{-58 + 2 * (1 - Math.Cos(Math.Tau * time / 10))}\n";
        IEnumerable<string> rows = Enumerable.Range(0, 61).Select(row => Row(row / 2.0)).Append(Row(30.2));
        string motion = Write("in.csv", "time,fairlead.position[1]\n" + string.Concat(rows));
        string outputs = Rodfmu("simulate", Fault("still.toml"), "--input", motion, "--columns", "line.maxTension").Succeeded().Output;
        double[] tensions = Column(outputs, "line.maxTension");
        double peak = ResultsOfFile(Fault("still.toml"), "--input", motion)["line.peakTension"];
        Near.Relative(tensions.Max() - tensions[0], peak - tensions[0], 0.1);
    }

    [Fact]
    public void ALineThatSnapsTautIsReadAtItsPeak()
    {
        // A mass that meets a spring at a speed v loads it with v sqrt(k m), here for 10 ms and between two steps.
        const string Model = """
            gravity = 0
            water.density = 0
            points.top = { kind = "fixed", position = [0, 0, 0] }
            bodies.weight = { kind = "free", position = [1, 0, 0], mass = 1000, inertia = [1, 1, 1], startVelocity = [1, 0, 0] }
            points.eye = { body = "weight", position = [1, 0, 0] }
            lines.strop = { pointA = "top", pointB = "eye", length = 1, diameter = 0.1, massPerLength = 1, EA = 1e8, MBL = 1e6 }
            """;
        Near.Relative(Math.Sqrt(1e8 * 1000), Results(Model, "--stop-time", "0.2")["strop.peakTension"], 0.02);
    }

    [Fact]
    public void ALoadBetweenTwoStepsIsSeen()
    {
        const string Load = "load = [{ at = 0.5, force = [1e6, 0, 0], law = 'table', table = [[0, 0], [8.02, 0], [8.05, 1], [8.08, 0]] }]";
        Near.Relative(1.5e6, Results(Stub + Load, "--stop-time", "10")["line.peakTension"], 0.02);
    }

    [Fact]
    public void VortexSheddingIsCountedAtTheSolversPace()
    {
        string[] limits = ["snCurve.a=1e13", "snCurve.m=4", "stressPerTension=2000", "stressPerCurvature=3e8", "MBL=1e5"];
        Dictionary<string, double> found = ResultsOfFile(Fault("viv.dat"),
            ["--stop-time", "40", "--from", "20", .. limits.SelectMany(limit => new[] { "--set", "line1." + limit })]);
        Near.Relative(4.96, found["line1.life"], 0.05);
    }

    [Fact]
    public void SlowDriftInAFileLeavesTheResponseToTheWavesOn()
    {
        IEnumerable<string> rows = Enumerable.Range(0, 2521).Select(row => $"{row / 2.0},{0.3 * (1 - Math.Cos(Math.Tau * row / 240))}\n");
        string drift = Write("drift.csv", "time,platform.position[1]\n" + string.Concat(rows));
        Dictionary<string, double> found = ResultsOfFile(Fault("taut.toml"), "--input", drift, "--from", "60");
        Near.Relative(37, found["line1.life"], 0.03);
        Assert.Equal((0, 1), (found["passed"], found["caveat.responseAdded"]));
    }

    [Fact]
    public void HeadingsFarApartGiveTheLifeOfTheRoundHull()
    {
        string model = File.ReadAllText(Fault("taut.toml"));
        Write("rao.csv", File.ReadAllText(Fault("rao90.csv")));
        Dictionary<string, double> found = Results(model, "--stop-time", "1260", "--from", "60");
        Near.Relative(44, found["line1.life"], 0.03);
        Assert.Equal(1, found["caveat.runWarning"]);
    }
}
