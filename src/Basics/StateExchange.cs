using System.Runtime.InteropServices;
using System.Text;
using RodSolver;

namespace Basics;

/// <summary>
/// Writes plain values to a stream or reads them back, so that one list of fields serves both directions. Values lie in sections, which
/// nest: a tag of eight ASCII bytes, a length, then values and after them further sections. A reader passes over sections that it does not
/// ask for. Version 1 of the format had no sections, and so reads as if each required one were there.
/// </summary>
internal sealed class StateExchange(Stream stream, bool reading, int version = StateExchange.NewestVersion)
{
    public const int NewestVersion = 3;
    private const int HeaderBytes = sizeof(ulong) + sizeof(int);

    // Where each open section ends when reading, and where its values start when writing.
    private readonly Stack<long> open = [];

    public bool Reading => reading;

    public int Version => version;

    /// <summary>Opens a section that every state has. Disposing of the result closes it.</summary>
    /// <exception cref="InputException">It is missing.</exception>
    public OpenSection Section(string tag)
    {
        if (version > 1 && !TryOpen(tag))
        {
            throw new InputException($"the state is refused: it has no section \"{tag}\".");
        }

        return new(this);
    }

    /// <summary>Opens a section that the states of earlier releases lack. If it does, <see cref="Close"/> must follow.</summary>
    public bool TryOpen(string tag)
    {
        if (version == 1)
        {
            return false;
        }

        ulong packed = 0;
        Encoding.ASCII.GetBytes(tag, MemoryMarshal.AsBytes(new Span<ulong>(ref packed)));
        if (reading)
        {
            return Seek(packed);
        }

        int unknownLength = 0;
        Value(ref packed);
        Value(ref unknownLength);
        open.Push(stream.Position);
        return true;
    }

    public void Close()
    {
        if (version == 1)
        {
            return;
        }

        if (reading)
        {
            stream.Position = open.Pop();
            return;
        }

        long start = open.Pop();
        long end = stream.Position;
        int length = checked((int)(end - start));
        stream.Position = start - sizeof(int);
        Value(ref length);
        stream.Position = end;
    }

    /// <exception cref="EndOfStreamException">The bytes end early.</exception>
    public void Bytes(Span<byte> bytes)
    {
        if (reading)
        {
            stream.ReadExactly(bytes);
        }
        else
        {
            stream.Write(bytes);
        }
    }

    public void Value<T>(ref T value) where T : unmanaged => Values(new Span<T>(ref value));

    public void Values<T>(Span<T> values) where T : unmanaged => Bytes(MemoryMarshal.AsBytes(values));

    /// <summary>For a property, which cannot be passed by reference: gives back the value that it is to have.</summary>
    public T Pass<T>(T value) where T : unmanaged
    {
        Value(ref value);
        return value;
    }

    /// <summary>An array whose length the reader does not know.</summary>
    public void Array<T>(ref T[] values) where T : unmanaged
    {
        int length = Pass(values.Length);
        if (reading)
        {
            bool fits = length >= 0 && length <= stream.Length - stream.Position;
            values = fits ? new T[length] : throw new EndOfStreamException();
        }

        Values(values.AsSpan());
    }

    /// <summary>Passes over bytes that the reader has no use for.</summary>
    public void Skip(long count) => stream.Position += count;

    private bool Seek(ulong tag)
    {
        long start = stream.Position;
        long limit = open.TryPeek(out long end) ? end : stream.Length;
        while (stream.Position + HeaderBytes <= limit)
        {
            ulong found = Pass(0UL);
            uint length = Pass(0U);
            if (found == tag)
            {
                open.Push(stream.Position + length);
                return true;
            }

            Skip(length);
        }

        stream.Position = start;
        return false;
    }

    internal readonly struct OpenSection(StateExchange exchange) : IDisposable
    {
        public void Dispose() => exchange.Close();
    }
}
