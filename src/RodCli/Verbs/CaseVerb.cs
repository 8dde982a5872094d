using Basics;
using FmuSlave;
using RodCli.Files;
using RodModel.Cases;
using RodModel.Opening;
using RodModel.Variables;
using RodSolver;

namespace RodCli.Verbs;

/// <summary>A verb that takes a case.</summary>
internal abstract class CaseVerb : Verb
{
    private readonly Argument<string> file = new("CASE") { Description = "A TOML case file or a MoorDyn input file." };
    private readonly Option<string[]> set = CommonOptions.Set();
    private readonly Option<string> coupling = new("--coupling")
    {
        Description = "What carries the driven points: a rigid platform, or each its own inputs.",
        HelpName = string.Join('|', Fields.CouplingModes.Items),
    };

    protected CaseVerb(string name, string description) : base(name, description)
    {
        Add(file);
        Add(set);
        Add(coupling);
    }

    protected static MooringSlave SlaveOf(Case model, Terminal terminal) => new(model) { Warn = terminal.Warn };

    /// <summary>A slave started in equilibrium, even where the case itself starts straight or released.</summary>
    protected static MooringSlave AtRest(Case model, Terminal terminal)
    {
        MooringSlave slave = SlaveOf(Parts.System.Change(model, system => system.InEquilibrium()), terminal);
        slave.Start();
        return slave;
    }

    protected Case Load(ParseResult given, Terminal terminal)
    {
        Case model = CaseFile.Load(given.GetRequiredValue(file));
        // The others wait for the settings, which may cure them.
        model.Warnings.Except(model.Cures.Keys).ToList().ForEach(terminal.Warn);
        if (given.GetValue(coupling) is { } text)
        {
            Variable mode = Fields.CouplingMode[0].Template;
            Require.That(mode.TryParse(text, out double value), "--coupling", Wording.Quote(text), mode.Expectation);
            model = model with { Coupling = model.Coupling with { Mode = (CouplingMode)value } };
        }

        model = new MooringInterface(model).With(given.GetValue(set)!.Select(MooringInterface.Assignment));
        model.Warnings.Intersect(model.Cures.Keys).ToList().ForEach(terminal.Warn);
        return model;
    }
}
