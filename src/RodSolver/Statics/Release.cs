using Basics;
using RodSolver.Algebra;
using RodSolver.Topology;

namespace RodSolver.Statics;

/// <summary>Finds where the points of bodies and rods are at a released start.</summary>
internal static class Release
{
    /// <summary>Moves them in the boundary: each body by its offset and its turn, and each rod along with what it hangs on.</summary>
    public static void Place(Network network, Boundary boundary)
    {
        RodSystem system = network.System;
        Dictionary<string, int> points = system.PointIndices();
        foreach ((int index, Point point) in system.Points.Index().Where(point => point.Item.Body is not null))
        {
            boundary.Positions[index] += point.Body!.StartOffset;
        }

        foreach ((int index, Point point) in system.Points.Index().Where(point => point.Item.On is not null))
        {
            Point carrier = system.Points[points[point.On!]];
            Rotation given = Rotation.Of(new(default, carrier.Body!.Angles));
            Rotation turned = Rotation.Of(new(default, carrier.Body.Angles + carrier.Body.StartTurn));
            boundary.Positions[index] =
                boundary.Positions[points[point.On!]] + turned * (given.Inverse * (point.Position - carrier.Position));
        }

        PlaceRods(network, points, boundary);
    }

    /// <summary>Each keeps its direction and takes its own length, from an end that has its place already.</summary>
    private static void PlaceRods(Network network, Dictionary<string, int> points, Boundary boundary)
    {
        RodSystem system = network.System;
        HashSet<int> placed = [.. points.Values.Where(point => network.IsHeld(point) || system.Points[point].BodyName is not null)];
        List<Line> waiting = [.. network.Rods];
        while (waiting.Count > 0)
        {
            Line rod = waiting.Find(next => placed.Contains(points[next.A.Point]) || placed.Contains(points[next.B.Point])) ?? waiting[0];
            int a = points[rod.A.Point], b = points[rod.B.Point];
            Vec3 span = rod.Length * (system.Points[b].Position - system.Points[a].Position).Unit;
            if (!placed.Contains(b))
            {
                boundary.Positions[b] = boundary.Positions[a] + span;
            }
            else if (!placed.Contains(a))
            {
                boundary.Positions[a] = boundary.Positions[b] - span;
            }

            placed.UnionWith([a, b]);
            waiting.Remove(rod);
        }
    }
}
