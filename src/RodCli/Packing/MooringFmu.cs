using System.Text;
using Basics;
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

    // In motion a mesh grows, and the old one lives until the new one is in balance.
    private const int GrowthInMotion = 2;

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

    /// <summary>The same, started once, since trouble at the start is easier to mend here than inside an importer.</summary>
    /// <exception cref="InputException">It would not fit into the memory of an FMU.</exception>
    public static FmuContents Tried(Case model, string fileName, Action<string> warn)
    {
        long before = GC.GetTotalMemory(forceFullCollection: true);
        FmuContents contents = Of(model, fileName);
        contents.Slave.Warn = warn;
        contents.Slave.Start();
        CheckMemory(GC.GetTotalMemory(forceFullCollection: true) - before, warn);
        return contents;
    }

    /// <param name="bytes">What the case takes once it has started.</param>
    public static void CheckMemory(long bytes, Action<string> warn)
    {
        const long Admitted = (long)(HeapBudget.InstanceShare * HeapBudget.FmuBytes);
        const string Cure = "Split it into cases that run in processes of their own, or give it fewer elements or stations.";
        if (bytes > Admitted)
        {
            throw new InputException($"The case takes {bytes >> 20} MiB of memory, and an FMU starts in at most {Admitted >> 20}. {Cure}");
        }

        if (GrowthInMotion * bytes > HeapBudget.FmuBytes)
        {
            warn($"The case takes {bytes >> 20} MiB of memory at rest. A finer mesh in motion may pass the {HeapBudget.FmuBytes >> 20} MiB "
                + $"of an FMU, which fails that step. {Cure}");
        }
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
