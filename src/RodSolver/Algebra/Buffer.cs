using System.Diagnostics;
using System.Runtime.InteropServices;
using Basics;

namespace RodSolver.Algebra;

/// <summary>A zeroed array that starts on a cache line and is indexed without bounds checks. The garbage collector owns it.</summary>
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
            Debug.Assert((uint)index < (uint)Length);
            return ref Pointer[index];
        }
    }

    /// <summary>One of another length that is not zeroed. It shares this one's storage if that has room.</summary>
    public Buffer<T> Recycled(int length) =>
        (long)length * sizeof(T) + CacheLine <= storage.Length ? this with { Length = length } : new(length);

    public void Clear() => Span.Clear();

    public void CopyFrom(in Buffer<T> source) => source.Span.CopyTo(Span);
}
