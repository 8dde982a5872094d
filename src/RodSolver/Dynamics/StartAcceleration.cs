using RodSolver.Algebra;
using RodSolver.Assembly;
using RodSolver.Evaluations;
using RodSolver.States;

namespace RodSolver.Dynamics;

/// <summary>Finds the acceleration with which a structure leaves a shape that is not in equilibrium.</summary>
internal static class StartAcceleration
{
    // Bodies and rods keep their form by stiff springs, which settle within this time.
    private const double SettlingTime = 1e-2;

    public static void Apply(Structure structure, History history)
    {
        structure.Clear(Tangent.Quick);
        structure.Add(new(history.Now, Terms.Dynamic, Tangent.Quick, new(structure.Rigid is null ? 0 : SettlingTime * SettlingTime, 0, 1)));
        Buffer<Node> acceleration = history.Now.Acceleration;
        for (int node = 0; node < acceleration.Length; node++)
        {
            acceleration[node] = -structure.Residual[node];
        }

        foreach (Support support in structure.Supports)
        {
            support.Release(acceleration);
            support.Constrain(structure.Matrix);
        }

        structure.Matrix.Factorise();
        structure.Matrix.Solve(acceleration);
        history.Slope.Velocity.CopyFrom(acceleration);
    }
}
