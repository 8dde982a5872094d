namespace RodSolver;

/// <summary>
/// The functions that describe one rod: B-splines, combined near the ends by a constant extraction operator where outliers are removed.
/// Either way they sum to one, the first and last interpolate the ends, and at most Degree + 1 consecutive ones live on an element.
/// </summary>
internal sealed class SplineSpace
{
    private readonly BSplineBasis basis;
    private readonly EndExtraction start;
    private readonly EndExtraction end;

    public SplineSpace(double[] breaks, int degree, int continuity, EndConstraints? atStart = null, EndConstraints? atEnd = null)
    {
        Breaks = breaks;
        basis = new(breaks, degree, continuity);
        start = Extraction(atStart ?? EndConstraints.None, reversed: false);
        end = Extraction(atEnd ?? EndConstraints.None, reversed: true);
        Count = basis.Count - start.Removed - end.Removed;
        Require.That(Count == basis.Count || (Count > degree && basis.Count >= 2 * degree), "mesh.outlierRemoval", "true",
            $"{Elements} elements are too few to keep the two ends apart");
    }

    public double[] Breaks { get; }

    public int Degree => basis.Degree;

    public int Count { get; }

    public int Elements => Breaks.Length - 1;

    public double Length => Breaks[^1];

    public int ElementAt(double s)
    {
        int found = Array.BinarySearch(Breaks, s);
        return Math.Clamp(found >= 0 ? found : ~found - 1, 0, Elements - 1);
    }

    /// <summary>The first of the Degree + 1 functions that <see cref="Evaluate"/> gives for an element.</summary>
    public int First(int element) => Math.Clamp(basis.First(element) - start.Removed, 0, Count - Degree - 1);

    /// <summary>The derivative of the given order of the element's functions at s.</summary>
    public void Evaluate(int element, double s, int order, Span<double> values)
    {
        basis.Evaluate(element, s, order, values);
        if (Count == basis.Count)
        {
            return;
        }

        Span<double> plain = stackalloc double[BSplineBasis.MaxFunctions];
        values[..(Degree + 1)].CopyTo(plain);
        values[..(Degree + 1)].Clear();
        int first = First(element), last = basis.Count - 1;
        for (int a = 0; a <= Degree; a++)
        {
            int function = basis.First(element) + a;
            bool atStart = start.Removes(function);
            if (!atStart && !end.Removes(last - function))
            {
                values[Renumber(function) - first] += plain[a];
                continue;
            }

            for (int staying = 0; staying <= Degree; staying++)
            {
                double weight = atStart ? start.Weight(function, staying) : end.Weight(last - function, staying);
                if (weight != 0)
                {
                    values[Renumber(atStart ? staying : last - staying) - first] += weight * plain[a];
                }
            }
        }
    }

    private int Renumber(int function) =>
        function - start.RemovedBefore(function) - (end.Removed - end.RemovedBefore(basis.Count - 1 - function));

    private EndExtraction Extraction(EndConstraints constraints, bool reversed)
    {
        double[] Derivative(int order)
        {
            double[] values = new double[Degree + 1];
            basis.Evaluate(reversed ? Elements - 1 : 0, reversed ? Length : 0, order, values);
            if (reversed)
            {
                Array.Reverse(values);
            }

            return values;
        }

        return new([.. constraints.Orders.Select(Derivative)], constraints.Clamped ? 2 : 1, Degree);
    }
}
