using RodSolver.Running;
using RodSolver.Sea;

namespace RodSolver.Facade;

/// <summary>How a record of the elevation was split into regular waves.</summary>
/// <param name="IsBridged">Whether predicted waves lead from its end to its start.</param>
/// <param name="ShortestPeriod">Of the waves that were kept.</param>
/// <param name="LostShare">The share of the elevation that shorter waves had.</param>
internal readonly record struct RecordFit(bool IsBridged, double ShortestPeriod, double LostShare);

/// <summary>The waves as the solver has them, so that a platform can move in the same sea as its lines.</summary>
internal static class SeaState
{
    /// <summary>All regular waves that make up a sea.</summary>
    public static WaveComponent[] ComponentsOf(Waves waves) => AiryWaves.ComponentsOf(waves);

    public static double WaveNumber(WaveComponent wave, RodSystem system) =>
        AiryWaves.WaveNumber(Math.Tau / wave.Period, system.Gravity, system.DepthForWaves());

    /// <summary>The share of their height that waves have reached some time after the start, and its rate.</summary>
    public static (double Share, double Rate) Ramp(double elapsed, double rampTime) => AiryWaves.Ramp(elapsed, rampTime);

    public static RecordFit FitOf(WaveRecord record)
    {
        var spectrum = RecordSpectrum.Of(record);
        return new(spectrum.IsBridged, spectrum.ShortestPeriod, spectrum.LostShare);
    }

    /// <summary>The height of the surface at the origin at a simulation's present time, and its rate.</summary>
    public static (double Value, double Rate) Elevation(Simulation simulation)
    {
        GroupSolver solver = simulation.Groups[0].Solver;
        if (solver.Group.Network.Waves is not { } waves)
        {
            return default;
        }

        (double full, double fullRate) = waves.ElevationAtOrigin(simulation.Time);
        (double share, double shareRate) = Ramp(simulation.Time - solver.StartTime, solver.Group.Network.System.Water.Waves.RampTime);
        return (share * full, share * fullRate + shareRate * full);
    }
}
