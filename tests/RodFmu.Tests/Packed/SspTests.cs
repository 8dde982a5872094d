using System.IO.Compression;
using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace RodFmu.Tests;

/// <summary>rodfmu ssp, with the example floater under other names and units.</summary>
public class SspTests : Scratch
{
    private static readonly string[] Vectors =
        ["platform.position", "platform.angles", "platform.velocity", "platform.angularVelocity", "mooring.force", "mooring.moment"];

    private static readonly string[] ListedConnections =
    [
        "--connect", "platform.position=q[1:3]", "--connect", "q[4],q[5],q[6]=platform.angles", "--connect", "platform_velocity=v",
        "--connect", "platform.angularVelocity=w", "--connect", "platform.force=load[1:3]", "--connect", "platform.moment=load[4:6]",
    ];

    private static byte[] packed;

    /// <summary>Packed once for all tests.</summary>
    private string Mooring
    {
        get
        {
            packed ??= File.ReadAllBytes(Pack(Example("mooring/oc3-hywind.toml"), "packed.fmu"));
            File.WriteAllBytes(In("my lines.fmu"), packed);
            return In("my lines.fmu");
        }
    }

    [Theory]
    [InlineData("position[#] angles[#] velocity[#] angularVelocity[#] force[#] moment[#]")]
    [InlineData("Hull_pos_@ Hull_angle_@ Hull_vel_@ Hull_angular_velocity_@ MooringForce@ MooringTorque@")]
    [InlineData("spar.position[#] spar.angles[#] spar.velocity[#] spar.omega[#] spar.force[#] spar.torque[#]")]
    [InlineData("q[#] q[+] v[#] w[#] load[#] load[+]")]
    public void OMSimulatorRunsAFloaterWithOtherNames(string names)
    {
        string[] connections = names.StartsWith('q') ? ListedConnections : [];
        Outcome made = Ssp(Floater(names), ["--set", "floater.start.position[1]=5", .. connections]).Succeeded();
        Assert.Equal(18, Regex.Count(made.Output, " -> "));
        Assert.DoesNotContain("warning", made.Messages);
        Assert.Contains("wave.force[1] to wave.force[3]", made.Messages);

        string results = Simulate(100);
        Assert.Equal(BridgeTests.SurgeAt100, Column(results, "turbine.root.floater." + Renamed(names, "platform.position[1]"))[^1], 1e-3);
        // The time, twelve of motion, six of load, and nine tensions.
        Assert.Equal(28, Cells(results).Count);
    }

    [Fact]
    public void AFloaterThatHoldsTheForceGetsItsLeadFromTheSystem()
    {
        string[] held = ["--set", "floater.start.position[1]=5", "--set", "floater.holdForce=true"];
        double Error(params string[] options)
        {
            Ssp(Built("Floater.fmu"), [.. held, .. options]).Succeeded();
            return Math.Abs(Column(Simulate(100), "turbine.root.floater.platform.position[1]")[^1] - BridgeTests.SurgeAt100);
        }

        Assert.InRange(Error(), 3e-3, 0.1);
        Near.Below(1e-3, Error("--set", "mooring.coupling.forceLead=0.5"));
    }

    [Theory]
    [InlineData("position[#] angles[#] a[#] b[#] force[#] moment[#]", "useVelocity")]
    [InlineData("a[#] b[#] velocity[#] angularVelocity[#] force[#] moment[#]", "usePosition")]
    public void PositionsOrVelocitiesAloneDriveAFlatMooring(string names, string parameter)
    {
        string flat = Pack(Example("mooring/oc3-hywind.toml"), "flat.fmu", "--flat-names");
        Outcome made = Rodfmu("ssp", Floater(names), flat, "-o", In("turbine.ssp"), "--set", "floater.thrust=5e5").Succeeded();
        Assert.Contains($"mooring.coupling.{parameter} to false", made.Messages);
        Assert.Contains("Nothing in the floater matches the mooring's platform_", made.Messages);
        double force = Column(Simulate(40), "turbine.root.mooring.platform_force_1")[^1];

        Ssp(Built("Floater.fmu"), "--set", "floater.thrust=5e5").Succeeded();
        Near.Relative(Column(Simulate(40), "turbine.root.mooring.platform.force[1]")[^1], force, 2e-3);
    }

    [Fact]
    public void OMSimulatorConvertsTheUnitsThatTheFloaterDefines()
    {
        string floater = Floater(edit: xml =>
        {
            SetUnit(xml, "mooring.force", "kN", "<BaseUnit kg='1' m='1' s='-2' factor='1000'/>");
            SetUnit(xml, "platform.position", "dm", "<BaseUnit m='1' factor='0.1'/>");
        });
        const string Inputs = "floater.mooring.force*,mooring.platform.position*";
        Outcome made = Ssp(floater, "--set", "floater.start.position[1]=5", "--columns", Inputs);
        Assert.Contains("converted from N to kN", made.Succeeded().Output);
        string results = Simulate(0.2);
        double[] Signal(string name) => Column(results, "turbine.root." + name);
        Assert.Equal(0.5, Signal("mooring.platform.position[1]")[0], 1e-12);
        Near.Relative(-41_180 * 0.5, Signal("mooring.platform.force[1]")[0], 0.03);
        Near.Relative(Signal("mooring.platform.force[3]")[^1] / 1000, Signal("floater.mooring.force[3]")[^1], 1e-9);
    }

    [Theory]
    [InlineData("kg", "<BaseUnit kg='1'/>", 2, "do not measure the same thing")]
    [InlineData("lbf", null, 2, "does not define its unit lbf")]
    [InlineData(null, null, 0, "gives no unit for mooring.force[1] to mooring.force[3]")]
    public void AUnitThatCannotBeCheckedOrDoesNotFitIsNamed(string? unit, string? definition, int code, string message)
    {
        Outcome made = Ssp(Floater(edit: xml => SetUnit(xml, "mooring.force", unit, definition)));
        Assert.Equal((code, code == 0), (made.Code, File.Exists(In("turbine.ssp"))));
        Assert.Contains(message, made.Messages);
    }

    [Fact]
    public void TheWavesForceIsNotTakenForTheMoorings()
    {
        Outcome refused = Ssp(Floater("position[#] angles[#] velocity[#] angularVelocity[#] F[#] M[#]"));
        Assert.Equal(2, refused.Code);
        Assert.Matches(@"No load .* platform.force\[1\] .* F\[1\] to F\[3\].*--connect", refused.Messages);
    }

    [Theory]
    [InlineData("--connect", "platform.force=wave.forse", "Did you mean wave.force?")]
    [InlineData("--connect", "platform.force=thrust", "names 3 variables of the mooring and 1 of the floater")]
    [InlineData("--connect", "platform.force=platform.position", "needs an output and an input")]
    [InlineData("--connect", "platform.force=thrust,thrust,", "thrust would get both")]
    [InlineData("--connect", "platform.force", "expected MOORING=FLOATER")]
    [InlineData("--set", "mass=1", "starts with \"floater.\"")]
    [InlineData("--set", "floater.holdForce=perhaps", "expected true or false")]
    [InlineData("--set", "mooring.platform.position[1]=1", "is connected")]
    [InlineData("--columns", "mooring.nothing*", "has no input or output")]
    [InlineData("--step", "0", "--step")]
    public void ABadOptionIsRefusedWithItsCause(string option, string value, string message)
    {
        Outcome refused = Ssp(Built("Floater.fmu"), option, value);
        Assert.Equal((2, false), (refused.Code, File.Exists(In("turbine.ssp"))));
        Assert.Contains(message, refused.Messages);
    }

    [Theory]
    [InlineData("position[$] angles[$] velocity[$] angularVelocity[$] force[$] moment[$]", "position[0]", "force[2]")]
    [InlineData("pos_$ angle_$ vel_$ omega_$ force[#] torque[#]", "pos_0", "force[3]")]
    [InlineData("q[$] angles[$] velocity[$] angularVelocity[$] force[$] moment[$]", "q[0]", "force[2]")]
    public void ArraysThatCountFromZeroAreMatchedByPlace(string names, string surge, string lift)
    {
        string wires = Ssp(Floater(names), names[0] == 'q' ? ["--connect", "platform.position=q"] : []).Succeeded().Output;
        Assert.Equal(18, Regex.Count(wires, " -> "));
        Assert.Contains($"floater.{surge} -> mooring.platform.position[1]", wires);
        Assert.Contains($"mooring.platform.force[3] -> floater.{lift}", wires);
    }

    [Fact]
    public void TheWrongFmusAreRefused()
    {
        string Refusal(string floater, string mooring) => Rodfmu("ssp", floater, mooring, "-o", In("turbine.ssp")).Messages;
        Assert.Contains("Give the floater first", Refusal(Mooring, Built("Floater.fmu")));
        Assert.Contains("--coupling platform", Refusal(Built("Floater.fmu"), Built("RodFmu.fmu")));
        Assert.Contains("FMI 3.0", Refusal(Floater(edit: xml => xml.SetAttributeValue("fmiVersion", "3.0")), Mooring));
        Assert.False(File.Exists(In("turbine.ssp")));
    }

    /// <param name="names">A pattern for each of <see cref="Vectors"/>, in which # is 1 to 3, $ 0 to 2, + 4 to 6 and @ X to Z.</param>
    private static string Renamed(string names, string name)
    {
        int vector = Array.IndexOf(Vectors, name.Split('[')[0]);
        if (names is null || vector < 0)
        {
            return name;
        }

        int axis = name[^2] - '1';
        return names.Split(' ')[vector].Replace("#", $"{axis + 1}").Replace("+", $"{axis + 4}").Replace('@', "XYZ"[axis])
            .Replace("$", $"{axis}");
    }

    private static void SetUnit(XElement xml, string vector, string unit, string definition)
    {
        foreach (XElement scalar in xml.Descendants("ScalarVariable").Where(each => each.Attribute("name").Value.Split('[')[0] == vector))
        {
            scalar.Element("Real").SetAttributeValue("unit", unit);
        }

        xml.Element("UnitDefinitions").Add(definition is null ? null : XElement.Parse($"<Unit name='{unit}'>{definition}</Unit>"));
    }

    private string Floater(string names = null, Action<XElement> edit = null)
    {
        string path = In("spar é (2).fmu");
        File.Copy(Built("Floater.fmu"), path);
        using ZipArchive archive = ZipFile.Open(path, ZipArchiveMode.Update);
        using Stream entry = archive.GetEntry("modelDescription.xml").Open();
        XElement xml = XElement.Load(entry);
        foreach (XAttribute name in xml.Descendants("ScalarVariable").Attributes("name"))
        {
            name.Value = Renamed(names, name.Value);
        }

        edit?.Invoke(xml);
        entry.SetLength(0);
        xml.Save(entry);
        return path;
    }

    private Outcome Ssp(string floater, params string[] options) => Rodfmu(["ssp", floater, Mooring, "-o", In("turbine.ssp"), .. options]);

    /// <summary>OMSimulator checks the SSP against the standard's schema, and warns of what it finds.</summary>
    private string Simulate(double stopTime)
    {
        Outcome run = Run(Repository.Peer("RODFMU_OMSIMULATOR", "OMSimulator"), $"--stopTime={stopTime}", "turbine.ssp").Succeeded();
        Assert.False(Regex.IsMatch(run.Output + run.Messages, "(?i)warning|error"), run.Output + run.Messages);
        return Read("turbine.csv");
    }
}
