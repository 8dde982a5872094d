namespace RodSolver.States;

/// <summary>
/// Exponential moving averages of a group's highest tension and of its drag. Errors in space and in time are judged against these.
/// </summary>
internal struct TensionStatistics(double timeScale)
{
    /// <summary>That of the group's present network.</summary>
    public double TimeScale = timeScale;

    /// <summary>The time scales since the last rest, or infinity after a shock.</summary>
    public double Age = double.PositiveInfinity;
    public double Mean;
    public double Variance;

    /// <summary>The fading maximum.</summary>
    public double Peak;

    /// <summary>Drag over momentum, in 1/s.</summary>
    public double MeanDragRate;

    /// <summary>The steady part of the tension's offset from its mean.</summary>
    public double Drift;

    /// <summary>The variance of the rest of that offset, which is at wave frequencies and above.</summary>
    public double QuickVariance;

    // Averaging windows, in time scales. The mean follows a drift but not a wave, and the variance outlasts a lull between wave groups.
    private const double MeanWindow = 0.6;
    private const double LongestWindow = 4;

    // A rest says nothing of the motion that ends it. So the window starts short, and grows by this share of the time in motion.
    private const double FirstWindow = 0.2;
    private const double WindowGrowth = 0.5;

    // Nor does a shock say much of what follows. Motion that moves the tension by this share within this time has the longest window.
    private const double ShockShare = 0.03;
    private const double ShockTime = 0.3;

    // A smaller standard deviation, as a share of the peak, does no damage and is not resolved.
    private const double LeastShare = 0.015;

    // A group whose tension varies by less than this share of its peak is at rest.
    private const double RestingShare = 1e-3;

    // In a heavy sea the standard deviation is about this share of the peak, and drag takes out this many e-foldings in a time scale.
    private const double HeavyShare = 0.14;
    private const double HeavyDrag = 8;
    private const double LeastDamping = 0.03;
    private const double MostDamping = 4;

    // Motion is a slow drift as far as less than this share of its variance is quicker than the mean can follow.
    private const double QuickShare = 0.5;

    // A tension that is this share of the peak below the mean is in a trough.
    private const double TroughShare = 0.03;

    /// <summary>The standard deviation of the tension, or a floor.</summary>
    public readonly double Deviation => Math.Max(Math.Sqrt(Variance), LeastShare * Peak);

    public readonly bool IsResting => !(Math.Sqrt(Variance) > RestingShare * Peak);

    /// <summary>The deviation over that of a heavy sea.</summary>
    public readonly double Severity => Peak > 0 ? Deviation / (HeavyShare * Peak) : 1;

    /// <summary>The damping by drag over that in a heavy sea, up to 1. Errors build up at resonance by about its inverse.</summary>
    public readonly double Damping => Math.Min(WaveDamping, 1);

    /// <summary>The same beyond 1, as in a light cable, along which short waves die out before they can resonate.</summary>
    public readonly double WaveDamping => Math.Clamp(MeanDragRate * TimeScale / HeavyDrag, LeastDamping, MostDamping);

    /// <summary>
    /// The factor on the mesh's tolerance: the damping, but less in a slow drift. There the floater's own slow resonance builds up errors
    /// in space, and steps are so long that a fine mesh costs little.
    /// </summary>
    public readonly double MeshToleranceFactor =>
        Math.Max(Damping * Math.Min(QuickVariance / (QuickShare * Variance), 1), LeastDamping);

    private readonly double Window => Math.Min(FirstWindow + WindowGrowth * Age, LongestWindow);

    public readonly bool IsTrough(double tension) => tension < Mean - TroughShare * Peak;

    /// <param name="tension">The highest in the group.</param>
    /// <param name="dragRate">The highest drag over momentum.</param>
    /// <param name="step">The time since the last values.</param>
    public void Add(double tension, double dragRate, double step)
    {
        // Keeps a group at rest out of the slow subnormal numbers.
        const double Floor = 1e-200;
        double following = step / (step + MeanWindow * TimeScale);
        Mean = Peak == 0 ? tension : Mean + following * (tension - Mean);
        double offset = tension - Mean;
        Drift += following * (offset - Drift) + Floor;
        double quick = offset - Drift;
        Age = (IsResting ? 0 : Age) + step / TimeScale;
        if (Age < ShockTime && Math.Abs(offset) > ShockShare * Peak)
        {
            Age = double.PositiveInfinity;
        }

        double fading = step / (step + Window * TimeScale);
        Variance += fading * (offset * offset - Variance) + Floor;
        QuickVariance += fading * (quick * quick - QuickVariance) + Floor;
        MeanDragRate += fading * (dragRate - MeanDragRate) + Floor;
        Peak = Math.Max(tension, Peak - fading * Peak);
    }
}
