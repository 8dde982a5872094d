using System.Runtime.CompilerServices;

namespace Basics;

/// <summary>A polynomial in the time since some instant, lowest power first.</summary>
[InlineArray(Length)]
internal struct Polynomial
{
    public const int Length = 6;
    private double constant;

    /// <summary>The cubic that goes from one value and rate to another in a given time.</summary>
    public static Polynomial Hermite(double value, double rate, double endValue, double endRate, double duration)
    {
        double perTime = 1 / duration, slope = (endValue - value) * perTime;
        Polynomial cubic = default;
        (cubic[0], cubic[1]) = (value, rate);
        (cubic[2], cubic[3]) = ((3 * slope - 2 * rate - endRate) * perTime, (rate + endRate - 2 * slope) * perTime * perTime);
        return cubic;
    }

    public readonly (double Value, double Rate) At(double elapsed)
    {
        (double value, double rate) = (0, 0);
        for (int power = Length - 1; power >= 0; power--)
        {
            (value, rate) = (value * elapsed + this[power], rate * elapsed + value);
        }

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
        for (int order = 0; order < count; order++)
        {
            (double older, double olderTime) = (differences[order], times[order]);
            (differences[order], times[order], carriedTime) = (value, carriedTime, olderTime);
            // The floor keeps a signal at rest out of the slow subnormal numbers.
            recent[order] = Math.Max(Math.Abs(value), Memory * recent[order] + 1e-200);
            value = (value - older) / (time - olderTime);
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
    public readonly Polynomial Change(double time, double horizon)
    {
        (int degree, double least, double reach) = (0, double.PositiveInfinity, 1);
        for (int candidate = 0; candidate + 1 < count; candidate++)
        {
            reach *= Advantage * (time + horizon - times[candidate]);
            (degree, least) = recent[candidate + 1] * reach < least ? (candidate, recent[candidate + 1] * reach) : (degree, least);
        }

        Polynomial change = default;
        for (int order = degree; order >= 0; order--)
        {
            for (int power = degree - order; power > 0; power--)
            {
                change[power] = change[power] * (time - times[order]) + change[power - 1];
            }

            change[0] = change[0] * (time - times[order]) + differences[order];
        }

        change[0] = 0;
        return change;
    }
}
