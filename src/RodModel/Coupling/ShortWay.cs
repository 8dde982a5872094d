using RodSolver;

namespace RodModel.Coupling;

/// <summary>Keeps roll, pitch and yaw continuous where their source wraps them.</summary>
internal static class ShortWay
{
    /// <summary>The same angle, within half a turn of another.</summary>
    public static double Nearest(double angle, double near) => angle - Math.Tau * Math.Round((angle - near) / Math.Tau);

    /// <summary>The angles of the same rotation that are nearest to others.</summary>
    public static Vec3 Nearest(Vec3 angles, Vec3 near) => Nearest(angles, near, out _);

    /// <param name="isFlipped">
    /// Whether they are (roll + pi, pi - pitch, yaw + pi), to which a source that keeps pitch within a right angle jumps as it passes one.
    /// </param>
    public static Vec3 Nearest(Vec3 angles, Vec3 near, out bool isFlipped)
    {
        Vec3 direct = ByWholeTurns(angles, near);
        isFlipped = false;
        // The two forms are half a turn apart in roll and in yaw.
        if (Math.Abs(direct.X - near.X) + Math.Abs(direct.Z - near.Z) <= Math.PI)
        {
            return direct;
        }

        Vec3 flipped = ByWholeTurns(new(angles.X + Math.PI, Math.PI - angles.Y, angles.Z + Math.PI), near);
        isFlipped = (flipped - near).Length < (direct - near).Length;
        return isFlipped ? flipped : direct;
    }

    /// <summary>A rate that was found by differences over a step, less the whole turn that a wrap puts into it.</summary>
    public static double Rate(double rate, double step) => Math.Abs(rate * step) > Math.PI ? Nearest(rate * step, 0) / step : rate;

    private static Vec3 ByWholeTurns(Vec3 angles, Vec3 near) =>
        new(Nearest(angles.X, near.X), Nearest(angles.Y, near.Y), Nearest(angles.Z, near.Z));
}
