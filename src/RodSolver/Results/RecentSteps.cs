using System.Diagnostics;
using RodSolver.Assembly;
using RodSolver.States;

namespace RodSolver.Results;

/// <summary>A solver's state and checkpoints of its earlier steps on the same mesh, the newest first, each with its results.</summary>
/// <param name="depth">The most steps, the solver's own included.</param>
internal sealed class RecentSteps(int depth)
{
    private readonly StepResults[] steps = new StepResults[depth];

    public int Count { get; private set; }

    public StepResults this[int step]
    {
        get
        {
            Debug.Assert(step < Count, "The step has been kept.");
            return steps[step];
        }
    }

    /// <summary>Forgets all but the solver's own state, which may have changed.</summary>
    public void Restart(Structure structure, GroupState live)
    {
        Count = 1;
        if (steps[0]?.State == live)
        {
            steps[0].Invalidate();
            return;
        }

        steps[0] = new(structure, live);
        for (int step = 1; step < steps.Length; step++)
        {
            steps[step] = new(structure, structure.NewState(spare: steps[step]?.State), sibling: steps[0]);
        }
    }

    /// <summary>Takes a checkpoint of the solver's state, which is about to step. Its results stay with the checkpoint.</summary>
    public void Push(Structure structure, GroupState live)
    {
        if (steps[0].State != live)
        {
            Restart(structure, live);
        }

        StepResults oldest = steps[^1];
        oldest.State.CopyFrom(live);
        steps[0].State = oldest.State;
        oldest.State = live;
        oldest.Invalidate();
        Array.Copy(steps, 0, steps, 1, steps.Length - 1);
        steps[0] = oldest;
        Count = Math.Min(Count + 1, steps.Length);
    }

    /// <summary>Adds a step before the oldest, for a snapshot to fill in. It starts as a copy of the solver's state.</summary>
    public GroupState AddOlder()
    {
        StepResults added = steps[Count++];
        added.State.CopyFrom(steps[0].State);
        added.Invalidate();
        return added.State;
    }
}
