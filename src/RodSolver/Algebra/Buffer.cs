using System.Diagnostics;
using System.Runtime.InteropServices;
using Basics;

namespace RodSolver.Algebra;

/// <summary>
/// A zeroed array that starts on a cache line and has bounds checks only in a debug build. The garbage collector owns it.
/// </summary>
internal readonly unsafe struct Buffer<T> where T : unmanaged
{
    private const int CacheLine = 64;
    private readonly byte[] storage;

    public Buffer(int length)
    {
        HeapBudget.Claim((long)length * sizeof(T));
        storage = GC.AllocateArray<byte>(checked(length * sizeof(T) + CacheLine), pinned: true);
        Pointer = (T*)(((nuint)Unsafe.AsPointer(ref storage[0]) + CacheLine - 1) & ~(nuint)(CacheLine - 1));
        Length = length;
    }

    public Buffer(ReadOnlySpan<T> values) : this(values.Length) => values.CopyTo(Span);

    public T* Pointer { get; }

    public int Length { get; private init; }

    public Span<T> Span => new(Pointer, Length);

    public Span<byte> Bytes => MemoryMarshal.AsBytes(Span);

    public ref T this[int index]
    {
        [MethodImpl(AggressiveInlining)]
        get
        {
            Debug.Assert((uint)index < (uint)Length, "The index lies within the buffer.");
            return ref Pointer[index];
        }
    }

    /// <summary>Points to a stretch of items that the caller goes through by itself. A debug build checks that they exist.</summary>
    [MethodImpl(AggressiveInlining)]
    public T* At(int first, int count = 1)
    {
        Debug.Assert(first >= 0 && count >= 0 && first + count <= Length, "The stretch lies within the buffer.");
        return Pointer + first;
    }

    /// <summary>One of another length that is not zeroed. It shares this one's storage if that has room.</summary>
    public Buffer<T> Recycled(int length) =>
        (long)length * sizeof(T) + CacheLine <= storage.Length ? this with { Length = length } : new(length);

    /// <summary>For assertions on a buffer of doubles.</summary>
    public bool IsFinite()
    {
        double zeroOrNaN = 0;
        foreach (double value in MemoryMarshal.Cast<T, double>(Span))
        {
            zeroOrNaN += 0 * value;
        }

        return zeroOrNaN == 0;
    }

    public void Clear() => Span.Clear();

    public void CopyFrom(in Buffer<T> source)
    {
        Debug.Assert(source.Length == Length, "A copy fills the buffer.");
        source.Span.CopyTo(Span);
    }
}
