using RodCli.Checks;
using RodCli.Files;
using RodCli.Sweep;
using RodModel.Cases;
using RodModel.Variables;
using RodSolver;

namespace RodCli.Verbs;

internal sealed class CheckVerb : CaseVerb
{
    private readonly SweepOptions sweep;
    private readonly Option<bool> broken =
        new("--broken") { Description = "Repeat each run with each line taken away, as check.brokenLines does." };
    private readonly Option<bool> json = new("--json") { Description = "Print one flat object, from name to number." };
    private readonly Option<string> report = CommonOptions.Report();

    public CheckVerb() : base("check", "Check strength, fatigue, bending and clearances, in one run or over a table of sea states.")
    {
        sweep = new(this);
        Array.ForEach<Option>([broken, json, report], Add);
    }

    public override ExitCode Run(ParseResult given, Terminal terminal)
    {
        Case model = Load(given, terminal);
        var variables = new MooringInterface(model);
        string[] breaks = given.GetValue(broken) || model.Check.BrokenLines ? LinesToBreak(variables, terminal) : [];
        SweepPlan plan = sweep.Plan(variables, given, terminal, breaks);
        if (plan.Heading.FirstOrDefault(name => name is "check.designLife" or "check.fatigueFactor" or "check.brokenLines") is { } whole)
        {
            throw new InputException($"{whole} holds for the whole check, and cannot vary from run to run. Give it with --set.");
        }

        OutputFile? runs = sweep.Prepare(variables, plan, given, terminal);
        OutputFile? page = terminal.Outputs.OpenIfGiven(given.GetValue(report));
        var check = DesignCheck.For(model);
        SweepRow[] rows = sweep.Runner(plan, check, given, terminal).RunAll(plan.Runs, runs, otherwise: null);

        var result = new Assessment(model, plan, check.Layout, rows);
        result.Caveats().ToList().ForEach(terminal.Warn);
        page?.Text.Write(CheckPage.Of(result, terminal.Warnings));
        terminal.Outputs.Complete();
        if (given.GetValue(json))
        {
            terminal.Output.WriteLine(CheckTables.Json(result).ToJsonString(new() { WriteIndented = true }));
        }
        else
        {
            terminal.Table(CheckTables.Verdicts(result, result.Verdicts), CheckTables.TextColumns);
            terminal.Output.WriteLine(string.Join('\n', ["", .. result.Sources(), CheckTables.Conclusion(result)]));
        }

        return result.Passes ? ExitCode.Success : ExitCode.Failure;
    }

    private static string[] LinesToBreak(MooringInterface variables, Terminal terminal)
    {
        string[] lines = BrokenLine.Choices(variables.Case);
        if (lines.Length == 0)
        {
            terminal.Warn("No line is broken: the case has no mooring line that others could stand in for.");
        }
        else if (variables.Layout.Carriers is [_, ..] carriers && !Array.Exists(carriers, carrier => carrier.IsPlatform))
        {
            terminal.Warn("The case has no platform that could drift, so with a line broken the driven points move just as before.");
        }

        return lines;
    }
}
