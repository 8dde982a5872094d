namespace RodSolver;

/// <summary>Looks up the bodies and rods of a valid system.</summary>
internal static class RigidQueries
{
    /// <summary>The body to which a rod is fixed; null for a line, and for a rod that turns by itself.</summary>
    public static string? CarrierOf(this RodSystem system, Line line) =>
        line.Rod is not null && system.PointAt(line.A).BodyName is { } body && system.PointAt(line.B).BodyName == body ? body : null;

    /// <summary>Whether a point is part of a body or an end of a rod.</summary>
    public static bool IsOnSolid(this RodSystem system, Point point) =>
        point.BodyName is not null || system.Lines.Any(line => line.Rod is not null && line.EndsAt(point.Name));

    /// <summary>The same system, to be started in equilibrium.</summary>
    public static RodSystem InEquilibrium(this RodSystem system) => system with
    {
        Solver = system.Solver with { Start = StartShape.Equilibrium },
        Points = [.. system.Points.Select(point =>
            point.Body is { } body ? point with { Body = body with { StartOffset = default, StartTurn = default } } : point)],
    };

    /// <summary>The index of a body's pin among the ends whose loads a simulation gives. Those of the lines and rods come first.</summary>
    public static int PinOf(this RodSystem system, int point) => 2 * system.Lines.Count + point;
}
