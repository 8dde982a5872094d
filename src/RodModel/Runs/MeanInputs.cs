using FmuSlave;
using RodModel.Cases;
using RodModel.Variables;

namespace RodModel.Runs;

/// <summary>Averages signals over time.</summary>
internal static class MeanInputs
{
    private const int Samples = 2000;

    /// <summary>Shares of a span, which the golden ratio spreads so that they fall in step with no period.</summary>
    public static IEnumerable<double> EvenShares(int count) =>
        Enumerable.Range(0, count).Select(index => index * (Math.Sqrt(5) - 1) / 2 % 1);

    /// <summary>The case with the mean of each position, angle, load and current in place of its start value.</summary>
    public static Case CaseAtMean(MooringInterface variables, IReadOnlyList<Signal> signals, double from, double to)
    {
        double[] sums = new double[signals.Count];
        foreach (double share in EvenShares(Samples))
        {
            foreach ((int index, Signal signal) in signals.Index())
            {
                sums[index] += signal.At(double.Lerp(from, to, share));
            }
        }

        double[] values = [.. variables.Table.All.Select(variable => variable.Start)];
        foreach ((Signal signal, double sum) in signals.Zip(sums))
        {
            values[signal.Input.Reference] = sum / Samples;
        }

        return variables.Configure(values);
    }
}
