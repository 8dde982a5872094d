namespace RodFmu.Tests;

/// <summary>Finds the project's files, and the reference data and peer programs that a clone does not carry.</summary>
internal static class Repository
{
    public static string Root { get; } = FindRoot();

    public static string PathOf(string relative) => Path.Combine(Root, relative);

    /// <summary>A file or folder of reference data. Skips the test where the data is absent.</summary>
    public static string Data(string relative)
    {
        string folder = Environment.GetEnvironmentVariable("RODFMU_DATA") ?? Path.Combine(Root, "..", "shared", "data");
        string path = Path.GetFullPath(Path.Combine(folder, relative));
        Assert.SkipUnless(Path.Exists(path), $"The reference data {relative} is absent: set RODFMU_DATA to its folder.");
        return path;
    }

    /// <summary>The path that an environment variable gives for a peer program. Skips the test where it is unset.</summary>
    public static string Peer(string variable)
    {
        string? path = Environment.GetEnvironmentVariable(variable);
        Assert.SkipUnless(Path.Exists(path), $"{variable} does not point to the peer that this test runs against.");
        return path!;
    }

    private static string FindRoot()
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (!File.Exists(Path.Combine(folder.FullName, "RodFmu.sln")))
        {
            folder = folder.Parent ?? throw new FileNotFoundException("RodFmu.sln is in no folder above the tests.");
        }

        return folder.FullName;
    }
}
