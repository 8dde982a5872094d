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
/// <param name="Failures">The same for its failures.</param>
/// <param name="Ends">The same for each of <see cref="Network.EndCount"/>.</param>
internal sealed record Group(Network Network, int[] Points, int[] Lines, int[] Rods, int[] Ends, int[] Failures)
{
    public bool HasWinch { get; } = Network.System.Lines.Any(line => line.Winch is not null);

    /// <summary>Whether a run may be on another network than the group's.</summary>
    public bool Alters => HasWinch || Failures.Length > 0;

    public static Group[] Of(RodSystem system)
    {
        AiryWaves? waves = AiryWaves.Of(system);
        Connections joined = Connect(system);
        IEnumerable<int> allLines = Enumerable.Range(0, system.Lines.Count);
        int[] sets = [.. allLines.Where(line => system.Lines[line].Rod is null).Select(line => joined.SetOf(joined.Line(line))).Distinct()];
        HashSet<int> hasLines = [.. sets];
        sets = sets.Length > 0 ? sets : [0];
        int SetOf(int member) => hasLines.Contains(joined.SetOf(member)) ? joined.SetOf(member) : sets[0];

        ILookup<int, int> lines = allLines.ToLookup(line => SetOf(joined.Line(line)));
        ILookup<int, int> ofBodies = Enumerable.Range(0, system.Points.Count).Where(point => system.Points[point].BodyName is not null)
            .ToLookup(SetOf);
        AiryWaves? WavesOfGroup() => waves is not null && system.Solver.Threads > 1 ? new(waves) : waves;
        return [.. sets.Select(set => Part(system, [.. lines[set]], [.. ofBodies[set]], joined.Points, WavesOfGroup()))];
    }

    /// <summary>Copies its share of the whole system's boundary.</summary>
    public Boundary Extract(Boundary whole, Boundary? share = null)
    {
        share ??= new(Network.System.Points.Count, Lines.Length, HasWinch);
        for (int point = 0; point < Points.Length; point++)
        {
            share.Positions[point] = whole.Positions[Points[point]];
            share.Forces[point] = whole.Forces[Points[point]];
        }

        for (int end = 0; end < 2 * Lines.Length; end++)
        {
            share.Directions[end] = whole.Directions[Ends[end]];
        }

        for (int line = 0; line < share.Payouts.Length; line++)
        {
            share.Payouts[line] = whole.Payouts[Lines[line]];
        }

        share.Current = whole.Current;
        return share;
    }

    /// <summary>A network of its own wherever a winch or a failure may change it.</summary>
    public Network NetworkAfter(Alterations alterations) => Alters ? Network.With(alterations) : Network;

    /// <summary>Its line ends that start at driven points.</summary>
    public int[] DrivenEnds() =>
        [.. Enumerable.Range(0, 2 * Lines.Length).Where(end => Network.System.Points[Network.JunctionAt(end)].Kind == PointKind.Driven)];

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

        // Lines that part together stay joined.
        foreach (int[] together in system.Failures.Select(failure => LinesOf(failure, system)))
        {
            Array.ForEach(together, line => joined.Join(joined.Line(line), joined.Line(together[0])));
        }

        return joined;
    }

    private static int[] LinesOf(Failure failure, RodSystem system) =>
        [.. Enumerable.Range(0, system.Lines.Count).Where(line => failure.Lines.Contains(system.Lines[line].Name))];

    private static Group Part(RodSystem system, int[] members, int[] ofBodies, Dictionary<string, int> points, AiryWaves? waves)
    {
        int[] lines = [.. members.Where(line => system.Lines[line].Rod is null)], rods = [.. members.Except(lines)];
        IEnumerable<int> atEnds =
            members.SelectMany(line => new[] { points[system.Lines[line].A.Point], points[system.Lines[line].B.Point] });
        int[] used = [.. atEnds.Union(ofBodies).Order()];
        HashSet<string> names = [.. members.Select(line => system.Lines[line].Name), .. used.Select(point => system.Points[point].Name)];
        int[] failures = [.. Enumerable.Range(0, system.Failures.Count)
            .Where(failure => names.Contains(system.Failures[failure].Lines[0]))];
        IEnumerable<Point> spares =
            failures.Select(failure => Alterations.SparePoint(failure, system.Points[points[system.Failures[failure].Point]]));
        RodSystem part = system with
        {
            Points = [.. used.Select(point => system.Points[point]), .. spares],
            Failures = [.. failures.Select(failure => system.Failures[failure])],
            Lines = [.. lines.Select(line => system.Lines[line])],
            Loads = [.. lines.SelectMany(line => system.Loads.Where(load => load.Line == system.Lines[line].Name))],
            ExternalLoads = [.. system.ExternalLoads.Where(load => names.Contains(load.On))],
        };
        IEnumerable<int> lineEnds = lines.Concat(rods).SelectMany(line => new[] { 2 * line, 2 * line + 1 });
        IEnumerable<int> pins = used.Where(point => system.Points[point].Body is not null).Select(system.PinOf);
        return new(new(part, waves, [.. rods.Select(rod => system.Lines[rod])]), used, lines, rods, [.. lineEnds, .. pins], failures);
    }
}
