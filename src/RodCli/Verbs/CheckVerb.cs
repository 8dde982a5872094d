using FmuSlave;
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
        Options.First(option => option.Name == "--stop-time").Description =
            "Seconds to run; by default to the end of the input, or run.stopTime, or else three hours of each sea state.";
        Array.ForEach<Option>([broken, json, report], Add);
    }

    public override ExitCode Run(ParseResult given, Terminal terminal)
    {
        Case model = Load(given, terminal);
        bool isReleased = model.System.Solver.Start == StartShape.Released;
        if (isReleased)
        {
            // A hull that is let go at its given place has not yet drifted to where its lines bear the loads.
            model = model with { System = model.System.InEquilibrium() };
        }

        var variables = new MooringInterface(model);
        bool breaksLines = given.GetValue(broken) || model.Check.BrokenLines;
        SweepPlan plan = sweep.Plan(variables, given, terminal, breaksLines ? Mooring.LinesToBreak(model.System) : [],
            sharesHours: parameter => Design.IsSea(variables, parameter));
        if (plan.Heading.FirstOrDefault(name => name is "check.designLife" or "check.fatigueFactor" or "check.brokenLines") is { } whole)
        {
            throw new InputException($"{whole} holds for the whole check, and cannot vary from run to run. Give it with --set.");
        }

        // --from is held against the length that a run of this check has by default.
        double stopTime = new Excitation(model, hasFile: false).StopTime ?? model.Run.StopTime;
        OutputFile? runs = sweep.Prepare(new(model with { Run = model.Run with { StopTime = stopTime } }), plan, given, terminal);
        OutputFile? page = terminal.Outputs.OpenIfGiven(given.GetValue(report));
        Caveat[] ofInput =
        [
            .. terminal.Warnings.Select(text => new Caveat(Severity.Warning, Caveat.OfInput, text)),
            .. Caveat.If(isReleased, Severity.Note, "startsInEquilibrium", "The runs start in equilibrium, although the case is released."),
        ];
        Design[] designs = Design.AllOf(variables, plan);
        var check = DesignCheck.For([model, .. designs.Select(design => design.Case)]);
        SweepRow[] rows = sweep.Runner(plan, check, given, terminal).RunAll(plan.Runs, runs, otherwise: null);

        Assessment[] assessments = Array.ConvertAll(designs, design => new Assessment(design, plan, check.Layout, rows, breaksLines));
        var result = new CheckResult(assessments, plan, rows, ofInput);
        page?.Text.Write(CheckPage.Of(result));
        terminal.Outputs.Complete();
        if (given.GetValue(json))
        {
            PrintJson(result, terminal);
        }
        else
        {
            PrintText(result, terminal);
        }

        return result.Passes ? ExitCode.Success : ExitCode.Failure;
    }

    /// <summary>JSON holds only numbers, so the words of its caveats go to the messages.</summary>
    private static void PrintJson(CheckResult result, Terminal terminal)
    {
        Say(result.Caveats, terminal);
        terminal.Output.WriteLine(CheckJson.Of(result).ToJsonString(new() { WriteIndented = true }));
    }

    private static void PrintText(CheckResult result, Terminal terminal)
    {
        // A log of the messages must show what went wrong. At a terminal it would only stand there twice.
        Say(result.Caveats.Where(caveat => caveat.Severity != Severity.Note && !terminal.IsInteractive), terminal);
        void Print(params IEnumerable<string> lines) => terminal.Output.WriteLine(string.Join('\n', lines.Select(Wording.Printable)));
        foreach (Assessment design in result.Designs)
        {
            if (result.Designs.Length > 1)
            {
                Print(result.TitleOf(design), CheckTables.Conclusion(design));
            }

            terminal.Table(CheckTables.Verdicts(result, design, design.Verdicts), CheckTables.TextColumns);
            Print("");
        }

        IEnumerable<string> caveats = result.Caveats.OrderByDescending(caveat => caveat.Severity).Select(caveat => $"{caveat}");
        Print([.. result.Sources, .. caveats, CheckTables.Conclusion(result)]);
    }

    /// <summary>Passes over the warnings that were said as they arose. Those of a run that is kept from before were not.</summary>
    private static void Say(IEnumerable<Caveat> caveats, Terminal terminal)
    {
        string[] ofRuns = [.. terminal.Warnings.Select(warning => warning.Split(": ", 2)[^1]).Distinct()];
        bool IsSaid(Caveat caveat) => caveat.Key == Caveat.OfInput || (caveat.Key == Caveat.OfRun && ofRuns.Any(caveat.Text.Contains));
        foreach (Caveat caveat in caveats.Where(caveat => !IsSaid(caveat)))
        {
            terminal.Say($"{caveat}");
        }
    }
}
