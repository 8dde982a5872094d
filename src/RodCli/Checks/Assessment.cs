using RodCli.Sweep;
using RodModel.Cases;
using RodSolver;

namespace RodCli.Checks;

/// <summary>The finding that governs one criterion on one line, over all runs.</summary>
/// <param name="IsBroken">Whether it is of the runs with a line broken.</param>
internal sealed record Verdict(Line Line, Criterion Criterion, bool IsBroken, Finding Finding)
{
    /// <summary>Null where the case gives no limit.</summary>
    public bool? Passes => Finding.Limit is null ? null : Criterion.Margin(Finding) >= 0;
}

/// <summary>One line over all intact runs, by station. What was not measured is empty.</summary>
/// <param name="Damages">In a year, at the worst point round the section.</param>
internal sealed record LineProfile(Line Line, double[] Places, double[] Tensions, double[] Curvatures, double[] Damages);

/// <summary>Sums up the runs of a design check.</summary>
internal sealed class Assessment
{
    // The hours of a scatter diagram are rounded, and some take a year as 365 days.
    private const double YearTolerance = 0.01;
    private readonly (SweepRun Run, SweepRow Row)[] finished;
    private readonly double[] yearShares;

    /// <param name="rows">One for each run of the plan.</param>
    public Assessment(Case model, SweepPlan plan, StationLayout layout, SweepRow[] rows)
    {
        Case = model;
        Runs = [.. plan.Runs.Zip(rows)];
        finished = Array.FindAll(Runs, run => run.Row.IsFinished);
        int intact = plan.Runs.Count(run => run.Broken == "");
        double IntactShare(SweepRun run) => run.Hours is { } hours ? hours / CaseTable.HoursInYear : 1.0 / intact;
        yearShares = [.. plan.Runs.Select(run => run.Broken == "" ? IntactShare(run) : 0)];
        foreach ((int index, Line line) in model.System.Lines.Index())
        {
            Add(line, [.. layout.StationsOf(index, line).Select(station => station.S)]);
        }
    }

    public Case Case { get; }

    public (SweepRun Run, SweepRow Row)[] Runs { get; }

    public List<Verdict> Verdicts { get; } = [];

    public List<LineProfile> Profiles { get; } = [];

    public int FailedRuns => Runs.Length - finished.Length;

    public bool Passes => FailedRuns == 0 && Verdicts.TrueForAll(verdict => verdict.Passes != false);

    /// <summary>What a reader must know so as not to take a pass for more than it is.</summary>
    public IEnumerable<string> Caveats()
    {
        LineType[] types = [.. Case.System.Lines.SelectMany(line => line.Sections).Select(section => section.Type).Distinct()];
        bool hasCurves = Array.Exists(types, type => type.Limits.TnCurve.IsGiven || type.Limits.SnCurve.IsGiven);
        bool hasDamage = Profiles.Exists(profile => profile.Damages.Length > 0);
        if (hasCurves && !hasDamage)
        {
            yield return "There is no fatigue life, as a run that counts for it failed or has no length, or none has any hours.";
        }

        if (hasDamage && Runs[0].Run.Hours is null && yearShares.Count(share => share > 0) > 1)
        {
            yield return "The runs have no hours, so for fatigue they share the year equally.";
        }

        if (hasDamage && Math.Abs(yearShares.Sum() - 1) > YearTolerance)
        {
            yield return $"The runs stand for {yearShares.Sum() * CaseTable.HoursInYear:G6} hours, and a year has {CaseTable.HoursInYear}. "
                + "The damage per year is that of those hours.";
        }

        static bool IsRated(Section section) => double.IsFinite(section.Type.Limits.Mbl);
        IEnumerable<Line> partlyRated = Case.System.Lines.Where(line => line.Sections.Any(IsRated) && !line.Sections.All(IsRated));
        string[] unrated = [.. partlyRated.Select(line => line.Name)];
        if (unrated.Length > 0)
        {
            yield return $"Some sections of {string.Join(", ", unrated)} have no MBL, and their strength is not checked.";
        }

        foreach (Line line in Case.System.Lines.Where(line => line.Winch is not null && line.Sections.Count > 1))
        {
            yield return $"The stations of {line.Name} keep their shares of its length as its winch turns. "
                + "So near a joint they may be held to the limits of the wrong section.";
        }

        static bool LacksStrength(FatigueCurve curve) => curve.Strength == 0 && BuiltInCurves.Tension.EntryOf(curve) is { IsChain: true };
        if (types.Select(type => type.Limits.TnCurve).Any(LacksStrength))
        {
            yield return "API RP 2SK divides the ranges of a chain by the strength of grade ORQ. With no tnCurve.strength, MBL is taken, "
                + "which gives a stronger grade too long a life.";
        }

        if (Verdicts.TrueForAll(verdict => verdict.Passes is null) && FailedRuns == 0)
        {
            yield return "The case gives no limit, so nothing was checked. Give its line types an MBL or a minBendRadius.";
        }
    }

    /// <summary>Where the built-in curves of the case come from.</summary>
    public IEnumerable<string> Sources() => Case.System.Lines.SelectMany(line => line.Sections).Select(section => section.Type.Limits)
        .SelectMany(limits => new[] { BuiltInCurves.Tension.EntryOf(limits.TnCurve), BuiltInCurves.Stress.EntryOf(limits.SnCurve) })
        .OfType<BuiltInCurves.Entry>().Distinct().Select(curve => $"The curve {curve.Name} is that of {curve.Source}.");

    private static double[] Envelope(IEnumerable<double[]> profiles) =>
        profiles.Where(profile => profile.Length > 0).DefaultIfEmpty([]).Aggregate((most, next) => [.. most.Zip(next, Math.Max)]);

    private void Add(Line line, double[] places)
    {
        ILookup<bool, (SweepRun Run, LineRecord Record)> byBroken =
            finished.Select(run => (run.Run, LineRecord.Read(run.Row, line.Name))).ToLookup(run => run.Run.Broken != "");
        void Judge(Criterion[] criteria, bool isBroken)
        {
            foreach (Criterion criterion in criteria)
            {
                IEnumerable<Finding> findings = byBroken[isBroken].Where(run => run.Record.Findings.ContainsKey(criterion))
                    .Select(run => run.Record.Findings[criterion] with { Run = run.Run.Number });
                if (criterion.Worst(findings) is { } worst)
                {
                    Verdicts.Add(new(line, criterion, isBroken, worst));
                }
            }
        }

        Judge(Criterion.OfStrength, isBroken: false);
        Judge(Criterion.OfStrength, isBroken: true);
        double[] damages = AddFatigue(line, places, [.. byBroken[false].Where(run => ShareOf(run.Run) > 0)]);
        Judge(Criterion.OfShape, isBroken: false);
        IEnumerable<LineRecord> intact = byBroken[false].Select(run => run.Record);
        double[] tensions = Envelope(intact.Select(run => run.Tensions));
        double[] curvatures = Envelope(intact.Select(run => run.Curvatures));
        Profiles.Add(new(line, places, tensions, curvatures, damages));
    }

    private double ShareOf(SweepRun run) => yearShares[run.Number - 1];

    /// <returns>The damage of a year at each station; empty if any part of that year is unknown.</returns>
    private double[] AddFatigue(Line line, double[] places, (SweepRun Run, LineRecord Record)[] runs)
    {
        bool isWhole = runs.Length == yearShares.Count(share => share > 0) && Array.TrueForAll(runs, run => run.Record.Damages.Length > 0);
        if (runs.Length == 0 || !isWhole)
        {
            return [];
        }

        double Part((SweepRun Run, LineRecord Record) run, int station, int point) =>
            ShareOf(run.Run) * run.Record.Damages[station].ElementAtOrDefault(point);
        (double Damage, int Point) WorstAt(int station) => Enumerable.Range(0, runs.Max(run => run.Record.Damages[station].Length))
            .Select(point => (runs.Sum(run => Part(run, station, point)), point)).DefaultIfEmpty().Max();

        (double Damage, int Point)[] worst = [.. Enumerable.Range(0, places.Length).Select(WorstAt)];
        int at = Enumerable.Range(0, places.Length).MaxBy(station => worst[station].Damage);
        SweepRun hardest = runs.MaxBy(run => Part(run, at, worst[at].Point)).Run;
        var finding = new Finding(worst[at].Damage, null, places[at]) { Run = hardest.Number };
        double? leastLife = Case.Check.DesignLife > 0 ? Case.Check.DesignLife * Case.Check.FatigueFactor : null;
        Verdicts.Add(new(line, Criterion.Damage, IsBroken: false, finding));
        Verdicts.Add(new(line, Criterion.Life, IsBroken: false, finding with { Value = 1 / finding.Value, Limit = leastLife }));
        return [.. worst.Select(station => station.Damage)];
    }
}
