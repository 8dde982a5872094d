using Basics;
using RodSolver.Algebra;
using RodSolver.Assembly;
using RodSolver.Elements;
using RodSolver.Topology;

namespace RodSolver.Meshing;

/// <summary>Decides the element boundaries of every section.</summary>
internal static class MeshPlanner
{
    private const int UniformElements = 20;
    private const int SketchElements = 24;

    // On a line of more sections than this, the short ones are sketched with fewer elements.
    private const int FullySketchedSections = 20;

    public static double[] Even(double length, int elements) =>
        [.. Enumerable.Range(0, elements + 1).Select(i => i == elements ? length : length * i / elements)];

    /// <summary>Equal elements within each section.</summary>
    public static double[][] Uniform(Network network) => Checked([.. network.System.Lines.SelectMany(line =>
    {
        double length = line.Length;
        return Counts(line, [.. line.Sections.Select(section => UniformElements * section.Length / length)], network.System.Solver)
            .Zip(line.Sections, (count, section) => Even(section.Length, count));
    })]);

    /// <summary>The even mesh on which the search for equilibrium starts.</summary>
    public static double[][] Sketch(Network network) => [.. network.Sections.Select(section =>
    {
        double share = section.Length / network.LengthOf(section.Line);
        bool isOneOfMany = network.System.Lines[section.Line].Sections.Count > FullySketchedSections;
        int elements = isOneOfMany ? SizeLimits.WholeBatches(share * FullySketchedSections * SketchElements) : SketchElements;
        return Even(section.Length, Math.Min(elements, SketchElements));
    })];

    /// <summary>The graded mesh that the case asks for, from a shape at rest on another mesh.</summary>
    public static double[][] Final(Structure structure, Buffer<Node> shape) =>
        Checked([.. structure.Network.System.Lines.SelectMany((line, index) =>
    {
        var sizes = new ElementSizes(structure, shape, index);
        MeshedSection[] sections = structure.Sections[structure.Network.SectionsOf(index)];
        return sections.Zip(Counts(line, [.. sections.Select(sizes.Count)], structure.Network.System.Solver), sizes.Breaks);
    })]);

    /// <summary>Whether the present mesh shows all the detail of a shape that grading needs.</summary>
    public static bool Resolves(Structure structure, Buffer<Node> shape) =>
        Enumerable.Range(0, structure.Network.System.Lines.Count).All(line => new ElementSizes(structure, shape, line).Coarseness < 1.5);

    /// <summary>A graded mesh for the search for equilibrium, with a multiple of the elements that the shape calls for.</summary>
    public static double[][] Draft(Structure structure, Buffer<Node> shape, double factor)
    {
        ElementSizes[] lines = [.. structure.Network.System.Lines.Select((_, index) => new ElementSizes(structure, shape, index))];
        return [.. structure.Sections.Select(meshed =>
            lines[meshed.Section.Line].Breaks(meshed, SizeLimits.WholeBatches(factor * lines[meshed.Section.Line].Count(meshed))))];
    }

    public static void CheckSize(int elements) =>
        Require.That(elements <= Limits.Elements, "elements", elements, $"the limit is {Limits.Elements} in all; lower mesh.refinement");

    /// <summary>The elements of each section: what it calls for, or that share of the line's given number.</summary>
    private static int[] Counts(Line line, double[] wanted, SolverSettings settings)
    {
        if (line.Elements == 0)
        {
            // The sizes suit two control points an element. Smooth splines have one, and need more elements still against locking.
            double factor = settings.Refinement * (settings.Degree - settings.Continuity == 1 ? 3 : 1);
            return [.. wanted.Select(count => SizeLimits.WholeBatches(factor * count))];
        }

        double total = wanted.Sum();
        int[] counts = [.. wanted.Select(count => Math.Max(2, (int)(line.Elements * count / total)))];
        int spare = line.Elements - counts.Sum();

        // A spare element goes to the section that lacks most, and a missing one comes from the section that has most.
        (double, int) TurnOf(int section) => (spare > 0 ? -wanted[section] / counts[section] : -counts[section], section);
        PriorityQueue<int, (double, int)> queue = new(Enumerable.Range(0, counts.Length).Select(section => (section, TurnOf(section))));
        for (int left = Math.Abs(spare); left > 0; left--)
        {
            int section = queue.Dequeue();
            counts[section] += Math.Sign(spare);
            queue.Enqueue(section, TurnOf(section));
        }

        return counts;
    }

    private static double[][] Checked(double[][] mesh)
    {
        CheckSize(mesh.Sum(breaks => breaks.Length - 1));
        return mesh;
    }
}
