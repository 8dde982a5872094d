using RodSolver.Algebra;
using RodSolver.Elements;
using RodSolver.Sea;
using RodSolver.States;
using RodSolver.Topology;

namespace RodSolver.Meshing;

/// <summary>Judges the mesh of one section against an allowance, and lays a better one.</summary>
internal sealed class SectionMesher(Network network, Surroundings surroundings, MeshedSection meshed, SectionEnvelope envelope)
{
    // The contact layer may move the tension by about this share of its variation.
    private const double LayerPerVariation = 2e-3;

    // A slack chain turns a corner on the bed. This share of the shortest element rounds it, or each Gauss point would hammer there.
    private const double LayerPerCorner = 0.2;

    // At rest, a line that bears load is refined down to this share of the shortest element in motion.
    private const double RestShare = 0.05;
    private readonly SizeField field = new(meshed.Space.Breaks);
    private readonly double mostElements = SizeLimits.MostElements * network.System.Solver.Refinement;

    public MeshedSection Meshed => meshed;

    public SectionEnvelope Envelope => envelope;

    public ErrorIndicator Indicator { get; } = new(network, surroundings, meshed, envelope);

    /// <summary>Whether some element is longer than called for by more than a factor, and may be split.</summary>
    public bool IsTooCoarse(in Allowance allowance, double factor)
    {
        double[] breaks = meshed.Space.Breaks;
        for (int element = 0; element < meshed.Space.Elements && meshed.Space.Elements < mostElements; element++)
        {
            double tolerated = (breaks[element + 1] - breaks[element]) / factor;
            if (tolerated > allowance.Shortest && Indicator.NeedsLessThan(element, tolerated, allowance))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>The elements that it calls for, over those that it has.</summary>
    public double ShareNeeded(in Allowance allowance)
    {
        Wish(allowance);
        return (double)Count() / meshed.Space.Elements;
    }

    public double[] Breaks(in Allowance allowance)
    {
        Wish(allowance);
        return field.Breaks(Count());
    }

    /// <summary>A mesh that is nowhere coarser, or null if no element is longer than called for by more than a factor.</summary>
    public double[]? RefinedAtRest(in Allowance allowance, double factor)
    {
        double[] breaks = meshed.Space.Breaks;
        bool coarse = false;
        for (int element = 0; element < meshed.Space.Elements; element++)
        {
            // A line at rest is smooth where it bears load, so it may go as far below the limit as its radius is above that.
            double radius = Math.Abs(meshed.ElementTension(element)) / meshed.Nominal.WeightScale;
            double shortest = allowance.Shortest * Math.Clamp(allowance.Shortest / radius, RestShare, 1);
            double length = breaks[element + 1] - breaks[element];
            double wish = Math.Max(Indicator.SizeFor(element, allowance), shortest);
            field.Wishes[element] = Math.Min(wish, length);
            coarse |= length > factor * wish;
        }

        return coarse && meshed.Space.Elements < mostElements ? field.Breaks(Count()) : null;
    }

    /// <param name="variation">Of the tension.</param>
    public double ContactLayer(in Allowance allowance, double variation)
    {
        if (network.HasFallen(meshed.Section.Line))
        {
            // It lands at its full falling speed, which would carry it through a contact layer and far into the bed.
            return 0;
        }

        // It is a corner where the radius of the catenary at its lowest tension is below the shortest element.
        double radius = envelope.LeastTension / meshed.Nominal.WeightScale / allowance.Shortest;
        double forCorner = meshed.Nominal.BendingStiffness > 0 ? 0 : LayerPerCorner * allowance.Shortest / (1 + Math.Pow(2 * radius, 4));
        double forMotion = Math.Min(LayerPerVariation * variation / meshed.Nominal.WeightScale, LayerPerCorner * allowance.Shortest);
        return Math.Max(forMotion, forCorner);
    }

    private void Wish(in Allowance allowance)
    {
        for (int element = 0; element < field.Wishes.Length; element++)
        {
            field.Wishes[element] = Math.Min(Math.Max(Indicator.SizeFor(element, allowance), allowance.Shortest), allowance.Longest);
        }
    }

    private int Count() => SizeLimits.Rounded(network, meshed.Section, Math.Min(field.Count(), mostElements));
}
