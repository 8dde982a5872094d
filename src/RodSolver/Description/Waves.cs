namespace RodSolver;

/// <summary>How linear theory, which ends at still water, is carried to the moving surface.</summary>
internal enum Stretching
{
    /// <summary>Above still water the flow is that at z = 0.</summary>
    Vertical = 1,

    /// <summary>The flow between the bed and still water is spread between the bed and the surface.</summary>
    Wheeler = 2,
}

/// <summary>Linear waves at the water's depth: the sum of the listed components and of the spectrum.</summary>
public sealed record Waves
{
    /// <summary>Regular waves.</summary>
    public IReadOnlyList<WaveComponent> Components { get; init; } = [];

    /// <summary>An irregular sea.</summary>
    public JonswapSpectrum? Spectrum { get; init; }

    /// <summary>The waves grow smoothly from nothing at the start over this time.</summary>
    public double RampTime { get; init; }

    /// <summary>Further regular waves, which are data and so have no parameters.</summary>
    internal IReadOnlyList<WaveComponent> Table { get; init; } = [];

    internal WaveRecord? Record { get; init; }

    internal Stretching Stretching { get; init; } = Stretching.Vertical;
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

    /// <summary>The energy goes as this power of the cosine of the angle from the heading; 0 for long crests.</summary>
    internal double Spreading { get; init; }
}

/// <summary>A long-crested sea, given by its elevation at the origin at rising times.</summary>
internal sealed record WaveRecord(double[] Times, double[] Elevations)
{
    public const int FewestRows = 4;

    /// <summary>So many fit in a case file.</summary>
    public const int MostRows = 400_000;

    public double Heading { get; init; }

    /// <summary>Shorter waves are left out; 0 chooses it from the record.</summary>
    public double ShortestPeriod { get; init; }
}
