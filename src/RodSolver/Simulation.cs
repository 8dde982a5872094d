using Basics;
using RodSolver.Meshing;
using RodSolver.Results;
using RodSolver.Rigid;
using RodSolver.Running;
using RodSolver.Topology;

namespace RodSolver;

/// <summary>A system in motion. Points and lines are indexed as in the system. One instance serves one thread at a time.</summary>
public sealed class Simulation
{
    private readonly RodSystem given;
    private readonly GrowthStretch[][] growth;
    private readonly Boundary whole;
    private readonly Action<double, Boundary>[] groupDrives;

    // Where each line and point is among the groups. A held point may be in several, or in none.
    private readonly (int Group, int Index)[] lines;
    private readonly (int Group, int Index)?[] points;
    private readonly (int Group, int Index)[] failures;
    private Action<double, Boundary>? drive;
    private double drivenTime;

    /// <summary>Starts a system at rest, in equilibrium unless its settings say otherwise.</summary>
    /// <param name="system">What to simulate.</param>
    /// <param name="boundary">The places of the driven points and the like at the start; by default those of the system.</param>
    /// <param name="startTime">The time at the start.</param>
    /// <exception cref="InputException">The system is not valid.</exception>
    /// <exception cref="SolveException">No equilibrium was found.</exception>
    public Simulation(RodSystem system, Boundary? boundary = null, double startTime = 0)
        : this(system, boundary, null, startTime, (group, whole) => GroupRun.AtRest(group, whole, startTime))
    {
    }

    /// <summary>Continues from what <see cref="Exchange"/> wrote.</summary>
    internal Simulation(RodSystem system, Boundary boundary, StateExchange saved)
        : this(system, boundary, saved, 0, (group, whole) => GroupState.Load(group, whole, saved, null))
    {
    }

    private Simulation(RodSystem system, Boundary? boundary, StateExchange? saved, double startTime, Func<Group, Boundary, GroupRun> start)
    {
        SystemValidator.Check(system);
        PartValidator.Check(system);
        given = system;
        growth = saved is null
            ? GrowthPlacement.Find(system, plain => new Simulation(plain, boundary, startTime).HeightAt)
            : GrowthPlacement.Exchange(system, [], saved);
        whole = boundary is null ? new Boundary(system) : new Boundary(boundary);
        (lines, points) = (new (int, int)[system.Lines.Count], new (int, int)?[system.Points.Count]);
        failures = new (int, int)[system.Failures.Count];
        bool refinesAtRest = system.Lines.Sum(line => line.Sections.Count) <= Limits.SectionsRefinedAtRest;
        Group[] groups = Group.Of(Fitting.Apply(system, growth) with { Solver = system.Solver with { RefinesAtRest = refinesAtRest } });
        Groups = new GroupRun[groups.Length];
        int elements = 0;
        foreach ((int index, Group group) in groups.Index())
        {
            Groups[index] = start(group, whole);
            elements += Groups[index].Structure.Elements;
            MeshPlanner.CheckSize(elements);
            group.Lines.Concat(group.Rods).Index().ToList().ForEach(line => lines[line.Item] = (index, line.Index));
            group.Failures.Index().ToList().ForEach(failure => failures[failure.Item] = (index, failure.Index));
            group.Points.Index().ToList().ForEach(point => points[point.Item] ??= (index, point.Index));
        }

        groupDrives = [.. groups.Select(Action<double, Boundary> (group) => (time, share) => group.Extract(WholeAt(time), share))];
    }

    /// <summary>The time of the last good step.</summary>
    public double Time
    {
        get
        {
            if (Team?.Bulletin.Time is { } posted)
            {
                return posted;
            }

            double earliest = double.MaxValue;
            foreach (GroupRun run in Groups)
            {
                earliest = double.MinNative(earliest, run.Time);
            }

            return earliest;
        }
    }

    /// <summary>Is told where the mesh cannot hold its tolerance.</summary>
    internal Action<string>? Warn { get; set; }

    /// <summary>Advances the groups for a host, whose drive goes on smoothly from call to call, so that they may step ahead.</summary>
    internal Team? Team { get; set; }

    internal GroupRun[] Groups { get; }

    internal int Elements => Groups.Sum(run => run.Structure.Elements);

    internal Totals Totals
    {
        get
        {
            Totals sum = default;
            foreach (GroupRun run in Groups)
            {
                sum += run.Totals;
            }

            return sum;
        }
    }

    /// <summary>Of the group that took most, like the other two counts.</summary>
    internal long Steps => (long)Most(static run => run.Stepper.Steps);

    internal long Iterations => (long)Most(static run => run.Stepper.Iterations);

    internal long Factorisations => (long)Most(static run => run.Stepper.Factorisations);

    /// <summary>Advances to a later time, in at most 50,000 substeps and with no allocation but for a new mesh.</summary>
    /// <param name="time">The time to reach.</param>
    /// <param name="drive">Sets the boundary for a time within the step. It may be asked for an earlier time again.</param>
    /// <exception cref="InputException">The time is not finite or lies in the past.</exception>
    /// <exception cref="SolveException">A substep failed. Each line is at its last good one.</exception>
    public void Advance(double time, Action<double, Boundary>? drive = null)
    {
        double now = Time;
        if (!(time >= now - 1e-9 * Math.Abs(now) && double.IsFinite(time)))
        {
            throw new InputException($"time = {time}: expected a finite time from {now} on.", "time");
        }

        (this.drive, drivenTime) = (drive, double.NaN);
        if (Team is not null)
        {
            Team.Advance(time, Warn);
            return;
        }

        for (int index = 0; index < Groups.Length; index++)
        {
            GroupRun.Advance(ref Groups[index], time, drive is null ? null : groupDrives[index], Warn, mayStepAhead: false);
        }
    }

    /// <summary>The force that a line exerts on the point at its end A.</summary>
    public Vec3 ForceOnA(int line) => LoadAt(2 * line).Force;

    /// <summary>The force that a line exerts on the point at its end B.</summary>
    public Vec3 ForceOnB(int line) => LoadAt(2 * line + 1).Force;

    /// <summary>Where a point is.</summary>
    public Vec3 PositionOf(int point) =>
        Team?.Bulletin is { } bulletin && bulletin.HasPlace(point) ? bulletin.PlaceOf(point)
        : points[point] is var (group, index) ? Groups[group].PositionOf(index) : PlaceOfUnused(point);

    /// <summary>The state of a line at unstretched length s from its end A.</summary>
    public LineSample Sample(int line, double s) => Groups[lines[line].Group].Sample(lines[line].Index, s);

    /// <summary>The extremes along a line.</summary>
    public LineSummary Summary(int line) => Groups[lines[line].Group].Summary(lines[line].Index);

    /// <summary>Fills a probe with the present state of its line.</summary>
    internal void Read(int line, LineProbe probe) => Groups[lines[line].Group].Read(lines[line].Index, probe);

    internal void Read(int line, StationBatch stations) => Groups[lines[line].Group].Read(lines[line].Index, stations);

    internal double LengthOf(int line) => Groups[lines[line].Group].Survey.LengthOf(lines[line].Index);

    /// <summary>Carries out a failure now, unless it has happened.</summary>
    internal void Part(int failure)
    {
        (int group, int index) = failures[failure];
        Team?.Bulletin.Withdraw();
        Groups[group] = Events.Part(Groups[group], index);
    }

    /// <summary>Null until it has happened.</summary>
    internal double? FailureTime(int failure) =>
        Groups[failures[failure].Group].Structure.Network.Alterations.TimeOf(failures[failure].Index);

    /// <summary>Whether an end of <see cref="LoadAt"/> has left its point.</summary>
    internal bool HasParted(int lineEnd)
    {
        if (failures.Length == 0 || lineEnd >= 2 * lines.Length)
        {
            return false;
        }

        (int group, int index) = lines[lineEnd / 2];
        return Groups[group].Structure.Network.JunctionAt(2 * index + lineEnd % 2) >= Groups[group].Group.Points.Length;
    }

    /// <summary>Of the body whose reference a point is.</summary>
    internal BodyMotion MotionOf(int point)
    {
        (int group, int index) = points[point]!.Value;
        return Groups[group].Structure.Rigid!.FrameOf(index).MotionIn(Groups[group].Motion);
    }

    /// <summary>By the index of <see cref="Boundary.Directions"/>, or by <see cref="RigidQueries.PinOf"/>.</summary>
    internal SupportLoad LoadAt(int lineEnd)
    {
        if (Team?.Bulletin is { } bulletin && bulletin.HasLoad(lineEnd))
        {
            return bulletin.LoadAt(lineEnd);
        }

        if (lineEnd < 2 * lines.Length)
        {
            return Groups[lines[lineEnd / 2].Group].LoadAt(2 * lines[lineEnd / 2].Index + lineEnd % 2);
        }

        GroupRun run = Groups[points[lineEnd - 2 * lines.Length]!.Value.Group];
        return run.LoadAt(Array.IndexOf(run.Group.Ends, lineEnd));
    }

    /// <summary>Saves or restores all that decides the next step.</summary>
    internal void Exchange(StateExchange exchange)
    {
        Team?.Bulletin.Withdraw();
        GrowthPlacement.Exchange(given, growth, exchange);
        foreach (ref GroupRun run in Groups.AsSpan())
        {
            if (exchange.Reading)
            {
                run = GroupState.Load(run.Group, whole, exchange, run);
            }
            else
            {
                GroupState.Save(run, exchange);
            }
        }
    }

    /// <summary>Of a point that no line ends on, which a team does not move.</summary>
    private Vec3 PlaceOfUnused(int point) => (Team is null || drive is null ? whole : WholeAt(Time)).Positions[point];

    private double HeightAt(int line, double s) => Sample(line, s).Position.Z;

    /// <summary>Most groups take a step whole, so they ask for the same time in turn.</summary>
    private Boundary WholeAt(double time)
    {
        if (time != drivenTime)
        {
            drive!(drivenTime = time, whole);
        }

        return whole;
    }

    private double Most(Func<GroupRun, double> measure)
    {
        double most = double.MinValue;
        foreach (GroupRun run in Groups)
        {
            most = Math.Max(most, measure(run));
        }

        return most;
    }
}
