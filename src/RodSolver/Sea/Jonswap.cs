using MathNet.Numerics.Distributions;

namespace RodSolver.Sea;

/// <summary>Draws the components of a JONSWAP sea.</summary>
internal static class Jonswap
{
    // Multiples of the peak frequency; less than 1 % of the variance lies outside them.
    private const double Lowest = 0.55;
    private const double Highest = 3.5;

    // Its multiples fill the unit interval more evenly than those of any other number.
    private const double GoldenSection = 0.6180339887498949;

    public static WaveComponent[] Components(JonswapSpectrum spectrum)
    {
        ulong state = (ulong)spectrum.Seed;
        var components = new WaveComponent[spectrum.Count];
        double ratio = Math.Pow(Highest / Lowest, 1.0 / spectrum.Count), variance = 0;
        for (int i = 0; i < components.Length; i++)
        {
            // A random place within each band keeps the sea from repeating.
            double from = Lowest * Math.Pow(ratio, i), band = from * (ratio - 1);
            double frequency = from + band * NextUniform(ref state);
            double share = Shape(frequency, spectrum.Gamma) * band;
            variance += share;
            double heading = spectrum.Spreading > 0 ? spectrum.Heading + Deviation(i, spectrum.Spreading) : spectrum.Heading;
            components[i] = new(Math.Sqrt(2 * share), spectrum.PeakPeriod / frequency, heading, Math.Tau * NextUniform(ref state));
        }

        double scale = spectrum.SignificantHeight / 4 / Math.Sqrt(variance);
        return [.. components.Select(component => component with { Amplitude = scale * component.Amplitude })];
    }

    /// <summary>
    /// One direction for each frequency, so that the sea has the same variance everywhere, and any few neighbours span the directions.
    /// The sine of an angle whose density is cos^n has a beta distribution.
    /// </summary>
    private static double Deviation(int index, double power)
    {
        double quantile = (0.5 + index * GoldenSection) % 1, shape = (power + 1) / 2;
        return Math.Asin(2 * Beta.InvCDF(shape, shape, quantile) - 1);
    }

    private static double Shape(double frequency, double gamma)
    {
        double offset = (frequency - 1) / (frequency <= 1 ? 0.07 : 0.09);
        return Math.Pow(frequency, -5) * Math.Exp(-1.25 * Math.Pow(frequency, -4)) * Math.Pow(gamma, Math.Exp(-offset * offset / 2));
    }

    /// <summary>SplitMix64. A stored seed must give the same sea in every release, which System.Random does not promise.</summary>
    private static double NextUniform(ref ulong state)
    {
        ulong bits = state += 0x9E3779B97F4A7C15;
        bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9;
        bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EB;
        return ((bits ^ (bits >> 31)) >> 11) / (double)(1UL << 53);
    }
}
