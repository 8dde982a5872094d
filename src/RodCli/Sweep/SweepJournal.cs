using RodCli.Files;
using RodModel.Text;
using RodSolver;

namespace RodCli.Sweep;

/// <summary>
/// The output of a sweep. Rows go to the partial file as their runs end. Each ends in a key, a hash of all that decides its numbers, by
/// which a later sweep knows what it need not repeat.
/// </summary>
internal sealed class SweepJournal : IDisposable
{
    private readonly Dictionary<string, string[]> earlier = [];
    private readonly Lock writing = new();
    private readonly string[] heading;
    private readonly Terminal terminal;
    private readonly OutputFile? file;
    private readonly bool isRegularFile;
    private int reused;

    public SweepJournal(string? path, string[] heading, bool resume, Terminal terminal, string?[] sources)
    {
        (this.heading, this.terminal, isRegularFile) = (heading, terminal, path is not null && !OutputFile.IsDevice(path));
        foreach (string old in isRegularFile && resume ? new[] { path!, OutputFile.PartialOf(path!) }.Where(File.Exists) : [])
        {
            Read(old);
        }

        file = path is null ? null : new(path, terminal, sources);
        // Written again at once, so that a second interruption loses nothing either.
        Array.ForEach([heading, .. earlier.Values], Write);
    }

    public int Reused => reused;

    /// <summary>The cells from the status on of a run that was done before.</summary>
    public string[]? Earlier(string key)
    {
        string[]? row = earlier.GetValueOrDefault(key);
        Interlocked.Add(ref reused, row is null ? 0 : 1);
        return row?[Array.IndexOf(heading, "status")..];
    }

    public void Append(string[] row)
    {
        if (!earlier.ContainsKey(row[^1]))
        {
            Write(row);
        }
    }

    public void Complete(string[][] rows)
    {
        file?.Restart();
        foreach (string[] row in rows.Prepend(heading))
        {
            (file?.Text ?? terminal.Output).WriteLine(CsvFile.Join(row));
        }

        file?.Complete();
    }

    public void Dispose() => file?.Dispose();

    private void Write(string[] row)
    {
        lock (writing)
        {
            if (isRegularFile)
            {
                file!.Text.WriteLine(CsvFile.Join(row));
                file.Text.Flush();
            }
        }
    }

    private void Read(string path)
    {
        try
        {
            var old = new CsvFile(TextFile.Read(path, TextFile.MostTableBytes), path, _ => false);
            foreach (CsvRow row in old.Columns.Select(column => column.Name).SequenceEqual(heading)
                ? old.Rows.Where(row => row.Cells[^1] != "") : [])
            {
                earlier[row.Cells[^1]] = row.Cells;
            }
        }
        catch (InputException)
        {
            // What cannot be read is computed again.
        }
    }
}
