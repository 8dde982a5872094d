using System.IO.Enumeration;
using FmuSlave;
using RodSolver;

namespace RodCli.Verbs;

/// <summary>The options that several verbs share.</summary>
internal static class CommonOptions
{
    public static Option<string> Output(string description, bool required = false) =>
        new("--output", "-o") { Description = description, Required = required, HelpName = "FILE" };

    public static Option<string> Report() =>
        new("--report") { Description = "Write a self-contained HTML page of the results.", HelpName = "FILE" };

    public static Option<string[]> Set() => new("--set")
    {
        Description = "Change a parameter, or the start value of an input. May be repeated.",
        HelpName = "NAME=VALUE",
    };

    public static Option<string[]> Columns(string otherwise) => new("--columns")
    {
        Description = $"The outputs to write, by name, with * for any text. May be repeated. By default {otherwise}.",
        HelpName = "NAME,NAME",
    };

    public static Option<double?> Number(string name, string helpName, string description) => new(name)
    {
        Description = description,
        HelpName = helpName,
        CustomParser = result =>
        {
            string text = result.Tokens[0].Value;
            if (!Numbers.TryParse(text, out double value))
            {
                result.AddError($"{name} {Wording.Quote(text)}: {Numbers.Expectation(text)}.");
            }

            return value;
        },
    };

    /// <summary>The outputs that the patterns of --columns choose.</summary>
    public static Variable[] Choose(VariableTable variables, string[] patterns) =>
        [.. patterns.SelectMany(list => list.Split(',')).SelectMany(pattern => Matching(variables, pattern)).Distinct()];

    private static Variable[] Matching(VariableTable variables, string pattern)
    {
        Variable[] matches = [.. variables.Outputs.Where(output => FileSystemName.MatchesSimpleExpression(pattern, output.Name))];
        if (matches.Length == 0)
        {
            string suggestion = Wording.Suggest(pattern, variables.Outputs.Select(output => output.Name));
            throw new InputException($"--columns {Wording.Quote(pattern)} names no output. {suggestion}");
        }

        return matches;
    }
}
