using RodModel.Cases;
using RodSolver;
using static RodModel.Toml.TomlWriter;

namespace RodModel.Toml;

/// <summary>Writes the water, the seabed, currents and waves. Records are written as data, so that the case needs no other file.</summary>
internal sealed class SurroundingsWriter(TomlWriter toml)
{
    public void Write(RodSystem system)
    {
        Water water = system.Water;
        toml.Header("[water]");
        toml.Pairs([.. Fields.Depth, .. Fields.Water], water, new() { Density = double.NaN });
        toml.Header("[seabed]");
        toml.Pairs([.. Fields.Seabed, .. SeabedFields.All], system.Seabed, new());
        if (system.Seabed.Grid is { } grid)
        {
            toml.Header("[seabed.grid]");
            toml.Pair("x", List(grid.X));
            toml.Pair("y", List(grid.Y));
            toml.Pair("depths", GridTable.DepthsText(grid));
        }

        WriteCurrent(water);
        WriteWaves(water.Waves);
    }

    private void WriteCurrent(Water water)
    {
        toml.Header("[current]");
        toml.Pairs(Fields.Current, water, new());
        toml.Rows("profile", water.Profile.Select(row => List(row.Z, row.Velocity.X, row.Velocity.Y, row.Velocity.Z)));
        toml.Law(water.ProfileLaw);
        toml.Table("[current.rotating]", Fields.Rotating, water.RotatingProfile, new(0, 0, 0));
        if (water.CurrentRecord is { } record)
        {
            toml.Header("[current.record]");
            toml.Pair("rows", SeaTables.TextOf(CurrentRecords.RowsOf(record)));
        }
    }

    private void WriteWaves(Waves waves)
    {
        toml.Table("[waves]", Fields.Waves, waves, new());
        toml.Rows("table", waves.Table.Select(wave => List(wave.Amplitude, wave.Period, wave.Heading, wave.Phase)));
        toml.Table("[waves.jonswap]", Fields.Jonswap, waves.Spectrum, new(0, 0));
        foreach (WaveComponent wave in waves.Components)
        {
            toml.Table("[[waves.component]]", Fields.Wave, wave, new(0, 0));
        }

        if (waves.Record is { } record)
        {
            toml.Table("[waves.record]", SeaFields.Record, record, new([], []));
            toml.Pair("rows", SeaTables.TextOf(record.Times.Zip(record.Elevations, double[] (time, elevation) => [time, elevation])));
        }
    }
}
