using System.Xml;
using System.Xml.Linq;
using ICSharpCode.SharpZipLib;
using ICSharpCode.SharpZipLib.Zip;
using RodSolver;

namespace FmuPack;

/// <summary>An FMU in a temporary folder, which goes when this is disposed.</summary>
internal sealed class UnpackedFmu : IDisposable
{
    /// <exception cref="InputException">The file is no FMU for co-simulation.</exception>
    public UnpackedFmu(string archive)
    {
        Archive = archive;
        Folder = Directory.CreateTempSubdirectory("rodfmu-").FullName;
        try
        {
            new FastZip().ExtractZip(File.Exists(archive) ? archive : throw new IOException("there is no such file"), Folder, null);
            Xml = XElement.Parse(File.ReadAllText(Path.Combine(Folder, "modelDescription.xml")));
            Identifier = Path.GetFileName((string?)Xml.Element("CoSimulation")?.Attribute("modelIdentifier"))
                ?? throw new IOException("it offers no co-simulation");
            Guid = (string?)Xml.Attribute("guid") ?? "";
            References = Xml.Descendants("ScalarVariable").ToDictionary(variable => (string?)variable.Attribute("name") ?? "",
                variable => (int?)variable.Attribute("valueReference") ?? -1);
        }
        catch (Exception error) when (error is IOException or SharpZipBaseException or XmlException or FormatException or ArgumentException
            or UnauthorizedAccessException or OverflowException)
        {
            Dispose();
            throw new InputException($"{archive} cannot be opened as an FMU: {error.Message.TrimEnd('.')}.");
        }
    }

    public string Archive { get; }

    public string Folder { get; }

    /// <summary>The root of its modelDescription.xml.</summary>
    public XElement Xml { get; }

    /// <summary>The name of its library.</summary>
    public string Identifier { get; }

    public string Guid { get; }

    public IReadOnlyList<string> Platforms => FmuArchive.PlatformsIn(Path.Combine(Folder, "binaries"));

    /// <summary>The value references by name, as the XML gives them.</summary>
    public Dictionary<string, int> References { get; }

    public string LibraryFor(string platform) =>
        Path.Combine(Folder, "binaries", platform, Identifier + (platform == "win64" ? ".dll" : ".so")) is var path
            && File.Exists(path) ? path
            : throw new InputException($"{Archive} has no binary for {platform}.");

    public IReadOnlyList<PackedFile> Files() =>
        [.. Directory.GetFiles(Folder, "*", SearchOption.AllDirectories).Order(StringComparer.Ordinal)
            .Select(path => new PackedFile(Path.GetRelativePath(Folder, path).Replace('\\', '/'), File.ReadAllBytes(path)))];

    public void Dispose() => Directory.Delete(Folder, recursive: true);
}
