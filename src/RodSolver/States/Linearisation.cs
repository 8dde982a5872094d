using RodSolver.Algebra;
using RodSolver.Evaluations;

namespace RodSolver.States;

/// <summary>
/// The point at which the Jacobian was last factorised. The next step may reuse that factorisation, so it decides results to the bit. It
/// can be computed again from this, which takes a ninth of its room.
/// </summary>
/// <param name="spare">As for <see cref="Kinematics"/>.</param>
internal sealed class Linearisation(int nodes, Boundary boundary, int internalVariables, Linearisation? spare = null)
{
    public readonly Kinematics Motion = new(nodes, spare?.Motion);
    public readonly Boundary Boundary = new(boundary);

    /// <summary>Those from which its step started.</summary>
    public readonly Buffer<Lanes> InternalVariables = new(internalVariables);
    public double Time;
    public double Step;
    public Rates Rates;
    public Tangent Tangent;

    /// <summary>The fields above mean nothing unless this has a factorisation.</summary>
    public JacobianReuse Reuse;

    public void CopyFrom(Linearisation source)
    {
        Reuse = source.Reuse;
        if (!Reuse.HasFactorisation)
        {
            return;
        }

        Motion.CopyFrom(source.Motion);
        Boundary.CopyFrom(source.Boundary);
        InternalVariables.CopyFrom(source.InternalVariables);
        Time = source.Time;
        Step = source.Step;
        Rates = source.Rates;
        Tangent = source.Tangent;
    }
}
