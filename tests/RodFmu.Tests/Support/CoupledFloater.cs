using MathNet.Numerics.RootFinding;

namespace RodFmu.Tests;

/// <summary>What the example floater on the OC3-Hywind mooring should do, from its published data.</summary>
internal static class CoupledFloater
{
    private const double Gravity = 9.80665, Mass = 7_466_330 + 249_718 + 349_390;

    /// <summary>From the mass, the added mass and the mooring's stiffness in surge.</summary>
    public static double SurgePeriod { get; } = Math.Tau * Math.Sqrt((Mass + 7.983e6) / 41_180);

    /// <summary>The mean time between the first upward zero crossings.</summary>
    public static double PeriodOf(double[] times, double[] surge)
    {
        double[] crossings = [.. Enumerable.Range(1, times.Length - 1).Where(row => surge[row - 1] < 0 && surge[row] >= 0)
            .Select(row => times[row] - surge[row] * (times[row] - times[row - 1]) / (surge[row] - surge[row - 1]))];
        return (crossings[2] - crossings[0]) / 2;
    }

    /// <summary>Surge, heave and pitch in which the lines' static solution balances a thrust at the hub.</summary>
    public static double[] StaticOffset(double thrust)
    {
        const double PitchStiffness = -4_999_180_000 - Gravity * (7_466_330 * -89.9155 + 249_718 * 43.4 + 349_390 * 90);
        return Broyden.FindRoot(pose =>
        {
            MooringSlave lines = Cases.Mooring("oc3-hywind")
                .With($"platform.position[1]={pose[0]}", $"platform.position[3]={pose[1]}", $"platform.angles[2]={pose[2]}").Started();
            return
            [
                (lines.Get("platform.force[1]") + thrust) / 4e4,
                (lines.Get("platform.force[3]") + 80_708_100 - Mass * Gravity - 332_941 * pose[1]) / 3e5,
                (lines.Get("platform.moment[2]") + 90 * thrust - PitchStiffness * pose[2]) / 1e8,
            ];
        }, [10, -0.1, 0.05], 1e-3, 100, 1e-2);
    }
}
