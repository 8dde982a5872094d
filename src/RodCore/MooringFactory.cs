using System.Runtime.CompilerServices;
using FmuExport;
using RodModel.Text;
using RodModel.Toml;
using RodModel.Variables;

namespace RodCore;

/// <summary>Gives the FMI layer the mooring whose case lies among an FMU's resources.</summary>
internal static class MooringFactory
{
    [ModuleInitializer]
    public static void Register() => SlaveFactory.Create = resources =>
    {
        string path = Path.Combine(resources(), MooringSlave.CaseResource);
        return new MooringSlave(CaseReader.Read(TextFile.Read(path), path));
    };
}
