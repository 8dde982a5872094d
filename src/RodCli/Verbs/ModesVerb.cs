using Basics;
using RodCli.Files;
using RodCli.Report;
using RodModel.Text;
using RodModel.Variables;
using RodSolver.Modes;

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
        MooringSlave slave = AtRest(Load(given, terminal), terminal);
        var stations = new Stations(slave.Run);
        ModeShape[] modes = [.. ModalAnalysis.Of(slave.Run.Simulation)
            .Take(given.GetValue(count)).Select(mode => ModeShape.Of(mode, stations))];
        terminal.Table(ModeShape.Table(modes, stations));
        if (given.GetValue(output) is { } table)
        {
            OutputFile.Write(table, string.Concat(ShapeRows(modes, stations).Select(row => CsvFile.Join(row) + "\n")), terminal,
                CasePath(given));
        }

        if (given.GetValue(report) is { } page)
        {
            OutputFile.Write(page, ReportPage.OfModes(slave, modes, terminal.Warnings), terminal, CasePath(given), given.GetValue(output));
        }

        return ExitCode.Success;
    }

    private static IEnumerable<string[]> ShapeRows(ModeShape[] modes, Stations stations) => modes.Index()
        .SelectMany(mode => stations.Places.Zip(mode.Item.Displacements, string[] (place, moved) =>
            [$"{mode.Index + 1}", $"{mode.Item.Frequency}", stations.Lines[place.Line].Name, $"{place.S:G9}", $"{moved.X:G9}",
                $"{moved.Y:G9}", $"{moved.Z:G9}"]))
        .Prepend(["mode", "frequency", "line", "s", "x", "y", "z"]);
}
