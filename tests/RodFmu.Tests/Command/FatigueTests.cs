using MathNet.Numerics;

namespace RodFmu.Tests;

public class FatigueTests : CheckScratch
{
    private const double CyclesInYear = SecondsInYear / 10;
    private static readonly string Surge = Sine("fairlead.position[1]", 0.25);

    // The range is 0.5 MN about a mean of 1 MN.
    public static TheoryData<string, double> Curves => new()
    {
        { "tnCurve = { K = 316, m = 3 }", 316 / Math.Pow(0.1, 3) },
        { "tnCurve = { name = 'api-studless', strength = 4e6 }", 316 / Math.Pow(0.125, 3) },
        { "tnCurve = 'api-spiral-strand'", Math.Pow(10, 3.25 - 3.43 * 0.2) / Math.Pow(0.1, 5.05) },
        // A chain of 132 mm lasts 9.84e6 such cycles, and one half as thick has four times the stress.
        { "snCurve = 'dnv-studless'\nbarDiameter = 0.066", 9.84e6 / 64 },
        { "snCurve = { a = 1e12, m = 3, a2 = 1e25, m2 = 10 }\nstressPerTension = 100", 1e25 / Math.Pow(50, 10) },
    };

    [Theory]
    [MemberData(nameof(Curves))]
    public void MinersSumForASine(string curve, double cyclesToFailure) => Near.Relative(CyclesInYear / cyclesToFailure,
        Results(Tether + curve + "\n" + Surge, "--from", "20", "--stop-time", "1020", "--step", "50")["line.damagePerYear"], 0.01);

    [Fact]
    public void TheNarrowBandFormulaForAGaussianLoad()
    {
        // Sines of random phase within 5 % of 0.1 Hz, over the time in which their sum repeats.
        const int Count = 400;
        const double Deviation = 0.1, Duration = Count / 0.01, Step = 0.4;
        var random = new Random(1);
        (double Frequency, double Phase)[] sines = [.. Enumerable.Range(0, Count)
            .Select(index => (Math.Tau * (0.095 + (index + 0.5) / Duration), Math.Tau * random.NextDouble()))];
        double Offset(double time) => Deviation * Math.Sqrt(2.0 / Count) * sines.Sum(sine => Math.Sin(sine.Frequency * time + sine.Phase));
        IEnumerable<string> rows = Enumerable.Range(0, (int)(Duration / Step)).Select(row => $"{row * Step},{101 + Offset(row * Step)}\n");
        string motion = Write("in.csv", "time,fairlead.position[1]\n" + string.Concat(rows));

        double expected = CyclesInYear * Math.Pow(2 * Math.Sqrt(2) * Deviation * 1e6 / 5e6, 3) * SpecialFunctions.Gamma(2.5) / 316;
        string model = Tether + $"tnCurve = {{ K = 316, m = 3 }}\n[run]\nstep = {Step}\n";
        Near.Relative(expected, Results(model, "--input", motion, "--from", "10")["line.damagePerYear"], 0.05);
    }

    [Fact]
    public void SeaStatesCountByTheirHoursAndSeedsShareThem()
    {
        string table = Write("cases.csv", "name,hours,motion[1].amplitude\nsmall,6000,0.1\nlarge,2766,0.2\nextreme,0,0.9\nTotal,8766,\n");
        string[] options =
            ["--table", table, "--vary", "motion[1].phase=0,1", "--from", "20", "--stop-time", "1020", "--output", In("runs.csv")];
        string model = Tether + "tnCurve = { K = 316, m = 3 }\n" + Surge + "[check]\ndesignLife = 0.5\nfatigueFactor = 3\n";
        Dictionary<string, double> found = Results(model, options);
        double damage = 360 * (6000 * Math.Pow(0.04, 3) + 2766 * Math.Pow(0.08, 3)) / 316;
        Near.Relative(damage, found["line.damagePerYear"], 0.01);
        Near.Relative(5 / 1.9, found["line.safetyFactor"], 2e-3);
        Assert.Equal((0, 1.5), (found["passed"], found["line.life.limit"]));
        Assert.InRange(found["line.damagePerYear.run"], 3, 4);
        Assert.InRange(found["line.safetyFactor.run"], 5, 6);

        Assert.Contains("0 done, 6 kept", Check(model, options).Messages);
        Assert.Equal(found, Results(model, options));
    }

    [Theory]
    [InlineData(400, 10)]
    [InlineData(0, 0.7)]
    public void AMotionThatStartsLateOrIsQuickLosesNoDamage(double start, double period)
    {
        IEnumerable<string> rows = Enumerable.Range(0, 5001)
            .Select(row => $"{start + row * period / 100},{101 + 0.25 * Math.Cos(Math.Tau * row / 100)}\n");
        string motion = Write("in.csv", "time,fairlead.position[1]\n" + string.Concat(rows));
        double found = Results(Tether + "tnCurve = 'api-studless'", "--input", motion)["line.damagePerYear"];
        Near.Relative(SecondsInYear / period * Math.Pow(0.1, 3) / 316, found, 0.01);
    }

    [Theory]
    [InlineData(0, 0, 2)]
    [InlineData(0, 2, 0)]
    [InlineData(0, 1.414213562, 1.414213562)]
    [InlineData(0, 0.390180644, 1.961570561)] // Midway between two of the points round the section.
    public void ABendThatReversesIsOneCycleOfTheWholeRange(double x, double y, double z)
    {
        // A stiff cantilever under a slow sine at its tip has the curvature P L / EI at its clamp.
        string model = $$"""
            gravity = 0
            fairlead = { position = [0, 0, 0], condition = "clamped", direction = [1, 0, 0] }
            tip = { startPosition = [2, 0, 0], condition = "free" }
            line = { length = 2, diameter = 0.1, massPerLength = 0.1, EA = 1e7, EI = 1e3, minBendRadius = 50 }
            line.stressPerCurvature = 5e9
            line.snCurve = { a = 1e15, m = 5 }
            load = [{ at = 1, force = [{{x}}, {{y}}, {{z}}], law = "sine", frequency = 0.1 }]
            """;
        Dictionary<string, double> found = Results(model, "--from", "12.5", "--stop-time", "112.5");
        Near.Relative(CyclesInYear * Math.Pow(2 * 5e3 * 4e-3, 5) / 1e15, found["line.damagePerYear"], 0.01);
        Near.Relative(50 * 4e-3, found["line.bendUtilisation"], 2e-3);
        Assert.Equal((0, 0), (found["line.damagePerYear.s"], found["line.bendUtilisation.s"]));

        // The tip is pushed up and to the left, a quarter of a period in.
        string outputs = Rodfmu("simulate", In("case.toml"), "--stop-time", "12.5", "--columns", "line.station[1].*Curvature").Output;
        Assert.Equal(z * 2e-3, Column(outputs, "line.station[1].verticalCurvature")[^1], 1e-5);
        Assert.Equal(y * 2e-3, Column(outputs, "line.station[1].lateralCurvature")[^1], 1e-5);
    }

    [Fact]
    public void ALongDecayIsCountedInConstantMemory()
    {
        const int Reversals = 100_000;
        var cycles = new CycleCounter(range => range * range * range);
        double[] peaks = [.. Enumerable.Range(0, Reversals).Select(index => Math.Pow(-1, index) * Math.Exp(-3.0 * index / Reversals))];
        Array.ForEach(peaks, cycles.Add);
        Assert.InRange(cycles.OpenCount, 2, 256);
        Near.Relative(peaks.Zip(peaks[1..], (from, to) => Math.Pow(Math.Abs(to - from), 3) / 2).Sum(), cycles.Total, 1e-3);
    }

    [Fact]
    public void AFailedRunFailsTheCheckAndLeavesNoLife()
    {
        string table = Write("cases.csv", "hours,motion[1].period\n4000,10\n4766,-1\n");
        Dictionary<string, double> found = Results(Tether + "tnCurve = 'api-studless'\n" + Surge, "--table", table, "--stop-time", "30");
        Assert.Equal((0, 1), (found["passed"], found["failedRuns"]));
        Assert.DoesNotContain("line.damagePerYear", found.Keys);
    }
}
