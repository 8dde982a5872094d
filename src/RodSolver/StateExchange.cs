using System.Runtime.InteropServices;

namespace RodSolver;

/// <summary>Writes plain values to a stream or reads them back, so that one list of fields serves both directions.</summary>
internal sealed class StateExchange(Stream stream, bool reading)
{
    public bool Reading => reading;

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

    /// <summary>An array whose length the reader does not know.</summary>
    public void Array<T>(ref T[] values) where T : unmanaged
    {
        int length = values.Length;
        Value(ref length);
        if (reading)
        {
            values = length >= 0 && length <= stream.Length - stream.Position ? new T[length] : throw new EndOfStreamException();
        }

        Values(values.AsSpan());
    }
}
