using static Basics.Require;

namespace RodSolver;

/// <summary>Refuses waves that cannot run. The rows of records are checked where they are read.</summary>
internal static class SeaValidator
{
    public const double HighestWave = 1e3;
    public const double ShortestPeriod = 0.01;
    public const double LongestPeriod = 1e6;
    private const double NarrowestSpreading = 1000;

    public static void Check(Waves waves, double gravity)
    {
        bool isStill = waves is { Components.Count: 0, Table.Count: 0, Spectrum: null, Record: null };
        That(gravity > 0 || isStill, "gravity", gravity, "waves need gravity");
        NotNegative("waves.rampTime", waves.RampTime);
        Defined("waves.stretching", waves.Stretching);
        Check(waves.Components, "waves.components", "waves.component");
        Check(waves.Table, "waves.table", "waves.table");
        if (waves.Spectrum is { } spectrum)
        {
            Between("waves.jonswap.significantHeight", spectrum.SignificantHeight, 0, HighestWave);
            Between("waves.jonswap.peakPeriod", spectrum.PeakPeriod, ShortestPeriod, LongestPeriod);
            Between("waves.jonswap.gamma", spectrum.Gamma, 1, 20);
            Finite("waves.jonswap.heading", spectrum.Heading);
            Between("waves.jonswap.count", spectrum.Count, 1, Limits.WaveComponents);
            Between("waves.jonswap.spreading", spectrum.Spreading, 0, NarrowestSpreading);
        }

        if (waves.Record is { } record)
        {
            Finite("waves.record.heading", record.Heading);
            Between("waves.record.shortestPeriod", record.ShortestPeriod, 0, record.Times[^1] - record.Times[0]);
        }
    }

    private static void Check(IReadOnlyList<WaveComponent> waves, string listName, string itemName)
    {
        ListLimit.Waves.Check(listName, waves.Count);
        foreach ((int index, WaveComponent wave) in waves.Index())
        {
            string name = $"{itemName}[{index + 1}]";
            Between(name + ".amplitude", wave.Amplitude, 0, HighestWave);
            Between(name + ".period", wave.Period, ShortestPeriod, LongestPeriod);
            Finite(name + ".heading", wave.Heading);
            Finite(name + ".phase", wave.Phase);
        }
    }
}
