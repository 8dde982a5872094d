using RodSolver.Results;

namespace RodSolver.Running;

/// <summary>
/// What every host reads after a step: the loads on the driven points, and their places. Each group posts its own as soon as it has
/// stepped, while it is in the cache of its thread. Otherwise the host's thread alone would have to go through all groups again.
/// </summary>
internal sealed class Bulletin
{
    private readonly DrivenEnd[][] endsOf;
    private readonly double[] times;

    // By the whole system's line ends.
    private readonly (SupportLoad Load, Vec3 Place)[] notices;
    private readonly bool[] isPosted;

    // For each of the whole system's points, the end whose notice holds its place, or -1.
    private readonly int[] endAt;

    /// <param name="points">The number in the whole system, like the next.</param>
    public Bulletin(GroupRun[] groups, int points, int lineEnds)
    {
        endsOf = [.. groups.Select(run => DrivenEndsOf(run).ToArray())];
        times = new double[groups.Length];
        notices = new (SupportLoad, Vec3)[lineEnds];
        isPosted = new bool[lineEnds];
        endAt = [.. Enumerable.Repeat(-1, points)];

        // The place of a point is that in the first of its groups.
        for (int group = groups.Length - 1; group >= 0; group--)
        {
            Array.ForEach(groups[group].Group.Points, point => endAt[point] = -1);
            foreach (DrivenEnd end in endsOf[group])
            {
                isPosted[end.WholeEnd] = true;
                endAt[groups[group].Group.Points[end.Point]] = end.WholeEnd;
            }
        }
    }

    /// <summary>The earliest time of a group, or null unless all have posted and none has changed since.</summary>
    public double? Time { get; private set; }

    public void Post(int group, GroupRun run)
    {
        times[group] = run.Time;
        foreach (DrivenEnd end in endsOf[group])
        {
            notices[end.WholeEnd] = (run.LoadAt(end.End), run.PositionOf(end.Point));
        }
    }

    /// <summary>Follows the last group's <see cref="Post"/>.</summary>
    public void Publish()
    {
        double earliest = double.MaxValue;
        foreach (double time in times)
        {
            earliest = double.MinNative(earliest, time);
        }

        Time = earliest;
    }

    public void Withdraw() => Time = null;

    public bool HasLoad(int lineEnd) => Time is not null && lineEnd < isPosted.Length && isPosted[lineEnd];

    public bool HasPlace(int point) => Time is not null && endAt[point] >= 0;

    public ref readonly SupportLoad LoadAt(int lineEnd) => ref notices[lineEnd].Load;

    public Vec3 PlaceOf(int point) => notices[endAt[point]].Place;

    /// <summary>None where an end may part, since its load then takes a survey.</summary>
    private static IEnumerable<DrivenEnd> DrivenEndsOf(GroupRun run) =>
        from end in Enumerable.Range(0, run.Group.Failures.Length > 0 ? 0 : 2 * run.Group.Lines.Length)
        let point = run.Group.Network.JunctionAt(end)
        where point < run.Group.Points.Length && run.Group.Network.System.Points[point].Kind == PointKind.Driven
        select new DrivenEnd(end, point, run.Group.WholeEnd(end));

    /// <summary>The first two are the group's own indices.</summary>
    private readonly record struct DrivenEnd(int End, int Point, int WholeEnd);
}
