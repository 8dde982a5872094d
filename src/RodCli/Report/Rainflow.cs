using RodModel.Runs;

namespace RodCli.Report;

/// <summary>The damage-equivalent ranges of a stream of values.</summary>
/// <param name="exponents">The slopes of the fatigue curves.</param>
internal sealed class Rainflow(params double[] exponents)
{
    private readonly CycleCounter[] counters =
        Array.ConvertAll(exponents, exponent => new CycleCounter(range => Math.Pow(range, exponent)));

    public void Add(double value)
    {
        foreach (CycleCounter counter in counters)
        {
            counter.Add(value);
        }
    }

    /// <summary>For each slope, the range that does the same damage in a number of cycles.</summary>
    public IEnumerable<double> EquivalentRanges(double cycles) =>
        exponents.Zip(counters, (exponent, counter) => Math.Pow(counter.Total / cycles, 1 / exponent));
}
