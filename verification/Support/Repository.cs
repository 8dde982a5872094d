namespace RodFmu.Studies;

/// <summary>Reference data or a peer program is absent. xunit takes a message with this start for a skip.</summary>
internal sealed class AbsentException(string reason) : Exception("$XunitDynamicSkip$" + reason)
{
    public string Reason => reason;
}

/// <summary>Finds the project's files, and the reference data and peer programs that a clone does not carry.</summary>
internal static class Repository
{
    public static string Root { get; } = FindRoot();

    public static string PathOf(string relative) => Path.Combine(Root, relative);

    /// <summary>A file or folder of reference data: the project's own in verification/data, or else other people's.</summary>
    public static string Data(string relative)
    {
        // CI keeps other people's data beside the clone.
        string foreign = Environment.GetEnvironmentVariable("RODFMU_DATA") ?? Path.Combine(Root, "..", "shared", "data");
        string[] folders = [PathOf("verification/data"), foreign];
        return folders.Select(folder => Path.GetFullPath(Path.Combine(folder, relative))).FirstOrDefault(Path.Exists)
            ?? throw new AbsentException($"{relative} is other people's data, which a clone does not carry. See docs/development.md.");
    }

    /// <summary>The path that an environment variable gives for a peer, or else that of a program on PATH.</summary>
    public static string Peer(string variable, string? program = null) =>
        (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
        .Where(_ => program is not null).Select(folder => Path.Combine(folder, program!))
        .Prepend(Environment.GetEnvironmentVariable(variable))
        .FirstOrDefault(Path.Exists) ?? throw new AbsentException(
            $"{variable} does not point to its peer{(program is null ? "" : $", and {program} is not on PATH")}.");

    private static string FindRoot()
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (!File.Exists(Path.Combine(folder.FullName, "RodFmu.sln")))
        {
            folder = folder.Parent ?? throw new FileNotFoundException("RodFmu.sln is in no folder above this program.");
        }

        return folder.FullName;
    }
}
