using RodModel.Cases;
using RodSolver;

namespace RodCli.Checks;

/// <summary>Names the limits of a design that could not be checked, and the lines and sections that its limits leave out.</summary>
internal sealed class LimitCaveats(Assessment design)
{
    private readonly RodSystem system = design.Case.System;
    private readonly CheckOptions options = design.Case.Check;
    private readonly Line[] lines = [.. design.Case.System.Lines.Where(line => line.Rod is null)];

    public IEnumerable<Caveat> All() => [.. OfUnchecked(), .. OfStrength(), .. OfFatigue(), .. OfShape()];

    private static bool IsRated(LineType type) => double.IsFinite(type.Limits.Mbl);

    private static bool Has(Line line, Func<LineType, bool> test) => line.Sections.Any(section => test(section.Type));

    /// <summary>The names of the sections of some lines whose types pass a test. A line's name stands for all of its own.</summary>
    private static IEnumerable<string> Sections(IEnumerable<Line> some, Func<LineType, bool> test) => some.SelectMany(line =>
        line.Sections.All(section => test(section.Type))
            ? [line.Name]
            : line.Sections.Index().Where(section => test(section.Item.Type))
                .Select(section => $"{line.Name}.section[{section.Index + 1}]"
                    + (section.Item.Type.Name is [_, ..] type ? $" ({type})" : "")));

    /// <summary>The lines on which no limit of some criteria is known to be unchecked, as those have their own caveat.</summary>
    private IEnumerable<Line> NotNamedFor(params Criterion[] criteria) =>
        lines.Except(design.Verdicts
            .Where(verdict => criteria.Contains(verdict.Criterion) && !verdict.Finding.HasValue && !verdict.IsBroken)
            .Select(verdict => verdict.Line));

    private IEnumerable<Caveat> OfUnchecked() =>
    [
        .. design.Verdicts.Where(verdict => verdict.Outcome == Outcome.Unchecked).GroupBy(verdict => (verdict.Title, verdict.Obstacle))
            .SelectMany(alike => Caveat.About(alike.Select(verdict => verdict.Line.Name), Severity.NoPass, "uncheckedLimit",
                names => $"The limit on {alike.Key.Title} could not be checked on {names}: {alike.Key.Obstacle}")),
        .. Caveat.If(design.FailedRuns == 0 && design.Verdicts.TrueForAll(verdict => verdict.Outcome == Outcome.NoLimit), Severity.NoPass,
            "noLimit", "The case gives no limit, so nothing was checked. Give its line types an MBL or a minBendRadius."),
    ];

    private IEnumerable<Caveat> OfStrength()
    {
        bool isAnyRated = Array.Exists(lines, line => Has(line, IsRated));
        bool breaksLines = Array.Exists(design.Finished, run => run.IsBroken);
        return
        [
            .. Caveat.About(Sections(NotNamedFor(Criterion.OfStrength), type => !IsRated(type)),
                isAnyRated ? Severity.Warning : Severity.Note,
                "noMBL", names => $"Strength is not checked on {names}, for want of an MBL."),
            .. Caveat.If(isAnyRated && options.Intact == new StrengthFactors(), Severity.Note, "noSafetyFactor",
                "[check] gives no factor on strength, so the safety factor need only be 1."),
            .. Caveat.If(isAnyRated && breaksLines && options.Broken == new StrengthFactors(), Severity.Note, "noBrokenSafetyFactor",
                "[check.broken] gives no factor, so with a line broken the safety factor need only be 1."),
        ];
    }

    private IEnumerable<Caveat> OfFatigue()
    {
        static bool LacksStrength(FatigueCurve curve) => curve.Strength == 0 && BuiltInCurves.Tension.EntryOf(curve) is { IsChain: true };
        static bool IgnoresBending(LineType type) =>
            type is { EI: > 0, BarDiameter: 0, Limits: { SnCurve.IsGiven: true, StressPerCurvature: 0 } }
                or { EI: > 0, BarDiameter: 0, Limits: { SnCurve.IsGiven: false, TnCurve.IsGiven: true, MinBendRadius: > 0 } }
                or { Limits: { SnCurve.IsGiven: false, TnCurve.IsGiven: true, StressPerCurvature: > 0 } };
        static bool IgnoresTension(LineType type) =>
            type is { BarDiameter: 0, Limits: { SnCurve.IsGiven: true, TnCurve.IsGiven: false, StressPerTension: 0 } };

        bool hasCurves = Array.Exists(lines, line => Has(line, type => type.Limits.HasCurve));
        bool hasLife = options.LeastLife is not null;
        return
        [
            .. Caveat.About(Sections(hasCurves ? NotNamedFor(Criterion.Life) : [], type => !type.Limits.HasCurve),
                hasLife ? Severity.Warning : Severity.Note, "noCurve",
                names => $"Fatigue is not checked on {names}, for want of an snCurve or a tnCurve."),
            .. Caveat.If(!hasLife, Severity.Note, "noDesignLife", "There is no check.designLife, so fatigue is held to no limit."),
            .. Caveat.If(hasLife && options.FatigueFactor == 1, Severity.Note, "noFatigueFactor",
                "There is no check.fatigueFactor, so the fatigue life need only reach the design life."),
            .. Caveat.About(Sections(lines, IgnoresBending), Severity.Warning, "noBendingStress",
                names => $"The fatigue of {names} leaves out bending. Give an snCurve with stressPerCurvature."),
            .. Caveat.About(Sections(lines, IgnoresTension), Severity.Note, "noTensionStress",
                names => $"The fatigue of {names} leaves out tension, for want of a stressPerTension."),
            .. Caveat.If(Array.Exists(lines, line => Has(line, type => LacksStrength(type.Limits.TnCurve))), Severity.Warning, "mblForOrq",
                "API RP 2SK divides the ranges of a chain by the strength of grade ORQ. With no tnCurve.strength, MBL is taken, "
                    + "which gives a stronger grade too long a life."),
            .. Caveat.About(lines.Where(line => StationLayout.IsCoarse(system, line)).Select(line => line.Name), Severity.Warning,
                "coarseStations",
                names => $"The stations of {names} may miss the worst fatigue in bending. Split the line into more sections."),
        ];
    }

    private IEnumerable<Caveat> OfShape()
    {
        static bool LimitsAnchor(LineType type) => double.IsFinite(type.Limits.MaxUplift) || double.IsFinite(type.Limits.MinLaidLength);
        static bool IsStiff(LineType type) => type.EI > 0 && type.Limits.MinBendRadius == 0;
        bool limitsBends = Array.Exists(lines, line => Has(line, type => type.Limits.MinBendRadius > 0));
        IEnumerable<Line> heldAtAnchor = design.Verdicts
            .Where(verdict => (verdict.Criterion == Criterion.Uplift || verdict.Criterion == Criterion.LaidLength)
                && verdict.Finding.Limit is not null)
            .Select(verdict => verdict.Line);
        return
        [
            .. Caveat.About(Sections(lines.Where(Mooring.IsCable), IsStiff), limitsBends ? Severity.Warning : Severity.Note, "noBendRadius",
                names => $"The bend of {names} is not checked, for want of a minBendRadius."),
            .. Caveat.About(lines.Where(line => Has(line, LimitsAnchor)).Except(heldAtAnchor).Select(line => line.Name),
                Severity.Note, "noAnchor",
                names => $"Uplift and laid length are held to no limit on {names}: the sections with those limits end at no anchor there."),
            .. Caveat.About(options.MinClearance >= 0 ? ClearanceWatch.Meeting(system).Select(line => line.Name) : [],
                Severity.Note, "linesMeet",
                names => $"The clearance of {names} leaves out the lines and the hull that each meets."),
            .. Caveat.About(lines.Where(line => line.Winch is not null).Select(line => line.Name), Severity.Warning, "stationsSlide",
                names => $"The stations of {names} keep their shares of its length as its winch turns, and do not follow the material. "
                    + "So damage is spread along it, and near a joint the limits of the wrong section may be taken."),
        ];
    }
}
