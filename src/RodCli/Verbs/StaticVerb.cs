using System.Text.Json.Nodes;
using FmuSlave;
using RodCli.Files;
using RodCli.Report;
using RodModel.Cases;
using RodModel.Variables;

namespace RodCli.Verbs;

internal sealed class StaticVerb : CaseVerb
{
    private readonly Option<bool> json = new("--json") { Description = "Print one flat object, from output name to value." };
    private readonly Option<string> report = CommonOptions.Report();

    public StaticVerb() : base("static", "Find the equilibrium.")
    {
        Add(json);
        Add(report);
    }

    public override ExitCode Run(ParseResult given, Terminal terminal)
    {
        Case model = Load(given, terminal);
        OutputFile? page = terminal.Outputs.OpenIfGiven(given.GetValue(report));
        MooringSlave slave = AtRest(model, terminal);
        if (given.GetValue(json))
        {
            IEnumerable<Variable> results = slave.Variables.All.Where(variable => !variable.IsSettable);
            var values = new JsonObject(results.Select(result => KeyValuePair.Create(result.Name, (JsonNode?)(slave.Get(result) + 0.0))));
            terminal.Output.WriteLine(values.ToJsonString(new() { WriteIndented = true }));
        }
        else
        {
            terminal.Table(RestTables.Outputs(slave));
            foreach (string[][] stiffness in RestTables.Stiffnesses(slave))
            {
                terminal.Output.WriteLine();
                terminal.Table(stiffness);
            }
        }

        page?.Text.Write(ReportPage.OfRest(slave, terminal.Warnings));
        terminal.Outputs.Complete();
        return ExitCode.Success;
    }
}
