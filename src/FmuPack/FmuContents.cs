using FmuSlave;

namespace FmuPack;

internal readonly record struct DefaultExperiment(double StopTime, double Step);

/// <summary>All that goes into an FMU besides its binaries.</summary>
/// <param name="Identifier">The name of its library, a C identifier.</param>
internal sealed record FmuContents(Slave Slave, string Name, string Identifier, string Description, DefaultExperiment Run)
{
    /// <summary>Text files by name.</summary>
    public Dictionary<string, string> Resources { get; init; } = [];

    /// <summary>Paragraphs of the documentation page.</summary>
    public IReadOnlyList<string> Notes { get; init; } = [];

    /// <summary>Whether outputs depend on inputs during initialization, which makes a master solve them in order.</summary>
    public bool StartsFromInputs { get; init; } = true;

    /// <summary>Whether its variables are named as identifiers, for importers that would make buses of structured names.</summary>
    public bool HasFlatNames { get; init; }

    /// <summary>By value reference.</summary>
    public IReadOnlyList<string> VariableNames() =>
        HasFlatNames ? FlatNames.OfScalars(Slave.Variables) : [.. Slave.Variables.All.Select(variable => variable.Name)];

    /// <summary>The C identifier that is nearest to the name of a file.</summary>
    public static string IdentifierOf(string fileName)
    {
        string stem = Path.GetFileNameWithoutExtension(fileName);
        string identifier = string.Concat(stem.Select(letter => char.IsAsciiLetterOrDigit(letter) ? letter : '_'));
        return identifier is [] or [>= '0' and <= '9', ..] ? "_" + identifier : identifier;
    }
}
