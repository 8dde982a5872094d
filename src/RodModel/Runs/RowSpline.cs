using Basics;

namespace RodModel.Runs;

/// <summary>A cubic spline through coarse, even rows of a smooth motion. Straight lines between them would jerk at every row.</summary>
internal sealed class RowSpline
{
    // Fewer rows cannot show that a motion is smooth.
    private const int FewestRows = 8;
    private readonly double[] times;
    private readonly double[] values;
    private readonly double[] rates;
    private readonly double spacing;

    private RowSpline(double[] times, double[] values)
    {
        this.times = times;
        this.values = values;
        spacing = (times[^1] - times[0]) / (times.Length - 1);
        rates = RatesAtRows(values, spacing);
    }

    /// <param name="times">Evenly spaced.</param>
    /// <returns>Null if the rows have corners, jumps or noise, which a spline would overshoot.</returns>
    public static RowSpline? Through(double[] times, double[] values) =>
        values.Length >= FewestRows && IsSmooth(values) ? new(times, values) : null;

    /// <summary>It holds the first row before the table, and the last one after it.</summary>
    public (double Value, double Rate) At(double time)
    {
        if (time < times[0] || time > times[^1])
        {
            return (time < times[0] ? values[0] : values[^1], 0);
        }

        int row = Math.Min((int)((time - times[0]) / spacing), times.Length - 2);
        return Polynomial.Hermite(values[row], rates[row], values[row + 1], rates[row + 1], spacing).At(time - times[row]);
    }

    /// <summary>
    /// Taking differences scales a sine of n rows a period by 2 sin(pi / n), which is below 1 from six rows on. It scales the second
    /// differences of a corner by 1.4, of a jump by 1.7 and of noise by 1.8.
    /// </summary>
    private static bool IsSmooth(double[] values)
    {
        static double[] Differences(double[] series) => [.. series.Skip(1).Zip(series, (later, earlier) => later - earlier)];
        double[] second = Differences(Differences(values));
        return Differences(second).Sum(third => third * third) < second.Sum(bend => bend * bend);
    }

    /// <summary>
    /// Continuous acceleration asks for r[i-1] + 4 r[i] + r[i+1] = 3 (y[i+1] - y[i-1]) / h, which Thomas's algorithm solves. The rate at
    /// each end is that of the cubic through its four rows.
    /// </summary>
    private static double[] RatesAtRows(double[] y, double spacing)
    {
        double[] rates = new double[y.Length];
        double[] upper = new double[y.Length];
        rates[0] = (-11 * y[0] + 18 * y[1] - 9 * y[2] + 2 * y[3]) / (6 * spacing);
        rates[^1] = (11 * y[^1] - 18 * y[^2] + 9 * y[^3] - 2 * y[^4]) / (6 * spacing);
        for (int row = 1; row < y.Length - 1; row++)
        {
            upper[row] = 1 / (4 - upper[row - 1]);
            rates[row] = (3 * (y[row + 1] - y[row - 1]) / spacing - rates[row - 1]) * upper[row];
        }

        for (int row = y.Length - 2; row > 0; row--)
        {
            rates[row] -= upper[row] * rates[row + 1];
        }

        return rates;
    }
}
