using FmuSlave;
using RodModel.Cases;
using RodModel.Text;
using RodModel.Variables;

namespace RodCli.Sweep;

/// <summary>A CSV file with a row for each run, in the units of the parameters.</summary>
internal sealed class CaseTable
{
    public const double HoursInYear = 365.25 * 24;

    // A total may have been rounded.
    private const double SumTolerance = 5e-3;
    private static readonly string[] HourNames = ["hours", "hoursPerYear", "probability"];
    private readonly CsvFile file;
    private readonly List<(int Column, double Factor)> valueColumns = [];

    public CaseTable(string path, MooringInterface variables, Action<string> warn)
    {
        IEnumerable<string> settings = variables.Settings.Select(setting => setting.Variable.Name);
        HashSet<string> names = new(["name", "input", .. HourNames, .. settings], StringComparer.OrdinalIgnoreCase);
        file = new(TextFile.Read(path, TextFile.MostTableBytes), path, names.Contains);
        int label = ColumnOf("name");
        int motion = ColumnOf("input");
        int hours = ColumnOf(HourNames);
        foreach ((int index, CsvColumn column) in file.Columns.Index().Where(column => column.Index != hours && !column.Item.IsText))
        {
            Variable parameter = file.Heading.Locate(() => variables.FindSetting(column.Name).Variable);
            Parameters.Add(parameter.Name);
            valueColumns.Add((index, column.FactorTo(UnitOf(parameter, variables), file.Heading)));
        }

        double hoursFactor = hours < 0 ? 0 : FactorToHours(file.Columns[hours]);
        List<CsvRow> rows = [.. file.Rows.Take(SweepPlan.MostRuns + 2)];
        if (label >= 0 && EndsInTotal(rows, label))
        {
            warn(rows[^1].Place.Says($"the row {Wording.Quote(rows[^1].Cells[label])} holds the sums of those above, and is no run."));
            rows.RemoveAt(rows.Count - 1);
        }

        file.Warnings.ToList().ForEach(warn);
        if (rows.Count is 0 or > SweepPlan.MostRuns)
        {
            throw file.Heading.Error(rows.Count == 0 ? "no row of values follows the names." : $"the limit is {SweepPlan.MostRuns} runs.");
        }

        string? MotionOf(CsvRow row) => motion < 0 || row.Cells[motion] == "" ? null : TextFile.Beside(path, row.Cells[motion]);
        Runs = [.. rows.Select(row => new SweepRun(label < 0 ? "" : row.Cells[label], MotionOf(row), ValuesOf(row))
        {
            Source = row.Place,
            Hours = hours < 0 ? null : hoursFactor * HoursOf(row, hours),
        })];
    }

    public List<string> Parameters { get; } = [];

    /// <summary>At least one.</summary>
    public SweepRun[] Runs { get; }

    /// <summary>The amplitude of a motion has the unit of the input that it moves.</summary>
    private static string UnitOf(Variable parameter, MooringInterface variables)
    {
        IEnumerable<Motion> own = variables.Case.Motions.Where((_, index) => parameter.Name == $"motion[{index + 1}].amplitude");
        return own.Select(motion => variables.Table.Find(motion.Input)?.Unit).FirstOrDefault() ?? parameter.Unit;
    }

    private int ColumnOf(params string[] names)
    {
        int[] found = [.. Enumerable.Range(0, file.Columns.Length).Where(index => Array.Exists(names, file.Columns[index].Is))];
        return found.Length > 1 ? throw file.Heading.Error($"{names[0]} has two columns.") : found.FirstOrDefault(-1);
    }

    /// <summary>The column gives a time, a time in each year, or a share of the year.</summary>
    private double FactorToHours(CsvColumn column)
    {
        if (UnitOfMeasure.IsNone(column.Unit))
        {
            return column.Is("probability") ? HoursInYear : 1;
        }

        return UnitOfMeasure.Factor(column.Unit, "1") * HoursInYear ?? column.FactorTo("h", file.Heading);
    }

    private double HoursOf(CsvRow row, int column)
    {
        string cell = row.Cells[column];
        bool isNumber = file.TryNumber(cell, out double hours);
        string expected = isNumber || cell == ""
            ? "expected zero or more; a run with 0 counts for all but fatigue"
            : Numbers.Expectation(cell);
        return isNumber && hours >= 0 ? hours : throw row.Place.Error($"{file.Columns[column].Name} = {Wording.Quote(cell)}: {expected}.");
    }

    /// <summary>A cell that is no number stays as it is: a word for its parameter to read, or to refuse in its own run.</summary>
    private string[] ValuesOf(CsvRow row) => [.. valueColumns.Select(value =>
    {
        string cell = row.Cells[value.Column];
        if (!file.TryNumber(cell, out double number))
        {
            return cell;
        }

        return value.Factor == 1 ? $"{number}" : $"{number * value.Factor:G15}";
    })];

    /// <summary>A run may be called Total, so the name alone is not enough: a number in the row must be the sum of its column.</summary>
    private bool EndsInTotal(List<CsvRow> rows, int label)
    {
        double NumberIn(CsvRow row, int column) => file.TryNumber(row.Cells[column], out double value) ? value : 0;
        bool IsSum(int column)
        {
            double[] above = [.. rows.SkipLast(1).Select(row => NumberIn(row, column)).Where(value => value != 0)];
            return above.Length > 1 && Math.Abs(NumberIn(rows[^1], column) - above.Sum()) < SumTolerance * Math.Abs(above.Sum());
        }

        return rows is [.., CsvRow last] && CsvFile.IsSummaryWord(last.Cells[label])
            && Enumerable.Range(0, file.Columns.Length).Any(column => !file.Columns[column].IsText && IsSum(column));
    }
}
