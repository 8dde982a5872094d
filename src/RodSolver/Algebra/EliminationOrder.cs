namespace RodSolver.Algebra;

/// <summary>
/// Orders the nodes of a graph by minimum degree. A line is then eaten from its ends inwards with no fill outside its band, and a
/// network leaves only a small border of junctions, so the cost of a solve is linear in the number of nodes.
/// </summary>
internal static class EliminationOrder
{
    // Room for those of a cubic spline's node.
    private const int UsualNeighbours = 8;

    /// <param name="nodeCount">The number of nodes.</param>
    /// <param name="cliques">Groups of nodes that all couple with each other.</param>
    /// <returns>Each node in turn, with the neighbours that outlive it.</returns>
    public static List<(int Node, int[] Later)> Find(int nodeCount, IEnumerable<int[]> cliques)
    {
        var neighbours = new List<int>[nodeCount];
        for (int node = 0; node < nodeCount; node++)
        {
            neighbours[node] = new(UsualNeighbours);
        }

        foreach (int[] clique in cliques)
        {
            Connect(neighbours, clique);
        }

        // Ties go to the node that has waited longest. That alternates between the ends of a line, and between lines, so the
        // processor can overlap the latency of independent pivots.
        var queue = new PriorityQueue<int, long>(nodeCount);
        long[] priorities = new long[nodeCount];
        long ticket = 0;
        void Offer(int node) => queue.Enqueue(node, priorities[node] = ((long)neighbours[node].Count << 32) + ticket++);

        for (int node = 0; node < nodeCount; node++)
        {
            Offer(node);
        }

        var order = new List<(int, int[])>(nodeCount);
        while (queue.TryDequeue(out int pivot, out long priority))
        {
            if (priority != priorities[pivot])
            {
                continue;
            }

            int[] later = [.. neighbours[pivot]];
            order.Add((pivot, later));
            Connect(neighbours, later);
            foreach (int node in later)
            {
                neighbours[node].Remove(pivot);
                Offer(node);
            }
        }

        return order;
    }

    private static void Connect(List<int>[] neighbours, int[] clique)
    {
        foreach (int node in clique)
        {
            foreach (int other in clique)
            {
                if (other != node && !neighbours[node].Contains(other))
                {
                    neighbours[node].Add(other);
                }
            }
        }
    }
}
