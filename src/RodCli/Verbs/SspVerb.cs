using Basics;
using FmuPack;
using FmuSlave;
using RodCli.Files;
using RodCli.Packing;
using RodCli.Ssp;
using RodModel.Variables;
using RodSolver;

namespace RodCli.Verbs;

internal sealed class SspVerb : Verb
{
    private const string ForceLead = "coupling.forceLead";
    private readonly Argument<string> floaterFile = new("FLOATER") { Description = "Any FMI 2.0 co-simulation FMU of a floater." };
    private readonly Argument<string> mooringFile = new("MOORING") { Description = "An FMU that rodfmu packed." };
    private readonly Option<string> output = CommonOptions.Output("The SSP to write.", required: true);
    private readonly Option<string[]> set = CommonOptions.Set();
    private readonly Option<string[]> columns = CommonOptions.Columns("");
    private readonly Option<double?> step = CommonOptions.Number("--step", "SECONDS", "The communication step. By default the mooring's.");
    private readonly Option<double?> stopTime = CommonOptions.Number("--stop-time", "SECONDS", "By default the mooring's.");
    private readonly Option<string[]> connect = new("--connect")
    {
        Description = "Connect what does not match by name, as in platform.angles=q[4:6] or platform.force=Fx,Fy,Fz. May be repeated.",
        HelpName = "MOORING=FLOATER",
    };

    public SspVerb() : base("ssp", "Connect a floater FMU with a mooring FMU, as an SSP for OMSimulator.")
    {
        set.Description = "Set a parameter or an open input, as floater.NAME=VALUE or mooring.NAME=VALUE. May be repeated.";
        columns.Description = "Further signals to record, as floater.NAME or mooring.NAME, with * for any text. May be repeated.";
        Add(floaterFile);
        Add(mooringFile);
        Array.ForEach<Option>([output, connect, set, columns, step, stopTime], Add);
    }

    public override ExitCode Run(ParseResult given, Terminal terminal)
    {
        string path = given.GetRequiredValue(output);
        if (!path.EndsWith(".ssp", StringComparison.Ordinal))
        {
            throw Outputs.Refusal(path, "OMSimulator opens only a name that ends in .ssp");
        }

        (Component floater, Component mooring) = Open(given, terminal);
        var wiring = new Wiring(floater.Fmu, mooring.Fmu, GivenWires.Read(given.GetValue(connect)!, floater.Fmu, mooring.Fmu));
        CheckLoop(wiring);
        ChooseDrive(wiring, mooring, terminal);
        ApplySettings(given, wiring, floater, mooring);
        ChooseRecorded(given, wiring, floater, mooring);
        DefaultExperiment run = Experiment(given, mooring.Fmu);
        var archive = new SystemArchive(FlatNames.Identifier(Path.GetFileNameWithoutExtension(path)), floater, mooring, wiring.Wires, run);
        archive.Write(terminal.Outputs.Open(path).Bytes);
        terminal.Outputs.Complete();

        Report(wiring, floater, mooring, terminal);
        terminal.Say($"Wrote {path}. OMSimulator --stopTime={run.StopTime} {path} runs it, and writes {archive.ResultFile}.");
        return ExitCode.Success;
    }

    private static void CheckLoop(Wiring wiring)
    {
        if (wiring.HasMotion && wiring.HasLoad)
        {
            return;
        }

        string advice = wiring.IsLonePlatform ? "" : " For a floater that gives one pose, pack the mooring with --coupling platform.";
        throw new InputException($"No {(wiring.HasMotion ? "load of the mooring" : "motion of the floater")} is connected. "
            + $"The mooring has {Names(wiring.OpenPorts)}. The floater has {Names(wiring.OpenOfFloater)}. "
            + $"Pair them with --connect MOORING=FLOATER.{advice}");
    }

    /// <summary>An open input would read as zero, and contradict its partner.</summary>
    private static void ChooseDrive(Wiring wiring, Component mooring, Terminal terminal)
    {
        if (wiring.LacksVelocity && wiring.LacksPosition)
        {
            throw new InputException("Some coordinates have only a position connected, and others only a velocity. "
                + $"The mooring needs one of the two for all. Open are {Names(wiring.OpenPorts)}.");
        }

        if (wiring.LacksVelocity || wiring.LacksPosition)
        {
            string parameter = wiring.LacksVelocity ? "coupling.useVelocity" : "coupling.usePosition";
            mooring.Set(parameter, "false");
            terminal.Say($"Set mooring.{parameter} to false, since not all of those inputs are connected.");
        }
    }

    private static void Report(Wiring wiring, Component floater, Component mooring, Terminal terminal)
    {
        foreach (Wire wire in wiring.Wires)
        {
            (string from, string to) = wire.Mooring.IsOutput ? (mooring.Name, floater.Name) : (floater.Name, mooring.Name);
            string conversion = wire.Converts ? $", converted from {wire.From.Unit} to {wire.To.Unit}" : "";
            terminal.Output.WriteLine(Wording.Printable($"{from}.{wire.From.Name} -> {to}.{wire.To.Name}{conversion}"));
        }

        void WarnOf(IEnumerable<DeclaredVariable> variables, Func<string, string> message)
        {
            if (variables.Any())
            {
                terminal.Warn(message(Names(variables)));
            }
        }

        WarnOf(wiring.OpenPorts, names => $"Nothing in the floater matches the mooring's {names}. Use --connect if it has them.");
        WarnOf(wiring.Wires.Where(wire => wire.LacksUnit).Select(wire => wire.Floater),
            names => $"The floater gives no unit for {names}. They are taken to be in SI units and radians.");
        if (!floater.Fmu.Platforms.Intersect(mooring.Fmu.Platforms).Any())
        {
            terminal.Warn("The two FMUs have binaries for no common platform.");
        }

        DeclaredVariable[] idle = [.. wiring.OpenOfFloater.Where(signal => signal.IsInput && !floater.Values.ContainsKey(signal))];
        if (idle.Length > 0)
        {
            terminal.Say($"These inputs of the floater keep their start values: {Names(idle)}.");
        }

        bool extrapolates = floater.Fmu.Tool.StartsWith("RodFmu", StringComparison.Ordinal);
        if (!extrapolates && mooring.FindSetting(ForceLead) is { } lead && !mooring.Values.ContainsKey(lead))
        {
            terminal.Say($"Most floaters hold the force over a step. If this one does, add --set mooring.{ForceLead}=0.5.");
        }
    }

    private static string Names(IEnumerable<DeclaredVariable> variables) =>
        variables.Any() ? SignalName.List(variables.Select(variable => variable.Name)) : "nothing open";

    private static (Component Owner, string Name) Split(string option, string name, params Component[] components)
    {
        Component owner = components.FirstOrDefault(component => name.StartsWith(component.Name + ".", StringComparison.Ordinal))
            ?? throw new InputException($"{option} {Wording.Quote(name)}: expected a name that starts with \"floater.\" or \"mooring.\".");
        return (owner, name[(owner.Name.Length + 1)..]);
    }

    private (Component Floater, Component Mooring) Open(ParseResult given, Terminal terminal)
    {
        UnpackedFmu Unpack(Argument<string> file)
        {
            terminal.Outputs.Protect(given.GetRequiredValue(file));
            return terminal.Temporary(new UnpackedFmu(given.GetRequiredValue(file)));
        }

        UnpackedFmu floater = Unpack(floaterFile);
        UnpackedFmu mooring = Unpack(mooringFile);
        if (floater.HoldsCase())
        {
            throw new InputException($"{floater.Archive} is a mooring. Give the floater first, and then the mooring.");
        }

        if (!mooring.HoldsCase())
        {
            throw new InputException($"{mooring.Archive} is no mooring that rodfmu packed.");
        }

        return (new("floater", new(floater)), new("mooring", new(mooring)));
    }

    private void ApplySettings(ParseResult given, Wiring wiring, Component floater, Component mooring)
    {
        foreach ((string name, string value) in given.GetValue(set)!.Select(MooringInterface.Assignment))
        {
            (Component owner, string setting) = Split("--set", name, floater, mooring);
            if (wiring.Wires.FirstOrDefault(wire => wire.To == owner.FindSetting(setting)) is { } wired)
            {
                throw new InputException($"{name} cannot be set, as it is connected to {wired.From.Name}.");
            }

            owner.Set(setting, value);
        }
    }

    /// <summary>The floater's outputs, the mooring's that are connected, and the tensions at the ends of the lines.</summary>
    private void ChooseRecorded(ParseResult given, Wiring wiring, Component floater, Component mooring)
    {
        static bool IsEndTension(DeclaredVariable signal) => SignalName.WordsOf(signal.Name) switch
        {
            [.., "station", _, "tension"] or [.., "min" or "max", "tension"] => false,
            [.., "tension"] or [.., "tension", "a" or "b"] => true,
            _ => false,
        };

        // OMSimulator leaves a comma in a name unquoted, which would shift the columns after it.
        floater.Recorded.UnionWith(floater.Signals.Where(signal => signal.IsOutput && !signal.Name.Contains(',')));
        mooring.Recorded.UnionWith(mooring.Signals.Where(signal => IsEndTension(signal) && !signal.Name.Contains(',')));
        mooring.Recorded.UnionWith(wiring.Wires.Select(wire => wire.Mooring).Where(signal => signal.IsOutput));
        foreach (string pattern in given.GetValue(columns)!.SelectMany(list => list.Split(',')))
        {
            (Component owner, string own) = Split("--columns", pattern, floater, mooring);
            owner.Record(own);
        }
    }

    private DefaultExperiment Experiment(ParseResult given, DeclaredFmu mooring)
    {
        var usual = new RodModel.Cases.RunOptions();
        var run = new DefaultExperiment(given.GetValue(stopTime) ?? mooring.StopTime ?? usual.StopTime,
            given.GetValue(step) ?? mooring.Step ?? usual.Step);
        Require.AboveZero("--stop-time", run.StopTime);
        Require.AboveZero("--step", run.Step);
        return run;
    }
}
