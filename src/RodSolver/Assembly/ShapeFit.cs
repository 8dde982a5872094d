using RodSolver.Algebra;
using RodSolver.Elements;
using RodSolver.Splines;

namespace RodSolver.Assembly;

/// <summary>Finds the control points of a shape by least squares, with the ends of each section exact.</summary>
internal static class ShapeFit
{
    /// <param name="structure">Gives the splines. Its matrix serves as scratch space.</param>
    /// <param name="shape">The place at s along each section.</param>
    public static unsafe Buffer<Node> Of(Structure structure, Func<int, double, Vec3> shape)
    {
        var points = new Buffer<Node>(structure.NodeCount);
        BlockMatrix matrix = structure.Matrix;
        matrix.Blocks.Clear();
        foreach ((int index, MeshedSection meshed) in structure.Sections.Index())
        {
            int size = meshed.Tables.Size;
            Quadrature rule = Quadrature.Gauss(size);
            for (int element = 0; element < meshed.Space.Elements; element++)
            {
                (int batch, int lane) = Math.DivRem(element, Width);
                double start = meshed.Space.Breaks[element], length = meshed.Space.Breaks[element + 1] - start;
                for (int q = 0; q < size; q++)
                {
                    Lanes* basis = meshed.Tables.Field(batch, q);
                    Node place = shape(index, start + length * rule.Points[q]).ToNode();
                    for (int a = 0; a < size; a++)
                    {
                        double weight = length * rule.Weights[q] * basis[a][lane];
                        points[meshed.Nodes[meshed.Space.First(element) + a]] += weight * place;
                        for (int b = 0; b < size; b++)
                        {
                            matrix.Blocks[meshed.Slots[((batch * size + a) * size + b) * Width + lane]]
                                += weight * basis[b][lane] * Block.Identity;
                        }
                    }
                }
            }
        }

        foreach ((int index, MeshedSection meshed) in structure.Sections.Index())
        {
            foreach ((int node, double s) in new[] { (meshed.Nodes[0], 0), (meshed.Nodes[^1], meshed.Section.Length) })
            {
                matrix.Pin(node);
                points[node] = shape(index, s).ToNode();
            }
        }

        matrix.Factorise();
        matrix.Solve(points);
        return points;
    }
}
