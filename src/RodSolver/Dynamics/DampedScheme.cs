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
    // A step inherits the last one's factorisation if its velocity rate is this close, and if that one ended this far within tolerance.
    private const double RateBand = 0.05;
    private const double Ease = 0.3;

    // After an easy step, this many may skip the evaluation that would confirm their first iteration, if it is small.
    private const int MostTrusted = 3;
    private const double LeastContraction = 0.01;

    // What Newton's method leaves out of balance stays locked in a bed that sticks, and is not small beside the lift of a wake.
    private readonly double memoryShare = equations.NeedsFinalEvaluation ? 0.1 : 1;
    private readonly bool mayTrust =
        !equations.NeedsFinalEvaluation && !Array.Exists(equations.Supports, support => support.Neighbour >= 0);

    // Friction that sticks needs the line search from the first iteration on, and is not helped by a shorter step.
    private readonly NewtonOptions newton = equations.Sticks ? new(0, 40) { QuickIterations = 2, ReuseContraction = 0.2 }
        : new(0, 12) { QuickIterations = 4, ReuseContraction = 0.2, FullSteps = 2 };

    private double contraction;
    private long trustsLeft;

    // The velocity rate with which the matrix was factorised, or zero if that factorisation should not be tried again.
    private double factorisedRate;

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

        (long iterations, long factorisations) = (Iterations, Factorisations);
        bool inherit = Math.Abs(rate / factorisedRate - 1) < RateBand;
        double trusted = inherit && trustsLeft > 0 && mayTrust ? 0.5 * Ease * tolerance / contraction : 0;
        double wanted = memoryShare * tolerance;
        bool solved = Iterate(newton with { Tolerance = wanted, Inherit = inherit, Trusted = trusted });
        if (EndedOnTrust)
        {
            trustsLeft--;
            return true;
        }

        contraction = Math.Max(Contraction, LeastContraction);
        trustsLeft = inherit ? MostTrusted : 0;
        bool easy = solved && Iterations == iterations + 1 && Imbalance < Ease * tolerance;
        factorisedRate = !easy ? 0 : Factorisations > factorisations ? rate : factorisedRate;
        return solved;
    }

    /// <summary>The factorisation is part of the state, because the next step may start from it.</summary>
    public override void ExchangeWorkings(StateExchange exchange)
    {
        exchange.Value(ref factorisedRate);
        if (factorisedRate > 0)
        {
            exchange.Value(ref contraction);
            exchange.Value(ref trustsLeft);
            exchange.Bytes(Equations.Matrix.Blocks.Bytes);
            Array.ForEach(Equations.Supports, support => support.Exchange(exchange));
        }
    }

    public override void ForgetWorkings() => factorisedRate = 0;

    protected override void Assemble(Tangent tangent) =>
        Equations.Add(new(Trial, Terms.Dynamic, tangent, Rates) { Step = Step, From = History.Now });
}
