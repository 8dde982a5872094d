using System.Text.Json.Nodes;
using RodCli.Checks;
using RodCli.Files;
using RodCli.Sweep;
using RodSolver;

namespace RodCli.Verbs;

internal sealed class WorkVerb() : Verb("work", "Do one run that sweep or check printed with --delegate, from the standard input.")
{
    public override ExitCode Run(ParseResult given, Terminal terminal)
    {
        terminal.Output.WriteLine(RemoteWorkers.Answer(Console.In, MeasurementOf, terminal.Interruption));
        return ExitCode.Success;
    }

    private static Measurement MeasurementOf(JsonNode json) =>
        OutputStatistics.FromJson(json)
        ?? (Measurement?)DesignCheck.FromJson(json)
        ?? throw new InputException("The job asks for a measurement that this release does not know.");
}
