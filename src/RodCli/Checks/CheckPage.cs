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

    public static string Of(Assessment result, IReadOnlyList<string> warnings)
    {
        var page = new Html(result.Case.Name, $"Design check. RodFmu {Slave.Release}. It is no certification.");
        page.Markup($"<p class=\"conclusion {(result.Passes ? "pass" : "fail")}\">{Html.Escape(CheckTables.Conclusion(result))}</p>");
        AddTable(page, result, result.Verdicts.Where(verdict => verdict.Passes is not null));
        page.Warnings(warnings);
        LineProfile[] profiles = [.. result.Profiles.Take(MostCharted)];
        AddCharts(page, "Fatigue damage along the lines", [.. profiles.Select(DamageChart).OfType<Chart>()]);
        foreach (string source in result.Sources())
        {
            page.Note(source);
        }

        AddCharts(page, "Peaks along the intact lines", [.. profiles.SelectMany(PeakCharts)]);
        page.Note(result.Profiles.Count > MostCharted ? $"Only the first {MostCharted} lines are charted." : "");
        page.Heading("Further results").Note("The case sets no limit on these.");
        AddTable(page, result, result.Verdicts.Where(verdict => verdict.Passes is null));
        page.Heading("Runs").Table(CheckTables.Runs(result).Take(MostListedRuns + 1), textColumns: [0, 3, 4]);
        return page.Note(result.Runs.Length > MostListedRuns ? $"Only the first {MostListedRuns} are listed." : "").ToString();
    }

    private static void AddTable(Html page, Assessment result, IEnumerable<Verdict> verdicts)
    {
        string[][] rows = [.. CheckTables.Verdicts(result, verdicts)];
        if (rows.Length > 1)
        {
            int[] used = [.. Enumerable.Range(0, rows[0].Length).Where(column => rows.Skip(1).Any(row => row[column] != ""))];
            int[] text = [.. used.Index().Where(column => CheckTables.TextColumns.Contains(column.Item)).Select(column => column.Index)];
            page.Table(rows.Select(row => Array.ConvertAll(used, column => row[column])), text,
                cell => cell switch { CheckTables.Pass => "pass", CheckTables.Fail => "fail", _ => null });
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
