using System.Diagnostics.CodeAnalysis;
using RodSolver.Assembly;
using RodSolver.Dynamics;
using RodSolver.Meshing;
using RodSolver.Results;
using RodSolver.States;
using RodSolver.Topology;

namespace RodSolver.Running;

/// <summary>
/// Advances a group of lines in time. It stays the same object when the mesh changes, a line parts or a winch turns; its structure and its
/// state are then replaced together. Points and lines have the group's own indices.
/// </summary>
internal sealed class GroupSolver
{
    private static readonly (int, string) MeshSubject = (-1, "mesh");
    private MeshControl meshControl;
    private TableRanges tables;

    // For the tension at which a line fails at a free point. A group without failures has none.
    private StepResults? latest;

    public GroupSolver(Group group, double startTime, Structure structure, GroupState state)
    {
        Group = group;
        StartTime = startTime;
        Use(structure, state);
    }

    public Group Group { get; }

    public double StartTime { get; }

    public Structure Structure { get; private set; }

    public GroupState State { get; private set; }

    public Stepper Stepper { get; private set; }

    public WarningLog Warnings { get; } = new();

    public double Time => State.Time;

    /// <summary>Of the next failure that is set for a time; infinite for none.</summary>
    public double NextFailureTime => Group.Failures.Length == 0 ? double.PositiveInfinity : LineFailures.NextTime(Structure.Network);

    /// <summary>Whether the last step has brought about a failure, which <see cref="Commit"/> will carry out.</summary>
    public bool IsFailureDue => FirstDue(Time) >= 0;

    /// <summary>Steps to a time exactly.</summary>
    /// <exception cref="SolveException">A step failed. The state is that of the last good one.</exception>
    public void Advance(double time, Action<double, Boundary>? drive)
    {
        for (double end = double.NegativeInfinity; end < time;)
        {
            end = Math.Min(time, NextFailureTime);
            StepTarget target = TargetAt(end);
            while (Time < target.Time)
            {
                UpdateMesh();
                Step(ref target, drive);
                Commit();
            }

            PartDue(end);
        }
    }

    public StepTarget TargetAt(double time) => new(time, Time, State.History.LastStep);

    /// <summary>What the error control allows for the next step.</summary>
    public double LongestStep()
    {
        Structure.LoadPast(State);
        return Stepper.LongestStep();
    }

    /// <summary>Changes the mesh if a winch or the last estimate of its error calls for that.</summary>
    public void UpdateMesh()
    {
        ReelIfDue();
        if (State.MeshErrors.Need == RemeshNeed.None)
        {
            return;
        }

        Structure.Load(State);
        MeshPlan plan = meshControl.Plan(State.Tension);
        Structure next = Build(new(Structure.Winches.AlterationsAt(State.Boundary), plan.Breaks, plan.ContactLayers));
        if (Remeshing.TryProject(Structure, State, next, mayCreep: State.MeshErrors.Need == RemeshNeed.Pressing) is { } projected)
        {
            Use(next, projected);
        }
        else
        {
            meshControl.Postpone();
        }
    }

    /// <summary>Takes one step on the present mesh. It changes nothing but the state, so restoring a checkpoint takes it back.</summary>
    public void Step(ref StepTarget target, Action<double, Boundary>? drive)
    {
        latest?.Invalidate();
        Stepper.Step(ref target, drive);
        if (Time >= meshControl.NextEstimate && !Stepper.Scheme.EvaluatedGuessOnly)
        {
            meshControl.Estimate(State.History.Now.Position, Time, State.Tension);
        }
    }

    /// <summary>Acts on the last step, once it can no longer be taken back: gives its warnings, and parts the lines that fail.</summary>
    public void Commit()
    {
        Warn();
        PartDue(Time);
    }

    /// <summary>Adds what there is to say of the present state to the warnings.</summary>
    public void Warn()
    {
        tables.Check();
        if (State.MeshErrors.Limit is { } limit && !Warnings.Has(MeshSubject))
        {
            Warnings.Add(MeshSubject, WarningKind.MeshLimit, MeshLimits.Describe(limit, Structure.Network));
        }
    }

    /// <summary>Carries out a failure that has not happened yet.</summary>
    public void Part(int failure)
    {
        ReelIfDue();
        Structure.Load(State);
        Alterations now = Structure.Winches.AlterationsAt(State.Boundary);
        Structure next = Build(new(now with { Partings = [.. now.Partings, new(failure, Time)] }, Structure.Mesh, Structure.ContactLayers));
        Use(next, Remeshing.Fit(Structure, State, next));
        State.Supports.Restart(Time);
    }

    /// <param name="checkpoint">A copy of a state on the present mesh.</param>
    public void Restore(GroupState checkpoint)
    {
        State.CopyFrom(checkpoint);
        NoteRestored();
    }

    /// <summary>To be called after <see cref="State"/> was written from outside.</summary>
    public void NoteRestored()
    {
        Stepper.InvalidateMatrix();
        latest?.Invalidate();
    }

    public Structure Build(Discretisation discretisation) => Remeshing.Build(Group, discretisation, State.Boundary, StartTime);

    /// <summary>Goes on from a state on another mesh.</summary>
    [MemberNotNull(nameof(Structure), nameof(State), nameof(Stepper), nameof(meshControl), nameof(tables))]
    public void Use(Structure structure, GroupState state)
    {
        var stepper = new Stepper(structure, state);
        stepper.Scheme.Iterations = Stepper?.Scheme.Iterations ?? 0;
        var control = new MeshControl(structure, state.MeshErrors);
        var ranges = new TableRanges(structure, state, Warnings);
        StepResults? results = Group.Failures.Length > 0 ? new(structure, state) : null;

        // Nothing below can run out of memory, so the solver is never left between two meshes.
        Structure = structure;
        State = state;
        Stepper = stepper;
        latest = results;
        meshControl = control;
        tables = ranges;
    }

    private int FirstDue(double time) => latest is null ? -1 : LineFailures.FirstDue(Structure.Network, latest, time);

    private void PartDue(double time)
    {
        while (FirstDue(time) is >= 0 and var failure)
        {
            Part(failure);
        }
    }

    /// <summary>Spreads what the winches have changed over all the elements of their sections.</summary>
    private void ReelIfDue()
    {
        if (Structure.Winches.NeedNewMesh(State.Boundary))
        {
            // The winch cannot wait, so heaped line that finds no balance is left to the next steps.
            Structure next = Build(Remeshing.AfterReeling(Structure, State.Boundary));
            Use(next, Remeshing.TryProject(Structure, State, next, mayCreep: true) ?? Remeshing.Fit(Structure, State, next));
        }
    }
}
