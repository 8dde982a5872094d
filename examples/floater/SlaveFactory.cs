namespace FmuExport;

/// <summary>Gives the shared FMI layer its model. The floater reads no resources.</summary>
internal static class SlaveFactory
{
    public static Slave Create(Func<string> _) => new Floater.FloaterSlave();
}
