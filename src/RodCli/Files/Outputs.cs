using FmuSlave;
using RodSolver;

namespace RodCli.Files;

/// <summary>
/// The guard through which every file is written. No output, and no partial file of one, may be a file that the command reads or writes
/// otherwise. A verb opens its outputs before its work starts, and completes them all at its end.
/// </summary>
internal sealed class Outputs(Action<string> say, CancellationToken interruption)
{
    private readonly Lock changing = new();
    private readonly List<OutputFile> open = [];

    // The path that the user gave, by the identity of the file.
    private readonly Dictionary<string, string> read = [];
    private readonly Dictionary<string, string> written = [];

    /// <summary>Whether older files have been replaced, after which an interruption comes too late.</summary>
    public bool AreComplete { get; private set; }

    /// <summary>
    /// Keeps a file from being written. All that <c>TextFile</c> reads comes here unasked. A verb names only what it opens in another
    /// way, such as an FMU, and what it will read after its outputs are open.
    /// </summary>
    /// <exception cref="InputException">It is an output.</exception>
    public void Protect(string input)
    {
        if (IdentityOfInput(input) is not { } identity)
        {
            return;
        }

        lock (changing)
        {
            read.TryAdd(identity, input);
            if (written.TryGetValue(identity, out string? output))
            {
                throw Refusal(output, $"the command also uses it for something else, as the input {input}");
            }
        }
    }

    /// <summary>Opens a file, and makes its folder. The older file of that name stays until <see cref="Complete"/>.</summary>
    /// <param name="keepsPartial">Whether a part of it is worth keeping if the verb ends early.</param>
    /// <exception cref="InputException">The file cannot or must not be written.</exception>
    public OutputFile Open(string path, bool keepsPartial = false)
    {
        try
        {
            Claim(path);
            // Opening a pipe waits for its reader, so no lock is held here.
            var file = new OutputFile(path, keepsPartial);
            lock (changing)
            {
                open.Add(file);
                if (!file.IsStream)
                {
                    // Now that it exists, it has an identity of its own.
                    written[FileIdentity.Of(OutputFile.PartialOf(FileIdentity.Resolve(path)))] = path;
                }
            }

            return file;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw Refusal(path, error.Message);
        }
    }

    public OutputFile? OpenIfGiven(string? path, bool keepsPartial = false) => path is null ? null : Open(path, keepsPartial);

    /// <summary>Puts all open files in the places of the older ones, or none if one cannot be written or Ctrl-C was pressed.</summary>
    public void Complete()
    {
        OutputFile[] files = OpenFiles();
        Array.ForEach(files, file => file.Flush());
        lock (changing)
        {
            interruption.ThrowIfCancellationRequested();
            AreComplete |= files.Length > 0;
            foreach (OutputFile file in files)
            {
                file.Complete();
                open.Remove(file);
            }
        }
    }

    /// <summary>Closes what was not completed. Any thread may call it, also while the verb is still at work.</summary>
    public void Abandon()
    {
        lock (changing)
        {
            foreach (OutputFile file in open.OrderBy(file => file.IsStream))
            {
                if (file.Abandon() is { } partial)
                {
                    say($"What was computed is in {partial}.");
                }
            }

            open.Clear();
        }
    }

    public static InputException Refusal(string path, string cause) =>
        new($"{Wording.Quote(path)} cannot be written: {cause.TrimEnd('.')}.");

    private static string? IdentityOfInput(string path)
    {
        try
        {
            return FileIdentity.HoldsData(path) ? FileIdentity.Of(path) : null;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            // Its reader will say what is wrong with the path.
            return null;
        }
    }

    private OutputFile[] OpenFiles()
    {
        lock (changing)
        {
            return [.. open];
        }
    }

    private void Claim(string path)
    {
        if (Directory.Exists(path) || Path.EndsInDirectorySeparator(path))
        {
            throw new IOException("it is a folder");
        }

        if (FileIdentity.HoldsData(path))
        {
            Claim(path, path, "it");
        }

        if (!FileIdentity.IsStream(path))
        {
            string partial = OutputFile.PartialOf(FileIdentity.Resolve(path));
            Claim(path, partial, $"its partial file {Path.GetFileName(partial)}");
        }
    }

    private void Claim(string output, string file, string role)
    {
        string identity = FileIdentity.Of(file);
        lock (changing)
        {
            if (read.TryGetValue(identity, out string? input))
            {
                throw new IOException($"the command also uses {role} for something else, as the input {input}");
            }

            if (!written.TryAdd(identity, output))
            {
                throw new IOException($"the command also uses {role} for something else, as the output {written[identity]}");
            }
        }
    }
}
