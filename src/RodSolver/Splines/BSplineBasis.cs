namespace RodSolver.Splines;

/// <summary>B-splines on an open knot vector whose inner knots all have one multiplicity.</summary>
internal sealed class BSplineBasis
{
    public const int MaxDegree = 5;
    public const int MaxFunctions = MaxDegree + 1;
    private readonly double[] knots;
    private readonly int multiplicity;

    /// <param name="breaks">The element boundaries, rising.</param>
    /// <param name="degree">The polynomial degree.</param>
    /// <param name="continuity">The number of continuous derivatives at inner breaks.</param>
    public BSplineBasis(double[] breaks, int degree, int continuity)
    {
        Degree = degree;
        multiplicity = degree - continuity;
        Count = degree + 1 + (breaks.Length - 2) * multiplicity;
        knots = new double[Count + degree + 1];
        PlaceKnots(breaks);
    }

    public int Degree { get; }

    public int Count { get; }

    public int Multiplicity => multiplicity;

    public void PlaceKnots(double[] breaks)
    {
        for (int i = 0; i < knots.Length; i++)
        {
            knots[i] = i <= Degree ? breaks[0] : breaks[Math.Min(1 + (i - Degree - 1) / multiplicity, breaks.Length - 1)];
        }
    }

    /// <summary>The first of the Degree + 1 functions that live on an element.</summary>
    public int First(int element) => element * multiplicity;

    /// <summary>The derivative of the given order of the element's functions at s.</summary>
    public void Evaluate(int element, double s, int order, Span<double> values)
    {
        values[..(Degree + 1)].Clear();
        if (order > Degree)
        {
            return;
        }

        // The Cox-de Boor recursion raises the degree; its last `order` rounds are those of the derivative formula.
        int span = First(element) + Degree;
        values[0] = 1;
        for (int degree = 1; degree <= Degree; degree++)
        {
            bool differentiate = degree > Degree - order;
            double carried = 0;
            for (int i = 0; i < degree; i++)
            {
                double left = knots[span + 1 + i - degree], right = knots[span + 1 + i];
                double share = values[i] / (right - left);
                values[i] = carried + (differentiate ? -degree : right - s) * share;
                carried = (differentiate ? degree : s - left) * share;
            }

            values[degree] = carried;
        }
    }
}
