using System.Runtime.InteropServices;

namespace RodSolver.Algebra;

/// <summary>
/// A diagonal block, overwritten by its own factors L D U, of which L and U have ones on their diagonals. The field order is that of
/// <see cref="Block"/>.
/// </summary>
[StructLayout(LayoutKind.Sequential)]
internal unsafe struct Pivot
{
    public double InverseD0, L10, L20, PaddingX, U01, InverseD1, L21, PaddingY, U02, U12, InverseD2, PaddingZ;

    /// <summary>Factorises itself, and multiplies the blocks from first up to end by its inverse from the right.</summary>
    /// <returns>Whether all of D is positive.</returns>
    [MethodImpl(AggressiveInlining)]
    public bool FactoriseAndDivide(Block* first, Block* end)
    {
        // Fraction-free elimination: the three divisions do not wait for each other.
        double a00 = InverseD0;
        double minor11 = Less(a00 * InverseD1, L10, U01), minor21 = Less(a00 * L21, L20, U01);
        double minor12 = Less(a00 * U12, L10, U02), minor22 = Less(a00 * InverseD2, L20, U02);
        double last = Less(minor11 * minor22, minor21, minor12);
        double inverseMinor = 1 / minor11;
        Node inverse0 = All(InverseD0 = 1 / a00);
        Node inverse1 = All(InverseD1 = a00 * inverseMinor);
        Node inverse2 = All(InverseD2 = a00 * minor11 / last);
        Node l10 = All(L10 *= InverseD0), l20 = All(L20 *= InverseD0), l21 = All(L21 = minor21 * inverseMinor);
        Node u01 = All(U01 *= InverseD0), u02 = All(U02 *= InverseD0), u12 = All(U12 = minor12 * inverseMinor);
        for (Block* block = first; block < end; block++)
        {
            Node x = block->X;
            Node y = Fnma(x, u01, block->Y);
            Node z = inverse2 * Fnma(y, u12, Fnma(x, u02, block->Z));
            y = Fnma(z, l21, inverse1 * y);
            block->X = Fnma(y, l10, Fnma(z, l20, inverse0 * x));
            block->Y = y;
            block->Z = z;
        }

        return a00 > 0 & minor11 > 0 & last > 0;
    }

    [MethodImpl(AggressiveInlining)]
    public readonly void Solve(Node right, double* result)
    {
        double x = right[0];
        double y = Less(right[1], L10, x);
        double z = InverseD2 * Less(Less(right[2], L20, x), L21, y);
        y = Less(InverseD1 * y, U12, z);
        result[0] = Less(Less(InverseD0 * x, U02, z), U01, y);
        result[1] = y;
        result[2] = z;
    }

    /// <summary>from - a b, fused where the processor can.</summary>
    [MethodImpl(AggressiveInlining)]
    private static double Less(double from, double a, double b) => double.MultiplyAddEstimate(-a, b, from);
}
