using System.Xml;
using System.Xml.Linq;
using ICSharpCode.SharpZipLib;
using ICSharpCode.SharpZipLib.Zip;
using RodSolver;

namespace FmuPack;

/// <summary>An FMU in a temporary folder, which goes when this is disposed.</summary>
internal sealed class UnpackedFmu : IDisposable
{
    private readonly string identifier;

    /// <exception cref="InputException">The file is no FMU for co-simulation.</exception>
    public UnpackedFmu(string archive)
    {
        Archive = archive;
        Folder = Directory.CreateTempSubdirectory("rodfmu-").FullName;
        try
        {
            new FastZip().ExtractZip(File.Exists(archive) ? archive : throw new IOException("there is no such file"), Folder, null);
            XElement root = XElement.Parse(File.ReadAllText(Path.Combine(Folder, "modelDescription.xml")));
            identifier = Path.GetFileName((string?)root.Element("CoSimulation")?.Attribute("modelIdentifier"))
                ?? throw new IOException("it offers no co-simulation");
            Guid = (string?)root.Attribute("guid") ?? "";
            References = root.Descendants("ScalarVariable").ToDictionary(variable => (string?)variable.Attribute("name") ?? "",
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

    public string Guid { get; }

    /// <summary>The value references by name, as the XML gives them.</summary>
    public Dictionary<string, int> References { get; }

    public string LibraryFor(string platform) =>
        Path.Combine(Folder, "binaries", platform, identifier + (platform == "win64" ? ".dll" : ".so")) is var path
            && File.Exists(path) ? path
            : throw new InputException($"{Archive} has no binary for {platform}.");

    public void Dispose() => Directory.Delete(Folder, recursive: true);
}
