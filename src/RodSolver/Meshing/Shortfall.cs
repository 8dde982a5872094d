using Basics;
using RodSolver.Algebra;
using RodSolver.Elements;
using RodSolver.Results;
using RodSolver.Topology;

namespace RodSolver.Meshing;

/// <summary>Tells once where the error in space has stayed too large, which only the limits on the mesh can bring about.</summary>
internal sealed class Shortfall(Network network)
{
    // Mean errors over the memory of the mesh: in force, as a share of the tension's variation; in curvature, of the sharpest bend.
    // The second is what an element may come to have before it calls for a new mesh, and some three times the error of the peak.
    private const double MostForce = 0.015;
    private const double MostCurvature = 0.09;
    private double meanForce;
    private double meanCurvature;
    private bool told;
    private string? warning;

    /// <summary>The warning, if one has arisen since the last call.</summary>
    public string? Take()
    {
        string? arisen = warning;
        warning = null;
        return arisen;
    }

    /// <param name="sections">Just measured.</param>
    /// <param name="kept">The share of the past that still counts.</param>
    public void Add(SectionMesher[] sections, Variation variation, double kept)
    {
        Worst force = default;
        Worst curvature = default;
        double sharpest = 1 / network.Length;
        foreach (SectionMesher section in sections)
        {
            sharpest = Math.Max(sharpest, section.Roughness.PeakCurvature);
        }

        foreach (SectionMesher section in sections)
        {
            ElementError[] errors = section.Roughness.Now.Elements;
            for (int element = 0; element < errors.Length; element++)
            {
                ref readonly ElementError error = ref errors[element];
                force.Offer(error.Tension * error.Slope * error.Slope / variation.Scale, section.Meshed, element);
                curvature.Offer(error.CurvatureError * error.Curvature / (sharpest * sharpest), section.Meshed, element);
            }
        }

        meanForce = double.Lerp(force.Error, meanForce, kept);
        meanCurvature = double.Lerp(curvature.Error, meanCurvature, kept);
        if (!told && meanForce > MostForce)
        {
            Tell(force, $"{meanForce:P0} of the tension's variation. The mean tension is still good, but its peaks and fatigue may not be");
        }
        else if (!told && meanCurvature > MostCurvature)
        {
            Tell(curvature, $"{meanCurvature:P0} of the sharpest bend, so the curvature may be too low");
        }
    }

    public void CopyFrom(Shortfall source)
    {
        meanForce = source.meanForce;
        meanCurvature = source.meanCurvature;
        told = source.told;
    }

    public void Exchange(StateExchange exchange)
    {
        exchange.Value(ref meanForce);
        exchange.Value(ref meanCurvature);
        exchange.Value(ref told);
    }

    private void Tell(in Worst worst, string size)
    {
        PlacedSection section = worst.Meshed!.Section;
        string place = network.Describe(section.Line, section.Start + worst.Meshed.Space.Breaks[worst.Element]);
        warning = $"The mesh is at its limit near {place}, where the line turns more sharply than its elements can. The error there is "
            + $"about {size}. A higher mesh.refinement lifts the limit.";
        told = true;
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
    }
}
