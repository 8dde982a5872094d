using System.Diagnostics;
using RodSolver.Assembly;
using RodSolver.Sea;
using RodSolver.States;

namespace RodSolver.Dynamics;

/// <summary>Advances a state by one time step on its mesh, in as many attempts as Newton's method and the error control ask for.</summary>
internal sealed class Stepper
{
    // Newton's error stays at this share of the error allowed to the step. A fixed step has no such error to hide behind.
    private const double NewtonShare = 0.3;
    private const double FixedNewtonShare = 1e-3;

    // The overreach of a fixed step, which is round-off.
    private const double FixedOverreach = 1e-6;
    private readonly Structure structure;
    private readonly GroupState state;
    private readonly SolverSettings settings;
    private readonly StepError error;
    private readonly StepSizeControl control;
    private readonly TimeLaw[] laws;

    // The history from before an attempt. Only a winch changes it before the step is accepted.
    private readonly History? beforeReeling;
    private bool isMatrixStale;

    public Stepper(Structure structure, GroupState state)
    {
        this.structure = structure;
        this.state = state;
        RodSystem system = structure.Network.System;
        settings = system.Solver;
        Scheme = settings.Integrator == Integrator.Paper ? new PaperScheme(structure, state.History)
            : new DampedScheme(structure, state.History, state.Linearisation, settings.SpectralRadius);
        error = new(structure, settings.SpectralRadius);
        control = new(structure.Network.TimeScale, system.Lines.All(line => line.Elements > 0));
        TimeLaw[] ofCurrent = [system.Water.ProfileLaw, system.Water.CurrentRecord?.Clock ?? new()];
        laws = [.. system.Loads.Select(load => load.Law).Concat(ofCurrent).Where(law => law.Kind != TimeLawKind.Constant)];
        beforeReeling = structure.Winches.Count > 0 ? new(structure.NodeCount) : null;
    }

    public TimeScheme Scheme { get; }

    private bool IsAdaptive => settings.FixedStep == 0;

    /// <summary>To be called when the state has been replaced, as the matrix then holds the factorisation of another.</summary>
    public void InvalidateMatrix() => isMatrixStale = true;

    /// <exception cref="SolveException">The step failed. The state is that of the last good one.</exception>
    public void Step(ref StepTarget target, Action<double, Boundary>? drive)
    {
        LoadState();
        while (true)
        {
            if (!target.TryNextStep(state.Time, LongestStep(), IsAdaptive ? StepSizeControl.Overreach : FixedOverreach, out double step,
                out double end))
            {
                throw Failure($"it takes more than {StepTarget.MostAttempts} substeps of about {step:G2} s to reach t = {target.Time:G9} s",
                    "Take shorter communication steps");
            }

            bool solved = TrySolve(end, step, drive);
            if (solved && IsAccurate(step, target.Shortest))
            {
                Accept(end, step);
                return;
            }

            Reject(step, solved, target.Shortest);
        }
    }

    /// <summary>What the error, the waves, the internal variables and the laws in time allow. The state must be loaded.</summary>
    public double LongestStep()
    {
        if (!IsAdaptive)
        {
            return Math.Min(settings.FixedStep, state.WantedStep);
        }

        double longest = Math.Min(state.WantedStep, structure.Surroundings.Waves?.Interval ?? double.MaxValue);
        longest = Math.Min(longest, structure.LongestStep());
        foreach (TimeLaw law in laws)
        {
            longest = Math.Min(longest, law.LongestStep(state.Time));
        }

        return longest;
    }

    private void LoadState()
    {
        structure.LoadPast(state);
        if (isMatrixStale && state.Linearisation is { Reuse.HasFactorisation: true } point)
        {
            structure.LoadVariables(point.InternalVariables);
            structure.MoveTo(point.Time, point.Boundary);
            Scheme.Refactorise();
            structure.LoadPast(state);
        }

        isMatrixStale = false;
        structure.Boundary.CopyFrom(state.Boundary);
        beforeReeling?.CopyFrom(state.History);
    }

    private bool TrySolve(double end, double step, Action<double, Boundary>? drive)
    {
        Boundary boundary = structure.Boundary;
        drive?.Invoke(end, boundary);
        if (!structure.Winches.TryReel(state.History, state.Boundary, boundary))
        {
            return false;
        }

        double loadTime = end - (1 - Scheme.LoadInstant) * step;
        structure.Winches.SetPayouts(boundary);
        structure.Surroundings.Waves?.Cover(end, state.History.Now, state.Time);
        structure.Surroundings.MoveTo(loadTime, boundary.Current);
        Scheme.UnconfirmedShare = state.Tension.Damping;
        long factorisations = Scheme.Factorisations;
        bool solved = Scheme.Attempt(step, (IsAdaptive ? NewtonShare : FixedNewtonShare) * settings.Tolerance);
        NoteLinearisation(loadTime, factorised: Scheme.Factorisations > factorisations);
        return solved;
    }

    /// <summary>A factorisation is reused only while it can be computed again, so that a restored state goes on to the bit.</summary>
    private void NoteLinearisation(double time, bool factorised)
    {
        Linearisation point = state.Linearisation;
        if (factorised)
        {
            point.Time = time;
            point.Boundary.CopyFrom(structure.Boundary);
            point.InternalVariables.CopyFrom(state.InternalVariables);
        }

        // The Jacobian of stick-slip friction also depends on the shape from which its step started.
        if (structure.Sticks || structure.Surroundings.Waves?.WillKeep(point.Time) == false)
        {
            point.Reuse.DropFactorisation();
        }
    }

    /// <summary>Measures the error of a solved step, and chooses the next from it.</summary>
    private bool IsAccurate(double step, double shortest)
    {
        // The tension of a first guess may be far off, so that of the last solution stands in for it.
        for (int section = 0; Scheme.EvaluatedGuessOnly && section < state.Scales.Length; section++)
        {
            structure.Sections[section].LargestTension = state.Scales[section].Tension;
        }

        double excess = error.Of(state.History, Scheme.Trial, step) / settings.Tolerance;
        if (!IsAdaptive)
        {
            // A fixed step that had to be cut grows back.
            state.WantedStep = Math.Min(StepSizeControl.MostGrowth * state.WantedStep, double.MaxValue);
            return true;
        }

        state.WantedStep = control.Next(step, excess, shortest, state.Tension);
        return !StepSizeControl.Rejects(step, excess, shortest);
    }

    private void Accept(double end, double step)
    {
        Debug.Assert(end > state.Time && Scheme.Trial.IsFinite, "An accepted step goes forward, and its motion is finite.");
        Scheme.Accept(end);
        state.Tension.Add(structure.HighestTension, error.DragRate, step);
        ForceScales.Follow(structure, error.Inertia, step);
        if (Scheme.LoadInstant < 1)
        {
            structure.Surroundings.MoveTo(end, structure.Boundary.Current);
            Scheme.CompleteResidual();
        }

        structure.AcceptVariables();
        structure.StorePast(state);
        structure.StoreSupportLoads(state.History.Now.Position, step, state.Supports.Latest);
        state.Supports.Push(end);
        state.Boundary.CopyFrom(structure.Boundary);
        state.Steps++;
    }

    private void Reject(double step, bool solved, double shortest)
    {
        if (beforeReeling is not null)
        {
            state.History.CopyFrom(beforeReeling);
        }

        if (solved)
        {
            return;
        }

        state.WantedStep = StepSizeControl.AfterFailure * step;
        if (settings.Integrator == Integrator.Paper || state.WantedStep < 1e-3 * shortest)
        {
            string cause = double.IsFinite(Scheme.Imbalance)
                ? $"Newton's method left {Scheme.Imbalance:G2} of the tension out of balance in a step of {step:G3} s"
                : $"the forces overflowed in a step of {step:G3} s";
            throw Failure(cause, IsAdaptive ? "Check the inputs for jumps and wrong units"
                : "A shorter solver.fixedStep, or the damped integrator with no fixed step, may pass");
        }
    }

    private SolveException Failure(string cause, string advice)
    {
        state.WantedStep = double.MaxValue;
        state.Linearisation.Reuse.NoteFailure();
        return new($"The step from t = {state.Time:G9} s failed near {structure.Norm.Locate(Scheme.Unbalanced)}: {cause}. {advice}.");
    }
}
