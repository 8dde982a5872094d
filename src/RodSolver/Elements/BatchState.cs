using RodSolver.Algebra;
using RodSolver.Evaluations;

namespace RodSolver.Elements;

/// <summary>The line at a point of the axial rule, in each lane.</summary>
internal struct AxialPoint
{
    public Wide3 Direction, TangentRate;
    public Lanes Stretch, InverseStretch;
}

/// <summary>
/// The motion of a batch of four elements at its control points and its quadrature points. It is found in short passes over all points,
/// so that the processor works on several roots and quotients at once, and loads each control point once.
/// </summary>
internal sealed unsafe class BatchState<TSize> where TSize : IElementSize
{
    private readonly Buffer<Wide3> controlPoints = new(Kinematics.FieldCount * TSize.Count);
    private readonly Buffer<LinePoint> points = new(TSize.Count);
    private readonly Buffer<AxialPoint> axialPoints = new(TSize.Count);

    public Wide3* Positions => controlPoints.Pointer;

    public Wide3* Velocities => controlPoints.Pointer + TSize.Count;

    public Wide3* Accelerations => controlPoints.Pointer + 2 * TSize.Count;

    /// <summary>At the Gauss points.</summary>
    public LinePoint* Points => points.Pointer;

    public AxialPoint* AxialPoints => axialPoints.Pointer;

    [MethodImpl(NoInlining)]
    public void Sample(ElementTables tables, int batch, Kinematics motion)
    {
        Wide3* positions = Positions, velocities = Velocities, accelerations = Accelerations;
        Element<TSize>.Collect(tables.Nodes(batch), motion, positions, velocities, accelerations);
        Lanes* basis = tables.Field(batch, 0), slopes = tables.AxialSlopes(batch, 0);
        int axialCount = tables.AxialPoints;
        int basisStride = ElementTables.Orders * TSize.Count;
        LinePoint* gauss = Points;
        AxialPoint* axial = AxialPoints;

        // An axial direction holds the tangent until that has been measured.
        Interpolate<AxialPoint>(positions, slopes, TSize.Count, axialCount, &axial->Direction);
        Interpolate<LinePoint>(positions, basis + TSize.Count, basisStride, TSize.Count, &gauss->Tangent);
        for (AxialPoint* point = axial; point < axial + axialCount; point++)
        {
            point->Stretch = Element<TSize>.Stretch(point->Direction);
        }

        for (LinePoint* point = gauss; point < gauss + TSize.Count; point++)
        {
            point->InverseStretch = Lanes.One / Element<TSize>.Stretch(point->Tangent);
        }

        Interpolate<LinePoint>(velocities, basis, basisStride, TSize.Count, &gauss->Velocity);
        for (AxialPoint* point = axial; point < axial + axialCount; point++)
        {
            point->InverseStretch = Lanes.One / point->Stretch;
        }

        Interpolate<LinePoint>(accelerations, basis, basisStride, TSize.Count, &gauss->Acceleration);
        Interpolate<AxialPoint>(velocities, slopes, TSize.Count, axialCount, &axial->TangentRate);
        for (AxialPoint* point = axial; point < axial + axialCount; point++)
        {
            point->Direction = point->InverseStretch * point->Direction;
        }

        for (LinePoint* point = gauss; point < gauss + TSize.Count; point++, basis += basisStride)
        {
            point->Direction = point->InverseStretch * point->Tangent;
            point->Height = Element<TSize>.InterpolateHeight(basis, positions);
        }
    }

    /// <summary>Fills one field of a row of points.</summary>
    /// <param name="stride">From the functions of one point to those of the next.</param>
    /// <param name="field">In the first point.</param>
    [MethodImpl(AggressiveInlining)]
    private static void Interpolate<TPoint>(Wide3* values, Lanes* basis, int stride, int count, Wide3* field) where TPoint : unmanaged
    {
        // Three control points are all that the registers hold.
        Wide3 first = values[0], second = values[1], third = values[2];
        for (int q = 0; q < count; q++, basis += stride, field = (Wide3*)((TPoint*)field + 1))
        {
            Wide3 sum = (basis[0] * first).Plus(basis[1], second).Plus(basis[2], third);
            for (int a = 3; a < TSize.Count; a++)
            {
                sum = sum.Plus(basis[a], values[a]);
            }

            *field = sum;
        }
    }
}
