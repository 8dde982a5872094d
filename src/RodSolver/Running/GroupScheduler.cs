using System.Runtime.ExceptionServices;

namespace RodSolver.Running;

/// <summary>
/// Advances the groups of a system, on one thread or on several. Groups share nothing that changes, so their results do not depend on the
/// threads. Nor do the warnings: they are gathered in the order of the groups, up to the first failure.
/// </summary>
internal sealed class GroupScheduler
{
    private readonly GroupRun[] runs;
    private readonly Worker[] workers;
    private readonly WorkerPool? pool;
    private readonly Action<int, int> advanceGroup;
    private readonly int[][] drivenEnds;

    // What the caller's thread needs of each group, so that it does not go through their memory after other threads did.
    private readonly (double Time, bool HasWarnings, Exception? Failure)[] outcomes;
    private double target;
    private bool isDriven;

    /// <param name="newDrive">Is asked once for each thread.</param>
    public GroupScheduler(GroupRun[] runs, Boundary start, int threads, Func<GroupDrive> newDrive)
    {
        this.runs = runs;
        workers = [.. Enumerable.Range(0, Math.Min(threads, runs.Length)).Select(_ => new Worker(runs, new(start), newDrive()))];
        pool = workers.Length > 1 ? new(workers.Length, runs.Length) : null;
        advanceGroup = AdvanceGroup;
        drivenEnds = [.. runs.Select(run => pool is null ? [] : run.Solver.Group.DrivenEnds())];
        outcomes = new (double, bool, Exception?)[runs.Length];
    }

    /// <summary>The earliest time that the results of a group are at.</summary>
    public double Time { get; private set; }

    public List<SolverWarning> Warnings { get; } = [];

    /// <param name="driven">False leaves each group's boundary as it is.</param>
    public void Advance(double time, bool driven)
    {
        target = time;
        isDriven = driven;
        if (pool is null)
        {
            for (int group = 0; group < runs.Length && (group == 0 || outcomes[group - 1].Failure is null); group++)
            {
                AdvanceGroup(thread: 0, group);
            }
        }
        else
        {
            pool.Run(advanceGroup);
        }

        Gather();
    }

    /// <summary>To be called after groups were changed in any other way.</summary>
    public void Refresh()
    {
        for (int group = 0; group < runs.Length; group++)
        {
            Note(group, failure: null);
        }

        Gather();
    }

    public void StopThreads() => pool?.Stop();

    private void AdvanceGroup(int thread, int group)
    {
        try
        {
            workers[thread].Advance(group, target, isDriven);
            foreach (int end in drivenEnds[group])
            {
                // Every host reads these, so they are found while the group is in this thread's cache.
                runs[group].Output.LoadAt(end);
            }

            Note(group, failure: null);
        }
        catch (Exception error)
        {
            Note(group, error);
        }
    }

    private void Note(int group, Exception? failure) =>
        outcomes[group] = (runs[group].Output.Time, !runs[group].Solver.Warnings.IsEmpty, failure);

    private void Gather()
    {
        Exception? failure = null;
        double earliest = double.MaxValue;
        for (int group = 0; group < outcomes.Length; group++)
        {
            earliest = double.MinNative(earliest, outcomes[group].Time);
            if (failure is null && outcomes[group].HasWarnings)
            {
                runs[group].Solver.Warnings.MoveTo(Warnings);
            }

            failure ??= outcomes[group].Failure;
        }

        Time = earliest;
        if (failure is not null)
        {
            ExceptionDispatchInfo.Throw(failure);
        }
    }

    /// <summary>The boundary and the drive of one thread.</summary>
    private sealed class Worker
    {
        private readonly GroupRun[] runs;
        private readonly Action<double, Boundary> driveGroup;
        private int group;

        public Worker(GroupRun[] runs, Boundary whole, GroupDrive drive)
        {
            this.runs = runs;
            driveGroup = (time, share) =>
            {
                drive(group, time, whole);
                runs[group].Solver.Group.Extract(whole, share);
            };
        }

        public void Advance(int index, double time, bool driven)
        {
            group = index;
            runs[index].Advance(time, driven ? driveGroup : null);
        }
    }
}
