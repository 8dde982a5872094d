using System.IO.Enumeration;
using FmuPack;
using FmuSlave;
using RodSolver;

namespace RodCli.Ssp;

/// <summary>An FMU in a system, with the values that it is given and the signals that are recorded.</summary>
internal sealed class Component(string name, DeclaredFmu fmu)
{
    public string Name => name;

    public DeclaredFmu Fmu => fmu;

    /// <summary>Its place in the archive.</summary>
    public string Source => $"resources/{name}.fmu";

    /// <summary>As XML writes them.</summary>
    public Dictionary<DeclaredVariable, string> Values { get; } = [];

    public HashSet<DeclaredVariable> Recorded { get; } = [];

    /// <summary>Those of the types that OMSimulator can connect and record.</summary>
    public IEnumerable<DeclaredVariable> Signals =>
        fmu.Variables.Where(variable => (variable.IsInput || variable.IsOutput) && IsNumber(variable));

    /// <summary>By its exact name, or else by any spelling of its words, as a flat name is.</summary>
    public DeclaredVariable? FindSetting(string setting)
    {
        string[] words = SignalName.WordsOf(setting);
        DeclaredVariable[] alike = [.. Settings().Where(variable => SignalName.WordsOf(variable.Name).SequenceEqual(words))];
        return alike is [DeclaredVariable only] ? only : alike.FirstOrDefault(variable => variable.Name == setting);
    }

    /// <exception cref="InputException">There is no such parameter or input, or the value does not fit it.</exception>
    public void Set(string setting, string text)
    {
        DeclaredVariable variable = FindSetting(setting) ?? throw new InputException(
            $"{fmu.Archive} has no parameter or input {Wording.Quote(setting)}. "
                + Wording.Suggest(setting, Settings().Select(known => known.Name)));
        if (!IsNumber(variable))
        {
            throw new InputException($"{name}.{setting} is of type {variable.Type}, which OMSimulator cannot take from an SSP. "
                + "Set it before the FMU is made.");
        }

        var typed = new Variable(variable.Name, variable.Unit, "") { Type = Enum.Parse<VariableType>(variable.Type) };
        if (!typed.TryParse(text, out double value))
        {
            throw new InputException($"{name}.{setting} = {Wording.Quote(text)}: {typed.Expectation}.");
        }

        Values[variable] = typed.Type == VariableType.Boolean ? (value != 0).ToString().ToLowerInvariant() : $"{value:R}";
    }

    /// <param name="pattern">With * for any text.</param>
    /// <exception cref="InputException">It names no signal.</exception>
    public void Record(string pattern)
    {
        DeclaredVariable[] matches = [.. Signals.Where(signal => FileSystemName.MatchesSimpleExpression(pattern, signal.Name))];
        if (matches.Length == 0)
        {
            throw new InputException($"{fmu.Archive} has no input or output {Wording.Quote(pattern)}. "
                + Wording.Suggest(pattern, Signals.Select(signal => signal.Name)));
        }

        Recorded.UnionWith(matches);
    }

    private static bool IsNumber(DeclaredVariable variable) => variable.Type is "Real" or "Integer" or "Boolean";

    private IEnumerable<DeclaredVariable> Settings() => fmu.Variables.Where(each => each.IsInput || each.Causality == "parameter");
}
