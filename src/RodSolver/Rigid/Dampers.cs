using RodSolver.Algebra;
using RodSolver.Evaluations;
using RodSolver.Splines;

namespace RodSolver.Rigid;

/// <summary>An <see cref="ExternalLoad"/> at one place.</summary>
/// <param name="axes">Those of a body, or none for the global ones.</param>
internal sealed class PlaceLoad(ExternalLoad load, NodeSum place, NodeSum[] axes) : Part(Terms.Applied, [place, .. axes])
{
    public override void Add(in Assembler assembler)
    {
        Vec3 velocity = assembler.Velocity(place), steady = assembler.Acting(load);
        for (int i = 0; i < 3; i++)
        {
            Vec3 axis = axes.Length > 0 ? assembler.Position(axes[i]) : default(Vec3).With(i, 1);
            double speed = axis.Dot(velocity), quadratic = load.QuadraticDamping[i] * Math.Abs(speed);
            double force = steady[i] - (load.Damping[i] + quadratic) * speed;
            double damping = load.Damping[i] + 2 * quadratic;
            assembler.Push(place, force * axis);
            assembler.Resist(place, place, assembler.Rates.Velocity * damping * Block.Outer(axis, axis));
            if (axes.Length > 0)
            {
                assembler.Resist(place, axes[i],
                    assembler.Rates.Position * (damping * Block.Outer(axis, velocity) - force * Block.Identity));
            }
        }
    }
}

/// <summary>An <see cref="ExternalLoad"/> on a rod.</summary>
internal sealed class RodDamper(ExternalLoad load, NodeSum a, NodeSum b) : RodLoad(a, b)
{
    private static readonly Quadrature Rule = Quadrature.Gauss(6);

    protected override void Gather(in Assembler assembler, in Dual3 axis)
    {
        Apply(0, assembler.Acting(load));
        for (int q = 0; q < Rule.Count; q++)
        {
            Dual3 velocity = VelocityAt(Rule.Points[q]), across = velocity.Across(axis);
            Dual along = velocity.Dot(axis);
            Dual3 resistance = (load.Damping.X + load.QuadraticDamping.X * across.Dot(across).Root) * across
                + (load.Damping.Z + load.QuadraticDamping.Z * along.Size) * along * axis;
            Apply(Rule.Points[q], -Rule.Weights[q] * resistance);
        }
    }
}
