using FmuSlave;

namespace RodCli.Verbs;

/// <summary>The largest differences between two runs, output by output.</summary>
internal sealed class Comparison(Variable[] outputs)
{
    private readonly double[] differences = new double[outputs.Length];
    private readonly double[] sizes = new double[outputs.Length];

    /// <summary>The output that differs most. One that is all round-off is measured against the largest of its unit.</summary>
    public (Variable Output, double Relative) Worst()
    {
        Dictionary<string, double> scales = outputs.Zip(sizes).GroupBy(pair => pair.First.Unit, pair => pair.Second)
            .ToDictionary(unit => unit.Key, unit => unit.Max());
        return outputs.Zip(differences, (output, gap) => (Output: output, Relative: gap == 0 ? 0 : gap / scales[output.Unit]))
            .MaxBy(pair => double.IsNaN(pair.Relative) ? double.PositiveInfinity : pair.Relative);
    }

    /// <param name="values">Those of the other run at the same time.</param>
    public void Add(Slave slave, double[] values)
    {
        foreach ((int index, Variable output) in outputs.Index())
        {
            double own = slave.Get(output);
            differences[index] = Math.Max(differences[index], Math.Abs(values[index] - own));
            sizes[index] = Math.Max(sizes[index], Math.Abs(own));
        }
    }
}
