using System.Text.Json.Nodes;
using FmuSlave;
using RodCli.Files;
using RodCli.Report;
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
        MooringSlave slave = AtRest(Load(given, terminal), terminal);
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

        if (given.GetValue(report) is { } path)
        {
            OutputFile.Write(path, ReportPage.OfRest(slave, terminal.Warnings), terminal, CasePath(given));
        }

        return ExitCode.Success;
    }
}
