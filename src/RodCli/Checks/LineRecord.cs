using FmuSlave;
using RodCli.Sweep;

namespace RodCli.Checks;

/// <summary>What one run found on one line, as it stands in the table of runs.</summary>
/// <param name="Findings">The worst of each criterion that applies.</param>
/// <param name="Tensions">The peak at each station.</param>
/// <param name="Curvatures">The same, or empty.</param>
/// <param name="Damages">That of a whole year of this run, by station and by point round it.</param>
internal sealed record LineRecord(Dictionary<Criterion, Finding> Findings, double[] Tensions, double[] Curvatures, double[][] Damages)
{
    public const string Absent = "none";
    public static readonly LineRecord Empty = new([], [], [], []);
    private static readonly string[] Profiles = ["tensionAlong", "curvatureAlong", "damageAlong"];

    /// <summary>Under <see cref="Columns"/>.</summary>
    public IEnumerable<string> Cells =>
    [
        .. Criterion.OfRun.SelectMany(CellsOf),
        Profile(Tensions.Select(Short)),
        Profile(Curvatures.Select(Short)),
        Profile(Array.Exists(Damages, points => points.Length > 0) ? Damages.Select(points => Profile(points.Select(Short), '|')) : []),
    ];

    public static IEnumerable<string> Columns(string line) =>
        Criterion.OfRun.SelectMany(KeysOf).Concat(Profiles).Select(key => $"{VariableTable.Escape(line)}.{key}");

    public static LineRecord Read(SweepRow row, string line)
    {
        string Cell(string key) => row[$"{VariableTable.Escape(line)}.{key}"];
        Dictionary<Criterion, Finding> findings = [];
        foreach (Criterion criterion in Criterion.OfRun.Where(criterion => Cell(criterion.Key) != Absent))
        {
            double?[] numbers = [.. KeysOf(criterion).Select(Cell).Select(cell => cell == Absent ? (double?)null : double.Parse(cell))];
            findings[criterion] = new(numbers[0]!.Value, numbers[1], numbers[2]!.Value, [.. numbers[3..].Select(detail => detail!.Value)]);
        }

        string[][] profiles = [.. Profiles.Select(key => Items(Cell(key), ' '))];
        return new(findings, Parsed(profiles[0]), Parsed(profiles[1]), [.. profiles[2].Select(points => Parsed(Items(points, '|')))]);
    }

    private static IEnumerable<string> KeysOf(Criterion criterion) =>
        criterion.Details.Prepend("s").Prepend("limit").Select(part => $"{criterion.Key}.{part}").Prepend(criterion.Key);

    private static string Short(double value) => $"{value + 0.0:G7}";

    /// <summary>The brackets keep a spreadsheet from taking it for a number or a formula.</summary>
    private static string Profile(IEnumerable<string> items, char between = ' ') => $"[{string.Join(between, items)}]";

    private static string[] Items(string profile, char between) => profile[1..^1].Split(between, StringSplitOptions.RemoveEmptyEntries);

    private static double[] Parsed(string[] items) => Array.ConvertAll(items, double.Parse);

    private IEnumerable<string> CellsOf(Criterion criterion)
    {
        if (!Findings.TryGetValue(criterion, out Finding? finding))
        {
            return KeysOf(criterion).Select(_ => Absent);
        }

        double?[] numbers = [finding.Value, finding.Limit, finding.S, .. finding.Details];
        return numbers.Select(number => number is null ? Absent : $"{number + 0.0}");
    }
}
