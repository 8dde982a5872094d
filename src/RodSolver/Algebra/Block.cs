namespace RodSolver.Algebra;

/// <summary>A 3 x 3 matrix, by columns.</summary>
internal struct Block(Node x, Node y, Node z)
{
    public Node X = x, Y = y, Z = z;

    public static Block Identity => new(Vector256.Create(1.0, 0, 0, 0), Vector256.Create(0.0, 1, 0, 0), Vector256.Create(0.0, 0, 1, 0));

    public readonly Block Transposed
    {
        get
        {
            Wide3 rows = Gather(X, Y, Z, Node.Zero);
            return new(rows.X, rows.Y, rows.Z);
        }
    }

    public readonly double this[int row, int column] => (column == 0 ? X : column == 1 ? Y : Z)[row];

    [MethodImpl(AggressiveInlining)]
    public static Block Outer(Vec3 a, Vec3 b) => new(b.X * a.ToNode(), b.Y * a.ToNode(), b.Z * a.ToNode());

    /// <summary>The projection onto the plane normal to a unit vector.</summary>
    public static Block Across(Vec3 unit) => Identity - Outer(unit, unit);

    /// <summary>The matrix that takes v to a x v.</summary>
    public static Block Cross(Vec3 a) =>
        new(new Vec3(0, a.Z, -a.Y).ToNode(), new Vec3(-a.Z, 0, a.X).ToNode(), new Vec3(a.Y, -a.X, 0).ToNode());

    [MethodImpl(AggressiveInlining)]
    public static Block operator +(in Block a, in Block b) => new(a.X + b.X, a.Y + b.Y, a.Z + b.Z);

    [MethodImpl(AggressiveInlining)]
    public static Block operator -(in Block a, in Block b) => new(a.X - b.X, a.Y - b.Y, a.Z - b.Z);

    [MethodImpl(AggressiveInlining)]
    public static Block operator *(double factor, in Block a) => new(factor * a.X, factor * a.Y, factor * a.Z);

    public static Block operator *(in Block a, in Block b) => new(a.Times(b.X), a.Times(b.Y), a.Times(b.Z));

    [MethodImpl(AggressiveInlining)]
    public static Vec3 operator *(in Block a, Vec3 vector) => a.Times(vector.ToNode()).ToVec3();

    [MethodImpl(AggressiveInlining)]
    private readonly Node Times(Node vector) => vector[0] * X + vector[1] * Y + vector[2] * Z;
}
