using System.Text;
using FmuPack;
using RodModel.Cases;
using RodModel.Text;
using RodModel.Toml;
using RodModel.Variables;
using RodSolver;

namespace RodCli.Packing;

/// <summary>Puts a case into an FMU, and reads it back from one.</summary>
internal static class MooringFmu
{
    private const string Description = "Mooring lines or cables as isogeometric shear- and torsion-free rods";

    /// <summary>The FMU of a case. Its table is that of the case as the binary will read it.</summary>
    public static FmuContents Of(Case model, string fileName)
    {
        string text = CaseWriter.Write(model);
        if (Encoding.UTF8.GetByteCount(text) > TextFile.MostCaseBytes)
        {
            throw new InputException($"With its records and its seabed the case is larger than the {TextFile.MostCaseBytes >> 20} MB "
                + "that an FMU reads. Cut the records to the run, or crop the grid.");
        }

        var slave = new MooringSlave(CaseReader.Read(text, MooringSlave.CaseResource));
        return new(slave, model.Name, FmuContents.IdentifierOf(fileName), Description, new(model.Run.StopTime, model.Run.Step))
        {
            Resources = { [MooringSlave.CaseResource] = text },
            Notes =
            [
                "Units are SI and angles radians; z points up and still water is at z = 0. A force is the one that the lines exert.",
                "Connect positions and velocities, or set coupling.useVelocity or coupling.usePosition to false. For a floater that holds "
                    + "the force over a step, set coupling.forceLead to 0.5.",
                "The lines start at rest, in the equilibrium that goes with the inputs set during initialization. Substeps are chosen "
                    + "inside each communication step.",
                .. model.Warnings,
            ],
        };
    }

    public static bool HoldsCase(this UnpackedFmu fmu) => File.Exists(CasePath(fmu));

    public static Case ReadCase(this UnpackedFmu fmu)
    {
        if (!fmu.HoldsCase())
        {
            throw new InputException($"{fmu.Archive} was not packed by rodfmu: it holds no resources/{MooringSlave.CaseResource}.");
        }

        return CaseReader.Read(TextFile.Read(CasePath(fmu)), $"{fmu.Archive}, resources/{MooringSlave.CaseResource}");
    }

    private static string CasePath(UnpackedFmu fmu) => Path.Combine(fmu.Folder, "resources", MooringSlave.CaseResource);
}
