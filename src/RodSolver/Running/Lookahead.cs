using Basics;
using RodSolver.Dynamics;
using RodSolver.Results;

namespace RodSolver.Running;

/// <summary>
/// Lets a solver take its own long steps when the host's are short. It steps ahead on extrapolated inputs, and dense output answers the
/// host's steps within that. If the host departs from the extrapolation, the long step is taken back to its checkpoint.
/// </summary>
internal sealed class Lookahead
{
    // A long step is taken back when the host is this many times further off than steps are sized for.
    private const double MostDeparture = 8;

    // After long steps the estimate of error is slow to see a jerk, so the solver starts again at this share of the host's step.
    private const double ShareAfterDeparture = 0.125;

    // The longest step, in time scales.
    private const double LongestHorizon = 0.025;

    // The horizon grows quickly while the extrapolation is off by less than the given share of what is allowed, and else slowly.
    private const double EasyShare = 0.03;
    private const double QuickGrowth = 1.3;
    private const double SlowGrowth = 1.03;
    private const double Safety = 0.8;

    // A long step spans at least this many of the host's.
    private const double LeastSpan = 2;
    private readonly GroupSolver solver;
    private readonly DenseOutput output;
    private readonly InputExtrapolation extrapolation;
    private readonly Boundary hostInputs;
    private readonly double longestHorizon;
    private readonly Action<double, Boundary> alongExtrapolation;
    private readonly Action<double, Boundary> alongHost;
    private Action<double, Boundary>? drive;

    // The longest step for which the extrapolation is good.
    private double horizon;

    // The length of the long step under way; zero when the solver keeps step with the host.
    private double longStep;
    private double hostTime;

    public Lookahead(GroupSolver solver, DenseOutput output)
    {
        this.solver = solver;
        this.output = output;
        extrapolation = new(solver.Group.Network, solver.State.Boundary);
        hostInputs = new(solver.State.Boundary);
        longestHorizon = LongestHorizon * solver.Group.Network.TimeScale;
        alongExtrapolation = AlongExtrapolation;
        alongHost = AlongHost;
        Restart();
    }

    public InputExtrapolation Extrapolation => extrapolation;

    private bool IsAhead => longStep > 0 && solver.Time > hostTime + StepTarget.RoundOffAt(hostTime);

    /// <summary>A fixed step is the user's own choice.</summary>
    public static bool Suits(GroupSolver solver) => solver.Structure.Sections.Length > 0
        && solver.Group.Network.System.Solver is { StepAhead: true, FixedStep: 0, Integrator: Integrator.Damped };

    /// <summary>Brings the solver to the host's time or beyond.</summary>
    /// <returns>Whether the dense output shows that time. If not, the solver's last step is there.</returns>
    public bool Advance(double time, Action<double, Boundary> hostDrive)
    {
        double hostStep = time - hostTime;
        if (hostStep < StepTarget.RoundOffAt(time))
        {
            return true;
        }

        drive = hostDrive;
        drive(time, hostInputs);
        bool holds = extrapolation.Compare(hostInputs, time, hostStep, longStep) <= MostDeparture;
        if (longStep > 0 && holds && time <= solver.Time + StepTarget.RoundOffAt(time))
        {
            hostTime = time;
            return ShowHostTime();
        }

        if (longStep > 0)
        {
            EndLongStep(holds, hostStep);
        }

        RenewExtrapolation(time, hostStep, cutShort: longStep > 0 && !holds);
        hostTime = time;
        if (TryLongStep(hostStep))
        {
            return ShowHostTime();
        }

        longStep = 0;
        solver.Advance(time, alongHost);
        return false;
    }

    /// <summary>Ends the long step under way at the host's time.</summary>
    public void ReturnToHost()
    {
        if (IsAhead)
        {
            TakeBack();
            solver.Advance(hostTime, alongExtrapolation);
        }
    }

    /// <summary>Starts afresh from the solver's last step, which the host has reached.</summary>
    public void Restart()
    {
        horizon = 0;
        longStep = 0;
        hostTime = solver.Time;
        hostInputs.CopyFrom(solver.State.Boundary);
        extrapolation.Restart(hostInputs, hostTime);
    }

    /// <returns>Whether there are steps to interpolate between.</returns>
    public bool ShowHostTime()
    {
        output.MoveTo(hostTime, hostInputs);
        return output.Steps.Count > 1;
    }

    public void Exchange(StateExchange exchange)
    {
        exchange.Value(ref horizon);
        exchange.Value(ref longStep);
        exchange.Value(ref hostTime);
        hostInputs.Exchange(exchange);
        extrapolation.Exchange(exchange);
    }

    private void EndLongStep(bool holds, double hostStep)
    {
        if (!holds)
        {
            ReturnToHost();
            solver.State.WantedStep = Math.Min(solver.State.WantedStep, ShareAfterDeparture * hostStep);
        }

        solver.Commit();
        extrapolation.OpenGap(hostTime);
    }

    private void RenewExtrapolation(double time, double hostStep, bool cutShort)
    {
        double span = time - extrapolation.SampleTime;
        double share = extrapolation.Renew(time);

        // The error grows with the fifth power of the step, and what is allowed with its square.
        double fitting = Safety * span / Math.Cbrt(share);
        double grown = Math.Max(horizon, hostStep) * (share < EasyShare ? QuickGrowth : SlowGrowth);
        horizon = cutShort ? hostStep : Math.Min(Math.Min(fitting, grown), longestHorizon);
    }

    /// <summary>Takes steps sized to end on one of the host's later points, until one has passed its present one.</summary>
    /// <returns>False if the solver is to keep step with the host, as it must up to a failure.</returns>
    private bool TryLongStep(double hostStep)
    {
        double wanted = Math.Min(solver.LongestStep() * (1 + StepSizeControl.Overreach), horizon);
        double hostSteps = Math.Floor((solver.Time + wanted - hostTime) / hostStep + 1e-9) + 1;
        double end = hostTime + (hostSteps - 1) * hostStep;
        if (hostSteps < LeastSpan || end + StepTarget.RoundOffAt(end) >= solver.NextFailureTime)
        {
            return false;
        }

        longStep = end - solver.Time;
        try
        {
            StepPast(hostTime - StepTarget.RoundOffAt(hostTime), solver.TargetAt(end));
        }
        catch (SolveException)
        {
            // Only what the host really does may fail.
            return false;
        }

        if (solver.IsFailureDue)
        {
            TakeBack();
            horizon = hostStep;
            return false;
        }

        output.ShowSteps(solver.Structure);
        return true;
    }

    private void StepPast(double time, StepTarget target)
    {
        while (solver.Time < Math.Min(time, target.Time))
        {
            solver.UpdateMesh();
            output.Steps.Push(solver.Structure, solver.State);
            solver.Step(ref target, alongHost);
            if (solver.Time < time)
            {
                solver.Commit();
            }
        }
    }

    private void TakeBack()
    {
        solver.Restore(output.Steps[1].State);
        output.Steps.Restart(solver.Structure, solver.State);
    }

    private void AlongExtrapolation(double time, Boundary boundary)
    {
        extrapolation.Predict(time, boundary);
        extrapolation.AddGap(time, boundary);
    }

    private void AlongHost(double time, Boundary boundary)
    {
        if (time < hostTime)
        {
            drive!(time, boundary);
        }
        else
        {
            boundary.CopyFrom(hostInputs);
        }

        if (time > hostTime)
        {
            extrapolation.Predict(time, boundary);
        }

        extrapolation.AddGap(time, boundary);
    }
}
