using MathNet.Numerics;
using MathNet.Numerics.Interpolation;

namespace RodFmu.Studies;

/// <summary>Syrope as it is published, with the slow strain as its state, integrated in short explicit steps.</summary>
internal sealed record Syrope(string Form, double K1, double K2)
{
    public const double Fast = 1.5e8, FastSlope = 25, SlowDamping = 8e9, FastDamping = 1e6, StartPeak = 1.5e6, StartMean = 1.1e6;
    public static readonly Syrope[] All = [new("linear", 1.2e8, 0), new("quadratic", 0.2, 0.8), new("exp", 0.15, 1.3)];
    public static readonly double[] Strains = [0, 0.005, 0.015, 0.025, 0.04, 0.06], Loads = [0, 4e5, 1e6, 1.55e6, 2.5e6, 4.4e6];
    private static readonly LinearSpline OriginalStrain = LinearSpline.InterpolateSorted(Loads, Strains);

    public double StartStrain => StrainAt(StartMean, StartPeak);

    /// <summary>The same rope in a case file.</summary>
    public string Keys => $"""
        tensionTable = [{string.Join(", ", Strains.Zip(Loads, (strain, load) => $"[{strain}, {load}]"))}]
        dynamicEA = {Fast}
        dynamicEASlope = {FastSlope}
        creepBA = {SlowDamping}
        BA = {FastDamping}
        workingCurve = "{Form}"
        k1 = {K1}
        k2 = {K2}
        peakTension = {StartPeak}
        """;

    /// <summary>The tension at each interval. While slack, the slow pair just recovers.</summary>
    public IEnumerable<double> Tensions(Func<double, double> strain, double stopTime, double interval)
    {
        const int Substeps = 10;
        double step = interval / Substeps, peak = StartPeak, slow = SlowStrain(StartMean, peak);
        for (int count = 0; count <= Math.Round(stopTime / step); count++)
        {
            double time = count * step, strainRate = (strain(time + step / 2) - strain(time - step / 2)) / step;
            double mean = FindRoots.OfFunction(tension => Fast * (SlowStrain(tension, peak) - slow), 0, Loads[^1], 1e-3);
            peak = Math.Max(peak, mean);
            double rate = ((Fast + FastSlope * mean) * (strain(time) - StrainAt(mean, peak)) + FastDamping * strainRate)
                / (SlowDamping + FastDamping);
            double tension = Math.Max(mean + SlowDamping * rate, 0);
            slow += step * (tension - mean) / SlowDamping;
            if (count % Substeps == 0)
            {
                yield return tension;
            }
        }
    }

    private double SlowStrain(double mean, double peak) => StrainAt(mean, peak) - Math.Log(1 + FastSlope * mean / Fast) / FastSlope;

    private double StrainAt(double mean, double peak)
    {
        if (mean >= peak)
        {
            return OriginalStrain.Interpolate(mean);
        }

        double top = OriginalStrain.Interpolate(peak), share = mean / peak;
        double along = Form switch
        {
            "quadratic" => (K2 - 1 + Math.Sqrt((1 - K2) * (1 - K2) + 4 * K2 * share)) / (2 * K2),
            "exp" => Math.Log(1 + share * (Math.Exp(K2) - 1)) / K2,
            _ => share,
        };
        return double.Lerp(K1 >= 1 ? top - peak / K1 : K1 * top, top, along);
    }
}
