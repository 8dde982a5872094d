using RodSolver.Algebra;
using RodSolver.Assembly;
using RodSolver.Evaluations;
using RodSolver.Solving;
using RodSolver.States;

namespace RodSolver.Dynamics;

/// <summary>
/// The default scheme. It takes the rate of a field at the end of a step as a blend of the estimates of the trapezoidal rule and of
/// BDF2. That is of second order for any ratio of steps and A-stable, it balances forces exactly at the end of each step, and an
/// unresolved mode shrinks in each step by the trapezoidal share, which is therefore the spectral radius.
/// </summary>
/// <param name="linearisation">Receives the motion at each factorisation, and what was learnt of reusing it.</param>
internal sealed class DampedScheme(Equations equations, History history, Linearisation linearisation, double spectralRadius)
    : TimeScheme(equations, history)
{
    // What Newton's method leaves out of balance stays locked in a bed that sticks, and is not small beside the lift of a wake.
    private readonly double toleranceShare = equations.NeedsFinalEvaluation ? 0.1 : 1;

    // Friction turns too sharply for a correction to go unconfirmed, and so does the moment at a clamp.
    private readonly bool maySkipConfirmation =
        !equations.NeedsFinalEvaluation && !equations.Rubs && !Array.Exists(equations.Supports, support => support.Neighbour >= 0);

    // Friction that sticks needs the line search from the first iteration on, and is not helped by a shorter step.
    private readonly NewtonOptions newton = equations.Sticks ? new(0, 40) { QuickIterations = 2, ReuseContraction = 0.2 }
        : new(0, 12) { QuickIterations = 4, ReuseContraction = 0.2, FullSteps = 2 };

    public override double LoadInstant => 1;

    public override bool Attempt(double step, double tolerance)
    {
        double older = (1 - spectralRadius) * step / (step + History.LastStep);
        double rate = (1 + spectralRadius + older) / step;
        (Step, Rates) = (step, new(1, rate, rate * rate));
        Kinematics now = History.Now, slope = History.Slope;
        Buffer<Node> displacement = Displacement;
        double perAcceleration = 1 / Rates.Acceleration;
        for (int node = 0; node < displacement.Length; node++)
        {
            Node velocity = -older * slope.Position[node] - spectralRadius * now.Velocity[node];
            Node acceleration =
                rate * (velocity - now.Velocity[node]) - older * slope.Velocity[node] - spectralRadius * now.Acceleration[node];
            velocityOffset[node] = velocity;
            accelerationOffset[node] = acceleration;
            displacement[node] = perAcceleration * (now.Acceleration[node] - acceleration);
        }

        return Solve(rate, toleranceShare * tolerance);
    }

    public override void Refactorise()
    {
        Equations.Clear(linearisation.Tangent);
        Equations.Add(new(linearisation.Motion, Terms.Dynamic, linearisation.Tangent, linearisation.Rates) { Step = linearisation.Step });
        Factorise(iteration: 0);
    }

    protected override void Assemble(Tangent tangent)
    {
        Equations.Add(new(Trial, Terms.Dynamic, tangent, Rates) { Step = Step, From = History.Now });
        if (tangent != Tangent.None)
        {
            linearisation.Motion.CopyFrom(Trial);
            linearisation.Step = Step;
            linearisation.Rates = Rates;
            linearisation.Tangent = tangent;
        }
    }

    private bool Solve(double rate, double tolerance)
    {
        ref JacobianReuse reuse = ref linearisation.Reuse;
        (long iterations, long factorisations) = (Iterations, Factorisations);
        bool reuses = reuse.MayReuse(rate);
        double unconfirmed = maySkipConfirmation ? UnconfirmedShare * tolerance : 0;
        NewtonOptions options = newton with
        {
            Tolerance = tolerance,
            ReuseFactorisation = reuses,
            UnconfirmedFirst = unconfirmed * reuse.UnconfirmedLimit(reuses),
            UnconfirmedLater = unconfirmed * JacobianReuse.NearlySolved,
        };
        if (!Iterate(options))
        {
            reuse.NoteFailure();
            return false;
        }

        bool factorised = Factorisations > factorisations;
        EvaluatedGuessOnly = EndedUnconfirmed && Iterations == iterations + 1;
        if (EvaluatedGuessOnly)
        {
            reuse.NoteUnconfirmed(rate, FirstImbalance / tolerance, factorised);
        }
        else
        {
            reuse.NoteConfirmed(rate, FirstImbalance / tolerance, SecondImbalance / tolerance, factorised);
        }

        return true;
    }
}
