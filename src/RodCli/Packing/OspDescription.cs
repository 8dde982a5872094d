using System.Xml.Linq;
using FmuPack;
using RodModel.Coupling;
using RodModel.Variables;

namespace RodCli.Packing;

/// <summary>The groups of variables by which the Open Simulation Platform connects a mooring.</summary>
internal static class OspDescription
{
    private static readonly XNamespace Osp = "https://open-simulation-platform.com/OspModelDescription/1.0.1";

    /// <summary>Where the platform looks for it: beside the FMU, by the name of the model.</summary>
    public static string PathFor(string fmuPath) => Path.ChangeExtension(fmuPath, null) + "_OspModelDescription.xml";

    public static string Write(FmuContents fmu)
    {
        Carrier[] carriers = ((MooringSlave)fmu.Slave).Interface.Layout.Carriers;
        Carrier[] platforms = [.. carriers.Where(carrier => carrier.IsPlatform)];
        IReadOnlyList<string> names = fmu.VariableNames();
        HashSet<string> taken = [];
        XElement Group(string kind, string name, params IEnumerable<XElement> members) =>
            new(Osp + kind, new XAttribute("name", FlatNames.Unique(name, taken)), members);
        XElement Vector(string kind, string name) => Group(kind, name, Enumerable.Range(fmu.Slave.Variables.Vector(name), 3)
            .Select(reference => new XElement(Osp + "Variable", new XAttribute("ref", names[reference]))));

        // The schema fixes the order of the kinds.
        var groups = new XElement(Osp + "VariableGroups",
            Vector("LinearVelocity", "current.velocity"),
            carriers.Select(carrier => Vector("LinearDisplacement", carrier.Prefix + "position")),
            platforms.Select(carrier => Vector("AngularDisplacement", carrier.Prefix + "angles")),
            carriers.Select(carrier => Group("LinearMechanicalPort", carrier.Prefix + "linear",
                Vector("Force", carrier.Prefix + "force"), Vector("LinearVelocity", carrier.Prefix + "velocity"))),
            platforms.Select(carrier => Group("AngularMechanicalPort", carrier.Prefix + "angular",
                Vector("Torque", carrier.Prefix + "moment"), Vector("AngularVelocity", carrier.Prefix + "angularVelocity"))));
        return ModelDescription.Text(new(Osp + "OspModelDescription", new XAttribute("version", "1.0"), groups));
    }
}
