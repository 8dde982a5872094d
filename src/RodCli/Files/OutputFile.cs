using System.Text;
using RodModel.Text;

namespace RodCli.Files;

/// <summary>
/// A file that is written as NAME.partial.EXT, and takes the place of the old one only when it is complete. A pipe or a device is written
/// in place. <see cref="Outputs"/> opens and completes it.
/// </summary>
internal sealed class OutputFile
{
    private const int BufferSize = 1 << 16;
    private static readonly UTF8Encoding Utf8 = new(encoderShouldEmitUTF8Identifier: false);
    private readonly string target;
    private readonly string partial;
    private readonly bool keepsPartial;
    private readonly FileStream file;

    // The partial file of an earlier run is emptied only when there is something to put in its place.
    private bool isStarted;
    private string? finishedCopy;

    public OutputFile(string path, bool keepsPartial)
    {
        Name = path;
        this.keepsPartial = keepsPartial;
        IsStream = FileIdentity.IsStream(path);
        target = IsStream ? path : FileIdentity.Resolve(path);
        partial = IsStream ? path : PartialOf(target);
        file = IsStream ? OpenStream(path) : OpenPartial(partial);
        Bytes = new NamedStream(file, path, Start);
        Text = TextWriter.Synchronized(new StreamWriter(Bytes, Utf8, BufferSize) { NewLine = "\n" });
    }

    /// <summary>The path as the user gave it.</summary>
    public string Name { get; }

    public bool IsStream { get; }

    public Stream Bytes { get; }

    /// <summary>What one call writes is not torn apart by an interruption.</summary>
    public TextWriter Text { get; }

    public static string PartialOf(string path) => Path.ChangeExtension(path, ".partial" + Path.GetExtension(path));

    /// <summary>The text of the file that this one will replace.</summary>
    public string ReadOld()
    {
        if (IsStream || !File.Exists(target))
        {
            return "";
        }

        using FileStream old = File.OpenRead(target);
        return ReadText(old);
    }

    /// <summary>Gives the whole lines that an earlier run left in the partial file, and goes on writing after them.</summary>
    /// <param name="isWhole">Tells a last line that only lacks its line feed from one that was cut short.</param>
    public string ContinuePartial(Func<string, bool> isWhole)
    {
        if (IsStream)
        {
            return "";
        }

        long end = file.Length;
        while (end > 0 && ByteAt(end - 1) != '\n')
        {
            end--;
        }

        byte[] lastLine = new byte[file.Length - end];
        file.Position = end;
        file.ReadExactly(lastLine);
        if (isWhole(Utf8.GetString(lastLine)))
        {
            file.WriteByte((byte)'\n');
        }
        else
        {
            file.SetLength(end);
        }

        file.Position = 0;
        isStarted = true;
        return ReadText(file);
    }

    /// <summary>Makes these lines the complete file. The partial one stays as it is until then, so a full disk loses nothing.</summary>
    public void FinishAs(IEnumerable<string> lines)
    {
        finishedCopy = IsStream ? null : $"{partial}.{Path.GetRandomFileName()}";
        using FileStream? copy = finishedCopy is null ? null : new(finishedCopy, FileMode.CreateNew, FileAccess.Write, FileShare.None, 0);
        TextWriter writer = copy is null ? Text : new StreamWriter(new NamedStream(copy, Name), Utf8, BufferSize) { NewLine = "\n" };
        foreach (string line in lines)
        {
            writer.WriteLine(line);
        }

        writer.Flush();
    }

    public void Flush()
    {
        Text.Flush();
        Start();
    }

    public void Complete()
    {
        // The open file keeps a second command away until this one is done, but Windows renames no open file.
        if (OperatingSystem.IsWindows())
        {
            file.Dispose();
        }

        if (!IsStream)
        {
            File.Move(finishedCopy ?? partial, target, overwrite: true);
        }

        if (finishedCopy is not null)
        {
            File.Delete(partial);
        }

        file.Dispose();
    }

    /// <returns>The path of the partial file, if it was written to and is kept.</returns>
    public string? Abandon()
    {
        lock (Text)
        {
            try
            {
                Text.Flush();
            }
            catch (Exception error) when (error is IOException or ObjectDisposedException)
            {
                // The error that ended the verb is the one to report.
            }

            file.Dispose();
        }

        if (finishedCopy is not null)
        {
            File.Delete(finishedCopy);
        }

        if (IsStream || !File.Exists(partial))
        {
            return null;
        }

        if (new FileInfo(partial).Length == 0 || (isStarted && !keepsPartial))
        {
            File.Delete(partial);
            return null;
        }

        return isStarted ? partial : null;
    }

    private static FileStream OpenStream(string path)
    {
        var stream = new FileStream(path, FileMode.Open, FileAccess.Write, FileShare.ReadWrite, bufferSize: 0);
        if (stream.CanSeek)
        {
            // A descriptor may stand for a file to which the shell appends.
            stream.Seek(0, SeekOrigin.End);
        }

        return stream;
    }

    private static FileStream OpenPartial(string path)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        if (new FileInfo(path).LinkTarget is not null || FileIdentity.IsStream(path))
        {
            throw new IOException($"{Path.GetFileName(path)} is in the way, and is no plain file");
        }

        return new(path, FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.None, bufferSize: 0);
    }

    private string ReadText(FileStream source)
    {
        try
        {
            return TextFile.Read(source, TextFile.MostTableBytes);
        }
        catch (IOException error)
        {
            throw Outputs.Refusal(Name, $"what it holds must be kept and cannot be read, as {error.Message}");
        }
    }

    private int ByteAt(long position)
    {
        file.Position = position;
        return file.ReadByte();
    }

    private void Start()
    {
        if (!isStarted && !IsStream)
        {
            file.SetLength(0);
        }

        isStarted = true;
    }
}
