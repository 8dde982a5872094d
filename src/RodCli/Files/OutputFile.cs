using System.Text;
using FmuSlave;
using RodSolver;

namespace RodCli.Files;

/// <summary>A file that is written as NAME.partial.EXT and takes the place of the old one only when it is complete.</summary>
internal sealed class OutputFile : IDisposable
{
    private readonly string target;
    private readonly string working;
    private readonly Terminal terminal;
    private readonly FileStream stream;
    private bool complete;

    /// <param name="sources">The files that the run reads, which it must not replace.</param>
    /// <exception cref="InputException">The file cannot be written.</exception>
    public OutputFile(string path, Terminal terminal, params string?[] sources)
    {
        this.terminal = terminal;
        try
        {
            target = Resolve(path);
            if (Directory.Exists(target) || sources.Any(source => source is not null && Resolve(source) == target))
            {
                throw new IOException(Directory.Exists(target) ? "it is a folder" : "the command also uses it for something else");
            }

            working = IsDevice(target) ? target : PartialOf(target);
            Directory.CreateDirectory(Path.GetDirectoryName(target)!);
            stream = new(working, FileMode.OpenOrCreate, FileAccess.Write, working == target ? FileShare.ReadWrite : FileShare.None);
            if (working != target)
            {
                stream.SetLength(0);
            }
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new InputException($"{Wording.Quote(path)} cannot be written: {error.Message.TrimEnd('.')}.");
        }

        Text = new(stream, new UTF8Encoding(false), 1 << 16) { NewLine = "\n" };
    }

    public StreamWriter Text { get; }

    public static string PartialOf(string path) => Path.ChangeExtension(path, ".partial" + Path.GetExtension(path));

    public static bool IsDevice(string path) =>
        (path.StartsWith("/dev/", StringComparison.Ordinal) && !path.StartsWith("/dev/shm/", StringComparison.Ordinal))
            || path.StartsWith(@"\\.\", StringComparison.Ordinal);

    /// <summary>Writes a text whole: to a file, or with no path to the output.</summary>
    public static void Write(string? path, string text, Terminal terminal, params string?[] sources)
    {
        using OutputFile? file = path is null ? null : new(path, terminal, sources);
        (file?.Text ?? terminal.Output).Write(text);
        file?.Complete();
    }

    /// <summary>Drops what was written so far.</summary>
    public void Restart()
    {
        Text.Flush();
        if (working != target)
        {
            stream.SetLength(0);
        }
    }

    public void Complete()
    {
        Text.Dispose();
        if (working != target)
        {
            File.Move(working, target, overwrite: true);
        }

        complete = true;
    }

    public void Dispose()
    {
        Text.Dispose();
        if (complete || working == target)
        {
            return;
        }

        if (new FileInfo(working).Length == 0)
        {
            File.Delete(working);
            return;
        }

        terminal.Say($"What was computed is in {working}.");
    }

    private static string Resolve(string path) =>
        Path.GetFullPath(path) is var full && !IsDevice(full) && new FileInfo(full).LinkTarget is not null
        ? File.ResolveLinkTarget(full, returnFinalTarget: true)!.FullName : full;
}
