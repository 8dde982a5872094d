using FmuPack;
using FmuSlave;
using RodCli.Files;
using RodCli.Modelica;
using RodCli.Packing;
using RodModel.Cases;
using RodModel.Variables;
using RodSolver;

namespace RodCli.Verbs;

internal sealed class ModelicaVerb : CaseVerb
{
    private readonly Option<string> output = CommonOptions.Output("The folder to write. Its name is the package's.", required: true);
    private readonly Option<string[]> columns = CommonOptions.Columns("");

    public ModelicaVerb() : base("modelica", "Make a Modelica package of a case, with a block and a MultiBody model.")
    {
        CaseArgument.Description = "A TOML case file, a MoorDyn input file, or an FMU that rodfmu packed.";
        output.HelpName = "FOLDER";
        columns.Description = "Further outputs beside the loads and tensions, by name, with * for any text. May be repeated.";
        Add(output);
        Add(columns);
    }

    private Argument<string> CaseArgument => (Argument<string>)Arguments[0];

    public override ExitCode Run(ParseResult given, Terminal terminal)
    {
        string path = given.GetRequiredValue(output);
        var folder = new PackageFolder(path);
        UnpackedFmu? packed = OpenIfPacked(given.GetRequiredValue(CaseArgument), terminal);
        Case model = packed is null ? Load(given, terminal) : CaseOf(packed, given);
        FmuContents contents = MooringFmu.Tried(model, "mooring.fmu", terminal.Warn);
        var slave = (MooringSlave)contents.Slave;
        Variable[] further = CommonOptions.Choose(slave.Variables, given.GetValue(columns)!);

        // An FMU keeps its own binaries, which may be for more platforms than ours, if they are for this very case and release.
        UnpackedFmu? kept = packed?.Guid == slave.Guid ? packed : null;
        if (packed is not null && kept is null)
        {
            terminal.Say($"{packed.Archive} is changed or from another release, so its case is packed anew.");
        }

        IReadOnlyList<PackedFile> files = kept?.Files() ?? FmuArchive.Files(contents, FmuArchive.NativeFolder);
        var variables = new BlockVariables(slave, further) { Warnings = model.Warnings };
        string text = new PackageText(variables, folder.Name, kept?.Identifier ?? contents.Identifier).Write();
        folder.Write(text, files, terminal.Outputs);

        IReadOnlyList<string> platforms = kept?.Platforms ?? FmuArchive.PlatformsIn(FmuArchive.NativeFolder);
        terminal.Say($"Wrote the package {folder.Name} for {string.Join(" and ", platforms)}. "
            + $"Load {Path.Combine(path, "package.mo")} and simulate {folder.Name}.Example.");
        return ExitCode.Success;
    }

    private static UnpackedFmu? OpenIfPacked(string source, Terminal terminal)
    {
        if (!source.EndsWith(".fmu", StringComparison.OrdinalIgnoreCase))
        {
            return null;
        }

        terminal.Outputs.Protect(source);
        return terminal.Temporary(new UnpackedFmu(source));
    }

    private static Case CaseOf(UnpackedFmu packed, ParseResult given)
    {
        if (given.GetValue<string>("--coupling") is not null)
        {
            throw new InputException($"--coupling cannot change {packed.Archive}, whose inputs are fixed. Give its case file instead.");
        }

        return new MooringInterface(packed.ReadCase()).With(given.GetValue<string[]>("--set")!.Select(MooringInterface.Assignment));
    }
}
