using System.IO.Hashing;
using System.Runtime.InteropServices;
using System.Text.Json.Nodes;
using Basics;
using RodModel.Cases;
using RodModel.Runs;
using RodModel.Toml;
using RodModel.Variables;

namespace RodCli.Sweep;

/// <summary>How long each run lasts, and when it is looked at. Null leaves a value to the case or its motion file.</summary>
/// <param name="From">The time from which measures are taken.</param>
internal sealed record RunTimes(double? StopTime, double? Step, double From);

/// <summary>The text of a motion file, and its path for messages.</summary>
internal sealed record MotionText(string Path, string Text);

/// <summary>One run, with all that another machine needs to do it.</summary>
/// <param name="Broken">The name of a line that is taken away, or empty.</param>
internal sealed record RunJob(Case Case, MotionText? Motion, RunTimes Times, string Broken)
{
    /// <summary>A hash of all that decides the run. It starts with a letter, so that a spreadsheet keeps it as text.</summary>
    public string KeyFor(Measurement measurement)
    {
        var hash = new XxHash3();
        string model = CaseWriter.Write(Case with { Warnings = [] });
        string setting = $"{SolverVersion.Current} {Times} {Broken} {measurement.Identity} {model}";
        hash.Append(MemoryMarshal.AsBytes(setting.AsSpan()));
        hash.Append(MemoryMarshal.AsBytes((Motion?.Text).AsSpan()));
        return $"k{hash.GetCurrentHashAsUInt64():x16}";
    }

    public Experiment Schedule(MooringInterface variables, Action<string> warn)
    {
        InputFile? input = Motion is null ? null : new(Motion.Text, Motion.Path, variables.Table);
        var experiment = new Experiment(variables, input, Times.StopTime, Times.Step);
        experiment.Warnings.ForEach(warn);
        Require.That(Times.From <= experiment.StopTime, "--from", Times.From, $"the run ends at {experiment.StopTime} s");
        return experiment;
    }
}

/// <summary>What a sweep takes from each of its runs.</summary>
internal abstract class Measurement
{
    public abstract string[] Columns { get; }

    /// <summary>What decides the cells, beside the run and the names of the columns.</summary>
    public virtual string Identity => "";

    /// <summary>Whether a verdict is drawn from the cells, so that a row which was rounded or edited since must not be used.</summary>
    public virtual bool NeedsChecksum => true;

    /// <summary>Does a run, and gives a cell that is not empty for each column.</summary>
    public abstract string[] Take(RunJob job, Action<string> warn, CancellationToken interruption);

    /// <summary>All that a worker needs to make the same measurement.</summary>
    public abstract JsonObject ToJson();
}
