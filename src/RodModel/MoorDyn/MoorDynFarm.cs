using FmuSlave;
using RodModel.Text;
using RodSolver;

namespace RodModel.MoorDyn;

/// <summary>The places of the turbines, from the FAST.Farm file that names a MoorDyn file.</summary>
internal sealed record MoorDynFarm(string Path, Vec3[] Turbines)
{
    // Bounds the search in a crowded parent folder.
    private const int MostFolders = 2000;

    /// <summary>
    /// Looks in the MoorDyn file's folder, the two above it, and those beside it. A farm whose path leads to the file goes before one that
    /// only has its name.
    /// </summary>
    public static MoorDynFarm? Find(MoorDynFile file)
    {
        string own = System.IO.Path.GetFullPath(file.Path);
        List<(MoorDynFarm Farm, bool LeadsHere)> found = [];
        foreach (string path in FoldersAround(own).SelectMany(folder => Entries(folder, "*.fstf")).Where(File.Exists))
        {
            MoorDynRow[] rows = RowsOf(path);
            string[] named = [.. rows.Where(row => row.Count > 0).Select(row => TextFile.Beside(path, row[0]))
                .Where(name => System.IO.Path.GetFileName(name)
                .Equals(System.IO.Path.GetFileName(own), StringComparison.OrdinalIgnoreCase))];
            bool leadsHere = named.Any(name => System.IO.Path.GetFullPath(name) == own);
            if ((leadsHere || named.Any(name => !File.Exists(name))) && TurbinesOf(rows) is { Length: > 0 } turbines)
            {
                found.Add((new(path, turbines), leadsHere));
            }
        }

        MoorDynFarm[] farms = [.. found.Where(one => one.LeadsHere || !found.Exists(other => other.LeadsHere)).Select(one => one.Farm)];
        if (Array.Find(farms, other => !other.Turbines.SequenceEqual(farms[0].Turbines)) is { } rival)
        {
            file.Warn(null, $"{farms[0].Path} places the turbines, though {rival.Path} names this file too and has other places.");
        }

        return farms.FirstOrDefault();
    }

    private static IEnumerable<string> FoldersAround(string file)
    {
        DirectoryInfo own = Directory.GetParent(file)!;
        IEnumerable<string> beside = own.Parent is null ? [] : Entries(own.Parent.FullName, "*").Where(Directory.Exists).Take(MostFolders);
        return new[] { own, own.Parent, own.Parent?.Parent }.OfType<DirectoryInfo>().Select(folder => folder.FullName).Concat(beside)
            .Distinct();
    }

    /// <summary>A folder that cannot be listed has none.</summary>
    private static string[] Entries(string folder, string pattern)
    {
        try
        {
            var anyCase = new EnumerationOptions { MatchCasing = MatchCasing.CaseInsensitive };
            return [.. Directory.EnumerateFileSystemEntries(folder, pattern, anyCase).Order(StringComparer.Ordinal)];
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return [];
        }
    }

    /// <summary>Someone else's farm that cannot be read is no fault of this file.</summary>
    private static MoorDynRow[] RowsOf(string path)
    {
        try
        {
            return [.. MoorDynRow.Split(TextFile.Read(path), path)];
        }
        catch (InputException)
        {
            return [];
        }
    }

    /// <summary>The table under WT_X.</summary>
    private static Vec3[] TurbinesOf(MoorDynRow[] rows)
    {
        static bool IsPlace(MoorDynRow row) => row.Count >= 3 && row.Columns.Take(3).All(column => Numbers.IsNumber(column));
        return [.. rows.Where(row => row.Count > 0).SkipWhile(row => !row[0].Equals("WT_X", StringComparison.OrdinalIgnoreCase))
            .SkipWhile(row => !IsPlace(row)).TakeWhile(IsPlace).Select(row => row.Vector(0, "turbine"))];
    }
}
