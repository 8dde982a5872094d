using System.Runtime.Intrinsics.X86;

[module: SkipLocalsInit]

namespace RodSolver.Algebra;

/// <summary>Short names for the vector operations of the kernels.</summary>
internal static class Simd
{
    public const int Width = 4;

    [MethodImpl(AggressiveInlining)]
    public static Lanes All(double value) => Vector256.Create(value);

    /// <summary>a b + c, fused where the processor can.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Lanes Fma(Lanes a, Lanes b, Lanes c) => Vector256.MultiplyAddEstimate(a, b, c);

    /// <summary>c - a b, fused where the processor can.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Lanes Fnma(Lanes a, Lanes b, Lanes c) =>
        System.Runtime.Intrinsics.X86.Fma.IsSupported ? System.Runtime.Intrinsics.X86.Fma.MultiplyAddNegated(a, b, c) : c - a * b;

    /// <summary>One instruction, at the price of no promise about NaN.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Lanes Max(Lanes a, Lanes b) => Vector256.MaxNative(a, b);

    [MethodImpl(AggressiveInlining)]
    public static Lanes Min(Lanes a, Lanes b) => Vector256.MinNative(a, b);

    [MethodImpl(AggressiveInlining)]
    public static Lanes Positive(Lanes a) => Vector256.GreaterThan(a, Lanes.Zero);

    [MethodImpl(AggressiveInlining)]
    public static double Largest(Lanes a)
    {
        Vector128<double> half = Vector128.MaxNative(a.GetLower(), a.GetUpper());
        return Math.Max(half[0], half[1]);
    }

    [MethodImpl(AggressiveInlining)]
    public static Node ToNode(this Vec3 vector) => Vector256.Create(vector.X, vector.Y, vector.Z, 0);

    [MethodImpl(AggressiveInlining)]
    public static Vec3 ToVec3(this Node node) => new(node[0], node[1], node[2]);

    /// <summary>Four nodes as one lane each.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Wide3 Gather(Node a, Node b, Node c, Node d)
    {
        if (!Avx.IsSupported)
        {
            return new(Vector256.Create(a[0], b[0], c[0], d[0]), Vector256.Create(a[1], b[1], c[1], d[1]),
                Vector256.Create(a[2], b[2], c[2], d[2]));
        }

        Lanes evenAB = Avx.UnpackLow(a, b), evenCD = Avx.UnpackLow(c, d);
        return new(
            Avx.Permute2x128(evenAB, evenCD, 0x20),
            Avx.Permute2x128(Avx.UnpackHigh(a, b), Avx.UnpackHigh(c, d), 0x20),
            Avx.Permute2x128(evenAB, evenCD, 0x31));
    }

    /// <summary>The inverse of <see cref="Gather"/>.</summary>
    [MethodImpl(AggressiveInlining)]
    public static void Split(in Wide3 wide, out Node a, out Node b, out Node c, out Node d)
    {
        if (!Avx.IsSupported)
        {
            a = wide.Lane(0).ToNode();
            b = wide.Lane(1).ToNode();
            c = wide.Lane(2).ToNode();
            d = wide.Lane(3).ToNode();
            return;
        }

        Lanes evenXY = Avx.UnpackLow(wide.X, wide.Y), oddXY = Avx.UnpackHigh(wide.X, wide.Y);
        Lanes evenZ = Avx.UnpackLow(wide.Z, Lanes.Zero), oddZ = Avx.UnpackHigh(wide.Z, Lanes.Zero);
        a = Avx.Permute2x128(evenXY, evenZ, 0x20);
        b = Avx.Permute2x128(oddXY, oddZ, 0x20);
        c = Avx.Permute2x128(evenXY, evenZ, 0x31);
        d = Avx.Permute2x128(oddXY, oddZ, 0x31);
    }
}
