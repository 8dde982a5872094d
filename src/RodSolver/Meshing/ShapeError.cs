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
    private readonly Buffer<Shapes> shapes;

    public ShapeError(MeshedSection meshed)
    {
        this.meshed = meshed;
        shapes = new(meshed.Tables.Batches + 1);
        Elements = new ElementError[meshed.Space.Elements];
    }

    public ElementError[] Elements { get; }

    /// <summary>The element tensions must be those of an evaluation at or very near these positions.</summary>
    public void Measure(in Buffer<Node> positions)
    {
        SampleShapes(positions);
        bool bends = meshed.Nominal.BendingStiffness > 0;
        (double Second, double Third) before = default;
        for (int batch = 0; batch < meshed.Tables.Batches; batch++)
        {
            Shapes* shape = shapes.At(batch, 2);
            (Lanes seconds, Lanes thirds) = JumpsAfter(*shape, shape[1]);
            Lanes curvatures = bends ? shape->Curvature : default;
            for (int lane = 0, element = batch * Width; lane < Width && element < Elements.Length; lane++, element++)
            {
                (double Second, double Third) after = element + 1 < Elements.Length ? (seconds[lane], thirds[lane]) : default;
                double second = double.MaxNative(before.Second, after.Second);
                double third = double.MaxNative(before.Third, after.Third);
                Elements[element] = new(
                    Slope: double.MinNative(shape->Length[lane] * (SlopePerSecond * second + SlopePerThird * third), 1),
                    CurvatureError: CurvaturePerSecond * second + CurvaturePerThird * third,
                    Curvature: curvatures[lane],
                    meshed.MeanTensions[batch][lane],
                    shape->Place.Lane(lane),
                    shape->StartTangent.Lane(lane));
                before = after;
            }
        }
    }

    /// <summary>At the knot after each element. That of the third derivative is times the shorter of the two lengths.</summary>
    [MethodImpl(AggressiveInlining)]
    private static (Lanes Second, Lanes Third) JumpsAfter(in Shapes left, in Shapes next)
    {
        Wide3 tangent = left.EndTangent + Following(left.StartTangent, next.StartTangent);
        Wide3 second = Following(left.StartBend, next.StartBend) - left.EndBend;
        Wide3 third = Following(left.BendRate, next.BendRate) - left.BendRate;
        Lanes perTangent = Lanes.One / Max(tangent.Length(), All(1e-300));
        Lanes shorter = Min(left.Length, Following(left.Length, next.Length));
        return (perTangent * second.Cross(tangent).Length(), perTangent * shorter * third.Cross(tangent).Length());
    }

    /// <summary>The value of the element after each lane's.</summary>
    [MethodImpl(AggressiveInlining)]
    private static Lanes Following(Lanes own, Lanes next) =>
        Vector256.Shuffle(own.WithElement(0, next.ToScalar()), Vector256.Create(1L, 2, 3, 0));

    [MethodImpl(AggressiveInlining)]
    private static Wide3 Following(in Wide3 own, in Wide3 next) =>
        new(Following(own.X, next.X), Following(own.Y, next.Y), Following(own.Z, next.Z));

    /// <summary>The second derivative is linear within an element, so the outer Gauss points give it at the ends.</summary>
    private void SampleShapes(in Buffer<Node> positions)
    {
        ElementTables tables = meshed.Tables;
        Lanes margin = All(Quadrature.Gauss(Cubic.Count).Points[0]);
        for (int batch = 0; batch < tables.Batches; batch++)
        {
            Element<Cubic>.Collect(tables.Nodes(batch), positions, controlPoints.Pointer);
            Lanes* first = tables.Field(batch, 0), last = tables.Field(batch, Cubic.Count - 1);
            Shapes* shape = shapes.At(batch);
            Lanes between = tables.Place(batch, Cubic.Count - 1) - tables.Place(batch, 0);
            Wide3 firstBend = Derivative(first, 2), lastBend = Derivative(last, 2);
            shape->Length = between / (Lanes.One - 2 * margin);
            shape->BendRate = Lanes.One / between * (lastBend - firstBend);
            shape->StartBend = firstBend.Minus(margin * shape->Length, shape->BendRate);
            shape->EndBend = lastBend.Plus(margin * shape->Length, shape->BendRate);
            shape->StartTangent = Derivative(first, 1);
            shape->EndTangent = Derivative(last, 1);
            shape->Place = All(0.5) * (Derivative(first, 0) + Derivative(last, 0));
        }
    }

    [MethodImpl(AggressiveInlining)]
    private Wide3 Derivative(Lanes* basis, int order) => Element<Cubic>.Interpolate(basis + order * Cubic.Count, controlPoints.Pointer);

    /// <summary>Those of a batch of elements.</summary>
    private struct Shapes
    {
        public Wide3 Place, StartTangent, EndTangent, StartBend, EndBend, BendRate;
        public Lanes Length;

        public readonly Lanes Curvature => Max(StartBend.Cross(StartTangent).Length(), EndBend.Cross(EndTangent).Length());
    }
}

/// <summary>What is known of one element at one instant.</summary>
/// <param name="Slope">Its error in slope.</param>
/// <param name="CurvatureError">Its error in curvature.</param>
/// <param name="Curvature">Its sharpest bend; zero in a line without bending stiffness.</param>
internal readonly record struct ElementError(double Slope, double CurvatureError, double Curvature, double Tension, Vec3 Place,
    Vec3 Tangent);
