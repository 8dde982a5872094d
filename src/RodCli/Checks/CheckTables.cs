using RodCli.Sweep;

namespace RodCli.Checks;

/// <summary>The result of a design check in words, and as tables with their headings first.</summary>
internal static class CheckTables
{
    public const string Pass = "pass", Fail = "FAIL", Unchecked = "NOT CHECKED";
    private const double NewtonsPerKilonewton = 1e3;

    /// <summary>Of <see cref="Verdicts"/>.</summary>
    public static int[] TextColumns { get; } = [0, 1, 4, 6, 7];

    public static string Conclusion(CheckResult result)
    {
        int designs = result.Designs.Length, passing = result.Designs.Count(design => design.Passes);
        string verdict = designs == 1 ? Conclusion(result.Designs[0])
            : result.Passes ? $"PASS: {designs} of {designs} designs pass."
            : $"{Fail}: {designs - passing} of {designs} designs do not pass.";
        return verdict + result.Caveats.Count(caveat => caveat.Severity == Severity.Warning) switch
        {
            0 => "",
            1 => " There is 1 warning.",
            var count => $" There are {count} warnings.",
        };
    }

    public static string Conclusion(Assessment design)
    {
        (int failed, int open) = (design.Count(Outcome.Failed), design.Count(Outcome.Unchecked));
        int stated = failed + open + design.Count(Outcome.Passed);
        string failures = $"{failed} of {stated} checks fail{(open > 0 ? $", and {open} could not be made" : "")}.";
        return (design.Passes, design.FailedRuns, failed, open) switch
        {
            (true, _, _, _) => $"PASS: {stated} of {stated} checks pass.",
            (_, > 0, _, _) => $"{Fail}: {design.FailedRuns} of {design.Design.Runs.Length} runs did not finish. In the others, {failures}",
            (_, _, > 0, _) => $"{Fail}: {failures}",
            (_, _, _, > 0) => $"{Fail}: {open} of {stated} checks could not be made.",
            _ => stated == 0 ? $"{Fail}: nothing was checked." : $"{Fail}: the design could not be checked with a line broken.",
        };
    }

    public static IEnumerable<string[]> Verdicts(CheckResult result, Assessment design, IEnumerable<Verdict> verdicts) =>
        verdicts.Select(string[] (verdict) =>
        {
            (Criterion criterion, Finding finding) = (verdict.Criterion, verdict.Finding);
            string limit = finding.Limit is { } given ? $"{(criterion.IsLeast ? ">=" : "<=")} {Quantity(given, criterion.Unit)}" : "";
            string outcome =
                verdict.Outcome switch { Outcome.Passed => Pass, Outcome.Failed => Fail, Outcome.Unchecked => Unchecked, _ => "" };
            if (!finding.HasValue)
            {
                return [verdict.Line.Name, verdict.Title, "", limit, outcome, "", "", ""];
            }

            (SweepRun run, SweepRow row) = result.Runs[finding.Run - 1];
            string place = criterion == Criterion.LaidLength ? "" : $"{finding.S:G4}";
            string value = Quantity(finding.Value, criterion.Unit);
            return [verdict.Line.Name, verdict.Title, value, limit, outcome, place, NameOf(run), Remark(design, verdict, row)];
        }).Prepend(["line", "check", "value", "limit", "result", "at s [m]", "in run", ""]);

    public static IEnumerable<string[]> Runs(CheckResult result) => result.Runs.Select(string[] (run) =>
    [
        NameOf(run.Run), $"{run.Run.Hours:G6}", run.Row.IsFinished ? $"{RunRecord.Read(run.Row).Duration:G6}" : "",
        run.Row[SweepRow.Status], run.Row[SweepRow.Message],
    ]).Prepend(["run", "hours a year", "time counted [s]", "status", "message"]);

    private static string NameOf(SweepRun run)
    {
        string name = run.Name == "" ? $"{run.Number}" : $"{run.Number}: {run.Name}";
        return run.Broken == "" ? name : $"{name}, without {run.Broken}";
    }

    private static string Quantity(double value, string unit)
    {
        if (double.IsInfinity(value))
        {
            return "unlimited";
        }

        double shown = (unit == "N" ? value / NewtonsPerKilonewton : value) + 0.0;
        string digits = Math.Abs(shown) is >= 1e3 and < 1e7 ? $"{shown:F0}" : $"{shown:G4}";
        return $"{digits} {(unit == "N" ? "kN" : unit)}".TrimEnd();
    }

    private static string Remark(Assessment design, Verdict verdict, SweepRow row)
    {
        double[] details = verdict.Finding.Details;
        return verdict.Criterion.Details switch
        {
            ["mean", _] => $"mean {Quantity(details[0], "N")} + dynamic {Quantity(details[1], "N")}",
            ["curvature"] => $"radius {Quantity(1 / details[0], "m")}",
            ["angle"] when details[0] > 0 => $"at {double.RadiansToDegrees(details[0]):G3} degrees{SharedAnchor(design, verdict)}",
            ["otherLine"] => $"to {design.Case.System.Lines[(int)details[0] - 1].Name}",
            ["samplingError"] when verdict.Criterion == Criterion.Life && details[0] > 0 => $"sampling error {100 * details[0]:F0} %",
            _ when verdict.IsBroken => $"drifts {Quantity(RunRecord.Read(row).Drift, "m")}",
            _ => "",
        };
    }

    private static string SharedAnchor(Assessment design, Verdict uplift)
    {
        string point = uplift.Finding.S == 0 ? uplift.Line.A.Point : uplift.Line.B.Point;
        return design.Anchors.GetValueOrDefault(point) is { Lines.Length: > 1 } anchor
            ? $", of {string.Join(" + ", anchor.Lines.Select(line => line.Name))} on {point}" : "";
    }
}
