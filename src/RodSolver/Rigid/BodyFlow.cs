using RodSolver.Algebra;
using RodSolver.Evaluations;

namespace RodSolver.Rigid;

/// <summary>
/// The drag and added mass of a body along its axes, which act at its reference, and its drag against turning. All shrink with the wet
/// share of its volume.
/// </summary>
/// <param name="volume">Gives the flow and the wet share.</param>
/// <param name="drag">Half the density times CdA, for each axis, like the next.</param>
internal sealed class BodyFlow(Frame frame, Sphere volume, Vec3 drag, Vec3 turningDrag, Vec3 addedMass)
    : Part(Terms.Applied, [frame.Origin, .. frame.Axes])
{
    private static readonly Vec3 Up = new(0, 0, 1);

    public override void Add(in Assembler assembler)
    {
        double height = assembler.Position(volume.Place).Z;
        assembler.Surroundings.Locate(Wide3.Of(assembler.Position(volume.Place)));
        assembler.Surroundings.Sample(volume.Point.Site, All(height), out FlowSample flow);
        (double wet, double wetSlope) = volume.Point.WetShare(height - flow.Elevation[0]);
        AddForce(assembler, flow, wet, wetSlope);
        if (turningDrag != default)
        {
            AddMoment(assembler, wet, wetSlope);
        }
    }

    /// <summary>The derivative by an axis of that axis times its product with a vector.</summary>
    private static Block ByAxis(Vec3 axis, Vec3 vector) => axis.Dot(vector) * Block.Identity + Block.Outer(axis, vector);

    /// <summary>R diag(values) R^T.</summary>
    private Block Tensor(in Assembler assembler, Vec3 values)
    {
        Block sum = default;
        for (int i = 0; i < frame.Axes.Length; i++)
        {
            Vec3 axis = assembler.Position(frame.Axes[i]);
            sum += values[i] * Block.Outer(axis, axis);
        }

        return sum;
    }

    private void AddForce(in Assembler assembler, in FlowSample flow, double wet, double wetSlope)
    {
        NodeSum origin = frame.Origin;
        Vec3 velocity = flow.Velocity.Lane(0) - assembler.Velocity(origin);
        Vec3 acceleration = flow.Acceleration.Lane(0) - assembler.Acceleration(origin);
        Block dragTensor = Tensor(assembler, drag), massTensor = Tensor(assembler, addedMass);
        Vec3 force = velocity.Length * (dragTensor * velocity) + massTensor * acceleration;
        assembler.Push(origin, wet * force);
        if (!assembler.WantsTangent)
        {
            return;
        }

        Rates rates = assembler.Rates;
        Block dragRate = velocity.Length * dragTensor + Block.Outer(dragTensor * velocity, velocity.Unit);
        assembler.Resist(origin, origin, wet * (rates.Velocity * dragRate + rates.Acceleration * massTensor));
        FlowSample shear =
            assembler.Surroundings.HasProfile ? assembler.Surroundings.Shear(All(assembler.Position(volume.Place).Z)) : default;
        Vec3 byHeight = wetSlope * force + wet * (dragRate * shear.Velocity.Lane(0) + massTensor * shear.Acceleration.Lane(0));
        assembler.Resist(origin, volume.Place, -rates.Position * Block.Outer(byHeight, Up));
        for (int i = 0; i < frame.Axes.Length; i++)
        {
            Vec3 driving = drag[i] * velocity.Length * velocity + addedMass[i] * acceleration;
            assembler.Resist(origin, frame.Axes[i], -wet * rates.Position * ByAxis(assembler.Position(frame.Axes[i]), driving));
        }
    }

    /// <summary>A moment M loads each axis d with M x d / 2.</summary>
    private void AddMoment(in Assembler assembler, double wet, double wetSlope)
    {
        Vec3 spin = frame.Spin(assembler.Evaluation.At);
        Block tensor = Tensor(assembler, turningDrag);
        Vec3 moment = -spin.Length * (tensor * spin);
        foreach (NodeSum axis in frame.Axes)
        {
            assembler.Push(axis, wet / 2 * moment.Cross(assembler.Position(axis)));
        }

        Rates rates = assembler.Rates;
        Block bySpin = spin.Length * tensor + Block.Outer(tensor * spin, spin.Unit);
        for (int i = 0; assembler.WantsTangent && i < frame.Axes.Length; i++)
        {
            NodeSum moved = frame.Axes[i];
            Vec3 axis = assembler.Position(moved);
            Block spinRate = 0.5 * Block.Cross(rates.Velocity * axis - rates.Position * assembler.Velocity(moved));
            Block momentFall = bySpin * spinRate + rates.Position * turningDrag[i] * spin.Length * ByAxis(axis, spin);
            foreach (NodeSum loaded in frame.Axes)
            {
                assembler.Resist(loaded, moved, -wet / 2 * (Block.Cross(assembler.Position(loaded)) * momentFall));
            }

            assembler.Resist(moved, moved, -wet / 2 * rates.Position * Block.Cross(moment));
            assembler.Resist(moved, volume.Place, -wetSlope / 2 * rates.Position * Block.Outer(moment.Cross(axis), Up));
        }
    }
}
