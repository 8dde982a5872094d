namespace RodModel.Runs;

/// <summary>
/// Counts rainflow cycles as ASTM E1049 does, while the values arrive, and sums a measure of their ranges. It keeps only the reversals
/// that have closed no cycle yet.
/// </summary>
/// <param name="measure">Of one whole cycle, from its range.</param>
internal sealed class CycleCounter(Func<double, double> measure)
{
    // Random loads leave a few dozen open. Only a long steady decay or growth leaves more.
    private const int MostOpen = 256;
    private readonly List<double> open = [];
    private double closed;

    // The newest value, and +1 or -1 for the way in which it was reached.
    private double last = double.NaN;
    private double direction;

    /// <summary>The sum so far. What is left open counts as half cycles.</summary>
    public double Total
    {
        get
        {
            List<double> reversals = [.. open];
            double sum = closed + (open.Count > 0 ? Push(reversals, last) : 0);
            return sum + reversals.Zip(reversals.Skip(1), (from, to) => measure(Math.Abs(to - from)) / 2).Sum();
        }
    }

    public int OpenCount => open.Count;

    public void Add(double value)
    {
        if ((value - last) * direction <= 0 && value != last)
        {
            direction = Math.Sign(value - last);
            closed += Push(open, last);
        }

        last = value;
    }

    /// <returns>The measure of the cycles that a reversal closes.</returns>
    private double Push(List<double> reversals, double reversal)
    {
        double sum = 0;
        reversals.Add(reversal);
        while (reversals is [.., double a, double b, double c, double d] && Math.Abs(b - c) <= Math.Min(Math.Abs(a - b), Math.Abs(c - d)))
        {
            sum += Close(reversals, reversals.Count - 3);
        }

        if (reversals.Count > MostOpen)
        {
            // The smallest open range does least harm as a whole cycle, which is what the next large swing would make of it.
            sum += Close(reversals, Smallest(reversals));
        }

        return sum;
    }

    private static int Smallest(List<double> reversals) =>
        Enumerable.Range(1, reversals.Count - 3).MinBy(first => Math.Abs(reversals[first + 1] - reversals[first]));

    private double Close(List<double> reversals, int first)
    {
        double range = Math.Abs(reversals[first + 1] - reversals[first]);
        reversals.RemoveRange(first, 2);
        return measure(range);
    }
}
