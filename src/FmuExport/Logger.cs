using System.Text;
using Basics;
using FmuSlave;
using RodSolver;

namespace FmuExport;

/// <summary>Sends messages to the host's logger. Warnings and errors go out whether or not logging is on.</summary>
internal sealed unsafe class Logger(Callbacks callbacks, string instanceName)
{
    // OMSimulator cuts a message at 1000 bytes.
    private const int MostBytes = 990;

    // Made in advance, so that a full heap can still be reported.
    private static readonly byte[][] Categories = [.. Slave.LogCategories.Select(Terminated)];
    private static readonly byte[] OutOfMemory = Terminated(HeapBudget.Message);
    private readonly byte[] name = Terminated(instanceName);

    public bool Verbose { get; set; }

    /// <summary>Whether an exception is one that sound code throws, and so leaves an instance in a known state.</summary>
    public static bool IsForeseen(Exception error) => error is InputException or SolveException or OutOfMemoryException;

    /// <summary>Says why a call failed, and never throws.</summary>
    public void LogFailure(string call, Exception error)
    {
        try
        {
            string cause = error is OutOfMemoryException ? HeapBudget.Message
                : IsForeseen(error) ? error.Message : $"internal error: {error}";
            Log(Status.Error, $"{call}: {cause}");
        }
        catch (OutOfMemoryException)
        {
            Send(Status.Error, OutOfMemory);
        }
    }

    public void Log(Status status, string message)
    {
        if (status != Status.OK || Verbose)
        {
            Send(status, Terminated(Escape(message)));
        }
    }

    private static byte[] Terminated(string text) => Encoding.UTF8.GetBytes(text + '\0');

    /// <summary>
    /// The host takes the message for a printf format, in which # marks a variable. It is cut between escapes, never in one.
    /// </summary>
    private static string Escape(string message)
    {
        var escaped = new StringBuilder();
        int bytes = 0;
        foreach (Rune letter in Wording.Printable(message).EnumerateRunes())
        {
            bool doubled = letter.Value is '%' or '#';
            if ((bytes += doubled ? 2 : letter.Utf8SequenceLength) > MostBytes)
            {
                break;
            }

            escaped.Append(letter).Append(doubled ? letter.ToString() : "");
        }

        return escaped.ToString();
    }

    private void Send(Status status, byte[] message)
    {
        if (callbacks.Logger is null)
        {
            return;
        }

        fixed (byte* instance = name, category = Categories[status == Status.Error ? 2 : (int)status], format = message)
        {
            callbacks.Logger(callbacks.Environment, instance, status, category, format);
        }
    }
}
