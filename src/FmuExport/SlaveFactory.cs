using FmuSlave;

namespace FmuExport;

/// <summary>The model behind the entry points. The project that becomes the native library sets it when it loads.</summary>
internal static class SlaveFactory
{
    /// <summary>Makes a slave. Its argument gives the folder of the FMU's resources.</summary>
    public static Func<Func<string>, Slave> Create { get; set; } = _ => throw new InvalidOperationException("The library names no model.");
}
