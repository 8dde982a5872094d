namespace RodSolver.Topology;

/// <summary>Where each line, point, line end and failure of a system is among its groups.</summary>
internal sealed class GroupIndex
{
    public GroupIndex(RodSystem system, Group[] groups)
    {
        Lines = new (int, int)[system.Lines.Count];
        Points = new (int, int)?[system.Points.Count];
        Ends = new (int, int)[2 * system.Lines.Count + system.Points.Count];
        Failures = new (int, int)[system.Failures.Count];
        foreach ((int place, Group group) in groups.Index())
        {
            Enter(Lines, place, group.Lines.Concat(group.Rods));
            Enter(Ends, place, group.Ends);
            Enter(Failures, place, group.Failures);
            foreach ((int index, int point) in group.Points.Index())
            {
                Points[point] ??= (place, index);
            }
        }
    }

    public (int Group, int Index)[] Lines { get; }

    /// <summary>A held point may be in several groups, of which this gives the first, or in none.</summary>
    public (int Group, int Index)?[] Points { get; }

    /// <summary>By the index of <see cref="Boundary.Directions"/>, or by <see cref="RigidQueries.PinOf"/>.</summary>
    public (int Group, int Index)[] Ends { get; }

    public (int Group, int Index)[] Failures { get; }

    private static void Enter((int, int)[] places, int group, IEnumerable<int> members)
    {
        foreach ((int index, int member) in members.Index())
        {
            places[member] = (group, index);
        }
    }
}
