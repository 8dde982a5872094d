using RodSolver.Elements;

namespace RodSolver.Assembly;

/// <summary>The rules by which the force scales of sections change. Every tolerance is a share of one of them.</summary>
internal static class ForceScales
{
    // The time over which a past peak of force stops counting as the scale for errors.
    private const double FadingTime = 20;

    // A slack section matters through what it does to the others, so its scale is at least this share of their highest tension.
    private const double GroupShare = 0.5;

    /// <summary>At rest, each is the section's tension at the last evaluation.</summary>
    public static void SetToTension(Structure structure) =>
        Array.ForEach(structure.Sections, meshed => meshed.SetScales(Math.Max(meshed.LargestTension, meshed.Section.LeastForce)));

    public static void Raise(Structure structure, Func<MeshedSection, double> least) =>
        Array.ForEach(structure.Sections, meshed => meshed.SetScales(Math.Max(meshed.ForceScale, least(meshed))));

    /// <summary>Between two meshes of the same sections.</summary>
    public static void Copy(Structure from, Structure to)
    {
        foreach ((MeshedSection meshed, MeshedSection source) in to.Sections.Zip(from.Sections))
        {
            meshed.SetScales(source.ForceScale);
        }
    }

    /// <summary>In motion, each is a fading maximum of the section's tension and inertia.</summary>
    /// <param name="inertia">The largest force of inertia within each section, at the end of a step.</param>
    public static void Follow(Structure structure, ReadOnlySpan<double> inertia, double step)
    {
        double kept = FadingTime / (FadingTime + step);
        double shared = GroupShare * structure.HighestTension;
        for (int index = 0; index < inertia.Length; index++)
        {
            MeshedSection meshed = structure.Sections[index];
            double own = Math.Max(meshed.LargestTension, inertia[index]);
            double least = Math.Max(shared, meshed.Section.LeastForce);
            meshed.SetScales(Math.Max(kept * meshed.ForceScale, Math.Max(own, least)));
        }
    }
}
