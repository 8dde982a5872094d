using Basics;
using RodSolver.Assembly;
using RodSolver.Dynamics;
using RodSolver.Sea;
using RodSolver.Topology;

namespace RodSolver.Running;

/// <summary>
/// Lets a group take its own long steps when the host's are short. It steps ahead on a forecast of the boundary, and the host's steps
/// within that are answered by the <see cref="Outlook"/>. If the host departs from the forecast, the long step is taken back.
/// </summary>
internal sealed class Lookahead
{
    // A long step is taken back when the host is this many times further off than steps are sized for.
    private const double MostDeparture = 8;

    // After long steps the estimate of error is slow to see a jerk, so the solver starts again at this share of the host's step.
    private const double ShareAfterDeparture = 0.125;

    // The longest step, in time scales.
    private const double LongestReach = 0.025;

    // The reach grows quickly while the forecast is off by less than the given share of what is allowed, and else slowly.
    private const double EasyShare = 0.03;
    private const double QuickGrowth = 1.3;
    private const double SlowGrowth = 1.03;
    private const double Safety = 0.8;

    // A long step spans at least this many of the host's.
    private const double LeastSpan = 2;
    private readonly Forecast forecast;
    private readonly Boundary given;
    private readonly double longestReach;
    private readonly Action<double, Boundary> alongForecast;
    private readonly Action<double, Boundary> alongHost;
    private Action<double, Boundary>? drive;

    // The longest step for which the forecast is good.
    private double reach;

    // The length of the long step under way; zero when the group keeps step with the host.
    private double longStep;
    private double present;

    public Lookahead(Network network, Boundary start, double time)
    {
        forecast = new(network, start);
        given = new(start);
        Loads = new(network.EndCount);
        longestReach = LongestReach * network.TimeScale;
        alongForecast = AlongForecast;
        alongHost = AlongHost;
        Restart(start, time);
    }

    public LoadTrail Loads { get; }

    /// <summary>The host's boundary at its own time.</summary>
    public Boundary Given => given;

    /// <summary>A fixed step is the user's own choice, and neither a failure nor a turn of a winch can be taken back.</summary>
    public static bool Suits(Structure structure) =>
        structure.Network.System is { Failures.Count: 0, Solver: { StepAhead: true, FixedStep: 0, Integrator: Integrator.Damped } }
        && structure is { Sections.Length: > 0, Winches.Length: 0 };

    /// <summary>Brings a group's results to the host's time.</summary>
    public void Advance(ref GroupRun run, double time, Action<double, Boundary> hostDrive, Action<string>? warn)
    {
        double hostStep = time - present;
        double roundOff = Stepper.RoundOffAt(time);
        if (hostStep < roundOff)
        {
            return;
        }

        drive = hostDrive;
        drive(time, given);
        bool holds = forecast.Compare(given, time, hostStep, longStep) <= MostDeparture;
        if (longStep > 0 && holds && time <= run.History.Time + roundOff)
        {
            present = time;
            run.Outlook!.MoveTo(time);
            return;
        }

        if (longStep > 0)
        {
            if (!holds && run.History.Time > present + roundOff)
            {
                run.Outlook!.TakeBack();
                Loads.Clear();
                GroupRun.StepUntil(ref run, present, present, alongForecast, warn, ahead: false);
            }

            if (!holds)
            {
                run.Stepper.ShortenTo(ShareAfterDeparture * hostStep);
            }

            forecast.OpenGap(present);
        }

        Renew(time, hostStep, cutShort: longStep > 0 && !holds);
        present = time;
        if (!TryLongStep(ref run, hostStep, warn))
        {
            longStep = 0;
            GroupRun.StepUntil(ref run, time, time, alongHost, warn, ahead: false);
        }
    }

    /// <summary>Starts afresh from a step that the host has reached.</summary>
    public void Restart(Boundary boundary, double time)
    {
        present = time;
        forecast.Restart(boundary, time);
    }

    public void Exchange(StateExchange exchange)
    {
        exchange.Value(ref reach);
        exchange.Value(ref longStep);
        exchange.Value(ref present);
        given.Exchange(exchange);
        forecast.Exchange(exchange);
        Loads.Exchange(exchange);
    }

    public void ExchangeKinks(StateExchange exchange) => forecast.ExchangeKinks(exchange);

    private void Renew(double time, double hostStep, bool cutShort)
    {
        double span = time - forecast.SampleTime;
        double share = forecast.Renew(time);

        // The error grows with the fifth power of the step, and what is allowed with its square.
        double fitting = Safety * span / Math.Cbrt(share);
        double grown = Math.Max(reach, hostStep) * (share < EasyShare ? QuickGrowth : SlowGrowth);
        reach = cutShort ? hostStep : Math.Min(Math.Min(fitting, grown), longestReach);
    }

    private bool TryLongStep(ref GroupRun run, double hostStep, Action<string>? warn)
    {
        double wanted = Math.Min(run.Stepper.LongestStep() * (1 + Stepper.Overreach), reach);
        double hostSteps = Math.Floor((run.History.Time + wanted - present) / hostStep + 1e-9) + 1;
        if (hostSteps < LeastSpan)
        {
            return false;
        }

        double aim = present + (hostSteps - 1) * hostStep;
        longStep = aim - run.History.Time;
        try
        {
            GroupRun.StepUntil(ref run, present - Stepper.RoundOffAt(present), aim, alongHost, warn, ahead: true);
            run.Outlook!.MoveTo(present);
            return true;
        }
        catch (SolveException)
        {
            // Only what the host really does may fail.
            return false;
        }
    }

    private void AlongForecast(double time, Boundary boundary)
    {
        forecast.Predict(time, boundary);
        forecast.AddGap(time, boundary);
    }

    private void AlongHost(double time, Boundary boundary)
    {
        if (time < present)
        {
            drive!(time, boundary);
        }
        else
        {
            boundary.CopyFrom(given);
        }

        if (time > present)
        {
            forecast.Predict(time, boundary);
        }

        forecast.AddGap(time, boundary);
    }
}
