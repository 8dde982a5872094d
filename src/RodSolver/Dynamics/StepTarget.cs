namespace RodSolver.Dynamics;

/// <summary>The time at which a series of steps is to end, and the attempts that they have taken.</summary>
internal struct StepTarget
{
    /// <summary>Bounds the work in one call.</summary>
    public const int MostAttempts = 50_000;

    // Below the lesser of these, a share of the interval and a time, a step is kept whatever its error. So no shock stalls a run.
    private const double ShortestShare = 1e-3;
    private const double ShortestStep = 1e-4;

    // A time is too close if it is nearer than a share of the last step, or than the round-off of the clock.
    private const double LeastShareOfLast = 1e-3;
    private const double LeastTime = 1e-9;
    private const double ClockRoundOff = 1e-14;
    private int attempts;

    /// <summary>A time too close to the present is left for the next call, since accelerations would be all round-off.</summary>
    public StepTarget(double time, double now, double lastStep)
    {
        double interval = time - now;
        Time = interval >= Math.Max(LeastShareOfLast * lastStep, RoundOffAt(time)) ? time : now;
        Shortest = Math.Min(ShortestShare * interval, ShortestStep);
    }

    public double Time { get; }

    /// <summary>The step that is kept whatever its error.</summary>
    public double Shortest { get; }

    /// <summary>Times closer than this are the same.</summary>
    public static double RoundOffAt(double time) => LeastTime + ClockRoundOff * Math.Abs(time);

    /// <summary>Gives one of the equal steps that reach the target, and counts it as an attempt.</summary>
    /// <param name="overreach">The share by which a step may exceed the longest, where that saves one.</param>
    /// <returns>False if they would be too many.</returns>
    public bool TryNextStep(double now, double longest, double overreach, out double step, out double end)
    {
        double count = Math.Max(Math.Ceiling((Time - now) / longest - overreach), 1);
        step = (Time - now) / count;
        end = count == 1 ? Time : now + step;
        return ++attempts <= MostAttempts && !(count > 1e3 * MostAttempts);
    }
}
