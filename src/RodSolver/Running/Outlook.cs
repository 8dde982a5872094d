using Basics;
using RodSolver.Algebra;
using RodSolver.Assembly;
using RodSolver.Dynamics;
using RodSolver.Evaluations;
using RodSolver.Results;

namespace RodSolver.Running;

/// <summary>
/// The results of a group that has stepped ahead of the host. They are cubics in time through its last four steps, and each step is
/// surveyed once at most. So they depend on the motion alone, and not on what has been read before.
/// </summary>
/// <param name="spare">That of the mesh before, which lends its storage. Only one of the two may be used from then on.</param>
internal sealed class Outlook(Structure structure, History history, Stepper stepper, Survey latest, Outlook? spare)
{
    private readonly Stencil stencil = new();

    // The newest first.
    private readonly Instant[] instants =
        [.. Enumerable.Range(0, Stencil.Depth).Select(index => new Instant(structure, stepper, latest, spare?.instants[index]))];

    private readonly Kinematics motion = new(structure.NodeCount, spare?.motion);
    private bool hasMotion;

    /// <summary>Whether the results come from here, and not from the last step.</summary>
    public bool IsActive => stencil.Count > 1;

    public double Time { get; private set; }

    public Kinematics Motion
    {
        get
        {
            for (int order = 0; !hasMotion && order < Kinematics.FieldCount; order++)
            {
                Blend(order);
            }

            hasMotion = true;
            return motion;
        }
    }

    public Totals Totals
    {
        get
        {
            Totals sum = default;
            for (int i = 0, count = Weigh(); i < count; i++)
            {
                sum += stencil.Weight(i) * instants[i].Survey.Totals;
            }

            return sum;
        }
    }

    /// <summary>Keeps the last accepted step, unless it has been kept already.</summary>
    public void Record()
    {
        if (!stencil.EndsAt(history.Time))
        {
            stencil.Add(history.Time);
            Stencil.Recycle(instants).Record(history);
        }
    }

    public void Clear() => stencil.Clear();

    /// <summary>Puts the group back to where it was before its last step.</summary>
    public void TakeBack()
    {
        instants[1].Restore(history);
        stepper.Scheme.ForgetWorkings();
        Clear();
    }

    /// <param name="time">Within the last step.</param>
    public void MoveTo(double time)
    {
        Time = time;
        hasMotion = false;
    }

    public Vec3 EndForce(int lineEnd)
    {
        Vec3 sum = default;
        for (int i = 0, count = Weigh(); i < count; i++)
        {
            sum += stencil.Weight(i) * instants[i].Survey.EndForce(lineEnd);
        }

        return sum;
    }

    public LineSample Sample(int line, double s)
    {
        Node position = default, velocity = default, direction = default, bend = default;
        double tension = 0;
        double leastTension = 0;
        for (int i = 0, count = Weigh(); i < count; i++)
        {
            LineSample sample = instants[i].Survey.Sample(line, s);
            Node weight = All(stencil.Weight(i));
            position = Fma(weight, sample.Position.ToNode(), position);
            velocity = Fma(weight, sample.Velocity.ToNode(), velocity);
            direction = Fma(weight, sample.Direction.ToNode(), direction);
            bend = Fma(weight, sample.Bend.ToNode(), bend);
            tension += weight[0] * sample.Tension;
            leastTension = double.MinNative(leastTension, sample.Tension);
        }

        tension = WithoutFalsePush(tension, leastTension);
        return new(position.ToVec3(), velocity.ToVec3(), direction.ToVec3().Unit, tension, bend.ToVec3().Length)
        {
            Bend = bend.ToVec3(),
        };
    }

    public LineSummary Summary(int line)
    {
        double least = 0, most = 0, curvature = 0, laid = 0;
        double leastTension = 0;
        for (int i = 0, count = Weigh(); i < count; i++)
        {
            LineSummary summary = instants[i].Survey.Summary(line);
            least += stencil.Weight(i) * summary.MinTension;
            most += stencil.Weight(i) * summary.MaxTension;
            curvature += stencil.Weight(i) * summary.MaxCurvature;
            laid += stencil.Weight(i) * summary.LaidLength;
            leastTension = double.MinNative(leastTension, summary.MinTension);
        }

        return new(WithoutFalsePush(least, leastTension), WithoutFalsePush(most, leastTension), Math.Max(curvature, 0), Math.Max(laid, 0));
    }

    public void AddTo(LineProbe probe, int line)
    {
        for (int i = 0, count = Weigh(); i < count; i++)
        {
            probe.Add(instants[i].Survey, line, stencil.Weight(i));
        }
    }

    public void AddTo(StationBatch stations, int line)
    {
        for (int i = 0, count = Weigh(); i < count; i++)
        {
            stations.Add(instants[i].Survey, line, stencil.Weight(i));
        }
    }

    public void Exchange(StateExchange exchange)
    {
        stencil.Exchange(exchange);
        MoveTo(exchange.Pass(IsActive ? Time : 0));
        for (int i = 0; i < stencil.Count; i++)
        {
            instants[i].Exchange(exchange);
        }
    }

    /// <summary>A cubic swings below zero where a chain goes slack.</summary>
    private static double WithoutFalsePush(double tension, double leastOfSteps) => leastOfSteps < 0 ? tension : Math.Max(tension, 0);

    /// <returns>The number of steps that have a weight.</returns>
    private int Weigh()
    {
        stencil.Weigh(Time);
        return stencil.Count;
    }

    private void Blend(int field)
    {
        Buffer<Node> sum = motion.Field(field);
        sum.Clear();
        for (int i = 0, count = Weigh(); i < count; i++)
        {
            Buffer<Node> values = instants[i].History.Field(field);
            for (int node = 0; node < sum.Length; node++)
            {
                sum[node] = Fma(All(stencil.Weight(i)), values[node], sum[node]);
            }
        }
    }
}
