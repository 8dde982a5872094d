namespace RodSolver;

/// <summary>A network of lines and points in its surroundings. All units are SI and all angles radians.</summary>
public sealed record RodSystem
{
    /// <summary>The anchors, fairleads, weights, floats and free ends.</summary>
    public required IReadOnlyList<Point> Points { get; init; }

    /// <summary>The lines between the points.</summary>
    public required IReadOnlyList<Line> Lines { get; init; }

    /// <summary>The acceleration of gravity.</summary>
    public double Gravity { get; init; } = 9.80665;

    /// <summary>The direction in which gravity pulls; its length does not matter.</summary>
    public Vec3 GravityDirection { get; init; } = new(0, 0, -1);

    /// <summary>The fluid around the lines.</summary>
    public Water Water { get; init; } = new();

    /// <summary>The flat bed at the water's depth.</summary>
    public Seabed Seabed { get; init; } = new();

    /// <summary>Concentrated forces and moments on the lines.</summary>
    public IReadOnlyList<PointLoad> Loads { get; init; } = [];

    /// <summary>The numerical method. The defaults need no tuning.</summary>
    public SolverSettings Solver { get; init; } = new();

    internal IReadOnlyList<ExternalLoad> ExternalLoads { get; init; } = [];

    internal IReadOnlyList<Failure> Failures { get; init; } = [];

    internal MarineGrowth? Growth { get; init; }
}
