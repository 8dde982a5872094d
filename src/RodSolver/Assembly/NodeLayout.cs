using RodSolver.Elements;
using RodSolver.Loads;
using RodSolver.Rigid;
using RodSolver.Splines;
using RodSolver.Topology;

namespace RodSolver.Assembly;

/// <summary>
/// Numbers the nodes of a network on a mesh, and finds what holds and joins them. Free junctions come first, then each section's own
/// nodes, then those of bodies and rods. The places where waves are sampled go in the same order.
/// </summary>
internal sealed class NodeLayout
{
    private readonly Network network;
    private readonly Boundary boundary;
    private readonly bool isCable;
    private readonly int[] junctionNodes;

    /// <summary>The parameters are those of a <see cref="Structure"/>.</summary>
    public NodeLayout(Network network, double[][] mesh, Boundary boundary, bool asCable, double[]? contactLayers)
    {
        this.network = network;
        this.boundary = boundary;
        isCable = asCable;
        Settings = asCable ? new() : network.System.Solver;
        junctionNodes = NumberJunctions();
        Sections = [.. network.Sections.Select((section, index) => MeshSection(section, mesh[index], Settings, contactLayers?[index]))];
        FreePoints = PlaceFreePoints();
        Rigid = network.HasRigidParts ? PlaceRigidParts() : null;

        MeshedEnd[] ends = [.. Sections.SelectMany(MeshedEnd.Both)];
        Supports = [.. ends.Where(end => network.IsHeld(end.Of.Junction)).Select(Hold), .. Pins()];
        Joints = asCable ? [] : Join(ends);
        Loads = [.. network.System.Loads.Select(Place)];
    }

    public SolverSettings Settings { get; }

    public int NodeCount { get; private set; }

    public int SiteCount { get; private set; }

    public MeshedSection[] Sections { get; }

    public FreePoint[] FreePoints { get; }

    public RigidParts? Rigid { get; }

    public Support[] Supports { get; }

    public Joint[] Joints { get; }

    public ConcentratedLoad[] Loads { get; }

    /// <summary>The node of a free junction, or -1.</summary>
    public int NodeOf(int junction) => junctionNodes[junction];

    /// <summary>The sets of nodes that all act on each other, which give the matrix its pattern.</summary>
    public IEnumerable<int[]> CoupledNodes()
    {
        IEnumerable<int[]> elements = Sections.SelectMany(meshed => meshed.ElementNodes());
        return elements.Concat(Joints.Select(joint => new[] { joint.Before, joint.Centre, joint.After })).Concat(Rigid?.CoupledNodes ?? []);
    }

    private int[] NumberJunctions()
    {
        int[] nodes = new int[network.JunctionCount];
        for (int junction = 0; junction < nodes.Length; junction++)
        {
            nodes[junction] = network.IsHeld(junction) || network.Ends[junction].All(end => end.IsWinch) ? -1 : NodeCount++;
        }

        return nodes;
    }

    private MeshedSection MeshSection(PlacedSection section, double[] breaks, SolverSettings settings, double? contactLayer)
    {
        int NodeAt(SectionEnd end) => junctionNodes[end.Junction] >= 0 && !end.IsWinch ? junctionNodes[end.Junction] : NodeCount++;

        int[] atStart = ConstraintsAt(section, section.A, breaks, settings);
        int[] atEnd = ConstraintsAt(section, section.B, breaks, settings);
        var space = new SplineSpace(breaks, settings.Degree, settings.Continuity, atStart, atEnd);
        int[] nodes = [NodeAt(section.A), .. Enumerable.Range(0, space.Count - 2).Select(_ => NodeCount++), NodeAt(section.B)];
        var meshed = new MeshedSection(section, space, nodes, settings, network.Rise, contactLayer) { FirstSite = SiteCount };
        if (section.Taper is { } taper)
        {
            meshed.Tables.Taper(space, s => taper.StiffnessAt(s) / section.Material.BendingStiffness);
        }

        SiteCount += meshed.Tables.Batches * meshed.Tables.Size;
        return meshed;
    }

    private int[] ConstraintsAt(PlacedSection section, SectionEnd end, double[] breaks, SolverSettings settings)
    {
        if (isCable || section.Material.BendingStiffness == 0)
        {
            return breaks.Length > settings.Degree + 1 ? EndConstraints.OfChain(network, end) : [];
        }

        return settings.OutlierRemoval ? EndConstraints.WithoutOutliers(network, section, end, settings.Degree) : [];
    }

    private FreePoint[] PlaceFreePoints()
    {
        IEnumerable<int> free = Enumerable.Range(0, network.System.Points.Count)
            .Where(point => junctionNodes[point] >= 0 && !network.IsRigid(point));
        return [.. free.Select(point =>
            new FreePoint(network.System, network.System.Points[point], point, junctionNodes[point], SiteCount++))];
    }

    private RigidParts PlaceRigidParts()
    {
        var parts = new RigidParts(network, Sections, boundary, NodeCount, SiteCount);
        NodeCount += parts.NodeCount;
        SiteCount += parts.SiteCount;
        return parts;
    }

    private IEnumerable<Support> Pins() => Rigid?.Pins.Select(pin => new Support(boundary, pin.End, pin.Node, -1)) ?? [];

    private Support Hold(MeshedEnd end)
    {
        bool clamped = end.Of.Stiff && !isCable;
        return new(boundary, end.Of, end.Node, clamped ? end.Neighbour : -1);
    }

    /// <summary>A joint for each two stiff ends that meet at a free junction.</summary>
    private Joint[] Join(MeshedEnd[] ends)
    {
        IEnumerable<MeshedEnd> stiff = ends.Where(end => end.Of.Stiff && !network.IsClamp(end.Of));
        List<Joint> joints = [];
        foreach (IGrouping<int, MeshedEnd> meeting in stiff.GroupBy(end => end.Node))
        {
            if (meeting.ToArray() is [MeshedEnd first, MeshedEnd second])
            {
                double stiffness = Joint.StiffnessRatio * Math.Min(first.Rigidity, second.Rigidity);
                joints.Add(new(first.Neighbour, meeting.Key, second.Neighbour, stiffness));
            }
        }

        return [.. joints];
    }

    private ConcentratedLoad Place(PointLoad load)
    {
        int line = network.System.Lines.Index().First(candidate => candidate.Item.Name == load.Line).Index;
        double s = load.At * network.LengthOf(line);
        MeshedSection meshed = Sections[network.SectionAt(line, s)];
        return new(load, meshed, Math.Min(s - meshed.Section.Start, meshed.Section.Length));
    }

    /// <summary>A section's end node, the next one, and the bending stiffness of its end element.</summary>
    private readonly record struct MeshedEnd(SectionEnd Of, int Node, int Neighbour, double Rigidity)
    {
        public static MeshedEnd[] Both(MeshedSection meshed) =>
        [
            new(meshed.Section.A, meshed.Nodes[0], meshed.Nodes[1], meshed.Material.BendingStiffness / meshed.Space.Breaks[1]),
            new(meshed.Section.B, meshed.Nodes[^1], meshed.Nodes[^2],
                meshed.Material.BendingStiffness / (meshed.Space.Length - meshed.Space.Breaks[^2])),
        ];
    }
}
