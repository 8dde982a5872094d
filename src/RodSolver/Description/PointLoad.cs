namespace RodSolver;

/// <summary>A concentrated load on a line.</summary>
/// <param name="Line">The line's name.</param>
/// <param name="At">Where it acts, as a fraction of the length from end A.</param>
public sealed record PointLoad(string Line, double At)
{
    /// <summary>A force of fixed direction.</summary>
    public Vec3 Force { get; init; }

    /// <summary>A moment of fixed axis. A line has no torsion, so the part along it does no work.</summary>
    public Vec3 Moment { get; init; }

    /// <summary>A planar follower force, Follower x d with d the unit tangent: its size times the normal of the plane.</summary>
    public Vec3 Follower { get; init; }

    /// <summary>The factor in time on all three.</summary>
    public TimeLaw Law { get; init; } = new();
}
