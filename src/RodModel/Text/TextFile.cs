using System.Text;
using System.Text.Unicode;
using RodSolver;

namespace RodModel.Text;

/// <summary>The one place where users' files are opened and decoded. A file that is opened elsewhere could be lost to an output.</summary>
internal static class TextFile
{
    public const int MostCaseBytes = 16 << 20;
    public const int MostTableBytes = 512 << 20;

    private const string NoWorkbooks = "it is not a text file, but a workbook or another archive. Save the sheet as CSV, with a heading "
        + "above its rows, such as \"name,hours,Hs,Tp\" for a table of cases, \"time,platform.position[1]\" for a motion, "
        + "or \"period,surge,surgePhase (deg)\" for [rao]";

    /// <exception cref="InputException">The file is missing, too large or not text.</exception>
    public static string Read(string path, int mostBytes = MostCaseBytes) => Open(path, file => Read(file, mostBytes));

    /// <summary>For a file of any size, of which only a part is kept.</summary>
    /// <param name="keep">Is given the text in blocks of whole lines.</param>
    public static string ReadInBlocks(string path, Func<IEnumerable<string>, string> keep) => Open(path, file => keep(BlocksOf(file)));

    /// <exception cref="IOException">It is too large or not text.</exception>
    public static string Read(Stream file, int mostBytes)
    {
        using var bytes = new MemoryStream();
        byte[] chunk = new byte[1 << 16];
        // A pipe or a device has no length to ask for.
        long length = file.CanSeek ? file.Length : 0;
        while (file.Read(chunk) is > 0 and var count)
        {
            if (Math.Max(length, bytes.Length + count) > mostBytes)
            {
                throw new IOException($"it is larger than the limit of {mostBytes >> 20} MB");
            }

            bytes.Write(chunk, 0, count);
        }

        return Decode(bytes.GetBuffer().AsSpan(0, (int)bytes.Length));
    }

    /// <summary>The path of a file that another file names, with either kind of slash.</summary>
    public static string Beside(string path, string name) => Path.Combine(Path.GetDirectoryName(path) ?? "", name.Replace('\\', '/'));

    /// <summary>Text with plain spaces, plain minus signs and line feeds.</summary>
    public static string Decode(ReadOnlySpan<byte> bytes) => Plain(EncodingOf(bytes).GetString(bytes));

    private static string Open(string path, Func<Stream, string> read)
    {
        try
        {
            if (ReadLog.Current?.Opening(path) is { } piped)
            {
                return piped;
            }

            using FileStream file = Directory.Exists(path) ? throw new IOException("it is a folder") : File.OpenRead(path);
            string text = read(file);
            if (!file.CanSeek)
            {
                ReadLog.Current?.KeepPiped(path, text);
            }

            return text;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            bool isMissing = error is FileNotFoundException or DirectoryNotFoundException;
            throw new InputException($"{path} cannot be read: {(isMissing ? "there is no such file" : error.Message.TrimEnd('.'))}.");
        }
    }

    private static IEnumerable<string> BlocksOf(Stream file)
    {
        byte[] bytes = new byte[1 << 20];
        char[] letters = new char[bytes.Length + 2];
        Decoder? decoder = null;
        string rest = "";
        while (file.ReadAtLeast(bytes, bytes.Length, throwOnEndOfStream: false) is > 0 and var count)
        {
            // A letter that the block cuts in two says nothing of the encoding.
            int whole = count < bytes.Length ? count : bytes.AsSpan().LastIndexOfAnyInRange((byte)0, (byte)127) + 1;
            decoder ??= EncodingOf(bytes.AsSpan(0, whole)).GetDecoder();
            string text = string.Concat(rest, letters.AsSpan(0, decoder.GetChars(bytes.AsSpan(0, count), letters, flush: false)));
            // A line feed may follow a carriage return in the next block.
            int end = text.AsSpan().TrimEnd('\r').LastIndexOfAny('\n', '\r') + 1;
            rest = text[end..];
            yield return rest.Length <= MostCaseBytes ? Plain(text[..end]) : throw new IOException("it is not a text file");
        }

        yield return Plain(rest);
    }

    private static string Plain(string decoded)
    {
        const string ByteOrderMark = "\uFEFF";
        const char EndOfFileInDos = '\u001A', NoBreakSpace = '\u00A0', MinusSign = '\u2212';
        string text = decoded.Replace(ByteOrderMark, "").TrimEnd(EndOfFileInDos, '\0');
        if (text.Contains('\0'))
        {
            throw new IOException("it is not a text file");
        }

        string withLineFeeds = text.Replace("\r\r\n", "\n").Replace("\r\n", "\n").Replace('\r', '\n');
        return withLineFeeds.Replace(NoBreakSpace, ' ').Replace(MinusSign, '-');
    }

    private static Encoding EncodingOf(ReadOnlySpan<byte> bytes) => bytes switch
    {
        // The first bytes of a ZIP archive, as .xlsx and .ods are, and of the older .xls.
        [0x50, 0x4B, 3, 4, ..] or [0xD0, 0xCF, 0x11, 0xE0, ..] => throw new IOException(NoWorkbooks),
        [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
        [0xFF, 0xFE, ..] or [not 0, 0, not 0, 0, ..] => Encoding.Unicode,
        [0xFE, 0xFF, ..] or [0, not 0, 0, not 0, ..] => Encoding.BigEndianUnicode,
        // Numbers and keywords are ASCII, so a wrong guess of the code page can only misspell a name.
        _ => Utf8.IsValid(bytes) ? Encoding.UTF8 : CodePagesEncodingProvider.Instance.GetEncoding(1252)!,
    };
}
