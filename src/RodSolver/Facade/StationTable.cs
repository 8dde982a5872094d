namespace RodSolver.Facade;

/// <summary>
/// The evenly spaced stations of all lines at one communication point. A key is the place of one of their numbers in a flat table, and
/// each batch of stations is found when first read.
/// </summary>
internal sealed class StationTable
{
    public const int NoKey = -1;
    private readonly Simulation simulation;
    private readonly (int Line, StationBatch Stations)[] batches;
    private readonly long[] revisions;
    private readonly double[] table;
    private long revision = 1;

    /// <param name="count">On each line.</param>
    public StationTable(Simulation simulation, RodSystem system, int count)
    {
        IEnumerable<(int, StationBatch)> BatchesOf(Line line, int index)
        {
            // The stations of a winched line keep their shares of its length. The spare lanes of the last batch repeat the last station.
            double length = line.Winch is null ? simulation.LengthOf(index) : line.Length;
            return Enumerable.Range(0, BatchesFor(count) * StationBatch.Size)
                .Select(station => (double)Math.Min(station, count - 1) / (count - 1) * length)
                .Chunk(StationBatch.Size)
                .Select(places => (index, new StationBatch(places, BendAxes.Of(system, line))));
        }

        this.simulation = simulation;
        batches = [.. system.Lines.SelectMany(BatchesOf)];
        revisions = new long[batches.Length];
        table = new double[batches.Length * StationBatch.ResultCount];
    }

    public double this[int key]
    {
        get
        {
            Update(key / StationBatch.ResultCount);
            return table[key];
        }
    }

    /// <param name="count">The stations on each line.</param>
    /// <param name="station">Counted from zero at end A.</param>
    /// <param name="axis">Of a vector.</param>
    public static int KeyOf(int count, int line, int station, StationField field, int axis = 0)
    {
        (int batch, int lane) = Math.DivRem(station, StationBatch.Size);
        return (line * BatchesFor(count) + batch) * StationBatch.ResultCount + StationBatch.IndexOf(field, axis, lane);
    }

    /// <param name="key">Of its first component.</param>
    public Vec3 VectorAt(int key) => new(this[key], this[key + StationBatch.Size], this[key + 2 * StationBatch.Size]);

    /// <summary>Reads value references up to the first that has no key or no finite value.</summary>
    /// <param name="keys">Of each value reference.</param>
    /// <returns>How many it read.</returns>
    public int Read(ReadOnlySpan<int> keys, ReadOnlySpan<uint> references, Span<double> results)
    {
        int count = 0;
        while (count < references.Length && KeyIn(keys, references[count]) is >= 0 and var key && double.IsFinite(this[key]))
        {
            count += ReadKnown(keys, references[count..], results[count..]);
        }

        return count;
    }

    public void Forget() => revision++;

    private static int BatchesFor(int count) => (count + StationBatch.Size - 1) / StationBatch.Size;

    private static int KeyIn(ReadOnlySpan<int> keys, uint reference) => reference < (uint)keys.Length ? keys[(int)reference] : NoKey;

    /// <summary>Also stops at a batch that is yet to be found, so that its loop has no calls and stays in registers.</summary>
    [MethodImpl(NoInlining)]
    private int ReadKnown(ReadOnlySpan<int> keys, ReadOnlySpan<uint> references, Span<double> results)
    {
        (long[] found, double[] values, long present) = (revisions, table, revision);
        int count = 0;
        for (; count < references.Length; count++)
        {
            int key = KeyIn(keys, references[count]);
            if (key < 0 || found[(uint)key / StationBatch.ResultCount] != present || !double.IsFinite(values[key]))
            {
                break;
            }

            results[count] = values[key];
        }

        return count;
    }

    private void Update(int batch)
    {
        if (revisions[batch] != revision)
        {
            (int line, StationBatch stations) = batches[batch];
            stations.Read(simulation, line, table.AsSpan(batch * StationBatch.ResultCount, StationBatch.ResultCount));
            revisions[batch] = revision;
        }
    }
}
