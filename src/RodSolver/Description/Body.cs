namespace RodSolver;

/// <summary>
/// Makes a point the reference of a rigid body, which has that point's mass and volume. A fixed or driven point is a pin about which the
/// body turns. Vectors are in the body's axes and from its reference, unless they say otherwise.
/// </summary>
internal sealed record Body
{
    /// <summary>Roll, pitch and yaw (R = Rz Ry Rx) of the pose in which the system gives the places of its points.</summary>
    public Vec3 Angles { get; init; }

    public Vec3 CentreOfMass { get; init; }

    public Vec3 CentreOfBuoyancy { get; init; }

    /// <summary>The principal moments about the centre of mass.</summary>
    public Vec3 Inertia { get; init; }

    /// <summary>Along each axis, on top of the point's CdA.</summary>
    public Vec3 CdA { get; init; }

    /// <summary>Along each axis, on top of the point's Ca.</summary>
    public Vec3 Ca { get; init; }

    /// <summary>About each axis, in m^5.</summary>
    public Vec3 TurningCdA { get; init; }

    /// <summary>Whether the volume is displaced at any height. If not, it leaves the water as a sphere.</summary>
    public bool IsAlwaysWet { get; init; }

    /// <summary>In global axes, like the next.</summary>
    public Vec3 StartVelocity { get; init; }

    public Vec3 StartAngularVelocity { get; init; }

    /// <summary>Moves it, with all that is on it, for a released start. In global axes.</summary>
    public Vec3 StartOffset { get; init; }

    /// <summary>Adds to <see cref="Angles"/> for a released start.</summary>
    public Vec3 StartTurn { get; init; }
}

/// <summary>
/// Makes a line of one section a rigid cylinder, which has that section's length, diameter, mass, Cd and Ca. It is pinned to its two
/// points, so it is fixed to a body if both are on it.
/// </summary>
/// <param name="CdEnd">The drag coefficient of each end face, on its area.</param>
/// <param name="CaEnd">The added mass coefficient of each end face, on the volume of a hemisphere.</param>
internal sealed record Rod(double CdEnd = 0, double CaEnd = 0);

/// <summary>
/// Force - Damping v - QuadraticDamping |v| v, axis by axis, with v the object's own velocity. On a rod the force acts at end A, and the
/// damping is spread along it, with its first value across and its last along.
/// </summary>
/// <param name="On">The name of a point, a body or a rod.</param>
internal sealed record ExternalLoad(string On)
{
    public Vec3 Force { get; init; }

    public Vec3 Damping { get; init; }

    public Vec3 QuadraticDamping { get; init; }

    public bool InBodyAxes { get; init; }
}
