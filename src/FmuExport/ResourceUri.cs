using RodSolver;

namespace FmuExport;

/// <summary>Finds the resource folder. System.Uri misreads several of the forms that importers really pass.</summary>
internal static class ResourceUri
{
    public static string ToFolder(string? uri)
    {
        if (string.IsNullOrEmpty(uri))
        {
            throw new InputException("fmuResourceLocation is null or empty: expected the file URI of the unpacked resources folder.");
        }

        string path = uri.StartsWith("file:", StringComparison.OrdinalIgnoreCase) ? uri[5..] : uri;
        path = path.StartsWith("//localhost/", StringComparison.OrdinalIgnoreCase) ? path[11..] : path;
        string bare = path.TrimStart('/', '\\');
        // On Windows the path starts with a drive or else with a network share.
        path = !OperatingSystem.IsWindows() ? "/" + bare : bare is [_, ':', ..] or [_, '%', '3', ..] ? bare : @"\\" + bare;
        return new[] { Uri.UnescapeDataString(path), path }.FirstOrDefault(Directory.Exists)
            ?? throw new InputException($"fmuResourceLocation = \"{uri}\": there is no such folder. Unpack the whole FMU.");
    }
}
