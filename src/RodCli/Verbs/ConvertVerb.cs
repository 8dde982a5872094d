using RodCli.Files;
using RodModel.Toml;

namespace RodCli.Verbs;

internal sealed class ConvertVerb : CaseVerb
{
    private readonly Option<string> output = CommonOptions.Output("The case file to write. Without this it is printed.");

    public ConvertVerb() : base("convert", "Write the model of a MoorDyn file as a TOML case.") => Add(output);

    public override ExitCode Run(ParseResult given, Terminal terminal)
    {
        string text = CaseWriter.Write(Load(given, terminal));
        OutputFile? file = terminal.Outputs.OpenIfGiven(given.GetValue(output));
        (file?.Text ?? terminal.Output).Write(text);
        terminal.Outputs.Complete();
        return ExitCode.Success;
    }
}
