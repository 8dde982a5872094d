namespace RodSolver.Splines;

/// <summary>
/// One end's block of the extraction operator, which sets derivatives at that end to zero. Each constraint replaces the first control
/// points by one fewer, of which each old one is a mean of two neighbours. So the band keeps its width, the first point stays on the
/// end, and the first two give its direction.
/// </summary>
internal sealed class EndExtraction
{
    private readonly double[][] weights;

    /// <param name="orders">The rising orders of the derivatives that vanish.</param>
    /// <param name="derivative">Gives a derivative at the end of the functions counted from the end.</param>
    public EndExtraction(int[] orders, Func<int, double[]> derivative)
    {
        (Removed, Reach) = (orders.Length, orders.DefaultIfEmpty().Max());
        weights = [.. Enumerable.Range(0, Reach + 1)
            .Select(old => Enumerable.Range(0, Reach + 2).Select(kept => kept == old ? 1.0 : 0).ToArray())];
        foreach ((int done, int order) in orders.Index())
        {
            double[] values = derivative(order);
            double[] constraint =
                [.. Enumerable.Range(0, Reach + 1).Select(kept => weights.Zip(values, (row, value) => row[kept] * value).Sum())];
            // Point i takes this share from new point i, and the rest from the one before.
            double[] own = new double[Reach + 2];
            own[0] = 1;
            for (int i = 1; i < order - done; i++)
            {
                own[i] = 1 + own[i - 1] * constraint[i - 1] / constraint[i];
            }

            foreach (double[] row in weights)
            {
                for (int i = 0; i <= Reach; i++)
                {
                    row[i] = row[i] * own[i] + row[i + 1] * (1 - own[i + 1]);
                }
            }
        }
    }

    public int Removed { get; }

    /// <summary>Functions from this one on, counted from the end, are only renumbered.</summary>
    public int Reach { get; }

    /// <summary>The share of an old function that goes to a new one, both counted from this end.</summary>
    public double Weight(int old, int kept) => weights[old][kept];
}
