using RodCli.Files;
using RodSolver;

namespace RodCli.Verbs;

internal sealed class NewVerb : Verb
{
    private readonly Argument<string> file = new("FILE") { Description = "Where to write it.", DefaultValueFactory = _ => "case.toml" };
    private readonly Option<string> output = CommonOptions.Output("The same as FILE.");

    public NewVerb() : base("new", "Write a commented starter case.")
    {
        Add(file);
        Add(output);
    }

    public override ExitCode Run(ParseResult given, Terminal terminal)
    {
        string path = given.GetValue(output) ?? given.GetRequiredValue(file);
        if (File.Exists(path) && !FileIdentity.IsStream(path))
        {
            throw new InputException($"{path} exists already and was left as it is. Choose another name.");
        }

        terminal.Outputs.Open(path).Text.Write(Resources.Text("starter.toml"));
        terminal.Outputs.Complete();
        terminal.Say($"Wrote {path}. Try: rodfmu simulate {path} --report report.html");
        return ExitCode.Success;
    }
}
