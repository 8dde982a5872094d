using RodCli.Sweep;
using RodModel.Cases;
using RodSolver;

namespace RodCli.Checks;

/// <summary>Names what the runs of a design left out, turned off or assumed.</summary>
internal sealed class RunCaveats(Assessment design)
{
    private static readonly (RunTraits Trait, Severity Severity, string Key, string Text)[] OfTraits =
    [
        (RunTraits.AtRestOnly, Severity.Warning, "atRestOnly", "Only the equilibrium is checked, with no waves and no motion."),
        (RunTraits.TooShort, Severity.Warning, "tooShort",
            "Too little time follows the ramp to show the peaks and the cycles. Give a later stop time."),
        (RunTraits.FewWaves, Severity.Warning, "fewWaves",
            "Few waves are looked at, so a whole sea state has higher peaks. Run for longer: a sea state lasts three hours."),
        (RunTraits.StillPlatform, Severity.Warning, "stillPlatform",
            "There are waves, but nothing moves the fairleads. Give [rao], a [[motion]] or --input, or make them fixed points."),
        (RunTraits.StillPoints, Severity.Warning, "stillPoints",
            "There are waves, but some driven points stand still while others move. Give each its motion, or put all on one platform."),
        (RunTraits.OffsetReplaced, Severity.Warning, "offsetReplaced",
            "The motion file takes the place of the platform's mean offset. Add the offset to the positions in the file."),
        (RunTraits.LineParted, Severity.Warning, "lineParted",
            "A [[failure]] parts a line, and the time after it is checked as if the mooring were intact."),
        (RunTraits.Unresolved, Severity.Note, "unresolvedShocks",
            "Some shocks are briefer than the lines were read. If they come from corners of a motion file, closer rows avoid them."),
        (RunTraits.NothingMoves, Severity.Note, "nothingMoves", "There are no waves and no motion."),
        (RunTraits.NoWaveResponse, Severity.Note, "noWaveResponse",
            "Only [[motion]] moves the platform. With no [rao] it does not respond to the waves."),
        (RunTraits.NoOffset, Severity.Note, "noOffset", "The platform has no mean offset, so thrust and drift forces are left out."),
        (RunTraits.ResponseAdded, Severity.Note, "responseAdded", "The response of [rao] is added to the slow motion of the file."),
        (RunTraits.MotionsReplaced, Severity.Note, "motionsReplaced", "The motion file takes the place of the case's [[motion]]."),
    ];

    private readonly RodSystem system = design.Case.System;
    private readonly FinishedRun[] intact = Array.FindAll(design.Finished, run => !run.IsBroken);

    public IEnumerable<Caveat> All() =>
    [
        .. OfTraits.SelectMany(kind => In(intact.Where(run => run.Record.Traits.HasFlag(kind.Trait)), kind.Severity, kind.Key, kind.Text)),
        .. design.Finished.Where(run => run.Row[SweepRow.Message] != "").GroupBy(run => run.Row[SweepRow.Message])
            .SelectMany(alike => In(alike, Severity.Warning, Caveat.OfRun, alike.Key)),
        .. OfOperators(),
        .. OfTimes(),
        .. OfYear(),
    ];

    private static string Span(IEnumerable<double> times)
    {
        (string least, string most) = ($"{times.Min():G5}", $"{times.Max():G5}");
        return least == most ? $"{most} s" : $"{least} to {most} s";
    }

    private Caveat[] In(IEnumerable<FinishedRun> some, Severity severity, string key, string text)
    {
        FinishedRun[] runs = [.. some];
        bool isEvery = intact.Length > 0 && !intact.Except(runs).Any();
        string prefix = runs.Length == 1 ? "In run" : "In runs";
        return Caveat.About(runs.Select(run => $"{run.Plan.Number}"), severity, key,
            numbers => isEvery ? text : $"{prefix} {numbers}: {text}");
    }

    private Caveat[] OfOperators()
    {
        IReadOnlyList<Rao> raos = design.Case.Raos;
        IEnumerable<string> expected = raos is [{ Heading: null }, ..] ? ["surge", "heave", "pitch"] : raos.Count > 0 ? Rao.Motions : [];
        return Caveat.About(expected.Except(raos.Select(rao => Rao.Motions[rao.Motion])), Severity.Note, "noOperator",
            motions => $"[rao] has no {motions}, so the waves cause none.");
    }

    private IEnumerable<Caveat> OfTimes()
    {
        RunRecord[] runs = [.. intact.Select(run => run.Record).Where(run => run.CyclesFrom + run.Duration > 0)];
        if (runs.Length > 0)
        {
            yield return new(Severity.Note, "timeLookedAt", $"Peaks are the largest from t = {Span(runs.Select(run => run.PeaksFrom))} on. "
                + $"Cycles and means are those of {Span(runs.Select(run => run.Duration))} "
                + $"from t = {Span(runs.Select(run => run.CyclesFrom))}.");
        }
    }

    private IEnumerable<Caveat> OfYear()
    {
        bool hasCurves = system.Lines.SelectMany(line => line.Sections).Any(section => section.Type.Limits.HasCurve);
        bool hasDamage = design.Profiles.Exists(profile => profile.Damages.Length > 0);
        bool hasHours = design.Design.Runs[0].Hours is not null;
        return
        [
            .. Caveat.If(hasCurves && !hasDamage && design.Case.Check.LeastLife is null, Severity.Note, "noLife",
                "There is no fatigue life, as a run that counts for it failed or has no length, or none has any hours."),
            .. Caveat.If(hasDamage && !hasHours && intact.Length == 1, Severity.Note, "oneRunIsTheYear",
                "The run stands for the whole year."),
            .. Caveat.If(hasDamage && !hasHours && intact.Length > 1, Severity.Note, "equalHours",
                "The runs have no hours, so for fatigue they share the year equally."),
            .. Caveat.If(hasDamage && Math.Abs(design.YearCovered - 1) > Design.YearTolerance, Severity.Warning, "hoursAreNoYear",
                $"The runs stand for {design.YearCovered * CaseTable.HoursInYear:G6} hours, and a year has {CaseTable.HoursInYear}. "
                    + "The damage per year is that of those hours."),
            .. Caveat.About(design.Design.ChangedBySea, Severity.Note, "designChangesWithSea", names =>
                $"The table changes {names} with the sea state, and its rows are taken as one design. To compare designs, use --vary."),
        ];
    }
}
