using RodSolver.Elements;
using RodSolver.Topology;

namespace RodSolver.Rigid;

/// <summary>The stiff springs that tie lines to bodies and rods: a link at each end, and a clamp where the end passes moment.</summary>
internal sealed class LineTies
{
    private readonly Network network;
    private readonly RigidLayout layout;

    /// <param name="layout">With its bodies and rods in place. Each solid learns the sections that end on it.</param>
    public LineTies(Network network, RigidLayout layout, MeshedSection[] sections)
    {
        this.network = network;
        this.layout = layout;
        (MeshedSection Meshed, SectionEnd End, bool AtA)[] ends =
            [.. sections.SelectMany(meshed => new[] { (meshed, meshed.Section.A, true), (meshed, meshed.Section.B, false) })];
        foreach (var meeting in ends.Where(end => network.IsRigid(end.End.Junction) && !network.IsHeld(end.End.Junction))
            .GroupBy(end => (end.End.Junction, Node: end.Meshed.Nodes[end.AtA ? 0 : ^1])))
        {
            MeshedSection stiffest = meeting.MaxBy(end => end.Meshed.Nominal.Axial.Stiffness / end.Meshed.Section.Length).Meshed;
            Links.Add(new(stiffest, NodeSum.Of(meeting.Key.Node) - layout.PlaceOf(meeting.Key.Junction)!));
            layout.OwnerOf(meeting.Key.Junction)!.Sections.AddRange(meeting.Select(end => end.Meshed));
            Clamps.AddRange(meeting.Where(end => network.IsClamp(end.End)).Select(end => ClampOf(end.Meshed, end.End, end.AtA)));
        }
    }

    public List<Link> Links { get; } = [];

    public List<Clamp> Clamps { get; } = [];

    private Clamp ClampOf(MeshedSection meshed, SectionEnd end, bool atA)
    {
        double[] breaks = meshed.Space.Breaks;
        NodeSum outwards = NodeSum.Of(meshed.Nodes[atA ? 1 : ^2]) - NodeSum.Of(meshed.Nodes[atA ? 0 : ^1]);
        return new(meshed, atA ? breaks[1] : breaks[^1] - breaks[^2], outwards, WayOut(end, atA));
    }

    /// <summary>On a body, the clamp's own direction. At the end of a rod that turns by itself, straight on.</summary>
    private NodeSum WayOut(SectionEnd end, bool atA)
    {
        RodSystem system = network.System;
        Point point = system.Points[end.Junction];
        if (point.BodyName is { } body)
        {
            Line line = system.Lines[end.LineEnd / 2];
            return layout.FrameOf(body).AlongGiven(atA ? system.DirectionOf(line, line.A) : -system.DirectionOf(line, line.B));
        }

        int rod = Array.FindIndex(network.Rods, candidate => candidate.EndsAt(point.Name));
        return (network.Rods[rod].B.Point == point.Name ? 1 : -1) * (layout.Bars[rod].B - layout.Bars[rod].A);
    }
}
