using RodModel.Cases;
using RodSolver;

namespace RodModel.Toml;

/// <summary>Currents and waves. Records are written as data, so that the case needs no other file.</summary>
internal sealed partial class CaseWriter
{
    private void WriteCurrent(Water water)
    {
        Header("[current]");
        Pairs(Fields.Current, water, new());
        Rows("profile", water.Profile.Select(row => List(row.Z, row.Velocity.X, row.Velocity.Y, row.Velocity.Z)));
        WriteLaw(water.ProfileLaw);
        Table("[current.rotating]", Fields.Rotating, water.RotatingProfile, new(0, 0, 0));
        if (water.CurrentRecord is { } record)
        {
            Header("[current.record]");
            Pair("rows", SeaTables.TextOf(CurrentRecords.RowsOf(record)));
        }
    }

    private void WriteWaves(Waves waves)
    {
        Table("[waves]", Fields.Waves, waves, new());
        Rows("table", waves.Table.Select(wave => List(wave.Amplitude, wave.Period, wave.Heading, wave.Phase)));
        Table("[waves.jonswap]", Fields.Jonswap, waves.Spectrum, new(0, 0));
        foreach (WaveComponent wave in waves.Components)
        {
            Table("[[waves.component]]", Fields.Wave, wave, new(0, 0));
        }

        if (waves.Record is { } record)
        {
            Table("[waves.record]", SeaFields.Record, record, new([], []));
            Pair("rows", SeaTables.TextOf(record.Times.Zip(record.Elevations, double[] (time, elevation) => [time, elevation])));
        }
    }
}
