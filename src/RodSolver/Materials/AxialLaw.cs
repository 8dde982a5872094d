namespace RodSolver.Materials;

/// <summary>
/// Tension against strain. The strain is split into a taut part, (e + sqrt(e^2 + r^2)) / 2, and the slack rest. The taut part follows
/// EA or the table, and the rest the compression stiffness, which is EA for a line with EI and zero for a chain.
/// </summary>
internal readonly record struct AxialLaw
{
    private readonly (double Strain, double Tension)[]? table;
    private readonly double tableStiffness;

    // The taut part at a strain of -1. It is taken off, or the force would jump where a line folds and its tangent passes through zero.
    private readonly double foldedPart;

    public AxialLaw(LineType type)
    {
        table = type.TensionTable.Count > 0 ? [(0, 0), .. type.TensionTable] : null;
        Stiffness = tableStiffness = type.EA;
        CompressionStiffness = type.EI > 0 ? type.EA : 0;
        RoundingStrain = 1e-12;
    }

    /// <summary>EA. Changing it scales a table too.</summary>
    public double Stiffness { get; init; }

    public double CompressionStiffness { get; init; }

    public double RoundingStrain
    {
        get;
        init
        {
            field = value;
            foldedPart = 0.5 * value * value / (Math.Sqrt(1 + value * value) + 1);
        }
    }

    [MethodImpl(AggressiveInlining)]
    public Lanes Tension(Lanes strain, out Lanes slope)
    {
        Lanes taut = TautPart(strain, out Lanes tautSlope);
        Lanes stiffness = All(Stiffness), compression = All(CompressionStiffness);
        Lanes tension = stiffness * taut;
        if (table is not null)
        {
            (tension, stiffness, _) = LookUp(taut);
        }

        slope = Fma(stiffness - compression, tautSlope, compression);
        return Fma(compression, strain - taut, tension);
    }

    /// <summary>Stored energy per length, without the negligible share of the rounding.</summary>
    public Lanes Energy(Lanes strain)
    {
        Lanes taut = Max(strain, Lanes.Zero), slack = strain - taut;
        return (table is null ? 0.5 * Stiffness * taut * taut : LookUp(taut).Energy) + 0.5 * CompressionStiffness * slack * slack;
    }

    [MethodImpl(AggressiveInlining)]
    private Lanes TautPart(Lanes strain, out Lanes slope)
    {
        Lanes roundingSquared = All(RoundingStrain * RoundingStrain);
        Lanes root = Vector256.Sqrt(Fma(strain, strain, roundingSquared));
        Lanes taut = 0.5 * (strain + root);
        if (!Vector256.GreaterThanAll(strain, Lanes.Zero))
        {
            // The same value, without the cancellation that would leave a slack line with no stiffness at all.
            taut = Vector256.ConditionalSelect(Positive(strain), taut, 0.5 * roundingSquared / (root + Vector256.Abs(strain)));
        }

        slope = taut / root;
        return taut - All(foldedPart);
    }

    [MethodImpl(NoInlining)]
    private (Lanes Tension, Lanes Slope, Lanes Energy) LookUp(Lanes strain)
    {
        Lanes tension = default, slope = default, energy = default;
        for (int row = 1; row < table!.Length; row++)
        {
            (double from, double startTension) = table[row - 1];
            double width = table[row].Strain - from, rowSlope = (table[row].Tension - startTension) / width;
            Lanes reached = Vector256.GreaterThanOrEqual(strain, All(from));
            if (reached == Lanes.Zero)
            {
                break;
            }

            Lanes within = Min(Max(strain - All(from), Lanes.Zero), All(row == table.Length - 1 ? double.MaxValue : width));
            tension += rowSlope * within;
            energy += within * (All(startTension) + 0.5 * rowSlope * within);
            slope = Vector256.ConditionalSelect(reached, All(rowSlope), slope);
        }

        double scale = Stiffness / tableStiffness;
        return (scale * tension, scale * slope, scale * energy);
    }
}
