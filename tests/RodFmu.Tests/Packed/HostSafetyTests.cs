using System.IO.Compression;

namespace RodFmu.Tests;

public class HostSafetyTests : SafetyHost
{
    [Fact]
    public void FifteenHundredLoadsLeaveMemoryAndThreadsFlat()
    {
        Start();
        string fmu = Pack(DefaultCase, "line.fmu");
        // Without the other platform's binaries, unpacking takes half the time.
        using (ZipArchive archive = ZipFile.Open(fmu, ZipArchiveMode.Update))
        {
            archive.Entries.Where(entry => entry.FullName.Contains("win64")).ToList().ForEach(entry => entry.Delete());
        }

        Answer[] answers = [.. Enumerable.Range(0, 1500).Select(cycle => Ask("run", fmu, 10, $"copy{cycle}"))];
        Assert.Single(answers.Select(answer => (answer.Results[0], answer.Threads)).Distinct());
        Near.Below(answers[100..300].Max(answer => answer.Kilobytes) + 5000, answers[^200..].Max(answer => answer.Kilobytes));
        ExpectCleanExit();
    }

    [Fact]
    public void DifferentFmusShareAProcessUnderAnAddressCapAndFloatingPointTraps()
    {
        string[] fmus = [.. new[] { "chain-polyester", "lazy-wave", "oc3-hywind", "semi-submersible" }.Select(name =>
            Pack(Example($"mooring/{name}.toml"), name + ".fmu"))];
        Start("cap=4000", "trap");
        double[] alone = [.. fmus.Select(fmu => Ask("run", fmu, 50).Forces[0])];
        Assert.InRange(Ask("random", Built("Floater.fmu"), 1).Threads, 2, 3);
        Array.ForEach(fmus, fmu => Ask("keep", fmu, 0, Path.GetFileName(fmu) + ".d"));
        Assert.Equal(alone, Ask("step-kept", fmus[0], 50).Forces);
        Assert.Distinct(alone);
        ExpectCleanExit();
    }

    [Fact]
    public void SixteenThreadsGiveTheSerialResults()
    {
        Start();
        double[] forces = Ask("threads", Built("RodFmu.fmu"), 0).Forces;
        Assert.Equal(forces[16..], forces[..16]);
        Assert.Distinct(forces[..16]);
        ExpectCleanExit();
    }

    [Fact]
    public void OddPathsChangeNothing()
    {
        Start();
        Assert.Equal(Ask("run", Built("RodFmu.fmu"), 20, "a b/100% é#ü/%20").Results, Ask("run", Built("RodFmu.fmu"), 20).Results);
        ExpectCleanExit();
    }

    [Fact]
    public void ACommaDecimalLocaleChangesNothing()
    {
        Assert.SkipUnless(Run("localedef", "-i", "de_DE", "-f", "UTF-8", In("de_DE.UTF-8")).Code == 0,
            "localedef cannot make de_DE: install the package locales.");
        Start();
        Answer plain = Ask("run", Built("RodFmu.fmu"), 20);
        ExpectCleanExit();
        (Variables["LOCPATH"], Variables["LC_ALL"]) = (Folder, "de_DE.UTF-8");
        Start();
        Answer german = Ask("run", Built("RodFmu.fmu"), 20);
        Assert.Equal((',', plain.Results[0]), (german.DecimalMark, german.Results[0]));
        ExpectCleanExit();
    }

    [Fact]
    public void RandomCallsNeverCrashHangOrGiveNaN()
    {
        string[] fmus = [Built("RodFmu.fmu"), Pack(Example("mooring/oc3-hywind.toml"), "platform.fmu"),
            Pack(Example("mooring/lazy-wave.toml"), "cable.fmu"), Built("Floater.fmu")];
        int seeds = int.Parse(Environment.GetEnvironmentVariable("RODFMU_SEEDS") ?? "24");
        Start();
        Assert.InRange(Enumerable.Range(0, seeds).Sum(seed => Ask("random", fmus[seed % fmus.Length], seed).Results[0]),
            5 * seeds, 400 * seeds);
        ExpectCleanExit();
    }

    [Fact]
    public void ThreeHoursOfSlackAndSnapRunWithFlatMemory()
    {
        string fmu = Pack(DefaultCase, "oc4.fmu",
            [.. "line.length=835.5 line.diameter=0.0766 line.massPerLength=113.35 line.EA=7.536e8 line.BA=3e6 fairlead.position[1]=-40.868"
            .Split(' ').Concat(["waves.jonswap.significantHeight=8", "waves.rampTime=20"])
            .SelectMany(setting => new[] { "--set", setting })]);
        const double Pretension = 1_098_489;
        Start();
        Answer sea = Ask("sea", fmu, 108_000);
        Near.Below(0.1 * Pretension, sea.Forces[0]);
        Assert.InRange(sea.Forces[1], 2.5 * Pretension, 20 * Pretension);
        Near.Below(sea.Results[2] + 1000, sea.Kilobytes);
        ExpectCleanExit();
    }
}
