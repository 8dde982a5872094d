using RodSolver.Algebra;
using RodSolver.Assembly;
using RodSolver.Evaluations;
using RodSolver.Solving;
using RodSolver.States;

namespace RodSolver.Dynamics;

/// <summary>An implicit scheme in which velocity and acceleration at the end of a step are linear in the displacement over it.</summary>
internal abstract unsafe class TimeScheme(Equations equations, History history) : Newton(equations)
{
    protected readonly Buffer<Node> velocityOffset = new(equations.Residual.Length);
    protected readonly Buffer<Node> accelerationOffset = new(equations.Residual.Length);

    /// <summary>The share of a step after which its loads are taken.</summary>
    public abstract double LoadInstant { get; }

    /// <summary>Whether the last evaluation of the step just solved was only that of its first guess.</summary>
    public bool EvaluatedGuessOnly { get; protected set; }

    /// <summary>The share of the tolerance that a correction may be expected to leave, if its result is not evaluated.</summary>
    public double UnconfirmedShare { get; set; } = 1;

    protected History History => history;

    protected double Step { get; set; }

    protected Rates Rates { get; set; }

    /// <summary>Solves a step into <see cref="Newton.Trial"/>, and leaves the history as it is.</summary>
    public abstract bool Attempt(double step, double tolerance);

    /// <summary>Makes the step just solved the history.</summary>
    public void Accept(double time)
    {
        Kinematics now = history.Now, slope = history.Slope;
        Lanes perTime = All(1 / Step);
        Node* displacement = Displacement.Pointer, meanVelocity = slope.Position.At(0, Displacement.Length);
        for (nint node = 0, count = Displacement.Length; node < count; node++)
        {
            meanVelocity[node] = perTime * displacement[node];
        }

        now.Position.CopyFrom(Trial.Position);
        MoveOn(now.Velocity, Trial.Velocity.Pointer, slope.Velocity.Pointer, perTime);
        MoveOn(now.Acceleration, Trial.Acceleration.Pointer, slope.Acceleration.Pointer, perTime);
        (history.Time, history.LastStep, history.ContactTime) = (time, Step, 1 / Rates.Velocity);
    }

    /// <summary>Computes the factorisation of a <see cref="Linearisation"/> again, on equations that have its conditions.</summary>
    public virtual void Refactorise()
    {
    }

    /// <summary>Makes the residual that of the end of the step just accepted, so that it holds the support forces.</summary>
    public virtual void CompleteResidual()
    {
    }

    protected override void UpdateTrial()
    {
        // Pointers, since the compiler would fetch a buffer again after each store.
        Node* displacement = Displacement.Pointer, start = history.Now.Position.At(0, Displacement.Length);
        Node* position = Trial.Position.Pointer, velocity = Trial.Velocity.Pointer, acceleration = Trial.Acceleration.Pointer;
        Node* velocityUnmoved = velocityOffset.Pointer, accelerationUnmoved = accelerationOffset.Pointer;
        Lanes velocityRate = All(Rates.Velocity), accelerationRate = All(Rates.Acceleration);
        for (nint node = 0, count = Displacement.Length; node < count; node++)
        {
            Node moved = displacement[node];
            position[node] = start[node] + moved;
            velocity[node] = Fma(velocityRate, moved, velocityUnmoved[node]);
            acceleration[node] = Fma(accelerationRate, moved, accelerationUnmoved[node]);
        }
    }

    private static void MoveOn(in Buffer<Node> field, Node* next, Node* slope, Lanes perTime)
    {
        for (Node* value = field.Pointer, end = value + field.Length; value < end; value++, next++, slope++)
        {
            *slope = perTime * (*next - *value);
            *value = *next;
        }
    }
}
