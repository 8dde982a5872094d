using System.Xml.Linq;
using FmuPack;

namespace RodCli.Ssp;

/// <summary>An SSP 1.0 of a floater and a mooring, with OMSimulator's annotations for a fixed step and for the results.</summary>
/// <param name="name">An identifier.</param>
internal sealed class SystemArchive(string name, Component floater, Component mooring, Wire[] wires, DefaultExperiment run)
{
    private const string SystemName = "root";
    private const string FilterFile = "resources/signalFilter.xml";

    // OMSimulator's own default. A fixed step makes no use of it, but the FMUs are told it.
    private const double Tolerance = 1e-4;
    private const int BufferedRows = 100;

    // In a diagram: the side of a component, and the distance of each from the middle.
    private const int BoxSize = 60;
    private const int BoxGap = 20;

    private static readonly XNamespace Ssc = "http://ssp-standard.org/SSP1/SystemStructureCommon";
    private static readonly XNamespace Ssd = "http://ssp-standard.org/SSP1/SystemStructureDescription";
    private static readonly XNamespace Ssv = "http://ssp-standard.org/SSP1/SystemStructureParameterValues";
    private static readonly XNamespace Oms = "https://raw.githubusercontent.com/OpenModelica/OMSimulator/master/schema/oms.xsd";

    /// <summary>A master converts between connectors that state their units, so only those of a scaled connection do.</summary>
    private readonly DeclaredVariable[] withUnits =
        [.. wires.Where(wire => wire.Converts).SelectMany(wire => new[] { wire.Floater, wire.Mooring })];

    public string ResultFile => name + ".csv";

    public void Write(Stream destination) => FmuArchive.Zip(
    [
        new("SystemStructure.ssd", ModelDescription.Text(Description())),
        new(FilterFile, ModelDescription.Text(Filter())),
        new(floater.Source, File.ReadAllBytes(floater.Fmu.Archive)),
        new(mooring.Source, File.ReadAllBytes(mooring.Fmu.Archive)),
    ], destination);

    private static XAttribute Is(string attribute, object value) => new(attribute, value);

    private static XAttribute Prefix(string prefix, XNamespace space) => new(XNamespace.Xmlns + prefix, space);

    private static XElement Annotation(XElement information) => new(Ssd + "Annotations",
        new XElement(Ssc + "Annotation", Is("type", "org.openmodelica"), new XElement(Oms + "Annotations", information)));

    private static XElement? Bindings(Component component)
    {
        XElement[] parameters = [.. component.Values.Select(pair =>
            new XElement(Ssv + "Parameter", Is("name", pair.Key.Name), new XElement(Ssv + pair.Key.Type, Is("value", pair.Value))))];
        var set = new XElement(Ssv + "ParameterSet", Is("version", "1.0"), Is("name", "parameters"),
            new XElement(Ssv + "Parameters", parameters));
        var binding = new XElement(Ssd + "ParameterBinding", new XElement(Ssd + "ParameterValues", set));
        return parameters.Length == 0 ? null : new(Ssd + "ParameterBindings", binding);
    }

    private XElement Description()
    {
        var master = new XElement(Oms + "FixedStepMaster", Is("description", "oms-ma"), Is("stepSize", run.Step),
            Is("absoluteTolerance", Tolerance), Is("relativeTolerance", Tolerance));
        var results = new XElement(Oms + "SimulationInformation", Is("resultFile", ResultFile), Is("loggingInterval", 0),
            Is("bufferSize", BufferedRows), Is("signalFilter", FilterFile));
        var system = new XElement(Ssd + "System", Is("name", SystemName),
            new XElement(Ssd + "Elements", Element(floater, left: -BoxGap - BoxSize), Element(mooring, left: BoxGap)),
            new XElement(Ssd + "Connections", wires.Select(Connection)),
            Annotation(new(Oms + "SimulationInformation", master)));
        return new(Ssd + "SystemStructureDescription", Prefix("ssc", Ssc), Prefix("ssd", Ssd), Prefix("ssv", Ssv), Prefix("oms", Oms),
            Is("name", name), Is("version", "1.0"), system, Units(),
            new XElement(Ssd + "DefaultExperiment", Is("startTime", 0), Is("stopTime", run.StopTime), Annotation(results)));
    }

    private XElement Element(Component component, int left)
    {
        IEnumerable<XElement> Side(bool inputs)
        {
            DeclaredVariable[] signals = [.. component.Signals.Where(signal => signal.IsInput == inputs)];
            return signals.Select((signal, index) => Connector(signal, height: 1 - (index + 1.0) / (signals.Length + 1)));
        }

        return new(Ssd + "Component", Is("name", component.Name), Is("source", component.Source),
            Is("type", "application/x-fmu-sharedlibrary"),
            new XElement(Ssd + "Connectors", Side(inputs: true), Side(inputs: false)),
            new XElement(Ssd + "ElementGeometry", Is("x1", left), Is("y1", -BoxSize / 2), Is("x2", left + BoxSize), Is("y2", BoxSize / 2)),
            Bindings(component));
    }

    private XElement Connector(DeclaredVariable signal, double height) =>
        new(Ssd + "Connector", Is("name", signal.Name), Is("kind", signal.Causality),
            new XElement(Ssc + signal.Type, withUnits.Contains(signal) ? Is("unit", signal.Unit) : null),
            new XElement(Ssd + "ConnectorGeometry", Is("x", signal.IsInput ? 0 : 1), Is("y", (float)height)));

    private XElement Connection(Wire wire)
    {
        (Component start, Component end) = wire.Mooring.IsOutput ? (mooring, floater) : (floater, mooring);
        return new(Ssd + "Connection", Is("startElement", start.Name), Is("startConnector", wire.From.Name),
            Is("endElement", end.Name), Is("endConnector", wire.To.Name));
    }

    private XElement? Units()
    {
        static XElement Definition(DeclaredVariable signal) =>
            new(Ssc + "Unit", Is("name", signal.Unit), new XElement(Ssc + "BaseUnit", signal.BaseUnit?.Attributes()));
        return withUnits.Length == 0 ? null : new(Ssd + "Units", withUnits.DistinctBy(signal => signal.Unit).Select(Definition));
    }

    private XElement Filter() => new(Oms + "SignalFilter", Prefix("oms", Oms), Is("version", "1.0"),
        from component in new[] { floater, mooring }
        from signal in component.Signals.Where(component.Recorded.Contains)
        select new XElement(Oms + "Variable", Is("name", $"{name}.{SystemName}.{component.Name}.{signal.Name}"), Is("type", signal.Type),
            Is("kind", signal.Causality)));
}
