namespace RodFmu.Tests;

/// <summary>No output replaces an input.</summary>
public class OutputGuardTests : Scratch
{
    private const string Stiffness = "Strain Tension\n(-) (N)\n0 0\n0.01 5e6\n0.1 5e7\n";

    public OutputGuardTests()
    {
        Write("case.toml", Samples.Toml);
        Write("case.dat", Samples.MoorDyn.Replace("5.0e+8", "stiffness.txt"));
        Write("stiffness.txt", Stiffness);
        Write("motion.csv", Samples.Motion);
        Write("run.partial.csv", Samples.Motion);
        Write("cases.csv", "name,input\nstill,\nmoved,motion.csv\n");
        Directory.CreateDirectory(In("deep/er"));
        Directory.CreateSymbolicLink(In("link"), Folder);
        Directory.CreateSymbolicLink(In("shortcut"), "deep/er");
        File.CreateSymbolicLink(In("deep/er/up.toml"), "../../case.toml");
        Run("ln", "case.toml", "hard.toml").Succeeded();
        Run("ln", "case.toml", "twin.partial.csv").Succeeded();
    }

    [Theory]
    [InlineData("pack @case.toml --output @link/case.toml")]
    [InlineData("convert @link/link/case.toml --output @deep/../case.toml")]
    [InlineData("convert @case.toml --output @shortcut/up.toml")]
    [InlineData("convert @case.toml --output @hard.toml")]
    [InlineData("convert @case.dat --output @stiffness.txt")]
    [InlineData("static @case.dat --report @link/stiffness.txt")]
    [InlineData("modes @case.dat --output @stiffness.txt")]
    [InlineData("modes @case.toml --output @new/a.csv --report @link/new/a.csv")]
    [InlineData("simulate @case.toml --input @run.partial.csv --output @run.csv")]
    [InlineData("simulate @case.toml --output @twin.csv")]
    [InlineData("simulate @case.toml --output @a.csv --report @a.partial.csv")]
    [InlineData("sweep @case.toml --table @cases.csv --output @link/cases.csv")]
    [InlineData("sweep @case.toml --table @cases.csv --row 1 --output @motion.csv")]
    [InlineData("sweep @case.toml --vary line.Cd=1,2 --input @run.partial.csv --output @run.csv")]
    public void ItIsRefusedBeforeTheRun(string arguments)
    {
        Dictionary<string, string> Contents() => Directory.GetFiles(Folder).ToDictionary(path => path, File.ReadAllText);
        Dictionary<string, string> before = Contents();
        Outcome outcome = Rodfmu([.. arguments.Split(' ').Select(word => word.Replace("@", Folder + "/"))]);
        Assert.Equal((2, ""), (outcome.Code, outcome.Output));
        Assert.Contains("something else", outcome.Messages);
        Assert.Equal(before, Contents());
    }

    [Fact]
    public void AFileThatIsReadOnlyAfterItWasOpenedAsAnOutputIsRefusedToo()
    {
        var outputs = new Outputs(_ => { }, default);
        using var reads = new ReadLog(outputs.Protect);
        outputs.Open(In("link/motion.csv")).Text.Write("results");
        Assert.Throws<InputException>(() => TextFile.Read(In("motion.csv")));
        outputs.Abandon();
        Assert.Equal(Samples.Motion, Read("motion.csv"));
    }

    [Theory]
    [InlineData(@"\\.\C:\work\case.toml", false, @"C:\work\case.toml")]
    [InlineData(@"\\?\c:\case.toml", false, @"c:\case.toml")]
    [InlineData(@"\\.\UNC\server\share\case.toml", false, @"\\server\share\case.toml")]
    [InlineData(@"\\.\GLOBALROOT\Device\HarddiskVolume3\case.toml", false, null)]
    [InlineData(@"\\.\pipelines\case.toml", false, null)]
    [InlineData(@"\\.\pipe\results", true, null)]
    [InlineData(@"\\.\nul", true, null)]
    [InlineData(@"\\.\CONOUT$", true, null)]
    public void OnWindowsOnlyADeviceIsWrittenInPlace(string path, bool isDevice, string? usual) =>
        Assert.Equal((isDevice, usual ?? path), (FileIdentity.NamesDevice(path), FileIdentity.WithoutDevicePrefix(path)));

    [Fact]
    public void AnOutputThatIsALinkStaysOne()
    {
        Rodfmu("convert", In("case.dat"), "--output", In("shortcut/up.toml")).Succeeded();
        Assert.Contains("tensionTable", Read("case.toml"));
        Assert.NotNull(new FileInfo(In("deep/er/up.toml")).LinkTarget);
    }

    [Fact]
    public void ARunThatFailsAtItsStartKeepsThePartialFileOfAnEarlierOne()
    {
        Write("low.csv", "time,fairlead.position[3]\n0,-900\n1,-900\n");
        Assert.Equal(2, Rodfmu("simulate", In("case.toml"), "--input", In("low.csv"), "--output", In("run.csv")).Code);
        Assert.Equal(Samples.Motion, Read("run.partial.csv"));
    }

    [Fact]
    public void TheDaskScriptHasTheSameGuard()
    {
        Outcome outcome = Run(Python, Example("dask/sweep.py"), "case.toml", "--table", "cases.csv", "--output", "link/motion.csv",
            "--rodfmu", Built("rodfmu"));
        Assert.Equal((2, Samples.Motion), (outcome.Code, Read("motion.csv")));
        Assert.Contains("something else", outcome.Messages);
    }
}
