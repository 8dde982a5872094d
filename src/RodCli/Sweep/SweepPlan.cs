using Basics;
using FmuSlave;
using RodModel.Cases;
using RodModel.Runs;
using RodModel.Text;
using RodModel.Variables;
using RodSolver;
using RodSolver.Facade;

namespace RodCli.Sweep;

/// <param name="Input">The path of its input file, if it has one.</param>
/// <param name="Values">One for each of the plan's parameters. An empty one keeps the case's value.</param>
internal sealed record SweepRun(string Name, string? Input, string[] Values)
{
    /// <summary>Counted from 1.</summary>
    public int Number { get; init; }

    /// <summary>Its row in the table of cases.</summary>
    public Place? Source { get; init; }

    /// <summary>The hours of a year that it stands for, if the table gives them.</summary>
    public double? Hours { get; init; }

    /// <summary>The name of a line that is taken away, or empty.</summary>
    public string Broken { get; init; } = "";
}

/// <summary>The runs of a sweep: each row of a table of cases with each combination of the varied values.</summary>
internal sealed class SweepPlan
{
    public const int MostRuns = 1_000_000;
    public static readonly string LimitOnRuns = $"the limit is {MostRuns} runs, as the rows of all are held in memory. Split the sweep";

    // A range reaches its last value in spite of round-off.
    private const double RangeSlack = 1e-9;
    private readonly MooringInterface variables;
    private readonly List<string> parameters = [];
    private readonly HashSet<string> labels;
    private readonly bool hasHours;
    private readonly bool breaksLines;

    /// <param name="input">The motion file of runs that name none.</param>
    /// <param name="broken">Each run is repeated without each of these lines.</param>
    /// <param name="sharesHours">Whether the values of a varied parameter share a row's hours, as they do by default.</param>
    public SweepPlan(MooringInterface variables, CaseTable? table, string[] variations, string? input, string[] broken,
        Func<string, bool>? sharesHours = null)
    {
        this.variables = variables;
        HasVariations = variations.Length > 0 || broken.Length > 0;
        breaksLines = broken.Length > 0;
        table?.Parameters.ForEach(AddParameter);
        List<SweepRun> runs = table is null ? [new("", input, [])] : [.. table.Runs.Select(run => run with { Input = run.Input ?? input })];
        hasHours = runs[0].Hours is not null;
        foreach ((string name, string list) in variations.Select(MooringInterface.Assignment))
        {
            string[] values = ValuesOf(name, list);
            CheckCount((long)runs.Count * values.Length);
            Varied.Add(parameters[^1]);
            int sharers = sharesHours?.Invoke(parameters[^1]) == false ? 1 : values.Length;
            runs = [.. runs.SelectMany(_ => values,
                (run, value) => run with { Values = [.. run.Values, value], Hours = run.Hours / sharers })];
        }

        CheckCount(runs.Count * (1L + broken.Length));
        IEnumerable<SweepRun> damaged = broken.SelectMany(_ => runs, (line, run) => run with { Broken = line, Hours = null });
        Runs = [.. runs.Concat(damaged).Select((run, index) => run with { Number = index + 1 })];
        Heading = [SweepRow.Number, SweepRow.Name, SweepRow.Input, .. parameters, .. Extras("hours", "broken")];
        IEnumerable<string> settings = variables.Settings.Select(setting => setting.Variable.Name);
        labels = new([.. Heading.Skip(1), "hours", "broken", .. settings], StringComparer.OrdinalIgnoreCase);
    }

    public IReadOnlyList<SweepRun> Runs { get; }

    /// <summary>Those of the table, and then the varied ones.</summary>
    public IReadOnlyList<string> Parameters => parameters;

    public List<string> Varied { get; } = [];

    /// <summary>Whether a row of the table makes more runs than its own.</summary>
    public bool HasVariations { get; }

    public string[] Heading { get; }

    public static void CheckCount(long runs) => Require.That(runs <= MostRuns, "The number of runs", runs, LimitOnRuns);

    /// <summary>Whether a column of an output says which run a row is, in this plan or in another of the same case.</summary>
    public bool IsLabel(string column) => labels.Contains(column);

    /// <summary>What stands under <see cref="Heading"/>.</summary>
    public string[] CellsOf(SweepRun run) =>
        [$"{run.Number}", run.Name, run.Input ?? "", .. run.Values, .. Extras($"{run.Hours}", run.Broken)];

    /// <exception cref="InputException">The run's values make no valid case.</exception>
    public Case CaseOf(SweepRun run)
    {
        Case Configure() => variables.With(parameters.Zip(run.Values).Where(change => change.Second.Length > 0));
        return run.Source?.Locate(Configure) ?? Configure();
    }

    public MotionText? MotionOf(SweepRun run) => run.Input is { } path ? new(path, InputFile.ReadText(path, variables.Table)) : null;

    private static IEnumerable<string> Expand(string item)
    {
        if (!item.Contains(':'))
        {
            return [item.Trim()];
        }

        double[] range = [.. item.Split(':').Select(part => Numbers.TryParse(part, out double value) ? value : double.NaN)];
        double steps = range is [double first, double step, double last] ? Math.Floor((last - first) / step + RangeSlack) : double.NaN;
        Require.That(steps is >= 0 and < MostRuns, "The range", Wording.Quote(item),
            $"expected FIRST:STEP:LAST with 1 to {MostRuns} values");
        return Enumerable.Range(0, (int)steps + 1).Select(index => $"{range[0] + index * range[1]:G12}");
    }

    private IEnumerable<string> Extras(string hours, string broken)
    {
        if (hasHours)
        {
            yield return hours;
        }

        if (breaksLines)
        {
            yield return broken;
        }
    }

    private string[] ValuesOf(string name, string list)
    {
        Variable parameter = variables.FindSetting(SeaStateNames.Translate(name)).Variable;
        AddParameter(parameter.Name);
        string[] values = [.. list.Split(',').SelectMany(Expand).Take(MostRuns + 1)];
        foreach (string value in values)
        {
            Require.That(parameter.TryParse(value, out _), parameter.Name, Wording.Quote(value), parameter.Expectation);
        }

        return values;
    }

    private void AddParameter(string name) =>
        parameters.Add(parameters.Contains(name) ? throw new InputException($"{name} is varied twice.") : name);
}
