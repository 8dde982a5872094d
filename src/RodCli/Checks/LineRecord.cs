using FmuSlave;
using RodCli.Sweep;

namespace RodCli.Checks;

/// <summary>What one run found on one line, as it stands in the table of runs.</summary>
/// <param name="Findings">The worst of each criterion that applies.</param>
/// <param name="Tensions">The peak at each station.</param>
/// <param name="Curvatures">The same, or empty.</param>
/// <param name="Damages">That of a whole year of this run, by station and by point round it.</param>
/// <param name="SamplingErrors">The standard error of each station's worst damage, as a share of it.</param>
/// <param name="Uplifts">Of the anchors at ends A and B.</param>
internal sealed record LineRecord(Dictionary<Criterion, Finding> Findings, double[] Tensions, double[] Curvatures, double[][] Damages,
    double[] SamplingErrors, double[] Uplifts)
{
    public const string Absent = "none";
    public static readonly LineRecord Empty = new([], [], [], [], [], []);
    private static readonly string[] Lists = ["tensionAlong", "curvatureAlong", "damageAlong", "samplingErrorAlong", "upliftAtEnds"];

    /// <summary>Under <see cref="Columns"/>.</summary>
    public IEnumerable<string> Cells =>
    [
        .. Criterion.OfRun.SelectMany(CellsOf),
        ListCell.Of(Tensions), ListCell.Of(Curvatures), ListCell.Of(Damages), ListCell.Of(SamplingErrors), ListCell.Of(Uplifts),
    ];

    public static IEnumerable<string> Columns(string line) =>
        Criterion.OfRun.SelectMany(KeysOf).Concat(Lists).Select(key => $"{VariableTable.Escape(line)}.{key}");

    public static LineRecord Read(SweepRow row, string line)
    {
        string Cell(string key) => row[$"{VariableTable.Escape(line)}.{key}"];
        Dictionary<Criterion, Finding> findings = [];
        foreach (Criterion criterion in Criterion.OfRun.Where(criterion => Cell(criterion.Key) != Absent))
        {
            double?[] numbers = [.. KeysOf(criterion).Select(Cell).Select(cell => cell == Absent ? (double?)null : double.Parse(cell))];
            findings[criterion] = new(numbers[0]!.Value, numbers[1], numbers[2]!.Value, [.. numbers[3..].Select(detail => detail!.Value)]);
        }

        string[] lists = Array.ConvertAll(Lists, Cell);
        return new(findings, ListCell.Numbers(lists[0]), ListCell.Numbers(lists[1]), ListCell.Lists(lists[2]), ListCell.Numbers(lists[3]),
            ListCell.Numbers(lists[4]));
    }

    private static IEnumerable<string> KeysOf(Criterion criterion) =>
        criterion.Details.Prepend("s").Prepend("limit").Select(part => $"{criterion.Key}.{part}").Prepend(criterion.Key);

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
