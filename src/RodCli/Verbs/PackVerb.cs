using FmuPack;
using RodCli.Files;
using RodCli.Packing;
using RodModel.Cases;

namespace RodCli.Verbs;

internal sealed class PackVerb : CaseVerb
{
    private readonly Option<string> output = CommonOptions.Output("The FMU to write.", required: true);
    private readonly Option<bool> flatNames = new("--flat-names")
    {
        Description = "Name the variables as platform_force_1, for Simulink, which makes buses of structured names.",
    };

    private readonly Option<bool> osp = new("--osp")
    {
        Description = "Also write NAME_OspModelDescription.xml, by which the Open Simulation Platform connects whole ports.",
    };

    public PackVerb() : base("pack", "Make an FMU of a case. No compiler is needed.")
    {
        Add(output);
        Add(flatNames);
        Add(osp);
    }

    public override ExitCode Run(ParseResult given, Terminal terminal)
    {
        string path = given.GetRequiredValue(output);
        Case model = Load(given, terminal);
        model = model with { Name = ModelName(model, path, given) };
        OutputFile file = terminal.Outputs.Open(path);
        OutputFile? groups = terminal.Outputs.OpenIfGiven(given.GetValue(osp) ? OspDescription.PathFor(path) : null);
        FmuContents contents = MooringFmu.Tried(model, path, terminal.Warn) with { HasFlatNames = given.GetValue(flatNames) };

        string[] platforms = FmuArchive.Write(contents, FmuArchive.NativeFolder, file.Bytes);
        groups?.Text.Write(OspDescription.Write(contents));
        terminal.Outputs.Complete();
        terminal.Say($"Wrote {path} for {string.Join(" and ", platforms)}.");
        if (groups is not null)
        {
            string advice = " A port gives no position: connect that too, or set coupling.usePosition to false.";
            terminal.Say($"Wrote {groups.Name}.{(model.Coupling.UsePosition ? advice : "")}");
        }

        return ExitCode.Success;
    }

    private string ModelName(Case model, string path, ParseResult given)
    {
        // The platform finds its description by the model's name, and its validator by the file's.
        if (given.GetValue(osp))
        {
            return Path.GetFileNameWithoutExtension(path);
        }

        // Another name gives another GUID, which an FMU with another XML needs.
        return given.GetValue(flatNames) ? model.Name + "_flat" : model.Name;
    }
}
