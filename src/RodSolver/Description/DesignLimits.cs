namespace RodSolver;

/// <summary>What a line type can bear. No solve reads it. An infinite limit is none.</summary>
internal sealed record DesignLimits
{
    /// <summary>The minimum breaking load.</summary>
    public double Mbl { get; init; } = double.PositiveInfinity;

    /// <summary>Zero for none.</summary>
    public double MinBendRadius { get; init; }

    public double MaxCompression { get; init; } = double.PositiveInfinity;

    /// <summary>On an anchor at which the line has this type.</summary>
    public double MaxUplift { get; init; } = double.PositiveInfinity;

    /// <summary>Of a line that has this type at its anchor.</summary>
    public double MinLaidLength { get; init; } = double.NegativeInfinity;

    public double MinSeabedClearance { get; init; } = double.NegativeInfinity;

    /// <summary>Cycles against the range of tension, as a share of a strength.</summary>
    public FatigueCurve TnCurve { get; init; } = new();

    /// <summary>Cycles against the range of stress in MPa.</summary>
    public FatigueCurve SnCurve { get; init; } = new();

    /// <summary>Zero leaves it to the bar of a chain.</summary>
    public double StressPerTension { get; init; }

    public double StressPerCurvature { get; init; }

    public bool HasCurve => TnCurve.IsGiven || SnCurve.IsGiven;
}

/// <summary>
/// The cycles that break a line at a given range: Intercept range^-Slope, or those of the second branch where they are more. With no
/// intercept and no built-in constants it is no curve.
/// </summary>
internal sealed record FatigueCurve
{
    /// <summary>Counted from 1, which stands for none.</summary>
    public int BuiltIn { get; init; } = 1;

    public double Intercept { get; init; }

    public double Slope { get; init; }

    public double SecondIntercept { get; init; }

    public double SecondSlope { get; init; }

    /// <summary>The tension by which ranges are divided; zero for the breaking load.</summary>
    public double Strength { get; init; }

    /// <summary>The intercept falls by this many decades for a mean tension of the whole strength.</summary>
    public double MeanEffect { get; init; }

    public bool IsGiven => BuiltIn > 1 || Intercept > 0;

    /// <summary>The share of the life that one cycle takes, at no mean tension.</summary>
    public double DamageOf(double range)
    {
        // Nearly all chain has this slope, and a general power costs as much as finding the cycle.
        double damage = (Slope == 3 ? range * range * range : Math.Pow(range, Slope)) / Intercept;
        return SecondIntercept > 0 ? Math.Min(damage, Math.Pow(range, SecondSlope) / SecondIntercept) : damage;
    }
}
