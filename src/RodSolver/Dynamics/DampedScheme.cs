using Basics;
using RodSolver.Algebra;
using RodSolver.Assembly;
using RodSolver.Evaluations;
using RodSolver.Solving;

namespace RodSolver.Dynamics;

/// <summary>
/// The default scheme. It takes the rate of a field at the end of a step as a blend of the estimates of the trapezoidal rule and of
/// BDF2. That is of second order for any ratio of steps and A-stable, it balances forces exactly at the end of each step, and an
/// unresolved mode shrinks in each step by the trapezoidal share, which is therefore the spectral radius.
/// </summary>
internal sealed class DampedScheme(Equations equations, History history, double spectralRadius) : TimeScheme(equations, history)
{
    // What Newton's method leaves out of balance stays locked in a bed that sticks, and is not small beside the lift of a wake.
    private readonly double memoryShare = equations.NeedsFinalEvaluation ? 0.1 : 1;

    // Friction turns too sharply for a correction to go unconfirmed, and so does the moment at a clamp.
    private readonly bool mayTrust =
        !equations.NeedsFinalEvaluation && !equations.Rubs && !Array.Exists(equations.Supports, support => support.Neighbour >= 0);

    // Friction that sticks needs the line search from the first iteration on, and is not helped by a shorter step.
    private readonly NewtonOptions newton = equations.Sticks ? new(0, 40) { QuickIterations = 2, ReuseContraction = 0.2 }
        : new(0, 12) { QuickIterations = 4, ReuseContraction = 0.2, FullSteps = 2 };

    private readonly Shortcuts shortcuts = new();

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

        return Solve(rate, memoryShare * tolerance);
    }

    /// <summary>The factorisation is part of the state, because the next step may start from it.</summary>
    public override void ExchangeWorkings(StateExchange exchange)
    {
        shortcuts.Exchange(exchange);
        if (shortcuts.HasFactorisation)
        {
            exchange.Bytes(Equations.Matrix.Blocks.Bytes);
            Array.ForEach(Equations.Supports, support => support.Exchange(exchange));
        }
    }

    public override void ForgetWorkings() => shortcuts.Forget();

    protected override void Assemble(Tangent tangent) =>
        Equations.Add(new(Trial, Terms.Dynamic, tangent, Rates) { Step = Step, From = History.Now });

    private bool Solve(double rate, double tolerance)
    {
        (long iterations, long factorisations) = (Iterations, Factorisations);
        bool inherits = shortcuts.MayInherit(rate);
        double trust = mayTrust ? UnconfirmedShare * tolerance : 0;
        NewtonOptions options = newton with
        {
            Tolerance = tolerance,
            Inherit = inherits,
            Trusted = trust * shortcuts.Trusted(inherits),
            TrustedLater = trust * Shortcuts.NearlySolved,
        };
        if (!Iterate(options))
        {
            shortcuts.Forget();
            return false;
        }

        bool factorised = Factorisations > factorisations;
        EvaluatedGuessOnly = EndedOnTrust && Iterations == iterations + 1;
        if (EvaluatedGuessOnly)
        {
            shortcuts.NoteTrusted(rate, FirstImbalance / tolerance, factorised);
        }
        else
        {
            shortcuts.NoteConfirmed(rate, FirstImbalance / tolerance, SecondImbalance / tolerance, factorised);
        }

        return true;
    }
}
