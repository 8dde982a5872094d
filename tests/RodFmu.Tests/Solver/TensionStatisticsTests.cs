namespace RodFmu.Tests;

public class TensionStatisticsTests
{
    private const double TimeScale = 10, Mean = 1e6, Amplitude = 2e5;

    // Four e-foldings in a time scale, which is half the drag of a heavy sea.
    private const double DragRate = 0.4;

    [Fact]
    public void WavesHaveTheirDeviationAndAllTheLeniencyOfTheirDamping()
    {
        TensionStatistics waves = After(time => Mean + Amplitude * Math.Sin(2 * time), DragRate);
        Near.Relative(Amplitude / Math.Sqrt(2), waves.Deviation, 0.02);
        Near.Relative(0.5, waves.Damping, 1e-3);
        Assert.Equal(waves.Damping, waves.MeshToleranceFactor);
        Assert.True(waves.IsTrough(Mean - Amplitude / 2));
        Assert.False(waves.IsTrough(Mean));
    }

    [Fact]
    public void ADriftWithTheSameDragKeepsTheMeshFine()
    {
        TensionStatistics drift = After(time => Mean + 2e3 * time, DragRate);
        Near.Relative(0.5, drift.Damping, 1e-3);
        Near.Below(0.1 * drift.Damping, drift.MeshToleranceFactor);
    }

    [Fact]
    public void OnlyTheDampingOfShortWavesGoesBeyondThatOfAHeavySea()
    {
        TensionStatistics light = After(time => Mean + Amplitude * Math.Sin(2 * time), 6 * DragRate);
        Assert.Equal(1, light.Damping);
        Near.Relative(3, light.WaveDamping, 1e-3);
    }

    private static TensionStatistics After(Func<double, double> tension, double dragRate)
    {
        const double Step = 0.02;
        var statistics = new TensionStatistics(TimeScale);
        for (double time = 0; time < 40 * TimeScale; time += Step)
        {
            statistics.Add(tension(time), dragRate, Step);
        }

        return statistics;
    }
}
