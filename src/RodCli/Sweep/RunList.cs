using FmuSlave;
using RodModel.Cases;
using RodModel.Text;
using RodModel.Variables;
using RodSolver;
using RodSolver.Facade;

namespace RodCli.Sweep;

/// <summary>A CSV file with a row for each run, in the units of the parameters.</summary>
internal sealed class RunList
{
    // A total may have been rounded.
    private const double SumTolerance = 5e-3;
    private static readonly string[] HourNames = ["hours", "hoursPerYear", "probability"];
    private readonly CsvFile file;
    private readonly List<(int Column, double Factor)> valueColumns = [];

    /// <param name="isName">Whether a name is that of a parameter, or of the column of names or of motion files.</param>
    public RunList(string text, string path, MooringInterface variables, Func<string, bool> isName, Action<string> warn)
    {
        file = Open(text, path, isName);
        int label = ColumnOf("name");
        int motion = ColumnOf("input");
        int hours = ColumnOf(HourNames);
        foreach ((int index, CsvColumn column) in file.Columns.Index().Where(column => column.Index != hours && !column.Item.IsText))
        {
            CsvColumn translated = SeaStateNames.Translate(column);
            Variable parameter = file.Heading.Locate(() => ParameterOf(translated, variables));
            if (Parameters.Contains(parameter.Name))
            {
                throw file.Heading.Error($"{parameter.Name} has two columns.");
            }

            Parameters.Add(parameter.Name);
            valueColumns.Add((index, file.FactorTo(UnitOf(parameter, variables), translated)));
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
            throw file.Heading.Error(rows.Count == 0 ? "no row of values follows the names." : $"{SweepPlan.LimitOnRuns}.");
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

    private static CsvFile Open(string text, string path, Func<string, bool> isName)
    {
        bool IsKnown(string name) => isName(SeaStateNames.Translate(name)) || HourNames.Contains(name, StringComparer.OrdinalIgnoreCase);
        static string? UnitBelowThousand(string name) =>
            name.Equals("probability", StringComparison.OrdinalIgnoreCase) ? "1" : SeaStateNames.UnitBelowThousand(name);

        try
        {
            return new(text, path, IsKnown, UnitBelowThousand);
        }
        catch (InputException error)
        {
            throw new InputException($"{error.Message} {CaseTable.Form} {ScatterDiagram.Form}");
        }
    }

    private static Variable ParameterOf(CsvColumn column, MooringInterface variables)
    {
        if (SeaStateNames.IsMeanPeriod(column))
        {
            throw new InputException(SeaStateNames.NeedsPeakPeriod(column));
        }

        try
        {
            return variables.FindSetting(column.Name).Variable;
        }
        catch (InputException error) when (Numbers.IsNumber(column.Name) || !column.Name.Contains('.'))
        {
            // It is no misspelt parameter, so the table has another form.
            throw new InputException($"{error.Message} {CaseTable.Form} {ScatterDiagram.Form}");
        }
    }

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
            return column.Is("probability") ? CaseTable.HoursInYear : 1;
        }

        return UnitOfMeasure.Factor(column.Unit, "1") * CaseTable.HoursInYear ?? column.FactorTo("h", file.Heading);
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

    /// <summary>A word stays as it is, for its parameter to read, or to refuse in its own run.</summary>
    private string[] ValuesOf(CsvRow row) => [.. valueColumns.Select(value =>
    {
        string cell = row.Cells[value.Column];
        if (!file.TryNumber(cell, out double number))
        {
            return Numbers.IsNumber(cell) || Numbers.HasOnlyDigitsAndMarks(cell)
                ? throw row.Place.Error($"{file.Columns[value.Column].Name} = {Wording.Quote(cell)}: {Numbers.Expectation(cell)}.")
                : cell;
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
