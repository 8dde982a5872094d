using FmuSlave;

namespace RodCli.Files;

/// <summary>Passes writes on, and puts the name that the user knows into the error of a full disk or a closed pipe.</summary>
/// <param name="beforeWriting">Is called before each write.</param>
internal sealed class NamedStream(Stream inner, string name, Action? beforeWriting = null) : Stream
{
    public override bool CanRead => false;

    public override bool CanSeek => false;

    public override bool CanWrite => true;

    public override long Length => throw new NotSupportedException();

    public override long Position { get => throw new NotSupportedException(); set => throw new NotSupportedException(); }

    public override void Write(byte[] buffer, int offset, int count) => Write(buffer.AsSpan(offset, count));

    public override void Write(ReadOnlySpan<byte> buffer)
    {
        if (buffer.IsEmpty)
        {
            return;
        }

        try
        {
            beforeWriting?.Invoke();
            inner.Write(buffer);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentOutOfRangeException)
        {
            // .NET adds the path of the partial file after a colon, and reports a limit on file size as a bad argument.
            string cause = error is ArgumentOutOfRangeException ? "File too large" : error.Message.Split(" : ")[0].TrimEnd('.');
            throw new IOException($"{Wording.Printable(name)} cannot be written: {cause}.", error);
        }
    }

    /// <summary>Neither this stream nor those that it wraps hold anything back.</summary>
    public override void Flush()
    {
    }

    public override int Read(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();
}
