using System.Collections.Concurrent;
using System.Diagnostics;
using FmuSlave;

namespace RodCli.Files;

/// <summary>Where a verb writes: results to the output, and all else to the messages.</summary>
internal sealed class Terminal(TextWriter output, TextWriter messages, CancellationToken interruption = default)
{
    // Seconds before the first report of progress, and between the later ones.
    private const double FirstPause = 1;
    private const double InteractivePause = 0.25;
    private const double LoggedPause = 5;
    private readonly ConcurrentBag<IDisposable> temporaries = [];
    private readonly Stopwatch clock = Stopwatch.StartNew();
    private readonly Lock writing = new();
    private double lastProgress;
    private int shownLength;

    public TextWriter Output => output;

    public TextWriter Messages => messages;

    public CancellationToken Interruption => interruption;

    /// <summary>The only way to write a file.</summary>
    public Outputs Outputs => field ??= new(Say, interruption);

    /// <summary>Whether progress can overwrite its own line.</summary>
    public bool IsInteractive { get; init; }

    /// <summary>All warnings so far, for the report.</summary>
    public List<string> Warnings { get; } = [];

    public void Say(string message)
    {
        lock (writing)
        {
            Show((shownLength > 0 ? "\r" : "") + Wording.Printable(message).PadRight(shownLength) + messages.NewLine);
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
            double pause = IsInteractive ? InteractivePause : LoggedPause;
            if (done <= 0 || now < FirstPause || (lastProgress > 0 && now < lastProgress + pause))
            {
                return;
            }

            // At first the time has gone into the start, which says nothing of the rest.
            string left = lastProgress == 0 ? "" : $", about {now * (total - done) / done:F0} s left";
            string line = $"{100 * done / total:F0} %: {done:G6} of {total:G6} {unit}{left}";
            Show(IsInteractive ? "\r" + line.PadRight(shownLength) : line + "\n");
            lastProgress = now;
            shownLength = IsInteractive ? line.Length : 0;
        }
    }

    /// <summary>Prints columns of numbers, which are set to the right.</summary>
    /// <param name="textColumns">Those that are set to the left, beside the first.</param>
    public void Table(IEnumerable<string[]> table, params int[] textColumns)
    {
        string[][] rows = [.. table];
        int[] widths = [.. Enumerable.Range(0, rows.Max(row => row.Length))
            .Select(column => rows.Max(row => row.ElementAtOrDefault(column)?.Length ?? 0))];
        string Padded(string cell, int column) =>
            column == 0 || textColumns.Contains(column) ? cell.PadRight(widths[column]) : cell.PadLeft(widths[column]);
        foreach (string[] row in rows)
        {
            output.WriteLine(Wording.Printable(string.Join("  ", row.Select(Padded))).TrimEnd());
        }
    }

    /// <summary>Disposes of something, such as a temporary folder, at the end, even if an interruption leaves the verb behind.</summary>
    public T Temporary<T>(T resource) where T : IDisposable
    {
        temporaries.Add(resource);
        return resource;
    }

    /// <summary>Tidies up after a verb. The output comes last, as a full pipe may hold it up.</summary>
    public void Close()
    {
        while (temporaries.TryTake(out IDisposable? resource))
        {
            resource.Dispose();
        }

        Outputs.Abandon();
        output.Flush();
    }

    private void Show(string text)
    {
        try
        {
            messages.Write(text);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // There is nowhere left to say so, and the results may still be wanted.
        }
    }
}
