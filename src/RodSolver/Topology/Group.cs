using RodSolver.Sea;

namespace RodSolver.Topology;

/// <summary>
/// Lines that are joined by free points. Groups meet only at held points, so each is solved as a system of its own, and a line that snaps
/// costs the others nothing.
/// </summary>
/// <param name="Network">The group as a system.</param>
/// <param name="Points">The index in the whole system of each of its points.</param>
/// <param name="Lines">The same for its lines.</param>
internal sealed record Group(Network Network, int[] Points, int[] Lines)
{
    public static Group[] Of(RodSystem system)
    {
        AiryWaves? waves = AiryWaves.Of(system);
        Dictionary<string, int> points = system.PointIndices();
        int[] Ends(int line) => [points[system.Lines[line].A.Point], points[system.Lines[line].B.Point]];
        IEnumerable<int> allLines = Enumerable.Range(0, system.Lines.Count);
        ILookup<int, int> joinedAt = allLines.SelectMany(Ends, (line, point) => (line, point))
            .Where(end => system.Points[end.point].Kind == PointKind.Free).ToLookup(end => end.point, end => end.line);
        ILookup<string, PointLoad> loads = system.Loads.ToLookup(load => load.Line);
        HashSet<int> seen = [];
        List<Group> groups = [];
        foreach (int first in allLines.Where(seen.Add))
        {
            List<int> lines = [first];
            for (int i = 0; i < lines.Count; i++)
            {
                lines.AddRange([.. Ends(lines[i]).SelectMany(point => joinedAt[point]).Where(seen.Add)]);
            }

            lines.Sort();
            int[] used = [.. lines.SelectMany(Ends).Distinct().Order()];
            RodSystem part = system with
            {
                Points = [.. used.Select(point => system.Points[point])],
                Lines = [.. lines.Select(line => system.Lines[line])],
                Loads = [.. lines.SelectMany(line => loads[system.Lines[line].Name])],
            };
            groups.Add(new(new(part, waves), used, [.. lines]));
        }

        return [.. groups];
    }

    /// <summary>Copies its share of the whole system's boundary.</summary>
    public Boundary Extract(Boundary whole, Boundary? share = null)
    {
        share ??= new(Points.Length, Lines.Length);
        for (int point = 0; point < Points.Length; point++)
        {
            share.Positions[point] = whole.Positions[Points[point]];
            share.Forces[point] = whole.Forces[Points[point]];
        }

        for (int end = 0; end < 2 * Lines.Length; end++)
        {
            share.Directions[end] = whole.Directions[WholeEnd(end)];
        }

        share.Current = whole.Current;
        return share;
    }

    /// <summary>The index in the whole system's <see cref="Boundary.Directions"/> of one of its line ends.</summary>
    public int WholeEnd(int lineEnd) => 2 * Lines[lineEnd / 2] + lineEnd % 2;
}
