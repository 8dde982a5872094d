using System.Diagnostics;
using RodSolver.States;

namespace RodSolver.Results;

/// <summary>The weights of Lagrange's polynomial through up to four times, for its value and its rate.</summary>
internal sealed class LagrangeWeights
{
    private const int Most = SupportHistory.Depth;
    private Four times;

    // One over the denominator of each basis polynomial.
    private Four scales;
    private Four weights;
    private Four rateWeights;
    private double weighedTime;

    public int Count { get; private set; }

    public double Weight(int node) => weights[node];

    public double RateWeight(int node) => rateWeights[node];

    public void SetNodes(ReadOnlySpan<double> nodes)
    {
        nodes.CopyTo(times);
        Count = nodes.Length;
        weighedTime = double.NaN;
        for (int node = 0; node < Count; node++)
        {
            double product = 1;
            for (int other = 0; other < Count; other++)
            {
                product *= other == node ? 1 : times[node] - times[other];
            }

            scales[node] = 1 / product;
            Debug.Assert(double.IsFinite(scales[node]), "The times differ.");
        }
    }

    public void MoveTo(double time)
    {
        if (time == weighedTime)
        {
            return;
        }

        weighedTime = time;
        if (Count == Most)
        {
            WeighCubic(time - times[0], time - times[1], time - times[2], time - times[3]);
            return;
        }

        for (int node = 0; node < Count; node++)
        {
            double product = scales[node];
            double rate = 0;
            for (int other = 0; other < Count; other++)
            {
                if (other != node)
                {
                    rate = rate * (time - times[other]) + product;
                    product *= time - times[other];
                }
            }

            weights[node] = product;
            rateWeights[node] = rate;
        }
    }

    /// <summary>The usual case written out, from the time since each node.</summary>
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

    [InlineArray(Most)]
    private struct Four
    {
        private double first;
    }
}
