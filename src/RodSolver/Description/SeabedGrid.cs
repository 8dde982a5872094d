namespace RodSolver;

/// <summary>Depths on a grid that rises in x and in y and may be uneven: bilinear within it, and those of its edge outside.</summary>
/// <param name="depths">A row for each y, with a value for each x.</param>
internal sealed class SeabedGrid(double[] x, double[] y, double[] depths)
{
    /// <summary>So many, written to 0.1 mm, fit in a case file.</summary>
    public const int MostDepths = 1_440_000;

    public double[] X => x;

    public double[] Y => y;

    public double[] Depths => depths;

    public double MeanDepth { get; } = depths.Average();

    public double DepthAt(double atX, double atY)
    {
        (int left, int right, double across) = Bracket(x, atX);
        (int front, int back, double along) = Bracket(y, atY);
        double Row(int row) => double.Lerp(depths[row * x.Length + left], depths[row * x.Length + right], across);
        return double.Lerp(Row(front), Row(back), along);
    }

    private static (int Below, int Above, double Share) Bracket(double[] axis, double place)
    {
        int found = Array.BinarySearch(axis, place);
        int above = Math.Min(found >= 0 ? found : ~found, axis.Length - 1), below = Math.Max(above - 1, 0);
        return (below, above, above == below ? 0 : Math.Clamp((place - axis[below]) / (axis[above] - axis[below]), 0, 1));
    }
}
