using RodSolver.Algebra;
using RodSolver.Assembly;
using RodSolver.Evaluations;
using RodSolver.States;

namespace RodSolver.Dynamics;

/// <summary>
/// The hybrid scheme of Nguyen et al.: momentum differenced over the step, internal force by the trapezoidal rule, and the loads and
/// the inertia correction at the midpoint. It has no numerical damping. The trial acceleration is the mean over the step.
/// </summary>
internal sealed class PaperScheme(Equations equations, History history) : TimeScheme(equations, history)
{
    private const double Tolerance = 1e-10;
    private readonly Buffer<Node> startTerms = new(equations.Residual.Length);
    private readonly Kinematics start = new(equations.Residual.Length);
    private readonly Kinematics middle = new(equations.Residual.Length);

    public override double LoadInstant => 0.5;

    public override bool Attempt(double step, double tolerance)
    {
        (Step, Rates) = (step, new(1, 2 / step, 2 / (step * step)));
        Kinematics now = History.Now;
        start.Position.CopyFrom(now.Position);
        Equations.Clear(Tangent.None);
        Equations.Add(new(now, Terms.Elastic, Tangent.None, default, 0.5));
        Equations.Add(new(now, Terms.RotaryMomentum, Tangent.None, default, -1 / step));
        startTerms.CopyFrom(Equations.Residual);
        for (int node = 0; node < startTerms.Length; node++)
        {
            velocityOffset[node] = -now.Velocity[node];
            accelerationOffset[node] = -2 / step * now.Velocity[node];
            Displacement[node] = step * History.Slope.Position[node];
        }

        return Iterate(new(Math.Min(tolerance, Tolerance), 40) { FullSteps = 20, ReuseContraction = 0.01 });
    }

    public override void CompleteResidual()
    {
        Equations.Clear(Tangent.None);
        Equations.Add(new(History.Now, Terms.Dynamic, Tangent.None, Rates) { Step = Step, From = start });
    }

    protected override void Assemble(Tangent tangent)
    {
        for (int node = 0; node < startTerms.Length; node++)
        {
            middle.Position[node] = History.Now.Position[node] + 0.5 * Displacement[node];
            middle.Velocity[node] = Displacement[node] / Step;
        }

        middle.Acceleration.CopyFrom(Trial.Acceleration);
        Equations.Residual.CopyFrom(startTerms);
        Equations.Add(new(Trial, Terms.Elastic, tangent, Rates, 0.5) { Step = Step });
        Equations.Add(new(Trial, Terms.RotaryMomentum, tangent, Rates, 1 / Step));
        Rates halfway = new(0.5, 1 / Step, Rates.Acceleration);
        Equations.Add(new(middle, Terms.Applied | Terms.RotaryCorrection, tangent, halfway) { Step = Step / 2, From = History.Now });
    }
}
