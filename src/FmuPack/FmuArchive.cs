using System.Net;
using System.Text;
using FmuSlave;
using ICSharpCode.SharpZipLib.Zip;
using RodSolver;

namespace FmuPack;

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

    /// <summary>The binaries that the build puts beside the command.</summary>
    public static string NativeFolder =>
        Environment.GetEnvironmentVariable("RODFMU_NATIVE") ?? Path.Combine(AppContext.BaseDirectory, "native");

    public static InputException NoBinaries(string native, string platform) =>
        new($"There are no FMU binaries for {platform} in {native}. Build them with ./build.sh, or set RODFMU_NATIVE to their folder.");

    /// <param name="native">A folder with licenses, and with linux64 or win64 or both.</param>
    /// <returns>The platforms that the FMU runs on.</returns>
    public static string[] Write(FmuContents fmu, string native, Stream destination)
    {
        string[] platforms = [.. ((string[])["linux64", "win64"]).Where(platform => Directory.Exists(Path.Combine(native, platform)))];
        if (platforms.Length == 0)
        {
            throw NoBinaries(native, "any platform");
        }

        using var zip = new ZipOutputStream(destination) { UseZip64 = UseZip64.Off, IsStreamOwner = false };
        void Add(string name, byte[] bytes)
        {
            zip.PutNextEntry(new(name) { DateTime = Date, Size = bytes.Length });
            zip.Write(bytes);
        }

        void AddText(string name, string text) => Add(name, Encoding.UTF8.GetBytes(text));
        IEnumerable<string> Files(string folder) => Directory.GetFiles(Path.Combine(native, folder)).Order(StringComparer.Ordinal);

        AddText("modelDescription.xml", ModelDescription.Write(fmu));
        foreach ((string name, string text) in fmu.Resources)
        {
            AddText("resources/" + name, text);
        }

        foreach ((string platform, string path) in platforms.SelectMany(Files, (platform, path) => (platform, path)))
        {
            if (Path.GetExtension(path) is ".so" or ".dll")
            {
                string name = Path.GetFileNameWithoutExtension(path) == Front
                    ? fmu.Identifier + Path.GetExtension(path) : Path.GetFileName(path);
                Add($"binaries/{platform}/{name}", File.ReadAllBytes(path));
            }
        }

        AddText("documentation/index.html", Page(fmu));
        AddText("documentation/externalDependencies.txt", Dependencies);
        AddText("documentation/licenses/license.txt", string.Join("\n\n", Files("licenses").Select(File.ReadAllText)));
        return platforms;
    }

    private static string Page(FmuContents fmu) => $"""
        <!DOCTYPE html>
        <html lang="en"><head><meta charset="utf-8"><title>{WebUtility.HtmlEncode(fmu.Name)}</title></head>
        <body style="font-family: sans-serif; max-width: 60em; margin: 2em auto">
        <h1>{WebUtility.HtmlEncode(fmu.Name)}</h1>
        <p>{WebUtility.HtmlEncode(fmu.Description)}. An FMI 2.0 co-simulation unit made by RodFmu {Slave.Release}.</p>
        {string.Join('\n', fmu.Notes.Select(note => $"<p>{WebUtility.HtmlEncode(note)}</p>"))}
        <table cellpadding="3"><tr align="left"><th>Variable</th><th>Causality</th><th>Unit</th><th>Start</th><th>Meaning</th></tr>
        {string.Join('\n', fmu.Slave.Variables.All.Select(Row))}
        </table></body></html>

        """;

    private static string Row(Variable variable)
    {
        string start = variable.IsSettable ? $"{variable.Start + 0.0:G7}" : "";
        string[] cells = [variable.Name, $"{variable.Causality}", variable.Unit, start, variable.Description];
        return $"<tr>{string.Concat(cells.Select(cell => $"<td>{WebUtility.HtmlEncode(cell)}</td>"))}</tr>";
    }
}
