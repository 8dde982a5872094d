namespace RodSolver.Materials;

/// <summary>The axial force in each lane, and its derivatives by the strain and by the strain rate.</summary>
[method: MethodImpl(AggressiveInlining)]
internal readonly struct AxialForce(Lanes tension, Lanes stiffness, Lanes damping)
{
    public readonly Lanes Tension = tension, Stiffness = stiffness, Damping = damping;
}

/// <summary>
/// Tension against strain. The strain is split into a taut part, (e + sqrt(e^2 + r^2)) / 2, and the slack rest. The taut part follows
/// EA or the table, and the rest the compression stiffness, which is EA for a line with EI and zero for a chain or a rope.
/// </summary>
internal readonly record struct AxialLaw
{
    private readonly Curve? table;
    private readonly double tableStiffness;

    // The strain up to which a table is slack. Its curve starts there.
    private readonly double toe;

    // The taut part at a strain of -1. It is taken off, or the force would jump where a line folds and its tangent passes through zero.
    private readonly double foldedPart;

    public AxialLaw(LineType type)
    {
        table = type.TensionTable.Count > 0 ? Curve.PastToe(type.TensionTable, type.TableEnd, out toe) : null;
        Stiffness = tableStiffness = type.EA;
        CompressionStiffness = type.EI > 0 && !type.Rope.Creeps ? type.EA : 0;
        RoundingStrain = 1e-12;
    }

    /// <summary>EA. Lowering it stretches a table along the strain, so that a softened line stays within its rows.</summary>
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
        if (table is not null)
        {
            // Its own variable, or the caller's would have to live in memory on the other paths too.
            Lanes tension = LookUp(strain, out Lanes tableSlope);
            slope = tableSlope;
            return tension;
        }

        if (CompressionStiffness == Stiffness)
        {
            slope = All(Stiffness);
            return slope * strain;
        }

        Lanes taut = TautPart(strain, out Lanes tautSlope);
        Lanes stiffness = All(Stiffness), compression = All(CompressionStiffness);
        slope = Fma(stiffness - compression, tautSlope, compression);
        return Fma(compression, strain - taut, stiffness * taut);
    }

    /// <summary>The strain at which the law without its rounding has the same tension.</summary>
    public Lanes TautStrain(Lanes strain) => All(toe) + TautPart(strain - All(toe), out _);

    /// <summary>Stored energy per length, without the negligible share of the rounding.</summary>
    public Lanes Energy(Lanes strain)
    {
        Lanes taut = Max(strain, Lanes.Zero), slack = strain - taut;
        double scale = Stiffness / tableStiffness;
        Lanes stretching = table is null ? 0.5 * Stiffness * taut * taut : table.Integral(scale * (strain - All(toe))) / scale;
        return stretching + 0.5 * CompressionStiffness * slack * slack;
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
    private Lanes LookUp(Lanes strain, out Lanes slope)
    {
        double scale = Stiffness / tableStiffness;
        Lanes tension = table!.At(scale * TautPart(strain - All(toe), out Lanes tautSlope), out slope);
        slope *= scale * tautSlope;
        if (CompressionStiffness > 0)
        {
            tension += CompressionStiffness * (strain - TautPart(strain, out tautSlope));
            slope += CompressionStiffness * (Lanes.One - tautSlope);
        }

        return tension;
    }
}
