namespace RodFmu.Tests;

/// <summary>Running out of memory fails one call, and the host and all that it holds go on.</summary>
public class FullHeapTests : SafetyHost
{
    [Theory]
    [InlineData("states", 10_000)]
    [InlineData("states", 10_000, "cap=2000")]
    [InlineData("instances", 300, "cap=2000")]
    public void TheCallThatFindsNoRoomFailsAndTheRestGoOn(string added, int least, params string[] options)
    {
        Start(options);
        long[] results = Ask(added, Pack(Example("mooring/semi-submersible.toml"), "semi.fmu"), 0).Results;
        (long count, long messages, long[] forces) = (results[0], results[1], results[2..]);
        Assert.InRange(count, least, long.MaxValue);
        Assert.Equal(1, messages);
        Assert.Equal([forces[0], forces[0], forces[0]], forces);
        ExpectCleanExit();
    }

    [Fact]
    public void ACaseThatIsTooLargeForTheRoomLeftFailsItsStartAndHarmsNoOther()
    {
        string large = Pack(DefaultCase, "large.fmu", "--set", "line.elements=30000");
        string small = Built("RodFmu.fmu");

        // A smaller heap than the FMU's own spares the test a start of minutes.
        Variables["DOTNET_GCHeapHardLimit"] = "4000000";
        Start("cap=2000");
        double alone = Ask("run", small, 50).Forces[0];
        Ask("keep", small, 0, "kept");
        Assert.Equal([0, 1], Ask("try", large, 0).Results);
        Assert.Equal([alone], Ask("step-kept", small, 50).Forces);
        ExpectCleanExit();
    }

    [Fact]
    public void UnderAnyCapOnAddressSpaceTheFmuStartsOrSaysWhyNot()
    {
        long[][] answers = [.. new[] { 200, 1000, 1600, 1700, 1740, 1750, 1760, 1800, 2000 }.Select(cap =>
        {
            Start($"cap={cap}");
            long[] results = Ask("try", Built("RodFmu.fmu"), 0).Results;
            ExpectCleanExit();
            return results;
        })];
        Assert.All(answers, answer => Assert.Equal(1, answer[0] + answer[1]));
        Assert.Equal((0, 1), (answers[0][0], answers[^1][0]));
    }

    [Fact]
    public void PackRefusesWhatCannotStartAndWarnsOfWhatCannotGrow()
    {
        List<string> warnings = [];
        RodCli.Packing.MooringFmu.CheckMemory(600L << 20, warnings.Add);
        Assert.Empty(warnings);
        RodCli.Packing.MooringFmu.CheckMemory(700L << 20, warnings.Add);
        Assert.Contains("700 MiB of memory at rest", Assert.Single(warnings));
        Assert.Contains("at most 896",
            Assert.Throws<InputException>(() => RodCli.Packing.MooringFmu.CheckMemory(900L << 20, warnings.Add)).Message);
    }

    [Fact]
    public void PackKnowsTheLimitThatTheFmuHas() => Assert.Contains($"HeapHardLimit\" Value=\"{HeapBudget.FmuBytes}\"",
        File.ReadAllText(Repository.PathOf("src/FmuExport/NativeLibrary.props")));
}
