namespace RodSolver;

/// <summary>A group of lines in motion. Its points and lines have the group's own indices.</summary>
internal sealed class GroupRun
{
    private readonly History history;
    private readonly double startTime;

    private GroupRun(Group group, Structure structure, double startTime)
    {
        (Group, Structure, this.startTime) = (group, structure, startTime);
        history = new(structure.NodeCount) { Time = startTime };
        Stepper = new(structure, history, new(structure));
        Survey = new(structure, history);
        if (structure.Network.Waves is { } waves)
        {
            structure.Surroundings.Waves = new(waves, structure, startTime, structure.Network.System.Water.Waves.RampTime);
        }
    }

    public Group Group { get; }

    public Structure Structure { get; }

    public Stepper Stepper { get; }

    public Survey Survey { get; }

    public double Time => history.Time;

    public Kinematics Motion => history.Now;

    /// <param name="group">The lines.</param>
    /// <param name="whole">The boundary of the whole system.</param>
    /// <param name="time">The time at the start.</param>
    public static GroupRun AtRest(Group group, Boundary whole, double time)
    {
        (Structure structure, Buffer<Node> shape) = Start.Find(group.Network, group.Extract(whole), time);
        var run = new GroupRun(group, structure, time);
        run.Motion.Position.CopyFrom(shape);
        structure.MeasureRoundOff(shape);
        // The first outputs are those of still water, in which the equilibrium was found.
        structure.Surroundings.MoveTo(time, structure.Boundary.Current);
        if (group.Network.System.Solver.Start == StartShape.Straight)
        {
            StartAcceleration.Apply(structure, run.history);
        }

        structure.Clear(Tangent.None);
        structure.Add(new(run.Motion, Terms.Dynamic, Tangent.None, default));
        run.Stepper.SupportLoads.Record(shape, double.PositiveInfinity);
        return run;
    }

    /// <summary>Continues from what <see cref="Save"/> wrote. An earlier run of the same group is used again if its mesh fits.</summary>
    public static GroupRun Load(Group group, Boundary whole, StateExchange exchange, GroupRun? earlier)
    {
        double startTime = 0;
        double[][] mesh = [.. group.Network.Sections.Select(_ => Array.Empty<double>())];
        ExchangeLayout(exchange, mesh, ref startTime);
        bool fits = earlier?.startTime == startTime && mesh.Zip(earlier.Structure.Mesh).All(pair => pair.First.SequenceEqual(pair.Second));
        GroupRun run = fits ? earlier! : new(group, new(group.Network, mesh, group.Extract(whole)), startTime);
        run.ExchangeMotion(exchange);
        run.Survey.Invalidate();
        return run;
    }

    /// <summary>Writes all that decides the next step.</summary>
    public void Save(StateExchange exchange)
    {
        double start = startTime;
        ExchangeLayout(exchange, Structure.Mesh, ref start);
        ExchangeMotion(exchange);
    }

    /// <summary>What a line exerts on the point at an end, by the index of <see cref="Boundary.Directions"/>.</summary>
    public SupportLoad LoadAt(int lineEnd) => Structure.Network.IsHeld(Structure.Network.JunctionAt(lineEnd))
        ? Stepper.SupportLoads[lineEnd] : new() { Force = Survey.EndForce(lineEnd) };

    public Vec3 PositionOf(int point) =>
        Structure.NodeOf(point) is >= 0 and var node ? Motion.Position[node].ToVec3() : Structure.Boundary.Positions[point];

    private static void ExchangeLayout(StateExchange exchange, double[][] mesh, ref double startTime)
    {
        exchange.Value(ref startTime);
        for (int section = 0; section < mesh.Length; section++)
        {
            exchange.Array(ref mesh[section]);
        }
    }

    private void ExchangeMotion(StateExchange exchange)
    {
        history.Exchange(exchange);
        Structure.Exchange(exchange);
        Structure.Surroundings.Waves?.Exchange(exchange);
        Stepper.SupportLoads.Exchange(exchange);
        Stepper.Exchange(exchange);
    }
}
