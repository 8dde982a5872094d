namespace RodFmu.Benchmarks;

/// <summary>MoorDyn in a contest.</summary>
internal sealed class Rival
{
    /// <summary>The coupling step that suits it.</summary>
    public const double Coupling = 0.0125;

    private const int FewestSegments = 10;
    private const int MostSegments = 160;
    private const int MostParts = 400;

    // From what Search prints: the segments that it races with, and for 10, 20, 40... segments the fewest inner steps in a coupling step
    // that are stable.
    private static readonly Dictionary<string, (int Segments, int[] Parts)> Settings = new()
    {
        ["volturnus"] = (80, [1, 1, 2, 3, 19]),
        ["oc4"] = (40, [2, 2, 2, 6]),
        ["lazywave"] = (80, [8, 8, 8, 13]),
        ["rope"] = (20, [1, 2, 10]),
        ["windward"] = (80, [1, 1, 2, 5]),
        ["leeward"] = (160, [1, 1, 2, 3, 19]),
        ["calm"] = (160, [1, 1, 2, 3, 19]),
        ["shallow-drift"] = (160, [2, 2, 2, 8, 31]),
        ["float"] = (40, [2, 2, 8, 31]),
    };

    private readonly Contest contest;

    // The fairlead at each coupling time.
    private readonly Vec3[] path;

    public Rival(Contest contest)
    {
        this.contest = contest;
        var variables = new MooringInterface(contest.Case);
        Signal[] signals = contest.ScheduleOf(variables, Coupling).Signals;
        Func<double, double>[] axes = [.. variables.Table.Inputs.Take(3)
            .Select(input => Array.Find(signals, signal => signal.Input.Name == input.Name)?.At ?? (_ => input.Start))];
        path = [.. Enumerable.Range(0, (int)Math.Round(contest.StopTime / Coupling) + 1)
            .Select(count => new Vec3(axes[0](count * Coupling), axes[1](count * Coupling), axes[2](count * Coupling)))];
    }

    public static bool IsPresent => File.Exists(Environment.GetEnvironmentVariable("RODFMU_MOORDYN"));

    /// <summary>The meshes whose stable steps are known.</summary>
    public int[] KnownMeshes => Meshes[..Settings[contest.Name].Parts.Length];

    /// <summary>The numbers of segments over the whole length of line.</summary>
    private static int[] Meshes { get; } =
        [.. Enumerable.Range(0, int.Log2(MostSegments / FewestSegments) + 1).Select(doublings => FewestSegments << doublings)];

    public int Segments => Settings[contest.Name].Segments;

    /// <summary>At the longest stable step.</summary>
    public Timing Run(int segments) => Run(segments, Settings[contest.Name].Parts[Array.IndexOf(Meshes, segments)]);

    /// <summary>Prints the longest stable step of each mesh, with its error and cost.</summary>
    public void Search()
    {
        int parts = 1;
        foreach (int segments in Meshes)
        {
            // A coarse mesh may need a shorter step than the next, since each node hits the seabed harder.
            parts = (parts + 1) / 2;
            Timing? timing;
            while ((timing = IfStable(segments, parts)) is null && parts < MostParts)
            {
                parts++;
            }

            string result = timing is null ? "unstable" : $"error {contest.Error(timing.Tensions):P2}, {timing.Cost:G3} ms per s";
            Console.WriteLine($"{contest.Name}: {segments} segments, {parts} inner steps: {result}");
        }
    }

    private Timing? IfStable(int segments, int parts)
    {
        // A run with a large error is stable if a shorter step changes that error by less than a share.
        const double LargeError = 0.5;
        const double Share = 0.2;
        try
        {
            Timing timing = Run(segments, parts);
            double error = contest.Error(timing.Tensions);
            bool stable = error < LargeError || Math.Abs(contest.Error(Run(segments, parts + 1).Tensions) / error - 1) < Share;
            return stable ? timing : null;
        }
        catch (SolveException)
        {
            return null;
        }
    }

    private Timing Run(int segments, int parts)
    {
        // So that round-off adds no inner step.
        const double Margin = 1 + 1e-9;
        double length = contest.Case.System.Lines.Sum(line => line.Length);
        double started = Timing.CpuMilliseconds;
        using var peer = new MoorDynPeer(contest.File, (part, _) => (int)Math.Round(segments * part / length),
            $"{Margin * Coupling / parts} dtM");
        peer.Start([path[0].X, path[0].Y, path[0].Z]);
        double ready = Timing.CpuMilliseconds;
        List<double> tensions = [0];
        Span<double> force = stackalloc double[3];
        int perOutput = (int)Math.Round(Contest.Interval / Coupling);
        for (int count = 1; count < path.Length; count++)
        {
            // The chord's velocity, which a real master cannot know, ends each step exactly on the path.
            Vec3 place = path[count - 1];
            Vec3 velocity = (path[count] - place) / Coupling;
            peer.Step((count - 1) * Coupling, Coupling, [place.X, place.Y, place.Z], [velocity.X, velocity.Y, velocity.Z], force);
            if (count % perOutput == 0)
            {
                tensions.Add(new Vec3(force[0], force[1], force[2]).Length);
            }
        }

        return new(ready - started, (Timing.CpuMilliseconds - ready) / contest.StopTime, [.. tensions]);
    }
}
