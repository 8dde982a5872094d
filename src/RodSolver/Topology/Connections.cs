namespace RodSolver.Topology;

/// <summary>Sorts the points of a system into sets that are joined to each other.</summary>
internal sealed class Connections
{
    private readonly int[] parents;

    /// <summary>At first only a body and the points on it are joined.</summary>
    public Connections(RodSystem system)
    {
        parents = [.. Enumerable.Range(0, system.Points.Count + system.Lines.Count)];
        Points = system.PointIndices();
        foreach ((int index, Point point) in system.Points.Index().Where(point => point.Item.On is not null))
        {
            Join(index, Points[point.On!]);
        }
    }

    public Dictionary<string, int> Points { get; }

    /// <summary>The member that stands for a line. That of a point is its index.</summary>
    public int Line(int index) => Points.Count + index;

    public void Join(int member, int other) => parents[SetOf(member)] = SetOf(other);

    public int SetOf(int member)
    {
        while (parents[member] != member)
        {
            member = parents[member] = parents[parents[member]];
        }

        return member;
    }
}
