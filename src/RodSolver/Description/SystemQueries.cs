namespace RodSolver;

/// <summary>Looks things up in a valid system.</summary>
internal static class SystemQueries
{
    public static Point PointAt(this RodSystem system, LineEnd end) => system.Points.First(point => point.Name == end.Point);

    /// <summary>The weight of a metre in the water.</summary>
    public static double WeightOf(this RodSystem system, LineType type) =>
        system.Gravity * (type.MassPerLength - system.Water.Density * Math.PI * type.Diameter * type.Diameter / 4);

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
