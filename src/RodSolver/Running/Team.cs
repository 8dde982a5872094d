using System.Runtime.ExceptionServices;
using System.Runtime.InteropServices;

namespace RodSolver.Running;

/// <summary>Sets, in a boundary of the whole system, at least what one group needs at a time.</summary>
internal delegate void GroupDrive(int group, double time, Boundary whole);

/// <summary>
/// Advances the groups of a host's simulation, on one thread or on several. Groups share nothing that changes, so their results do
/// not depend on the threads. Nor do the messages: they reach the caller's thread in the order of the groups, up to the first failure.
/// </summary>
internal sealed class Team
{
    private readonly GroupRun[] groups;
    private readonly Member[] members;
    private readonly Workers? workers;
    private readonly Action<int, int> advanceAndReport;
    private readonly List<string>?[] warnings;
    private readonly Exception?[] failures;
    private double aim;

    /// <param name="groups">The simulation's own array, in which a run on a new mesh takes the place of the old.</param>
    /// <param name="newDrive">Is asked once for each thread.</param>
    public Team(GroupRun[] groups, Boundary start, int threads, Func<GroupDrive> newDrive)
    {
        this.groups = groups;
        Bulletin = new(groups, start.Positions.Length, start.Directions.Length);
        members = [.. Enumerable.Range(0, Math.Min(threads, groups.Length)).Select(_ => new Member(this, new(start), newDrive()))];
        workers = members.Length > 1 ? new(members.Length, groups.Length) : null;
        advanceAndReport = AdvanceAndReport;
        warnings = new List<string>?[groups.Length];
        failures = new Exception?[groups.Length];
    }

    public Bulletin Bulletin { get; }

    public void Advance(double time, Action<string>? warn)
    {
        Bulletin.Withdraw();
        AdvanceAll(time, warn);
        Bulletin.Publish();
    }

    /// <summary>Ends the threads.</summary>
    public void Dismiss() => workers?.Dismiss();

    private void AdvanceAll(double time, Action<string>? warn)
    {
        if (workers is null)
        {
            for (int group = 0; group < groups.Length; group++)
            {
                members[0].Advance(group, time, warn);
            }

            return;
        }

        aim = time;
        Array.Clear(warnings);
        Array.Clear(failures);
        workers.Run(advanceAndReport);
        for (int group = 0; group < groups.Length; group++)
        {
            Deliver(group, warn);
        }
    }

    private void AdvanceAndReport(int thread, int group)
    {
        Member member = members[thread];
        try
        {
            member.Advance(group, aim, member.KeepWarning);
        }
        catch (Exception error)
        {
            failures[group] = error;
        }
    }

    private void Deliver(int group, Action<string>? warn)
    {
        foreach (string warning in CollectionsMarshal.AsSpan(warnings[group]))
        {
            warn?.Invoke(warning);
        }

        if (failures[group] is { } failure)
        {
            ExceptionDispatchInfo.Throw(failure);
        }
    }

    /// <summary>What one thread works with.</summary>
    private sealed class Member
    {
        private readonly GroupRun[] groups;
        private readonly Bulletin bulletin;
        private readonly Action<double, Boundary> driveGroup;
        private int group;

        public Member(Team team, Boundary whole, GroupDrive drive)
        {
            groups = team.groups;
            bulletin = team.Bulletin;
            KeepWarning = warning => (team.warnings[group] ??= []).Add(warning);
            driveGroup = (time, share) =>
            {
                drive(group, time, whole);
                groups[group].Group.Extract(whole, share);
            };
        }

        public Action<string> KeepWarning { get; }

        public void Advance(int index, double time, Action<string>? warn)
        {
            group = index;
            GroupRun.Advance(ref groups[index], time, driveGroup, warn, mayStepAhead: true);
            bulletin.Post(index, groups[index]);
        }
    }
}
