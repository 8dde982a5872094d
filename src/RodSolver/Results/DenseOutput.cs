using RodSolver.Algebra;
using RodSolver.Assembly;
using RodSolver.Evaluations;
using RodSolver.Rigid;
using RodSolver.States;

namespace RodSolver.Results;

/// <summary>
/// The one way to a group's results: polynomials in time through its recent steps. Where the host is at the last step, that one alone has
/// the weight 1. Results depend on the states alone, and not on what has been read before.
/// </summary>
/// <param name="depth">The most steps that a polynomial goes through.</param>
internal sealed class DenseOutput(int depth, int ends)
{
    private readonly LagrangeWeights weights = new();

    // The loads on the supports reach further back than the steps on one mesh.
    private readonly LagrangeWeights supportWeights = new();
    private readonly (long Revision, SupportLoad Load)[] loads = new (long, SupportLoad)[ends];
    private Structure structure = null!;
    private Boundary boundary = null!;
    private Kinematics? rigidMotion;
    private long revision;
    private bool hasWeights;

    public RecentSteps Steps { get; } = new(depth);

    public double Time { get; private set; }

    public Totals Totals
    {
        get
        {
            Totals sum = default;
            for (int step = 0; step < Steps.Count; step++)
            {
                sum += Weight(step) * Steps[step].Totals;
            }

            return sum;
        }
    }

    /// <summary>A cubic swings below zero where a chain goes slack, so it may push only if one of its steps does.</summary>
    public static double WithoutFalsePush(double tension, double leastOfSteps) => leastOfSteps < 0 ? tension : Math.Max(tension, 0);

    /// <summary>Shows a state by itself.</summary>
    public void Show(Structure owner, GroupState state)
    {
        Steps.Restart(owner, state);
        ShowSteps(owner);
        MoveTo(state.Time, state.Boundary);
    }

    /// <summary>To be called when <see cref="Steps"/> has changed, and followed by <see cref="MoveTo"/>.</summary>
    public void ShowSteps(Structure owner)
    {
        if (owner != structure)
        {
            structure = owner;
            rigidMotion = owner.Rigid is null ? null : new(owner.NodeCount);
        }

        hasWeights = false;
        if (Steps.Count > 1)
        {
            SupportHistory supports = Steps[0].State.Supports;
            supportWeights.SetNodes(supports.Times.AsSpan(0, supports.Count));
        }
    }

    /// <param name="time">Within the last step.</param>
    /// <param name="inputs">The boundary at that time.</param>
    public void MoveTo(double time, Boundary inputs)
    {
        Time = time;
        boundary = inputs;
        revision++;
    }

    public double Weight(int step)
    {
        if (!hasWeights)
        {
            FindNodes();
        }

        weights.MoveTo(Time);
        return weights.Weight(step);
    }

    /// <summary>What a line exerts on the point at an end, by the index of <see cref="Boundary.Directions"/>.</summary>
    public ref readonly SupportLoad LoadAt(int end)
    {
        if (loads[end].Revision != revision)
        {
            loads[end].Load = structure.Network.IsHeldAt(end) ? Reaction(end) : new() { Force = EndForce(end) };
            loads[end].Revision = revision;
        }

        return ref loads[end].Load;
    }

    public Vec3 PositionOf(int point)
    {
        NodeSum? place = structure.Rigid?.PlaceOf(point);
        int node = structure.NodeOf(point);
        if (place is null && node < 0)
        {
            return boundary.Positions[point];
        }

        Vec3 sum = default;
        for (int step = 0; step < Steps.Count; step++)
        {
            Buffer<Node> positions = Steps[step].Motion.Position;
            sum += Weight(step) * (place?.In(positions) ?? positions[node].ToVec3());
        }

        return sum;
    }

    /// <summary>Of the body whose reference a point is.</summary>
    public BodyMotion MotionOf(int point)
    {
        Frame frame = structure.Rigid!.FrameOf(point);
        for (int node = frame.Origin.FirstNode; node <= frame.Axes[^1].FirstNode; node++)
        {
            Node position = default, velocity = default;
            for (int step = 0; step < Steps.Count; step++)
            {
                position = Fma(All(Weight(step)), Steps[step].Motion.Position[node], position);
                velocity = Fma(All(Weight(step)), Steps[step].Motion.Velocity[node], velocity);
            }

            rigidMotion!.Position[node] = position;
            rigidMotion.Velocity[node] = velocity;
        }

        return frame.MotionIn(rigidMotion!);
    }

    /// <summary>Unstretched. It changes only on a winch.</summary>
    public double LengthOf(int line)
    {
        double latest = Steps[0].LengthOf(line);
        double length = latest;
        for (int step = 1; step < Steps.Count; step++)
        {
            length += Weight(step) * (Steps[step].LengthOf(line) - latest);
        }

        return length;
    }

    /// <summary>On a winch, the place keeps its share of the length from step to step.</summary>
    public LineSample Sample(int line, double s)
    {
        Vec3 position = default, velocity = default, direction = default, bend = default;
        double tension = 0;
        double leastTension = 0;
        double length = LengthOf(line);
        for (int step = 0; step < Steps.Count; step++)
        {
            LineSample sample = Steps[step].Sample(line, Steps[step].LengthOf(line) / length * s);
            double weight = Weight(step);
            position += weight * sample.Position;
            velocity += weight * sample.Velocity;
            direction += weight * sample.Direction;
            bend += weight * sample.Bend;
            tension += weight * sample.Tension;
            leastTension = double.MinNative(leastTension, sample.Tension);
        }

        return new(position, velocity, direction.Unit, WithoutFalsePush(tension, leastTension), bend.Length) { Bend = bend };
    }

    public LineSummary Summary(int line)
    {
        double least = 0, most = 0, curvature = 0, laid = 0;
        double leastTension = 0;
        for (int step = 0; step < Steps.Count; step++)
        {
            LineSummary summary = Steps[step].Summary(line);
            double weight = Weight(step);
            least += weight * summary.MinTension;
            most += weight * summary.MaxTension;
            curvature += weight * summary.MaxCurvature;
            laid += weight * summary.LaidLength;
            leastTension = double.MinNative(leastTension, summary.MinTension);
        }

        return new(WithoutFalsePush(least, leastTension), WithoutFalsePush(most, leastTension), Math.Max(curvature, 0), Math.Max(laid, 0));
    }

    /// <summary>Put off until a result needs it, since most hosts read only the loads on the supports.</summary>
    private void FindNodes()
    {
        Span<double> times = stackalloc double[Steps.Count];
        for (int step = 0; step < times.Length; step++)
        {
            times[step] = Steps[step].State.Time;
        }

        weights.SetNodes(times);
        hasWeights = true;
    }

    private Vec3 EndForce(int end)
    {
        Vec3 sum = default;
        for (int step = 0; step < Steps.Count; step++)
        {
            sum += Weight(step) * Steps[step].EndForce(end);
        }

        return sum;
    }

    /// <summary>At a step itself the rates are those over that step, which a polynomial through the earlier ones would overshoot.</summary>
    private SupportLoad Reaction(int end)
    {
        SupportHistory supports = Steps[0].State.Supports;
        if (Steps.Count == 1)
        {
            return supports.Latest[end];
        }

        supportWeights.MoveTo(Time);
        Node force = default, moment = default, forceRate = default, momentRate = default;
        for (int step = 0; step < supportWeights.Count; step++)
        {
            ref (Node Force, Node Moment) load = ref supports.At(step, end);
            Node weight = All(supportWeights.Weight(step)), rateWeight = All(supportWeights.RateWeight(step));
            force = Fma(weight, load.Force, force);
            moment = Fma(weight, load.Moment, moment);
            forceRate = Fma(rateWeight, load.Force, forceRate);
            momentRate = Fma(rateWeight, load.Moment, momentRate);
        }

        return new(force.ToVec3(), moment.ToVec3(), forceRate.ToVec3(), momentRate.ToVec3());
    }
}
