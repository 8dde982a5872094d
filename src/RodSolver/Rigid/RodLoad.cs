using RodSolver.Evaluations;

namespace RodSolver.Rigid;

/// <summary>A load along a rod, gathered at its two ends. A place on the rod is known by its share of the way from end A.</summary>
internal abstract class RodLoad(NodeSum a, NodeSum b) : Part(Terms.Applied, a, b)
{
    private Dual3 onA, onB;
    private Vec3 velocityA, velocityB, accelerationA, accelerationB;
    private Rates rates;

    protected NodeSum A => a;

    protected NodeSum B => b;

    /// <summary>From end A to end B, at the evaluation in hand.</summary>
    protected Vec3 Span { get; private set; }

    protected Vec3 Start { get; private set; }

    public sealed override void Add(in Assembler assembler)
    {
        rates = assembler.Rates;
        Start = assembler.Position(a);
        Span = assembler.Position(b) - Start;
        (velocityA, velocityB) = (assembler.Velocity(a), assembler.Velocity(b));
        (accelerationA, accelerationB) = (assembler.Acceleration(a), assembler.Acceleration(b));
        onA = onB = default;
        Dual3 span = Dual3.Moving(Span, -rates.Position, rates.Position);
        Gather(assembler, span.Dot(span).Root.Inverse * span);
        Enter(assembler, a, onA);
        Enter(assembler, b, onB);
    }

    /// <summary>Calls <see cref="Apply"/> for each force.</summary>
    /// <param name="axis">The unit vector from end A to end B.</param>
    protected abstract void Gather(in Assembler assembler, in Dual3 axis);

    protected Dual3 PositionAt(double share) => Between(Start, Start + Span, share, rates.Position);

    protected Dual3 VelocityAt(double share) => Between(velocityA, velocityB, share, rates.Velocity);

    protected Dual3 AccelerationAt(double share) => Between(accelerationA, accelerationB, share, rates.Acceleration);

    protected void Apply(double share, in Dual3 force)
    {
        onA += (1 - share) * force;
        onB += share * force;
    }

    /// <summary>A force on end B, and its opposite on end A.</summary>
    protected void ApplyCouple(in Dual3 force)
    {
        onA -= force;
        onB += force;
    }

    private static Dual3 Between(Vec3 atA, Vec3 atB, double share, double rate) =>
        Dual3.Moving(atA + share * (atB - atA), (1 - share) * rate, share * rate);

    private void Enter(in Assembler assembler, NodeSum end, in Dual3 force)
    {
        assembler.Push(end, force.Value);
        if (assembler.WantsTangent)
        {
            assembler.Resist(end, a, -1 * force.ByA);
            assembler.Resist(end, b, -1 * force.ByB);
        }
    }
}
