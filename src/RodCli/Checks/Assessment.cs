using RodCli.Sweep;
using RodModel.Cases;
using RodSolver;

namespace RodCli.Checks;

/// <summary>One line over all intact runs, by station. What was not measured is empty.</summary>
/// <param name="Damages">In a year, at the worst place round the section.</param>
internal sealed record LineProfile(Line Line, double[] Places, double[] Tensions, double[] Curvatures, double[] Damages);

/// <summary>Sums up the runs of one design.</summary>
internal sealed class Assessment
{
    private const string Seed = "waves.jonswap.seed";
    private readonly int intactRuns;
    private readonly int seedColumn;

    /// <param name="rows">One for each run of the plan.</param>
    /// <param name="breaksLines">Whether the design is to be checked with a line broken.</param>
    public Assessment(Design design, SweepPlan plan, StationLayout layout, SweepRow[] rows, bool breaksLines)
    {
        Design = design;
        BreaksLines = breaksLines;
        seedColumn = plan.Parameters.ToList().IndexOf(Seed);
        intactRuns = design.Runs.Count(run => run.Broken == "");
        Finished = [.. design.Runs.Where(run => rows[run.Number - 1].IsFinished).Select(run => new FinishedRun(run, rows[run.Number - 1]))];
        Anchors = Anchor.AllOf(Case.System);
        var obstacles = new Obstacles(this);
        foreach ((int index, Line line) in Case.System.Lines.Index().Where(line => line.Item.Rod is null))
        {
            Verdicts.AddRange(obstacles.AddedTo(line, Judge(line, [.. layout.StationsOf(index, line).Select(station => station.S)])));
        }

        Caveats = [.. new LimitCaveats(this).All(), .. new RunCaveats(this).All(), .. new BrokenLineCaveats(this).All()];
    }

    public Design Design { get; }

    public Case Case => Design.Case;

    public bool BreaksLines { get; }

    public FinishedRun[] Finished { get; }

    /// <summary>By the name of each fixed point.</summary>
    public Dictionary<string, Anchor> Anchors { get; }

    public List<Verdict> Verdicts { get; } = [];

    public List<LineProfile> Profiles { get; } = [];

    /// <summary>The most of all intact runs, by the name of each anchor's point.</summary>
    public Dictionary<string, double> Uplifts { get; } = [];

    public Caveat[] Caveats { get; }

    public int FailedRuns => Design.Runs.Length - Finished.Length;

    /// <summary>Null if no run with a line broken has finished.</summary>
    public FinishedRun? FurthestDrift => Finished.Where(run => run.IsBroken).MaxBy(run => run.Record.Drift);

    /// <summary>The share of a year for which the runs stand.</summary>
    public double YearCovered => Design.Runs.Sum(ShareOf);

    public bool Passes =>
        FailedRuns == 0 && Count(Outcome.Failed) == 0 && !Array.Exists(Caveats, caveat => caveat.Severity == Severity.NoPass);

    public int Count(Outcome outcome) => Verdicts.Count(verdict => verdict.Outcome == outcome);

    /// <summary>Of the year. Runs with no hours share it equally.</summary>
    public double ShareOf(SweepRun run) => run.Broken != "" ? 0 : run.Hours / CaseTable.HoursInYear ?? 1.0 / intactRuns;

    /// <summary>Where the built-in curves of the case come from.</summary>
    public IEnumerable<string> Sources() => Case.System.Lines.SelectMany(line => line.Sections).Select(section => section.Type.Limits)
        .SelectMany(limits => new[] { BuiltInCurves.Tension.EntryOf(limits.TnCurve), BuiltInCurves.Stress.EntryOf(limits.SnCurve) })
        .OfType<BuiltInCurves.Entry>().Distinct().Select(curve => $"The curve {curve.Name} is that of {curve.Source}.");

    private static double[] Envelope(IEnumerable<double[]> profiles) =>
        profiles.Where(profile => profile.Length > 0).DefaultIfEmpty([]).Aggregate((most, next) => [.. most.Zip(next, Math.Max)]);

    private List<Verdict> Judge(Line line, double[] places)
    {
        ILookup<bool, (SweepRun Run, LineRecord Record)> byBroken =
            Finished.ToLookup(run => run.IsBroken, run => (run.Plan, LineRecord.Read(run.Row, line.Name)));
        List<Verdict> verdicts = [];
        void AddWorst(Criterion[] criteria, bool isBroken)
        {
            foreach (Criterion criterion in criteria)
            {
                IEnumerable<Finding> findings = byBroken[isBroken].Where(run => run.Record.Findings.ContainsKey(criterion))
                    .Select(run => run.Record.Findings[criterion] with { Run = run.Run.Number });
                if (criterion.Worst(findings) is { } worst)
                {
                    verdicts.Add(new(line, criterion, isBroken, worst));
                }
            }
        }

        AddWorst(Criterion.OfRun, isBroken: false);
        AddWorst(Criterion.OfStrength, isBroken: true);
        FatigueSum? fatigue = FatigueOf(byBroken[false], places);
        if (fatigue?.Worst is { } damage)
        {
            verdicts.Add(new(line, Criterion.Damage, IsBroken: false, damage));
            verdicts.Add(new(line, Criterion.Life, IsBroken: false,
                damage with { Value = 1 / damage.Value, Limit = Case.Check.LeastLife }));
        }

        LineRecord[] intact = [.. byBroken[false].Select(run => run.Record)];
        double[] tensions = Envelope(intact.Select(run => run.Tensions));
        Profiles.Add(new(line, places, tensions, Envelope(intact.Select(run => run.Curvatures)), fatigue?.Damages ?? []));
        double[] uplifts = verdicts.Exists(verdict => verdict.Criterion == Criterion.Uplift)
            ? Envelope(intact.Select(run => run.Uplifts)) : [];
        foreach ((string point, double uplift) in new[] { line.A.Point, line.B.Point }.Zip(uplifts)
            .Where(end => Anchors.ContainsKey(end.First)))
        {
            Uplifts[point] = Math.Max(uplift, Uplifts.GetValueOrDefault(point));
        }

        return verdicts;
    }

    /// <returns>Null if any part of the year is unknown.</returns>
    private FatigueSum? FatigueOf(IEnumerable<(SweepRun Run, LineRecord Record)> intact, double[] places)
    {
        string RealisationOf(SweepRun run) => $"{run.Values.ElementAtOrDefault(seedColumn)} {run.Input}";
        YearPart[] parts = [.. intact.Where(run => ShareOf(run.Run) > 0 && run.Record.Damages.Length > 0)
            .Select(run => new YearPart(run.Run, run.Record, ShareOf(run.Run), RealisationOf(run.Run)))];
        return parts.Length > 0 && parts.Length == Design.Runs.Count(run => ShareOf(run) > 0) ? new(parts, places) : null;
    }
}
