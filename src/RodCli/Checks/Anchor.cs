using RodSolver;

namespace RodCli.Checks;

/// <summary>A fixed point with all lines that end on it. Fixed points at one place, as MoorDyn files have them, are one anchor.</summary>
/// <param name="Points">Their indices.</param>
/// <param name="Lines">Those that end on it.</param>
internal sealed record Anchor(int[] Points, Vec3 Position, Line[] Lines)
{
    // The share of the shortest line within which two places are the same but for rounding.
    private const double SamePlace = 1e-3;

    /// <summary>By the name of each fixed point on which a line ends.</summary>
    public static Dictionary<string, Anchor> AllOf(RodSystem system)
    {
        ILookup<string, Line> linesAt = system.Lines
            .SelectMany(line => new[] { line.A.Point, line.B.Point }, (line, point) => (line, point))
            .ToLookup(end => end.point, end => end.line);
        List<(int Index, Point Item)> left =
            [.. system.Points.Index().Where(point => point.Item.Kind == PointKind.Fixed && linesAt.Contains(point.Item.Name))];
        Dictionary<string, Anchor> anchors = [];
        while (left is [(_, Point first), ..])
        {
            double reach = SamePlace * linesAt[first.Name].Min(line => line.Length);
            List<(int Index, Point Item)> here = left.FindAll(point => (point.Item.Position - first.Position).Length <= reach);
            Line[] lines = [.. here.SelectMany(point => linesAt[point.Item.Name]).Distinct()];
            var anchor = new Anchor([.. here.Select(point => point.Index)], first.Position, lines);
            here.ForEach(point => anchors[point.Item.Name] = anchor);
            left.RemoveAll(point => anchors.ContainsKey(point.Item.Name));
        }

        return anchors;
    }
}
