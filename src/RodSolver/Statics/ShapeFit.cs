namespace RodSolver;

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
        foreach ((int index, Rod rod) in structure.Rods.Index())
        {
            int size = rod.Tables.Size;
            Quadrature rule = Quadrature.Gauss(size);
            for (int element = 0; element < rod.Space.Elements; element++)
            {
                (int batch, int lane) = Math.DivRem(element, Width);
                double start = rod.Space.Breaks[element], length = rod.Space.Breaks[element + 1] - start;
                for (int q = 0; q < size; q++)
                {
                    Lanes* basis = rod.Tables.Field(batch, q);
                    Node place = shape(index, start + length * rule.Points[q]).ToNode();
                    for (int a = 0; a < size; a++)
                    {
                        double weight = length * rule.Weights[q] * basis[a][lane];
                        points[rod.Nodes[rod.Space.First(element) + a]] += weight * place;
                        for (int b = 0; b < size; b++)
                        {
                            matrix.Blocks[rod.Slots[((batch * size + a) * size + b) * Width + lane]]
                                += weight * basis[b][lane] * Block.Identity;
                        }
                    }
                }
            }
        }

        foreach ((int index, Rod rod) in structure.Rods.Index())
        {
            foreach ((int node, double s) in new[] { (rod.Nodes[0], 0), (rod.Nodes[^1], rod.Section.Length) })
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
