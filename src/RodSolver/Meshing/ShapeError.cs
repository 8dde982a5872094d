using RodSolver.Algebra;
using RodSolver.Elements;
using RodSolver.Splines;

namespace RodSolver.Meshing;

/// <summary>
/// Estimates how far each element of a cubic C1 section is from the true shape at one instant. The true line is smooth, so what the
/// second and third derivatives jump across the line at the knots is what the splines fail to follow.
/// </summary>
internal sealed unsafe class ShapeError
{
    // The errors of a cubic with length h in slope and in curvature, per jump of its second derivative and of h times its third.
    private const double SlopePerSecond = 1.0 / 12;
    private const double SlopePerThird = 1.0 / 100;
    private const double CurvaturePerSecond = 1.0 / 2;
    private const double CurvaturePerThird = 1.0 / 12;
    private readonly MeshedSection meshed;
    private readonly Buffer<Wide3> controlPoints = new(Cubic.Count);
    private readonly ElementShape[] shapes;

    public ShapeError(MeshedSection meshed)
    {
        this.meshed = meshed;
        shapes = new ElementShape[meshed.Space.Elements];
        Elements = new ElementError[shapes.Length];
    }

    public ElementError[] Elements { get; }

    /// <summary>The element tensions must be those of an evaluation at or very near these positions.</summary>
    public void Measure(in Buffer<Node> positions)
    {
        SampleShapes(positions);
        double[] breaks = meshed.Space.Breaks;
        bool bends = meshed.Firm.BendingStiffness > 0;
        (double Second, double Third) before = default;
        for (int element = 0; element < shapes.Length; element++)
        {
            (double Second, double Third) after = element + 1 < shapes.Length ? JumpsAfter(element) : default;
            double second = Math.Max(before.Second, after.Second);
            double third = Math.Max(before.Third, after.Third);
            double length = breaks[element + 1] - breaks[element];
            double slope = Math.Min(length * (SlopePerSecond * second + SlopePerThird * third), 1);
            ref ElementShape shape = ref shapes[element];
            Elements[element] = new(
                Slope: slope,
                CurvatureError: CurvaturePerSecond * second + CurvaturePerThird * third,
                Curvature: bends ? shape.Curvature : 0,
                meshed.ElementTension(element),
                shape.Place,
                shape.StartTangent);
            before = after;
        }
    }

    /// <summary>The second derivative is linear within an element, so the outer Gauss points give it at the ends.</summary>
    private void SampleShapes(in Buffer<Node> positions)
    {
        ElementTables tables = meshed.Tables;
        double margin = Quadrature.Gauss(Cubic.Count).Points[0];
        Lanes beyond = All(margin / (1 - 2 * margin));
        for (int batch = 0; batch < tables.Batches; batch++)
        {
            Element<Cubic>.Collect(tables.Nodes(batch), positions.Pointer, controlPoints.Pointer);
            Lanes* first = tables.Field(batch, 0), last = tables.Field(batch, Cubic.Count - 1);
            Wide3 firstBend = Derivative(first, 2), lastBend = Derivative(last, 2), change = lastBend - firstBend;
            Wide3 startBend = firstBend.Minus(beyond, change), endBend = lastBend.Plus(beyond, change);
            Wide3 startTangent = Derivative(first, 1), endTangent = Derivative(last, 1);
            Wide3 middle = All(0.5) * (Derivative(first, 0) + Derivative(last, 0));
            for (int lane = 0; lane < Width && batch * Width + lane < shapes.Length; lane++)
            {
                shapes[batch * Width + lane] =
                    new(middle.Lane(lane), startTangent.Lane(lane), endTangent.Lane(lane), startBend.Lane(lane), endBend.Lane(lane));
            }
        }
    }

    private Wide3 Derivative(Lanes* basis, int order) => Element<Cubic>.Interpolate(basis + order * Cubic.Count, controlPoints.Pointer);

    /// <summary>At the knot after an element. That of the third derivative is times the shorter of the two lengths.</summary>
    private (double Second, double Third) JumpsAfter(int element)
    {
        double[] breaks = meshed.Space.Breaks;
        ref ElementShape left = ref shapes[element], right = ref shapes[element + 1];
        double leftLength = breaks[element + 1] - breaks[element];
        double rightLength = breaks[element + 2] - breaks[element + 1];
        Vec3 direction = (left.EndTangent + right.StartTangent).Unit;
        Vec3 second = right.StartBend - left.EndBend;
        Vec3 third = 1 / rightLength * (right.EndBend - right.StartBend) - 1 / leftLength * (left.EndBend - left.StartBend);
        return (second.Cross(direction).Length, third.Cross(direction).Length * Math.Min(leftLength, rightLength));
    }

    private readonly record struct ElementShape(Vec3 Place, Vec3 StartTangent, Vec3 EndTangent, Vec3 StartBend, Vec3 EndBend)
    {
        public double Curvature => Math.Max(StartBend.Cross(StartTangent).Length, EndBend.Cross(EndTangent).Length);
    }
}

/// <summary>What is known of one element at one instant.</summary>
/// <param name="Slope">Its error in slope.</param>
/// <param name="CurvatureError">Its error in curvature.</param>
/// <param name="Curvature">Its sharpest bend; zero in a line without bending stiffness.</param>
internal readonly record struct ElementError(double Slope, double CurvatureError, double Curvature, double Tension, Vec3 Place,
    Vec3 Tangent);
