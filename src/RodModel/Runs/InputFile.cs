using FmuSlave;
using RodModel.Text;
using RodModel.Variables;

namespace RodModel.Runs;

/// <summary>A CSV file of inputs against time, linear between its rows as in FMPy.</summary>
internal sealed class InputFile
{
    // Rows further apart are the corners of a motion, and closer ones are samples of a smooth motion.
    private const double DenseSpacing = 0.25;
    private readonly double[] times;
    private readonly (Variable Input, double[] Values)[] columns;

    public InputFile(string text, string path, VariableTable variables)
    {
        Path = path;
        var file = new CsvFile(text, path, names => names.Any(IsTime));
        int clock = Array.FindIndex(file.Columns, column => IsTime(column.Name));
        if (clock < 0)
        {
            throw file.Heading.Error(
                $"the first column is {Wording.Quote(file.Columns[0].Name)}: expected time, and then names of inputs.");
        }

        Variable?[] targets = [.. file.Columns.Select(column => TargetOf(column, variables, file.Heading))];
        if (targets.OfType<Variable>().CountBy(target => target.Name).FirstOrDefault(count => count.Value > 1).Key is { } twice)
        {
            throw file.Heading.Error($"{twice} has two columns.");
        }

        List<double>[] values = ReadRows(file, targets, clock);
        times = values[clock].Count > 0 ? [.. values[clock]] : throw file.Heading.Error("no row of values follows the names.");
        columns = [.. targets.Zip(values).Where((column, index) => index != clock && column.First is not null)
            .Select(column => (column.First!, column.Second.ToArray()))];
        string[] ignored =
            [.. file.Columns.Where((column, index) => targets[index] is null && !column.IsRemark).Select(column => column.Name)];
        Warnings.AddRange(ignored.Take(1).Select(name =>
            file.Heading.Says(
                $"{name}{(ignored.Length > 1 ? $" and {ignored.Length - 1} more columns are outputs" : " is an output")}, which a run "
                    + "ignores.")));
        Warnings.AddRange(times[0] > 0
            ? [$"{path} starts at t = {times[0]} s. The run starts at 0, and holds the first row until then."] : []);
    }

    public string Path { get; }

    public double EndTime => times[^1];

    public List<string> Warnings { get; } = [];

    public static InputFile Load(string path, VariableTable variables) =>
        new(TextFile.Read(path, TextFile.MostTableBytes), path, variables);

    /// <param name="step">The communication step, over which a corner of the motion is rounded.</param>
    public List<Signal> SignalsFor(MooringInterface variables, double step) => Signals.WithVelocities(variables,
        [.. columns.Select(column => new Signal(column.Input, time => ValueAt(column.Values, time)))],
        columns.ToDictionary(column => column.Input, column => (Func<double, double>)(time => RateAt(column, time, step))));

    private static bool IsTime(string name) => name.ToUpperInvariant() is "TIME" or "T";

    private static Variable? TargetOf(CsvColumn column, VariableTable variables, Place place) => variables.Find(column.Name) switch
    {
        null when IsTime(column.Name) => new("time", "s", ""),
        null when column.IsRemark => null,
        { Causality: Causality.Input } input => input,
        { Causality: Causality.Parameter } =>
            throw place.Error($"{column.Name} is a parameter and cannot vary in time. Give it with --set."),
        null => throw place.Error(
            $"{Wording.Quote(column.Name)} is no input of this case. "
                + Wording.Suggest(column.Name, variables.Inputs.Select(input => input.Name))),
        _ => null,
    };

    private static List<double>[] ReadRows(CsvFile file, Variable?[] targets, int clock)
    {
        foreach ((CsvColumn column, Variable? target) in file.Columns.Zip(targets))
        {
            column.ExpectUnit(target?.Unit ?? "", file.Heading);
        }

        List<double>[] values = [.. targets.Select(_ => new List<double>())];
        foreach ((Place place, string[] cells) in file.Rows)
        {
            for (int index = 0; index < targets.Length; index++)
            {
                if (targets[index] is { } target)
                {
                    values[index].Add(Numbers.TryParse(cells[index], out double value, file.DecimalComma) && target.Accepts(value) ? value
                        : throw place.Error(
                            $"{target.Name} = {Wording.Quote(cells[index])}: "
                                + $"{(value == 0 ? Numbers.Expectation(cells[index]) : target.Expectation)}."));
                }
            }

            if (values[clock] is [.., double earlier, double later] && later < earlier)
            {
                throw place.Error($"time = {later} after {earlier}: time runs backwards.");
            }
        }

        return values;
    }

    /// <summary>The first row after a time. So of two rows with one time, which make a jump, the later holds.</summary>
    private int RowAfter(double time)
    {
        int row = Array.BinarySearch(times, time);
        for (row = row < 0 ? ~row : row; row < times.Length && times[row] <= time;)
        {
            row++;
        }

        return row;
    }

    private double ValueAt(double[] values, double time)
    {
        int row = RowAfter(time);
        if (row == 0 || row == times.Length || values[row - 1] == values[row])
        {
            return values[Math.Max(row - 1, 0)];
        }

        double weight = (times[row] - time) / (times[row] - times[row - 1]);
        return weight * values[row - 1] + (1 - weight) * values[row];
    }

    private double RateAt((Variable Input, double[] Values) column, double time, double step)
    {
        if (time < times[0] || time > EndTime || times[0] == EndTime)
        {
            return 0;
        }

        int row = Math.Min(RowAfter(time), times.Length - 1);
        double reach = times[row] - times[row - 1] is > 0 and <= DenseSpacing and var spacing ? spacing : step;
        double Change(double from, double to) =>
            ValueAt(column.Values, to) - ValueAt(column.Values, from) is var change && column.Input.Unit == "rad"
            ? Math.IEEERemainder(change, Math.Tau) : change;

        // The slope of a parabola through three samples, which near an end of the table lie to one side.
        reach = Math.Min(reach, (EndTime - times[0]) / 2);
        double middle = Math.Min(Math.Max(time, times[0] + reach), EndTime - reach);
        (double behind, double ahead) = (Change(middle - reach, middle), Change(middle, middle + reach));
        return ((ahead + behind) / 2 + (ahead - behind) * (time - middle) / reach) / reach;
    }
}
