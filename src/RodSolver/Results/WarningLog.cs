namespace RodSolver.Results;

/// <summary>A group's warnings that have not been passed on yet. Each subject is warned of once, however often a host rolls back.</summary>
internal sealed class WarningLog
{
    private readonly HashSet<(int Line, string Topic)> subjects = [];
    private readonly List<SolverWarning> waiting = [];

    public bool IsEmpty => waiting.Count == 0;

    /// <param name="subject">A line of the group, or -1, and what about it.</param>
    public bool Has((int Line, string Topic) subject) => subjects.Contains(subject);

    public void Add((int Line, string Topic) subject, WarningKind kind, string message)
    {
        if (subjects.Add(subject))
        {
            waiting.Add(new(kind, message));
        }
    }

    public void MoveTo(List<SolverWarning> all)
    {
        all.AddRange(waiting);
        waiting.Clear();
    }
}
