using RodSolver.Algebra;
using RodSolver.Evaluations;

namespace RodSolver.Rigid;

/// <summary>A rod among the nodes, which gives the results that a line does. Its tension is taken as linear between its ends.</summary>
/// <param name="own">Its masses, loads and stiffness.</param>
internal sealed class Bar(NodeSum a, NodeSum b, double length, Solid solid, Part[] own, RodSystem system)
{
    public NodeSum A => a;

    public NodeSum B => b;

    public double Length => length;

    public Solid Solid => solid;

    /// <summary>What it exerts on the point at its end A, like the next. Zero if it is fixed to a body.</summary>
    public Vec3 ForceOnA { get; private set; }

    public Vec3 ForceOnB { get; private set; }

    /// <summary>Finds the two forces.</summary>
    /// <param name="residual">The one that the assembler writes to.</param>
    public void FindEndForces(in Assembler assembler, in Buffer<Node> residual)
    {
        if (a.FirstNode == b.FirstNode)
        {
            return;
        }

        residual[a.FirstNode] = residual[b.FirstNode] = default;
        foreach (Part part in own)
        {
            part.Add(assembler);
        }

        ForceOnA = -residual[a.FirstNode].ToVec3();
        ForceOnB = -residual[b.FirstNode].ToVec3();
    }

    public Vec3 At(in Buffer<Node> field, double s) => a.In(field) + Math.Clamp(s / length, 0, 1) * (b.In(field) - a.In(field));

    /// <param name="onA">What <see cref="ForceOnA"/> was for this motion, like the next.</param>
    public LineSample Sample(Kinematics motion, double s, Vec3 onA, Vec3 onB)
    {
        double share = Math.Clamp(s / length, 0, 1);
        Vec3 axis = (b.In(motion.Position) - a.In(motion.Position)).Unit;
        return new(At(motion.Position, s), At(motion.Velocity, s), axis, ((1 - share) * onA - share * onB).Dot(axis), 0);
    }

    public LineSummary Summary(Kinematics motion)
    {
        LineSample first = Sample(motion, 0, ForceOnA, ForceOnB), last = Sample(motion, length, ForceOnA, ForceOnB);
        double sunkA = system.SeabedAt(first.Position) - first.Position.Z, sunkB = system.SeabedAt(last.Position) - last.Position.Z;
        double sunk = Math.Max(sunkA, 0) + Math.Max(sunkB, 0);
        double laid = sunk > 0 ? length * sunk / (Math.Abs(sunkA) + Math.Abs(sunkB)) : 0;
        return new(Math.Min(first.Tension, last.Tension), Math.Max(first.Tension, last.Tension), 0, laid);
    }
}
