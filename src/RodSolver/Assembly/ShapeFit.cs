using RodSolver.Algebra;
using RodSolver.Elements;
using RodSolver.Splines;

namespace RodSolver.Assembly;

/// <summary>Finds the control points of fields along the sections by least squares, with the ends of each section exact.</summary>
internal static class ShapeFit
{
    /// <summary>Gives the value of each field at s along a section.</summary>
    public delegate void Fields(int section, double s, Span<Node> values);

    /// <param name="structure">Gives the splines. Its matrix serves as scratch space.</param>
    /// <param name="shape">The place at s along each section.</param>
    public static Buffer<Node> Of(Structure structure, Func<int, double, Vec3> shape)
    {
        var points = new Buffer<Node>(structure.NodeCount);
        structure.Rigid?.Place(points);
        Fit(structure, (section, s, values) => values[0] = shape(section, s).ToNode(), [points]);
        return points;
    }

    /// <param name="results">Zeros, which become the control points of each field.</param>
    public static void Fit(Structure structure, Fields fields, Buffer<Node>[] results)
    {
        BlockMatrix matrix = structure.Matrix;
        var values = new Node[results.Length];
        matrix.Blocks.Clear();
        foreach ((int index, MeshedSection meshed) in structure.Sections.Index())
        {
            Quadrature rule = Quadrature.Gauss(meshed.Tables.Size);
            double[] breaks = meshed.Space.Breaks;
            for (int element = 0; element < meshed.Space.Elements; element++)
            {
                for (int q = 0; q < rule.Count; q++)
                {
                    fields(index, breaks[element] + (breaks[element + 1] - breaks[element]) * rule.Points[q], values);
                    AddPoint(meshed, element, q, values, results, matrix);
                }
            }
        }

        foreach ((int index, MeshedSection meshed) in structure.Sections.Index())
        {
            foreach ((int node, double s) in new[] { (meshed.Nodes[0], 0), (meshed.Nodes[^1], meshed.Section.Length) })
            {
                matrix.Pin(node);
                fields(index, s, values);
                for (int field = 0; field < results.Length; field++)
                {
                    results[field][node] = values[field];
                }
            }
        }

        structure.Rigid?.Pin(matrix);
        matrix.Factorise();
        Array.ForEach(results, result => matrix.Solve(result));
    }

    private static unsafe void AddPoint(MeshedSection meshed, int element, int q, Node[] values, Buffer<Node>[] results, BlockMatrix matrix)
    {
        int size = meshed.Tables.Size;
        (int batch, int lane) = Math.DivRem(element, Width);
        Lanes* basis = meshed.Tables.Field(batch, q);
        Block identity = Block.Identity;
        for (int a = 0; a < size; a++)
        {
            double weight = meshed.Tables.Cell(batch, q).Length[lane] * basis[a][lane];
            int node = meshed.Nodes[meshed.Space.First(element) + a];
            for (int field = 0; field < results.Length; field++)
            {
                results[field][node] += weight * values[field];
            }

            for (int b = 0; b < size; b++)
            {
                matrix.Blocks[meshed.Slots[((batch * size + a) * size + b) * Width + lane]] += weight * basis[b][lane] * identity;
            }
        }
    }
}
