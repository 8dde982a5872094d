using RodSolver;

namespace RodCli.Checks;

/// <summary>Finds the power cables whose ends have drifted further apart than they are long. A cable may be several lines.</summary>
/// <param name="moored">The whole system without its cables.</param>
/// <param name="places">Of the points of that system, after the drift.</param>
internal sealed class CableReach(RodSystem whole, RodSystem moored, Dictionary<string, Vec3> places)
{
    private readonly Line[] cables = [.. whole.Lines.ExceptBy(moored.Lines.Select(line => line.Name), line => line.Name)];

    // The body that each point is on, or else the point itself.
    private readonly Dictionary<string, string> joints =
        whole.Points.ToDictionary(point => point.Name, point => point.BodyName ?? point.Name);

    public string[] LostLines()
    {
        HashSet<Line> lost = [];
        foreach (Line first in cables)
        {
            foreach (string start in new[] { first.A.Point, first.B.Point }.Where(places.ContainsKey))
            {
                HashSet<Line> followed = [first];
                if (FallsShort(places[start], first, start, lengthBefore: 0, followed))
                {
                    lost.UnionWith(followed);
                }
            }
        }

        return [.. cables.Where(line => line.Rod is null && lost.Contains(line)).Select(line => line.Name)];
    }

    /// <summary>Follows a line from one of its points, and all that go on from its far end, up to points whose place is known.</summary>
    private bool FallsShort(Vec3 start, Line line, string entry, double lengthBefore, HashSet<Line> followed)
    {
        string exit = joints[line.A.Point] == joints[entry] ? line.B.Point : line.A.Point;
        double length = lengthBefore + line.Length + (line.Winch?.Payout ?? 0);
        if (places.TryGetValue(exit, out Vec3 end))
        {
            return (end - start).Length > length;
        }

        Line[] onward = [.. cables.Where(next => joints[next.A.Point] == joints[exit] || joints[next.B.Point] == joints[exit])
            .Where(followed.Add)];
        bool[] branches = Array.ConvertAll(onward, next => FallsShort(start, next, exit, length, followed));
        return branches.Contains(true);
    }
}
