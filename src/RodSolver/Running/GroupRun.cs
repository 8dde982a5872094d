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
internal sealed partial class GroupRun
{
    /// <summary>Goes on from a run on another mesh, with all fields zero. Only one of the two may step from then on.</summary>
    public GroupRun(GroupRun earlier, Structure structure) : this(earlier.Group, structure, earlier.StartTime, earlier)
    {
        Variation.CopyFrom(earlier.Variation);
        History.CopyClockFrom(earlier.History);
        Stepper.CopyFrom(earlier.Stepper);
        MeshControl.CopyFrom(earlier.MeshControl);
    }

    /// <summary>At the start time with all fields zero.</summary>
    public GroupRun(Group group, Structure structure, double startTime) : this(group, structure, startTime, earlier: null)
    {
    }

    private GroupRun(Group group, Structure structure, double startTime, GroupRun? earlier)
    {
        Group = group;
        Structure = structure;
        StartTime = startTime;
        Variation = new(structure.Network.TimeScale);
        History = new(structure.NodeCount) { Time = startTime };
        Stepper = new(structure, History, Variation);
        MeshControl = new(structure, Variation, startTime);
        Survey = new(structure, History);
        if (Lookahead.Suits(structure))
        {
            Lookahead = earlier?.Lookahead ?? new(structure.Network, structure.Boundary, startTime);
            Outlook = new(structure, History, Stepper, Survey, earlier?.Outlook);
        }

        if (structure.Network.Waves is { } waves)
        {
            structure.Surroundings.Waves = new(waves, structure, startTime, structure.Network.System.Water.Waves.RampTime);
        }
    }

    public Variation Variation { get; }

    public MeshControl MeshControl { get; }

    /// <summary>Null, like the outlook, in a group that always keeps step with the host.</summary>
    public Lookahead? Lookahead { get; }

    public Outlook? Outlook { get; }

    public Group Group { get; }

    public Structure Structure { get; }

    public Stepper Stepper { get; }

    /// <summary>Of the last step, which may lie ahead of the results.</summary>
    public Survey Survey { get; }

    public History History { get; }

    public double StartTime { get; }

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

    /// <summary>Brings a group's results to a time. It may come back as another run, on another mesh.</summary>
    /// <param name="mayStepAhead">Whether the drive goes on smoothly from call to call, as that of a host does.</param>
    /// <exception cref="SolveException">A step failed. The run is at the last good one.</exception>
    public static void Advance(ref GroupRun run, double time, Action<double, Boundary>? drive, Action<string>? warn, bool mayStepAhead)
    {
        if (mayStepAhead && drive is not null && run.Lookahead is { } lookahead)
        {
            lookahead.Advance(ref run, time, drive, warn);
            return;
        }

        for (double aim = double.NegativeInfinity; aim < time;)
        {
            aim = Math.Min(time, Events.NextTime(run));
            StepUntil(ref run, aim, aim, drive, warn, ahead: false);
            run = Events.PartIfDue(run, aim);
        }
    }

    /// <summary>Makes for an aim, and stops at the first step that reaches a time.</summary>
    /// <param name="ahead">Whether the host will be short of the aim, so that the steps must be kept for the outlook.</param>
    public static void StepUntil(ref GroupRun run, double time, double aim, Action<double, Boundary>? drive, Action<string>? warn,
        bool ahead)
    {
        run.Stepper.AimAt(aim);
        if (!ahead)
        {
            run.Outlook?.Clear();
        }

        while (run.History.Time < time && !run.Stepper.HasArrived)
        {
            // A new mesh waits until the step that called for it can no longer be taken back.
            run = MeshChange.IfDue(run);
            run.Keep(ahead);
            run.Survey.Invalidate();
            run.Stepper.Step(drive);
            run.Keep(ahead);
            run = Events.ReelIfDue(Events.PartIfDue(run, run.History.Time));
            run.LookAtMesh(warn);
        }
    }

    private void Keep(bool ahead)
    {
        Lookahead?.Loads.Record(History.Time, Stepper.SupportLoads);
        if (ahead)
        {
            Outlook!.Record();
        }
    }

    private void LookAtMesh(Action<string>? warn)
    {
        if (History.Time < MeshControl.NextLook || Stepper.Scheme.EvaluatedGuessOnly)
        {
            return;
        }

        MeshControl.Look(History.Now.Position, History.Time);
        if (MeshControl.Shortfall.Take() is { } warning)
        {
            warn?.Invoke(warning);
        }
    }
}
