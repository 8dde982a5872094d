using System.Runtime.CompilerServices;
using RodSolver;

namespace Basics;

/// <summary>A rotation matrix, by its columns: the turned axes.</summary>
internal readonly record struct Rotation(Vec3 X, Vec3 Y, Vec3 Z)
{
    public Rotation Inverse => new(new(X.X, Y.X, Z.X), new(X.Y, Y.Y, Z.Y), new(X.Z, Y.Z, Z.Z));

    /// <summary>From a pose's own axes to global axes.</summary>
    public static Rotation Of(in Pose pose)
    {
        (Vec3 x, Vec3 y, Vec3 z) = pose.Axes;
        return new(x, y, z);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vec3 operator *(in Rotation rotation, Vec3 vector) =>
        vector.X * rotation.X + vector.Y * rotation.Y + vector.Z * rotation.Z;
}
