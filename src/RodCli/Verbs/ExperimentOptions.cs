using RodModel.Runs;
using RodModel.Variables;

namespace RodCli.Verbs;

/// <summary>The options that say what moves in a run, and for how long.</summary>
internal sealed class ExperimentOptions
{
    public ExperimentOptions(Command verb)
    {
        verb.Add(Input);
        verb.Add(StopTime);
        verb.Add(Step);
    }

    public Option<string> Input { get; } = new("--input", "-i")
    {
        Description = "A CSV file of inputs against time, in place of the case's motions.",
        HelpName = "FILE",
    };

    public Option<double?> StopTime { get; } =
        CommonOptions.Number("--stop-time", "T", "Seconds to run; by default to the end of the input, or run.stopTime.");

    public Option<double?> Step { get; } = CommonOptions.Number("--step", "H", "Seconds between outputs; by default run.step.");

    public Experiment For(MooringInterface variables, ParseResult given, Action<string> warn)
    {
        InputFile? input = given.GetValue(Input) is { } path ? InputFile.Load(path, variables.Table) : null;
        var experiment = new Experiment(variables, input, given.GetValue(StopTime), given.GetValue(Step));
        experiment.Warnings.ForEach(warn);
        return experiment;
    }
}
