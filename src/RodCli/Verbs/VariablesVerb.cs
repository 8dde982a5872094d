using System.Text.RegularExpressions;
using FmuSlave;
using RodCli.Files;
using RodCli.Report;
using RodModel.Variables;

namespace RodCli.Verbs;

internal sealed partial class VariablesVerb()
    : CaseVerb("variables", "List the inputs, outputs and parameters of a case, as Markdown tables.")
{
    /// <summary>A row for each scalar, vector or matrix. The first station stands for all.</summary>
    public static string Tables(IEnumerable<Variable> variables) => string.Join('\n', variables
        .Where(variable => !LaterStation().IsMatch(variable.Name)).GroupBy(variable => variable.Causality).Select(group => $"""
            | {(group.Key == Causality.CalculatedParameter ? "Calculated parameter" : group.Key)} | Unit or type | Start | Meaning |
            |---|---|---|---|
            {string.Join('\n', group.GroupBy(RestTables.Stem).Select(Row))}

            """));

    public override ExitCode Run(ParseResult given, Terminal terminal)
    {
        terminal.Output.Write(Tables(new MooringInterface(Load(given, terminal)).Table.All));
        return ExitCode.Success;
    }

    private static string Row(IGrouping<string, Variable> parts)
    {
        Variable first = parts.First();
        string name = parts.Key.Replace(".station[1]", ".station[k]")
            .Replace("|", "\\|") + parts.Count() switch { 1 => "", 3 => "[i]", _ => ".row[i].column[j]" };
        string kind = first.Items is { } choice ? string.Join(", ", choice.Items.Select((item, index) => $"{index + 1} {item}"))
            : first.Type == VariableType.Real ? string.Join(", ", parts.Select(part => part.Unit).Distinct()) : first.Type.ToString();
        string start = !first.IsSettable ? "" : first.Type == VariableType.Boolean ? (first.Start == 0 ? "false" : "true")
            : string.Join(", ", parts.Select(part => $"{part.Start + 0.0:G7}"));
        return $"| `{name}` | {kind} | {start} | {(parts.Count() == 3 ? first.Description[..^", x".Length] : first.Description)} |";
    }

    [GeneratedRegex(@"\.station\[(?!1\])")]
    private static partial Regex LaterStation();
}
