using RodSolver.Topology;

namespace RodSolver.Statics;

/// <summary>Shapes that need no solve: a place for each s along each section.</summary>
internal static class FirstShape
{
    /// <summary>Each line straight. A loose end lies one line length away, along the other end's clamp or else towards its point.</summary>
    public static Func<int, double, Vec3> Straight(Network network, Boundary boundary)
    {
        (Vec3 A, Vec3 B)[] chords = [.. Enumerable.Range(0, network.System.Lines.Count).Select(line => Chord(network, boundary, line))];
        return (index, s) =>
        {
            PlacedSection section = network.Sections[index];
            (Vec3 a, Vec3 b) = chords[section.Line];
            return a + (section.Start + s) / network.LengthOf(section.Line) * (b - a);
        };
    }

    /// <summary>The straight shape, with slack lines sagging so that even a loop has a direction everywhere.</summary>
    public static Func<int, double, Vec3> Sagging(Network network, Boundary boundary)
    {
        Func<int, double, Vec3> straight = Straight(network, boundary);
        return (index, s) =>
        {
            PlacedSection section = network.Sections[index];
            double length = network.LengthOf(section.Line), share = (section.Start + s) / length;
            Vec3 along = (straight(index, section.Length) - straight(index, 0)) / section.Length;
            double sag = Math.Max(1 - along.Length, 0) * length * share * (1 - share);
            Vec3 place = straight(index, s) + sag * network.System.GravityDirection.Unit;
            return place with { Z = Math.Max(place.Z, Math.Min(straight(index, s).Z, network.System.SeabedAt(place))) };
        };
    }

    /// <summary>A level unit vector across the given one.</summary>
    public static Vec3 Sideways(Vec3 along) => new Vec3(-along.Y, along.X, 0) is var level && level.Length > 1e-9 * along.Length
        ? level.Unit : new(1, 0, 0);

    /// <summary>The places of two ends after a loose one has given way, so that B lies one span from A.</summary>
    public static (Vec3, Vec3) LaidStraight(Network network, (SectionEnd End, Vec3 Place) a, (SectionEnd End, Vec3 Place) b, Vec3 span) =>
        network.IsLoose(b.End) ? (a.Place, a.Place + span) : network.IsLoose(a.End) ? (b.Place - span, b.Place) : (a.Place, b.Place);

    private static (Vec3, Vec3) Chord(Network network, Boundary boundary, int line)
    {
        PlacedSection[] sections = network.Sections[network.SectionsOf(line)];
        SectionEnd endA = sections[0].A, endB = sections[^1].B;
        Vec3 a = boundary.Positions[endA.Junction], b = boundary.Positions[endB.Junction];
        Vec3 direction = network.IsClamp(endA) ? boundary.Directions[endA.LineEnd]
            : network.IsClamp(endB) || a == b ? boundary.Directions[endB.LineEnd] : b - a;
        return LaidStraight(network, (endA, a), (endB, b), network.LengthOf(line) * direction.Unit);
    }
}
