using RodSolver.Algebra;
using RodSolver.Materials;
using RodSolver.Topology;

namespace RodSolver.Meshing;

/// <summary>The shortest and the longest element that is worth having, before any refinement that the case asks for.</summary>
internal static class SizeLimits
{
    /// <summary>The most elements that a section is given.</summary>
    public const int MostElements = 200;

    /// <summary>Line with less than this share of the group's highest tension bears nothing, and its folds are not resolved.</summary>
    public const double SlackShare = 0.04;

    private const double ElementsInGroup = 8;

    // No element is shorter than the length whose weight is this share of the group's highest tension.
    private const double WeightShare = 1.0 / 50;

    // That would be long in a light line, which is limited by this share of the group's length instead.
    private const double LengthShare = 1.0 / 200;

    // Bending rounds a line off over sqrt(EI / T), and a cubic follows that to a few parts in a thousand with this share of it.
    private const double LayerShare = 0.12;

    // Below this share of the group's length, round-off in the positions would show in the forces.
    private const double LeastShare = 2e-5;

    /// <summary>Where a line is slack it folds at any scale, so refinement must stop somewhere.</summary>
    /// <param name="tension">The highest in the group.</param>
    public static double Shortest(Network network, Material material, double tension)
    {
        double forBending = material.BendingStiffness > 0 ? LayerShare * Math.Sqrt(material.BendingStiffness / tension) : double.MaxValue;
        return Math.Max(Math.Min(ShortestForChain(network, material, tension), forBending), LeastShare * network.Length);
    }

    public static double ShortestForChain(Network network, Material material, double tension) =>
        Math.Min(WeightShare * tension / material.WeightScale, LengthShare * network.Length);

    public static double Longest(Network network) => network.Length / ElementsInGroup;

    /// <summary>The kernel takes four elements at a time, so a part-filled batch costs nearly as much as a full one.</summary>
    public static int WholeBatches(double elements) => Width * Math.Max(1, (int)Math.Ceiling(elements / Width - 0.1));

    /// <summary>A short piece of chain is easier to solve in two elements when it goes slack. A loose tip needs more for its end.</summary>
    public static int Rounded(Network network, PlacedSection section, double elements)
    {
        bool plain = section.Material.BendingStiffness == 0 && !network.IsLoose(section.A) && !network.IsLoose(section.B);
        return plain && elements <= 2 ? 2 : WholeBatches(elements);
    }
}
