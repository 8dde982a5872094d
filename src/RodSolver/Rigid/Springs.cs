using RodSolver.Algebra;
using RodSolver.Elements;
using RodSolver.Evaluations;

namespace RodSolver.Rigid;

/// <summary>Keeps the length of a span within a rod or a body. A dashpot stops it from ringing after a jolt.</summary>
/// <param name="reach">The length of material that the span stands for.</param>
internal sealed class Strut(Solid solid, NodeSum span, double length, double reach) : Part(Terms.Elastic, span)
{
    // Damping over stiffness, in seconds. It is about critical for a metre of a solid, and far shorter than a step.
    private const double Lag = 1e-3;

    private double Stiffness => solid.Stiffness * reach / (length * length);

    /// <summary>The force on the span's tail.</summary>
    public Vec3 Pull(Kinematics motion)
    {
        Vec3 now = span.In(motion.Position), direction = now.Unit;
        return Stiffness * (now.Length - length + Lag * direction.Dot(span.In(motion.Velocity))) * direction;
    }

    public override void Add(in Assembler assembler)
    {
        Vec3 pull = Pull(assembler.Evaluation.At);
        assembler.Push(span, -pull);
        if (!assembler.WantsTangent)
        {
            return;
        }

        Vec3 now = assembler.Position(span), direction = now.Unit;
        Block turning = assembler.Rates.Position / now.Length * Block.Across(direction);
        Vec3 growth = (assembler.Rates.Position + Lag * assembler.Rates.Velocity) * direction + Lag * (turning * assembler.Velocity(span));
        assembler.Resist(span, span, Stiffness * Block.Outer(direction, growth) + pull.Dot(direction) * turning);
    }

    public override void AddTo(ref Mechanics sums, Kinematics motion) =>
        sums.Elastic += Stiffness * Math.Pow(span.In(motion.Position).Length - length, 2) / 2;
}

/// <summary>Ties the node at which a section ends to its place on a body.</summary>
internal sealed class Link(MeshedSection meshed, NodeSum gap) : Part(Terms.Elastic, gap)
{
    /// <summary>The spring is this much stiffer than the whole section.</summary>
    private const double StiffnessRatio = 1e4;

    private readonly double perLength = StiffnessRatio / meshed.Section.Length;

    public MeshedSection Meshed => meshed;

    public double Stiffness => perLength * meshed.Material.Axial.Stiffness;

    public override void Add(in Assembler assembler)
    {
        assembler.Push(gap, -Stiffness * assembler.Position(gap));
        assembler.Resist(gap, gap, assembler.Rates.Position * Stiffness * Block.Identity);
    }

    public override void AddTo(ref Mechanics sums, Kinematics motion) =>
        sums.Elastic += Stiffness * Math.Pow(gap.In(motion.Position).Length, 2) / 2;
}

/// <summary>Keeps the tangent at a section's end along a direction of a rod or a body, with energy stiffness (1 - cos angle).</summary>
/// <param name="elementLength">That of the element at this end.</param>
internal sealed class Clamp(MeshedSection meshed, double elementLength, NodeSum tangent, NodeSum axis) : Part(Terms.Elastic, tangent, axis)
{
    /// <summary>The spring is this much stiffer than an element, so it bends like a thousandth of one.</summary>
    public const double NominalRatio = 1000;

    /// <summary>Statics starts with a weak clamp, which lets the line swing round to it.</summary>
    public double Ratio { get; set; } = NominalRatio;

    public MeshedSection Meshed => meshed;

    private double Stiffness => Ratio * meshed.Material.BendingStiffness / elementLength;

    public override void Add(in Assembler assembler)
    {
        Turn(assembler, tangent, axis);
        Turn(assembler, axis, tangent);
    }

    public override void AddTo(ref Mechanics sums, Kinematics motion) =>
        sums.Elastic += Stiffness * Math.Pow((tangent.In(motion.Position).Unit - axis.In(motion.Position).Unit).Length, 2) / 2;

    private void Turn(in Assembler assembler, NodeSum leg, NodeSum other)
    {
        Vec3 own = assembler.Position(leg), far = assembler.Position(other), direction = own.Unit;
        Block across = Block.Across(direction);
        Vec3 kink = across * far.Unit;
        double scale = Stiffness / own.Length;
        assembler.Push(leg, scale * kink);
        if (assembler.WantsTangent)
        {
            scale *= assembler.Rates.Position;
            Block byOwn = direction.Dot(far.Unit) * across + Block.Outer(direction, kink) + Block.Outer(kink, direction);
            assembler.Resist(leg, leg, scale / own.Length * byOwn);
            assembler.Resist(leg, other, -scale / far.Length * (across * Block.Across(far.Unit)));
        }
    }
}
