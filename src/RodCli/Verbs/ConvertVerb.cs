using RodCli.Files;
using RodModel.Toml;

namespace RodCli.Verbs;

internal sealed class ConvertVerb : CaseVerb
{
    private readonly Option<string> output = CommonOptions.Output("The case file to write. Without this it is printed.");

    public ConvertVerb() : base("convert", "Write the model of a MoorDyn file as a TOML case.") => Add(output);

    public override ExitCode Run(ParseResult given, Terminal terminal)
    {
        OutputFile.Write(given.GetValue(output), CaseWriter.Write(Load(given, terminal)), terminal, CasePath(given));
        return ExitCode.Success;
    }
}
