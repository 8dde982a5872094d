using RodSolver.Algebra;

namespace RodSolver.Elements;

/// <summary>
/// Collects the point-wise derivatives of a batch of four elements and contracts them with the basis into the system's matrix.
/// A term with the same functions for rows and columns gives the same block to (a, b) and (b, a), which nearly halves its cost.
/// </summary>
internal sealed unsafe class ElementMatrix<TSize> where TSize : IElementSize
{
    // Even: axial force, loads, further loads, and two each of bending, a moment table and rotary inertia.
    // Mixed: loads, further loads, and two each of bending and a moment table.
    private const int MostEvenPerPoint = 9;
    private const int MostMixedPerPoint = 6;
    private readonly Buffer<Term> even = new(MostEvenPerPoint * TSize.Count);
    private readonly Buffer<Term> mixed = new(MostMixedPerPoint * TSize.Count);
    private int evenCount;
    private int mixedCount;

    /// <summary>Selects at compile time which entries of each M are read.</summary>
    private interface IEntries
    {
        static abstract bool HasUpper { get; }
    }

    /// <summary>Opens the term weight basis[a] basis[b] M, and returns M to be filled.</summary>
    [MethodImpl(AggressiveInlining)]
    public ref WideMatrix Add(Lanes* basis, Lanes weight) => ref Open(even.At(evenCount++), basis, basis, weight);

    /// <summary>Opens the term weight rows[a] columns[b] M, and returns M to be filled.</summary>
    [MethodImpl(AggressiveInlining)]
    public ref WideMatrix Add(Lanes* rows, Lanes* columns, Lanes weight) => ref Open(mixed.At(mixedCount++), rows, columns, weight);

    /// <summary>Adds the open terms to the matrix and forgets them.</summary>
    /// <param name="slots">The block of each row function, column function and lane.</param>
    /// <param name="blocks">The system's matrix.</param>
    /// <param name="symmetric">Takes each M of an even term as symmetric, and reads only its lower half.</param>
    public void Flush(int* slots, Block* blocks, bool symmetric)
    {
        if (evenCount > 0 && symmetric)
        {
            Contract<LowerHalf>(even.Pointer, evenCount, slots, blocks, mirrors: true);
        }
        else if (evenCount > 0)
        {
            Contract<Whole>(even.Pointer, evenCount, slots, blocks, mirrors: true);
        }

        if (mixedCount > 0)
        {
            Contract<Whole>(mixed.Pointer, mixedCount, slots, blocks, mirrors: false);
        }

        evenCount = mixedCount = 0;
    }

    [MethodImpl(AggressiveInlining)]
    private static ref WideMatrix Open(Term* term, Lanes* rows, Lanes* columns, Lanes weight)
    {
        term->Rows = rows;
        term->Columns = columns;
        term->Weight = weight;
        return ref term->Matrix;
    }

    /// <param name="mirrors">Whether the block of (a, b) is that of (b, a) too.</param>
    [MethodImpl(NoInlining)]
    private static void Contract<TEntries>(Term* terms, int count, int* slots, Block* blocks, bool mirrors) where TEntries : IEntries
    {
        Term* end = terms + count;
        for (nint a = 0; a < TSize.Count; a++)
        {
            for (nint b = mirrors ? a : 0; b < TSize.Count; b++)
            {
                Wide3 x = default, y = default, z = default;
                for (Term* term = terms; term < end; term++)
                {
                    Lanes factor = term->Factor(a, b);
                    var entries = (Lanes*)term;
                    x = new(Fma(factor, entries[0], x.X), Fma(factor, entries[1], x.Y), Fma(factor, entries[2], x.Z));
                    y.Y = Fma(factor, entries[4], y.Y);
                    y.Z = Fma(factor, entries[5], y.Z);
                    z.Z = Fma(factor, entries[8], z.Z);
                    if (TEntries.HasUpper)
                    {
                        y.X = Fma(factor, entries[3], y.X);
                        z.X = Fma(factor, entries[6], z.X);
                        z.Y = Fma(factor, entries[7], z.Y);
                    }
                }

                if (!TEntries.HasUpper)
                {
                    y.X = x.Y;
                    z.X = x.Z;
                    z.Y = y.Z;
                }

                Split(x, out Node x0, out Node x1, out Node x2, out Node x3);
                Split(y, out Node y0, out Node y1, out Node y2, out Node y3);
                Split(z, out Node z0, out Node z1, out Node z2, out Node z3);
                int* direct = slots + (a * TSize.Count + b) * Width;
                AddTo(blocks + direct[0], x0, y0, z0);
                AddTo(blocks + direct[1], x1, y1, z1);
                AddTo(blocks + direct[2], x2, y2, z2);
                AddTo(blocks + direct[3], x3, y3, z3);
                if (mirrors && b > a)
                {
                    int* mirrored = slots + (b * TSize.Count + a) * Width;
                    AddTo(blocks + mirrored[0], x0, y0, z0);
                    AddTo(blocks + mirrored[1], x1, y1, z1);
                    AddTo(blocks + mirrored[2], x2, y2, z2);
                    AddTo(blocks + mirrored[3], x3, y3, z3);
                }
            }
        }
    }

    [MethodImpl(AggressiveInlining)]
    private static void AddTo(Block* block, Node x, Node y, Node z)
    {
        block->X = x + block->X;
        block->Y = y + block->Y;
        block->Z = z + block->Z;
    }

    private readonly struct Whole : IEntries
    {
        public static bool HasUpper => true;
    }

    private readonly struct LowerHalf : IEntries
    {
        public static bool HasUpper => false;
    }

    private struct Term
    {
        public WideMatrix Matrix;
        public Lanes Weight;
        public Lanes* Rows;
        public Lanes* Columns;

        [MethodImpl(AggressiveInlining)]
        public readonly Lanes Factor(nint a, nint b) => Weight * Rows[a] * Columns[b];
    }
}
