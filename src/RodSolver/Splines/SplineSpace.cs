using Basics;

namespace RodSolver.Splines;

/// <summary>
/// The functions that describe one section: B-splines, combined near the ends by a constant extraction operator where outliers are removed.
/// Either way they sum to one, the first and last interpolate the ends, and at most Degree + 1 consecutive ones live on an element.
/// </summary>
internal sealed class SplineSpace
{
    private readonly BSplineBasis basis;
    private readonly EndExtraction start;
    private readonly EndExtraction end;

    /// <param name="atStart">The orders of the derivatives that vanish at s = 0.</param>
    public SplineSpace(double[] breaks, int degree, int continuity, int[]? atStart = null, int[]? atEnd = null)
    {
        Breaks = breaks;
        basis = new(breaks, degree, continuity);
        start = Extraction(atStart ?? [], reversed: false);
        end = Extraction(atEnd ?? [], reversed: true);
        Count = basis.Count - start.Removed - end.Removed;
        Require.That(Count == basis.Count || (Count > degree && basis.Count >= start.Reach + end.Reach), "mesh.outlierRemoval", "true",
            $"{Elements} elements are too few to keep the two ends apart");
    }

    public double[] Breaks { get; }

    public int Degree => basis.Degree;

    public int Count { get; }

    public int Elements => Breaks.Length - 1;

    public double Length => Breaks[^1];

    /// <summary>Of each inner knot.</summary>
    public int Multiplicity => basis.Multiplicity;

    /// <summary>To be called after <see cref="Breaks"/> has changed.</summary>
    public void FollowBreaks() => basis.PlaceKnots(Breaks);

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
            if (function >= start.Reach && last - function >= end.Reach)
            {
                values[function - start.Removed - first] += plain[a];
                continue;
            }

            bool atStart = function < start.Reach;
            (EndExtraction extraction, int old) = atStart ? (start, function) : (end, last - function);
            for (int kept = Math.Max(old - extraction.Removed, 0); kept <= Math.Min(old, extraction.Reach - extraction.Removed); kept++)
            {
                values[(atStart ? kept : Count - 1 - kept) - first] += extraction.Weight(old, kept) * plain[a];
            }
        }
    }

    private EndExtraction Extraction(int[] orders, bool reversed) => new(orders, order =>
    {
        double[] values = new double[Degree + 1];
        basis.Evaluate(reversed ? Elements - 1 : 0, reversed ? Length : 0, order, values);
        return reversed ? [.. values.Reverse()] : values;
    });
}
