using static RodFmu.Tests.Motions;

namespace RodFmu.Tests;

/// <summary>What is surely a slip gets a warning that names it, and sound input gets none.</summary>
public class SlipTests : Scratch
{
    private const string Sea = "[waves]\nrampTime = 20\njonswap = { significantHeight = 1, peakPeriod = 8 }\n";
    private const string Grid = "[seabed.grid]\ndepths = [[50, 49], [50, 49]]\n";
    private static readonly string Turret = Slip("turret.dat");

    [Theory]
    [InlineData("depths.toml", "give depths as negative numbers")]
    [InlineData("nodata.toml", "9999 m at x = -600, y = 100")]
    [InlineData("utm.toml", "covers x = 500000 to 502000")]
    [InlineData("tank-floor-at-0.dat", "no point is under water")]
    [InlineData("fail.dat", "OpenFAST's MoorDyn ignores such a row")]
    public void AFileWithASlipIsNamed(string file, string words) => Assert.Contains(words, OnlyWarning("static", Slip(file)));

    [Theory]
    [InlineData(Sea + "component = { amplitude = 1, period = 8, heading = 45 }", "waves.component[1].heading = 45")]
    [InlineData(Sea + "table = [[1, 8, 0, 0], [1, 9, 0, -120]]", "waves.table[2].phase = -120")]
    [InlineData("[current.rotating]\nspeed = 1\nangle = 10\nheight = 50", "current.rotating.angle = 10")]
    [InlineData("[[motion]]\ninput = 'fairlead.position[1]'\namplitude = 1\nperiod = 9\nphase = 90", "motion[1].phase = 90")]
    [InlineData("[[rao]]\nmotion = 'pitch'\ntable = [[8, 0.9, 0], [12, 0.7, 0]]", "degrees per metre")]
    [InlineData("[current]\nprofile = [[-1, 1, 0, 0], [50, 0, 0, 0]]", "current.profile runs from z = -1 up to 50")]
    [InlineData("[current.record]\nrows = [[0, 5e5, 0, 0, 1, 0, 0], [0, 6e5, 0, 0, 2, 0, 0]]", "current.record covers x = 500000")]
    [InlineData("[waves.record]\nrows = [[0, 50], [2, 51], [4, 50], [6, 49]]", "a mean of 50 m")]
    [InlineData("[waves.record]\nrows = [[0, 0], [2, 90], [4, 0], [6, -90]]", "180 m high in 50 m")]
    [InlineData(Grid + "x = [-0.3, 0.1]\ny = [-0.1, 0.1]", "covers x = -0.3 to 0.1")]
    [InlineData("[seabed.grid]\nx = [-200, 0]\ny = [-9, 9, 99]\ndepths = [[50, 50], [50, 50], [50, -32768]]", "-32768 m")]
    [InlineData("[seabed.grid]\nx = [-200, 0]\ny = [-9, 9, 19]\ndepths = [[50, 50], [50, 50], [0, 50]]", "a depth of 0 m")]
    public void ASlipInACaseIsNamed(string keys, string words) => Assert.Contains(words, OnlyWarning("static", Chain(keys)));

    [Theory]
    [InlineData(Sea + "table = [[1, 8, 6.28, -6.2], [1, 9, 4.712, 7.854]]")]
    [InlineData("[[rao]]\nmotion = 'pitch'\ntable = [[8, 0.02, -1.5], [12, 0.012, 0], [100, 0.01, 0]]")]
    [InlineData("[current]\nprofile = [[-50, 0, 0, 0], [0, 1, 0, 0], [10, 1, 0, 0]]")]
    [InlineData("[waves.record]\nrows = [[0, 2], [2, 3], [4, 2], [6, 1]]")]
    [InlineData(Grid + "x = [-100, -80]\ny = [500, 501]")]
    [InlineData("[seabed.grid]\nx = [-200, 0, 900]\ny = [0, 9]\ndepths = [[50, 50, 0], [50, 50, 0]]")]
    public void ItsSoundTwinIsNot(string keys) => Assert.Empty(Warnings("static", Chain(keys)));

    [Theory]
    [InlineData(50, 5.5, "z is a height and not a depth")]
    [InlineData(0, 44.5, "lower all points by 50 m")]
    [InlineData(1, 44.5, "lower all points by 50 m")]
    [InlineData(2, 15, "")]
    [InlineData(50, 50, "")]
    [InlineData(0, 0, "")]
    public void PointsInTheAirAreASlipUnlessTheyAreAHawser(double anchor, double fairlead, string words)
    {
        string[] warnings =
            Warnings("static", Chain(""), "--set", $"tip.startPosition[3]={anchor}", "--set", $"fairlead.position[3]={fairlead}");
        Assert.Equal(words == "" ? 0 : 1, warnings.Length);
        Assert.All(warnings, warning => Assert.Contains(words, warning));
    }

    [Fact]
    public void SoIsOneAnchorThatLacksItsSign() =>
        Assert.Contains("point2 is at z = 200", Warnings("static", Slip("offsets.dat"), "--set", "point2.startPosition[3]=200")[0]);

    [Theory]
    [InlineData("static --set waves.jonswap.heading=90")]
    [InlineData("static --set platform.angles[2]=5")]
    [InlineData("simulate --stop-time 0 --set waves.jonswap.heading=-30")]
    [InlineData("sweep --stop-time 0 --vary waves.jonswap.heading=0,1.5708,90")]
    [InlineData("sweep --stop-time 0 --table heading.csv")]
    [InlineData("check --stop-time 0 --table heading.csv")]
    public void DegreesReachTheUserOfEveryVerb(string command) => Assert.Single(
        Warnings([.. command.Split(' ').Select(word => word == "heading.csv" ? Slip(word) : word), Turret]),
        warning => warning.Contains("looks like degrees"));

    [Fact]
    public void AHeadingWithItsUnitIsConverted()
    {
        string table = Write("table.csv", "name,waves.jonswap.heading (deg)\nbeam sea,90\n");
        Assert.Empty(Warnings("sweep", Turret, "--stop-time", "0", "--table", table));
        Near.Relative(Math.PI / 2, Column(Rodfmu("sweep", Turret, "--table", table, "--list").Output, "waves.jonswap.heading")[0], 1e-12);
    }

    [Theory]
    [InlineData("platform.angles[2]", "0 3 -2.5", true)]
    [InlineData("platform.angles[1]", "0 1.4 0", true)]
    [InlineData("platform.angles[3]", "0 2 4 2 0 -2 -4 -2 0", true)]
    [InlineData("platform.angles[3]", "170 175 180", true)]
    [InlineData("platform.angles[2] (rad)", "0 1.4 0", false)]
    [InlineData("platform.angles[2]", "0 0.8 1.5708", false)]
    [InlineData("platform.angles[3]", "5.9132 6.2051 6.4517", false)]
    [InlineData("platform.angles[3]", "3.1 -3.1 3.1 -3.1", false)]
    public void AColumnOfDegreesIsNamed(string heading, string values, bool isDegrees)
    {
        List<string> warnings = [];
        string rows = string.Concat(values.Split(' ').Select((value, row) => $"{row},{value}\n"));
        InputsAt(0, CaseFile.Load(Turret), $"time,{heading}\n{rows}", warnings);
        Assert.Equal(isDegrees ? 1 : 0, warnings.Count(warning => warning.Contains("looks like degrees")));
    }

    [Fact]
    public void OffsetsInAMotionFileAreNamed()
    {
        string[] run = ["simulate", Slip("offsets.dat"), "--coupling", "points", "--stop-time", "0", "--input"];
        Assert.Contains("point3.position[1] starts at 0, but the case has it at -41", OnlyWarning([.. run, Slip("offsets.csv")]));
        string Motion(string first) => Write("in.csv", $"time,point3.position[1],point3.position[3]\n0,{first}\n1,{first}\n");
        Assert.Contains("looks like an offset", OnlyWarning([.. run, Motion("-18,0.4")]));
        Assert.Empty(Warnings([.. run, Motion("-18,-13.6")]));
    }

    [Theory]
    [InlineData("waves.component[1].heading", 180, "looks like degrees")]
    [InlineData("fairlead.position[1]", 0, "looks like an offset")]
    public void AHostHearsOfItsStartValues(string name, double value, string words)
    {
        using var fmu = new Importer();
        fmu[name] = value;
        Assert.Contains(words, Assert.Single(fmu.Started().Log).Message);
    }

    [Fact]
    public void AHostHearsOfOffsetsThatItGivesAfterInitialization()
    {
        using var fmu = new Importer().Started();
        fmu["fairlead.position[3]"] = 0;
        fmu.Step(0.01);
        Assert.Contains(fmu.Log, entry => entry.Message.Contains("looks like an offset"));
    }

    [Theory]
    [InlineData(3, 1)]
    [InlineData(3 * Math.PI / 180, 0)]
    public void AHostHearsOfAnglesThatSwingAsDegreesDo(double amplitude, int warnings)
    {
        using var fmu = new Importer(CaseFile.Load(Turret).With("coupling.useVelocity=false")).Started();
        for (int step = 0; step < 4; step++)
        {
            fmu["platform.angles[3]"] = amplitude * Math.Sin(0.6 * fmu.Time);
            fmu.Step(0.05);
        }

        Assert.Equal(warnings, fmu.Log.Count(entry => entry.Message.Contains("faster than any floater")));
    }

    /// <summary>The equilibria are left out, as they would take minutes.</summary>
    [Fact]
    public void NoneOfTheProjectsOwnCasesHasASlip()
    {
        string[] files = [.. ((string[])["examples", "verification/data"])
            .SelectMany(folder => Directory.GetFiles(Repository.PathOf(folder), "*", SearchOption.AllDirectories))
            .Where(path => Path.GetExtension(path) is ".toml" or ".dat")
            .Where(path => !path.Contains("faults") && Path.GetFileName(path) != "current.dat")];
        Assert.InRange(files.Length, 50, 1000);
        Assert.All(files, path =>
        {
            var variables = new MooringInterface(CaseFile.Load(path));
            double[] values = [.. variables.Table.All.Select(variable => variable.Start)];
            List<string> warnings = [.. variables.Case.Warnings.Where(warning => warning.Contains("names all lines"))];
            new AnglePlausibility(variables, variables.Case, warnings.Add).Check(values);
            new SitePlausibility(variables.Case.System, warnings.Add).Check();
            Assert.Empty(warnings);
        });
    }

    private static string[] Warnings(params string[] arguments) =>
        [.. Rodfmu(arguments).Messages.Split('\n').Where(line => line.StartsWith("warning") || line.StartsWith("error"))];

    private static string OnlyWarning(params string[] arguments) => Assert.Single(Warnings(arguments));

    private string Chain(string keys) => Write("case.toml", Samples.Toml + keys);
}
