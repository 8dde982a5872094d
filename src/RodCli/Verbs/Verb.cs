using RodCli.Files;

namespace RodCli.Verbs;

internal enum ExitCode
{
    Success = 0,
    Failure = 1,
    BadInput = 2,
    Interrupted = 130,
}

/// <summary>One verb of the command.</summary>
internal abstract class Verb(string name, string description) : Command(name, description)
{
    public abstract ExitCode Run(ParseResult given, Terminal terminal);
}
