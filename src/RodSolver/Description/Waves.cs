namespace RodSolver;

/// <summary>Linear waves at the water's depth: the sum of the listed components and of the spectrum.</summary>
public sealed record Waves
{
    /// <summary>Regular waves.</summary>
    public IReadOnlyList<WaveComponent> Components { get; init; } = [];

    /// <summary>An irregular long-crested sea.</summary>
    public JonswapSpectrum? Spectrum { get; init; }

    /// <summary>The waves grow smoothly from nothing at the start over this time.</summary>
    public double RampTime { get; init; }
}

/// <summary>
/// A regular wave with elevation Amplitude cos(k s - 2 pi t / Period + Phase), where s is the distance along its heading.
/// </summary>
/// <param name="Amplitude">Half the wave height.</param>
/// <param name="Period">The period.</param>
/// <param name="Heading">The direction of travel, from the x axis towards y.</param>
/// <param name="Phase">The phase at the origin at t = 0.</param>
public sealed record WaveComponent(double Amplitude, double Period, double Heading = 0, double Phase = 0);

/// <summary>A JONSWAP sea. One seed gives the same waves on every machine.</summary>
/// <param name="SignificantHeight">Four times the standard deviation of the elevation.</param>
/// <param name="PeakPeriod">The period at the spectrum's peak.</param>
public sealed record JonswapSpectrum(double SignificantHeight, double PeakPeriod)
{
    /// <summary>The peak enhancement factor.</summary>
    public double Gamma { get; init; } = 3.3;

    /// <summary>The direction of travel, from the x axis towards y.</summary>
    public double Heading { get; init; }

    /// <summary>The number of components.</summary>
    public int Count { get; init; } = 200;

    /// <summary>Seeds the phases, and each frequency within its band.</summary>
    public int Seed { get; init; } = 1;
}
