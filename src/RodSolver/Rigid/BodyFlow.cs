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

    public override void Add(in Ledger ledger)
    {
        double height = ledger.Position(volume.Place).Z;
        ledger.Surroundings.Locate(Wide3.Of(ledger.Position(volume.Place)));
        ledger.Surroundings.Sample(volume.Point.Site, All(height), out FlowSample flow);
        (double wet, double wetSlope) = volume.Point.WetShare(height - flow.Elevation[0]);
        AddForce(ledger, flow, wet, wetSlope);
        if (turningDrag != default)
        {
            AddMoment(ledger, wet, wetSlope);
        }
    }

    /// <summary>The derivative by an axis of that axis times its product with a vector.</summary>
    private static Block ByAxis(Vec3 axis, Vec3 vector) => axis.Dot(vector) * Block.Identity + Block.Outer(axis, vector);

    /// <summary>R diag(values) R^T.</summary>
    private Block Tensor(in Ledger ledger, Vec3 values)
    {
        Block sum = default;
        for (int i = 0; i < frame.Axes.Length; i++)
        {
            Vec3 axis = ledger.Position(frame.Axes[i]);
            sum += values[i] * Block.Outer(axis, axis);
        }

        return sum;
    }

    private void AddForce(in Ledger ledger, in FlowSample flow, double wet, double wetSlope)
    {
        Spot origin = frame.Origin;
        Vec3 velocity = flow.Velocity.Lane(0) - ledger.Velocity(origin);
        Vec3 acceleration = flow.Acceleration.Lane(0) - ledger.Acceleration(origin);
        Block dragTensor = Tensor(ledger, drag), massTensor = Tensor(ledger, addedMass);
        Vec3 force = velocity.Length * (dragTensor * velocity) + massTensor * acceleration;
        ledger.Push(origin, wet * force);
        if (!ledger.WantsTangent)
        {
            return;
        }

        Rates rates = ledger.Rates;
        Block dragRate = velocity.Length * dragTensor + Block.Outer(dragTensor * velocity, velocity.Unit);
        ledger.Resist(origin, origin, wet * (rates.Velocity * dragRate + rates.Acceleration * massTensor));
        FlowSample shear = ledger.Surroundings.HasProfile ? ledger.Surroundings.Shear(All(ledger.Position(volume.Place).Z)) : default;
        Vec3 byHeight = wetSlope * force + wet * (dragRate * shear.Velocity.Lane(0) + massTensor * shear.Acceleration.Lane(0));
        ledger.Resist(origin, volume.Place, -rates.Position * Block.Outer(byHeight, Up));
        for (int i = 0; i < frame.Axes.Length; i++)
        {
            Vec3 driving = drag[i] * velocity.Length * velocity + addedMass[i] * acceleration;
            ledger.Resist(origin, frame.Axes[i], -wet * rates.Position * ByAxis(ledger.Position(frame.Axes[i]), driving));
        }
    }

    /// <summary>A moment M loads each axis d with M x d / 2.</summary>
    private void AddMoment(in Ledger ledger, double wet, double wetSlope)
    {
        Vec3 spin = frame.Spin(ledger.Evaluation.At);
        Block tensor = Tensor(ledger, turningDrag);
        Vec3 moment = -spin.Length * (tensor * spin);
        foreach (Spot axis in frame.Axes)
        {
            ledger.Push(axis, wet / 2 * moment.Cross(ledger.Position(axis)));
        }

        Rates rates = ledger.Rates;
        Block bySpin = spin.Length * tensor + Block.Outer(tensor * spin, spin.Unit);
        for (int i = 0; ledger.WantsTangent && i < frame.Axes.Length; i++)
        {
            Spot moved = frame.Axes[i];
            Vec3 axis = ledger.Position(moved);
            Block spinRate = 0.5 * Block.Cross(rates.Velocity * axis - rates.Position * ledger.Velocity(moved));
            Block momentFall = bySpin * spinRate + rates.Position * turningDrag[i] * spin.Length * ByAxis(axis, spin);
            foreach (Spot loaded in frame.Axes)
            {
                ledger.Resist(loaded, moved, -wet / 2 * (Block.Cross(ledger.Position(loaded)) * momentFall));
            }

            ledger.Resist(moved, moved, -wet / 2 * rates.Position * Block.Cross(moment));
            ledger.Resist(moved, volume.Place, -wetSlope / 2 * rates.Position * Block.Outer(moment.Cross(axis), Up));
        }
    }
}
