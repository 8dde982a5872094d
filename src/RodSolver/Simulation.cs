using Basics;
using RodSolver.Meshing;
using RodSolver.Results;
using RodSolver.Running;
using RodSolver.Saving;
using RodSolver.Topology;

namespace RodSolver;

/// <summary>A system in motion. Points and lines are indexed as in the system. One instance serves one thread at a time.</summary>
public sealed class Simulation
{
    private readonly RodSystem given;
    private readonly GrowthStretch[][] growth;
    private readonly GroupIndex index;
    private readonly GroupScheduler scheduler;
    private readonly IHostDrive? host;

    // Gives the places of the points that no line ends on.
    private readonly Boundary whole;
    private readonly bool hasUnusedPoints;
    private Action<double, Boundary>? callback;
    private double callbackTime;

    /// <summary>Starts a system at rest, in equilibrium unless its settings say otherwise.</summary>
    /// <param name="system">What to simulate.</param>
    /// <param name="boundary">The places of the driven points and the like at the start; by default those of the system.</param>
    /// <param name="startTime">The time at the start.</param>
    /// <exception cref="InputException">The system is not valid.</exception>
    /// <exception cref="SolveException">No equilibrium was found.</exception>
    public Simulation(RodSystem system, Boundary? boundary = null, double startTime = 0) : this(system, boundary, startTime, null, null)
    {
    }

    /// <param name="host">Gives the inputs of every step. With it the groups step ahead, and share the threads of the settings.</param>
    /// <param name="saved">What <see cref="Exchange"/> wrote, to go on from in place of a start.</param>
    internal Simulation(RodSystem system, Boundary? boundary, double startTime, IHostDrive? host, StateExchange? saved)
    {
        SystemValidator.Check(system);
        PartValidator.Check(system);
        given = system;
        this.host = host;
        whole = boundary is null ? new Boundary(system) : new Boundary(boundary);
        growth = saved is null
            ? GrowthPlacement.Find(system, plain => new Simulation(plain, boundary, startTime).HeightAt)
            : GrowthPlacement.Exchange(system, [], saved);
        bool refinesAtRest = system.Lines.Sum(line => line.Sections.Count) <= Limits.SectionsRefinedAtRest;
        Group[] groups = Group.Of(Fitting.Apply(system, growth) with { Solver = system.Solver with { RefinesAtRest = refinesAtRest } });
        index = new(system, groups);
        hasUnusedPoints = index.Points.Contains(null);

        int elements = 0;
        GroupRun Start(Group group)
        {
            GroupRun run = saved is null ? new(InitialState.SolverFor(group, whole, startTime), forHost: host is not null)
                : GroupArchive.Open(group, whole, saved);
            MeshPlanner.CheckSize(elements += run.Solver.Structure.Elements);
            return run;
        }

        Groups = [.. groups.Select(Start)];
        int[][] points = [.. groups.Select(group => group.Points)];
        scheduler = new(Groups, whole, host is null ? 1 : system.Solver.Threads, () => host?.ForGroups(points) ?? CallBack);
        scheduler.Refresh();
        PlaceUnusedPoints(isDriven: saved is not null);
    }

    /// <summary>The time of the last good step.</summary>
    public double Time => scheduler.Time;

    /// <summary>All warnings so far, the oldest first. Each is given once.</summary>
    public IReadOnlyList<SolverWarning> Warnings => scheduler.Warnings;

    /// <summary>For the solver's own facade and its tests.</summary>
    internal GroupRun[] Groups { get; }

    internal Totals Totals
    {
        get
        {
            Totals sum = default;
            foreach (GroupRun run in Groups)
            {
                sum += run.Output.Totals;
            }

            return sum;
        }
    }

    /// <summary>Advances to a later time, in at most 50,000 substeps and with no allocation but for a new mesh.</summary>
    /// <param name="time">The time to reach.</param>
    /// <param name="drive">Sets the boundary for a time within the step. It may be asked for an earlier time again.</param>
    /// <exception cref="InputException">The time is not finite or lies in the past.</exception>
    /// <exception cref="SolveException">A substep failed. Each line is at its last good one.</exception>
    public void Advance(double time, Action<double, Boundary>? drive = null)
    {
        if (!(time >= Time - 1e-9 * Math.Abs(Time) && double.IsFinite(time)))
        {
            throw new InputException($"time = {time}: expected a finite time from {Time} on.", "time");
        }

        callback = drive;
        callbackTime = double.NaN;
        bool isDriven = host is not null || drive is not null;
        scheduler.Advance(time, isDriven);
        PlaceUnusedPoints(isDriven);
    }

    /// <summary>The force that a line exerts on the point at its end A.</summary>
    public Vec3 ForceOnA(int line) => LoadAt(2 * line).Force;

    /// <summary>The force that a line exerts on the point at its end B.</summary>
    public Vec3 ForceOnB(int line) => LoadAt(2 * line + 1).Force;

    /// <summary>Where a point is.</summary>
    public Vec3 PositionOf(int point) =>
        index.Points[point] is var (group, own) ? Groups[group].Output.PositionOf(own) : whole.Positions[point];

    /// <summary>The state of a line at unstretched length s from its end A.</summary>
    public LineSample Sample(int line, double s) => OutputOf(line, out int own).Sample(own, s);

    /// <summary>The extremes along a line.</summary>
    public LineSummary Summary(int line) => OutputOf(line, out int own).Summary(own);

    /// <summary>Unstretched, with what a winch has paid out.</summary>
    internal double LengthOf(int line) => OutputOf(line, out int own).LengthOf(own);

    /// <summary>For the solver's own facade.</summary>
    /// <param name="own">The line's index in its group.</param>
    internal DenseOutput OutputOf(int line, out int own)
    {
        own = index.Lines[line].Index;
        return Groups[index.Lines[line].Group].Output;
    }

    /// <summary>By the index of <see cref="Boundary.Directions"/>, or by <see cref="RigidQueries.PinOf"/>.</summary>
    internal ref readonly SupportLoad LoadAt(int end) => ref Groups[index.Ends[end].Group].Output.LoadAt(index.Ends[end].Index);

    /// <summary>Of the body whose reference a point is.</summary>
    internal BodyMotion MotionOf(int point)
    {
        (int group, int own) = index.Points[point]!.Value;
        return Groups[group].Output.MotionOf(own);
    }

    /// <summary>Carries out a failure now, unless it has happened.</summary>
    internal void Part(int failure)
    {
        if (FailureTime(failure) is null)
        {
            Groups[index.Failures[failure].Group].Part(index.Failures[failure].Index);
            scheduler.Refresh();
        }
    }

    /// <summary>Null until it has happened.</summary>
    internal double? FailureTime(int failure) =>
        Groups[index.Failures[failure].Group].Solver.Structure.Network.Alterations.TimeOf(index.Failures[failure].Index);

    /// <summary>Whether an end of <see cref="LoadAt"/> has left its point.</summary>
    internal bool HasParted(int end)
    {
        if (index.Failures.Length == 0)
        {
            return false;
        }

        GroupSolver solver = Groups[index.Ends[end].Group].Solver;
        return solver.Structure.Network.JunctionAt(index.Ends[end].Index) >= solver.Group.Points.Length;
    }

    /// <summary>Saves or restores all that decides the next step.</summary>
    internal void Exchange(StateExchange exchange)
    {
        GrowthPlacement.Exchange(given, growth, exchange);
        foreach (GroupRun run in Groups)
        {
            GroupArchive.Exchange(run, exchange);
        }

        if (exchange.Reading)
        {
            scheduler.Refresh();
            PlaceUnusedPoints(isDriven: true);
        }
    }

    /// <summary>Later steps run on the caller's thread alone.</summary>
    internal void StopThreads() => scheduler.StopThreads();

    private double HeightAt(int line, double s) => Sample(line, s).Position.Z;

    private void PlaceUnusedPoints(bool isDriven)
    {
        if (hasUnusedPoints && isDriven)
        {
            host?.Apply(Time, whole);
            callback?.Invoke(Time, whole);
        }
    }

    /// <summary>Most groups take a step whole, so they ask for the same time in turn.</summary>
    private void CallBack(int group, double time, Boundary boundary)
    {
        if (time != callbackTime)
        {
            callback!(callbackTime = time, boundary);
        }
    }
}
