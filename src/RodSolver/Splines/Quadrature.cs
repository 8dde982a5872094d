using MathNet.Numerics.Integration;

namespace RodSolver.Splines;

/// <summary>A rule on [0, 1], with rising points.</summary>
internal sealed record Quadrature(double[] Points, double[] Weights)
{
    // Made once: the library's own cache of rules is not safe across threads.
    private static readonly Quadrature[] GaussRules = [.. Enumerable.Range(2, 7).Select(MakeGauss)];

    public int Count => Points.Length;

    /// <summary>From 2 to 8 points; exact to degree 2 count - 1.</summary>
    public static Quadrature Gauss(int count) => GaussRules[count - 2];

    /// <summary>From 2 to 5 points, both ends among them; exact to degree 2 count - 3.</summary>
    public static Quadrature Lobatto(int count) => count switch
    {
        2 => new([0, 1], [0.5, 0.5]),
        3 => new([0, 0.5, 1], [1.0 / 6, 4.0 / 6, 1.0 / 6]),
        4 => new([0, 0.5 - Math.Sqrt(0.05), 0.5 + Math.Sqrt(0.05), 1], [1.0 / 12, 5.0 / 12, 5.0 / 12, 1.0 / 12]),
        _ => new([0, 0.5 - Math.Sqrt(3.0 / 28), 0.5, 0.5 + Math.Sqrt(3.0 / 28), 1], [0.05, 49.0 / 180, 64.0 / 180, 49.0 / 180, 0.05]),
    };

    private static Quadrature MakeGauss(int count)
    {
        var rule = new GaussLegendreRule(0, 1, count);
        return new(rule.Abscissas, rule.Weights);
    }
}
