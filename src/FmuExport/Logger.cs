using System.Text;
using FmuSlave;

namespace FmuExport;

/// <summary>Sends messages to the host's logger. Warnings and errors go out whether or not logging is on.</summary>
internal sealed unsafe class Logger(Callbacks callbacks, string instanceName)
{
    // OMSimulator cuts a message at 1000 bytes.
    private const int MostBytes = 990;

    public bool Verbose { get; set; }

    public void Log(Status status, string message)
    {
        if (callbacks.Logger is null || (status == Status.OK && !Verbose))
        {
            return;
        }

        fixed (byte* name = Terminated(instanceName), category = Terminated(Slave.LogCategories[status == Status.Error ? 2 : (int)status]),
            format = Terminated(Escape(message)))
        {
            callbacks.Logger(callbacks.Environment, name, status, category, format);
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
}
