using RodSolver.Algebra;
using RodSolver.Assembly;
using RodSolver.Dynamics;
using RodSolver.Evaluations;
using RodSolver.Meshing;
using RodSolver.Results;
using RodSolver.Statics;
using RodSolver.Topology;

namespace RodSolver.Running;

/// <summary>A group of lines in motion. Its points and lines have the group's own indices.</summary>
internal sealed class GroupRun
{
    /// <summary>Goes on from a run on another mesh, with all fields zero.</summary>
    public GroupRun(GroupRun earlier, Structure structure) : this(earlier.Group, structure, earlier.StartTime)
    {
        Variation.CopyFrom(earlier.Variation);
        History.CopyClockFrom(earlier.History);
        Stepper.CopyFrom(earlier.Stepper);
        MeshControl.CopyFrom(earlier.MeshControl);
    }

    /// <summary>At the start time with all fields zero.</summary>
    public GroupRun(Group group, Structure structure, double startTime)
    {
        Group = group;
        Structure = structure;
        StartTime = startTime;
        Variation = new(structure.Network.TimeScale);
        History = new(structure.NodeCount) { Time = startTime };
        Stepper = new(structure, History, Variation);
        MeshControl = new(structure, Variation, startTime);
        Survey = new(structure, History);
        if (structure.Network.Waves is { } waves)
        {
            structure.Surroundings.Waves = new(waves, structure, startTime, structure.Network.System.Water.Waves.RampTime);
        }
    }

    public Variation Variation { get; }

    public MeshControl MeshControl { get; }

    public Group Group { get; }

    public Structure Structure { get; }

    public Stepper Stepper { get; }

    public Survey Survey { get; }

    public History History { get; }

    public double StartTime { get; }

    public double Time => History.Time;

    public Kinematics Motion => History.Now;

    /// <param name="group">The lines.</param>
    /// <param name="whole">The boundary of the whole system.</param>
    /// <param name="time">The time at the start.</param>
    public static GroupRun AtRest(Group group, Boundary whole, double time)
    {
        Boundary boundary = group.Extract(whole);
        Network network = group.HasWinch ? group.Network.With(new([], [.. boundary.Payouts])) : group.Network;
        (Structure structure, Buffer<Node> shape) = Start.Find(network, boundary, time);
        var run = new GroupRun(group, structure, time);
        run.Motion.Position.CopyFrom(shape);
        structure.MeasureRoundOff(shape);
        // The first outputs are those of still water, in which the equilibrium was found.
        structure.Surroundings.MoveTo(time, structure.Boundary.Current);
        structure.Rigid?.Launch(run.Motion, run.History.Slope);
        if (group.Network.System.Solver.Start == StartShape.Straight || structure.Rigid?.StartsInMotion == true)
        {
            StartAcceleration.Apply(structure, run.History);
        }

        structure.Clear(Tangent.None);
        structure.Add(new(run.Motion, Terms.Dynamic, Tangent.None, default));
        structure.AcceptMemories();
        run.Stepper.SupportLoads.Record(shape, double.PositiveInfinity);
        return run;
    }

    /// <summary>Advances a group to a time. It may come back as another run, on another mesh.</summary>
    /// <exception cref="SolveException">A step failed. The run is at the last good one.</exception>
    public static void Advance(ref GroupRun run, double time, Action<double, Boundary>? drive, Action<string>? warn)
    {
        double aim;
        do
        {
            aim = Math.Min(time, Events.NextTime(run));
            StepTo(ref run, aim, drive, warn);
            run = Events.PartIfDue(run, aim);
        }
        while (aim < time);
    }

    private static void StepTo(ref GroupRun run, double time, Action<double, Boundary>? drive, Action<string>? warn)
    {
        run.Survey.Invalidate();
        run.Stepper.AimAt(time);
        while (run.Stepper.TryStep(drive))
        {
            run.Survey.Invalidate();
            run = Events.ReelIfDue(Events.PartIfDue(run, run.Time));
            if (run.Time >= run.MeshControl.NextLook)
            {
                run = MeshChange.IfDue(run, warn);
            }
        }
    }

    /// <summary>What a line exerts on the point at an end, by the index of <see cref="Boundary.Directions"/>.</summary>
    public SupportLoad LoadAt(int lineEnd) => Structure.Network.IsHeld(Structure.Network.JunctionAt(lineEnd))
        ? Stepper.SupportLoads[lineEnd] : new() { Force = Survey.EndForce(lineEnd) };

    public Vec3 PositionOf(int point) => Structure.Rigid?.PlaceOf(point)?.In(Motion.Position)
        ?? (Structure.NodeOf(point) is >= 0 and var node ? Motion.Position[node].ToVec3() : Structure.Boundary.Positions[point]);
}
