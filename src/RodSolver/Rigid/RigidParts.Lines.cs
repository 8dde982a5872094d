using RodSolver.Elements;
using RodSolver.Topology;

namespace RodSolver.Rigid;

// How lines are tied to bodies and rods, and which of those nothing holds.
internal sealed partial class RigidParts
{
    private readonly List<Link> links = [];
    private readonly List<Clamp> clamps = [];

    // Those that start where the case puts them, and not in equilibrium.
    private readonly List<(Solid Solid, bool HasLines)> loose = [];

    private void Attach(MeshedSection[] sections)
    {
        (MeshedSection Meshed, SectionEnd End, bool AtA)[] ends =
            [.. sections.SelectMany(meshed => new[] { (meshed, meshed.Section.A, true), (meshed, meshed.Section.B, false) })];
        foreach (var meeting in ends.Where(end => network.IsRigid(end.End.Junction) && !network.IsHeld(end.End.Junction))
            .GroupBy(end => (end.End.Junction, Node: end.Meshed.Nodes[end.AtA ? 0 : ^1])))
        {
            MeshedSection stiffest = meeting.MaxBy(end => end.Meshed.Firm.Axial.Stiffness / end.Meshed.Section.Length).Meshed;
            links.Add(new(stiffest, Spot.Of(meeting.Key.Node) - places[meeting.Key.Junction]!));
            owners[meeting.Key.Junction]!.Sections.AddRange(meeting.Select(end => end.Meshed));
            clamps.AddRange(meeting.Where(end => network.IsClamp(end.End)).Select(end => ClampOf(end.Meshed, end.End, end.AtA)));
        }

        built.AddRange(links);
        built.AddRange(clamps);
    }

    private Clamp ClampOf(MeshedSection meshed, SectionEnd end, bool atA)
    {
        double[] breaks = meshed.Space.Breaks;
        Spot outwards = Spot.Of(meshed.Nodes[atA ? 1 : ^2]) - Spot.Of(meshed.Nodes[atA ? 0 : ^1]);
        return new(meshed, atA ? breaks[1] : breaks[^1] - breaks[^2], outwards, WayOut(end, atA));
    }

    /// <summary>On a body, the clamp's own direction. At the end of a rod that turns by itself, straight on.</summary>
    private Spot WayOut(SectionEnd end, bool atA)
    {
        Point point = System.Points[end.Junction];
        if (point.BodyName is { } body)
        {
            Line line = System.Lines[end.LineEnd / 2];
            return frames[points[body]].AlongGiven(atA ? System.DirectionOf(line, line.A) : -System.DirectionOf(line, line.B));
        }

        int rod = Array.FindIndex(network.Rods, candidate => candidate.EndsAt(point.Name));
        return (network.Rods[rod].B.Point == point.Name ? 1 : -1) * (Bars[rod].B - Bars[rod].A);
    }

    private void FindLoose()
    {
        var joined = new Connections(System);
        foreach (Line line in System.Lines.Concat(network.Rods))
        {
            joined.Join(points[line.A.Point], points[line.B.Point]);
        }

        HashSet<int> held = [.. points.Values.Where(network.IsHeld).Select(joined.SetOf)];
        HashSet<int> withLines = [.. System.Lines.Select(line => joined.SetOf(points[line.A.Point]))];
        bool IsLetGo(int point) => !held.Contains(joined.SetOf(point)) || (IsReleased && owners[point]!.Turns);
        loose.AddRange(points.Values.Where(point => owners[point] is not null && IsLetGo(point))
            .Select(point => (owners[point]!, withLines.Contains(joined.SetOf(point)))).Distinct());
    }
}
