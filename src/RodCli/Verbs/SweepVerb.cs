using Basics;
using FmuSlave;
using RodCli.Files;
using RodCli.Sweep;
using RodModel.Text;
using RodModel.Variables;
using RodSolver;

namespace RodCli.Verbs;

internal sealed class SweepVerb : CaseVerb
{
    private readonly SweepOptions sweep;
    private readonly Option<string[]> columns = CommonOptions.Columns("all but those of stations");
    private readonly Option<int?> row = new("--row") { Description = "Do only this run, counted from 1.", HelpName = "N" };
    private readonly Option<bool> list =
        new("--list") { Description = "Print each run's number, name, input and values, and run nothing." };

    public SweepVerb() : base("sweep", "Do many runs on all cores, and give a row of statistics for each.")
    {
        sweep = new(this);
        Array.ForEach<Option>([columns, row, list], Add);
    }

    public override ExitCode Run(ParseResult given, Terminal terminal)
    {
        var variables = new MooringInterface(Load(given, terminal));
        SweepPlan plan = sweep.AskForMany(given)
            ? sweep.Plan(variables, given, terminal)
            : throw new InputException("A sweep needs --vary NAME=A,B,C or --table FILE.");
        Require.Between("--row", given.GetValue(row) ?? 1, 1, plan.Runs.Count);
        IReadOnlyList<SweepRun> runs = given.GetValue(row) is { } only ? [plan.Runs[only - 1]] : plan.Runs;
        if (given.GetValue(list))
        {
            foreach (string[] cells in runs.Select(plan.CellsOf).Prepend(plan.Heading))
            {
                terminal.Output.WriteLine(CsvFile.Join(cells));
            }

            return ExitCode.Success;
        }

        IEnumerable<Variable> outputs = given.GetValue(columns) is [_, ..] chosen
            ? CommonOptions.Choose(variables.Table, chosen)
            : variables.Table.Outputs.Where(output => !MooringOutputs.IsStation(output));
        var statistics = new OutputStatistics([.. outputs.Select(output => output.Name)]);
        OutputFile? file = sweep.Prepare(variables, plan, given, terminal);
        SweepRow[] rows = sweep.Runner(plan, statistics, given, terminal).RunAll(runs, file, terminal.Output);
        terminal.Outputs.Complete();
        return Array.TrueForAll(rows, result => result.IsFinished) ? ExitCode.Success : ExitCode.Failure;
    }
}
