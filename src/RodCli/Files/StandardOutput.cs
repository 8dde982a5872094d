using System.IO.Pipes;
using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;

namespace RodCli.Files;

/// <summary>The output of the process.</summary>
internal static partial class StandardOutput
{
    private const int UnixDescriptor = 1;
    private const int WindowsNumber = -11;

    public static TextWriter Open()
    {
        var stream = new NamedStream(AsPipe() ?? Console.OpenStandardOutput(), "The output");
        return TextWriter.Synchronized(
            new StreamWriter(stream, bufferSize: 1 << 16) { AutoFlush = !Console.IsOutputRedirected, NewLine = "\n" });
    }

    /// <summary>The console's own stream hides that a pipe was closed, so a run would go on with nobody to read it.</summary>
    private static AnonymousPipeClientStream? AsPipe()
    {
        try
        {
            nint handle = OperatingSystem.IsWindows() ? GetStdHandle(WindowsNumber) : UnixDescriptor;
            return new(PipeDirection.Out, new SafePipeHandle(handle, ownsHandle: false));
        }
        catch (Exception error) when (error is IOException or ArgumentException or UnauthorizedAccessException)
        {
            // It is a file or a terminal.
            return null;
        }
    }

    [LibraryImport("kernel32")]
    private static partial nint GetStdHandle(int number);
}
