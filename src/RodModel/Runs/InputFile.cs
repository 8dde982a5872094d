using FmuSlave;
using RodModel.Text;
using RodModel.Variables;
using RodSolver;

namespace RodModel.Runs;

/// <summary>A CSV file of inputs against time, or a text output of OpenFAST.</summary>
internal sealed class InputFile
{
    // Rounding that makes more of the change from row to row shows in the tensions.
    private const double MostRoughness = 0.05;
    private static readonly Variable Clock = new("time", "s", "");
    private readonly double[] times;
    private readonly (Variable Input, double[] Values)[] columns;
    private readonly OpenFastMotion? platform;

    public InputFile(string text, string path, VariableTable variables)
    {
        Path = path;
        var file = new CsvFile(text, path, name => IsName(name, variables),
            name => (variables.Find(name) ?? OpenFastMotion.Channel(name)) is { Unit: not "N" } input ? input.Unit : null);
        int clock = Array.FindIndex(file.Columns, column => IsTime(column.Name));
        if (clock < 0)
        {
            throw file.Heading.Error(
                $"the first column is {Wording.Quote(file.Columns[0].Name)}: expected time, and then names of inputs.");
        }

        bool isOpenFast = Array.Exists(file.Columns, column => OpenFastMotion.IsChannel(column.Name));
        Variable?[] targets = [.. file.Columns.Select(column => TargetOf(column, variables, isOpenFast, file.Heading))];
        IEnumerable<KeyValuePair<string, int>> counts = targets.OfType<Variable>().CountBy(target => target.Name);
        if (counts.FirstOrDefault(count => count.Value > 1 && !OpenFastMotion.IsChannel(count.Key)).Key is { } twice)
        {
            throw file.Heading.Error($"{twice} has two columns.");
        }

        double[] factors = [.. file.Columns.Zip(targets, (column, target) => FactorOf(column, target, file))];
        double[][] values = ReadRows(file, targets, factors, clock);
        times = values[clock] is [_, ..]
            ? Array.ConvertAll(values[clock], time => time * factors[clock])
            : throw file.Heading.Error("no row of values follows the names.");
        double[]? evenTimes = TimeSeries.EvenSamples(times);
        // OpenFAST rounds its times too.
        times = isOpenFast ? evenTimes ?? times : times;
        // Of a channel of OpenFAST that is there twice, the first counts.
        WrittenColumn[] written = [.. Enumerable.Range(0, targets.Length).Where(index => index != clock && targets[index] is not null)
            .Select(index => new WrittenColumn(targets[index]!, values[index], factors[index], file.Columns[index].Unit))
            .DistinctBy(column => column.Input)];
        Dictionary<Variable, double[]> angles = ContinuousAngles(written, file.Heading);
        List<(Variable Input, double[] Values)> read = [];
        foreach (WrittenColumn column in written)
        {
            double[] continuous = angles.GetValueOrDefault(column.Input) ?? column.InUnitOfInput();
            read.Add((column.Input, evenTimes is null ? continuous : WithoutSteps(column, continuous, file.Heading)));
        }

        ResolvingStep = read.Where(column => evenTimes is not null && IsCoordinate(column.Input))
            .Select(column => TimeSeries.ResolvingStep(times, column.Values)).DefaultIfEmpty(double.MaxValue).Min();
        columns = [.. read.Where(column => !OpenFastMotion.IsChannel(column.Input.Name))];
        platform = isOpenFast ? new([.. read.Except(columns)]) : null;
        Warnings.AddRange(file.Warnings);
        WarnOfUnused(file, variables, isOpenFast);
    }

    public string Path { get; }

    public IReadOnlyList<double> Times => times;

    public double StartTime => times[0];

    public double EndTime => times[^1];

    /// <summary>The longest step that shows the peaks of its motion.</summary>
    public double ResolvingStep { get; }

    public List<string> Warnings { get; } = [];

    public static InputFile Load(string path, VariableTable variables) => new(ReadText(path, variables), path, variables);

    /// <summary>The text of a file. A long one loses the columns that no run reads, but for one output, of which to warn.</summary>
    public static string ReadText(string path, VariableTable variables) => ColumnFilter.Read(path, name => IsName(name, variables), found =>
    {
        bool isOpenFast = Array.Exists(found, column => OpenFastMotion.IsChannel(column.Name));
        int output = Array.FindIndex(found, column => variables.Find(column.Name) is { IsSettable: false });
        return Enumerable.Range(0, found.Length).Where(index => index == output || !IsPassedOver(found[index], variables, isOpenFast));
    });

    /// <param name="step">The communication step, over which a corner of the motion is rounded.</param>
    public List<Signal> SignalsFor(MooringInterface variables, double step)
    {
        Variable[] own = Array.ConvertAll(columns, column => column.Input);
        (Variable Input, double[] Values)[] all = [.. columns, .. platform?.InputsOf(new(variables, Path, own, Warnings.Add)) ?? []];
        if (all.CountBy(column => column.Input).FirstOrDefault(count => count.Value > 1).Key is { } twice)
        {
            throw new InputException($"{Path} moves {twice.Name} twice: by a column of its own, and by the channels of OpenFAST.");
        }

        double[]? coarseTimes = TimeSeries.EvenCoarseRows(times);
        var paths = all.ToDictionary(column => column.Input, column => PathOf(column.Input, column.Values, coarseTimes, step));
        return Signals.WithVelocities(variables,
            [.. all.Select(column => new Signal(column.Input, paths[column.Input].Value))],
            paths.ToDictionary(path => path.Key, path => path.Value.Rate));
    }

    /// <summary>Linear between the rows, as in FMPy, unless they are coarse samples of a smooth motion.</summary>
    private (Func<double, double> Value, Func<double, double> Rate) PathOf(Variable input, double[] values, double[]? coarseTimes,
        double step)
    {
        bool isMotion = input.Unit is "m" or "rad" or "m/s" or "rad/s";
        if (isMotion && coarseTimes is not null && RowSpline.Through(coarseTimes, values) is { } spline)
        {
            return (time => spline.At(time).Value, time => spline.At(time).Rate);
        }

        var series = new TimeSeries(times, values, step);
        return (input.Type == VariableType.Real ? series.ValueAt : series.HeldAt, series.RateAt);
    }

    private static bool IsCoordinate(Variable input) => input.Unit is "m" or "rad";

    private static bool IsTime(string name) => name.ToUpperInvariant() is "TIME" or "T";

    private static bool IsName(string name, VariableTable variables) =>
        IsTime(name) || OpenFastMotion.IsChannel(name) || variables.Find(name) is not null;

    private static bool IsPassedOver(CsvColumn column, VariableTable variables, bool isOpenFast) => variables.Find(column.Name) switch
    {
        // OpenFAST's own channels have no dot, so one that has is a misspelt input.
        null => column.IsRemark || (isOpenFast && !column.Name.Contains('.') && !IsName(column.Name, variables)),
        var variable => !variable.IsSettable,
    };

    /// <returns>Null for a column that no run reads.</returns>
    private static Variable? TargetOf(CsvColumn column, VariableTable variables, bool isOpenFast, Place place) =>
        IsPassedOver(column, variables, isOpenFast) ? null : variables.Find(column.Name) switch
        {
            null when IsTime(column.Name) => Clock,
            null => OpenFastMotion.Channel(column.Name)
                ?? throw place.Error($"{Wording.Quote(column.Name)} is no input of this case. " + Suggestion(column, variables)),
            { Causality: Causality.Input } input => input,
            _ => throw place.Error($"{column.Name} is a parameter and cannot vary in time. Give it with --set."),
        };

    private static string Suggestion(CsvColumn column, VariableTable variables) =>
        Wording.Suggest(column.Name, variables.Inputs.Select(input => input.Name))
        + (column.Name.Contains('.') ? "" : " An output of OpenFAST needs at least one of the channels PtfmSurge to PtfmYaw.");

    /// <returns>By column, in the units of the file.</returns>
    private static double[][] ReadRows(CsvFile file, Variable?[] targets, double[] factors, int clock)
    {
        List<double>[] values = [.. targets.Select(_ => new List<double>())];
        foreach ((Place place, string[] cells) in file.Rows)
        {
            for (int index = 0; index < targets.Length; index++)
            {
                if (targets[index] is not { } target)
                {
                    continue;
                }

                bool isNumber = file.TryNumber(cells[index], out double value);
                if (!isNumber || !target.Accepts(value * factors[index]))
                {
                    string expected = isNumber ? target.Expectation : Numbers.Expectation(cells[index]);
                    throw place.Error($"{target.Name} = {Wording.Quote(cells[index])}: {expected}.");
                }

                values[index].Add(value);
            }

            if (values[clock] is [.., double earlier, double later] && later < earlier)
            {
                throw place.Error($"time = {later} after {earlier}: time runs backwards.");
            }
        }

        return Array.ConvertAll(values, column => column.ToArray());
    }

    private static double FactorOf(CsvColumn column, Variable? target, CsvFile file)
    {
        // OpenFAST's angles are in degrees, also where the row of units was lost.
        bool isInDegrees = UnitOfMeasure.IsNone(column.Unit) && OpenFastMotion.Channel(column.Name) is { Unit: "rad" };
        return target is null ? 1 : file.FactorTo(target.Unit, isInDegrees ? column with { Unit = "deg" } : column);
    }

    /// <returns>In radians.</returns>
    private Dictionary<Variable, double[]> ContinuousAngles(WrittenColumn[] written, Place heading)
    {
        static (string Owner, int Axis) PlaceOf(Variable angle) =>
            OpenFastMotion.IsChannel(angle.Name) ? ("", OpenFastMotion.AxisOf(angle)) : (angle.Name[..^3], angle.Name[^2] - '1');

        Dictionary<Variable, double[]> angles = [];
        IEnumerable<WrittenColumn> all = written.Where(column => column.Input.Unit == "rad");
        foreach (IEnumerable<WrittenColumn> ofOneBody in all.GroupBy(column => PlaceOf(column.Input).Owner))
        {
            double[]?[] given = [.. Enumerable.Range(0, 3)
                .Select(axis => ofOneBody.FirstOrDefault(column => PlaceOf(column.Input).Axis == axis)?.InUnitOfInput())];
            double[]?[] continuous = AngleColumns.Continuous(given);
            foreach (WrittenColumn column in ofOneBody)
            {
                int axis = PlaceOf(column.Input).Axis;
                angles[column.Input] = continuous[axis]!;
                WarnOfAngles(column, given[axis]!, continuous[axis]!, isYaw: axis == 2, heading);
            }
        }

        return angles;
    }

    private void WarnOfAngles(WrittenColumn column, double[] given, double[] continuous, bool isYaw, Place heading)
    {
        string name = column.Input.Name;
        if (!column.HasUnit && AngleColumns.LooksLikeDegrees(given, continuous, column.Input.Start, isYaw))
        {
            Warnings.Add(heading.Says($"{name} reaches {given.MaxBy(Math.Abs):G4}, which looks like degrees, but is taken as radians. "
                + "Write (deg) or (rad) after its name."));
        }
        else if (AngleColumns.Doubt(name, times, given, continuous) is { } doubt)
        {
            Warnings.Add(heading.Says(doubt));
        }
    }

    /// <summary>A channel of OpenFAST is smoothed. An input must stay as FMPy would give it, so that only gets a warning.</summary>
    private double[] WithoutSteps(WrittenColumn column, double[] values, Place heading)
    {
        Variable target = column.Input;
        double[] InUnitOfFile() => Array.ConvertAll(values, value => value / column.Factor);
        if (!IsCoordinate(target) || Rounding.Of(column.Values, InUnitOfFile()) is not { } rounding)
        {
            return values;
        }

        if (OpenFastMotion.IsChannel(target.Name))
        {
            return Array.ConvertAll(rounding.Smoothed(), value => value * column.Factor);
        }

        if (rounding.ShareOfRate > MostRoughness && rounding.IsUneven)
        {
            Warnings.Add(heading.Says($"{target.Name} is rounded to {rounding.Step:G3}, which is coarse beside its change from row to row. "
                + "Such steps shake the lines, and raise peaks and fatigue. Write more digits."));
        }

        return values;
    }

    private void WarnOfUnused(CsvFile file, VariableTable variables, bool isOpenFast)
    {
        string[] outputs = [.. file.Columns.Select(column => column.Name).Where(name => variables.Find(name) is { IsSettable: false })];
        if (outputs is [string first, ..])
        {
            string subject = outputs.Length > 1 ? $"{first} and {outputs.Length - 1} more columns are outputs" : $"{first} is an output";
            Warnings.Add(file.Heading.Says($"{subject}, which a run ignores."));
        }

        if (isOpenFast && platform!.Missing is [_, ..] missing)
        {
            Warnings.Add(file.Heading.Says($"the platform does not move in {string.Join(", ", missing)}, for which there is no column."));
        }

        if (StartTime > 0)
        {
            Warnings.Add($"{Path} starts at t = {StartTime} s. The run starts at 0, and holds the first row until then.");
        }
    }

    /// <param name="Values">In the unit of the file.</param>
    private sealed record WrittenColumn(Variable Input, double[] Values, double Factor, string Unit)
    {
        public bool HasUnit => Factor != 1 || !UnitOfMeasure.IsNone(Unit);

        public double[] InUnitOfInput() => Array.ConvertAll(Values, value => value * Factor);
    }
}
