using RodSolver.Sea;

namespace RodSolver.Topology;

/// <summary>
/// Lines that are joined by free points, rods and bodies. Groups meet only at held points, so each is solved as a system of its own, and a
/// line that snaps costs the others nothing. Rods and bodies that no line touches go with the first group.
/// </summary>
/// <param name="Network">The group as a system.</param>
/// <param name="Points">The index in the whole system of each of its points.</param>
/// <param name="Lines">The same for its lines.</param>
/// <param name="Rods">The same for its rods, which the whole system counts among its lines.</param>
/// <param name="Ends">The same for each of <see cref="Network.EndCount"/>.</param>
internal sealed record Group(Network Network, int[] Points, int[] Lines, int[] Rods, int[] Ends)
{
    public static Group[] Of(RodSystem system)
    {
        AiryWaves? waves = AiryWaves.Of(system);
        Connections joined = Connect(system);
        IEnumerable<int> allLines = Enumerable.Range(0, system.Lines.Count);
        int[] sets = [.. allLines.Where(line => system.Lines[line].Rod is null).Select(line => joined.SetOf(joined.Line(line))).Distinct()];
        HashSet<int> hasLines = [.. sets];
        int SetOf(int member) => hasLines.Contains(joined.SetOf(member)) ? joined.SetOf(member) : sets[0];

        ILookup<int, int> lines = allLines.ToLookup(line => SetOf(joined.Line(line)));
        ILookup<int, int> ofBodies = Enumerable.Range(0, system.Points.Count).Where(point => system.Points[point].BodyName is not null)
            .ToLookup(SetOf);
        return [.. sets.Select(set => Part(system, [.. lines[set]], [.. ofBodies[set]], joined.Points, waves))];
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
            share.Directions[end] = whole.Directions[Ends[end]];
        }

        share.Current = whole.Current;
        return share;
    }

    /// <summary>The index in the whole system's <see cref="Boundary.Directions"/> of one of its line ends.</summary>
    public int WholeEnd(int lineEnd) => Ends[lineEnd];

    private static Connections Connect(RodSystem system)
    {
        var joined = new Connections(system);
        foreach ((int index, Line line) in system.Lines.Index())
        {
            foreach (int point in (int[])[joined.Points[line.A.Point], joined.Points[line.B.Point]])
            {
                if (system.Points[point] is { Kind: PointKind.Free } or { Body: not null })
                {
                    joined.Join(joined.Line(index), point);
                }
            }
        }

        return joined;
    }

    private static Group Part(RodSystem system, int[] members, int[] ofBodies, Dictionary<string, int> points, AiryWaves? waves)
    {
        int[] lines = [.. members.Where(line => system.Lines[line].Rod is null)], rods = [.. members.Except(lines)];
        IEnumerable<int> atEnds = members.SelectMany(line => new[] { points[system.Lines[line].A.Point], points[system.Lines[line].B.Point] });
        int[] used = [.. atEnds.Union(ofBodies).Order()];
        HashSet<string> names = [.. members.Select(line => system.Lines[line].Name), .. used.Select(point => system.Points[point].Name)];
        RodSystem part = system with
        {
            Points = [.. used.Select(point => system.Points[point])],
            Lines = [.. lines.Select(line => system.Lines[line])],
            Loads = [.. lines.SelectMany(line => system.Loads.Where(load => load.Line == system.Lines[line].Name))],
            ExternalLoads = [.. system.ExternalLoads.Where(load => names.Contains(load.On))],
        };
        IEnumerable<int> lineEnds = lines.Concat(rods).SelectMany(line => new[] { 2 * line, 2 * line + 1 });
        IEnumerable<int> pins = used.Where(point => system.Points[point].Body is not null).Select(system.PinOf);
        return new(new(part, waves, [.. rods.Select(rod => system.Lines[rod])]), used, lines, rods, [.. lineEnds, .. pins]);
    }
}
