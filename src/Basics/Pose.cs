using RodSolver;

namespace Basics;

/// <summary>The place of a rigid body and its roll, pitch and yaw.</summary>
internal readonly record struct Pose(Vec3 Position, Vec3 Angles = default)
{
    /// <summary>The body's axes in global axes: the columns of R = Rz Ry Rx.</summary>
    public (Vec3 X, Vec3 Y, Vec3 Z) Axes
    {
        get
        {
            if (Angles == default)
            {
                return (new(1, 0, 0), new(0, 1, 0), new(0, 0, 1));
            }

            (double sinRoll, double cosRoll) = Math.SinCos(Angles.X);
            (Vec3 forward, Vec3 level) = TurnedAxes();
            Vec3 up = forward.Cross(level);
            return (forward, cosRoll * level + sinRoll * up, cosRoll * up - sinRoll * level);
        }
    }

    /// <summary>The inverse of <see cref="Axes"/>. Upright, roll and yaw turn about one axis, and the roll is taken as zero.</summary>
    public static Vec3 AnglesOf(Vec3 x, Vec3 y, Vec3 z)
    {
        double cosPitch = double.Hypot(x.X, x.Y);
        double pitch = Math.Atan2(-x.Z, cosPitch);
        return cosPitch < 1e-8 ? new(0, pitch, Math.Atan2(-y.X, y.Y)) : new(Math.Atan2(y.Z, z.Z), pitch, Math.Atan2(x.Y, x.X));
    }

    /// <summary>The angular velocity in global axes that goes with rates of the angles.</summary>
    public Vec3 AngularVelocity(Vec3 rates)
    {
        (Vec3 forward, Vec3 level) = TurnedAxes();
        return rates.X * forward + rates.Y * level + new Vec3(0, 0, rates.Z);
    }

    /// <summary>The inverse of <see cref="AngularVelocity"/>, kept finite at a pitch of 90 degrees.</summary>
    public Vec3 AngleRates(Vec3 angularVelocity)
    {
        (Vec3 forward, Vec3 level) = TurnedAxes();
        Vec3 heading = forward with { Z = 0 };
        double roll = angularVelocity.Dot(heading) / Math.Max(heading.Dot(heading), 1e-6);
        return new(roll, angularVelocity.Dot(level), angularVelocity.Z - roll * forward.Z);
    }

    /// <summary>The axes of roll and of pitch.</summary>
    private (Vec3 Forward, Vec3 Level) TurnedAxes()
    {
        (double sinPitch, double cosPitch) = Math.SinCos(Angles.Y);
        (double sinYaw, double cosYaw) = Math.SinCos(Angles.Z);
        return (new(cosYaw * cosPitch, sinYaw * cosPitch, -sinPitch), new(-sinYaw, cosYaw, 0));
    }
}
