using System.Text;
using System.Xml.Linq;
using FmuSlave;

namespace FmuPack;

/// <summary>Writes modelDescription.xml from the table of variables.</summary>
internal static class ModelDescription
{
    public static string Write(FmuContents fmu)
    {
        IReadOnlyList<Variable> variables = fmu.Slave.Variables.All;
        // A structured name cannot hold other letters, even in quotes.
        bool isStructured = !fmu.HasFlatNames && variables.All(variable => Ascii.IsValid(variable.Name) && !variable.Name.Contains('`'));
        XElement root = Element("fmiModelDescription",
            ("fmiVersion", "2.0"), ("modelName", fmu.Name), ("guid", fmu.Slave.Guid), ("description", fmu.Description), ("license", "MIT"),
            ("generationTool", $"RodFmu {Slave.Release}"),
            ("variableNamingConvention", isStructured ? "structured" : "flat"),
            ("numberOfEventIndicators", 0));
        root.Add(
            Element("CoSimulation", ("modelIdentifier", fmu.Identifier), ("canHandleVariableCommunicationStepSize", true),
                ("canInterpolateInputs", true),
                ("maxOutputDerivativeOrder", 1), ("canNotUseMemoryManagementFunctions", true), ("canGetAndSetFMUstate", true),
                ("canSerializeFMUstate", true)),
            List("UnitDefinitions", variables.Select(variable => variable.Unit).Where(unit => unit.Length > 0).Distinct()
                .Select(Units.Definition)),
            List("TypeDefinitions", variables.Select(variable => variable.Items).OfType<Enumeration>().Distinct().Select(TypeDefinition)),
            List("LogCategories", Slave.LogCategories.Select(category => Element("Category", ("name", category)))),
            Element("DefaultExperiment", ("startTime", 0), ("stopTime", fmu.Run.StopTime), ("stepSize", fmu.Run.Step)),
            List("ModelVariables", variables.Zip(fmu.VariableNames(), ScalarVariable)),
            new XElement("ModelStructure",
                // Outputs change only in a step, so a master sees no algebraic loop.
                List("Outputs", fmu.Slave.Variables.Outputs.Select(output =>
                    Element("Unknown", ("index", output.Reference + 1), ("dependencies", "")))),
                List("InitialUnknowns", variables.Where(variable => !variable.IsSettable).Select(unknown =>
                    Element("Unknown", ("index", unknown.Reference + 1),
                        ("dependencies", fmu.StartsFromInputs ? null : ParameterIndices(variables)))))));
        return Text(root);
    }

    /// <summary>Any XML document, the same on every platform.</summary>
    public static string Text(XElement root) => $"<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n{root.ToString().ReplaceLineEndings("\n")}\n";

    private static string ParameterIndices(IEnumerable<Variable> variables) =>
        string.Join(' ', variables.Where(variable => variable.Causality == Causality.Parameter)
            .Select(parameter => parameter.Reference + 1));

    private static XElement Element(string name, params (string Name, object? Value)[] attributes) =>
        new(name, attributes.Where(attribute => attribute.Value is not null)
            .Select(attribute => new XAttribute(attribute.Name, attribute.Value!)));

    /// <summary>The schema wants an empty list left out.</summary>
    private static XElement? List(string name, IEnumerable<XElement> items) =>
        new XElement(name, items) is { HasElements: true } list ? list : null;

    private static XElement TypeDefinition(Enumeration type) => new("SimpleType", new XAttribute("name", type.Name),
        List("Enumeration", type.Items.Select((item, index) => Element("Item", ("name", item), ("value", index + 1)))));

    private static XElement ScalarVariable(Variable variable, string name)
    {
        bool varies = variable.Causality is Causality.Input or Causality.Output;
        XElement scalar = Element("ScalarVariable", ("name", name), ("valueReference", variable.Reference),
            ("description", variable.Description),
            ("causality", variable.Causality == Causality.CalculatedParameter ? "calculatedParameter" : variable.Causality.ToString()
                .ToLowerInvariant()),
            ("variability", !varies ? "fixed" : variable.Type == VariableType.Real ? "continuous" : "discrete"));
        object start = variable.Type switch
        {
            VariableType.Real => variable.Start + 0.0,
            VariableType.Boolean => variable.Start != 0,
            _ => (object)(int)variable.Start
        };
        scalar.Add(Element(variable.Type.ToString(), ("declaredType", variable.Items?.Name),
            ("unit", variable.Unit.Length > 0 ? variable.Unit : null),
            ("start", variable.IsSettable ? start : null)));
        return scalar;
    }
}
