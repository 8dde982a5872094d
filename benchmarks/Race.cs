namespace RodFmu.Benchmarks;

/// <summary>The same cases in RodFmu and in MoorDyn, in turns within one run.</summary>
internal static class Race
{
    private static readonly double[] Steps = [0.1, Rival.Coupling, 0.002];

    // Of the automatic mesh, each with a tolerance that suits it.
    private static readonly (double Refinement, double Tolerance)[] Efforts =
        [(0.5, 1e-2), (0.75, 3e-3), (1, 1e-3), (1.5, 3e-4), (2.5, 1e-4)];

    public static IEnumerable<Contest> SurgeContests => Surge.Names.Select(Contest.OfSurge);

    public static IEnumerable<Contest> StormContests => Storms.Names.Select(Contest.OfStorm);

    public static IEnumerable<Contest> AllContests => [.. SurgeContests, Contest.OfRope(), .. StormContests];

    public static void WriteSurge(ManualPage page) => WriteTable(page, [.. SurgeContests, Contest.OfRope()], Timing.Repeats);

    /// <summary>MoorDyn needs fine meshes here, and takes so long that one turn evens out the machine's noise.</summary>
    public static void WriteStorms(ManualPage page) => WriteTable(page, StormContests, rivalTurns: 1);

    public static void WriteErrorAgainstCost(ManualPage page) => page.Figures([.. SurgeContests.Select(contest =>
        ("cost-" + contest.Name, $"Error against cost, {contest.Name}", ErrorAgainstCost(contest)))]);

    private static void WriteTable(ManualPage page, IEnumerable<Contest> contests, int rivalTurns)
    {
        string[] heading = ["Case", "Code", "Error", "CPU ms per simulated s", "Times faster", "Start (CPU ms)"];
        page.Table(heading, contests.SelectMany(contest => Rows(contest, rivalTurns)));
        if (!Rival.IsPresent)
        {
            page.Text("MoorDyn was not timed: RODFMU_MOORDYN does not point to its library.");
        }
    }

    private static List<string[]> Rows(Contest contest, int rivalTurns)
    {
        var rival = new Rival(contest);
        (double Step, PackedRun Run, List<Timing> Timings)[] ours =
            [.. Steps.Select(step => (step, contest.Packed(step), new List<Timing>()))];
        List<Timing> theirs = [];
        for (int turn = 0; turn < Timing.Repeats; turn++)
        {
            Array.ForEach(ours, entry => entry.Timings.Add(Timing.Of(entry.Run, contest.StopTime)));
            theirs.AddRange(Rival.IsPresent && turn < rivalTurns ? [rival.Run(rival.Segments)] : []);
        }

        Array.ForEach(ours, entry => entry.Run.Dispose());
        string Faster(List<Timing> timings) =>
            Rival.IsPresent ? Timing.Spread(timings.Select((own, turn) => theirs[turn % rivalTurns].Cost / own.Cost)) : "";
        List<string[]> rows = [.. ours.Select(entry => Row(contest, $"RodFmu, {entry.Step} s", entry.Timings, Faster(entry.Timings)))];
        rows.AddRange(Rival.IsPresent ? [Row(contest, $"MoorDyn, {rival.Segments} segments", theirs, faster: "")] : []);
        return rows;
    }

    private static string[] Row(Contest contest, string code, List<Timing> timings, string faster) =>
    [
        contest.Name, code, $"{contest.Error(timings[0].Tensions):P2}", Timing.Spread(timings.Select(timing => timing.Cost)), faster,
        $"{timings.Select(timing => timing.Start).Order().ElementAt(timings.Count / 2):F1}",
    ];

    private static Chart ErrorAgainstCost(Contest contest)
    {
        DataPoint Point(Timing timing) => new(timing.Cost, 100 * contest.Error(timing.Tensions));
        DataPoint Ours(double step, (double Refinement, double Tolerance) effort)
        {
            using PackedRun run = contest.Packed(step, $"mesh.refinement={effort.Refinement}", $"solver.tolerance={effort.Tolerance}");
            return Point(Timing.Median(run, contest.StopTime));
        }

        var chart = new Chart("CPU ms per simulated s", $"Error, {contest.Name} [%]", logX: true, logY: true);
        foreach (double step in Steps[..2])
        {
            chart.Add($"RodFmu, {step} s", Efforts.Select(effort => Ours(step, effort)), marked: true);
        }

        var rival = new Rival(contest);
        return Rival.IsPresent ? chart.Add("MoorDyn", rival.KnownMeshes[1..].Select(rival.Run).Select(Point), marked: true) : chart;
    }
}
