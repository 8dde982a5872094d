using RodModel.Cases;
using RodSolver;

namespace RodCli.Checks;

/// <summary>Finds the limits that a case states and that its runs could not check, and says why.</summary>
internal sealed class Obstacles(Assessment design)
{
    // A point within this share of the depth from the seabed lies on it.
    private const double OnSeabed = 0.01;
    private readonly RodSystem system = design.Case.System;
    private readonly CheckOptions options = design.Case.Check;

    /// <summary>The verdicts of a line in their order, with an obstacle or a verdict of no value for each such limit.</summary>
    public IEnumerable<Verdict> AddedTo(Line line, List<Verdict> verdicts)
    {
        foreach ((Criterion criterion, bool isBroken, double limit, string obstacle) in Of(line, verdicts))
        {
            int found = verdicts.FindIndex(verdict => verdict.Criterion == criterion && verdict.IsBroken == isBroken);
            if (found < 0)
            {
                verdicts.Add(new(line, criterion, isBroken, Finding.None(limit)) { Obstacle = obstacle });
            }
            else
            {
                Finding finding = verdicts[found].Finding;
                verdicts[found] =
                    verdicts[found] with { Finding = finding.Limit is null ? Finding.None(limit) : finding, Obstacle = obstacle };
            }
        }

        int Rank(Verdict verdict) => Criterion.OfStrength.Contains(verdict.Criterion) ? (verdict.IsBroken ? 1 : 0) : 2;
        return verdicts.OrderBy(Rank).ThenBy(verdict => Array.IndexOf(Criterion.All, verdict.Criterion));
    }

    private static bool IsRated(Line line) => line.Sections.Any(section => double.IsFinite(section.Type.Limits.Mbl));

    private static IEnumerable<Unmet> OfStrength(Line line, StrengthFactors factors, bool isBroken)
    {
        const string NoStrength = "there is no MBL. Give it in the line's type.";
        if (!IsRated(line) && factors.Safety != new StrengthFactors().Safety)
        {
            yield return new(Criterion.SafetyFactor, isBroken, factors.Safety, NoStrength);
        }

        if (!IsRated(line) && factors.Mean > 0)
        {
            yield return new(Criterion.TensionUtilisation, isBroken, 1, NoStrength);
        }
    }

    private List<Unmet> Of(Line line, List<Verdict> verdicts)
    {
        Finding? Found(Criterion criterion) => verdicts.Find(verdict => verdict.Criterion == criterion && !verdict.IsBroken)?.Finding;
        List<Unmet> unmet = [.. OfStrength(line, options.Intact, isBroken: false)];
        void Add(Criterion criterion, double? limit, string? obstacle) =>
            unmet.AddRange(limit is null || obstacle is null ? [] : [new(criterion, IsBroken: false, limit.Value, obstacle)]);

        if (Array.Exists(design.Finished, run => run.IsBroken))
        {
            unmet.AddRange(OfStrength(line, options.Broken, isBroken: true));
            bool isLost = design.Finished.Any(run => run.Record.LostCables.Any(index => system.Lines[index] == line));
            const string Lost = "the cable is lost, as the floater drifts beyond its reach. Add a mooring line, or lengthen the cable.";
            unmet.AddRange(isLost && IsRated(line) ? [new(Criterion.SafetyFactor, IsBroken: true, options.Broken.Safety, Lost)] : []);
        }

        Add(Criterion.Life, options.LeastLife, options.LeastLife is { } least ? OfLife(line, Found(Criterion.Life), least) : null);
        if (!Array.Exists(design.Finished, run => !run.IsBroken))
        {
            return unmet;
        }

        Add(Criterion.Clearance, Finding.Given(options.MinClearance), Found(Criterion.Clearance) is null
            ? "there is no other line that it does not meet. Leave check.minClearance out." : null);
        Add(Criterion.SeabedClearance, LimitOn(line, limits => limits.MinSeabedClearance),
            system.HasSeabed() ? null : "the case has no seabed. Give water.depth.");
        Add(Criterion.Uplift, LimitOn(line, limits => limits.MaxUplift),
            Found(Criterion.Uplift)?.Limit is null ? OfAnchor(line, limits => limits.MaxUplift) : null);
        Add(Criterion.LaidLength, LimitOn(line, limits => limits.MinLaidLength),
            !system.HasSeabed() ? "the case has no seabed. Give water.depth."
            : Found(Criterion.LaidLength)?.Limit is null ? OfAnchor(line, limits => limits.MinLaidLength) : null);

        bool isLimp = line.Sections.Any(section => section.Type.EI == 0 && double.IsFinite(section.Type.Limits.MaxCompression));
        Add(Criterion.MinTension, Found(Criterion.MinTension)?.Limit, isLimp && Found(Criterion.MinTension)?.Value <= 0
            ? "with no EI a line goes slack and shows no compression. Give its EI." : null);
        return unmet;
    }

    private static double? LimitOn(Line line, Func<DesignLimits, double> limit) =>
        line.Sections.Select(section => Finding.Given(limit(section.Type.Limits))).FirstOrDefault(given => given is not null);

    /// <param name="life">Null if the runs give none.</param>
    private string? OfLife(Line line, Finding? life, double least)
    {
        RunTraits[] counted = [.. design.Finished.Where(run => design.ShareOf(run.Plan) > 0).Select(run => run.Record.Traits)];
        bool AnyRunIs(RunTraits trait) => Array.Exists(counted, traits => traits.HasFlag(trait));
        const string Otherwise = "or leave fatigue out with --set check.designLife=0.";
        (bool Holds, string Obstacle)[] obstacles =
        [
            (!line.Sections.Any(section => section.Type.Limits.HasCurve),
                "there is no fatigue curve. Give its type an snCurve or a tnCurve."),
            (design.YearCovered == 0, $"no run has any hours. Add the sea states of a year, {Otherwise}"),
            (life is null && design.FailedRuns > 0, "a run that counts for it failed."),
            (life is null, $"a run that counts for it has no length. Run for longer, {Otherwise}"),
            (Array.TrueForAll(counted, traits => traits.HasFlag(RunTraits.NothingMoves)),
                $"nothing moves in any run. Give waves with [rao], a [[motion]] or --input, {Otherwise}"),
            (AnyRunIs(RunTraits.StillPlatform), "the platform stands still in waves. Give [rao], a [[motion]] or --input."),
            (AnyRunIs(RunTraits.TooShort), "a run that counts for it is too short. Give a later stop time, or none."),
            (design.YearCovered < 1 - Design.YearTolerance && life?.Value * design.YearCovered < least,
                "it would fall short if the rest of the year were like the hours that are given. Add rows for the rest."),
            (life?.Value / (1 + life?.Details[0]) < least,
                "it is within its sampling error of the limit. Run for longer, or add seeds with --vary waves.jonswap.seed=1:1:6."),
        ];
        return Array.Find(obstacles, obstacle => obstacle.Holds).Obstacle;
    }

    /// <summary>A type may serve at the anchor of one line and higher up in another, but its limit must meet an anchor somewhere.</summary>
    private string? OfAnchor(Line line, Func<DesignLimits, double> limit)
    {
        (string, double) Stated(Section section) => (section.Type.Name, limit(section.Type.Limits));
        IEnumerable<(LineEnd End, Section Section)> EndsOf(Line any) => [(any.A, any.Sections[0]), (any.B, any.Sections[^1])];
        bool IsLooseAnchor(Point point) => point.Kind != PointKind.Fixed && system.Lines.Count(other => other.EndsAt(point.Name)) == 1
            && system.HasSeabed() && point.Position.Z - system.SeabedAt(point.Position) < OnSeabed * Math.Abs(point.Position.Z);

        if (EndsOf(line).Any(end => double.IsFinite(limit(end.Section.Type.Limits)) && IsLooseAnchor(system.PointAt(end.End))))
        {
            return "it ends on the seabed at a point that is not fixed. Make that point fixed.";
        }

        HashSet<(string, double)> anchored =
            [.. system.Lines.SelectMany(EndsOf).Where(end => design.Anchors.ContainsKey(end.End.Point)).Select(end => Stated(end.Section))];
        return line.Sections.Any(section => double.IsFinite(limit(section.Type.Limits)) && !anchored.Contains(Stated(section)))
            ? "no section with this limit ends at a fixed point. Give it to the section at the anchor." : null;
    }

    private sealed record Unmet(Criterion Criterion, bool IsBroken, double Limit, string Obstacle);
}
