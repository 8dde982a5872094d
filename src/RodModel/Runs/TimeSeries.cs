namespace RodModel.Runs;

/// <summary>Values at rising times, linear between them and constant beyond.</summary>
/// <param name="step">The communication step, over which a corner is rounded.</param>
internal sealed class TimeSeries(double[] times, double[] values, double step)
{
    // Closer rows are samples of a smooth motion. Rows further apart may be its corners.
    private const double DenseSpacing = 0.25;

    /// <summary>The exact times of samples that are dense and, but for rounding, evenly spaced. Null for any others.</summary>
    public static double[]? EvenSamples(double[] times) => SpacingOf(times) <= DenseSpacing ? Evened(times) : null;

    /// <summary>The same for rows that are further apart.</summary>
    public static double[]? EvenCoarseRows(double[] times) => SpacingOf(times) > DenseSpacing ? Evened(times) : null;

    /// <summary>A share of the period of even samples, which the sizes of their rate and acceleration give, and at least one row.</summary>
    public static double ResolvingStep(double[] times, double[] values)
    {
        // So many samples lose 0.2 % of a sine's peak on average.
        const double StepsPerPeriod = 30;
        double rates = 0, accelerations = 0;
        for (int row = 2; row < values.Length; row++)
        {
            double change = values[row] - values[row - 1];
            double bend = change - (values[row - 1] - values[row - 2]);
            rates += change * change;
            accelerations += bend * bend;
        }

        double rowsPerPeriod = Math.Tau * Math.Sqrt(rates / accelerations);
        return accelerations > 0 ? (times[1] - times[0]) * Math.Max(rowsPerPeriod / StepsPerPeriod, 1) : double.MaxValue;
    }

    /// <summary>The value of the last row so far, round-off in the time aside.</summary>
    public double HeldAt(double time) => values[Math.Max(RowAfter(time + 1e-9 * step) - 1, 0)];

    public double ValueAt(double time)
    {
        int row = RowAfter(time);
        if (row == 0 || row == times.Length || values[row - 1] == values[row])
        {
            return values[Math.Max(row - 1, 0)];
        }

        double weight = (times[row] - time) / (times[row] - times[row - 1]);
        return weight * values[row - 1] + (1 - weight) * values[row];
    }

    /// <summary>The slope of a parabola through three samples, which near an end of the table lie to one side.</summary>
    public double RateAt(double time)
    {
        (double first, double last) = (times[0], times[^1]);
        if (time < first || time > last || first == last)
        {
            return 0;
        }

        int row = Math.Min(RowAfter(time), times.Length - 1);
        double spacing = times[row] - times[row - 1];
        double reach = Math.Min(spacing is > 0 and <= DenseSpacing ? spacing : step, (last - first) / 2);
        double middle = Math.Min(Math.Max(time, first + reach), last - reach);
        double behind = ValueAt(middle) - ValueAt(middle - reach);
        double ahead = ValueAt(middle + reach) - ValueAt(middle);
        return ((ahead + behind) / 2 + (ahead - behind) * (time - middle) / reach) / reach;
    }

    private static double SpacingOf(double[] times) => (times[^1] - times[0]) / (times.Length - 1);

    private static double[]? Evened(double[] times)
    {
        const double MostJitter = 0.05;
        double spacing = SpacingOf(times);
        double[] even = [.. times.Select((_, row) => times[0] + row * spacing)];
        even[^1] = times[^1];
        double jitter = times.Zip(even, (given, exact) => Math.Abs(given - exact)).Max();
        return spacing > 0 && jitter <= MostJitter * spacing ? even : null;
    }

    /// <summary>The first row after a time. So of two rows with one time, which make a jump, the later holds.</summary>
    private int RowAfter(double time)
    {
        int found = Array.BinarySearch(times, time);
        int row = found < 0 ? ~found : found;
        while (row < times.Length && times[row] <= time)
        {
            row++;
        }

        return row;
    }
}
