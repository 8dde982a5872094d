using System.Text.Json.Nodes;
using FmuSlave;
using RodModel.Runs;
using RodModel.Variables;
using RodSolver;

namespace RodCli.Sweep;

/// <summary>The extremes, mean and standard deviation of some outputs.</summary>
internal sealed class OutputStatistics(string[] outputs) : Measurement
{
    private const string Member = "outputs";
    private static readonly string[] Measures = ["min", "mean", "max", "std"];

    public override string[] Columns => [.. outputs.SelectMany(output => Measures.Select(measure => $"{output}.{measure}"))];

    public override bool NeedsChecksum => false;

    public static OutputStatistics? FromJson(JsonNode json) =>
        json[Member] is JsonArray names ? new([.. names.GetValues<string>()]) : null;

    public override JsonObject ToJson() => new() { [Member] = new JsonArray([.. outputs.Select(name => (JsonNode)name)]) };

    public override string[] Take(RunJob job, Action<string> warn, CancellationToken interruption)
    {
        var slave = new MooringSlave(job.Case) { Warn = warn };
        Experiment experiment = job.Schedule(slave.Interface, warn);
        Variable[] variables =
            Array.ConvertAll(outputs, name => slave.Variables.Find(name) ?? throw new InputException($"This run has no output {name}."));
        Statistics[] statistics = Array.ConvertAll(outputs, _ => new Statistics());
        foreach (double _ in experiment.Run(slave, interruption).Where(time => experiment.HasReached(time, job.Times.From)))
        {
            for (int index = 0; index < variables.Length; index++)
            {
                statistics[index].Add(slave.Get(variables[index]));
            }
        }

        IEnumerable<double> values = statistics.SelectMany(output => new[] { output.Min, output.Mean, output.Max, output.Deviation });
        return [.. values.Select(value => $"{value + 0.0}")];
    }
}
