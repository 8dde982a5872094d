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

    // Newton's error stays at this share of the error allowed to the step.
    private const double NewtonShare = 0.3;

    // Errors of single steps mostly cancel, so a step is taken again only if it is this far beyond the tolerance.
    private const double Reject = 10;
    private const double MostGrowth = 2.05;
    private readonly Structure structure;
    private readonly History history;
    private readonly SolverSettings settings;
    private readonly TimeScheme scheme;
    private readonly StepError error;
    private readonly Boundary acceptedBoundary;
    private readonly TimeLaw[] laws;
    private double wantedStep = double.MaxValue;
    private long steps;

    public Stepper(Structure structure, History history, SupportLoads supportLoads)
    {
        this.structure = structure;
        this.history = history;
        SupportLoads = supportLoads;
        RodSystem system = structure.Network.System;
        settings = system.Solver;
        scheme = settings.Integrator == Integrator.Paper
            ? new PaperScheme(structure, history) : new DampedScheme(structure, history, settings.SpectralRadius);
        error = new(structure, settings.SpectralRadius);
        acceptedBoundary = new(structure.Boundary);
        laws = [.. system.Loads.Select(load => load.Law).Append(system.Water.ProfileLaw).Where(law => law.Kind != TimeLawKind.Constant)];
    }

    public SupportLoads SupportLoads { get; }

    public TimeScheme Scheme => scheme;

    public long Factorisations => scheme.Factorisations;

    public long Steps => steps;

    public long Iterations => scheme.Iterations;

    /// <summary>
    /// A time too close to the present to be worth a step is left for the next call, since accelerations would be all round-off.
    /// </summary>
    /// <exception cref="SolveException">A step failed. The history is that of the last good one.</exception>
    public void Advance(double time, Action<double, Boundary>? drive)
    {
        double interval = time - history.Time;
        if (interval < Math.Max(1e-3 * history.LastStep, 1e-9 + 1e-14 * Math.Abs(time)))
        {
            return;
        }

        bool adaptive = settings.FixedStep == 0;
        // Below this length a step is taken whatever its error, so that a shock cannot stall the run.
        double shortest = Math.Min(interval / 1000, 1e-4);
        for (int attempts = 1; history.Time < time; attempts++)
        {
            double remaining = time - history.Time;
            double count = Math.Max(Math.Ceiling(remaining / LongestStep(adaptive) - (adaptive ? 0.05 : 1e-6)), 1);
            double step = remaining / count, end = count == 1 ? time : history.Time + step;
            if (attempts > MostAttempts || count > 1e3 * MostAttempts)
            {
                throw Failure($"it takes more than {MostAttempts} substeps of about {step:G2} s to reach t = {time:G9} s",
                    "Take shorter communication steps");
            }

            if (!Attempt(end, step, drive))
            {
                wantedStep = step / 3;
                if (settings.Integrator == Integrator.Paper || wantedStep < 1e-3 * shortest)
                {
                    throw Failure(
                        double.IsFinite(scheme.Imbalance)
                            ? $"Newton's method left {scheme.Imbalance:G2} of the tension out of balance in a step of {step:G3} s"
                            : $"the forces overflowed in a step of {step:G3} s",
                        adaptive ? "Check the inputs for jumps and wrong units"
                            : "A shorter solver.fixedStep, or the damped integrator with no fixed step, may pass");
                }

                continue;
            }

            double excess = error.Of(history, scheme.Trial, step) / settings.Tolerance;
            // A fixed step that had to be cut grows back.
            wantedStep = adaptive ? Math.Max(step * Math.Clamp(1 / Math.Sqrt(excess), 0.2, MostGrowth), shortest)
                : Math.Min(MostGrowth * wantedStep, double.MaxValue);
            if (adaptive && excess > Reject && step > 1.1 * shortest)
            {
                continue;
            }

            Accept(end, step);
        }
    }

    public void ExchangeCounts(StateExchange exchange)
    {
        exchange.Value(ref steps);
        exchange.Value(ref wantedStep);
        scheme.Iterations = exchange.Pass(scheme.Iterations);
    }

    public void ExchangeBoundary(StateExchange exchange) => acceptedBoundary.Exchange(exchange);

    /// <summary>Makes the structure's boundary and surroundings those of the last accepted step.</summary>
    public void ReturnToHistory()
    {
        structure.Boundary.CopyFrom(acceptedBoundary);
        structure.Surroundings.MoveTo(history.Time, structure.Boundary.Current);
    }

    private double LongestStep(bool adaptive)
    {
        if (!adaptive)
        {
            return Math.Min(settings.FixedStep, wantedStep);
        }

        double longest = Math.Min(wantedStep, structure.Surroundings.Waves?.Interval ?? double.MaxValue);
        foreach (TimeLaw law in laws)
        {
            longest = Math.Min(longest, law.LongestStep(history.Time));
        }

        return longest;
    }

    private bool Attempt(double end, double step, Action<double, Boundary>? drive)
    {
        drive?.Invoke(end, structure.Boundary);
        structure.Surroundings.Waves?.Cover(end, history.Now, history.Time);
        structure.Surroundings.MoveTo(end - (1 - scheme.LoadInstant) * step, structure.Boundary.Current);
        return scheme.Attempt(step, settings.FixedStep > 0 ? 1e-3 * settings.Tolerance : NewtonShare * settings.Tolerance);
    }

    private void Accept(double end, double step)
    {
        scheme.Accept(end);
        error.Rescale(step);
        if (scheme.LoadInstant < 1)
        {
            structure.Surroundings.MoveTo(end, structure.Boundary.Current);
            scheme.CompleteResidual();
        }

        structure.AcceptMemories();
        SupportLoads.Record(history.Now.Position, step);
        acceptedBoundary.CopyFrom(structure.Boundary);
        steps++;
    }

    private SolveException Failure(string cause, string advice)
    {
        ReturnToHistory();
        wantedStep = double.MaxValue;
        return new($"The step from t = {history.Time:G9} s failed near {structure.Locate(scheme.Unbalanced)}: {cause}. {advice}.");
    }
}
