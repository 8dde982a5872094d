using FmuPack;
using FmuSlave;
using RodCli.Files;
using RodCli.Packing;
using RodModel.Cases;
using RodModel.Coupling;
using RodModel.Runs;
using RodModel.Variables;
using RodSolver;

namespace RodCli.Verbs;

internal sealed class VerifyVerb : Verb
{
    private const double Tolerance = 1e-9;
    private const int RowsShown = 12;
    private readonly Argument<string> file = new("FMU") { Description = "An FMU that rodfmu packed." };
    private readonly Option<string[]> set = CommonOptions.Set();
    private readonly ExperimentOptions run;

    public VerifyVerb() : base("verify", "Run an FMU through its C entry points, run its case standalone, and compare all outputs.")
    {
        Add(file);
        Add(set);
        run = new(this);
    }

    public override ExitCode Run(ParseResult given, Terminal terminal)
    {
        UnpackedFmu fmu = terminal.Temporary(new UnpackedFmu(given.GetRequiredValue(file)));
        var packed = new MooringInterface(fmu.ReadCase());
        (string Name, string Value)[] changes = [.. given.GetValue(set)!.Select(MooringInterface.Assignment)];
        var slave = new MooringSlave(WithMotion(packed.With(changes))) { Warn = terminal.Warn };
        var host = new FmuHost(fmu, FmuArchive.NativeFolder)
        {
            StartValues = [.. StartValues(packed, changes)],
            Interruption = terminal.Interruption,
        };
        Experiment experiment = run.For(slave.Interface, given, terminal.Warn);
        Variable[] outputs = [.. slave.Variables.Outputs];
        int shown = Math.Max(Array.FindIndex(outputs, output => output.Name.EndsWith(".tension", StringComparison.Ordinal)), 0);
        List<string[]> rows = [["time [s]", $"{outputs[shown].Name} [{outputs[shown].Unit}], FMU", "standalone"]];
        var comparison = new Comparison(outputs);
        foreach ((double time, double[] values) in experiment.Run(slave, terminal.Interruption).Zip(host.Run(experiment, outputs)))
        {
            comparison.Add(slave, values);
            if (time * RowsShown >= (rows.Count - 1) * experiment.StopTime)
            {
                rows.Add([$"{time:G9}", $"{values[shown]:G12}", $"{slave.Get(outputs[shown]):G12}"]);
            }

            terminal.Progress(time, experiment.StopTime, "s");
        }

        (Variable worst, double difference) = comparison.Worst();
        terminal.Table(rows);
        terminal.Output.WriteLine(difference <= Tolerance
            ? $"The FMU and the standalone run agree: over {outputs.Length} outputs the largest relative difference is {difference:G2}."
            : $"The FMU and the standalone run differ: {worst.Name} by {difference:G2} relative, where {Tolerance:0e0} is allowed.");
        return difference <= Tolerance ? ExitCode.Success : ExitCode.Failure;
    }

    /// <summary>The changes that the FMU shows as variables.</summary>
    private static IEnumerable<(Variable, double)> StartValues(MooringInterface packed, (string Name, string Value)[] changes)
    {
        foreach ((string name, string text) in changes)
        {
            Variable variable = packed.FindSetting(name).Variable;
            if (variable.Reference >= 0 && variable.TryParse(text, out double value))
            {
                yield return (variable, value);
            }
        }
    }

    /// <summary>A case that would lie still gets a gentle surge, so that there is something to compare.</summary>
    private static Case WithMotion(Case model)
    {
        const double ShareOfShortestLine = 0.002;
        const double Period = 10;
        bool liesStill = model is { Motions: [], System: { Loads: [], Solver.Start: not StartShape.Straight } };
        if (!liesStill || new Layout(model).Carriers is not [var carrier, ..])
        {
            return model;
        }

        double amplitude = ShareOfShortestLine * model.System.ShortestLine();
        return model with { Motions = [new(carrier.Prefix + "position[1]", amplitude, Period, RampTime: Period)] };
    }
}
