using RodSolver.Topology;

namespace RodSolver.States;

/// <summary>All that a group's equations are built from, beside its description. It never changes: a new mesh is a new one.</summary>
/// <param name="Alterations">The failures so far, and the payouts at which the mesh was laid.</param>
/// <param name="Breaks">The element boundaries of each section.</param>
/// <param name="ContactLayers">The height over which the seabed's contact is regularised, for each section.</param>
internal sealed record Discretisation(Alterations Alterations, double[][] Breaks, double[] ContactLayers)
{
    /// <summary>Compares by value, which the equality of a record of arrays does not.</summary>
    public bool Matches(Discretisation other) =>
        Alterations.Matches(other.Alterations) && ContactLayers.AsSpan().SequenceEqual(other.ContactLayers)
        && Breaks.Zip(other.Breaks).All(pair => pair.First.AsSpan().SequenceEqual(pair.Second));
}
