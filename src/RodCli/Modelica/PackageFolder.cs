using FmuPack;
using RodCli.Files;

namespace RodCli.Modelica;

/// <summary>The folder of a Modelica package. Files that the user has added to it stay.</summary>
internal sealed class PackageFolder
{
    private const string Text = "package.mo";
    private const string Bridge = "Resources/Include/" + PackageText.Bridge;
    private const string Fmu = "Resources/fmu/";
    private readonly string path;

    /// <exception cref="RodSolver.InputException">The folder cannot name a package, or holds another.</exception>
    public PackageFolder(string path)
    {
        this.path = path;
        if (string.IsNullOrWhiteSpace(path))
        {
            throw Outputs.Refusal(path, "expected the name of a folder");
        }

        Name = Path.GetFileName(Path.TrimEndingDirectorySeparator(Path.GetFullPath(path)));
        if (!Syntax.IsFreeIdentifier(Name))
        {
            throw Outputs.Refusal(path, "the package takes the folder's name, which must be a letter followed by letters, digits or "
                + $"underscores, and no word of Modelica's. Try {FlatNames.Unique(Name, Syntax.Reserved.ToHashSet())}");
        }

        if (File.Exists(path))
        {
            throw Outputs.Refusal(path, "it is a file, and a package is a folder");
        }

        if (File.Exists(Path.Combine(path, Text)) && !File.Exists(Path.Combine(path, Bridge)))
        {
            throw Outputs.Refusal(path, "it holds a Modelica package that rodfmu did not write");
        }
    }

    /// <summary>That of the package.</summary>
    public string Name { get; }

    public void Write(string text, IEnumerable<PackedFile> fmu, Outputs outputs)
    {
        PackedFile[] files =
        [
            new(Text, text),
            new(Bridge, Resources.Text(PackageText.Bridge)),
            .. fmu.Select(file => file with { Name = Fmu + file.Name }),
        ];
        foreach (PackedFile file in files)
        {
            outputs.Open(Path.Combine(path, file.Name)).Bytes.Write(file.Bytes);
        }

        outputs.Complete();
        RemoveOlderLibraries([.. files.Select(file => Path.GetFullPath(Path.Combine(path, file.Name)))]);
    }

    /// <summary>A core's name holds a hash of its build, so a new one does not replace the old.</summary>
    private void RemoveOlderLibraries(HashSet<string> current)
    {
        foreach (string platform in FmuArchive.PlatformsIn(Path.Combine(path, Fmu, "binaries")))
        {
            foreach (string file in Directory.GetFiles(Path.GetFullPath(Path.Combine(path, Fmu, "binaries", platform))))
            {
                if (FmuArchive.IsLibrary(file) && !current.Contains(file))
                {
                    File.Delete(file);
                }
            }
        }
    }
}
