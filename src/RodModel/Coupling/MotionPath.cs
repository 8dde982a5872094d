using System.Runtime.CompilerServices;
using Basics;

namespace RodModel.Coupling;

/// <summary>A coordinate as the master gives it. What it does not give is NaN.</summary>
internal readonly record struct MotionSample(double Value, double Rate, double Acceleration = double.NaN)
{
    public bool HasRate => !double.IsNaN(Rate);

    public double RateOrZero => HasRate ? Rate : 0;
}

/// <summary>
/// The path of one driven coordinate, which never jumps in position or velocity. In each step it runs from where it is to where the
/// master's motion is expected to be. Velocities shape it, and positions correct it slowly, so that rounded or linearly interpolated
/// positions do not shake the line. Motion that the velocities do not explain is extrapolated from the positions.
/// </summary>
internal struct MotionPath
{
    // The share of the resolution below which a gap counts as closed, so that the path comes to rest exactly.
    private const double ClosedGap = 1e-9;

    // Drift and travel keep at least this share from one sample to the next, so even long steps are judged over about three.
    private const double LeastMemory = 0.7;

    // They keep the fading sums out of the slow subnormal numbers. That of the travel is the larger, so rest is no contradiction.
    private const double DriftFloor = 1e-200;
    private const double TravelFloor = 1e-100;

    // The drift, as a share of the travel, at which a contradiction begins and at which it ends. The gap stops it from flickering.
    private const double ContradictionBegins = 0.3;
    private const double ContradictionEnds = 0.1;

    // A step is a jump if it stands out by this many times the difference of its neighbours, and by this many resolutions.
    private const double JumpOverNeighbours = 5;
    private const double JumpResolutions = 10;

    // And by this share of the speed besides, since a fast motion has larger errors of sampling.
    private const double JumpSpeedShare = 0.5;

    private Polynomial path;
    private double pathStart;
    private Extrapolator velocities;
    private Extrapolator surpluses;
    private double lastTime, lastValue, lastRate;

    // The position less the integral of the velocity, and its rate over the last two steps.
    private double surplus, surplusRate, earlierSurplusRate;

    // Fading sums of the motion that the velocities cannot explain, and of all that they give.
    private double drift, travel;

    private bool moving, contradicted;

    public MotionPath(double time, double value)
    {
        path[0] = value;
        pathStart = time;
        lastTime = time;
        lastValue = value;
    }

    /// <summary>The value last given.</summary>
    public readonly double Given => lastValue;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly (double Value, double Rate) At(double time) => moving ? path.At(time - pathStart) : (path[0], 0);

    /// <param name="resolution">A disagreement below this is taken for rounding.</param>
    /// <returns>Whether the position jumped or contradicts the velocity.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Plan(in StepPlan step, in MotionSample given, double resolution)
    {
        if (StaysAtRest(given))
        {
            lastTime = step.SampleTime;
            pathStart = step.Start;
            return false;
        }

        return Follow(step, given, resolution);
    }

    /// <summary>The order and the sizes are those of every released state.</summary>
    public void Exchange(StateExchange exchange)
    {
        exchange.Value(ref path);
        exchange.Value(ref pathStart);
        velocities.Exchange(exchange);
        surpluses.Exchange(exchange);
        exchange.Value(ref lastTime);
        exchange.Value(ref lastValue);
        exchange.Value(ref lastRate);
        exchange.Value(ref surplus);
        exchange.Value(ref surplusRate);
        exchange.Value(ref earlierSurplusRate);
        exchange.Value(ref drift);
        exchange.Value(ref travel);
        moving = exchange.Pass(moving ? 1L : 0) != 0;
        contradicted = exchange.Pass(contradicted ? 1L : 0) != 0;
    }

    private bool Follow(in StepPlan step, in MotionSample given, double resolution)
    {
        if (!moving && lastTime < step.SampleTime)
        {
            // The last instant of rest is a sample too.
            velocities.Add(lastTime, value: 0, leastGap: 0);
            surpluses.Add(lastTime, value: 0, leastGap: 0);
        }

        moving = true;
        bool suspect = Observe(step, given, resolution);
        Steer(step, Expected(step, given), resolution);
        return suspect;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly bool StaysAtRest(in MotionSample given)
    {
        bool accelerates = Math.Abs(given.Acceleration) > 0;
        return !moving && given.Value == lastValue && given.RateOrZero == 0 && !accelerates;
    }

    /// <summary>Adds a sample to the history.</summary>
    /// <returns>Whether the position jumped or contradicts the velocity.</returns>
    private bool Observe(in StepPlan step, in MotionSample given, double resolution)
    {
        double rate = given.RateOrZero;
        double elapsed = double.MaxNative(step.SampleTime - lastTime, 0);
        double moved = given.Value - lastValue;
        double newSurplus = moved - elapsed * (rate + lastRate) / 2;
        double newSurplusRate = newSurplus / double.MaxNative(elapsed, step.LeastGap);

        AddDriftAndTravel(step, moved, elapsed, rate);
        double allowedDrift = contradicted ? ContradictionEnds * travel : ContradictionBegins * travel + resolution;
        contradicted = given.HasRate && Math.Abs(drift) > allowedDrift;
        bool jumped = JumpedBefore(step, given, newSurplusRate, resolution);

        surplus += newSurplus;
        earlierSurplusRate = surplusRate;
        surplusRate = newSurplusRate;
        lastTime = step.SampleTime;
        lastValue = given.Value;
        lastRate = rate;
        velocities.Add(lastTime, rate, step.LeastGap);
        surpluses.Add(lastTime, surplus, step.LeastGap);
        return jumped || contradicted;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AddDriftAndTravel(in StepPlan step, double moved, double elapsed, double rate)
    {
        // Any speed between the two samples is a fair one.
        double explained =
            double.ClampNative(moved, elapsed * double.MinNative(rate, lastRate), elapsed * double.MaxNative(rate, lastRate));
        double topSpeed = double.MaxNative(Math.Abs(rate), Math.Abs(lastRate));
        double memory = double.MaxNative(step.Kept, LeastMemory);
        drift = memory * drift + (moved - explained) + DriftFloor;
        travel = memory * travel + elapsed * topSpeed + TravelFloor;
    }

    /// <summary>A jump shows a step later, as one step whose surplus stands out from those of both its neighbours.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly bool JumpedBefore(in StepPlan step, in MotionSample given, double newSurplusRate, double resolution)
    {
        double excess = Math.Abs(surplusRate - (newSurplusRate + earlierSurplusRate) / 2);
        double fromNeighbours = JumpOverNeighbours * Math.Abs(newSurplusRate - earlierSurplusRate);
        double fromSurplus = JumpSpeedShare * Math.Abs(newSurplusRate);
        double fromRounding = JumpResolutions * resolution / step.Horizon;
        double fromVelocity = given.HasRate ? Math.Abs(given.Rate - lastRate) + JumpSpeedShare * Math.Abs(given.Rate) : 0;
        return excess > fromNeighbours + fromSurplus + fromRounding + fromVelocity;
    }

    /// <summary>The master's motion against the time since the sample.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly Polynomial Expected(in StepPlan step, in MotionSample given)
    {
        Polynomial velocity = velocities.Change(step.SampleTime, step.Horizon);
        velocity[0] = given.RateOrZero;
        if (!double.IsNaN(given.Acceleration))
        {
            velocity[1] = given.Acceleration;
        }

        bool velocityExplainsAll = given.HasRate && !contradicted;
        Polynomial expected = velocityExplainsAll ? default : surpluses.Change(step.SampleTime, step.Horizon);
        expected[0] = given.Value;

        // The integral of the velocity.
        expected[1] += velocity[0];
        expected[2] += 1.0 / 2 * velocity[1];
        expected[3] += 1.0 / 3 * velocity[2];
        expected[4] += 1.0 / 4 * velocity[3];
        expected[5] += 1.0 / 5 * velocity[4];
        return expected;
    }

    /// <summary>Lays the path from where it is to the expected end of the step, less what is then still left of its gap.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Steer(in StepPlan step, in Polynomial expected, double resolution)
    {
        (double value, double rate) = At(step.Start);
        (double target, double targetRate) = expected.At(step.InputsAtEnd ? 0 : step.Horizon);
        double gap = value - lastValue;
        bool closes = step.InputsAtEnd || Math.Abs(gap) < ClosedGap * resolution;
        double gapAtEnd = closes ? 0 : step.Kept * gap;
        path = Polynomial.Hermite(value, rate, target + gapAtEnd, targetRate - gapAtEnd / StepPlan.Settling, step.Horizon);
        pathStart = step.Start;
    }
}
