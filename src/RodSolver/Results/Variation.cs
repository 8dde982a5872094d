using Basics;
using RodSolver.Algebra;

namespace RodSolver.Results;

/// <summary>How a group has lately moved. Errors in space and in time are judged against this.</summary>
/// <param name="timeScale">The group's.</param>
internal sealed class Variation(double timeScale)
{
    // In time scales. The mean follows a drift but not a wave, and the memory outlasts a lull between groups of waves.
    private const double MeanTime = 0.6;
    private const double MemoryTime = 4;

    // A rest says nothing of the motion that ends it. So the memory starts short, and grows by this share of the time in motion.
    private const double FirstMemoryTime = 0.2;
    private const double MemoryGrowth = 0.5;

    // Nor does a shock say much of what follows. Motion that moves the tension by this share within this time has the full memory.
    private const double ShockShare = 0.03;
    private const double ShockTime = 0.3;

    // A smaller variation, as a share of the peak, does no damage and is not chased.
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

    // The time scales since the last rest, or infinity after a shock.
    private double age = double.PositiveInfinity;
    private double mean;
    private double variance;
    private double peak;
    private double meanDragRate;

    // The steady part of the tension's offset from its mean, and the variance of the rest.
    private double drift;
    private double quickVariance;

    /// <summary>The highest tension.</summary>
    public double Peak => peak;

    /// <summary>The standard deviation of the tension, or a floor.</summary>
    public double Scale => Math.Max(Math.Sqrt(variance), LeastShare * peak);

    public bool IsResting => !(Math.Sqrt(variance) > RestingShare * peak);

    /// <summary>The variation over that of a heavy sea.</summary>
    public double Severity => peak > 0 ? Scale / (HeavyShare * peak) : 1;

    /// <summary>The damping by drag over that in a heavy sea, up to 1. Errors build up at resonance by about its inverse.</summary>
    public double Damping => Math.Min(WaveDamping, 1);

    /// <summary>The same beyond 1, as in a light cable, along which short waves die out before they can resonate.</summary>
    public double WaveDamping => Math.Clamp(meanDragRate * timeScale / HeavyDrag, LeastDamping, MostDamping);

    /// <summary>
    /// The damping, but less in a slow drift. There the floater's own slow resonance builds up errors in space, and steps are so long
    /// that a fine mesh costs little.
    /// </summary>
    public double MeshLeniency => Math.Max(Damping * Math.Min(quickVariance / (QuickShare * variance), 1), LeastDamping);

    private double Memory => Math.Min(FirstMemoryTime + MemoryGrowth * age, MemoryTime);

    public bool IsTrough(double tension) => tension < mean - TroughShare * peak;

    /// <param name="tension">The highest in the group.</param>
    /// <param name="dragRate">The highest drag over momentum.</param>
    /// <param name="step">The time since the last values.</param>
    public void Add(double tension, double dragRate, double step)
    {
        // Keeps a group at rest out of the slow subnormal numbers.
        const double Floor = 1e-200;
        double following = step / (step + MeanTime * timeScale);
        mean = peak == 0 ? tension : mean + following * (tension - mean);
        double offset = tension - mean;
        drift += following * (offset - drift) + Floor;
        double quick = offset - drift;
        age = (IsResting ? 0 : age) + step / timeScale;
        if (age < ShockTime && Math.Abs(offset) > ShockShare * peak)
        {
            age = double.PositiveInfinity;
        }

        double fading = step / (step + Memory * timeScale);
        variance += fading * (offset * offset - variance) + Floor;
        quickVariance += fading * (quick * quick - quickVariance) + Floor;
        meanDragRate += fading * (dragRate - meanDragRate) + Floor;
        peak = Math.Max(tension, peak - fading * peak);
    }

    public void CopyFrom(Variation source)
    {
        age = source.age;
        mean = source.mean;
        variance = source.variance;
        peak = source.peak;
        meanDragRate = source.meanDragRate;
        drift = source.drift;
        quickVariance = source.quickVariance;
    }

    public void Exchange(StateExchange exchange)
    {
        exchange.Value(ref mean);
        exchange.Value(ref variance);
        exchange.Value(ref peak);
        exchange.Value(ref meanDragRate);
    }

    /// <summary>A state without this section has long been in motion, and not in a drift.</summary>
    public void ExchangeOnset(StateExchange exchange)
    {
        if (!exchange.TryOpen("onset"))
        {
            age = double.PositiveInfinity;
            drift = 0;
            quickVariance = variance;
            return;
        }

        exchange.Value(ref age);
        exchange.Value(ref drift);
        exchange.Value(ref quickVariance);
        exchange.Close();
    }
}
