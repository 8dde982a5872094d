using System.Xml.Linq;
using RodSolver;

namespace FmuPack;

/// <summary>A variable of any FMU, as its XML declares it.</summary>
/// <param name="Causality">As FMI spells it, such as input.</param>
/// <param name="Type">As FMI spells it, such as Real.</param>
/// <param name="Unit">Empty if it has none.</param>
/// <param name="BaseUnit">The definition of the unit, if the FMU has one.</param>
internal sealed record DeclaredVariable(string Name, string Causality, string Type, string Unit, XElement? BaseUnit)
{
    public bool IsInput => Causality == "input";

    public bool IsOutput => Causality == "output";
}

/// <summary>What the XML of any FMI 2.0 co-simulation FMU declares.</summary>
internal sealed class DeclaredFmu
{
    private readonly XElement root;

    /// <exception cref="InputException">It is of another version of FMI.</exception>
    public DeclaredFmu(UnpackedFmu fmu)
    {
        root = fmu.Xml;
        Archive = fmu.Archive;
        string version = Text(root, "fmiVersion");
        if (version != "2.0")
        {
            throw new InputException($"{Archive} is of FMI {version}. Export it again as FMI 2.0 for co-simulation.");
        }

        ILookup<string, XElement> units = root.Elements("UnitDefinitions").Elements().ToLookup(unit => Text(unit, "name"));
        ILookup<string, XElement> types = root.Elements("TypeDefinitions").Elements().ToLookup(type => Text(type, "name"));
        DeclaredVariable Read(XElement scalar)
        {
            XElement? typed = scalar.Elements().FirstOrDefault();
            XElement? declared = types[Text(typed, "declaredType")].Elements().FirstOrDefault();
            string unit = Text(typed?.Attribute("unit") is null ? declared : typed, "unit");
            return new(Text(scalar, "name"), Text(scalar, "causality"), typed?.Name.LocalName ?? "", unit,
                units[unit].Elements("BaseUnit").FirstOrDefault());
        }

        Variables = [.. root.Elements("ModelVariables").Elements("ScalarVariable").Select(Read)];
        Platforms = fmu.Platforms;
    }

    public string Archive { get; }

    public IReadOnlyList<DeclaredVariable> Variables { get; }

    public IReadOnlyList<string> Platforms { get; }

    public string Tool => Text(root, "generationTool");

    public double? StopTime => ExperimentValue("stopTime");

    public double? Step => ExperimentValue("stepSize");

    private static string Text(XElement? element, string attribute) => (string?)element?.Attribute(attribute) ?? "";

    private double? ExperimentValue(string attribute) =>
        double.TryParse(Text(root.Element("DefaultExperiment"), attribute), out double value) && value > 0 && double.IsFinite(value)
            ? value : null;
}
