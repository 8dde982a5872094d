using Basics;
using FmuSlave;
using RodCli.Files;
using RodCli.Sweep;
using RodModel.Text;
using RodModel.Variables;

namespace RodCli.Verbs;

internal sealed class SweepVerb : CaseVerb
{
    private readonly Option<string[]> vary = new("--vary")
    {
        Description = "The values of a parameter, as a list or as FIRST:STEP:LAST. Repeat it for all combinations.",
        HelpName = "NAME=A,B,C",
    };

    private readonly Option<string> table = new("--table")
    {
        Description = "A CSV file with a row for each run. Its columns are parameters, and if wanted name and input.",
        HelpName = "FILE",
    };

    private readonly ExperimentOptions run;
    private readonly Option<double?> from = CommonOptions.Number("--from", "T", "Take the statistics from this time on.");
    private readonly Option<string[]> columns = CommonOptions.Columns("all but those of stations");
    private readonly Option<string> output =
        CommonOptions.Output("The CSV file of statistics. Runs that it already holds are not repeated.");
    private readonly Option<bool> fresh = new("--fresh") { Description = "Repeat those runs too." };
    private readonly Option<int?> jobs =
        new("--jobs", "-j") { Description = "Runs at a time; by default one for each core.", HelpName = "N" };
    private readonly Option<int?> row = new("--row") { Description = "Do only this run, counted from 1.", HelpName = "N" };
    private readonly Option<bool> list =
        new("--list") { Description = "Print each run's number, name, input and values, and run nothing." };

    public SweepVerb() : base("sweep", "Do many runs on all cores, and give a row of statistics for each.")
    {
        Add(vary);
        Add(table);
        run = new(this);
        Array.ForEach<Option>([from, columns, output, fresh, jobs, row, list], Add);
    }

    public override ExitCode Run(ParseResult given, Terminal terminal)
    {
        var variables = new MooringInterface(Load(given, terminal));
        var plan = new SweepPlan(variables, given.GetValue(table), given.GetValue(vary)!, given.GetValue(run.Input));
        Require.Between("--row", given.GetValue(row) ?? 1, 1, plan.Runs.Count);
        Require.Between("--jobs", given.GetValue(jobs) ?? 1, 1, 4096);
        SweepRun[] runs = [.. plan.Runs.Where(candidate => candidate.Number == (given.GetValue(row) ?? candidate.Number))];
        if (given.GetValue(list))
        {
            terminal.Output.Write(
                string.Concat(runs.Select(listed => listed.Cells).Prepend(plan.Heading).Select(cells => CsvFile.Join(cells) + "\n")));
            return ExitCode.Success;
        }

        if (given.GetValue(run.Input) is not null)
        {
            // A fault in the input that all runs share is bad input, and no failure of each run.
            run.For(variables, given, terminal);
        }

        Variable[] outputs = given.GetValue(columns) is [_, ..] chosen ? CommonOptions.Choose(variables.Table, chosen)
            : [.. variables.Table.Outputs.Where(candidate => !MooringOutputs.IsStation(candidate))];
        var runner = new SweepRunner(variables, plan, outputs, terminal)
        {
            StopTime = given.GetValue(run.StopTime),
            Step = given.GetValue(run.Step),
            From = given.GetValue(from) ?? 0,
        };
        using var journal = new SweepJournal(given.GetValue(output), runner.Heading, !given.GetValue(fresh), terminal,
            [CasePath(given), given.GetValue(table), .. runs.Select(listed => listed.Input).Distinct()]);
        int failed = runner.RunAll(runs, journal, given.GetValue(jobs) ?? Environment.ProcessorCount);
        return failed == 0 ? ExitCode.Success : ExitCode.Failure;
    }
}
