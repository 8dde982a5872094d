namespace RodModel.Coupling;

/// <summary>A communication step as the paths of the inputs see it.</summary>
/// <param name="Start">The communication point.</param>
/// <param name="Horizon">The time to plan for: the step, or more where it is much shorter than those before.</param>
/// <param name="InputsAtEnd">Whether the inputs belong to the end of the horizon.</param>
internal readonly record struct StepPlan(double Start, double Horizon, bool InputsAtEnd)
{
    /// <summary>The time in which a path closes a gap to the position that it is given.</summary>
    public const double Settling = 0.25;

    // A step this short, or this small a share of the time, is round-off in the master's clock.
    private const double LeastStep = 1e-9;
    private const double ClockResolution = 1e-14;

    private const double LeastGapShare = 0.1;

    public double SampleTime => InputsAtEnd ? Start + Horizon : Start;

    /// <summary>The share of such a gap that is left after the horizon.</summary>
    public double Kept { get; } = Math.Exp(-Horizon / Settling);

    /// <summary>A slope between samples that lie closer in time than this would magnify their rounding.</summary>
    public double LeastGap => LeastGapShare * Horizon;

    public static bool IsRoundOff(double start, double end) => end - start < LeastStep + ClockResolution * Math.Abs(end);
}
