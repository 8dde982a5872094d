using FmuPack;
using FmuSlave;
using RodModel.Cases;
using RodModel.Coupling;
using RodModel.Variables;

namespace RodCli.Modelica;

/// <summary>The variables of a mooring that its Modelica classes show, under their names there.</summary>
internal sealed class BlockVariables
{
    // Those of the package's classes, and of what they declare besides the case's variables.
    private const string OwnNames = "Mooring MultiBodyMooring Example Instance equilibrium advance RealInput RealOutput MB "
        + "step extrapolate fmu uVr uType yVr yType t0 u y rate last lines world";

    private static readonly string[] SeaPrefixes = ["gravity", "water.", "seabed.", "current.", "waves."];
    private static readonly string[] MethodPrefixes = ["coupling.", "solver.", "mesh."];
    private static readonly string[] TensionSuffixes = [".tension", ".tensionA", ".tensionB"];
    private readonly MooringSlave started;
    private readonly Dictionary<string, FlatVariable> bySource;

    /// <param name="started">In its equilibrium, which gives the sizes of the outputs.</param>
    /// <param name="further">Outputs beyond the usual ones. One component brings its whole vector.</param>
    public BlockVariables(MooringSlave started, IReadOnlyCollection<Variable> further)
    {
        this.started = started;
        HashSet<string> taken = [.. Syntax.Reserved, .. OwnNames.Split(' ')];
        List<FlatVariable> all = FlatNames.Grouped(started.Variables, taken);
        bySource = all.ToDictionary(variable => variable.Source);
        Frames = [.. Layout.Carriers.Select(carrier => (carrier, FlatNames.Unique(carrier.Prefix, taken)))];
        Parameters = [.. all.Where(variable => variable.First.Causality == Causality.Parameter)];
        Inputs = [.. all.Where(variable => variable.First.Causality == Causality.Input)];
        Outputs = [.. all.Where(variable => variable.First.Causality == Causality.Output)
            .Where(output => IsUsual(output) || output.Components.Any(further.Contains))];
    }

    public Case Case => started.Interface.Case;

    /// <summary>What the reader of the case approximated or ignored.</summary>
    public IReadOnlyList<string> Warnings { get; init; } = [];

    public Layout Layout => started.Interface.Layout;

    public string Guid => started.Guid;

    public IReadOnlyList<FlatVariable> Parameters { get; }

    public IReadOnlyList<FlatVariable> Inputs { get; }

    public IReadOnlyList<FlatVariable> Outputs { get; }

    /// <summary>Each platform or separate fairlead, with the name of its MultiBody frame.</summary>
    public IReadOnlyList<(Carrier Carrier, string Name)> Frames { get; }

    /// <summary>By its structured name.</summary>
    public FlatVariable this[string source] => bySource[source];

    /// <summary>The value of a parameter that the block's way of stepping fixes, or null for one that is the user's.</summary>
    public static string? FixedValueOf(FlatVariable parameter) => parameter.Source switch
    {
        "coupling.inputsAtStepEnd" => "true",
        "coupling.forceLead" => "0.0",
        _ => null,
    };

    public bool IsLoad(FlatVariable output) => IsOfCarrier(output, "force", "moment");

    public bool IsMotion(FlatVariable input) => IsOfCarrier(input, "position", "velocity", "angles", "angularVelocity");

    public double AtRest(Variable output) => started.Get(output);

    /// <summary>A power of ten near the largest output of its unit. Without it omc does not find a steady start.</summary>
    public double NominalOf(Variable output)
    {
        double size = LargestOf(output.Unit);
        if (output.Unit == "N.m")
        {
            // At rest the moments of a spread mooring cancel.
            size = Math.Max(size, LargestOf("N") * LongestArm());
        }

        bool isRoundOff = size < 1e-6;
        return isRoundOff ? 1 : double.Parse($"1e{Math.Round(Math.Log10(size))}");
    }

    /// <summary>Its place in the parameter dialog.</summary>
    public (string Tab, string Group) PlaceOf(FlatVariable parameter)
    {
        string source = parameter.Source;
        bool StartsWithAny(IEnumerable<string> prefixes) => prefixes.Any(prefix => source.StartsWith(prefix, StringComparison.Ordinal));
        string group = source.Contains('.') ? source[..source.LastIndexOf('.')] : "gravity";
        if (StartsWithAny(Case.System.Lines.Select(line => VariableTable.Escape(line.Name) + ".").Append("line.")))
        {
            return ("Lines", group);
        }

        if (StartsWithAny(MethodPrefixes))
        {
            return ("Method", group);
        }

        return (StartsWithAny(SeaPrefixes) ? "Sea" : "Points and loads", group);
    }

    private bool IsUsual(FlatVariable output)
    {
        bool isTension = TensionSuffixes.Any(suffix => output.Source.EndsWith(suffix, StringComparison.Ordinal));
        bool isTip = Layout.Tip >= 0 && output.Source.StartsWith("tip.", StringComparison.Ordinal);
        return IsLoad(output) || isTip || (isTension && !MooringOutputs.IsStation(output.First));
    }

    private bool IsOfCarrier(FlatVariable variable, params string[] keys) =>
        Layout.Carriers.Any(carrier => keys.Any(key => variable.Source == carrier.Prefix + key));

    private double LargestOf(string unit) => Outputs.SelectMany(output => output.Components).Where(output => output.Unit == unit)
        .Select(output => Math.Abs(AtRest(output))).DefaultIfEmpty().Max();

    /// <summary>At least a metre, for a fairlead that has none.</summary>
    private double LongestArm() => Layout.Carriers
        .SelectMany(carrier => carrier.Points.Select(point => Case.System.Points[point].Position - carrier.InCase.Get(Case).Position))
        .Select(arm => arm.Length).Append(1).Max();
}
