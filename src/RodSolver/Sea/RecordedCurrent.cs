using RodSolver.Algebra;
using RodSolver.Evaluations;

namespace RodSolver.Sea;

/// <summary>Interpolates a <see cref="CurrentRecord"/>. The water's acceleration is the rate of its velocity at a fixed place.</summary>
internal sealed class RecordedCurrent(CurrentRecord record)
{
    private readonly Node[] velocities = Array.ConvertAll(record.Velocities, velocity => velocity.ToNode());
    private readonly (Bracket X, Bracket Y)[] places = new (Bracket, Bracket)[Width];
    private Bracket now;
    private double factor = 1;

    /// <param name="flowFactor">Scales the velocity on the way to equilibrium.</param>
    public void MoveTo(double time, double flowFactor)
    {
        now = Bracket.Of(record.Times, time);
        factor = flowFactor;
    }

    public void Locate(in Wide3 position)
    {
        for (int lane = 0; lane < Width; lane++)
        {
            places[lane] = (Bracket.Of(record.X, position.X[lane]), Bracket.Of(record.Y, position.Y[lane]));
        }
    }

    public void Add(Lanes height, ref FlowSample flow) => Add(height, bySlope: false, ref flow);

    /// <summary>Adds the derivative by z.</summary>
    public void AddShear(Lanes height, ref FlowSample shear) => Add(height, bySlope: true, ref shear);

    private void Add(Lanes height, bool bySlope, ref FlowSample flow)
    {
        Span<Node> earlier = stackalloc Node[Width], later = stackalloc Node[Width];
        for (int lane = 0; lane < Width; lane++)
        {
            var level = Bracket.Of(record.Z, height[lane]);
            Blend blend = bySlope ? new(level, -level.PerSpan, level.PerSpan) : new(level, 1 - level.Share, level.Share);
            earlier[lane] = InPlan(now.Below, lane, blend);
            later[lane] = now.Above == now.Below ? earlier[lane] : InPlan(now.Above, lane, blend);
        }

        Wide3 first = Gather(earlier[0], earlier[1], earlier[2], earlier[3]);
        Wide3 change = Gather(later[0], later[1], later[2], later[3]) - first;
        flow.Velocity = flow.Velocity.Plus(All(factor), first.Plus(All(now.Share), change));
        flow.Acceleration = flow.Acceleration.Plus(All(factor * factor * now.PerSpan), change);
    }

    private Node InPlan(int time, int lane, in Blend blend)
    {
        (Bracket x, Bracket y) = places[lane];
        Node corner = InProfile(time, x.Below, y.Below, blend);
        if (!record.VariesInPlan)
        {
            return corner;
        }

        Node front = Vector256.Lerp(corner, InProfile(time, x.Above, y.Below, blend), All(x.Share));
        Node back = Vector256.Lerp(InProfile(time, x.Below, y.Above, blend), InProfile(time, x.Above, y.Above, blend), All(x.Share));
        return Vector256.Lerp(front, back, All(y.Share));
    }

    private Node InProfile(int time, int x, int y, in Blend blend)
    {
        int lowest = record.ProfileAt(time, x, y);
        return blend.OfBelow * velocities[lowest + blend.Level.Below] + blend.OfAbove * velocities[lowest + blend.Level.Above];
    }

    /// <summary>The weights of the two levels round a height.</summary>
    private readonly record struct Blend(Bracket Level, double OfBelow, double OfAbove);

    /// <summary>The points of an axis on either side of a value. Beyond the axis both are its end.</summary>
    private readonly record struct Bracket(int Below, int Above, double Share, double PerSpan)
    {
        public static Bracket Of(double[] axis, double value)
        {
            int found = axis.AsSpan().BinarySearch(value), above = found >= 0 ? found + 1 : ~found;
            if (above == 0 || above == axis.Length)
            {
                int end = Math.Max(above - 1, 0);
                return new(end, end, 0, 0);
            }

            double perSpan = 1 / (axis[above] - axis[above - 1]);
            return new(above - 1, above, (value - axis[above - 1]) * perSpan, perSpan);
        }
    }
}
