using RodModel.Cases;
using RodModel.Coupling;
using RodSolver;
using RodSolver.Facade;

namespace RodModel.Variables;

/// <summary>The elevation, by which a host can see that it has the same sea, and the parameters of a record of waves.</summary>
internal static class SeaVariables
{
    public static void AddTo(MooringInterface variables, MooringOutputs outputs) => variables.Since(Edition.Second, () =>
    {
        outputs.Add("waves.elevation", "m", "Height of the surface at the origin", run => SeaState.Elevation(run.Simulation).Value,
            run => SeaState.Elevation(run.Simulation).Rate);
        if (variables.Case.System.Water.Waves.Record is not null)
        {
            variables.Add("waves.record.", SeaFields.Record,
                Parts.Waves.Then(waves => waves.Record!, (waves, record) => waves with { Record = record }));
        }
    });

    /// <summary>A warning for a time at which a record does not tell what the waves are.</summary>
    public static string? OutsideRecord(WaveRecord? record, double time)
    {
        if (record is null)
        {
            return null;
        }

        double first = record.Times[0], last = record.Times[^1], step = (last - first) / (record.Times.Length - 1);
        return time >= first - step && time <= last + step ? null : Outside(record, time);
    }

    private static string Outside(WaveRecord record, double time) =>
        $"t = {time:G6} s is outside the record of waves, which runs from {record.Times[0]} to {record.Times[^1]} s. "
            + (SeaState.FitOf(record).IsBridged ? "Waves like its own lead from its end to its start, and it then repeats."
                : "It repeats.");
}
