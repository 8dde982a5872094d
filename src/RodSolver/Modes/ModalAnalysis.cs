using Basics;
using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.LinearAlgebra.Factorization;
using RodSolver.Algebra;
using RodSolver.Assembly;
using RodSolver.Elements;
using RodSolver.Evaluations;
using RodSolver.Materials;
using RodSolver.Topology;

namespace RodSolver.Modes;

/// <summary>Finds all modes about a shape, from the symmetric parts of the stiffness and the mass, added mass included.</summary>
internal static class ModalAnalysis
{
    /// <summary>The eigenproblem is dense, so its cost grows with the cube of this.</summary>
    public const int MostUnknowns = 2500;

    // Eigenvalues that differ by less than this share are one, which only the error of the mesh has split.
    private const double SameEigenvalue = 1e-4;

    /// <param name="structure">With the state of the shape loaded. It serves as scratch space.</param>
    public static List<Mode> Of(Group group, Structure structure, in Buffer<Node> shape)
    {
        var rest = new Kinematics(structure.NodeCount);
        rest.Position.CopyFrom(shape);

        // The friction that holds a line changes with the bed's pressure, which has no symmetric part to speak of. So it is set aside.
        foreach (SectionVariables held in structure.Variables.OfType<SectionVariables>().Where(each => each.Kind == StickSlip.Kind))
        {
            held.Load(new Lanes[held.Length]);
        }

        Block[] stiffness = Assemble(structure, rest, new(1, 0, 0)), mass = Assemble(structure, rest, new(0, 0, 1));
        Dictionary<int, Vec3[]> constrained = [];
        foreach (Support support in structure.Supports)
        {
            constrained[support.Node] = [];
            if (support.Neighbour >= 0)
            {
                constrained[support.Neighbour] = [support.Axis];
            }
        }

        Vec3[] axes = [new(1, 0, 0), new(0, 1, 0), new(0, 0, 1)];
        (int Node, Vec3 Axis)[] unknowns = [.. Enumerable.Range(0, structure.NodeCount)
            .SelectMany(node => constrained.GetValueOrDefault(node, axes).Select(axis => (node, axis)))];
        Require.That(unknowns.Length <= MostUnknowns, "unknowns", unknowns.Length,
            $"modes take at most {MostUnknowns} in connected lines; use fewer elements");
        Matrix<double> whitening = Dense(structure.Matrix, mass, unknowns).Cholesky().Factor.Inverse();
        Matrix<double> reduced = (whitening * Dense(structure.Matrix, stiffness, unknowns)).TransposeAndMultiply(whitening);
        Evd<double> eigen = ((reduced + reduced.Transpose()) / 2).Evd(Symmetricity.Symmetric);
        var energy = new ModeEnergy(structure, mass, rest.Position);
        Buffer<Node> ShapeOf(int column) =>
            Expand(structure, unknowns, whitening.TransposeThisAndMultiply(eigen.EigenVectors.Column(column)));

        double[] values = [.. eigen.EigenValues.Select(value => value.Real)];
        List<Mode> modes = [];
        while (modes.Count < values.Length)
        {
            int first = modes.Count;
            int count = structure.Rigid is null ? 1
                : values.Skip(first).TakeWhile(value => value - values[first] <= SameEigenvalue * Math.Abs(values[first])).Count();
            var shapes = new Lazy<Buffer<Node>[]>(() => AlignedWithAxes([.. Enumerable.Range(first, count).Select(ShapeOf)], energy));
            modes.AddRange(values.Skip(first).Take(count).Select((value, index) => new Mode(FrequencyOf(value),
                (line, s) => Along(group, structure, shapes.Value[index], line, s), () => energy.Label(shapes.Value[index]))));
        }

        return modes;
    }

    private static double FrequencyOf(double eigenvalue) => Math.CopySign(Math.Sqrt(Math.Abs(eigenvalue)), eigenvalue) / Math.Tau;

    /// <summary>
    /// Any blend of modes that share a frequency is a mode, as of the surge and the sway of a round hull. This gives the blends that run
    /// from the most motion along x to the least.
    /// </summary>
    private static Buffer<Node>[] AlignedWithAxes(Buffer<Node>[] shapes, ModeEnergy energy)
    {
        if (shapes.Length == 1)
        {
            return shapes;
        }

        Matrix<double> alongX = Matrix<double>.Build.Dense(shapes.Length, shapes.Length, (i, j) => energy.AlongX(shapes[i], shapes[j]));
        Matrix<double> blends = (-alongX - alongX.Transpose()).Evd(Symmetricity.Symmetric).EigenVectors;
        return [.. blends.EnumerateColumns().Select(weights => new Buffer<Node>([.. Enumerable.Range(0, shapes[0].Length)
            .Select(node => shapes.Index().Aggregate(default(Node), (sum, shape) => sum + weights[shape.Index] * shape.Item[node]))]))];
    }

    private static Vec3 Along(Group group, Structure structure, Buffer<Node> nodes, int line, double s)
    {
        if (Array.IndexOf(group.Rods, line) is >= 0 and var rod)
        {
            return structure.Rigid!.Bars[rod].At(nodes, s);
        }

        return Array.IndexOf(group.Lines, line) is >= 0 and var own
            && structure.Sections[structure.Network.SectionAt(own, s)] is var meshed
            ? meshed.Evaluate(nodes, s - meshed.Section.Start, 0) : default;
    }

    private static Block[] Assemble(Structure structure, Kinematics rest, Rates rates)
    {
        structure.Clear(Tangent.Exact);
        structure.Add(new(rest, Terms.Dynamic, Tangent.Exact, rates));
        return structure.Matrix.Blocks.Span.ToArray();
    }

    private static Matrix<double> Dense(BlockMatrix pattern, Block[] blocks, (int Node, Vec3 Axis)[] unknowns)
    {
        Matrix<double> dense = Matrix<double>.Build.Dense(unknowns.Length, unknowns.Length);
        ILookup<int, int> byNode = Enumerable.Range(0, unknowns.Length).ToLookup(index => unknowns[index].Node);
        foreach ((int row, (int node, Vec3 axis)) in unknowns.Index())
        {
            foreach ((int other, int slot) in pattern.Row(node))
            {
                foreach (int column in byNode[other])
                {
                    dense[row, column] = axis.Dot(blocks[slot] * unknowns[column].Axis);
                }
            }
        }

        return (dense + dense.Transpose()) / 2;
    }

    private static Buffer<Node> Expand(Structure structure, (int Node, Vec3 Axis)[] unknowns, Vector<double> values)
    {
        var nodes = new Buffer<Node>(structure.NodeCount);
        foreach ((int index, (int node, Vec3 axis)) in unknowns.Index())
        {
            nodes[node] += values[index] * axis.ToNode();
        }

        return nodes;
    }
}
