using RodSolver.Algebra;
using RodSolver.Assembly;
using RodSolver.Elements;
using RodSolver.States;
using RodSolver.Topology;

namespace RodSolver.Meshing;

/// <summary>The element boundaries and the height of the contact layer for each section of a group.</summary>
internal sealed record MeshPlan(double[][] Breaks, double[] ContactLayers);

/// <summary>Estimates the error in space along a group's lines, and says when another mesh is due and which.</summary>
internal sealed class MeshControl
{
    // An element may have this share of the tension's variation as its error in force, and of the sharpest bend as that in curvature.
    private const double ForceShare = 1.5e-4;
    private const double CurvatureShare = 0.04;

    // At rest it is this share of the tension, so that the force is smooth enough in the position to take differences of.
    private const double RestForceShare = 3e-9;
    private const double RestCurvatureShare = 0.003;

    // The contact layer at rest is that for this deviation, as a share of the tension. It is iterated until it changes by less than the
    // next.
    private const double RestVariation = 5e-4;
    private const double LayerAgreement = 0.01;

    // Nothing is gained by driving other errors below this share of one that the shortest element would still have.
    private const double IrreducibleShare = 0.1;

    // In time scales: between estimates, in which they fade, and in which a transverse wave crosses an element in a heavy sea.
    private const double EstimateInterval = 0.04;
    private const double FadingTime = 4;
    private const double CrossingTime = 0.15;

    // A section is due when an element is this much too long, or when this share of its elements would do. The squares make it pressing.
    private const double TooLong = 1.5;
    private const double TooMany = 0.72;
    private const int EstimatesPerCount = 8;

    // A group with no more elements than this would gain less time from fewer than it would lose accuracy.
    private const int FewElements = 20;
    private readonly Structure structure;
    private readonly Network network;
    private readonly MeshErrors errors;
    private readonly SectionMesher[] sections;
    private readonly double refinement;
    private readonly bool hasFewElements;

    /// <param name="errors">Where all that it learns is kept.</param>
    public MeshControl(Structure structure, MeshErrors errors)
    {
        this.structure = structure;
        this.errors = errors;
        network = structure.Network;
        refinement = network.System.Solver.Refinement;
        sections = [.. structure.Sections.Zip(errors.Sections).Where(section => Adapts(network, section.First.Section))
            .Select(section => new SectionMesher(network, structure.Surroundings, section.First, section.Second))];
        hasFewElements = structure.Elements <= FewElements;
    }

    /// <summary>The time from which <see cref="Estimate"/> is due.</summary>
    public double NextEstimate =>
        sections.Length > 0 ? errors.EstimateTime + EstimateInterval * network.TimeScale : double.PositiveInfinity;

    /// <summary>The estimate is that of the default splines, and a mesh that the case gives or implies is kept.</summary>
    public static bool Adapts(Network network, PlacedSection section) =>
        network.System.Lines[section.Line].Elements == 0 && network.System.Solver is
        {
            Adaptive: true, Graded: true, Degree: 3, Continuity: 1, OutlierRemoval: false,
            Integrator: Integrator.Damped, Start: not StartShape.Straight,
        };

    /// <summary>Measures the error of a step whose solution was evaluated last, and sets <see cref="MeshErrors.Need"/>.</summary>
    public void Estimate(in Buffer<Node> positions, double time, in TensionStatistics tension)
    {
        double kept = 1 / (1 + (time - errors.EstimateTime) / (FadingTime * network.TimeScale));
        errors.EstimateTime = time;
        if (tension.IsResting)
        {
            return;
        }

        double crossingTime = CrossingTime * network.TimeScale * Math.Sqrt(tension.WaveDamping) / refinement;
        double irreducible = 0;
        foreach (SectionMesher section in sections)
        {
            section.Indicator.Measure(positions, kept, tension.Peak, crossingTime);
            double shortest = Shortest(section, tension.Peak);
            irreducible = Math.Max(irreducible, section.Indicator.WorstForce * shortest * shortest * shortest);
        }

        MeshLimits.Update(errors, network, sections, tension.Deviation, kept);
        double wanted = ForceShare * tension.Deviation * tension.MeshToleranceFactor;
        errors.AllowedForce = Math.Max(wanted / (refinement * refinement * refinement), IrreducibleShare * irreducible);

        // A change shakes a line that is nearly slack, and the snap that follows magnifies that. So only a pressing one goes ahead.
        bool inTrough = tension.IsTrough(structure.HighestTension);
        bool countElements = ++errors.EstimatesSinceCount >= EstimatesPerCount && !inTrough && !hasFewElements;
        errors.EstimatesSinceCount = countElements ? 0 : errors.EstimatesSinceCount;
        RemeshNeed need = Judge(countElements, tension.Peak);
        bool waits = time < errors.QuietUntil || (inTrough && need != RemeshNeed.Pressing);
        errors.Need = waits ? RemeshNeed.None : need;
    }

    /// <summary>Asks for no mesh for a while, after one could not be taken up.</summary>
    public void Postpone()
    {
        errors.QuietUntil = errors.EstimateTime + network.TimeScale / 4;
        errors.Need = RemeshNeed.None;
    }

    /// <summary>The mesh that <see cref="Estimate"/> found due.</summary>
    public MeshPlan Plan(in TensionStatistics tension)
    {
        MeshPlan plan = Present();
        double deviation = tension.MeshToleranceFactor * tension.Deviation / Math.Max(tension.Severity, 1);
        foreach (SectionMesher section in sections)
        {
            if (section.Envelope.Need != RemeshNeed.None || MayComeAlong(section, tension.Peak))
            {
                int index = Array.IndexOf(structure.Sections, section.Meshed);
                Allowance allowance = InMotion(section, tension.Peak);
                plan.Breaks[index] = section.Breaks(allowance);
                plan.ContactLayers[index] = section.ContactLayer(allowance, deviation);
            }
        }

        return plan;
    }

    /// <summary>A finer mesh for the shape at rest that was evaluated last, or null if the present one will do.</summary>
    public MeshPlan? PlanAtRest(in Buffer<Node> positions)
    {
        double tension = Math.Max(structure.HighestTension, network.Sections.Max(section => section.LeastForce));
        foreach (SectionMesher section in sections)
        {
            section.Indicator.Measure(positions, kept: 0, tension, crossingTime: double.PositiveInfinity);
        }

        MeshPlan plan = Present();
        bool differs = false;
        foreach (SectionMesher section in sections)
        {
            int index = Array.IndexOf(structure.Sections, section.Meshed);
            Allowance allowance = Allow(section, RestForceShare * tension, RestCurvatureShare, tension);
            double[]? breaks = section.RefinedAtRest(allowance, TooLong);
            plan.Breaks[index] = breaks ?? plan.Breaks[index];
            plan.ContactLayers[index] = section.ContactLayer(allowance, RestVariation * tension);
            differs |= breaks is not null || Math.Abs(plan.ContactLayers[index] / section.Meshed.ContactLayer - 1) > LayerAgreement;
        }

        return differs ? plan : null;
    }

    private MeshPlan Present() => new([.. structure.Mesh], [.. structure.ContactLayers]);

    /// <summary>A section that is not due yet saves a later change by joining this one, unless that could shake slack line.</summary>
    private bool MayComeAlong(SectionMesher section, double peak) =>
        (section.Meshed.Nominal.BendingStiffness > 0 || section.Envelope.LeastTension > SizeLimits.SlackShare * peak)
        && section.ShareNeeded(InMotion(section, peak)) < 1;

    private RemeshNeed Judge(bool countElements, double peak)
    {
        RemeshNeed most = RemeshNeed.None;
        foreach (SectionMesher section in sections)
        {
            Allowance allowance = InMotion(section, peak);
            double share = countElements ? section.ShareNeeded(allowance) : 1;
            bool due = share < TooMany || section.IsTooCoarse(allowance, TooLong);
            bool pressing = due && (share < TooMany * TooMany || section.IsTooCoarse(allowance, TooLong * TooLong));
            section.Envelope.Need = pressing ? RemeshNeed.Pressing : due ? RemeshNeed.Better : RemeshNeed.None;
            most = section.Envelope.Need > most ? section.Envelope.Need : most;
        }

        return most;
    }

    private Allowance InMotion(SectionMesher section, double peak) => Allow(section, errors.AllowedForce, CurvatureShare, peak);

    private Allowance Allow(SectionMesher section, double force, double curvatureShare, double tension)
    {
        // A line that would take a hundred of its lengths to turn a circle is straight.
        int line = section.Meshed.Section.Line;
        double sharpest = Math.Tau / (100 * network.LengthOf(line));
        foreach (SectionMesher other in sections)
        {
            sharpest = other.Meshed.Section.Line == line ? Math.Max(sharpest, other.Envelope.PeakCurvature) : sharpest;
        }

        double bend = curvatureShare * sharpest * sharpest / (refinement * refinement);
        return new(force, bend, Shortest(section, tension), SizeLimits.Longest(network) / refinement);
    }

    private double Shortest(SectionMesher section, double tension) =>
        SizeLimits.Shortest(network, section.Meshed.Nominal, Math.Max(tension, section.Meshed.Section.LeastForce)) / refinement;
}
