using MathNet.Numerics.LinearAlgebra;

namespace RodSolver;

/// <summary>
/// One end's block of the extraction operator that removes outliers. It sets derivatives of the given orders to zero by making as many
/// control points depend on their neighbours. The end's own point, and at a clamp the next, stay independent.
/// </summary>
internal sealed class EndExtraction
{
    private readonly int kept;
    private readonly int degree;
    private readonly double[,] weights;

    /// <param name="derivatives">For each constraint, that derivative at the end of the functions counted from the end.</param>
    /// <param name="kept">How many control points at the end stay independent.</param>
    /// <param name="degree">The degree of the splines.</param>
    public EndExtraction(double[][] derivatives, int kept, int degree)
    {
        this.kept = kept;
        this.degree = degree;
        Removed = derivatives.Length;
        weights = new double[0, 0];
        if (Removed > 0)
        {
            Matrix<double> constraints = Matrix<double>.Build.DenseOfRowArrays(derivatives);
            weights = constraints.SubMatrix(0, Removed, kept, Removed).Solve(-constraints).ToArray();
        }
    }

    public int Removed { get; }

    /// <summary>Whether a function, counted from this end, is removed.</summary>
    public bool Removes(int function) => function >= kept && function < kept + Removed;

    /// <summary>The share of a removed function that goes to one that stays, both counted from this end.</summary>
    public double Weight(int removed, int staying) => staying > degree || Removes(staying) ? 0 : weights[removed - kept, staying];

    /// <summary>How many removed functions lie between this end and a function.</summary>
    public int RemovedBefore(int function) => function >= kept ? Removed : 0;
}

/// <summary>The derivatives that vanish at one end of a rod whose outliers are removed.</summary>
internal sealed record EndConstraints(int[] Orders, bool Clamped)
{
    public static EndConstraints None { get; } = new([], false);
}
