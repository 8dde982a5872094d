namespace RodModel.Cases;

/// <summary>The factors of a design check. The limits of each material are in its line type.</summary>
internal sealed record CheckOptions
{
    public StrengthFactors Intact { get; init; } = new();

    public StrengthFactors Broken { get; init; } = new();

    /// <summary>Whether each run is repeated with each line taken away.</summary>
    public bool BrokenLines { get; init; }

    /// <summary>In years; zero for none.</summary>
    public double DesignLife { get; init; }

    public double FatigueFactor { get; init; } = 1;

    /// <summary>The fatigue life that the design needs; null for none.</summary>
    public double? LeastLife => DesignLife > 0 ? DesignLife * FatigueFactor : null;

    public double MinClearance { get; init; } = double.NegativeInfinity;
}

/// <param name="Safety">The least breaking load over peak tension.</param>
/// <param name="Mean">DNV's partial factor on the mean tension; zero for no such check.</param>
/// <param name="Dynamic">The same on the rest of the peak.</param>
internal sealed record StrengthFactors(double Safety = 1, double Mean = 0, double Dynamic = 0);

/// <summary>
/// A response amplitude operator: in a wave of elevation cos(w t) at its reference point, the platform moves by
/// Amplitude cos(w t + Phase).
/// </summary>
/// <param name="Motion">From 0 for surge to 5 for yaw.</param>
/// <param name="Heading">In which the waves travel, from the platform's x axis. Null is for a platform that is alike all round.</param>
/// <param name="Rows">In rising period.</param>
internal sealed record Rao(int Motion, double? Heading, IReadOnlyList<(double Period, double Amplitude, double Phase)> Rows)
{
    /// <summary>Stands for a frequency of zero, since a case file holds only finite numbers.</summary>
    public const double PeriodAtRest = 1e9;

    public static readonly string[] Motions = ["surge", "sway", "heave", "roll", "pitch", "yaw"];
}
