using System.Buffers.Binary;
using System.Diagnostics.CodeAnalysis;
using System.IO.Hashing;

namespace FmuExport;

/// <summary>
/// An FMU state, held in its serialized form: the magic bytes, the format version, the model's fingerprint, the mode, the stop time,
/// the slave's state, and a checksum of all that. Numbers are little-endian.
/// </summary>
[SuppressMessage("Design", "CA1001", Justification = "A memory stream holds nothing to dispose of.")]
internal sealed class Snapshot
{
    private const int Version = 1;
    private const int HeaderBytes = 4 + 4 + 16;
    private const int ChecksumBytes = 8;
    private readonly MemoryStream stream = new();

    public ReadOnlySpan<byte> Bytes => stream.GetBuffer().AsSpan(0, (int)stream.Length);

    private static ReadOnlySpan<byte> Magic => "RFMU"u8;

    /// <exception cref="InputException">The bytes are foreign, cut, damaged or of another model.</exception>
    public static Snapshot From(ReadOnlySpan<byte> bytes, Slave slave)
    {
        string? fault = !bytes.StartsWith(Magic) ? "they are not a RodFmu state"
            : bytes.Length < HeaderBytes + ChecksumBytes ? "they are cut short"
            : BinaryPrimitives.ReadInt32LittleEndian(bytes[Magic.Length..]) is not Version and var version
                ? $"they have format version {version}, and this release reads version {Version}"
            : XxHash3.HashToUInt64(bytes[..^ChecksumBytes]) != BinaryPrimitives.ReadUInt64LittleEndian(bytes[^ChecksumBytes..])
                ? "their checksum is wrong, so they are cut short or damaged" : null;
        var snapshot = new Snapshot();
        snapshot.stream.Write(fault is null ? bytes : throw new InputException($"the {bytes.Length} bytes are refused: {fault}."));
        snapshot.CheckModel(slave);
        return snapshot;
    }

    public void CheckModel(Slave slave)
    {
        if (BinaryPrimitives.ReadUInt128LittleEndian(Bytes[8..]) != slave.Fingerprint)
        {
            throw new InputException("the state is refused: it was saved by an FMU of another case.");
        }
    }

    public void Save(Instance instance)
    {
        (int version, UInt128 fingerprint) = (Version, instance.Slave.Fingerprint);
        var exchange = new StateExchange(stream, reading: false);
        stream.SetLength(0);
        stream.Write(Magic);
        exchange.Value(ref version);
        exchange.Value(ref fingerprint);
        instance.Exchange(exchange);
        ulong checksum = XxHash3.HashToUInt64(Bytes);
        exchange.Value(ref checksum);
    }

    /// <summary>Reads through a stream of its own, so that instances on several threads may share one snapshot.</summary>
    public void Restore(Instance instance) =>
        instance.Exchange(new(new MemoryStream(stream.GetBuffer(), HeaderBytes, (int)stream.Length - HeaderBytes - ChecksumBytes, false),
            reading: true));
}
