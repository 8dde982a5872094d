using RodModel.Cases;
using RodModel.Runs;
using RodSolver;

namespace RodCli.Checks;

/// <summary>Miner's sum at one station: on its T-N curve, and on its S-N curve at points round the section.</summary>
internal sealed class FatigueSpot
{
    /// <summary>Evenly spaced, and close enough for the worst place to be interpolated between them.</summary>
    public const int PointsRound = 16;
    private const double PascalsPerMegapascal = 1e6;
    private static readonly (double Sin, double Cos)[] Round =
        [.. Enumerable.Range(0, PointsRound).Select(point => double.SinCosPi(2.0 * point / PointsRound))];

    private readonly FatigueCurve tensionCurve;
    private readonly double strength;
    private readonly CycleCounter? tensionCycles;
    private readonly CycleCounter[] stressCycles = [];
    private readonly double perTension;
    private readonly double perCurvature;

    // For each sum, the damage of each batch.
    private readonly Statistics[] batches;
    private double[] atLastBatch;
    private int batchCount;

    private FatigueSpot(LineType type)
    {
        DesignLimits limits = type.Limits;
        tensionCurve = BuiltInCurves.Tension.Resolve(limits.TnCurve);
        strength = tensionCurve.Strength > 0 ? tensionCurve.Strength : limits.Mbl;
        tensionCycles = tensionCurve.IsGiven ? new(tensionCurve.DamageOf) : null;
        if (limits.SnCurve.IsGiven)
        {
            // The two legs of a link carry a chain's tension.
            double chainArea = 2 * Math.PI * type.BarDiameter * type.BarDiameter / 4;
            perTension = (limits.StressPerTension == 0 && chainArea > 0 ? 1 / chainArea : limits.StressPerTension) / PascalsPerMegapascal;
            perCurvature = limits.StressPerCurvature / PascalsPerMegapascal;
            Func<double, double> damage = BuiltInCurves.Stress.Resolve(limits.SnCurve).DamageOf;
            stressCycles = [.. Enumerable.Range(0, FeelsBending ? PointsRound : 1).Select(_ => new CycleCounter(damage))];
        }

        atLastBatch = Damages(meanTension: 0);
        batches = Array.ConvertAll(atLastBatch, _ => new Statistics());
    }

    public bool FeelsBending => perCurvature > 0;

    /// <returns>Null for a type with no fatigue curve.</returns>
    public static FatigueSpot? Of(LineType type) => type.Limits.HasCurve ? new(type) : null;

    /// <param name="curvature">In two directions across the line, with signs.</param>
    public void Add(double tension, (double Vertical, double Lateral) curvature)
    {
        tensionCycles?.Add(tension / strength);
        for (int point = 0; point < stressCycles.Length; point++)
        {
            double across = curvature.Vertical * Round[point].Cos + curvature.Lateral * Round[point].Sin;
            stressCycles[point].Add(perTension * tension + perCurvature * across);
        }
    }

    public void EndBatch()
    {
        double[] now = Damages(meanTension: 0);
        for (int sum = 0; sum < now.Length; sum++)
        {
            batches[sum].Add(now[sum] - atLastBatch[sum]);
        }

        atLastBatch = now;
        batchCount++;
    }

    /// <summary>The standard error of the largest of the <see cref="Damages"/>, as a share of it, by the method of batch means.</summary>
    public double SamplingError(double meanTension)
    {
        Statistics worst = batches[Damages(meanTension).Index().MaxBy(sum => sum.Item).Index];
        return worst.Mean > 0 ? worst.Deviation / worst.Mean / Math.Sqrt(Math.Max(batchCount - 1, 1)) : 0;
    }

    /// <summary>One sum for each curve and point, the T-N curve first. Runs may wear different sides of a cable.</summary>
    public double[] Damages(double meanTension)
    {
        double[] byStress = Array.ConvertAll(stressCycles, cycles => cycles.Total);
        return tensionCycles is null
            ? byStress
            : [tensionCycles.Total * Math.Pow(10, tensionCurve.MeanEffect * meanTension / strength), .. byStress];
    }
}
