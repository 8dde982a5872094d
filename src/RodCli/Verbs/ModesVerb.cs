using Basics;
using RodCli.Files;
using RodCli.Report;
using RodModel.Cases;
using RodModel.Text;
using RodModel.Variables;
using RodSolver.Facade;

namespace RodCli.Verbs;

internal sealed class ModesVerb : CaseVerb
{
    private readonly Option<int> count =
        new("--count") { Description = "How many of the lowest modes to give.", DefaultValueFactory = _ => 12, HelpName = "N" };
    private readonly Option<string> output = CommonOptions.Output("A CSV file of the shapes, each scaled to a largest displacement of 1.");
    private readonly Option<string> report = CommonOptions.Report();

    public ModesVerb() : base("modes", "Find the undamped natural frequencies and shapes about equilibrium, added mass included.")
    {
        Add(count);
        Add(output);
        Add(report);
    }

    public override ExitCode Run(ParseResult given, Terminal terminal)
    {
        Require.AboveZero("--count", given.GetValue(count));
        Case model = Load(given, terminal);
        OutputFile? table = terminal.Outputs.OpenIfGiven(given.GetValue(output));
        OutputFile? page = terminal.Outputs.OpenIfGiven(given.GetValue(report));
        MooringSlave slave = AtRest(model, terminal);
        var stations = new Stations(slave.Run);
        ModeShape[] modes = [.. NaturalModes.Of(slave.Run.Simulation)
            .Take(given.GetValue(count)).Select(mode => ModeShape.Of(mode, stations))];
        terminal.Table(ModeShape.Table(modes, stations));
        table?.Text.Write(string.Concat(ShapeRows(modes, stations).Select(row => CsvFile.Join(row) + "\n")));
        page?.Text.Write(ReportPage.OfModes(slave, modes, terminal.Warnings));
        terminal.Outputs.Complete();
        return ExitCode.Success;
    }

    private static IEnumerable<string[]> ShapeRows(ModeShape[] modes, Stations stations) => modes.Index()
        .SelectMany(mode => stations.Places.Zip(mode.Item.Displacements, string[] (place, moved) =>
            [$"{mode.Index + 1}", $"{mode.Item.Frequency}", stations.Lines[place.Line].Name, $"{place.S:G9}", $"{moved.X:G9}",
                $"{moved.Y:G9}", $"{moved.Z:G9}"]))
        .Prepend(["mode", "frequency", "line", "s", "x", "y", "z"]);
}
