using System.Text;
using RodModel.Cases;
using RodModel.Text;
using RodSolver;

namespace RodModel.Toml;

/// <summary>
/// The tables [waves.record] and [current.record], and waves.table. Rows are a list, or one text, which reads far faster.
/// </summary>
internal static class SeaTables
{
    public static WaveRecord? ReadWaves(TomlTable table, Action<string> warn)
    {
        WaveRecord? record = Read(table, path => WaveRecords.Read(path, warn), WaveRecords.Of, WaveRecords.UnitsOf);
        record = table.Read(SeaFields.Record, record ?? new([], []));
        if (record.Times.Length == 0)
        {
            return null;
        }

        if (record.ShortestPeriod == 0 && WaveRecords.LossWarning(record) is { } loss)
        {
            warn(table.Place.Says(loss));
        }

        return record;
    }

    public static CurrentRecord? ReadCurrent(TomlTable table, Action<string> warn) =>
        Read(table, path => CurrentRecords.Read(path, warn), CurrentRecords.Of, CurrentRecords.UnitsOf);

    /// <param name="places">Receives each row, by the name that the validator has for it.</param>
    public static List<WaveComponent> ReadComponents(TomlValue? rows, Dictionary<string, Place> places)
    {
        List<WaveComponent> waves = [];
        foreach (NumberRow row in rows is null ? [] : RowsOf(rows, _ => ["m", "s", "rad", "rad"]))
        {
            row.Expect(4, 4, "amplitude, period, heading and phase");
            waves.Add(new(row[0], row[1], row[2], row[3]));
            places[$"waves.table[{waves.Count}]"] = row.Place;
        }

        return waves;
    }

    public static string TextOf(IEnumerable<double[]> rows)
    {
        var text = new StringBuilder("'''\n");
        foreach (double[] row in rows)
        {
            text.AppendJoin(' ', row.Select(value => value + 0.0)).Append('\n');
        }

        return text.Append("'''").ToString();
    }

    private static T? Read<T>(TomlTable table, Func<string, T> fromFile, Func<IReadOnlyList<NumberRow>, Place, T> fromRows,
        Func<int, string[]> unitsOf) where T : class
    {
        if (table["file"] is not { } file)
        {
            return table.Required("rows") is { } rows ? fromRows(RowsOf(rows, unitsOf), rows.Place) : null;
        }

        if (table["rows"] is not null)
        {
            throw file.Refusal("give either a file or rows");
        }

        string path = TextFile.Beside(file.Place.File, file.Text);
        return File.Exists(path) ? fromFile(path) : throw file.Refusal($"there is no file {path}");
    }

    // TOML drops the line break after the opening quotes.
    private static List<NumberRow> RowsOf(TomlValue rows, Func<int, string[]> unitsOf) => rows.Content is string text
        ? NumberRows.Read(text, rows.Place with { Line = rows.Place.Line + 1 }, unitsOf)
        : [.. rows.Items.Select(row => new NumberRow(row.Place, row.Row(row.Items.Count)))];
}
