using Basics;
using FmuSlave;
using RodModel.Text;
using RodModel.Variables;
using RodSolver;

namespace RodCli.Sweep;

/// <param name="Number">Counted from 1.</param>
/// <param name="Input">The path of its input file, if it has one.</param>
/// <param name="Values">One for each of the plan's parameters. An empty one keeps the case's value.</param>
internal sealed record SweepRun(int Number, string Name, string? Input, string[] Values)
{
    /// <summary>Its row in the table of cases.</summary>
    public Place? Source { get; init; }

    public string[] Cells => [$"{Number}", Name, Input ?? "", .. Values];
}

/// <summary>The runs of a sweep: each row of a table of cases with each combination of the varied values.</summary>
internal sealed class SweepPlan
{
    private const int MostRuns = 1_000_000;
    private readonly MooringInterface variables;

    public SweepPlan(MooringInterface variables, string? table, string[] variations, string? input)
    {
        this.variables = variables;
        if (table is null && variations.Length == 0)
        {
            throw new InputException("A sweep needs --vary NAME=A,B,C or --table FILE.");
        }

        List<SweepRun> runs = table is null ? [new(0, "", input, [])] : ReadTable(table, input);
        foreach ((string name, string list) in variations.Select(MooringInterface.Assignment))
        {
            Variable parameter = AddParameter(name);
            string[] values = [.. list.Split(',').SelectMany(Expand)];
            Array.ForEach(values,
                value => Require.That(parameter.TryParse(value, out _), parameter.Name, Wording.Quote(value), parameter.Expectation));
            Require.That((long)runs.Count * values.Length <= MostRuns, "The number of runs", (long)runs.Count * values.Length,
                $"the limit is {MostRuns}");
            runs = [.. runs.SelectMany(run => values.Select(value => run with { Values = [.. run.Values, value] }))];
        }

        Runs = [.. runs.Select((run, index) => run with { Number = index + 1 })];
    }

    public List<string> Parameters { get; } = [];

    public IReadOnlyList<SweepRun> Runs { get; }

    public string[] Heading => ["run", "name", "input", .. Parameters];

    private static bool Is(string name, string word) => name.Equals(word, StringComparison.OrdinalIgnoreCase);

    private static IEnumerable<string> Expand(string item)
    {
        if (!item.Contains(':'))
        {
            return [item.Trim()];
        }

        double[] range = [.. item.Split(':').Select(part => Numbers.TryParse(part, out double value) ? value : double.NaN)];
        double steps = range.Length == 3 ? Math.Floor((range[2] - range[0]) / range[1] + 1e-9) : double.NaN;
        Require.That(steps is >= 0 and < MostRuns, "The range", Wording.Quote(item),
            $"expected FIRST:STEP:LAST with 1 to {MostRuns} values");
        return Enumerable.Range(0, (int)steps + 1).Select(index => $"{range[0] + index * range[1]:G12}");
    }

    private Variable AddParameter(string name)
    {
        Variable parameter = variables.FindSetting(name).Variable;
        Parameters.Add(Parameters.Contains(parameter.Name)
            ? throw new InputException($"{parameter.Name} is varied twice.") : parameter.Name);
        return parameter;
    }

    private List<SweepRun> ReadTable(string path, string? input)
    {
        var file = new CsvFile(TextFile.Read(path), path, names => names.Any(name =>
            Is(name, "name") || Is(name, "input") || variables.Settings.Any(setting => Is(name, setting.Variable.Name))));
        int ColumnOf(string word) => Array.FindIndex(file.Columns, column => Is(column.Name, word));
        (int label, int motion) = (ColumnOf("name"), ColumnOf("input"));
        int[] parameters =
            [.. Enumerable.Range(0, file.Columns.Length).Except([label, motion]).Where(index => !file.Columns[index].IsRemark)];
        foreach (CsvColumn column in parameters.Select(index => file.Columns[index]))
        {
            column.ExpectUnit(file.Heading.Locate(() => AddParameter(column.Name)).Unit, file.Heading);
        }

        string Plain(string cell) => Numbers.TryParse(cell, out double value, file.DecimalComma) ? $"{value}" : cell;
        List<SweepRun> runs = [.. file.Rows.Select(row => new SweepRun(0, label < 0 ? "" : row.Cells[label],
            motion < 0 || row.Cells[motion] == "" ? input : TextFile.Beside(path, row.Cells[motion]),
            [.. parameters.Select(index => Plain(row.Cells[index]))]) { Source = row.Place })];
        return runs.Count > 0 ? runs : throw file.Heading.Error("no row of values follows the names.");
    }
}
