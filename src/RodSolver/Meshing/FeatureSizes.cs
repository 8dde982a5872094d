using RodSolver.Elements;
using RodSolver.Evaluations;
using RodSolver.Materials;
using RodSolver.Sea;
using RodSolver.Topology;

namespace RodSolver.Meshing;

/// <summary>
/// Limits on the length of an element that its loads set. No estimate from the shape can see a load that the mesh misses.
/// </summary>
internal static class FeatureSizes
{
    private const double ElementsPerWave = 4;
    private const double MostElementsForWaves = 200;

    /// <param name="s">Its middle, from the section's start.</param>
    /// <param name="above">The element's clearance from the seabed.</param>
    public static double Longest(Network network, Surroundings surroundings, MeshedSection meshed, in ElementError element, double s,
        double above)
    {
        double longest = double.PositiveInfinity;
        if (network.Waves is { } waves && above > meshed.Nominal.SurfaceWidth)
        {
            // The short waves fade first with depth.
            double waveLength = Math.Tau * network.System.Gravity / (waves.TypicalFrequency * waves.TypicalFrequency);
            double forWaves = waveLength / ElementsPerWave + Math.Abs(element.Place.Z) / 2;
            longest = Math.Max(forWaves, network.LengthOf(meshed.Section.Line) / MostElementsForWaves);
        }

        if (meshed.Nominal.Contact.Surface is { } bed && above < bed.Width)
        {
            longest = Math.Min(longest, bed.LongestElement(element.Place, element.Tangent));
        }

        if (meshed.Nominal.StickSlip is not null && above < meshed.Nominal.SurfaceWidth)
        {
            longest = Math.Min(longest, StickSlip.LongestElement(s, meshed.Section.Length));
        }

        return above > meshed.Nominal.SurfaceWidth ? Math.Min(longest, ForVortices(meshed, surroundings, element.Place.Z)) : longest;
    }

    /// <summary>For a line that hangs free at a given height.</summary>
    public static double ForVortices(MeshedSection meshed, Surroundings surroundings, double height)
    {
        Material material = meshed.Nominal;
        if (material.Lift is not { } lift)
        {
            return double.PositiveInfinity;
        }

        double speed = surroundings.SpeedAt(meshed.FirstSite, height);
        return lift.LongestElement(speed, meshed.ForceScale, material.Mass + material.NormalAddedMass);
    }
}
