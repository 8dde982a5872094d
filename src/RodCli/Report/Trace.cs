using FmuSlave;
using OxyPlot;
using RodModel.Runs;

namespace RodCli.Report;

/// <summary>
/// One output over a run of any length, in bounded memory: its statistics, its cycles, and a history that keeps every peak.
/// </summary>
internal sealed class Trace(Variable output)
{
    public static readonly double[] Slopes = [3, 4, 5];
    private const int MostBuckets = 1200;
    private List<(DataPoint Low, DataPoint High)> buckets = [];
    private long count;
    private long perBucket = 1;

    public Variable Output => output;

    public Statistics Statistics { get; } = new();

    public Rainflow Cycles { get; } = new(Slopes);

    public IEnumerable<DataPoint> History =>
        buckets.SelectMany(bucket => new[] { bucket.Low, bucket.High }.Distinct().OrderBy(point => point.X));

    public void Add(double time, double value)
    {
        Statistics.Add(value);
        Cycles.Add(value);
        if (count == MostBuckets * perBucket)
        {
            buckets = [.. buckets.Chunk(2).Select(pair => Merge(pair[0], pair[1]))];
            perBucket *= 2;
        }

        var point = new DataPoint(time, value);
        if (count++ % perBucket == 0)
        {
            buckets.Add((point, point));
        }

        buckets[^1] = Merge(buckets[^1], (point, point));
    }

    private static (DataPoint, DataPoint) Merge((DataPoint Low, DataPoint High) a, (DataPoint Low, DataPoint High) b) =>
        (b.Low.Y < a.Low.Y ? b.Low : a.Low, b.High.Y > a.High.Y ? b.High : a.High);
}
