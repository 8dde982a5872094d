using Basics;
using RodSolver.Algebra;
using RodSolver.Assembly;
using RodSolver.Evaluations;
using RodSolver.Solving;

namespace RodSolver.Dynamics;

/// <summary>An implicit scheme in which velocity and acceleration at the end of a step are linear in the displacement over it.</summary>
internal abstract class TimeScheme(Equations equations, History history) : Newton(equations)
{
    protected readonly Buffer<Node> velocityOffset = new(equations.Residual.Length);
    protected readonly Buffer<Node> accelerationOffset = new(equations.Residual.Length);

    /// <summary>The share of a step after which its loads are taken.</summary>
    public abstract double LoadInstant { get; }

    /// <summary>Whether the last evaluation of the step just solved was only that of its first guess.</summary>
    public bool EvaluatedGuessOnly { get; protected set; }

    protected History History => history;

    protected double Step { get; set; }

    protected Rates Rates { get; set; }

    /// <summary>Solves a step into <see cref="Newton.Trial"/>, and leaves the history as it is.</summary>
    public abstract bool Attempt(double step, double tolerance);

    /// <summary>Makes the step just solved the history.</summary>
    public void Accept(double time)
    {
        Kinematics now = history.Now, slope = history.Slope, trial = Trial;
        Buffer<Node> displacement = Displacement;
        Lanes perTime = All(1 / Step);
        for (int node = 0; node < displacement.Length; node++)
        {
            slope.Position[node] = perTime * displacement[node];
            slope.Velocity[node] = perTime * (trial.Velocity[node] - now.Velocity[node]);
            slope.Acceleration[node] = perTime * (trial.Acceleration[node] - now.Acceleration[node]);
            now.Position[node] = trial.Position[node];
            now.Velocity[node] = trial.Velocity[node];
            now.Acceleration[node] = trial.Acceleration[node];
        }

        (history.Time, history.LastStep, history.ContactTime) = (time, Step, 1 / Rates.Velocity);
    }

    /// <summary>Makes the residual that of the end of the step just accepted, so that it holds the support forces.</summary>
    public virtual void CompleteResidual()
    {
    }

    /// <summary>What only makes the next step the same to the bit.</summary>
    public virtual void ExchangeWorkings(StateExchange exchange)
    {
    }

    /// <summary>Forgets what <see cref="ExchangeWorkings"/> would have read.</summary>
    public virtual void ForgetWorkings()
    {
    }

    protected override void UpdateTrial()
    {
        Kinematics trial = Trial;
        Buffer<Node> displacement = Displacement, start = history.Now.Position;
        Lanes velocityRate = All(Rates.Velocity), accelerationRate = All(Rates.Acceleration);
        for (int node = 0; node < displacement.Length; node++)
        {
            Node moved = displacement[node];
            trial.Position[node] = start[node] + moved;
            trial.Velocity[node] = Fma(velocityRate, moved, velocityOffset[node]);
            trial.Acceleration[node] = Fma(accelerationRate, moved, accelerationOffset[node]);
        }
    }
}
