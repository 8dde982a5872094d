using System.Xml.Linq;

namespace RodFmu.Tests;

/// <summary>What rodfmu pack writes for Simulink and for the Open Simulation Platform.</summary>
public class OtherHostTests : Scratch
{
    [Fact]
    public void FlatNamesAreIdentifiersForTheSameVariables()
    {
        string text = File.ReadAllText(Example("mooring/oc3-hywind.toml")).Replace("lines.line1", "lines.\"a-b\"");
        string source = Write("case.toml", text.Replace("lines.line2", "lines.a_b"));
        using UnpackedFmu flat = new(Pack(source, "flat.fmu", "--flat-names")), structured = new(Pack(source, "structured.fmu"));
        Assert.Equal("flat", flat.Xml.Attribute("variableNamingConvention").Value);
        Assert.NotEqual(structured.Guid, flat.Guid);
        Assert.All(flat.References.Keys, name => Assert.Matches("^[A-Za-z][A-Za-z0-9_]*$", name));
        Assert.Equal(structured.References["platform.force[2]"], flat.References["platform_force_2"]);
        Assert.Equal(structured.References["a_b.length"], flat.References["a_b_length_2"]);
        Assert.Contains("agree", Run(Built("rodfmu"), "verify", "flat.fmu", "--stop-time", "5").Succeeded().Output);
    }

    [Theory]
    [InlineData("oc3-hywind", "platform_linear platform_angular")]
    [InlineData("oc3-hywind --coupling points --flat-names", "fairlead1_linear fairlead2_linear fairlead3_linear")]
    [InlineData("chain-polyester", "fairlead_linear")]
    public void EachPortPairsOutputsOfLoadWithInputsOfVelocity(string options, string ports)
    {
        string[] words = options.Split(' ');
        using var fmu = new UnpackedFmu(Pack(Example($"mooring/{words[0]}.toml"), "lines.fmu", ["--osp", .. words[1..]]));
        XElement groups = XElement.Load(In(fmu.Xml.Attribute("modelName").Value + "_OspModelDescription.xml")).Elements().Single();
        XElement[] found = [.. groups.Elements().Where(group => group.Name.LocalName.EndsWith("MechanicalPort", StringComparison.Ordinal))];
        Assert.Equal(ports.Split(' '), found.Select(port => port.Attribute("name").Value));

        Dictionary<string, DeclaredVariable> declared = new DeclaredFmu(fmu).Variables.ToDictionary(variable => variable.Name);
        Dictionary<string, (string, string)> expected = new()
        {
            ["Force"] = ("output", "N"),
            ["Torque"] = ("output", "N.m"),
            ["LinearVelocity"] = ("input", "m/s"),
            ["AngularVelocity"] = ("input", "rad/s"),
            ["LinearDisplacement"] = ("input", "m"),
            ["AngularDisplacement"] = ("input", "rad"),
        };
        Assert.All(groups.Descendants().Attributes("ref"), reference =>
        {
            DeclaredVariable variable = declared[reference.Value];
            Assert.Equal(expected[reference.Parent.Parent.Name.LocalName], (variable.Causality, variable.Unit));
        });
    }
}
