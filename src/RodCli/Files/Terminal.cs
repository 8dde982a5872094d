using System.Diagnostics;
using FmuSlave;

namespace RodCli.Files;

/// <summary>Where a verb writes: results to the output, and all else to the messages.</summary>
internal sealed class Terminal(TextWriter output, TextWriter messages, CancellationToken interruption = default)
{
    private readonly Stopwatch clock = Stopwatch.StartNew();
    private readonly Lock writing = new();
    private double lastProgress;
    private int shownLength;

    public TextWriter Output => output;

    public TextWriter Messages => messages;

    public CancellationToken Interruption => interruption;

    /// <summary>Whether progress can overwrite its own line.</summary>
    public bool IsInteractive { get; init; }

    /// <summary>All warnings so far, for the report.</summary>
    public List<string> Warnings { get; } = [];

    public void Say(string message)
    {
        lock (writing)
        {
            messages.WriteLine((shownLength > 0 ? "\r" : "") + Wording.Printable(message).PadRight(shownLength));
            shownLength = 0;
        }
    }

    public void Warn(string message)
    {
        lock (writing)
        {
            Warnings.Add(message);
            Say("warning: " + message);
        }
    }

    /// <summary>Shows nothing for a short run.</summary>
    public void Progress(double done, double total, string unit)
    {
        double now = clock.Elapsed.TotalSeconds;
        lock (writing)
        {
            if (done <= 0 || now - lastProgress < (lastProgress == 0 ? 1 : IsInteractive ? 0.25 : 5))
            {
                return;
            }

            // At first the time has gone into the start, which says nothing of the rest.
            string left = lastProgress == 0 ? "" : $", about {now * (total - done) / done:F0} s left";
            string line = $"{100 * done / total:F0} %: {done:G6} of {total:G6} {unit}{left}";
            messages.Write(IsInteractive ? "\r" + line.PadRight(shownLength) : line + "\n");
            (lastProgress, shownLength) = (now, IsInteractive ? line.Length : 0);
        }
    }

    /// <summary>Prints columns: the first to the left, and the others to the right.</summary>
    public void Table(IEnumerable<string[]> table)
    {
        string[][] rows = [.. table];
        int[] widths = [.. Enumerable.Range(0, rows.Max(row => row.Length))
            .Select(column => rows.Max(row => row.ElementAtOrDefault(column)?.Length ?? 0))];
        foreach (string[] row in rows)
        {
            output.WriteLine(string.Join("  ",
                row.Select((cell, column) => column == 0 ? cell.PadRight(widths[0]) : cell.PadLeft(widths[column]))).TrimEnd());
        }
    }
}
