using Basics;
using RodSolver.Algebra;
using RodSolver.Assembly;
using RodSolver.Elements;
using RodSolver.Results;
using RodSolver.Topology;

namespace RodSolver.Meshing;

/// <summary>How much another mesh is needed.</summary>
internal enum Need
{
    None,

    /// <summary>Worth having if the change is a gentle one.</summary>
    Better,

    /// <summary>Worth having even in slack line, which a change may shake.</summary>
    Pressing,
}

/// <summary>The element boundaries and the seabed's cushion for each section of a group.</summary>
internal sealed record MeshPlan(double[][] Breaks, double[] Cushions);

/// <summary>Watches the error in space along a group's lines, and says when another mesh is due and which.</summary>
internal sealed class MeshControl
{
    // An element may have this share of the tension's variation as its error in force, and of the sharpest bend as that in curvature.
    private const double ForceShare = 1.5e-4;
    private const double CurvatureShare = 0.04;

    // At rest it is this share of the tension, so that the force is smooth enough in the position to take differences of.
    private const double RestForceShare = 3e-9;
    private const double RestCurvatureShare = 0.003;

    // The cushion at rest is that for this variation, as a share of the tension. It is laid anew until it changes by less than the next.
    private const double RestVariation = 5e-4;
    private const double CushionAgreement = 0.01;

    // Nothing is gained by driving other errors below this share of one that the shortest element would still have.
    private const double IrreducibleShare = 0.1;

    // In time scales: between looks, for which the past counts, and in which a transverse wave crosses an element in a heavy sea.
    private const double LookInterval = 0.04;
    private const double MemoryTime = 4;
    private const double CrossingTime = 0.15;

    // A section is due when an element is this much too long, or when this share of its elements would do. The squares make it pressing.
    private const double TooLong = 1.5;
    private const double TooMany = 0.72;
    private const int LooksPerCount = 8;

    // A group with no more elements than this would gain less time from fewer than it would lose accuracy.
    private const int FewElements = 20;
    private readonly Structure structure;
    private readonly Network network;
    private readonly Variation variation;
    private readonly SectionMesher[] sections;
    private readonly Need[] needs;
    private readonly double refinement;
    private readonly bool hasFewElements;
    private double allowedForce;
    private double lastLook;
    private double quietUntil;
    private long looksSinceCount;

    public MeshControl(Structure structure, Variation variation, double time)
    {
        this.structure = structure;
        this.variation = variation;
        network = structure.Network;
        refinement = network.System.Solver.Refinement;
        IEnumerable<MeshedSection> adapting = structure.Sections.Where(meshed => Adapts(network, meshed.Section));
        sections = [.. adapting.Select(meshed => new SectionMesher(network, structure.Surroundings, meshed))];
        hasFewElements = structure.Sections.Sum(meshed => meshed.Space.Elements) <= FewElements;
        needs = new Need[sections.Length];
        Shortfall = new(network);
        lastLook = time;
        quietUntil = time;
    }

    /// <summary>The time from which <see cref="Look"/> is due.</summary>
    public double NextLook => sections.Length > 0 ? lastLook + LookInterval * network.TimeScale : double.PositiveInfinity;

    /// <summary>What the last look found.</summary>
    public Need Need { get; private set; }

    public Shortfall Shortfall { get; }

    public bool AdaptsAll => sections.Length == structure.Sections.Length;

    /// <summary>The estimate is that of the default splines, and a mesh that the case gives or implies is kept.</summary>
    public static bool Adapts(Network network, PlacedSection section) =>
        network.System.Lines[section.Line].Elements == 0 && network.System.Solver is
        {
            Adaptive: true, Graded: true, Degree: 3, Continuity: 1, OutlierRemoval: false,
            Integrator: Integrator.Damped, Start: not StartShape.Straight,
        };

    /// <summary>Measures the error of a step just accepted.</summary>
    public void Look(in Buffer<Node> positions, double time)
    {
        double kept = 1 / (1 + (time - lastLook) / (MemoryTime * network.TimeScale));
        lastLook = time;
        if (variation.IsResting)
        {
            return;
        }

        double crossingTime = CrossingTime * network.TimeScale * Math.Sqrt(variation.WaveDamping) / refinement;
        double irreducible = 0;
        foreach (SectionMesher section in sections)
        {
            section.Roughness.Measure(positions, kept, variation.Peak, crossingTime);
            double shortest = Shortest(section, variation.Peak);
            irreducible = Math.Max(irreducible, section.Roughness.WorstForce * shortest * shortest * shortest);
        }

        Shortfall.Add(sections, variation, kept);
        double wanted = ForceShare * variation.Scale * variation.MeshLeniency;
        allowedForce = Math.Max(wanted / (refinement * refinement * refinement), IrreducibleShare * irreducible);

        // A change shakes a line that is nearly slack, and the snap that follows magnifies that. So only a pressing one goes ahead.
        bool inTrough = variation.IsTrough(structure.HighestTension);
        bool countElements = ++looksSinceCount >= LooksPerCount && !inTrough && !hasFewElements;
        looksSinceCount = countElements ? 0 : looksSinceCount;
        Need need = Judge(countElements);
        bool waits = time < quietUntil || (inTrough && need != Need.Pressing);
        Need = waits ? Need.None : need;
    }

    /// <summary>Asks for no mesh for a while, after one could not be taken up.</summary>
    public void Postpone()
    {
        quietUntil = lastLook + network.TimeScale / 4;
        Need = Need.None;
    }

    /// <summary>The mesh that <see cref="Look"/> found due.</summary>
    public MeshPlan Plan()
    {
        MeshPlan plan = Present();
        double cushioned = variation.MeshLeniency * variation.Scale / Math.Max(variation.Severity, 1);
        foreach ((SectionMesher section, Need need) in sections.Zip(needs))
        {
            if (need != Need.None || MayComeAlong(section))
            {
                int index = Array.IndexOf(structure.Sections, section.Meshed);
                Allowance allowance = InMotion(section);
                plan.Breaks[index] = section.Breaks(allowance);
                plan.Cushions[index] = section.Cushion(allowance, cushioned);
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
            section.Roughness.Measure(positions, kept: 0, tension, crossingTime: double.PositiveInfinity);
        }

        MeshPlan plan = Present();
        bool differs = false;
        foreach (SectionMesher section in sections)
        {
            int index = Array.IndexOf(structure.Sections, section.Meshed);
            Allowance allowance = Allow(section, RestForceShare * tension, RestCurvatureShare, tension);
            double[]? breaks = section.RefinedAtRest(allowance, TooLong);
            plan.Breaks[index] = breaks ?? plan.Breaks[index];
            plan.Cushions[index] = section.Cushion(allowance, RestVariation * tension);
            differs |= breaks is not null || Math.Abs(plan.Cushions[index] / section.Meshed.Cushion - 1) > CushionAgreement;
        }

        return differs ? plan : null;
    }

    public void CopyFrom(MeshControl source)
    {
        lastLook = source.lastLook;
        looksSinceCount = source.looksSinceCount;
        Shortfall.CopyFrom(source.Shortfall);
        foreach ((SectionMesher section, SectionMesher earlier)
            in sections.Zip(sections.Length == source.sections.Length ? source.sections : []))
        {
            section.Roughness.CopyFrom(earlier.Roughness);
        }
    }

    public void Exchange(StateExchange exchange)
    {
        exchange.Value(ref lastLook);
        exchange.Value(ref quietUntil);
        exchange.Value(ref looksSinceCount);
        exchange.Value(ref allowedForce);
        exchange.Values(needs.AsSpan());
        Need = exchange.Pass(Need);
        Shortfall.Exchange(exchange);
        foreach (SectionMesher section in sections)
        {
            section.Roughness.Exchange(exchange);
        }
    }

    private MeshPlan Present() => new([.. structure.Mesh], [.. structure.Cushions]);

    /// <summary>A section that is not due yet saves a later change by joining this one, unless that could shake slack line.</summary>
    private bool MayComeAlong(SectionMesher section) =>
        (section.Meshed.Firm.BendingStiffness > 0 || section.Roughness.LeastTension > SizeLimits.SlackShare * variation.Peak)
        && section.ShareNeeded(InMotion(section)) < 1;

    private Need Judge(bool countElements)
    {
        Need most = Need.None;
        for (int index = 0; index < sections.Length; index++)
        {
            SectionMesher section = sections[index];
            Allowance allowance = InMotion(section);
            double share = countElements ? section.ShareNeeded(allowance) : 1;
            bool due = share < TooMany || section.IsTooCoarse(allowance, TooLong);
            bool pressing = due && (share < TooMany * TooMany || section.IsTooCoarse(allowance, TooLong * TooLong));
            needs[index] = pressing ? Need.Pressing : due ? Need.Better : Need.None;
            most = needs[index] > most ? needs[index] : most;
        }

        return most;
    }

    private Allowance InMotion(SectionMesher section) => Allow(section, allowedForce, CurvatureShare, variation.Peak);

    private Allowance Allow(SectionMesher section, double force, double curvatureShare, double tension)
    {
        // A line that would take a hundred of its lengths to turn a circle is straight.
        int line = section.Meshed.Section.Line;
        double sharpest = Math.Tau / (100 * network.LengthOf(line));
        foreach (SectionMesher other in sections)
        {
            sharpest = other.Meshed.Section.Line == line ? Math.Max(sharpest, other.Roughness.PeakCurvature) : sharpest;
        }

        double bend = curvatureShare * sharpest * sharpest / (refinement * refinement);
        return new(force, bend, Shortest(section, tension), SizeLimits.Longest(network) / refinement);
    }

    private double Shortest(SectionMesher section, double tension) =>
        SizeLimits.Shortest(network, section.Meshed.Firm, Math.Max(tension, section.Meshed.Section.LeastForce)) / refinement;
}
