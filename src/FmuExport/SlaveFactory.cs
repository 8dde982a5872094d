namespace FmuExport;

/// <summary>The only file of the FMI layer that knows the model. Another FMU links the rest and brings its own.</summary>
internal static class SlaveFactory
{
    /// <param name="resources">Gives the folder of the FMU's resources.</param>
    public static Slave Create(Func<string> resources)
    {
        string path = Path.Combine(resources(), RodSlave.CaseResource);
        return new RodSlave(CaseReader.Read(TextFile.Read(path), path));
    }
}
