using FmuSlave;
using RodCli.Files;
using RodCli.Verbs;
using RodSolver;

namespace RodCli;

/// <summary>Parses the arguments and runs the verb.</summary>
internal static class CommandLine
{
    public static ExitCode Run(string[] arguments, Terminal terminal)
    {
        RootCommand root = new("Simulates mooring lines and power cables, and packs them as FMI 2.0 co-simulation units.")
        {
            new NewVerb(), new StaticVerb(), new SimulateVerb(), new PackVerb(), new VerifyVerb(), new ModesVerb(), new SweepVerb(),
            new CheckVerb(), new ModelicaVerb(), new SspVerb(), new ConvertVerb(), new VariablesVerb(), new WorkVerb(),
        };
        ParseResult given = root.Parse(arguments is [] ? ["--help"] : arguments, new() { ResponseFileTokenReplacer = null });
        return Supervisor.Run(() => Dispatch(given, terminal), terminal);
    }

    private static ExitCode Dispatch(ParseResult given, Terminal terminal)
    {
        if (given.Errors.Count > 0)
        {
            throw new InputException(Explain(given));
        }

        return given is { Action: null, CommandResult.Command: Verb verb }
            ? verb.Run(given, terminal)
            : (ExitCode)given.Invoke(new() { Output = terminal.Output, Error = terminal.Messages, EnableDefaultExceptionHandler = false });
    }

    private static string Explain(ParseResult given)
    {
        Command command = given.CommandResult.Command;
        IEnumerable<string> known = command is Verb
            ? command.Options.Select(option => option.Name) : command.Subcommands.Select(verb => verb.Name);
        string? stray = given.Tokens.Select(token => token.Value).Where(word => word.StartsWith("--", StringComparison.Ordinal))
            .Except(known)
            .Concat(given.UnmatchedTokens).FirstOrDefault();
        return (stray is null ? given.Errors[0].Message : $"{Wording.Quote(stray)} is not understood. {Wording.Suggest(stray, known)}")
            + $" See rodfmu {(command is Verb ? command.Name + " " : "")}--help.";
    }
}
