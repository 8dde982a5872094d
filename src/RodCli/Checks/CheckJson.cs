using System.Text.Json.Nodes;
using FmuSlave;
using RodModel.Coupling;

namespace RodCli.Checks;

/// <summary>The result of a design check as one flat object of numbers. A life with no end has no entry.</summary>
internal sealed class CheckJson
{
    private readonly JsonObject json = [];

    // The outputs of a case that is one line call it "line", whatever its name.
    private readonly bool isOneLine;

    private CheckJson(CheckResult result) => isOneLine = new Layout(result.Designs[0].Case).Tip >= 0;

    /// <summary>The plain names hold the worst of all designs. Where there are several, each has its own under design[i].</summary>
    public static JsonObject Of(CheckResult result)
    {
        var writer = new CheckJson(result);
        writer.AddWorst("", result.Designs, result.Caveats);
        writer.Add("designs", result.Designs.Length);
        foreach ((int index, Assessment design) in result.Designs.Index().Where(_ => result.Designs.Length > 1))
        {
            string prefix = $"design[{index + 1}].";
            foreach ((string parameter, string text) in design.Design.Values)
            {
                writer.Add(prefix + parameter, Numbers.TryParse(text, out double value) ? value : null);
            }

            writer.AddWorst(prefix, [design], design.Caveats);
        }

        return writer.json;
    }

    private void AddWorst(string prefix, Assessment[] designs, Caveat[] caveats)
    {
        Add(prefix + "passed", Array.TrueForAll(designs, design => design.Passes) ? 1 : 0);
        Add(prefix + "runs", designs.Sum(design => design.Design.Runs.Length));
        Add(prefix + "failedRuns", designs.Sum(design => design.FailedRuns));
        Add(prefix + "unchecked", caveats.Count(caveat => caveat.Severity == Severity.NoPass));
        Add(prefix + "warnings", caveats.Count(caveat => caveat.Severity == Severity.Warning));
        Add(prefix + "broken.drift", designs.Max(design => design.FurthestDrift?.Record.Drift));
        foreach ((string key, int count) in caveats.CountBy(caveat => caveat.Key))
        {
            Add($"{prefix}caveat.{key}", count);
        }

        foreach (IEnumerable<Verdict> alike in designs.SelectMany(design => design.Verdicts)
            .GroupBy(verdict => (verdict.Line.Name, verdict.Criterion.Key, verdict.IsBroken)))
        {
            Add(prefix, alike.OrderByDescending(verdict => verdict.Outcome)
                .ThenBy(verdict => verdict.Criterion.Margin(verdict.Finding)).First());
        }

        foreach (IGrouping<string, double> anchor in designs.SelectMany(design => design.Uplifts)
            .GroupBy(point => point.Key, point => point.Value))
        {
            Add($"{prefix}{VariableTable.Escape(anchor.Key)}.uplift", anchor.Max());
        }
    }

    private void Add(string prefix, Verdict verdict)
    {
        Finding finding = verdict.Finding;
        (string Key, double? Value)[] entries =
        [
            ("", finding.Value), (".limit", finding.Limit), (".s", finding.S), (".run", finding.HasValue ? finding.Run : null),
            .. verdict.Criterion.Details.Zip(finding.Details, (key, value) => ("." + key, (double?)value)),
            (".unchecked", verdict.Outcome == Outcome.Unchecked ? 1 : null),
        ];
        foreach (string line in new[] { VariableTable.Escape(verdict.Line.Name) }.Union(isOneLine ? ["line"] : []))
        {
            foreach ((string key, double? value) in entries)
            {
                Add($"{prefix}{line}.{(verdict.IsBroken ? "broken." : "")}{verdict.Criterion.Key}{key}", value);
            }
        }
    }

    private void Add(string name, double? value)
    {
        if (value is { } number && double.IsFinite(number))
        {
            json[name] = number + 0.0;
        }
    }
}
