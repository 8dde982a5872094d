using RodSolver.Algebra;
using RodSolver.Evaluations;

namespace RodSolver.Assembly;

/// <summary>Equations of motion in nodes of three coordinates: all that Newton's method and the integrators know of a system.</summary>
internal abstract class Equations
{
    public abstract BlockMatrix Matrix { get; }

    /// <summary>Inertia and internal force less the loads. At a held node it is the force that the support gives.</summary>
    public abstract Buffer<Node> Residual { get; }

    /// <summary>What holds nodes in place.</summary>
    public virtual Support[] Supports => [];

    /// <summary>Whether there is friction.</summary>
    public virtual bool Rubs => false;

    /// <summary>Whether friction sticks, so that forces turn sharply within a fraction of a millimetre.</summary>
    public virtual bool Sticks => false;

    /// <summary>Whether internal variables must be noted at the very solution of a step, and not at an iterate near it.</summary>
    public virtual bool NeedsFinalEvaluation => false;

    public void Clear(Tangent tangent)
    {
        Residual.Clear();
        if (tangent != Tangent.None)
        {
            Matrix.Blocks.Clear();
        }
    }

    /// <summary>Adds terms to the residual and their derivative to the matrix.</summary>
    public abstract void Add(in Evaluation evaluation);

    /// <summary>The size of unbalanced forces, relative to the forces in the system. NaN gives NaN.</summary>
    public abstract double Imbalance(in Buffer<Node> forces);
}
