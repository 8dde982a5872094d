namespace RodModel.Runs;

/// <summary>Extremes, mean and standard deviation of a stream of values, by Welford's update.</summary>
internal sealed class Statistics
{
    private long count;
    private double squares;

    public double Min { get; private set; } = double.PositiveInfinity;

    public double Max { get; private set; } = double.NegativeInfinity;

    public double Mean { get; private set; }

    public double Deviation => Math.Sqrt(squares / Math.Max(count, 1));

    public static Statistics Of(IEnumerable<double> values)
    {
        var statistics = new Statistics();
        foreach (double value in values)
        {
            statistics.Add(value);
        }

        return statistics;
    }

    public void Add(double value)
    {
        double surprise = value - Mean;
        Mean += surprise / ++count;
        squares += surprise * (value - Mean);
        Min = Math.Min(Min, value);
        Max = Math.Max(Max, value);
    }
}
