using RodSolver.Algebra;

namespace RodSolver.Rigid;

/// <summary>A number with its exact derivatives by the unknowns of a rod's two ends, which arithmetic carries along.</summary>
internal readonly struct Dual(double value, Node byA, Node byB)
{
    public readonly Node ByA = byA, ByB = byB;
    public readonly double Value = value;

    public static implicit operator Dual(double constant) => new(constant, default, default);

    [MethodImpl(AggressiveInlining)]
    public static Dual operator +(in Dual a, in Dual b) => new(a.Value + b.Value, a.ByA + b.ByA, a.ByB + b.ByB);

    [MethodImpl(AggressiveInlining)]
    public static Dual operator -(in Dual a, in Dual b) => new(a.Value - b.Value, a.ByA - b.ByA, a.ByB - b.ByB);

    [MethodImpl(AggressiveInlining)]
    public static Dual operator *(double factor, in Dual a) => a.Through(factor * a.Value, factor);

    [MethodImpl(AggressiveInlining)]
    public static Dual operator *(in Dual a, in Dual b) =>
        new(a.Value * b.Value, a.Value * b.ByA + b.Value * a.ByA, a.Value * b.ByB + b.Value * a.ByB);

    public Dual Inverse => Through(1 / Value, -1 / (Value * Value));

    /// <summary>With no slope at zero, where it only ever multiplies a zero.</summary>
    public Dual Root => Math.Sqrt(Value) is > 0 and var root ? Through(root, 0.5 / root) : default;

    public Dual Size => Through(Math.Abs(Value), Math.CopySign(1, Value));

    [MethodImpl(AggressiveInlining)]
    public static Dual3 operator *(in Dual factor, Vec3 a) => new(a.X * factor, a.Y * factor, a.Z * factor);

    /// <summary>A function of this number, from that function's value and slope here.</summary>
    [MethodImpl(AggressiveInlining)]
    public Dual Through(double result, double slope) => new(result, slope * ByA, slope * ByB);
}

/// <summary>A vector of <see cref="Dual"/> numbers.</summary>
internal readonly struct Dual3(in Dual x, in Dual y, in Dual z)
{
    public readonly Dual X = x, Y = y, Z = z;

    /// <summary>From a value and its derivatives by the two ends.</summary>
    public Dual3(Vec3 value, in Block byA, in Block byB) : this(Row(value, byA, byB, 0), Row(value, byA, byB, 1), Row(value, byA, byB, 2))
    {
    }

    public Vec3 Value => new(X.Value, Y.Value, Z.Value);

    public Block ByA => new Block(X.ByA, Y.ByA, Z.ByA).Transposed;

    public Block ByB => new Block(X.ByB, Y.ByB, Z.ByB).Transposed;

    public static implicit operator Dual3(Vec3 constant) => new(constant.X, constant.Y, constant.Z);

    /// <summary>A vector each of whose components changes with the same one of each end, at the given rates.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Dual3 Moving(Vec3 value, double byA, double byB)
    {
        Block unit = Block.Identity;
        return new(new Dual(value.X, byA * unit.X, byB * unit.X), new Dual(value.Y, byA * unit.Y, byB * unit.Y),
            new Dual(value.Z, byA * unit.Z, byB * unit.Z));
    }

    [MethodImpl(AggressiveInlining)]
    public static Dual3 operator +(in Dual3 a, in Dual3 b) => new(a.X + b.X, a.Y + b.Y, a.Z + b.Z);

    [MethodImpl(AggressiveInlining)]
    public static Dual3 operator -(in Dual3 a, in Dual3 b) => new(a.X - b.X, a.Y - b.Y, a.Z - b.Z);

    [MethodImpl(AggressiveInlining)]
    public static Dual3 operator *(double factor, in Dual3 a) => new(factor * a.X, factor * a.Y, factor * a.Z);

    [MethodImpl(AggressiveInlining)]
    public static Dual3 operator *(in Dual factor, in Dual3 a) => new(factor * a.X, factor * a.Y, factor * a.Z);

    public Dual Dot(in Dual3 other) => X * other.X + Y * other.Y + Z * other.Z;

    /// <summary>Its part across a unit vector.</summary>
    public Dual3 Across(in Dual3 unit) => this - Dot(unit) * unit;

    private static Dual Row(Vec3 value, in Block byA, in Block byB, int row) =>
        new(value[row], new Vec3(byA[row, 0], byA[row, 1], byA[row, 2]).ToNode(), new Vec3(byB[row, 0], byB[row, 1], byB[row, 2]).ToNode());
}
