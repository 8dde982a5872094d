using Basics;

namespace RodSolver.Running;

/// <summary>The weights of a cubic in time through the last four steps, or of a lower degree through fewer. The newest is first.</summary>
internal sealed class Stencil
{
    public const int Depth = 4;
    private Four times;

    // One over the denominator of each step's Lagrange polynomial.
    private Four scales;
    private Four weights;
    private Four rateWeights;
    private double weighedTime = double.NaN;

    public int Count { get; private set; }

    public bool EndsAt(double time) => Count > 0 && times[0] == time;

    public double Weight(int step) => weights[step];

    public double RateWeight(int step) => rateWeights[step];

    /// <summary>Makes the oldest item of a list that goes with the times its newest.</summary>
    public static T Recycle<T>(T[] items)
    {
        T oldest = items[^1];
        Array.Copy(items, 0, items, 1, Depth - 1);
        items[0] = oldest;
        return oldest;
    }

    public void Add(double time)
    {
        for (int step = Depth - 1; step > 0; step--)
        {
            times[step] = times[step - 1];
        }

        times[0] = time;
        Count = Math.Min(Count + 1, Depth);
        weighedTime = double.NaN;
        scales[0] = 0;
    }

    public void Clear() => Count = 0;

    public void Weigh(double time)
    {
        if (time == weighedTime)
        {
            return;
        }

        if (scales[0] == 0)
        {
            FindScales();
        }

        weighedTime = time;
        if (Count == Depth)
        {
            WeighCubic(time - times[0], time - times[1], time - times[2], time - times[3]);
            return;
        }

        for (int step = 0; step < Count; step++)
        {
            double product = scales[step];
            double rate = 0;
            for (int other = 0; other < Count; other++)
            {
                if (other != step)
                {
                    rate = rate * (time - times[other]) + product;
                    product *= time - times[other];
                }
            }

            weights[step] = product;
            rateWeights[step] = rate;
        }
    }

    public void Exchange(StateExchange exchange)
    {
        Count = exchange.Pass(Count);
        exchange.Values(times[..Count]);
        weighedTime = double.NaN;
        scales[0] = 0;
    }

    /// <summary>The usual case written out, from the time since each step.</summary>
    private void WeighCubic(double a, double b, double c, double d)
    {
        double newer = a * b;
        double older = c * d;
        weights[0] = scales[0] * b * older;
        weights[1] = scales[1] * a * older;
        weights[2] = scales[2] * d * newer;
        weights[3] = scales[3] * c * newer;
        rateWeights[0] = scales[0] * (older + b * (c + d));
        rateWeights[1] = scales[1] * (older + a * (c + d));
        rateWeights[2] = scales[2] * (newer + d * (a + b));
        rateWeights[3] = scales[3] * (newer + c * (a + b));
    }

    private void FindScales()
    {
        for (int step = 0; step < Count; step++)
        {
            double product = 1;
            for (int other = 0; other < Count; other++)
            {
                product *= other == step ? 1 : times[step] - times[other];
            }

            scales[step] = 1 / product;
        }
    }

    [InlineArray(Depth)]
    private struct Four
    {
        private double first;
    }
}
