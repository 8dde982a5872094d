using Basics;

namespace RodModel.Coupling;

/// <summary>A communication step as the paths of the inputs see it.</summary>
/// <param name="Start">The communication point.</param>
/// <param name="Horizon">The time to plan for: the step, or more where it is much shorter than those before.</param>
/// <param name="InputsAtEnd">Whether the inputs belong to the end of the horizon.</param>
internal readonly record struct StepPlan(double Start, double Horizon, bool InputsAtEnd)
{
    /// <summary>The time in which a path closes a gap to the position that it is given.</summary>
    public const double Settling = 0.25;

    public double SampleTime => InputsAtEnd ? Start + Horizon : Start;

    /// <summary>The share of such a gap that is left after the horizon.</summary>
    public double Kept { get; } = Math.Exp(-Horizon / Settling);
}

/// <summary>A coordinate as the master gives it. What it does not give is NaN.</summary>
internal readonly record struct MotionSample(double Value, double Rate, double Acceleration = double.NaN);

/// <summary>
/// The path of one driven coordinate, which never jumps in position or velocity. In each step it runs from where it is to where the
/// master's motion is expected to be. Velocities shape it, and positions correct it slowly, so that rounded or linearly interpolated
/// positions do not shake the line. Motion that the velocities do not explain is extrapolated from the positions.
/// </summary>
internal struct MotionPath
{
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

    public MotionPath(double time, double value) => (path[0], pathStart, lastTime, lastValue) = (value, time, time, value);

    /// <summary>The value last given.</summary>
    public readonly double Given => lastValue;

    public readonly (double Value, double Rate) At(double time) => path.At(time - pathStart);

    /// <param name="resolution">A disagreement below this is taken for rounding.</param>
    /// <returns>Whether the position jumped or contradicts the velocity.</returns>
    public bool Plan(in StepPlan step, in MotionSample given, double resolution)
    {
        bool hasRate = !double.IsNaN(given.Rate);
        double rate = hasRate ? given.Rate : 0, time = step.SampleTime;
        if (!moving && given.Value == lastValue && rate == 0 && !(Math.Abs(given.Acceleration) > 0))
        {
            (lastTime, pathStart) = (time, step.Start);
            return false;
        }

        if (!moving && lastTime < time)
        {
            // The last instant of rest is a sample too.
            velocities.Add(lastTime, 0, 0);
            surpluses.Add(lastTime, 0, 0);
        }

        moving = true;
        bool suspect = Observe(step, given.Value, rate, hasRate, resolution);
        velocities.Add(time, rate, 0.1 * step.Horizon);
        surpluses.Add(time, surplus, 0.1 * step.Horizon);
        Polynomial velocity = velocities.Change(time, step.Horizon);
        velocity[0] = rate;
        velocity[1] = double.IsNaN(given.Acceleration) ? velocity[1] : given.Acceleration;
        Polynomial expected = !hasRate || contradicted ? surpluses.Change(time, step.Horizon) : default;
        expected[0] = given.Value;
        for (int power = 1; power < Polynomial.Length; power++)
        {
            expected[power] += velocity[power - 1] / power;
        }

        (double value, double speed) = At(step.Start);
        (double target, double targetRate) = expected.At(step.InputsAtEnd ? 0 : step.Horizon);
        double gap = step.InputsAtEnd || Math.Abs(value - given.Value) < 1e-9 * resolution ? 0 : step.Kept * (value - given.Value);
        (path, pathStart) =
            (Polynomial.Hermite(value, speed, target + gap, targetRate - gap / StepPlan.Settling, step.Horizon), step.Start);
        return suspect;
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

    private bool Observe(in StepPlan step, double value, double rate, bool hasRate, double resolution)
    {
        double elapsed = Math.Max(step.SampleTime - lastTime, 0), moved = value - lastValue, memory = Math.Max(step.Kept, 0.7);
        double extra = moved - elapsed * (rate + lastRate) / 2, extraRate = extra / Math.Max(elapsed, 0.1 * step.Horizon);
        // Any speed between the two samples is a fair one.
        double unexplained = moved - Math.Clamp(moved, elapsed * Math.Min(rate, lastRate), elapsed * Math.Max(rate, lastRate));
        drift = memory * drift + unexplained + 1e-200;
        travel = memory * travel + elapsed * Math.Max(Math.Abs(rate), Math.Abs(lastRate)) + 1e-100;
        contradicted = hasRate && Math.Abs(drift) > (contradicted ? 0.1 * travel : 0.3 * travel + resolution);
        // A jump shows a step later, as one step that stands out from both of its neighbours.
        double outlier = Math.Abs(surplusRate - (extraRate + earlierSurplusRate) / 2);
        bool jumped = outlier > 5 * Math.Abs(extraRate - earlierSurplusRate) + Math.Abs(extraRate) / 2 + 10 * resolution / step.Horizon
            + (hasRate ? Math.Abs(rate - lastRate) + Math.Abs(rate) / 2 : 0);
        (surplus, earlierSurplusRate, surplusRate) = (surplus + extra, surplusRate, extraRate);
        (lastTime, lastValue, lastRate) = (step.SampleTime, value, rate);
        return jumped || contradicted;
    }
}
