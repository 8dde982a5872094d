using System.Text.Json.Nodes;
using FmuSlave;
using RodCli.Sweep;
using RodModel.Coupling;

namespace RodCli.Checks;

/// <summary>The result of a design check in words, as tables with their headings first, and as JSON.</summary>
internal static class CheckTables
{
    public const string Pass = "pass", Fail = "FAIL";
    private const double NewtonsPerKilonewton = 1e3;

    /// <summary>Of <see cref="Verdicts"/>.</summary>
    public static int[] TextColumns { get; } = [0, 1, 4, 6, 7];

    public static string Conclusion(Assessment result)
    {
        int made = result.Verdicts.Count(verdict => verdict.Passes is not null);
        int failed = result.Verdicts.Count(verdict => verdict.Passes == false);
        if (result.FailedRuns > 0)
        {
            return $"{Fail}: {result.FailedRuns} of {result.Runs.Length} runs did not finish. "
                + $"In the others, {failed} of {made} checks fail.";
        }

        return (made, failed) switch
        {
            (0, _) => "Nothing was checked.",
            (_, 0) => $"PASS: {made} of {made} checks pass.",
            _ => $"{Fail}: {failed} of {made} checks fail.",
        };
    }

    public static IEnumerable<string[]> Verdicts(Assessment result, IEnumerable<Verdict> verdicts) => verdicts.Select(string[] (verdict) =>
    {
        (Criterion criterion, Finding finding) = (verdict.Criterion, verdict.Finding);
        return
        [
            verdict.Line.Name,
            criterion.Title + (verdict.IsBroken ? ", a line broken" : ""),
            Quantity(finding.Value, criterion.Unit),
            finding.Limit is { } limit ? $"{(criterion.IsLeast ? ">=" : "<=")} {Quantity(limit, criterion.Unit)}" : "",
            verdict.Passes switch { true => Pass, false => Fail, null => "" },
            criterion == Criterion.LaidLength ? "" : $"{finding.S:G4}",
            NameOf(result.Runs[finding.Run - 1].Run),
            Remark(result, verdict),
        ];
    }).Prepend(["line", "check", "value", "limit", "result", "at s [m]", "in run", ""]);

    public static IEnumerable<string[]> Runs(Assessment result) => result.Runs.Select(string[] (run) =>
    [
        NameOf(run.Run), $"{run.Run.Hours:G6}", run.Row[DesignCheck.Duration], run.Row[SweepRow.Status], run.Row[SweepRow.Message],
    ]).Prepend(["run", "hours a year", "time looked at [s]", "status", "message"]);

    /// <summary>One flat object of numbers. A life with no end has no entry.</summary>
    public static JsonObject Json(Assessment result)
    {
        var json = new JsonObject { ["passed"] = result.Passes ? 1 : 0, ["runs"] = result.Runs.Length, ["failedRuns"] = result.FailedRuns };
        // The outputs of a case that is one line call it "line", whatever its name.
        bool isOneLine = new Layout(result.Case).Tip >= 0;
        foreach ((var line, Criterion criterion, bool isBroken, Finding finding) in result.Verdicts)
        {
            (string Key, double? Value)[] entries =
            [
                ("", finding.Value), (".limit", finding.Limit), (".s", finding.S), (".run", finding.Run),
                .. criterion.Details.Zip(finding.Details, (key, value) => ("." + key, (double?)value)),
            ];
            foreach (string name in new[] { VariableTable.Escape(line.Name) }.Union(isOneLine ? ["line"] : []))
            {
                foreach ((string key, double? value) in entries.Where(entry => entry.Value is { } number && double.IsFinite(number)))
                {
                    json[$"{name}.{(isBroken ? "broken." : "")}{criterion.Key}{key}"] = value + 0.0;
                }
            }
        }

        return json;
    }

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

    private static string Remark(Assessment result, Verdict verdict)
    {
        double[] details = verdict.Finding.Details;
        return verdict.Criterion.Details switch
        {
            ["mean", _] => $"mean {Quantity(details[0], "N")} + dynamic {Quantity(details[1], "N")}",
            ["curvature"] => $"radius {Quantity(1 / details[0], "m")}",
            ["angle"] when details[0] > 0 => $"at {double.RadiansToDegrees(details[0]):G3} degrees",
            ["otherLine"] => $"to {result.Case.System.Lines[(int)details[0] - 1].Name}",
            _ when verdict.IsBroken =>
                $"drifts {Quantity(double.Parse(result.Runs[verdict.Finding.Run - 1].Row[DesignCheck.DriftDistance]), "m")}",
            _ => "",
        };
    }
}
