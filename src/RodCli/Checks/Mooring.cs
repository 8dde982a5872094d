using RodSolver;

namespace RodCli.Checks;

/// <summary>Tells the lines that moor a floater from its power cables, and finds what is left when some lines are gone.</summary>
internal static class Mooring
{
    /// <summary>A line whose bending is limited or relieved is a power cable, unless it has a section of chain.</summary>
    public static bool IsCable(Line line)
    {
        bool mindsBending = line.Sections.Any(section => section.Type.Limits is { MinBendRadius: > 0 } or { StressPerCurvature: > 0 });
        bool hasStiffener = line.A.Stiffener is not null || line.B.Stiffener is not null;
        return (mindsBending || hasStiffener) && line.Sections.All(section => section.Type.BarDiameter == 0);
    }

    public static RodSystem WithoutCables(RodSystem system) => Without(system, [.. system.Lines.Where(IsCable).Select(line => line.Name)]);

    /// <summary>One line for each way to break the mooring that leaves some of it. Lines in series are one leg.</summary>
    public static string[] LinesToBreak(RodSystem system)
    {
        RodSystem moored = WithoutCables(system);
        return
        [
            .. moored.Lines.Where(line => line.Rod is null)
                .Select(line => (line.Name, Left: Without(moored, [line.Name]).Lines))
                .Where(choice => choice.Left.Any(line => line.Rod is null))
                .DistinctBy(choice => string.Join('\n', choice.Left.Select(line => line.Name)))
                .Select(choice => choice.Name),
        ];
    }

    /// <summary>What the lines hold, beside driven points: the free bodies, or where there is nothing else, the buoys.</summary>
    public static string[] FreeFloaters(RodSystem system)
    {
        Point[] free = [.. system.Points.Where(point => point.Kind == PointKind.Free)];
        Point[] bodies = Array.FindAll(free, point => point.Body is not null);
        bool IsBuoy(Point point) => HoldsBuoys(system) && (point.Volume > 0 || system.IsOnSolid(point));
        return [.. (bodies.Length > 0 ? bodies : free.Where(IsBuoy)).Select(point => point.Name)];
    }

    /// <summary>The system without some lines, without those that would then only dangle, and without what would float away.</summary>
    public static RodSystem Without(RodSystem system, string[] removed)
    {
        if (removed.Length == 0)
        {
            return system;
        }

        List<Line> lines = WithoutDangling(system, removed);
        HashSet<string> held = HeldPoints(system, lines);
        lines.RemoveAll(line => !held.Contains(line.A.Point));
        HashSet<string> names = [.. lines.Select(line => line.Name)];
        return system with
        {
            Lines = lines,
            Points = [.. system.Points.Where(point => held.Contains(point.Name))],
            Loads = [.. system.Loads.Where(load => names.Contains(load.Line))],
            Failures = [.. system.Failures.Select(failure => failure with { Lines = [.. failure.Lines.Where(names.Contains)] })
                .Where(failure => failure.Lines.Count > 0)],
            ExternalLoads = [.. system.ExternalLoads.Where(load => held.Contains(load.On) || names.Contains(load.On))],
        };
    }

    // Where nothing is driven, a float is what the lines are there to hold, so its last leg does not just dangle.
    private static bool HoldsBuoys(RodSystem system) => system.Points.All(point => point.Kind != PointKind.Driven);

    private static List<Line> WithoutDangling(RodSystem system, string[] removed)
    {
        List<Line> lines = [.. system.Lines];
        bool holdsBuoys = HoldsBuoys(system);
        bool IsLink(Point point) => point.Kind == PointKind.Free && !system.IsOnSolid(point) && !(holdsBuoys && point.Volume > 0);
        HashSet<string> links = [.. system.Points.Where(IsLink).Select(point => point.Name)];
        var lost = new Queue<Line>(lines.Where(line => removed.Contains(line.Name)));
        while (lost.TryDequeue(out Line? line))
        {
            if (!lines.Remove(line))
            {
                continue;
            }

            foreach (string point in new[] { line.A.Point, line.B.Point }.Where(links.Contains))
            {
                if (lines.FindAll(other => other.EndsAt(point)) is [Line dangling])
                {
                    lost.Enqueue(dangling);
                }
            }
        }

        return lines;
    }

    /// <summary>The points that are not free, and those that lines and bodies join to them.</summary>
    private static HashSet<string> HeldPoints(RodSystem system, List<Line> lines)
    {
        (string One, string Other)[] joins =
        [
            .. lines.Select(line => (line.A.Point, line.B.Point)),
            .. system.Points.Where(point => point.On is not null).Select(point => (point.Name, point.On!)),
        ];
        ILookup<string, string> neighbours = joins.Concat(joins.Select(join => (One: join.Other, Other: join.One)))
            .ToLookup(join => join.One, join => join.Other);
        HashSet<string> held = [.. system.Points.Where(point => point.Kind != PointKind.Free).Select(point => point.Name)];
        var reached = new Queue<string>(held);
        while (reached.TryDequeue(out string? point))
        {
            neighbours[point].Where(held.Add).ToList().ForEach(reached.Enqueue);
        }

        return held;
    }
}
