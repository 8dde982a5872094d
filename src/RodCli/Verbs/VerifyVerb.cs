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
            StartValues = [.. changes.Select(change => (packed.FindSetting(change.Name).Variable, change.Value))
                .Where(change => change.Variable.Reference >= 0)
                .Select(change => (change.Variable, change.Variable.TryParse(change.Value, out double value) ? value : double.NaN))],
        };
        Experiment experiment = run.For(slave.Interface, given, terminal.Warn);
        Variable[] outputs = [.. slave.Variables.Outputs];
        int shown = Math.Max(Array.FindIndex(outputs, output => output.Name.EndsWith(".tension", StringComparison.Ordinal)), 0);
        List<string[]> rows = [["time [s]", $"{outputs[shown].Name} [{outputs[shown].Unit}], FMU", "standalone"]];
        (double[] differences, double[] sizes) = (new double[outputs.Length], new double[outputs.Length]);
        foreach ((double time, double[] values) in experiment.Run(slave, terminal.Interruption).Zip(host.Run(experiment, outputs)))
        {
            foreach ((int index, Variable output) in outputs.Index())
            {
                double own = slave.Get(output);
                (differences[index], sizes[index]) =
                    (Math.Max(differences[index], Math.Abs(values[index] - own)), Math.Max(sizes[index], Math.Abs(own)));
            }

            if (time * RowsShown >= (rows.Count - 1) * experiment.StopTime)
            {
                rows.Add([$"{time:G9}", $"{values[shown]:G12}", $"{slave.Get(outputs[shown]):G12}"]);
            }

            terminal.Progress(time, experiment.StopTime, "s");
        }

        // An output that is all round-off, such as a force out of the plane, is measured against the largest of its unit.
        Dictionary<string, double> scales = outputs.Zip(sizes).GroupBy(pair => pair.First.Unit)
            .ToDictionary(unit => unit.Key, unit => unit.Max(pair => pair.Second));
        (Variable worst, double difference) =
            outputs.Zip(differences, (output, gap) => (output, Gap: gap == 0 ? 0 : gap / scales[output.Unit]))
            .MaxBy(pair => double.IsNaN(pair.Gap) ? double.PositiveInfinity : pair.Gap);
        terminal.Table(rows);
        terminal.Output.WriteLine(difference <= Tolerance
            ? $"The FMU and the standalone run agree: over {outputs.Length} outputs the largest relative difference is {difference:G2}."
            : $"The FMU and the standalone run differ: {worst.Name} by {difference:G2} relative, where {Tolerance:0e0} is allowed.");
        return difference <= Tolerance ? ExitCode.Success : ExitCode.Failure;
    }

    /// <summary>A case that would lie still gets a gentle surge, so that there is something to compare.</summary>
    private static Case WithMotion(Case model) =>
        model is { Motions: [], System: { Loads: [], Solver.Start: StartShape.Equilibrium } }
            && new Layout(model).Carriers is [var carrier, ..]
            ? model with
            {
                Motions =
                    [new(carrier.Prefix + "position[1]", 0.002 * model.System.Lines.Min(line => line.Length), Period: 10, RampTime: 10)]
            }
            : model;
}
