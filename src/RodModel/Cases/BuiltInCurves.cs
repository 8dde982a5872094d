using FmuSlave;
using RodSolver;

namespace RodModel.Cases;

/// <summary>Fatigue curves of the standards. The constants are those on which public sources that quote the standards agree.</summary>
internal sealed class BuiltInCurves
{
    public static readonly BuiltInCurves Tension = new("TnCurve",
        new("api-studlink", "API RP 2SK, studlink chain", new() { Intercept = 1000, Slope = 3 }, IsChain: true),
        new("api-studless", "API RP 2SK, studless chain", new() { Intercept = 316, Slope = 3 }, IsChain: true),
        new("api-six-strand", "API RP 2SK, six-strand wire", new() { Intercept = Math.Pow(10, 3.20), Slope = 4.09, MeanEffect = 2.79 }),
        new("api-spiral-strand", "API RP 2SK, spiral strand", new() { Intercept = Math.Pow(10, 3.25), Slope = 5.05, MeanEffect = 3.43 }));

    public static readonly BuiltInCurves Stress = new("SnCurve",
        new("dnv-studlink", "DNV-OS-E301, studlink chain", new() { Intercept = 1.2e11, Slope = 3 }, IsChain: true),
        new("dnv-studless", "DNV-OS-E301, studless chain", new() { Intercept = 6.0e10, Slope = 3 }, IsChain: true));

    private readonly Entry[] entries;

    private BuiltInCurves(string kind, params Entry[] entries)
    {
        this.entries = entries;
        Names = new(kind, ["none", .. entries.Select(entry => entry.Name)]);
    }

    public Enumeration Names { get; }

    /// <returns>Null for a curve of the user's own.</returns>
    public Entry? EntryOf(FatigueCurve curve) => curve.BuiltIn > 1 ? entries[curve.BuiltIn - 2] : null;

    /// <summary>The curve with its constants filled in.</summary>
    public FatigueCurve Resolve(FatigueCurve curve) =>
        EntryOf(curve) is { } entry ? entry.Curve with { Strength = curve.Strength } : curve;

    internal sealed record Entry(string Name, string Source, FatigueCurve Curve, bool IsChain = false);
}
