namespace RodSolver;

/// <summary>What decides where a point is.</summary>
public enum PointKind
{
    /// <summary>It stays where it is.</summary>
    Fixed = 1,

    /// <summary>The caller moves it.</summary>
    Driven = 2,

    /// <summary>It moves with its lines.</summary>
    Free = 3,
}

/// <summary>A place where lines end. Mass, volume, drag and force act on free points only.</summary>
/// <param name="Name">Unique among the points and lines.</param>
/// <param name="Kind">What moves it.</param>
/// <param name="Position">Its global place; for a free point, a first guess.</param>
public sealed record Point(string Name, PointKind Kind, Vec3 Position)
{
    /// <summary>Mass in air.</summary>
    public double Mass { get; init; }

    /// <summary>Displaced volume, taken as a sphere where it meets the surface.</summary>
    public double Volume { get; init; }

    /// <summary>Drag coefficient times frontal area.</summary>
    public double CdA { get; init; }

    /// <summary>Added mass over displaced mass.</summary>
    public double Ca { get; init; }

    /// <summary>A constant applied force.</summary>
    public Vec3 Force { get; init; }

    /// <summary>Where a driven point was when its lines were laid on a bed that sticks, if not at its position.</summary>
    internal Vec3? LaidPosition { get; init; }

    /// <summary>The body of which it is the reference.</summary>
    internal Body? Body { get; init; }

    /// <summary>The name of the body to which this free point is fixed. Its position is that in the body's given pose.</summary>
    internal string? On { get; init; }

    /// <summary>The body that it is on, or is the reference of.</summary>
    internal string? BodyName => Body is null ? On : Name;
}
