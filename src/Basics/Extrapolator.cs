using System.Runtime.CompilerServices;

namespace Basics;

/// <summary>A polynomial in the time since some instant, lowest power first.</summary>
[InlineArray(Length)]
internal struct Polynomial
{
    public const int Length = 6;
    private double constant;

    /// <summary>The cubic that goes from one value and rate to another in a given time.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Polynomial Hermite(double value, double rate, double endValue, double endRate, double duration)
    {
        double perTime = 1 / duration;
        double slope = (endValue - value) * perTime;
        Polynomial cubic = default;
        cubic[0] = value;
        cubic[1] = rate;
        cubic[2] = (3 * slope - 2 * rate - endRate) * perTime;
        cubic[3] = (rate + endRate - 2 * slope) * perTime * perTime;
        return cubic;
    }

    /// <summary>In pairs of powers, which do not wait for each other as the steps of Horner's rule do.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly (double Value, double Rate) At(double elapsed)
    {
        double square = elapsed * elapsed;
        double value = this[0] + (elapsed * this[1] + square * (this[2] + elapsed * this[3] + square * (this[4] + elapsed * this[5])));
        double rate = this[1] + 2 * elapsed * this[2] + square * (3 * this[3] + 4 * elapsed * this[4] + square * 5 * this[5]);
        return (value, rate);
    }
}

/// <summary>
/// Continues a sampled signal by a polynomial through its last samples. The degree is the one whose next divided difference has lately
/// been least, so a smooth signal gets a quartic, and a jump, a kink or noise is not magnified.
/// </summary>
internal struct Extrapolator
{
    private const int Depth = Polynomial.Length;

    // The share of a past difference that still counts a sample later.
    private const double Memory = 0.75;

    // A higher degree must be this much better.
    private const double Advantage = 1.5;

    // Keeps a signal at rest out of the slow subnormal numbers.
    private const double Floor = 1e-200;
    private long count;
    private Polynomial times;
    private Polynomial differences;
    private Polynomial recent;

    /// <param name="leastGap">A sample closer than this to the last one is passed over, as it would magnify round-off.</param>
    public void Add(double time, double value, double leastGap)
    {
        if (count > 0 && time - times[0] < leastGap)
        {
            return;
        }

        count = Math.Min(count + 1, Depth);
        double carriedTime = time;
        int known = (int)count;
        for (int order = 0; order < Depth && order < known; order++)
        {
            double older = differences[order];
            double olderTime = times[order];
            differences[order] = value;
            times[order] = carriedTime;
            carriedTime = olderTime;
            recent[order] = double.MaxNative(Math.Abs(value), Memory * recent[order] + Floor);

            // Unlike a quotient, the reciprocal need not wait for the difference of the order below.
            value = (value - older) * (1 / (time - olderTime));
        }
    }

    public void Exchange(StateExchange exchange)
    {
        exchange.Value(ref count);
        exchange.Value(ref times);
        exchange.Value(ref differences);
        exchange.Value(ref recent);
    }

    /// <summary>How the signal changes from a time on, fit for use up to a horizon after it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly Polynomial Change(double time, double horizon)
    {
        // Newton's form, multiplied out from the highest order down. The last difference only judges the one before it.
        double constant = 0, linear = 0, quadratic = 0, cubic = 0, quartic = 0;
        for (int order = BestDegree(time + horizon); order >= 0; order--)
        {
            double since = time - times[order];
            quartic = quartic * since + cubic;
            cubic = cubic * since + quadratic;
            quadratic = quadratic * since + linear;
            linear = linear * since + constant;
            constant = constant * since + differences[order];
        }

        Polynomial change = default;
        change[1] = linear;
        change[2] = quadratic;
        change[3] = cubic;
        change[4] = quartic;
        return change;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly int BestDegree(double end)
    {
        int degree = 0;
        double least = double.PositiveInfinity;
        double reach = 1;
        for (int candidate = 0; candidate + 1 < Depth && candidate + 1 < count; candidate++)
        {
            reach *= Advantage * (end - times[candidate]);
            double error = recent[candidate + 1] * reach;
            if (error < least)
            {
                degree = candidate;
                least = error;
            }
        }

        return degree;
    }
}
