using RodSolver.Algebra;

namespace RodSolver.Rigid;

/// <summary>A place or a direction that is a weighted sum of nodes, as all on a rod or a body are.</summary>
internal sealed class NodeSum
{
    private NodeSum(IEnumerable<(int Node, double Weight)> terms) =>
        Terms = [.. terms.GroupBy(term => term.Node, (node, same) => (node, same.Sum(term => term.Weight))).Where(term => term.Item2 != 0)];

    public (int Node, double Weight)[] Terms { get; }

    /// <summary>Of a place on a body, the node of its reference.</summary>
    public int FirstNode => Terms[0].Node;

    public static NodeSum Of(int node) => new([(node, 1)]);

    public static NodeSum operator +(NodeSum a, NodeSum b) => new(a.Terms.Concat(b.Terms));

    public static NodeSum operator -(NodeSum a, NodeSum b) => a + -1 * b;

    public static NodeSum operator *(double factor, NodeSum a) => new(a.Terms.Select(term => (term.Node, factor * term.Weight)));

    /// <summary>Its value in a field of the nodes.</summary>
    public Vec3 In(in Buffer<Node> field)
    {
        Node sum = default;
        foreach ((int node, double weight) in Terms)
        {
            sum += weight * field[node];
        }

        return sum.ToVec3();
    }
}
