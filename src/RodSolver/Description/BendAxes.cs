using RodSolver.Algebra;

namespace RodSolver;

/// <summary>
/// Two directions across a line, in which its curvature has a sign. A line with no torsion has no material axes, so these are tied to
/// the vertical plane through its ends at the start. They turn smoothly unless the line itself comes to point across that plane.
/// </summary>
/// <param name="Across">The level unit normal of that plane, to the left as seen from end A towards end B.</param>
internal readonly record struct BendAxes(Vec3 Across)
{
    // A direction with less of a level part than this has no heading.
    private const double LeastLevelShare = 1e-3;

    /// <summary>A line that hangs straight down takes the plane of a clamp's direction, or else that of x and z.</summary>
    public static BendAxes Of(RodSystem system, Line line)
    {
        Vec3 heading = LevelPart(system.PointAt(line.B).Position - system.PointAt(line.A).Position)
            ?? LevelPart(line.A.Direction)
            ?? LevelPart(line.B.Direction)
            ?? new(1, 0, 0);
        return new(new(-heading.Y, heading.X, 0));
    }

    /// <summary>The vertical part is positive where the line sags, and the lateral one where it turns left on its way to end B.</summary>
    /// <param name="direction">The unit tangent.</param>
    /// <param name="bend">The curvature times the unit vector towards the centre of the bend.</param>
    public (double Vertical, double Lateral) Split(Vec3 direction, Vec3 bend)
    {
        (Lanes vertical, Lanes lateral) = Split(Wide3.Of(direction), Wide3.Of(bend));
        return (vertical[0], lateral[0]);
    }

    /// <summary>The same in each lane.</summary>
    [MethodImpl(AggressiveInlining)]
    public (Lanes Vertical, Lanes Lateral) Split(in Wide3 direction, in Wide3 bend)
    {
        Wide3 normal = direction.Cross(Wide3.Of(Across));
        Lanes length = normal.Length(), hasNormal = Vector256.GreaterThan(length, All(LeastLevelShare));
        Wide3 up = (hasNormal & (Lanes.One / length)) * normal;
        up.Z = Vector256.ConditionalSelect(hasNormal, up.Z, Lanes.One);
        return (bend.Dot(up), bend.Dot(up.Cross(direction)));
    }

    private static Vec3? LevelPart(Vec3 vector) =>
        (vector with { Z = 0 }) is var level && level.Length > LeastLevelShare * vector.Length ? level.Unit : null;
}
