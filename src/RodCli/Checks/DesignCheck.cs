using System.Text.Json.Nodes;
using FmuSlave;
using RodCli.Sweep;
using RodModel.Cases;
using RodModel.Runs;
using RodModel.Variables;

namespace RodCli.Checks;

/// <summary>Does one run of a design check.</summary>
/// <param name="lines">The names in the intact case, without its rods.</param>
internal sealed class DesignCheck(string[] lines, StationLayout layout) : Measurement
{
    public StationLayout Layout => layout;

    public override string[] Columns { get; } = [.. RunRecord.Columns, .. lines.SelectMany(LineRecord.Columns)];

    public override string Identity { get; } = layout.ToJson().ToJsonString();

    /// <param name="cases">The case as it was given, and then each of its designs.</param>
    public static DesignCheck For(IReadOnlyList<Case> cases) =>
        new([.. cases[0].System.Lines.Where(line => line.Rod is null).Select(line => line.Name)], StationLayout.For(cases));

    public static DesignCheck? FromJson(JsonNode json) => json["stations"] is { } stations
        ? new([.. json["lines"]!.AsArray().GetValues<string>()], StationLayout.FromJson(stations))
        : null;

    public override JsonObject ToJson() =>
        new() { ["lines"] = new JsonArray([.. lines.Select(name => (JsonNode)name)]), ["stations"] = layout.ToJson() };

    public override string[] Take(RunJob job, Action<string> warn, CancellationToken interruption)
    {
        var intact = new MooringInterface(job.Case);
        var excitation = new Excitation(job.Case, hasFile: job.Motion is not null);
        RunTimes times = job.Times with { StopTime = job.Times.StopTime ?? excitation.StopTime };
        Experiment experiment = (job with { Times = times }).Schedule(intact, warn);

        // A ramp, or a motion file that holds still until it starts, would thin the damage out. A peak in them is still a peak.
        double moving = Math.Min(Math.Max(times.From, experiment.MotionStart), experiment.StopTime);
        double cyclesFrom = excitation.RampEnd < experiment.StopTime ? Math.Max(moving, excitation.RampEnd) : moving;
        BrokenLine? broken = job.Broken == "" ? null : new(intact, job.Broken, experiment, cyclesFrom, interruption);
        var slave = new MooringSlave(broken?.Variables ?? intact) { Warn = Once(warn) };
        var schedule = new Schedule
        {
            StopTime = experiment.StopTime,
            // A longer output interval would lose peaks and cycles.
            Step = experiment.ResolvingStep,
            InputsAtStepEnd = experiment.InputsAtStepEnd,
            Signals = broken?.Signals ?? experiment.Signals,
        };

        Dictionary<string, int> indices = job.Case.System.Lines.Index().ToDictionary(line => line.Item.Name, line => line.Index);
        var watch = new RunWatch(slave.Interface.Case, line => layout.StationsOf(indices[line.Name], line), isIntact: broken is null);
        using var run = new SolverPacedRun(schedule, Corners.Of(experiment, job.Case.System), slave);
        foreach (double time in run.Times(interruption).Where(time => experiment.HasReached(time, times.From)))
        {
            watch.Look(slave.Run);
            if (experiment.HasReached(time, cyclesFrom))
            {
                watch.Count(time, experiment.StopTime);
            }
        }

        RunTraits traits = excitation.TraitsOf(intact, experiment, cyclesFrom) | (HasParted(slave) ? RunTraits.LineParted : RunTraits.None);
        int[] lost = Array.ConvertAll(broken?.LostCables ?? [], name => indices[name]);
        var record = new RunRecord(watch.Duration, broken?.Distance ?? 0, times.From, cyclesFrom, traits, lost);
        Dictionary<string, LineRecord> records = watch.Records();
        return [.. record.Cells, .. lines.SelectMany(line => records.GetValueOrDefault(line, LineRecord.Empty).Cells)];
    }

    /// <summary>Steps that are taken again give their warnings again.</summary>
    private static Action<string> Once(Action<string> warn)
    {
        HashSet<string> given = [];
        return message =>
        {
            if (given.Add(message))
            {
                warn(message);
            }
        };
    }

    private static bool HasParted(MooringSlave slave) =>
        slave.Interface.Case.System.Failures.Where((_, index) => slave.Get(slave.Variables.Find($"failure[{index + 1}].time")!) >= 0).Any();
}
