using RodSolver.Elements;
using RodSolver.Loads;
using RodSolver.Rigid;
using RodSolver.Splines;
using RodSolver.Topology;

namespace RodSolver.Assembly;

// How a structure gets its nodes, and what holds and joins them.
internal sealed partial class Structure
{
    private int[] NumberJunctions()
    {
        int[] nodes = new int[Network.JunctionCount];
        for (int junction = 0; junction < nodes.Length; junction++)
        {
            nodes[junction] = Network.IsHeld(junction) || Network.Ends[junction].All(end => end.IsWinch) ? -1 : NodeCount++;
        }

        return nodes;
    }

    private MeshedSection MeshSection(PlacedSection section, double[] breaks, SolverSettings settings, double? cushion)
    {
        int NodeAt(SectionEnd end) => junctionNodes[end.Junction] >= 0 && !end.IsWinch ? junctionNodes[end.Junction] : NodeCount++;

        int[] atStart = ConstraintsAt(section, section.A, breaks, settings);
        int[] atEnd = ConstraintsAt(section, section.B, breaks, settings);
        var space = new SplineSpace(breaks, settings.Degree, settings.Continuity, atStart, atEnd);
        int[] nodes = [NodeAt(section.A), .. Enumerable.Range(0, space.Count - 2).Select(_ => NodeCount++), NodeAt(section.B)];
        var meshed = new MeshedSection(section, space, nodes, settings, Network.Rise, cushion) { FirstSite = SiteCount };
        if (section.Taper is { } taper)
        {
            meshed.Tables.Taper(space, s => taper.StiffnessAt(s) / section.Material.BendingStiffness);
        }

        SiteCount += meshed.Tables.Batches * meshed.Tables.Size;
        return meshed;
    }

    private int[] ConstraintsAt(PlacedSection section, SectionEnd end, double[] breaks, SolverSettings settings)
    {
        if (IsCable || section.Material.BendingStiffness == 0)
        {
            return breaks.Length > settings.Degree + 1 ? EndConstraints.OfChain(Network, end) : [];
        }

        return settings.OutlierRemoval ? EndConstraints.WithoutOutliers(Network, section, end, settings.Degree) : [];
    }

    private FreePoint[] PlaceFreePoints()
    {
        IEnumerable<int> free = Enumerable.Range(0, Network.System.Points.Count)
            .Where(point => junctionNodes[point] >= 0 && !Network.IsRigid(point));
        return [.. free.Select(point =>
            new FreePoint(Network.System, Network.System.Points[point], point, junctionNodes[point], SiteCount++))];
    }

    private RigidParts PlaceRigidParts()
    {
        var parts = new RigidParts(Network, Sections, Boundary, NodeCount, SiteCount);
        NodeCount += parts.NodeCount;
        SiteCount += parts.SiteCount;
        return parts;
    }

    private IEnumerable<Support> Pins() => Rigid?.Pins.Select(pin => new Support(Boundary, pin.End, pin.Node, -1)) ?? [];

    private Support Hold(MeshedEnd end)
    {
        bool clamped = end.Of.Stiff && !IsCable;
        return new(Boundary, end.Of, end.Node, clamped ? end.Neighbour : -1);
    }

    /// <summary>A joint for each two stiff ends that meet at a free junction.</summary>
    private Joint[] Join(MeshedEnd[] ends)
    {
        IEnumerable<MeshedEnd> stiff = ends.Where(end => end.Of.Stiff && !Network.IsClamp(end.Of));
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

    /// <summary>The sets of nodes that all act on each other, which give the matrix its pattern.</summary>
    private IEnumerable<int[]> CoupledNodes()
    {
        IEnumerable<int[]> elements = Sections.SelectMany(meshed => meshed.ElementNodes());
        return elements.Concat(Joints.Select(joint => new[] { joint.Before, joint.Centre, joint.After })).Concat(Rigid?.CoupledNodes ?? []);
    }

    private ConcentratedLoad Place(PointLoad load)
    {
        int line = Network.System.Lines.Index().First(candidate => candidate.Item.Name == load.Line).Index;
        double s = load.At * Network.LengthOf(line);
        MeshedSection meshed = Sections[Network.SectionAt(line, s)];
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
