using static RodFmu.Tests.Motions;

namespace RodFmu.Tests;

public class MotionFileTests : Scratch
{
    private const double Degree = Math.PI / 180;
    private static readonly string Platform = Example("mooring/semi-submersible.toml");

    [Theory]
    [InlineData("0,-58\n# 5\" swell from here\n1,-57\n2,-56\n3,-58")]
    [InlineData("0,-58\n#1,-20\n3,-58\nTotal,-116\nMean,-58")]
    public void CommentsAndTotalsEndNoRun(string rows) => Assert.Contains("Simulated 3 s",
        Rodfmu("simulate", DefaultCase, "--input", Write("in.csv", "time,fairlead.position[1]\n" + rows)).Succeeded().Messages);

    [Theory]
    [InlineData("time (ms),platform.position[1] [mm],platform.angles[2] (deg),platform.angularVelocity[2] (deg/s)\n")]
    [InlineData("time,platform.position[1],platform.angles[2],platform.angularVelocity[2]\n(ms),(mm),(deg),(deg/s)\n")]
    [InlineData("# time,platform.position[1],platform.angles[2],platform.angularVelocity[2]\n# ms,mm,°,°/s\n")]
    public void UnitsAreConverted(string heading)
    {
        Dictionary<string, double> inputs = InputsAt(1, CaseFile.Load(Platform), heading + "0,0,0,3\n2000,500,6,3\n");
        Assert.Equal(0.25, inputs["platform.position[1]"], 1e-12);
        Assert.Equal(3 * Degree, inputs["platform.angles[2]"], 1e-12);
        Assert.Equal(3 * Degree, inputs["platform.angularVelocity[2]"], 1e-12);
    }

    [Theory]
    [InlineData(0.2)]
    [InlineData(7.3)]
    [InlineData(19.9)]
    public void CoarseRowsOfASmoothMotionGiveThatMotion(double time)
    {
        const double Frequency = Math.Tau / 9;
        Dictionary<string, double> inputs = InputsAt(time, CaseFile.Load(Platform), HalfSecondRows(at => Math.Sin(Frequency * at)));

        // Straight lines are off by up to (h ω)² / 8 = 0.015. The rate is worst at the ends: h³ ω⁴ / 4.
        Assert.Equal(Math.Sin(Frequency * time), inputs["platform.position[1]"], 1e-3);
        Assert.Equal(Frequency * Math.Cos(Frequency * time), inputs["platform.velocity[1]"], 0.0075);
    }

    [Theory]
    [InlineData(5.25, 0)]
    [InlineData(5.75, 0)]
    [InlineData(6.25, 0.25)]
    [InlineData(8.25, 2)]
    public void CoarseRowsWithCornersAreNotOvershot(double time, double expected) => Assert.Equal(expected,
        InputsAt(time, CaseFile.Load(Platform), HalfSecondRows(at => Math.Clamp(at - 6, 0, 2)))["platform.position[1]"], 1e-12);

    [Theory]
    [InlineData("\t")]
    [InlineData("   ")]
    public void AnOpenFastOutputMovesThePlatformAsItsInputsDo(string gap)
    {
        string own = "time,platform.position[1],platform.position[2],platform.position[3],"
            + $"platform.angles[1],platform.angles[2],platform.angles[3]\n"
            + $"0,0,0,0,0,0,0\n4,1,-0.5,0.25,{Degree},{2 * Degree},{-3 * Degree}\n";
        double[] Moments(string motion) =>
            Column(Rodfmu("simulate", Platform, "--input", Write("in", motion)).Succeeded().Output, "platform.moment[3]");
        double[] expected = Moments(own), found = Moments(OpenFast("0 0 0 0 0 0", "1 -0.5 0.25 1 2 -3").Replace("\t", gap));
        Near.Relative(expected[^1], found[^1], 1e-9);
    }

    [Fact]
    public void ALoneFairleadRidesOnAPlatformAtTheOrigin()
    {
        // Rolling by a right angle takes (-58, 0, -14) to (-58, 14, 0), and yawing then takes that to (-14, -58, 0).
        Dictionary<string, double> inputs = InputsAt(4, Cases.Default(), OpenFast("0 0 0 0 0 0", "1 2 3 90 0 90"));
        Near.Place(new(-13, -56, 3), VectorOf(inputs, "fairlead.position"), 1e-9);
    }

    [Fact]
    public void ItsAnglesAreAboutGlobalAxesAndItsYawGoesRound()
    {
        Case turned = CaseFile.Load(Platform).With($"platform.angles[3]={90 * Degree}", "platform.position[1]=7");
        Dictionary<string, double> inputs = InputsAt(4, turned, OpenFast("0 0 0 0 0 0", "1 0 0 0 5 0"));
        Near.Place(new(5 * Degree, 0, 90 * Degree), VectorOf(inputs, "platform.angles"), 1e-12);
        Assert.Equal(8, inputs["platform.position[1]"], 1e-12);
        inputs = InputsAt(2, CaseFile.Load(Platform), OpenFast("0 0 0 0 0 179", "0 0 0 0 0 -179"));
        Assert.Equal(Math.PI, inputs["platform.angles[3]"], 1e-12);
    }

    [Fact]
    public void RoundingToFourDigitsIsSmoothedOutOfOpenFastAndReportedElsewhere()
    {
        string Motion(string column, string format) => Write("in", $"Time\t{column}\n" + string.Concat(Enumerable.Range(0, 2401)
            .Select(row => row / 40.0).Select(time => $"{time:F4}\t{(18 + Math.Pow(Math.Sin(time / 3.3), 4)).ToString(format)}\n")));
        Outcome Simulate(string motion) => Rodfmu("simulate", Platform, "--input", motion, "--columns", "line1.tensionB").Succeeded();
        double[] exact = Column(Simulate(Motion("platform.position[1]", "R")).Output, "line1.tensionB");
        double ErrorOf(Outcome run) => Column(run.Output, "line1.tensionB").Zip(exact, (found, right) => found - right)
            .Skip(100).Rms() / Statistics.Of(exact).Deviation;

        Near.Below(0.03, ErrorOf(Simulate(Motion("PtfmSurge", "E3"))));
        Outcome rough = Simulate(Motion("platform.position[1]", "E3"));
        Assert.InRange(ErrorOf(rough), 0.3, 100);
        Assert.Contains("rounded to 0.01", rough.Messages);
    }

    private static string HalfSecondRows(Func<double, double> surge) =>
        "time,platform.position[1]\n" + string.Concat(Enumerable.Range(0, 41).Select(row => $"{0.5 * row},{surge(0.5 * row)}\n"));

    private static string OpenFast(string first, string last) => "\nPredictions were generated on 01-Jan-2025 at 12:00:00 using OpenFAST\n"
        + " linked with  NWTC Subroutine Library; ElastoDyn; MoorDyn\n\nDescription from the FAST input file: Time series, 5\" swell\n\n"
        + ("Time Wind1VelX PtfmSurge PtfmSway PtfmHeave PtfmRoll PtfmPitch PtfmYaw FAIRTEN1\n(s) (m/s) (m) (m) (m) (deg) (deg) (deg) (N)\n"
            + $"0.0000 8.000E+00 {first} NaN\n4.0000 8.000E+00 {last} **********\n").Replace(' ', '\t');
}
