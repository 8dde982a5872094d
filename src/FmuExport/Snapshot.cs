using System.Buffers.Binary;
using System.IO.Hashing;
using Basics;
using FmuSlave;
using RodSolver;

namespace FmuExport;

/// <summary>
/// An FMU state, held in its serialized form: the magic bytes, the format version, the model's fingerprint, the sections of a
/// <see cref="StateExchange"/>, and a checksum of all that. Numbers are little-endian.
/// </summary>
internal sealed class Snapshot
{
    private const int VersionOffset = 4;
    private const int FingerprintOffset = 8;
    private const int HeaderBytes = 24;
    private const int ChecksumBytes = 8;

    // A state is written here first, so that it takes no more than its own size, and a failure leaves an older one whole.
    [ThreadStatic]
    private static MemoryStream? scratch;
    private byte[] storage;
    private int length;

    private Snapshot(ReadOnlySpan<byte> bytes)
    {
        HeapBudget.Demand(bytes.Length, HeapBudget.StateShare);
        storage = bytes.ToArray();
        length = bytes.Length;
    }

    public ReadOnlySpan<byte> Bytes => storage.AsSpan(0, length);

    private static ReadOnlySpan<byte> Magic => "RFMU"u8;

    public static Snapshot Of(Instance instance) => new(Serialize(instance));

    /// <exception cref="InputException">The bytes are foreign, cut, damaged or of another model.</exception>
    public static Snapshot From(ReadOnlySpan<byte> bytes, Slave slave)
    {
        if (FaultOf(bytes) is { } fault)
        {
            throw new InputException($"the {bytes.Length} bytes are refused: {fault}.");
        }

        var snapshot = new Snapshot(bytes);
        snapshot.CheckModel(slave);
        return snapshot;
    }

    public void CheckModel(Slave slave)
    {
        if (BinaryPrimitives.ReadUInt128LittleEndian(Bytes[FingerprintOffset..]) != slave.Fingerprint)
        {
            throw new InputException("the state is refused: it was saved by an FMU of another case.");
        }
    }

    /// <summary>The budget of the heap does not apply, so a master that rolls back with one state can always go on.</summary>
    public void Overwrite(Instance instance)
    {
        ReadOnlySpan<byte> bytes = Serialize(instance);
        storage = bytes.Length <= storage.Length ? storage : new byte[bytes.Length];
        bytes.CopyTo(storage);
        length = bytes.Length;
    }

    /// <summary>Reads through a stream of its own, so that instances on several threads may share one snapshot.</summary>
    public void Restore(Instance instance)
    {
        var sections = new MemoryStream(storage, HeaderBytes, length - HeaderBytes - ChecksumBytes, writable: false);
        instance.Exchange(new(sections, reading: true, VersionOf(Bytes)));
    }

    /// <returns>Bytes that last until the next call on this thread.</returns>
    private static ReadOnlySpan<byte> Serialize(Instance instance)
    {
        MemoryStream stream = scratch ??= new();
        ReadOnlySpan<byte> Written() => stream.GetBuffer().AsSpan(0, (int)stream.Length);
        var exchange = new StateExchange(stream, reading: false);
        stream.SetLength(0);
        stream.Write(Magic);
        exchange.Pass(exchange.Version);
        exchange.Pass(instance.Slave.Fingerprint);
        instance.Exchange(exchange);
        exchange.Pass(XxHash3.HashToUInt64(Written()));
        return Written();
    }

    private static int VersionOf(ReadOnlySpan<byte> bytes) => BinaryPrimitives.ReadInt32LittleEndian(bytes[VersionOffset..]);

    private static string? FaultOf(ReadOnlySpan<byte> bytes)
    {
        if (!bytes.StartsWith(Magic))
        {
            return "they are not a RodFmu state";
        }

        if (bytes.Length < HeaderBytes + ChecksumBytes)
        {
            return "they are cut short";
        }

        if (VersionOf(bytes) is < 1 or > StateExchange.NewestVersion)
        {
            return $"they have format version {VersionOf(bytes)}, and this release reads versions up to {StateExchange.NewestVersion}";
        }

        bool whole = XxHash3.HashToUInt64(bytes[..^ChecksumBytes]) == BinaryPrimitives.ReadUInt64LittleEndian(bytes[^ChecksumBytes..]);
        return whole ? null : "their checksum is wrong, so they are cut short or damaged";
    }
}
