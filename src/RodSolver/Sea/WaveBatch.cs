using Singles = System.Runtime.Intrinsics.Vector256<float>;

namespace RodSolver.Sea;

/// <summary>
/// Eight wave components, one in each lane. Single precision and short polynomials give the flow to about 1e-5, which is far better
/// than linear theory, at a fifth of the cost of the library's functions.
/// </summary>
internal struct WaveBatch
{
    public const int Size = 8;

    /// <summary>The phase at the origin, and its gradient, in turns.</summary>
    public Singles Turns, TurnsPerX, TurnsPerY;

    /// <summary>The wave number over ln 2.</summary>
    public Singles DoublingsPerZ;

    /// <summary>exp(-2 k depth), the share of the wave that the seabed reflects.</summary>
    public Singles Mirror;

    public Singles Amplitude, Speed, Frequency, HeadingX, HeadingY;

    /// <summary>The depth below which all eight are negligible.</summary>
    public double Reach;

    /// <summary>Sums the batches, which are in order of falling reach, at one place.</summary>
    [MethodImpl(NoInlining)]
    public static (Node Velocity, Node Acceleration, double Elevation) Sum(ReadOnlySpan<WaveBatch> batches, float x, float y, float z)
    {
        Singles velocityX = default, velocityY = default, velocityZ = default, rateX = default, rateY = default, rateZ = default,
            elevation = default;
        for (int i = 0; i < batches.Length && batches[i].Reach >= -z; i++)
        {
            ref readonly WaveBatch wave = ref batches[i];
            (Singles sin, Singles cos) = SinCos(TurnsAt(wave, x, y));
            Singles decay = Exp2(wave.DoublingsPerZ * z), mirrored = wave.Mirror / decay;
            Singles level = wave.Speed * (decay + mirrored), vertical = wave.Speed * (decay - mirrored);
            Singles forward = level * cos, forwardRate = wave.Frequency * level * sin;
            velocityX = Fma(wave.HeadingX, forward, velocityX);
            velocityY = Fma(wave.HeadingY, forward, velocityY);
            velocityZ = Fma(vertical, sin, velocityZ);
            rateX = Fma(wave.HeadingX, forwardRate, rateX);
            rateY = Fma(wave.HeadingY, forwardRate, rateY);
            rateZ = Fma(wave.Frequency * vertical, cos, rateZ);
            elevation = Fma(wave.Amplitude, cos, elevation);
        }

        return (Vector256.Create(Vector256.Sum(velocityX), Vector256.Sum(velocityY), Vector256.Sum(velocityZ), 0.0),
            Vector256.Create(Vector256.Sum(rateX), Vector256.Sum(rateY), -Vector256.Sum(rateZ), 0.0), Vector256.Sum(elevation));
    }

    /// <summary>The elevation alone, of all batches.</summary>
    [MethodImpl(NoInlining)]
    public static double Elevation(ReadOnlySpan<WaveBatch> batches, float x, float y)
    {
        Singles elevation = default;
        foreach (ref readonly WaveBatch wave in batches)
        {
            elevation = Fma(wave.Amplitude, SinCos(TurnsAt(wave, x, y)).Cos, elevation);
        }

        return Vector256.Sum(elevation);
    }

    [MethodImpl(AggressiveInlining)]
    private static Singles TurnsAt(in WaveBatch wave, float x, float y) =>
        Fma(wave.TurnsPerX, Vector256.Create(x), Fma(wave.TurnsPerY, Vector256.Create(y), wave.Turns));

    [MethodImpl(AggressiveInlining)]
    private static Singles Fma(Singles a, Singles b, Singles c) => Vector256.MultiplyAddEstimate(a, b, c);

    [MethodImpl(AggressiveInlining)]
    private static Singles Horner(Singles higher, Singles x, float coefficient) => Fma(higher, x, Vector256.Create(coefficient));

    /// <summary>From the Taylor series of the half angle.</summary>
    [MethodImpl(AggressiveInlining)]
    private static (Singles Sin, Singles Cos) SinCos(Singles turns)
    {
        Singles half = MathF.PI * (turns - Vector256.Round(turns)), square = half * half;
        Singles sin = Horner(Horner(Horner(Vector256.Create(1f / 362880), square, -1f / 5040), square, 1f / 120), square, -1f / 6);
        Singles cos = Horner(Horner(Horner(Vector256.Create(-1f / 3628800), square, 1f / 40320), square, -1f / 720), square, 1f / 24);
        (sin, cos) = (half * Horner(sin, square, 1), Horner(Horner(cos, square, -0.5f), square, 1));
        return ((sin + sin) * cos, (cos - sin) * (cos + sin));
    }

    /// <summary>For powers up to zero. The floor keeps products of the result out of the slow subnormal numbers.</summary>
    [MethodImpl(AggressiveInlining)]
    private static Singles Exp2(Singles power)
    {
        power = Vector256.MaxNative(power, Vector256.Create(-40f));
        Singles whole = Vector256.Round(power), rest = 0.6931472f * (power - whole);
        Singles series = Horner(Horner(Horner(Vector256.Create(1f / 120), rest, 1f / 24), rest, 1f / 6), rest, 0.5f);
        return (Horner(Horner(series, rest, 1), rest, 1).AsInt32() + (Vector256.ConvertToInt32Native(whole) << 23)).AsSingle();
    }
}
