using System.Text.RegularExpressions;
using System.Xml;
using System.Xml.Linq;
using FmuPack;
using RodCli.Files;

namespace RodCli.Modelica;

/// <summary>The folder of a Modelica package. Files that the user has added to it stay.</summary>
internal sealed class PackageFolder
{
    private const string Text = "package.mo";
    private const string Bridge = "Resources/Include/" + PackageText.Bridge;
    private const string Fmu = "Resources/fmu/";

    // A core's name holds a hash of its build, so a new one does not replace the old.
    private const string CoreName = @"^RodFmuCore-\w+(-avx2|-portable)?$";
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

        if (Holds(Text) && !Holds(Bridge))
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
        if (!Holds(Bridge) && Array.Find(files, file => Holds(file.Name)) is { } taken)
        {
            throw Outputs.Refusal(path, $"it holds {taken.Name}, which rodfmu did not write and would replace. Choose another folder");
        }

        string[] older = Holds(Bridge) ? OwnLibraries() : [];
        foreach (PackedFile file in files)
        {
            outputs.Open(Path.Combine(path, file.Name)).Bytes.Write(file.Bytes);
        }

        outputs.Complete();
        IEnumerable<string> current = files.Select(file => FileIdentity.Of(Path.Combine(path, file.Name)));
        foreach (string library in older.ExceptBy([.. current], FileIdentity.Of))
        {
            File.Delete(library);
        }
    }

    private bool Holds(string file) => File.Exists(Path.Combine(path, file));

    /// <summary>The core and the front library of the package that is there now. Any other library is the user's.</summary>
    private string[] OwnLibraries()
    {
        string binaries = Path.Combine(path, Fmu, "binaries");
        string? front = OlderIdentifier();
        bool IsOwn(string file) => Path.GetFileNameWithoutExtension(file) is var name && (name == front || Regex.IsMatch(name, CoreName));
        IEnumerable<string> folders = FmuArchive.PlatformsIn(binaries).Select(platform => Path.Combine(binaries, platform));
        return [.. folders.SelectMany(Directory.GetFiles).Where(FmuArchive.IsLibrary).Where(IsOwn)];
    }

    /// <returns>Null unless the folder has the XML of an FMU of ours.</returns>
    private string? OlderIdentifier()
    {
        try
        {
            var xml = XElement.Parse(File.ReadAllText(Path.Combine(path, Fmu, "modelDescription.xml")));
            bool isOwn = ((string?)xml.Attribute("generationTool"))?.StartsWith("RodFmu ", StringComparison.Ordinal) == true;
            return isOwn ? (string?)xml.Element("CoSimulation")?.Attribute("modelIdentifier") : null;
        }
        catch (Exception error) when (error is IOException or XmlException)
        {
            return null;
        }
    }
}
