using RodSolver.Algebra;

namespace RodSolver.Meshing;

/// <summary>
/// The element length wanted along a section, from one wish for each present element. It grows no faster than a set slope.
/// </summary>
internal sealed class SizeField(double[] breaks)
{
    // The most by which element length may grow per unit of length.
    private const double Growth = 0.28;
    private const int StridesPerElement = 4;
    private readonly double[] atBreaks = new double[breaks.Length];

    /// <summary>To be filled before <see cref="Count"/>.</summary>
    public double[] Wishes { get; } = new double[breaks.Length - 1];

    /// <summary>The number of elements that the wishes call for, not rounded.</summary>
    public double Count()
    {
        Grade();
        return Walk([], 0);
    }

    /// <summary>Element boundaries that follow the sizes in proportion.</summary>
    public double[] Breaks(int elements)
    {
        double[] placed = new double[elements + 1];
        Walk(placed.AsSpan(1, elements - 1), Count() / elements);
        placed[^1] = breaks[^1];
        return placed;
    }

    private void Grade()
    {
        for (int i = 0; i < breaks.Length; i++)
        {
            atBreaks[i] = Math.Min(Wishes[Math.Max(i - 1, 0)], Wishes[Math.Min(i, Wishes.Length - 1)]);
        }

        for (int i = 1; i < breaks.Length; i++)
        {
            atBreaks[i] = Math.Min(atBreaks[i], atBreaks[i - 1] + Growth * (breaks[i] - breaks[i - 1]));
        }

        for (int i = breaks.Length - 2; i >= 0; i--)
        {
            atBreaks[i] = Math.Min(atBreaks[i], atBreaks[i + 1] + Growth * (breaks[i + 1] - breaks[i]));
        }
    }

    /// <summary>Counts elements along the section, and notes where the count passes each multiple of a share.</summary>
    private double Walk(Span<double> passes, double share)
    {
        double counted = 0;
        int passed = 0;
        for (int element = 0; element < Wishes.Length; element++)
        {
            for (double s = breaks[element], end = breaks[element + 1]; s < end;)
            {
                double next = Math.Min(s + SizeAt(element, s) / StridesPerElement, end);
                double size = SizeAt(element, (s + next) / 2);
                double reached = counted + (next - s) / size;
                for (; passed < passes.Length && (passed + 1) * share <= reached; passed++)
                {
                    passes[passed] = s + ((passed + 1) * share - counted) * size;
                }

                counted = reached;
                s = next;
            }
        }

        return counted;
    }

    private double SizeAt(int element, double s)
    {
        double fromStart = atBreaks[element] + Growth * (s - breaks[element]);
        double fromEnd = atBreaks[element + 1] + Growth * (breaks[element + 1] - s);
        return Math.Min(Wishes[element], Math.Min(fromStart, fromEnd));
    }
}
