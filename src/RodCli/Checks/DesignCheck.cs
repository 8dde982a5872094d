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
        MooringInterface variables = broken?.Variables ?? intact;
        SolverPacedRun run = RunOf(variables, experiment, broken?.Signals ?? experiment.Signals, hasFile: job.Motion is not null);
        Dictionary<string, int> indices = job.Case.System.Lines.Index().ToDictionary(line => line.Item.Name, line => line.Index);
        MooringSlave slave;
        RunWatch watch;
        List<string> warnings = [];
        void Look(double time)
        {
            watch.Look(slave.Run);
            if (experiment.HasReached(time, cyclesFrom))
            {
                watch.Count(time, experiment.StopTime);
            }
        }

        do
        {
            warnings.Clear();
            slave = new(variables) { Warn = warnings.Add };
            watch = new(variables.Case, line => layout.StationsOf(indices[line.Name], line), isIntact: broken is null);
        }
        while (!run.TryPass(slave, time => experiment.HasReached(time, times.From), Look, interruption));

        warnings.ForEach(warn);
        RunTraits traits = excitation.TraitsOf(intact, experiment, cyclesFrom);
        traits |= HasParted(slave) ? RunTraits.LineParted : RunTraits.None;
        traits |= run.IsResolved ? RunTraits.None : RunTraits.Unresolved;
        int[] lost = Array.ConvertAll(broken?.LostCables ?? [], name => indices[name]);
        var record = new RunRecord(watch.Duration, broken?.Distance ?? 0, times.From, cyclesFrom, traits, lost);
        Dictionary<string, LineRecord> records = watch.Records();
        return [.. record.Cells, .. lines.SelectMany(line => records.GetValueOrDefault(line, LineRecord.Empty).Cells)];
    }

    private static SolverPacedRun RunOf(MooringInterface variables, Experiment experiment, Signal[] signals, bool hasFile)
    {
        var steps = new ReadingSteps(experiment, Corners.Of(experiment, variables.Case.System));
        if (hasFile && variables.Case.Coupling.UsePosition && experiment.StopTime > 0)
        {
            signals = MotionWithinSteps.Smooth(variables, signals, steps.Knots());
        }

        return new(new() { InputsAtStepEnd = experiment.InputsAtStepEnd, Signals = signals }, steps);
    }

    private static bool HasParted(MooringSlave slave) =>
        slave.Interface.Case.System.Failures.Where((_, index) => slave.Get(slave.Variables.Find($"failure[{index + 1}].time")!) >= 0).Any();
}
