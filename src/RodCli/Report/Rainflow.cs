namespace RodCli.Report;

/// <summary>Counts cycles as ASTM E1049 does, while the values arrive. Only the reversals that have closed no cycle yet are kept.</summary>
/// <param name="exponents">The slopes of the fatigue curves.</param>
internal sealed class Rainflow(params double[] exponents)
{
    private readonly List<double> reversals = [];
    private readonly double[] damage = new double[exponents.Length];

    public void Add(double value)
    {
        if (reversals is [.., double last] && (value == last || (reversals is [.., double before, _] && value > last == last > before)))
        {
            reversals.RemoveAt(reversals.Count - 1);
        }

        reversals.Add(value);
        while (reversals is [.., double a, double b, double c, double d] && Math.Abs(b - c) <= Math.Min(Math.Abs(a - b), Math.Abs(c - d)))
        {
            for (int curve = 0; curve < exponents.Length; curve++)
            {
                damage[curve] += Math.Pow(Math.Abs(b - c), exponents[curve]);
            }

            reversals.RemoveRange(reversals.Count - 3, 2);
        }
    }

    /// <summary>
    /// For each slope, the range that does the same damage in a number of cycles. What is left open counts as half cycles.
    /// </summary>
    public IEnumerable<double> EquivalentRanges(double cycles) => exponents.Zip(damage, (exponent, closed) =>
        Math.Pow((closed + reversals.Zip(reversals.Skip(1), (from, to) => Math.Pow(Math.Abs(to - from), exponent) / 2).Sum()) / cycles,
            1 / exponent));
}
