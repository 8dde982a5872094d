using Basics;
using RodSolver.Algebra;
using RodSolver.Evaluations;

namespace RodSolver.Rigid;

/// <summary>
/// The nodes of a body: its reference and its three unit axes. Every place on it is linear in them, so its mass matrix is constant, and no
/// attitude is singular.
/// </summary>
/// <param name="given">The pose in which the system gives the places of its points.</param>
internal sealed class Frame(int originNode, int firstAxisNode, Pose given)
{
    private readonly Rotation toOwn = Rotation.Of(given).Inverse;

    public NodeSum Origin { get; } = NodeSum.Of(originNode);

    public NodeSum[] Axes { get; } = [NodeSum.Of(firstAxisNode), NodeSum.Of(firstAxisNode + 1), NodeSum.Of(firstAxisNode + 2)];

    /// <summary>The direction that has these components in the body's axes.</summary>
    public NodeSum Along(Vec3 own) => own.X * Axes[0] + own.Y * Axes[1] + own.Z * Axes[2];

    /// <summary>The direction that has these global components in the given pose.</summary>
    public NodeSum AlongGiven(Vec3 global) => Along(toOwn * global);

    public NodeSum AtGiven(Vec3 place) => Origin + AlongGiven(place - given.Position);

    public Vec3 Spin(Kinematics motion)
    {
        Vec3 sum = default;
        foreach (NodeSum axis in Axes)
        {
            sum += axis.In(motion.Position).Cross(axis.In(motion.Velocity));
        }

        return sum / 2;
    }

    /// <summary>A mirror image keeps all lengths too, so Newton's method could settle on one.</summary>
    public bool IsMirrored(in Buffer<Node> positions) => Axes[0].In(positions).Cross(Axes[1].In(positions)).Dot(Axes[2].In(positions)) <= 0;

    public BodyMotion MotionIn(Kinematics motion)
    {
        Vec3 x = Axes[0].In(motion.Position), y = Axes[1].In(motion.Position), z = Axes[2].In(motion.Position);
        // The mean of the matrix and its cofactors is free of the small strain that it bears.
        (x, y, z) = ((x + y.Cross(z)).Unit, (y + z.Cross(x)).Unit, (z + x.Cross(y)).Unit);
        double cosPitch = double.Hypot(x.X, x.Y), pitch = Math.Atan2(-x.Z, cosPitch);
        // Upright, roll and yaw turn about one axis.
        Vec3 angles = cosPitch < 1e-8 ? new(0, pitch, Math.Atan2(-y.X, y.Y)) : new(Math.Atan2(y.Z, z.Z), pitch, Math.Atan2(x.Y, x.X));
        return new(Origin.In(motion.Position), angles, Origin.In(motion.Velocity), Spin(motion));
    }
}
