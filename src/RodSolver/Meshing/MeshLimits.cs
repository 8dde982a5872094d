using RodSolver.Elements;
using RodSolver.States;
using RodSolver.Topology;

namespace RodSolver.Meshing;

/// <summary>Finds where the error in space has stayed too large, which only the limits on the mesh can bring about.</summary>
internal static class MeshLimits
{
    // Bounds on the running means of the error: in force, as a share of the tension's deviation; in curvature, of the sharpest bend.
    // The second is what an element may come to have before it calls for a new mesh, and some three times the error of the peak.
    private const double MostForce = 0.015;
    private const double MostCurvature = 0.09;

    /// <summary>Adds the errors that were just measured to the running means, and sets <see cref="MeshErrors.Limit"/>.</summary>
    /// <param name="deviation">Of the tension.</param>
    /// <param name="kept">The share of the past that still counts.</param>
    public static void Update(MeshErrors errors, Network network, SectionMesher[] sections, double deviation, double kept)
    {
        Worst force = default;
        Worst curvature = default;
        double sharpest = 1 / network.Length;
        foreach (SectionMesher section in sections)
        {
            sharpest = Math.Max(sharpest, section.Envelope.PeakCurvature);
        }

        foreach (SectionMesher section in sections)
        {
            ElementError[] elements = section.Indicator.Now.Elements;
            for (int element = 0; element < elements.Length; element++)
            {
                ref readonly ElementError error = ref elements[element];
                force.Offer(error.Tension * error.Slope * error.Slope / deviation, section.Meshed, element);
                curvature.Offer(error.CurvatureError * error.Curvature / (sharpest * sharpest), section.Meshed, element);
            }
        }

        errors.MeanForceError = double.Lerp(force.Error, errors.MeanForceError, kept);
        errors.MeanCurvatureError = double.Lerp(curvature.Error, errors.MeanCurvatureError, kept);
        errors.Limit = errors.MeanForceError > MostForce ? force.Limit(inCurvature: false, errors.MeanForceError)
            : errors.MeanCurvatureError > MostCurvature ? curvature.Limit(inCurvature: true, errors.MeanCurvatureError) : null;
    }

    public static string Describe(MeshLimit limit, Network network)
    {
        string size = limit.InCurvature ? "the sharpest bend, so the curvature may be too low"
            : "the tension's variation. The mean tension is still good, but its peaks and fatigue may not be";
        return $"The mesh is at its limit near {network.Describe(limit.Line, limit.S)}, where the line turns more sharply than its "
            + $"elements can. The error there is about {limit.Error:P0} of {size}. A higher mesh.refinement lifts the limit.";
    }

    private record struct Worst(double Error, MeshedSection? Meshed, int Element)
    {
        public void Offer(double error, MeshedSection meshed, int element)
        {
            if (error > Error || Meshed is null)
            {
                this = new(Math.Max(error, 0), meshed, element);
            }
        }

        public readonly MeshLimit Limit(bool inCurvature, double meanError) =>
            new(inCurvature, meanError, Meshed!.Section.Line, Meshed.Section.Start + Meshed.Space.Breaks[Element]);
    }
}
