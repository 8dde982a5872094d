using RodSolver.Algebra;
using RodSolver.Loads;
using RodSolver.Splines;

namespace RodSolver.Elements;

/// <summary>
/// A section's basis functions at its quadrature points, for batches of four elements with one element in each lane.
/// The spare lanes of the last batch repeat the last element with no weight.
/// </summary>
internal sealed unsafe class ElementTables
{
    /// <summary>The value and two derivatives.</summary>
    public const int Orders = 3;

    private readonly Quadrature field;
    private readonly Buffer<int> nodes;
    private readonly Buffer<Lanes> axialSlopes;
    private readonly Buffer<Lanes> axialWeights;
    private readonly Buffer<Lanes> fieldValues;
    private readonly Buffer<Cell> cells;
    private readonly Buffer<Lanes> places;

    public ElementTables(SplineSpace space, int[] sectionNodes, AxialRule axialRule)
    {
        Size = space.Degree + 1;
        Batches = (space.Elements + Width - 1) / Width;
        field = Quadrature.Gauss(Size);
        AxialQuadrature = axialRule == AxialRule.Gauss ? field : Quadrature.Lobatto(space.Degree);
        AxialPoints = AxialQuadrature.Count;
        nodes = new(Batches * Size * Width);
        axialSlopes = new(Batches * AxialPoints * Size);
        axialWeights = new(Batches * AxialPoints);
        fieldValues = new(Batches * Size * Orders * Size);
        cells = new(Batches * Size);
        places = new(Batches * Size);
        for (int padded = 0; padded < Batches * Width; padded++)
        {
            (int batch, int lane) = Math.DivRem(padded, Width);
            for (int a = 0; a < Size; a++)
            {
                Nodes(batch)[a * Width + lane] = sectionNodes[space.First(Math.Min(padded, space.Elements - 1)) + a];
            }
        }

        Tabulate(space, 0, space.Elements);
    }

    /// <summary>The number of functions on an element, which is also its number of Gauss points.</summary>
    public int Size { get; }

    public int Batches { get; }

    public Quadrature AxialQuadrature { get; }

    public int AxialPoints { get; }

    /// <summary>The node of each function, then of each lane.</summary>
    public int* Nodes(int batch) => nodes.At(batch * Size * Width, Size * Width);

    /// <summary>The first derivative of each function at a point of the axial rule.</summary>
    public Lanes* AxialSlopes(int batch, int point) => axialSlopes.At((batch * AxialPoints + point) * Size, Size);

    public Lanes AxialWeight(int batch, int point) => axialWeights[batch * AxialPoints + point];

    /// <summary>The value of each function at a Gauss point, followed by the first and then the second derivatives.</summary>
    public Lanes* Field(int batch, int point) => fieldValues.At((batch * Size + point) * Orders * Size, Orders * Size);

    public ref readonly Cell Cell(int batch, int point) => ref cells[batch * Size + point];

    /// <summary>Those of a batch's Gauss points in turn.</summary>
    public Cell* Cells(int batch) => cells.At(batch * Size, Size);

    /// <summary>Fills the tables of some elements from the space as it is now.</summary>
    public void Tabulate(SplineSpace space, int first, int count)
    {
        Quadrature axial = AxialQuadrature;
        int end = first + count == space.Elements ? Batches * Width : first + count;
        for (int padded = first; padded < end; padded++)
        {
            (int batch, int lane) = Math.DivRem(padded, Width);
            int element = Math.Min(padded, space.Elements - 1);
            double start = space.Breaks[element], length = space.Breaks[element + 1] - start;
            double weight = padded == element ? length : 0, covered = 0;
            for (int q = 0; q < AxialPoints; q++)
            {
                Tabulate(space, element, start + length * axial.Points[q], 1, AxialSlopes(batch, q), lane);
                ((double*)axialWeights.At(batch * AxialPoints + q))[lane] = weight * axial.Weights[q];
            }

            for (int q = 0; q < Size; q++)
            {
                for (int order = 0; order < Orders; order++)
                {
                    Tabulate(space, element, start + length * field.Points[q], order, Field(batch, q) + order * Size, lane);
                }

                ((double*)places.At(batch * Size + q))[lane] = start + length * field.Points[q];
                Cell* cell = cells.At(batch * Size + q);
                ((double*)&cell->Length)[lane] = weight * field.Weights[q];
                cell->BendingLength = cell->Length;
                ((double*)&cell->Offset)[lane] = weight * (covered + field.Weights[q] / 2 - field.Points[q]);
                covered += field.Weights[q];
            }
        }
    }

    /// <summary>Lets the bending stiffness vary along the section.</summary>
    /// <param name="share">Of the material's EI, at s from the section's start.</param>
    public void Taper(SplineSpace space, Func<double, double> share)
    {
        double[] points = Quadrature.Gauss(Size).Points;
        for (int element = 0; element < space.Elements; element++)
        {
            (int batch, int lane) = Math.DivRem(element, Width);
            for (int q = 0; q < Size; q++)
            {
                Cell* cell = cells.At(batch * Size + q);
                ((double*)&cell->BendingLength)[lane] *= share(double.Lerp(space.Breaks[element], space.Breaks[element + 1], points[q]));
            }
        }
    }

    /// <summary>The s of a Gauss point, counted from the section's start.</summary>
    public Lanes Place(int batch, int point) => places[batch * Size + point];

    private void Tabulate(SplineSpace space, int element, double s, int order, Lanes* destination, int lane)
    {
        Span<double> values = stackalloc double[BSplineBasis.MaxFunctions];
        space.Evaluate(element, s, order, values);
        for (int a = 0; a < Size; a++)
        {
            ((double*)(destination + a))[lane] = values[a];
        }
    }
}
