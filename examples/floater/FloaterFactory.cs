using System.Runtime.CompilerServices;
using FmuExport;

namespace Floater;

/// <summary>Gives the FMI layer the floater, which reads no resources.</summary>
internal static class FloaterFactory
{
    [ModuleInitializer]
    public static void Register() => SlaveFactory.Create = _ => new FloaterSlave();
}
