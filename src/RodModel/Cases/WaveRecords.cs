using RodModel.Text;
using RodSolver;
using RodSolver.Facade;

namespace RodModel.Cases;

/// <summary>Makes a record of wave elevation from rows of time and elevation.</summary>
internal static class WaveRecords
{
    // A longer gap, in mean steps, cannot be interpolated.
    private const double LongestGap = 10;

    // The share of the elevation that may be cut off without a warning.
    private const double MostLost = 0.02;

    private static readonly SeaColumn[] Columns =
    [
        SeaColumn.Time,
        new("m", "elevation", "waves.elevation", "Wave1Elev", "WaveElev", "wave_elevation", "wave", "eta", "zeta"),
    ];

    /// <summary>Those of its first columns, however many a table has.</summary>
    public static string[] UnitsOf(int columns) => [.. Columns.Take(columns).Select(column => column.Unit)];

    /// <summary>Reads a table with named columns, or else one of two columns.</summary>
    /// <param name="ignoresFurtherColumns">Whether a table with no names may have more, as in MoorDyn.</param>
    public static WaveRecord Read(string path, Action<string> warn, bool ignoresFurtherColumns = false)
    {
        string text = TextFile.Read(path, TextFile.MostTableBytes);
        List<NumberRow> rows = SeaColumn.ReadNamed(text, path, Columns, warn)
            ?? NumberRows.Read(text, new(path, 1), UnitsOf);
        int stride = Math.Max((int)Math.Ceiling((double)rows.Count / WaveRecord.MostRows), 1);
        if (stride > 1)
        {
            warn($"{path} has more than {WaveRecord.MostRows} rows, so one in {stride} is kept.");
        }

        NumberRow Cut(NumberRow row) => ignoresFurtherColumns ? row with { Values = [.. row.Values.Take(Columns.Length)] } : row;
        return Of([.. rows.Where((_, index) => index % stride == 0).Select(Cut).Select(SeaColumn.Rounded)], new(path, 1));
    }

    /// <param name="start">Where the rows should be.</param>
    public static WaveRecord Of(IReadOnlyList<NumberRow> rows, Place start)
    {
        if (rows.Count is < WaveRecord.FewestRows or > WaveRecord.MostRows)
        {
            throw start.Error($"a record of waves needs {WaveRecord.FewestRows} to {WaveRecord.MostRows} rows of a time and an elevation, "
                + $"but this has {rows.Count}. The limit keeps it small enough for the case inside an FMU.");
        }

        foreach ((int index, NumberRow row) in rows.Index())
        {
            Check(row.Expect(2, 2, "a time and an elevation"), index > 0 ? rows[index - 1] : null);
        }

        double step = (rows[^1][0] - rows[0][0]) / (rows.Count - 1);
        foreach ((NumberRow before, NumberRow row) in rows.Zip(rows.Skip(1)))
        {
            if (row[0] - before[0] > LongestGap * step)
            {
                throw row.Place.Error($"time = {row[0]}: the record has a gap from {before[0]} s, in which the waves are unknown.");
            }
        }

        if (rows[0][1] != 0 && rows.All(row => row[1] == rows[0][1]))
        {
            throw rows[0].Place.Error(
                $"the elevation is {rows[0][1]} m in every row, so there are no waves. For a tide, change the depths.");
        }

        return new([.. rows.Select(row => row[0])], [.. rows.Select(row => row[1])]);
    }

    /// <summary>Says so if the elevation will not be the record's.</summary>
    public static string? LossWarning(WaveRecord record) => SeaState.FitOf(record) is { LostShare: > MostLost } spectrum
        ? $"waves shorter than {spectrum.ShortestPeriod:G3} s are left out of the record, though they are {100 * spectrum.LostShare:F0} % "
            + "of its elevation. To keep them, lower waves.record.shortestPeriod."
        : null;

    private static void Check(NumberRow row, NumberRow? before)
    {
        SeaColumn.CheckSize(row, 0, "time", SeaColumn.LatestTime, "s");
        SeaColumn.CheckSize(row, 1, "elevation", SeaValidator.HighestWave, "m");
        if (before is not null && row[0] - before[0] < SeaColumn.Resolution / 2)
        {
            throw row.Place.Error($"time = {row[0]}: time must rise from row to row, but the one before is {before[0]}.");
        }
    }
}
