namespace RodSolver.Sea;

/// <summary>
/// Closes evenly spaced samples into a loop. A jump from the last to the first would fill the spectrum with short waves that the sea never
/// had. So unless the record repeats by itself, it is continued from both ends by linear prediction, and the two are blended.
/// </summary>
internal static class RecordLoop
{
    private const int HighestOrder = 32;
    private const int SamplesPerOrder = 4;

    // A seam counts as smooth if prediction misses it by no more than this times its worst miss within the record.
    private const double SeamMiss = 2;

    // The share of the variance that is taken for noise, which keeps the prediction of a noiseless record well conditioned.
    private const double NoiseFloor = 1e-12;

    // The bridge lasts so many mean periods, but at most so many times the record.
    private const double BridgePeriods = 60;
    private const double LongestBridge = 4;

    /// <returns>One period, which starts with the samples; and whether they needed a bridge.</returns>
    public static (double[] Loop, bool IsBridged) Close(double[] samples)
    {
        double mean = samples.Average();
        double[] waves = Array.ConvertAll(samples, sample => sample - mean);
        double[] weights = Predictor(waves);
        double allowed = SeamMiss * WorstMiss(waves, weights);
        // A record that repeats may end with its first row again.
        foreach (int length in new[] { waves.Length - 1, waves.Length })
        {
            double[] seam = [.. waves[(length - weights.Length)..length], .. waves[..weights.Length]];
            bool endsFit = length == waves.Length || Math.Abs(waves[^1] - waves[0]) <= allowed;
            if (endsFit && WorstMiss(seam, weights) <= allowed)
            {
                return (samples[..length], false);
            }
        }

        return ([.. samples, .. Bridge(waves, weights).Select(wave => wave + mean)], true);
    }

    private static IEnumerable<double> Bridge(double[] waves, double[] weights)
    {
        int upCrossings = waves.Zip(waves.Skip(1)).Count(pair => pair.First < 0 && pair.Second >= 0);
        int length = (int)(waves.Length * Math.Min(BridgePeriods / Math.Max(upCrossings, 1), LongestBridge));
        double[] after = Continue(waves, weights, length), before = Continue([.. Enumerable.Reverse(waves)], weights, length);
        for (int index = 0; index < length; index++)
        {
            double way = (index + 1.0) / (length + 1), share = way - Math.Sin(Math.Tau * way) / Math.Tau;
            yield return double.Lerp(after[index], before[length - 1 - index], share);
        }
    }

    private static double[] Continue(double[] waves, double[] weights, int count)
    {
        double limit = 2 * waves.Max(Math.Abs);
        double[] continued = [.. waves[^weights.Length..], .. new double[count]];
        for (int index = weights.Length; index < continued.Length; index++)
        {
            continued[index] = Math.Clamp(Predict(continued, index, weights), -limit, limit);
        }

        return continued[weights.Length..];
    }

    private static double WorstMiss(double[] waves, double[] weights) => Enumerable.Range(weights.Length, waves.Length - weights.Length)
        .Max(index => Math.Abs(waves[index] - Predict(waves, index, weights)));

    private static double Predict(double[] waves, int index, double[] weights)
    {
        double sum = 0;
        for (int lag = 0; lag < weights.Length; lag++)
        {
            sum += weights[lag] * waves[index - 1 - lag];
        }

        return sum;
    }

    /// <summary>Burg's method: the weights of the samples before one, nearest first. They serve both ways, and never diverge.</summary>
    private static double[] Predictor(double[] waves)
    {
        double[] forward = [.. waves], backward = [.. waves], weights = [];
        double noise = NoiseFloor * waves.Sum(wave => wave * wave) + double.Epsilon;
        for (int order = 1; order <= Math.Min(HighestOrder, waves.Length / SamplesPerOrder); order++)
        {
            double product = 0, squares = noise;
            for (int index = order; index < waves.Length; index++)
            {
                product += forward[index] * backward[index - 1];
                squares += forward[index] * forward[index] + backward[index - 1] * backward[index - 1];
            }

            double reflection = 2 * product / squares;
            for (int index = waves.Length - 1; index >= order; index--)
            {
                backward[index] = backward[index - 1] - reflection * forward[index];
                forward[index] -= reflection * backward[index - 1];
            }

            weights = [.. weights.Zip(Enumerable.Reverse(weights), (weight, mirrored) => weight - reflection * mirrored), reflection];
        }

        return weights;
    }
}
