using Basics;
using RodSolver.Assembly;
using RodSolver.Results;
using RodSolver.Sea;

namespace RodSolver.Dynamics;

/// <summary>Advances a structure to a given time in as many substeps as its error control or its fixed step asks for.</summary>
internal sealed class Stepper
{
    /// <summary>Bounds the work in one call.</summary>
    public const int MostAttempts = 50_000;

    /// <summary>A step may be this share longer than wanted, where that saves one on the way to the aim.</summary>
    public const double Overreach = 0.05;

    // Newton's error stays at this share of the error allowed to the step.
    private const double NewtonShare = 0.3;

    // Errors of single steps mostly cancel, so a step is taken again only if it is this far beyond the tolerance.
    private const double Reject = 10;
    private const double LeastGrowth = 0.2;
    private const double MostGrowth = 2.05;

    // The overreach of a fixed step, which is round-off.
    private const double FixedOverreach = 1e-6;

    // Where the tension varies less and drag damps less than in a heavy sea, the tolerance shrinks with both. That alone takes no step
    // below this share of the group's time scale.
    private const double CalmStep = 0.0055;

    // Where the case gives the mesh, less damping than this shortens no step further: that would only resolve the mesh's own chatter.
    private const double LeastDampingOnGivenMesh = 0.1;

    // Below the lesser of these, a share of the way to the aim and a time, a step is kept whatever its error. So no shock stalls a run.
    private const double ShortestShare = 1e-3;
    private const double ShortestStep = 1e-4;

    // An aim is too close if it is nearer than a share of the last step, or than the round-off of the clock.
    private const double LeastShareOfLast = 1e-3;
    private const double LeastTime = 1e-9;
    private const double ClockRoundOff = 1e-14;
    private readonly Variation variation;
    private readonly Structure structure;
    private readonly History history;
    private readonly double leastDamping;
    private readonly SolverSettings settings;
    private readonly TimeScheme scheme;
    private readonly StepError error;
    private readonly TimeLaw[] laws;
    private double wantedStep = double.MaxValue;
    private long steps;
    private Aim aim;

    public Stepper(Structure structure, History history, Variation variation)
    {
        this.structure = structure;
        leastDamping = structure.Network.System.Lines.All(line => line.Elements > 0) ? LeastDampingOnGivenMesh : 0;
        this.history = history;
        this.variation = variation;
        SupportLoads = new(structure);
        RodSystem system = structure.Network.System;
        settings = system.Solver;
        scheme = settings.Integrator == Integrator.Paper
            ? new PaperScheme(structure, history) : new DampedScheme(structure, history, settings.SpectralRadius);
        error = new(structure, settings.SpectralRadius);
        AcceptedBoundary = new(structure.Boundary);
        TimeLaw[] ofCurrent = [system.Water.ProfileLaw, system.Water.CurrentRecord?.Clock ?? new()];
        laws = [.. system.Loads.Select(load => load.Law).Concat(ofCurrent).Where(law => law.Kind != TimeLawKind.Constant)];
    }

    public SupportLoads SupportLoads { get; }

    public Boundary AcceptedBoundary { get; }

    public bool HasArrived => !(history.Time < aim.Time);

    public TimeScheme Scheme => scheme;

    public long Factorisations => scheme.Factorisations;

    public long Steps => steps;

    public long Iterations => scheme.Iterations;

    private bool Adaptive => settings.FixedStep == 0;

    /// <summary>Times closer than this are the same.</summary>
    public static double RoundOffAt(double time) => LeastTime + ClockRoundOff * Math.Abs(time);

    /// <summary>
    /// Sets the time that <see cref="Step"/> makes for. One too close to the present to be worth a step is left for the next call,
    /// since accelerations would be all round-off.
    /// </summary>
    public void AimAt(double time)
    {
        double interval = time - history.Time;
        bool worthwhile = interval >= Math.Max(LeastShareOfLast * history.LastStep, RoundOffAt(time));
        aim = new(worthwhile ? time : history.Time, Math.Min(ShortestShare * interval, ShortestStep), Attempts: 0);
    }

    /// <summary>Takes one substep, in as many attempts as that needs.</summary>
    /// <exception cref="SolveException">The step failed. The history is that of the last good one.</exception>
    public void Step(Action<double, Boundary>? drive)
    {
        while (true)
        {
            (double step, double end) = NextStep();
            if (!Attempt(end, step, drive))
            {
                Shorten(step);
            }
            else if (Judge(step))
            {
                Accept(end, step);
                return;
            }
        }
    }

    /// <summary>Limits the next step. Those after it grow as their errors allow.</summary>
    public void ShortenTo(double step) => wantedStep = Math.Min(wantedStep, step);

    /// <summary>What the error, the waves and the laws in time allow for the next step.</summary>
    public double LongestStep()
    {
        if (!Adaptive)
        {
            return Math.Min(settings.FixedStep, wantedStep);
        }

        double longest = Math.Min(wantedStep, structure.Surroundings.Waves?.Interval ?? double.MaxValue);
        longest = Math.Min(longest, structure.LongestStep());
        foreach (TimeLaw law in laws)
        {
            longest = Math.Min(longest, law.LongestStep(history.Time));
        }

        return longest;
    }

    /// <summary>Goes on from the stepper of the same group on another mesh.</summary>
    public void CopyFrom(Stepper source)
    {
        steps = source.steps;
        wantedStep = source.wantedStep;
        aim = source.aim;
        scheme.Iterations = source.Iterations;
        AcceptedBoundary.CopyFrom(source.AcceptedBoundary);
        SupportLoads.CopyFrom(source.SupportLoads);
    }

    public void ExchangeCounts(StateExchange exchange)
    {
        exchange.Value(ref steps);
        exchange.Value(ref wantedStep);
        scheme.Iterations = exchange.Pass(scheme.Iterations);
    }

    /// <summary>Makes the structure's boundary and surroundings those of the last accepted step.</summary>
    public void ReturnToHistory()
    {
        structure.Boundary.CopyFrom(AcceptedBoundary);
        structure.TryReel(history);
        structure.Surroundings.MoveTo(history.Time, structure.Boundary.Current);
    }

    /// <summary>One of the equal steps that reach the aim.</summary>
    private (double Step, double End) NextStep()
    {
        double remaining = aim.Time - history.Time;
        double count = Math.Max(Math.Ceiling(remaining / LongestStep() - (Adaptive ? Overreach : FixedOverreach)), 1);
        double step = remaining / count;
        if (++aim.Attempts > MostAttempts || count > 1e3 * MostAttempts)
        {
            throw Failure($"it takes more than {MostAttempts} substeps of about {step:G2} s to reach t = {aim.Time:G9} s",
                "Take shorter communication steps");
        }

        return (step, count == 1 ? aim.Time : history.Time + step);
    }

    /// <summary>Follows a step that Newton's method could not solve.</summary>
    private void Shorten(double step)
    {
        wantedStep = step / 3;
        if (settings.Integrator != Integrator.Paper && wantedStep >= 1e-3 * aim.Shortest)
        {
            return;
        }

        string cause = double.IsFinite(scheme.Imbalance)
            ? $"Newton's method left {scheme.Imbalance:G2} of the tension out of balance in a step of {step:G3} s"
            : $"the forces overflowed in a step of {step:G3} s";
        string advice = Adaptive ? "Check the inputs for jumps and wrong units"
            : "A shorter solver.fixedStep, or the damped integrator with no fixed step, may pass";
        throw Failure(cause, advice);
    }

    /// <summary>Measures the error of a solved step, and chooses the next from it.</summary>
    /// <returns>Whether the step is good enough to keep.</returns>
    private bool Judge(double step)
    {
        structure.KeepTrueTensions(scheme.EvaluatedGuessOnly);
        double excess = error.Of(history, scheme.Trial, step) / settings.Tolerance;
        if (!Adaptive)
        {
            // A fixed step that had to be cut grows back.
            wantedStep = Math.Min(MostGrowth * wantedStep, double.MaxValue);
            return true;
        }

        double allowed = step / Math.Sqrt(excess);
        double calmShare = Math.Max(variation.Damping, leastDamping) * variation.Severity;
        if (calmShare < 1)
        {
            allowed = Math.Max(Math.Sqrt(calmShare) * allowed, Math.Min(allowed, CalmStep * structure.Network.TimeScale));
        }

        wantedStep = Math.Max(Math.Clamp(allowed, LeastGrowth * step, MostGrowth * step), aim.Shortest);
        return !(excess > Reject && step > 1.1 * aim.Shortest);
    }

    private bool Attempt(double end, double step, Action<double, Boundary>? drive)
    {
        drive?.Invoke(end, structure.Boundary);
        if (!structure.TryReel(history))
        {
            return false;
        }

        structure.Surroundings.Waves?.Cover(end, history.Now, history.Time);
        structure.Surroundings.MoveTo(end - (1 - scheme.LoadInstant) * step, structure.Boundary.Current);
        scheme.UnconfirmedShare = variation.Damping;
        return scheme.Attempt(step, settings.FixedStep > 0 ? 1e-3 * settings.Tolerance : NewtonShare * settings.Tolerance);
    }

    private void Accept(double end, double step)
    {
        scheme.Accept(end);
        variation.Add(structure.HighestTension, error.DragRate, step);
        error.Rescale(step);
        if (scheme.LoadInstant < 1)
        {
            structure.Surroundings.MoveTo(end, structure.Boundary.Current);
            scheme.CompleteResidual();
        }

        structure.AcceptMemories();
        SupportLoads.Record(history.Now.Position, step);
        AcceptedBoundary.CopyFrom(structure.Boundary);
        steps++;
    }

    private SolveException Failure(string cause, string advice)
    {
        ReturnToHistory();
        wantedStep = double.MaxValue;
        return new($"The step from t = {history.Time:G9} s failed near {structure.Locate(scheme.Unbalanced)}: {cause}. {advice}.");
    }

    /// <param name="Shortest">The step that is kept whatever its error.</param>
    private record struct Aim(double Time, double Shortest, int Attempts);
}
