using System.Runtime.CompilerServices;

namespace RodSolver;

/// <summary>Looks things up in a valid system.</summary>
internal static class SystemQueries
{
    // A search of more points than this, once for each line or rod, would show in the time to start.
    private const int MostSearched = 32;
    private static readonly ConditionalWeakTable<IReadOnlyList<Point>, ILookup<string, int>> IndicesByName = [];

    public static Point PointAt(this RodSystem system, LineEnd end)
    {
        static ILookup<string, int> IndicesOf(IReadOnlyList<Point> all) =>
            all.Index().ToLookup(point => point.Item.Name, point => point.Index);

        IReadOnlyList<Point> points = system.Points;
        int index = points.Count > MostSearched ? IndicesByName.GetValue(points, IndicesOf)[end.Point].FirstOrDefault() : 0;
        // A caller of the library may have changed its list since the indices were made.
        return index < points.Count && points[index].Name == end.Point ? points[index] : points.First(point => point.Name == end.Point);
    }

    public static bool HasSeabed(this RodSystem system) =>
        system.Seabed.Stiffness > 0 && (double.IsFinite(system.Water.Depth) || system.Seabed.Grid is not null);

    public static bool Sticks(this RodSystem system) =>
        system.HasSeabed() && system.Seabed.FrictionModel == FrictionModel.Stick
            && system.Seabed.Friction + (system.Seabed.AxialFriction ?? 0) > 0;

    /// <summary>The z of the seabed under a place; minus infinity where there is none.</summary>
    public static double SeabedAt(this RodSystem system, Vec3 place)
    {
        Seabed bed = system.Seabed;
        double depth = bed.Grid?.DepthAt(place.X, place.Y) ?? system.Water.Depth - bed.SlopeX * place.X - bed.SlopeY * place.Y;
        return system.HasSeabed() ? -depth : double.NegativeInfinity;
    }

    public static double DepthForWaves(this RodSystem system) =>
        double.IsFinite(system.Water.Depth) || system.Seabed.Grid is not { MeanDepth: > 0 } grid ? system.Water.Depth : grid.MeanDepth;

    /// <summary>The weight of a metre in the water.</summary>
    public static double WeightOf(this RodSystem system, LineType type) =>
        system.Gravity * (type.MassPerLength - system.Water.Density * Math.PI * type.Diameter * type.Diameter / 4);

    /// <summary>A scale of length for a system with no lines: how far its points lie apart, and at least a metre.</summary>
    public static double Extent(this RodSystem system) =>
        system.Points.Select(point => (point.Position - system.Points[0].Position).Length).Append(1).Max();

    /// <summary>Rods count too. With neither it is the <see cref="Extent"/>.</summary>
    public static double LongestLine(this RodSystem system) =>
        system.Lines.Count > 0 ? system.Lines.Max(line => line.Length) : system.Extent();

    public static double ShortestLine(this RodSystem system) =>
        system.Lines.Count > 0 ? system.Lines.Min(line => line.Length) : system.Extent();

    /// <summary>The names of the lines that end at each point.</summary>
    public static ILookup<string, string> NamesByPoint(this IEnumerable<Line> lines) => lines
        .SelectMany(line => new[] { line.A.Point, line.B.Point }.Distinct(), (line, point) => (Point: point, line.Name))
        .ToLookup(end => end.Point, end => end.Name);

    /// <summary>The index of each point, by its name.</summary>
    public static Dictionary<string, int> PointIndices(this RodSystem system) =>
        system.Points.Index().ToDictionary(point => point.Item.Name, point => point.Index);

    /// <summary>The unit direction of increasing s that an end has when it is clamped.</summary>
    public static Vec3 DirectionOf(this RodSystem system, Line line, LineEnd end)
    {
        Vec3 direction = end.Direction != default ? end.Direction : system.PointAt(line.B).Position - system.PointAt(line.A).Position;
        return direction != default ? direction.Unit : new(0, 0, -1);
    }
}
