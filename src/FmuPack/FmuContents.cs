namespace FmuPack;

/// <summary>All that goes into an FMU besides its binaries.</summary>
/// <param name="Identifier">The name of its library, a C identifier.</param>
/// <param name="Run">The default experiment.</param>
internal sealed record FmuContents(Slave Slave, string Name, string Identifier, string Description, RunOptions Run)
{
    /// <summary>Text files by name.</summary>
    public Dictionary<string, string> Resources { get; init; } = [];

    /// <summary>Paragraphs of the documentation page.</summary>
    public IReadOnlyList<string> Notes { get; init; } = [];

    /// <summary>Whether outputs depend on inputs during initialization, which makes a master solve them in order.</summary>
    public bool StartsFromInputs { get; init; } = true;

    /// <summary>The FMU of a case. Its table is that of the case as the binary will read it.</summary>
    public static FmuContents Of(Case model, string fileName)
    {
        string text = CaseWriter.Write(model);
        string identifier =
            string.Concat(Path.GetFileNameWithoutExtension(fileName).Select(letter => char.IsAsciiLetterOrDigit(letter) ? letter : '_'));
        return new(new RodSlave(CaseReader.Read(text, RodSlave.CaseResource)), model.Name,
            identifier is [] or [>= '0' and <= '9', ..] ? "_" + identifier : identifier,
            "Mooring lines or cables as isogeometric shear- and torsion-free rods", model.Run)
        {
            Resources = { [RodSlave.CaseResource] = text },
            Notes =
            [
                "Units are SI and angles radians; z points up and still water is at z = 0. A force is the one that the lines exert.",
                "Connect positions and velocities, or set coupling.useVelocity to false. The lines start at rest, in the equilibrium that "
                    + "goes with the inputs set during initialization. Substeps are chosen inside each communication step.",
                .. model.Warnings,
            ],
        };
    }
}
