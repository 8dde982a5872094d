using System.Text.Json.Nodes;
using Basics;
using FmuSlave;
using RodCli.Sweep;
using RodModel.Cases;
using RodModel.Runs;
using RodModel.Variables;
using RodSolver;

namespace RodCli.Checks;

/// <summary>Does one run of a design check, and looks at every line after each communication step.</summary>
/// <param name="lines">The names of the intact case.</param>
internal sealed class DesignCheck(string[] lines, StationLayout layout) : Measurement
{
    public const string Duration = "duration", DriftDistance = "drift";
    private const double SecondsInYear = CaseTable.HoursInYear * 3600;

    public StationLayout Layout => layout;

    public override string[] Columns { get; } = [Duration, DriftDistance, .. lines.SelectMany(LineRecord.Columns)];

    public override string Identity { get; } = layout.ToJson().ToJsonString();

    public static DesignCheck For(Case model) =>
        new([.. model.System.Lines.Select(line => line.Name)], StationLayout.For(model.System, model.Check.MinClearance >= 0));

    public static DesignCheck? FromJson(JsonNode json) => json["stations"] is { } stations
        ? new([.. json["lines"]!.AsArray().GetValues<string>()], StationLayout.FromJson(stations))
        : null;

    public override JsonObject ToJson() =>
        new() { ["lines"] = new JsonArray([.. lines.Select(name => (JsonNode)name)]), ["stations"] = layout.ToJson() };

    public override string[] Take(RunJob job, Action<string> warn, CancellationToken interruption)
    {
        var intact = new MooringInterface(job.Case);
        Experiment experiment = job.Schedule(intact, warn);
        // A motion file that starts late holds still until then, which would thin its damage out.
        double from = Math.Min(Math.Max(job.Times.From, experiment.MotionStart), experiment.StopTime);
        BrokenLine? broken = job.Broken == "" ? null : new(intact, job.Broken, experiment, from, interruption);
        var slave = new MooringSlave(broken?.Variables ?? intact) { Warn = warn };
        var schedule = new Schedule
        {
            StopTime = experiment.StopTime,
            // A longer output interval would lose peaks and cycles.
            Step = experiment.ResolvingStep,
            InputsAtStepEnd = experiment.InputsAtStepEnd,
            Signals = broken?.Signals ?? experiment.Signals,
        };

        Case model = slave.Interface.Case;
        LineWatch[] watches = [.. model.System.Lines.Select((line, index) =>
            new LineWatch(model.System, index, layout.StationsOf(Array.IndexOf(lines, line.Name), line), countsFatigue: broken is null))];
        ClearanceWatch? clearance = broken is null ? new(model.System, watches) : null;
        double first = double.PositiveInfinity;
        foreach (double time in schedule.Run(slave, interruption).Where(time => experiment.HasReached(time, from)))
        {
            first = Math.Min(first, time);
            foreach (LineWatch watch in watches)
            {
                watch.Look(slave.Run.Simulation);
            }

            clearance?.Look();
        }

        double duration = experiment.StopTime - first;
        Dictionary<string, LineRecord> records = model.System.Lines.Index()
            .ToDictionary(line => line.Item.Name, line => RecordOf(watches[line.Index], line.Index, clearance, model.Check, duration));
        IEnumerable<string> cells = lines.SelectMany(line => records.GetValueOrDefault(line, LineRecord.Empty).Cells);
        return [$"{duration:G12}", $"{broken?.Distance ?? 0}", .. cells];
    }

    /// <param name="clearance">Null with a line broken, when only strength is checked.</param>
    private static LineRecord RecordOf(LineWatch watch, int index, ClearanceWatch? clearance, CheckOptions options, double duration)
    {
        Dictionary<Criterion, Finding> findings = [];
        foreach (Criterion criterion in clearance is null ? Criterion.OfStrength : Criterion.OfRun)
        {
            if (criterion.Worst(watch.Findings(criterion, clearance is null ? options.Broken : options.Intact)) is { } worst)
            {
                findings[criterion] = worst;
            }
        }

        if (clearance?.Least(index) is var (gap, s, other))
        {
            findings[Criterion.Clearance] = new(gap, Finding.Given(options.MinClearance), s, other + 1);
        }

        // A run of no length is a check at rest, which says nothing of fatigue.
        IEnumerable<double[]> damages = duration > 0 ? watch.Damages : [];
        double[][] yearly = [.. damages.Select(points => Array.ConvertAll(points, damage => damage * SecondsInYear / duration))];
        Require.That(yearly.All(points => points.All(double.IsFinite)), "The fatigue damage", "infinity", "check the units of the curves");
        return new(findings, [.. watch.PeakTensions], [.. watch.PeakCurvatures], yearly);
    }
}
