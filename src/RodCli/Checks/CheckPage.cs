using FmuSlave;
using OxyPlot;
using RodCli.Report;

namespace RodCli.Checks;

/// <summary>The report of a design check.</summary>
internal static class CheckPage
{
    private const int MostCharted = 24;
    private const int MostListedRuns = 500;

    // A chart of damage shows this factor below its peak. What is less is of no interest, and may be round-off.
    private const double DamageSpan = 1e-6;

    public static string Of(CheckResult result)
    {
        var page = new Html(result.Designs[0].Case.Name, $"Design check. RodFmu {Slave.Release}. It is no certification.");
        AddConclusion(page, result.Passes, CheckTables.Conclusion(result));
        AddCaveats(page, result.Caveats);
        foreach (Assessment design in result.Designs)
        {
            if (result.Designs.Length > 1)
            {
                AddConclusion(page.Heading(result.TitleOf(design)), design.Passes, CheckTables.Conclusion(design));
            }

            AddTable(page, CheckTables.Verdicts(result, design, design.Verdicts.Where(verdict => verdict.Outcome != Outcome.NoLimit)));
        }

        int charted = 0;
        foreach (Assessment design in result.Designs)
        {
            string of = result.Designs.Length > 1 ? $". {result.TitleOf(design)}" : "";
            LineProfile[] profiles = [.. design.Profiles.Take(MostCharted - charted)];
            charted += profiles.Length;
            AddCharts(page, "Fatigue damage along the lines" + of, [.. profiles.Select(DamageChart).OfType<Chart>()]);
            AddCharts(page, "Peaks along the intact lines" + of, [.. profiles.SelectMany(PeakCharts)]);
            page.Note(profiles.Length < design.Profiles.Count ? $"Only the first {MostCharted} lines are charted." : "");
            page.Heading("Further results" + of).Note("The case sets no limit on these.");
            AddTable(page, CheckTables.Verdicts(result, design, design.Verdicts.Where(verdict => verdict.Outcome == Outcome.NoLimit)));
        }

        page.Note(string.Join(' ', result.Sources));
        page.Heading("Runs").Table(CheckTables.Runs(result).Take(MostListedRuns + 1), textColumns: [0, 3, 4]);
        return page.Note(result.Runs.Length > MostListedRuns ? $"Only the first {MostListedRuns} are listed." : "").ToString();
    }

    private static void AddConclusion(Html page, bool passes, string text) =>
        page.Markup($"<p class=\"conclusion {(passes ? "pass" : "fail")}\">{Html.Escape(text)}</p>");

    private static void AddCaveats(Html page, Caveat[] caveats)
    {
        ILookup<Severity, string> texts = caveats.ToLookup(caveat => caveat.Severity, caveat => caveat.Text);
        foreach (string text in texts[Severity.NoPass])
        {
            page.Markup($"<p class=\"fail\">{Html.Escape(text)}</p>");
        }

        page.Warnings([.. texts[Severity.Warning]]);
        foreach (string text in texts[Severity.Note])
        {
            page.Note(text);
        }
    }

    private static void AddTable(Html page, IEnumerable<string[]> table)
    {
        string[][] rows = [.. table];
        if (rows.Length > 1)
        {
            int[] used = [.. Enumerable.Range(0, rows[0].Length).Where(column => rows.Skip(1).Any(row => row[column] != ""))];
            int[] text = [.. used.Index().Where(column => CheckTables.TextColumns.Contains(column.Item)).Select(column => column.Index)];
            page.Table(rows.Select(row => Array.ConvertAll(used, column => row[column])), text,
                cell => cell switch { CheckTables.Pass => "pass", CheckTables.Fail or CheckTables.Unchecked => "fail", _ => null });
        }
    }

    private static void AddCharts(Html page, string heading, Chart[] charts)
    {
        if (charts.Length > 0)
        {
            page.Heading(heading).Charts(charts);
        }
    }

    private static Chart? DamageChart(LineProfile profile, int colour)
    {
        double peak = profile.Damages.DefaultIfEmpty().Max();
        if (peak == 0)
        {
            return null;
        }

        double[] shown = Array.ConvertAll(profile.Damages, damage => damage > 0 ? Math.Max(damage, DamageSpan * peak) : double.NaN);
        // A span of less than a decade would leave a logarithmic axis with no labels.
        bool isWide = shown.Where(double.IsFinite).Min() < peak / 100;
        var chart = new Chart($"s on {profile.Line.Name} [m]", "Damage per year [1]", logY: isWide);
        chart.Y.Minimum = isWide ? double.NaN : 0;
        return chart.Add(null, Along(profile, shown, 1), colour);
    }

    private static IEnumerable<Chart> PeakCharts(LineProfile profile, int colour)
    {
        string along = $"s on {profile.Line.Name} [m]";
        if (profile.Tensions.Length > 0)
        {
            yield return new Chart(along, "Peak tension [kN]").Add(null, Along(profile, profile.Tensions, 1e-3), colour);
        }

        if (profile.Curvatures.Length > 0)
        {
            yield return new Chart(along, "Peak curvature [1/m]").Add(null, Along(profile, profile.Curvatures, 1), colour);
        }
    }

    private static IEnumerable<DataPoint> Along(LineProfile profile, double[] values, double factor) =>
        profile.Places.Zip(values, (s, value) => new DataPoint(s, factor * value));
}
