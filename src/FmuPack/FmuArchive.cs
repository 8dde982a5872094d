using System.Net;
using System.Text;
using FmuSlave;
using ICSharpCode.SharpZipLib.Zip;
using RodSolver;

namespace FmuPack;

/// <param name="Name">Its path in the archive, with forward slashes.</param>
internal sealed record PackedFile(string Name, byte[] Bytes)
{
    public PackedFile(string name, string text) : this(name, Encoding.UTF8.GetBytes(text))
    {
    }
}

/// <summary>Packs an FMU from its contents and from binaries that were built before, so no compiler is needed.</summary>
internal static class FmuArchive
{
    /// <summary>In a folder of binaries, the library that takes the name of the model.</summary>
    private const string Front = "front";

    private const string Dependencies = """
        linux64: glibc 2.34 or later (or that of the machine that built it, if newer). win64: Windows 10 or later.
        No .NET installation is needed. Unless it is a portable build, the processor must have AVX2 and FMA.

        """;

    // One date for all entries, so that one case always gives the same bytes.
    private static readonly DateTime Date = new(2000, 1, 1);

    private static readonly string[] Platforms = ["linux64", "win64"];

    /// <summary>The binaries that the build puts beside the command.</summary>
    public static string NativeFolder =>
        Environment.GetEnvironmentVariable("RODFMU_NATIVE") ?? Path.Combine(AppContext.BaseDirectory, "native");

    public static InputException NoBinaries(string native, string platform) =>
        new($"There are no FMU binaries for {platform} in {native}. Build them with ./build.sh, or set RODFMU_NATIVE to their folder.");

    /// <param name="folder">A folder of binaries, or that of an unpacked FMU.</param>
    public static string[] PlatformsIn(string folder) => [.. Platforms.Where(platform => Directory.Exists(Path.Combine(folder, platform)))];

    public static bool IsLibrary(string path) => Path.GetExtension(path) is ".so" or ".dll";

    /// <param name="native">A folder with licenses, and with linux64 or win64 or both.</param>
    /// <returns>The platforms that the FMU runs on.</returns>
    public static string[] Write(FmuContents fmu, string native, Stream destination)
    {
        Zip(Files(fmu, native), destination);
        return PlatformsIn(native);
    }

    /// <inheritdoc cref="Write" path="/param" />
    public static IReadOnlyList<PackedFile> Files(FmuContents fmu, string native)
    {
        if (PlatformsIn(native) is [])
        {
            throw NoBinaries(native, "any platform");
        }

        IEnumerable<string> FilesIn(string folder) => Directory.GetFiles(Path.Combine(native, folder)).Order(StringComparer.Ordinal);
        PackedFile Binary(string platform, string path)
        {
            bool isFront = Path.GetFileNameWithoutExtension(path) == Front;
            string name = isFront ? fmu.Identifier + Path.GetExtension(path) : Path.GetFileName(path);
            return new($"binaries/{platform}/{name}", File.ReadAllBytes(path));
        }

        return
        [
            new("modelDescription.xml", ModelDescription.Write(fmu)),
            .. fmu.Resources.Select(resource => new PackedFile("resources/" + resource.Key, resource.Value)),
            .. PlatformsIn(native).SelectMany(platform => FilesIn(platform).Where(IsLibrary), Binary),
            new("documentation/index.html", Page(fmu)),
            new("documentation/externalDependencies.txt", Dependencies),
            new("documentation/licenses/license.txt", string.Join("\n\n", FilesIn("licenses").Select(File.ReadAllText))),
        ];
    }

    /// <summary>Writes an archive within the limits that FMI and SSP set.</summary>
    public static void Zip(IEnumerable<PackedFile> files, Stream destination)
    {
        // A stream that cannot seek would get the sizes after the data, where some importers do not look.
        using var archive = new MemoryStream();
        using (var zip = new ZipOutputStream(archive) { UseZip64 = UseZip64.Off, IsStreamOwner = false })
        {
            foreach ((string name, byte[] bytes) in files)
            {
                zip.PutNextEntry(new(name) { DateTime = Date, Size = bytes.Length });
                zip.Write(bytes);
            }
        }

        archive.WriteTo(destination);
    }

    private static string Page(FmuContents fmu) => $"""
        <!DOCTYPE html>
        <html lang="en"><head><meta charset="utf-8"><title>{WebUtility.HtmlEncode(fmu.Name)}</title></head>
        <body style="font-family: sans-serif; max-width: 60em; margin: 2em auto">
        <h1>{WebUtility.HtmlEncode(fmu.Name)}</h1>
        <p>{WebUtility.HtmlEncode(fmu.Description)}. An FMI 2.0 co-simulation unit made by RodFmu {Slave.Release}.</p>
        {string.Join('\n', fmu.Notes.Select(note => $"<p>{WebUtility.HtmlEncode(note)}</p>"))}
        <table cellpadding="3"><tr align="left"><th>Variable</th><th>Causality</th><th>Unit</th><th>Start</th><th>Meaning</th></tr>
        {string.Join('\n', fmu.Slave.Variables.All.Zip(fmu.VariableNames(), Row))}
        </table></body></html>

        """;

    private static string Row(Variable variable, string name)
    {
        string start = variable.IsSettable ? $"{variable.Start + 0.0:G7}" : "";
        string[] cells = [name, $"{variable.Causality}", variable.Unit, start, variable.Description];
        return $"<tr>{string.Concat(cells.Select(cell => $"<td>{WebUtility.HtmlEncode(cell)}</td>"))}</tr>";
    }
}
