namespace RodModel.Runs;

/// <summary>
/// The rounding of evenly spaced samples of a smooth motion. A line is so stiff that steps of a centimetre, which OpenFAST writes by
/// default, shake it more than the sea does.
/// </summary>
internal sealed class Rounding
{
    private const int FewestSamples = 50;
    private const int MostDigits = 7;

    // The penalty is on third differences, so a smoothed motion keeps its acceleration up to its ends.
    private const int Order = 3;
    private static readonly double[] Difference = [-1, 3, -3, 1];

    // The weight of the penalty is sought between these powers of ten. More would be lost in round-off.
    private const double LeastWeight = -2, MostWeight = 11;
    private const int Bisections = 9;
    private readonly double[] values;

    // Rounding to a step q leaves errors of variance q^2 / 12.
    private readonly double variance;

    private Rounding(double[] values, double[] steps)
    {
        this.values = values;
        Step = steps.Max();
        variance = steps.Average(step => step * step) / 12;
    }

    /// <summary>The coarsest.</summary>
    public double Step { get; }

    /// <summary>The error that it gives the change from row to row, as a share of that change. Both are root mean squares.</summary>
    public double ShareOfRate => Math.Sqrt(2 * variance / values.Zip(values.Skip(1), (from, to) => (to - from) * (to - from)).Average());

    /// <summary>Whether the change from row to row wavers in many rows, which it does not on the exact ramps of a made-up motion.</summary>
    public bool IsUneven => Enumerable.Range(1, values.Length - 2)
        .Count(row => Math.Abs(values[row + 1] - 2 * values[row] + values[row - 1]) > Step / 2) > values.Length / 10;

    /// <param name="values">As they are written.</param>
    /// <param name="continuous">The same, but for the whole turns of a wrapped angle.</param>
    /// <returns>Null for values that are few, constant, or have many digits.</returns>
    public static Rounding? Of(double[] values, double[] continuous)
    {
        if (values.Length < FewestSamples || Array.TrueForAll(values, value => value == values[0]))
        {
            return null;
        }

        static double InDigits(double value, int digits) => Math.Pow(10, Math.Floor(Math.Log10(Math.Abs(value))) + 1 - digits);
        static double InDecimals(double value, int decimals) => Math.Pow(10, -decimals);
        int? Fewest(Func<double, int, double> stepOf) => Enumerable.Range(0, MostDigits + 1).Cast<int?>()
            .FirstOrDefault(count => Array.TrueForAll(values, value => value == 0 || IsWhole(value / stepOf(value, count!.Value))));

        (int? digits, int? decimals) = (Fewest(InDigits), Fewest(InDecimals));
        double StepAt(double value) => Math.Max(digits is { } d ? InDigits(value, d) : 0, decimals is { } n ? InDecimals(value, n) : 0);
        return digits is null && decimals is null ? null : new(continuous, Array.ConvertAll(values, StepAt));
    }

    /// <summary>
    /// The smoothest values, by Whittaker's penalised least squares, that differ from the given ones no more than rounding explains: by
    /// its variance, and nowhere by more than one step.
    /// </summary>
    public double[] Smoothed()
    {
        double[] best = values;
        (double low, double high) = (LeastWeight, MostWeight);
        for (int bisection = 0; bisection < Bisections; bisection++)
        {
            double middle = (low + high) / 2;
            double[] changes = Changes(Math.Pow(10, middle));
            if (changes.Average(change => change * change) <= variance && changes.Max(Math.Abs) <= Step)
            {
                best = [.. values.Zip(changes, (value, change) => value + change)];
                low = middle;
            }
            else
            {
                high = middle;
            }
        }

        return best;
    }

    private static bool IsWhole(double ratio) => Math.Abs(ratio - Math.Round(ratio)) <= 1e-13 * Math.Abs(ratio);

    /// <summary>Solves (I + weight D'D) changes = -weight D'D values, where D takes the differences, within its band.</summary>
    private double[] Changes(double weight)
    {
        int count = values.Length;
        // Entry (row, row + offset) of the symmetric matrix.
        double[,] band = new double[count + Order, Order + 1];
        double[] changes = new double[count + Order];
        for (int first = 0; first + Order < count; first++)
        {
            double difference = 0;
            for (int term = 0; term <= Order; term++)
            {
                difference += Difference[term] * values[first + term];
            }

            for (int term = 0; term <= Order; term++)
            {
                changes[first + term] -= weight * Difference[term] * difference;
                for (int other = term; other <= Order; other++)
                {
                    band[first + term, other - term] += weight * Difference[term] * Difference[other];
                }
            }
        }

        for (int row = 0; row < count; row++)
        {
            band[row, 0] += 1;
            for (int below = 1; below <= Order; below++)
            {
                double factor = band[row, below] / band[row, 0];
                changes[row + below] -= factor * changes[row];
                for (int offset = below; offset <= Order; offset++)
                {
                    band[row + below, offset - below] -= factor * band[row, offset];
                }
            }
        }

        for (int row = count - 1; row >= 0; row--)
        {
            for (int offset = 1; offset <= Order; offset++)
            {
                changes[row] -= band[row, offset] * changes[row + offset];
            }

            changes[row] /= band[row, 0];
        }

        return changes[..count];
    }
}
