namespace RodSolver.Materials;

/// <summary>Axial force against strain rate, from a table. One with no negative rate holds for shortening as for stretching.</summary>
internal sealed class DampingLaw
{
    private readonly Curve stretching;
    private readonly Curve shortening;
    private readonly double givenDamping;
    private readonly double slopeAtRest;

    public DampingLaw(LineType type)
    {
        bool held = type.TableEnd == TableEnd.Hold;
        (double, double)[] negative = [.. type.DampingTable.Where(row => row.Rate < 0).Select(row => (-row.Rate, -row.Force)).Reverse()];
        stretching = new([.. type.DampingTable.Where(row => row.Rate > 0)], held);
        shortening = negative.Length > 0 ? new(negative, held) : stretching;
        givenDamping = type.BA;
        slopeAtRest = Math.Min(stretching.FirstSlope, shortening.FirstSlope);
    }

    /// <param name="leastDamping">What the mesh needs. The table's own slope counts towards it.</param>
    public Lanes Force(Lanes rate, double leastDamping, out Lanes slope)
    {
        Lanes linear = All(Math.Max(givenDamping, leastDamping - slopeAtRest)), stretches = Positive(rate);
        Lanes pull = stretching.At(rate, out Lanes pullSlope), push = shortening.At(-rate, out Lanes pushSlope);
        slope = linear + Vector256.ConditionalSelect(stretches, pullSlope, pushSlope);
        return Fma(linear, rate, Vector256.ConditionalSelect(stretches, pull, -push));
    }
}
