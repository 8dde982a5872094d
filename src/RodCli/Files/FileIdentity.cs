using System.Runtime.InteropServices;
using System.Text.RegularExpressions;
using Microsoft.Win32.SafeHandles;

namespace RodCli.Files;

/// <summary>Tells whether two paths lead to one file, whatever their spelling, letter case, symbolic links or hard links.</summary>
internal static partial class FileIdentity
{
    // As many as Linux follows.
    private const int MostLinks = 40;

    /// <summary>The same text for all paths of a file. One that does not exist yet is known by its folder and its name.</summary>
    public static string Of(string path)
    {
        string full = Path.GetFullPath(path);
        return Inspect(full)?.Number ?? OfResolved(Resolve(WithoutDevicePrefix(full)));
    }

    /// <summary>Whether it is a pipe, a device or an open descriptor, which is written in place and never replaced.</summary>
    public static bool IsStream(string path)
    {
        string full = Path.GetFullPath(path);
        return NamesDevice(full) || Inspect(full) is { IsSpecial: true };
    }

    /// <summary>Whether writing to it could destroy what a reader found there, as it cannot with a terminal or a pipe.</summary>
    public static bool HoldsData(string path) => Inspect(Path.GetFullPath(path)) is { } file ? !file.IsSpecial : !IsStream(path);

    /// <summary>Windows lets any path start like that of a device: \\.\C:\case.toml is a plain file.</summary>
    public static bool NamesDevice(string fullPath) => UnixDevice().IsMatch(fullPath) || WindowsDevice().IsMatch(fullPath);

    /// <summary>The usual spelling of a Windows path that starts with \\.\ or \\?\ and then a drive or a share.</summary>
    public static string WithoutDevicePrefix(string fullPath) =>
        DevicePrefix().Replace(fullPath, prefix => prefix.Groups["share"].Success ? @"\\" : "");

    /// <summary>The full path with no symbolic link in any of its parts.</summary>
    public static string Resolve(string path) => Resolve(path, 0);

    private static string Resolve(string path, int linksFollowed)
    {
        string full = Path.TrimEndingDirectorySeparator(Path.GetFullPath(path));
        if (Path.GetDirectoryName(full) is not { } parent)
        {
            return full;
        }

        string folder = Resolve(parent, linksFollowed);
        string place = Path.Combine(folder, Path.GetFileName(full));
        if (new FileInfo(place).LinkTarget is not { } target)
        {
            return place;
        }

        return linksFollowed < MostLinks
            ? Resolve(Path.Combine(folder, target), linksFollowed + 1)
            : throw new IOException("its symbolic links form a loop");
    }

    private static string OfResolved(string path)
    {
        if (Inspect(path) is { } file)
        {
            return file.Number;
        }

        string name = OperatingSystem.IsLinux() ? Path.GetFileName(path) : Path.GetFileName(path).ToUpperInvariant();
        return Path.GetDirectoryName(path) is { } folder ? $"{OfResolved(folder)}/{name}" : path.ToUpperInvariant();
    }

    /// <summary>What the operating system knows of a file that exists, links followed. .NET has no call for it.</summary>
    private static Found? Inspect(string path)
    {
        if (OperatingSystem.IsWindows())
        {
            return InspectOnWindows(path);
        }

        const int WorkingFolder = -100;
        const uint TypeAndInode = 0x101;
        const int TypeMask = 0xF000, RegularFile = 0x8000, Folder = 0x4000;
        try
        {
            return OperatingSystem.IsLinux() && Statx(WorkingFolder, path, 0, TypeAndInode, out LinuxStatus status) == 0
                ? new($"{status.Device}:{status.Inode}", IsSpecial: (status.Mode & TypeMask) is not (RegularFile or Folder))
                : null;
        }
        catch (EntryPointNotFoundException)
        {
            // Before glibc 2.28 the resolved path has to do.
            return null;
        }
    }

    private static Found? InspectOnWindows(string path)
    {
        if (NamesDevice(path) || !File.Exists(path))
        {
            return null;
        }

        try
        {
            using SafeFileHandle file = File.OpenHandle(path, share: FileShare.ReadWrite | FileShare.Delete);
            return GetFileInformationByHandle(file, out WindowsStatus status) != 0 && status.Index != 0
                ? new($"{status.Volume}:{status.Index}", IsSpecial: false)
                : null;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // A file that cannot be opened is known by its resolved path.
            return null;
        }
    }

    [GeneratedRegex(@"^(/dev/(std(in|out|err)$|null$|fd/)|/proc/[^/]+/fd/)")]
    private static partial Regex UnixDevice();

    [GeneratedRegex(@"^\\\\[.?]\\(pipe\\|(nul|con|conin\$|conout\$|aux|prn|(com|lpt)\d+)$)", RegexOptions.IgnoreCase)]
    private static partial Regex WindowsDevice();

    [GeneratedRegex(@"^\\\\[.?]\\((?<share>unc\\)|(?=[a-z]:\\))", RegexOptions.IgnoreCase)]
    private static partial Regex DevicePrefix();

    [LibraryImport("libc", EntryPoint = "statx", StringMarshalling = StringMarshalling.Utf8)]
    private static partial int Statx(int folder, string path, int flags, uint wanted, out LinuxStatus status);

    [LibraryImport("kernel32")]
    private static partial int GetFileInformationByHandle(SafeFileHandle file, out WindowsStatus status);

    private sealed record Found(string Number, bool IsSpecial);

    /// <summary>Three fields of struct statx.</summary>
    [StructLayout(LayoutKind.Explicit, Size = 256)]
    private struct LinuxStatus
    {
        [FieldOffset(28)] public ushort Mode;
        [FieldOffset(32)] public ulong Inode;
        [FieldOffset(136)] public ulong Device;
    }

    /// <summary>Two fields of BY_HANDLE_FILE_INFORMATION.</summary>
    [StructLayout(LayoutKind.Explicit, Size = 56)]
    private struct WindowsStatus
    {
        [FieldOffset(28)] public uint Volume;
        [FieldOffset(44)] public ulong Index;
    }
}
