using MathNet.Numerics.Integration;

namespace RodFmu.Studies;

/// <summary>
/// A cubic Hermite element of the paper's rod. Its four vectors are the position and the director of each node. With t the first
/// derivative of the position and c the second, the energy per length is EA (|t| - 1)^2 / 2 + EI |t x c|^2 / (2 |t|^4).
/// </summary>
internal sealed class HermiteElement
{
    public const int Vectors = 4;
    private const int GaussPoints = 4;
    private readonly LineType type;
    private readonly double size;
    private readonly (double Weight, double[] Values, double[] Slopes, double[] Curvatures)[] points;

    public HermiteElement(LineType type, double size)
    {
        this.type = type;
        this.size = size;
        var rule = new GaussLegendreRule(0, 1, GaussPoints);
        points = [.. rule.Abscissas.Zip(rule.Weights, (at, weight) => (weight * size, ValuesAt(at), SlopesAt(at), CurvaturesAt(at)))];
        for (int row = 0; row < Vectors; row++)
        {
            for (int column = 0; column < Vectors; column++)
            {
                Mass[row, column] = type.MassPerLength * points.Sum(point => point.Weight * point.Values[row] * point.Values[column]);
            }
        }
    }

    /// <summary>Without the rotary inertia, whose effect on these rods is a few parts in a million.</summary>
    public double[,] Mass { get; } = new double[Vectors, Vectors];

    /// <param name="x">From 0 to 1 along the element.</param>
    public double[] ValuesAt(double x) =>
        [1 - x * x * (3 - 2 * x), size * x * (1 - x) * (1 - x), x * x * (3 - 2 * x), size * x * x * (x - 1)];

    /// <summary>The elastic energy, and its gradient by the four vectors.</summary>
    public double Energy(ReadOnlySpan<Vec3> vectors, Span<Vec3> gradient)
    {
        gradient.Clear();
        double energy = 0;
        foreach ((double weight, _, double[] slopes, double[] curvatures) in points)
        {
            Vec3 t = Combine(slopes, vectors), c = Combine(curvatures, vectors);
            Vec3 binormal = t.Cross(c);
            double strain = t.Length - 1, square = t.Dot(t);
            double bending = type.EI / (square * square);
            energy += weight * (type.EA * strain * strain + bending * binormal.Dot(binormal)) / 2;

            Vec3 byT = type.EA * strain * t.Unit + bending * (c.Cross(binormal) - 2 * binormal.Dot(binormal) / square * t);
            Vec3 byC = bending * binormal.Cross(t);
            for (int index = 0; index < Vectors; index++)
            {
                gradient[index] += weight * (slopes[index] * byT + curvatures[index] * byC);
            }
        }

        return energy;
    }

    private static Vec3 Combine(double[] shapes, ReadOnlySpan<Vec3> vectors) =>
        shapes[0] * vectors[0] + shapes[1] * vectors[1] + shapes[2] * vectors[2] + shapes[3] * vectors[3];

    private double[] SlopesAt(double x) => [6 * x * (x - 1) / size, (1 - x) * (1 - 3 * x), 6 * x * (1 - x) / size, x * (3 * x - 2)];

    private double[] CurvaturesAt(double x) =>
        [(12 * x - 6) / (size * size), (6 * x - 4) / size, (6 - 12 * x) / (size * size), (6 * x - 2) / size];
}
