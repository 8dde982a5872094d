namespace RodSolver.Materials;

/// <summary>
/// The mean tension of a rope against its relaxed strain, which is the strain that it would have after bearing that tension for ever.
/// A Syrope rope follows its table only at the peak of its past, and a working curve below that.
/// </summary>
internal sealed class RelaxedCurve
{
    // Statics takes the working curve as this many straight pieces, which keeps it within 1e-4 of the peak tension.
    private const int RestPieces = 64;
    private readonly LineType type;
    private readonly Rope rope;
    private readonly Curve? table;
    private readonly double toe;

    public RelaxedCurve(LineType type)
    {
        this.type = type;
        rope = type.Rope;
        table = type.TensionTable.Count > 0 ? Curve.PastToe(type.TensionTable, type.TableEnd, out toe) : null;
        StartPeak = rope.IsSyrope ? StrainAt(rope.PeakTension, type.TensionTable[^1].Strain, peak: 0) : 0;
    }

    /// <summary>The highest relaxed strain before the run.</summary>
    public double StartPeak { get; }

    /// <param name="peak">The highest relaxed strain so far.</param>
    [MethodImpl(AggressiveInlining)]
    public Lanes Tension(Lanes strain, Lanes peak, out Lanes slope)
    {
        if (table is null)
        {
            slope = All(type.EA);
            return slope * strain;
        }

        return LookUp(strain, peak, out slope);
    }

    /// <summary>The relaxed strain at which all tension has gone.</summary>
    public Lanes SlackStrain(Lanes peak)
    {
        if (!rope.IsSyrope)
        {
            return All(toe);
        }

        return rope.K1 >= 1 ? peak - Original(peak, out _) / rope.K1 : All(toe) + rope.K1 * (peak - All(toe));
    }

    /// <summary>The relaxed strain of a mean tension on the working curve of the start.</summary>
    public double StartStrainAt(double tension) => StrainAt(tension, StartPeak, StartPeak);

    /// <summary>The working curve of the start and the original one above it, as one table.</summary>
    public (double Strain, double Tension)[] StartTable()
    {
        double slack = SlackStrain(All(StartPeak))[0];
        IEnumerable<(double, double)> working = Enumerable.Range(1, RestPieces)
            .Select(piece => double.Lerp(slack, StartPeak, (double)piece / RestPieces))
            .Select(strain => (strain, Tension(All(strain), All(StartPeak), out _)[0]));
        return rope.PeakTension > 0
            ? [(slack, 0), .. working, .. type.TensionTable.Where(row => row.Strain > StartPeak * (1 + 1e-9))] : [.. type.TensionTable];
    }

    /// <summary>By bisection, as the curve may have level stretches.</summary>
    private double StrainAt(double tension, double highest, double peak)
    {
        const int Halvings = 60;
        double low = peak > 0 ? SlackStrain(All(peak))[0] : toe, high = highest;
        for (int halving = 0; halving < Halvings; halving++)
        {
            double middle = (low + high) / 2;
            (low, high) = Tension(All(middle), All(peak), out _)[0] < tension ? (middle, high) : (low, middle);
        }

        return high;
    }

    private Lanes Original(Lanes strain, out Lanes slope)
    {
        Lanes taut = strain - All(toe), tension = table!.At(Max(taut, Lanes.Zero), out slope);
        slope &= Vector256.GreaterThanOrEqual(taut, Lanes.Zero);
        return tension;
    }

    [MethodImpl(NoInlining)]
    private Lanes LookUp(Lanes strain, Lanes peak, out Lanes slope)
    {
        if (!rope.IsSyrope)
        {
            return Original(strain, out slope);
        }

        // At the peak or beyond it this is the answer, and below it the top of the working curve.
        Lanes top = Original(Max(strain, peak), out Lanes originalSlope);
        Lanes slack = SlackStrain(peak), perStrain = Lanes.One / Max(peak - slack, All(1e-12));
        Lanes along = Min((strain - slack) * perStrain, Lanes.One);
        Lanes share = Shape(Max(along, Lanes.Zero), out Lanes shareSlope);
        Lanes below = Vector256.LessThan(strain, peak);
        slope = Vector256.ConditionalSelect(below, Positive(along) & (top * shareSlope * perStrain), originalSlope);
        return Vector256.ConditionalSelect(below, top * share, top);
    }

    /// <summary>The share of the peak tension against the share of the way from slack to the peak.</summary>
    private Lanes Shape(Lanes along, out Lanes slope)
    {
        double bend = rope.K2;
        switch (rope.WorkingCurve)
        {
            case WorkingCurve.Quadratic:
                slope = 2 * bend * along + All(1 - bend);
                return along * (bend * along + All(1 - bend));
            case WorkingCurve.Exp:
                Lanes growth = Vector256.Exp(bend * along);
                double scale = 1 / double.ExpM1(bend);
                slope = bend * scale * growth;
                return scale * (growth - Lanes.One);
            default:
                slope = Lanes.One;
                return along;
        }
    }
}
