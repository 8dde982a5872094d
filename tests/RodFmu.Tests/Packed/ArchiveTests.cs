using System.IO.Compression;
using System.Xml.Linq;
using System.Xml.Schema;
using RodCli;

namespace RodFmu.Tests;

/// <summary>The FMU that the build made, driven by the native host in a process of its own.</summary>
public class ArchiveTests : Scratch
{
    [Fact]
    public void TheArchiveHoldsWhatTheStandardAsks()
    {
        using ZipArchive archive = ZipFile.OpenRead(Built("RodFmu.fmu"));
        string Text(string name) => new StreamReader(archive.GetEntry(name).Open()).ReadToEnd();
        Assert.NotNull(archive.GetEntry("binaries/linux64/RodFmu.so"));
        Assert.Contains("fairlead.tension", Text("documentation/index.html"));
        Assert.All(new[] { "RodFmu", ".NET", "Math.NET", "Tomlyn" },
            name => Assert.Contains(name, Text("documentation/licenses/license.txt")));
        Assert.Equal(File.ReadAllText(Repository.PathOf("modelDescription/modelDescription.xml")), Text("modelDescription.xml"));
    }

    [Fact]
    public void TheXmlValidatesWhateverTheNames()
    {
        var schemas = new XmlSchemaSet { XmlResolver = new System.Xml.XmlUrlResolver() };
        schemas.Add(null, Repository.Data("fmi2-schema/fmi2ModelDescription.xsd"));
        Case odd = Parts.Line(0).Change(Cases.Mooring("oc3-hywind"), line => line with { Name = "<a & 'b'>" }) with { Name = "\"<&" };
        using var floater = new UnpackedFmu(Built("Floater.fmu"));
        foreach (string xml in new[] { Cases.Default(), Cases.Paper("wind"), odd }.Select(model =>
            ModelDescription.Write(MooringFmu.Of(model, "1 x.fmu")))
            .Append(File.ReadAllText(Path.Combine(floater.Folder, "modelDescription.xml"))))
        {
            XDocument.Parse(xml).Validate(schemas, (_, finding) => Assert.Fail(finding.Message));
        }
    }

    [Theory]
    [InlineData("paper/swinging-rod")]
    [InlineData("mooring/semi-submersible")]
    [InlineData("mooring/lazy-wave")]
    public void APackedExampleAgreesWithItsStandaloneRun(string example) =>
        Assert.Contains("agree", Run(Built("rodfmu"), "verify", Pack(Example(example + ".toml"), "a b%é.fmu")).Succeeded().Output);

    [Fact]
    public void ParametersAndAnInputFileReachTheFmu() =>
        Assert.Contains("agree", Run(Built("rodfmu"), "verify", Built("RodFmu.fmu"), "--set", "tip.condition=free",
        "--set", "line.length=100", "--set", "coupling.inputsAtStepEnd=true", "--input",
        Write("in.csv", "time,tip.load[2],fairlead.position[3]\n0,0,-14\n9,1e4,-12\n")).Succeeded().Output);

    [Fact]
    public void VerifyFindsAnFmuThatDiffers()
    {
        File.Copy(Built("RodFmu.fmu"), In("swapped.fmu"));
        using (ZipArchive archive = ZipFile.Open(In("swapped.fmu"), ZipArchiveMode.Update))
        {
            XDocument xml = XDocument.Load(Repository.PathOf("modelDescription/modelDescription.xml"));
            xml.Descendants("ScalarVariable").Single(variable => (string)variable.Attribute("name") == "fairlead.velocity[1]")
                .SetAttributeValue("valueReference", 4);
            archive.GetEntry("modelDescription.xml").Delete();
            using Stream entry = archive.CreateEntry("modelDescription.xml").Open();
            xml.Save(entry);
        }

        Outcome outcome = Run(Built("rodfmu"), "verify", "swapped.fmu", "--stop-time", "20");
        Assert.Equal(1, outcome.Code);
        Assert.Contains("differ:", outcome.Output);
    }

    [Theory]
    [InlineData("volturnus", 0.1, 0.02)]
    [InlineData("volturnus", 0.0125, 0.02)]
    [InlineData("oc4", 0.1, 0.02)]
    [InlineData("oc4", 0.0125, 0.02)]
    [InlineData("lazywave", 0.1, 0.03)]
    [InlineData("lazywave", 0.0125, 0.03)]
    public void SurgeTensionsMatchTheReference(string name, double step, double limit)
    {
        using var run = new PackedRun(Surge.Load(name, step), Surge.Interval);
        Near.Below(limit, Surge.Error(name, run.Tensions()));
    }

    [Fact]
    public void TheWindowsBinaryUnderWineGivesTheLinuxResults()
    {
        string wine = Repository.Peer("RODFMU_WINE", "wine");
        Assert.SkipUnless(Directory.Exists(Built("native") + "/win64"), "There is no win64 binary: run ./test.sh --win64.");
        Run(wine, "winecfg", "-v", "win10").Succeeded();
        foreach (string example in new[] { "lazy-wave", "semi-submersible" })
        {
            using var run = new PackedRun(Cases.Mooring(example), 0.1);
            double[] linux = run.Tensions();
            run.Host = new(run.Fmu, Built("native")) { WindowsRunner = wine };
            // The two C libraries round sines differently, which can tip a choice of substep.
            Assert.All(linux.Zip(run.Tensions()), pair => Near.Relative(pair.First, pair.Second, 1e-4));
        }
    }

    [Fact]
    public void AProcessorWithoutAvx2GetsAMessage()
    {
        string emulator = Repository.Peer("RODFMU_QEMU", "qemu-x86_64");
        Assert.SkipWhen(Directory.GetFiles(Built("native/linux64"), "*portable*").Length > 0, "This is a portable build.");
        using var fmu = new UnpackedFmu(Built("RodFmu.fmu"));
        File.WriteAllBytes(In("job"),
            [.. System.Text.Encoding.UTF8.GetBytes($"{fmu.LibraryFor("linux64")}\nfile:///\n{fmu.Guid}\n"), .. new byte[32]]);
        Outcome host = Run("sh", "-c", "\"$0\" -cpu Nehalem \"$1\" <job", emulator, Built("native/linux64/fmu-host")),
            command = Run(emulator, "-cpu", "Nehalem", Built("rodfmu"));
        Assert.Equal((1, 2), (host.Code, command.Code));
        Assert.All(new[] { host, command }, outcome => Assert.Contains("--portable", outcome.Messages));
    }

    [Fact]
    public void TheManualsPageOfVariablesIsTheGeneratedOne() =>
        Assert.Contains(VariablesVerb.Tables(new MooringInterface(Cases.Default()).Table.All),
            File.ReadAllText(Repository.PathOf("docs/variables.md")));
}
