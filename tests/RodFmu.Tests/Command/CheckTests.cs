using CsCheck;
using RodCli.Checks;

namespace RodFmu.Tests;

public class CheckTests : CheckScratch
{
    private static readonly string Surge = Sine("fairlead.position[1]", 0.25);

    [Theory]
    [InlineData("safetyFactor = 3.9", 0)]
    [InlineData("safetyFactor = 4.1", 1)]
    [InlineData("meanFactor = 4\ndynamicFactor = 2.9", 0)]
    [InlineData("meanFactor = 4\ndynamicFactor = 3.1", 1)]
    public void StrengthIsThatOfAMeanAndADynamicTension(string factors, int code)
    {
        Dictionary<string, double> found = Results($"{Tether}{Surge}[check]\n{factors}", "--from", "20", "--stop-time", "60");
        Near.Relative(5 / 1.25, found["line.safetyFactor"], 1e-3);
        Near.Relative(0.25e6, found["line.peakTension.dynamic"], 5e-3);
        Assert.Equal(1 - code, found["passed"]);
    }

    [Fact]
    public void EachSectionHasItsOwnStrength()
    {
        // A hanging line of 10 kg/m: its lower half is a quarter as strong, and bears half the weight.
        const string Model = """
            gravity = 10
            types.upper = { diameter = 0.1, massPerLength = 10, EA = 1e9, MBL = 4e4 }
            types.lower = { diameter = 0.1, massPerLength = 10, EA = 1e9, MBL = 1e4 }
            line.sections = [{ type = "upper", length = 50 }, { type = "lower", length = 50 }]
            fairlead.position = [0, 0, 0]
            tip = { startPosition = [0, 0, -100], condition = "free" }
            """;
        Dictionary<string, double> found = Results(Model, "--stop-time", "0");
        Near.Relative(2, found["line.safetyFactor"], 1e-4);
        Assert.Equal(50, found["line.safetyFactor.s"], 1e-6);
    }

    [Fact]
    public void WithALineBrokenThePlatformDriftsUntilTheOthersBearTheMeanLoad()
    {
        // The mean load is 1 MN to the east. Without one western leg the platform gives way by half a metre.
        string[] options = ["--broken", "--from", "20", "--stop-time", "60", "--output", In("runs.csv")];
        Dictionary<string, double> found = Results(Springs + Sine("platform.position[1]", 0.1), options);
        Assert.Equal(["", "outer", "twin", "stay"], Cells(Read("runs.csv"))["broken"]);
        Near.Relative(3 / 1.1, found["twin.safetyFactor"], 2e-3);
        Near.Relative(3 / 1.6, found["twin.broken.safetyFactor"], 2e-3);
        Assert.Equal(2, found["twin.broken.safetyFactor.run"]);
        Near.Relative(0.5, Column(Read("runs.csv"), "drift")[1], 5e-3);
    }

    [Fact]
    public void ABuoyThatLosesOneOfTwoLegsHangsOnTheOther()
    {
        // The legs weigh nothing in water, and the buoy lifts 100 kN.
        string model = $$"""
            gravity = 10
            water = { density = 1000, depth = 100 }
            types.rope = { diameter = 0.1, massPerLength = {{2.5 * Math.PI}}, EA = 1e9, MBL = 3e5 }
            points.west = { kind = "fixed", position = [-30, 0, -100] }
            points.east = { kind = "fixed", position = [30, 0, -100] }
            points.buoy = { kind = "free", position = [0, 0, -60], volume = 10 }
            lines.left = { pointA = "west", pointB = "buoy", type = "rope", length = 50 }
            lines.right = { pointA = "east", pointB = "buoy", type = "rope", length = 50 }
            """;
        Dictionary<string, double> found = Results(model, "--broken", "--stop-time", "0");
        Near.Relative(3 / 0.625, found["left.safetyFactor"], 1e-3);
        Near.Relative(3, found["left.broken.safetyFactor"], 1e-3);
    }

    [Theory]
    [InlineData(0, 1)]
    [InlineData(52, 0)]
    public void UpliftAndLaidLengthAreThoseOfTheCatenary(double offset, int passed)
    {
        Case model = Cases.Default();
        LineType chain = model.System.Lines[0].Sections[0].Type;
        Dictionary<string, double> found = Results(CaseWriter.Write(model), "--stop-time", "0",
            "--set", $"fairlead.position[1]={offset - 58}", "--set", "line.maxUplift=0", "--set", "line.minLaidLength=20");
        // What the fairlead does not carry of the line's weight lies on the bed, and what it carries beyond that lifts the anchor.
        double weight = (chain.MassPerLength - 1025 * Math.PI * chain.Diameter * chain.Diameter / 4) * 9.80665;
        double hanging = -model.With($"fairlead.position[1]={offset - 58}").Started().Get("fairlead.force[3]") / weight;
        Assert.Equal(Math.Max(850 - hanging, 0), found["line.laidLength"], 4.0);
        Near.Relative(Math.Max(hanging - 850, 0) * weight, found["line.anchorUplift"], 1e-2);
        Assert.Equal(passed, found["passed"]);
    }

    [Theory]
    [InlineData("anchor")]
    [InlineData("twin")]
    public void LoadsAddUpAtAnAnchorAlsoIfItIsTwoPoints(string secondPoint)
    {
        string model = File.ReadAllText(Fault("shared-anchor.toml"))
            .Replace("[lines.b]\npointA = \"anchor\"", $"[lines.b]\npointA = '{secondPoint}'")
            + "[points.twin]\nkind = 'fixed'\nposition = [0, 0, -200]\n";
        Dictionary<string, double> found = Results(model, "--stop-time", "0");
        Near.Relative(1639e3, found[$"{secondPoint}.uplift"], 1e-3);
        Near.Relative(1639e3, found["b.anchorUplift"], 1e-3);
        Assert.Equal(0, found["passed"]);
    }

    [Fact]
    public void MarineGrowthTakesFromAClearance()
    {
        const string Model = """
            gravity = 0
            water.depth = 12
            marineGrowth.thickness = [[20, 0.25]]
            types.rope = { diameter = 0.2, massPerLength = 1, EA = 1e8, minSeabedClearance = 0 }
            [points]
            a = { kind = "fixed", position = [0, 0, -9] }
            b = { kind = "fixed", position = [101, 0, -9] }
            c = { kind = "fixed", position = [50, -30, -10] }
            d = { kind = "fixed", position = [50, 71, -10] }
            [lines]
            upper = { pointA = "a", pointB = "b", type = "rope", length = 100 }
            lower = { pointA = "c", pointB = "d", type = "rope", length = 100 }
            """;
        Dictionary<string, double> found = Results(Model, "--stop-time", "0");
        Assert.Equal(1 - 2 * 0.35, found["upper.clearance"], 1e-6);
        Assert.Equal(2 - 0.35, found["lower.seabedClearance"], 1e-6);
    }

    [Theory]
    [InlineData(0.1, 1)]
    [InlineData(0.5, 0)]
    public void ClearancesBetweenLinesAndToTheSeabed(double amplitude, int passed)
    {
        // The end of the upper line sinks by the amplitude, and a fifth of the way from there it crosses the lower one.
        string model = """
            gravity = 0
            water = { density = 0, depth = 12 }
            types.rope = { diameter = 0.2, massPerLength = 1, EA = 1e8, minSeabedClearance = 0 }
            check.minClearance = 0.5
            [points]
            a = { kind = "fixed", position = [0, 0, -9] }
            fairlead = { kind = "driven", position = [101, 0, -9] }
            c = { kind = "fixed", position = [80.8, -30.3, -10] }
            d = { kind = "fixed", position = [80.8, 70.7, -10] }
            [lines]
            upper = { pointA = "a", pointB = "fairlead", type = "rope", length = 100 }
            lower = { pointA = "c", pointB = "d", type = "rope", length = 100 }

            """ + Sine("fairlead.position[3]", amplitude);
        Dictionary<string, double> found = Results(model, "--stop-time", "40");
        Near.Relative(1 - 0.8 * amplitude - 0.2, found["lower.clearance"], 1e-2);
        Near.Relative(3 - amplitude - 0.1, found["upper.seabedClearance"], 1e-3);
        Assert.Equal(30, found["lower.clearance.s"], 0.01);
        Assert.Equal(80, found["upper.clearance.s"], 0.02);
        Assert.Equal(passed, found["passed"]);
    }

    [Fact]
    public void NoTwoPlacesOnSegmentsAreNearerThanTheNearest() =>
        Gen.Int[-2, 2].Array[3].Select(place => new Vec3(place[0], place[1], place[2])).Array[4].ForAll(300, ends =>
        {
            double Between(double here, double there) =>
                (ends[0] + here * (ends[1] - ends[0]) - ends[2] - there * (ends[3] - ends[2])).Length;
            (double distance, double here, double there) = ClearanceWatch.Nearest(ends[0], ends[1], ends[2], ends[3]);
            Assert.Equal(Between(here, there), distance, 1e-12);
            Near.Below(Enumerable.Range(0, 21 * 21).Min(index => Between(index / 21 / 20.0, index % 21 / 20.0)) + 1e-12, distance);
        });

    [Theory]
    [InlineData(90, 0)]
    [InlineData(110, 1)]
    public void Compression(double limit, int passed)
    {
        string model = $$"""
            gravity = 0
            fairlead = { position = [0, 0, 0], condition = "clamped", direction = [1, 0, 0] }
            tip = { startPosition = [2, 0, 0], condition = "free", load = [-100, 0, 0] }
            line = { length = 2, diameter = 0.1, massPerLength = 1, EA = 1e7, EI = 1e3, maxCompression = {{limit}} }
            """;
        Dictionary<string, double> found = Results(model, "--stop-time", "0");
        Near.Relative(-100, found["line.minTension"], 1e-3);
        Assert.Equal(passed, found["passed"]);
    }

    [Theory]
    [InlineData("tnCurve = 'api-studles'", "Did you mean api-studless?")]
    [InlineData("tnCurve = { K = 316 }", "line.tnCurve.m")]
    [InlineData("tnCurve = { name = 'api-studless', K = 316, m = 3 }", "not both")]
    [InlineData("snCurve = 'dnv-studless'", "barDiameter")]
    [InlineData("barDiameter = 132", "both are in m")]
    [InlineData("[check]\nmeanFactor = 1.3", "check.dynamicFactor")]
    [InlineData("[rao]\nmotion = 'surge'\ntable = [[10, 1, 90]]", "expected radians")]
    [InlineData("stiffenerA = { length = 2, baseDiameter = 0.5, tipDiameter = 0.2, bore = 0.1, modulus = 1e8 }", "clamped")]
    public void LimitsThatMakeNoSenseAreRefused(string keys, string message)
    {
        Outcome outcome = Check(Tether + keys);
        Assert.Equal(2, outcome.Code);
        Assert.Contains(message, outcome.Messages);
    }

    [Fact]
    public void TheWorkedExampleReadsBackAndItsReportOpensWithTheVerdict()
    {
        string model = CaseWriter.Write(CaseFile.Load(Example("check/semi-submersible.toml")));
        Assert.Equal(model, CaseWriter.Write(CaseReader.Read(model, "written")));
        Outcome outcome = Check(model, "--table", Example("check/scatter.csv"), "--stop-time", "20", "--set", "line1.MBL=3e6",
            "--report", In("report.html"));
        Assert.Equal(1, outcome.Code);
        Assert.Matches(@"(?s)FAIL: 2 of 15.*safety factor.*class=""text fail"">FAIL.*Damage per year.*DNV-OS-E301", Read("report.html"));
        Assert.DoesNotContain("NaN", Read("report.html"));
    }

    [Fact]
    public void DaskGivesTheSameCheck()
    {
        NeedPython("distributed");
        string[] options = [Example("check/semi-submersible.toml"), "--vary", "waves.jonswap.seed=1,2", "--stop-time", "10", "--json",
            "--set", "check.designLife=0"];
        Outcome dask = Run(Python, [Example("dask/sweep.py"), "--check", .. options, "--rodfmu", Built("rodfmu")]);
        Assert.Equal(Run(Built("rodfmu"), ["check", .. options]).Succeeded().Output, dask.Succeeded().Output);
    }
}
