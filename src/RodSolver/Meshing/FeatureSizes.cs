using RodSolver.Elements;
using RodSolver.Sea;
using RodSolver.Topology;

namespace RodSolver.Meshing;

/// <summary>Limits on the length of an element that its loads set. No estimate from the shape can see a load that the mesh misses.</summary>
internal static class FeatureSizes
{
    private const double ElementsPerWave = 4;
    private const double MostElementsForWaves = 200;

    /// <param name="above">The element's clearance from the seabed.</param>
    public static double Longest(Network network, MeshedSection meshed, in ElementError element, double above)
    {
        double longest = double.PositiveInfinity;
        if (network.Waves is { } waves && above > meshed.Firm.SurfaceWidth)
        {
            // The short waves fade first with depth.
            double waveLength = Math.Tau * network.System.Gravity / (waves.TypicalFrequency * waves.TypicalFrequency);
            double forWaves = waveLength / ElementsPerWave + Math.Abs(element.Place.Z) / 2;
            longest = Math.Max(forWaves, network.LengthOf(meshed.Section.Line) / MostElementsForWaves);
        }

        if (meshed.Firm.Contact.Surface is { } bed && above < bed.Width)
        {
            longest = Math.Min(longest, bed.LongestElement(element.Place, element.Tangent));
        }

        return longest;
    }
}
