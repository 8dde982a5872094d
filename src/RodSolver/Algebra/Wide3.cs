namespace RodSolver.Algebra;

/// <summary>A 3-vector in each SIMD lane.</summary>
[method: MethodImpl(AggressiveInlining)]
internal struct Wide3(Lanes x, Lanes y, Lanes z)
{
    public Lanes X = x, Y = y, Z = z;

    [MethodImpl(AggressiveInlining)]
    public static Wide3 Of(in Vec3 vector) => new(All(vector.X), All(vector.Y), All(vector.Z));

    [MethodImpl(AggressiveInlining)]
    public static Wide3 operator +(in Wide3 a, in Wide3 b) => new(a.X + b.X, a.Y + b.Y, a.Z + b.Z);

    [MethodImpl(AggressiveInlining)]
    public static Wide3 operator -(in Wide3 a, in Wide3 b) => new(a.X - b.X, a.Y - b.Y, a.Z - b.Z);

    [MethodImpl(AggressiveInlining)]
    public static Wide3 operator *(Lanes factor, in Wide3 a) => new(factor * a.X, factor * a.Y, factor * a.Z);

    [MethodImpl(AggressiveInlining)]
    public readonly Wide3 Plus(Lanes factor, in Wide3 other) =>
        new(Fma(factor, other.X, X), Fma(factor, other.Y, Y), Fma(factor, other.Z, Z));

    [MethodImpl(AggressiveInlining)]
    public readonly Wide3 Minus(Lanes factor, in Wide3 other) =>
        new(Fnma(factor, other.X, X), Fnma(factor, other.Y, Y), Fnma(factor, other.Z, Z));

    [MethodImpl(AggressiveInlining)]
    public readonly Lanes Dot(in Wide3 other) => Fma(X, other.X, Fma(Y, other.Y, Z * other.Z));

    [MethodImpl(AggressiveInlining)]
    public readonly Lanes Length() => Vector256.Sqrt(Dot(this));

    [MethodImpl(AggressiveInlining)]
    public readonly Wide3 Cross(in Wide3 other) => new(Y * other.Z - Z * other.Y, Z * other.X - X * other.Z, X * other.Y - Y * other.X);

    [MethodImpl(AggressiveInlining)]
    public readonly Vec3 Lane(int lane) => new(X[lane], Y[lane], Z[lane]);

    public readonly void CopyLanesTo(Span<Vec3> vectors)
    {
        vectors[0] = new(X[0], Y[0], Z[0]);
        vectors[1] = new(X[1], Y[1], Z[1]);
        vectors[2] = new(X[2], Y[2], Z[2]);
        vectors[3] = new(X[3], Y[3], Z[3]);
    }

    public readonly Vec3 Sum() => new(Vector256.Sum(X), Vector256.Sum(Y), Vector256.Sum(Z));
}

/// <summary>A 3 x 3 matrix in each SIMD lane, by columns.</summary>
internal struct WideMatrix
{
    public Wide3 X, Y, Z;

    /// <summary>a b^T + diagonal I.</summary>
    [MethodImpl(AggressiveInlining)]
    public void SetOuter(in Wide3 a, in Wide3 b, Lanes diagonal)
    {
        X = new(Fma(a.X, b.X, diagonal), a.Y * b.X, a.Z * b.X);
        Y = new(a.X * b.Y, Fma(a.Y, b.Y, diagonal), a.Z * b.Y);
        Z = new(a.X * b.Z, a.Y * b.Z, Fma(a.Z, b.Z, diagonal));
    }

    /// <summary>Adds a b^T.</summary>
    [MethodImpl(AggressiveInlining)]
    public void AddOuter(in Wide3 a, in Wide3 b)
    {
        X = X.Plus(b.X, a);
        Y = Y.Plus(b.Y, a);
        Z = Z.Plus(b.Z, a);
    }

    [MethodImpl(AggressiveInlining)]
    public void AddDiagonal(Lanes value)
    {
        X.X += value;
        Y.Y += value;
        Z.Z += value;
    }

    [MethodImpl(AggressiveInlining)]
    public void Scale(Lanes factor)
    {
        X = factor * X;
        Y = factor * Y;
        Z = factor * Z;
    }

    /// <summary>Copies by columns, because assigning a struct this large calls memcpy.</summary>
    [MethodImpl(AggressiveInlining)]
    public void Set(in WideMatrix other)
    {
        X = other.X;
        Y = other.Y;
        Z = other.Z;
    }

    [MethodImpl(AggressiveInlining)]
    public void SetTransposeOf(in WideMatrix other)
    {
        X = new(other.X.X, other.Y.X, other.Z.X);
        Y = new(other.X.Y, other.Y.Y, other.Z.Y);
        Z = new(other.X.Z, other.Y.Z, other.Z.Z);
    }

    [MethodImpl(AggressiveInlining)]
    public readonly Wide3 Times(in Wide3 vector) => (vector.X * X).Plus(vector.Y, Y).Plus(vector.Z, Z);
}
