using FmuPack;
using RodCli.Files;
using RodCli.Packing;

namespace RodCli.Verbs;

internal sealed class PackVerb : CaseVerb
{
    private readonly Option<string> output = CommonOptions.Output("The FMU to write.", required: true);

    public PackVerb() : base("pack", "Make an FMU of a case. No compiler is needed.") => Add(output);

    public override ExitCode Run(ParseResult given, Terminal terminal)
    {
        string path = given.GetRequiredValue(output);
        var contents = MooringFmu.Of(Load(given, terminal), path);
        OutputFile file = terminal.Outputs.Open(path);
        // Trouble at the start is easier to mend here than inside an importer.
        contents.Slave.Warn = terminal.Warn;
        contents.Slave.Start();

        using var archive = new MemoryStream();
        string[] platforms = FmuArchive.Write(contents, FmuArchive.NativeFolder, archive);
        archive.WriteTo(file.Bytes);
        terminal.Outputs.Complete();
        terminal.Say($"Wrote {path} for {string.Join(" and ", platforms)}.");
        return ExitCode.Success;
    }
}
