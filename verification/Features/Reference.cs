namespace RodFmu.Studies;

/// <summary>A table of results from MoorDyn under verification/data, whose first column is the time or the place.</summary>
internal sealed class Reference
{
    private readonly string[] names;
    private readonly double[][] rows;

    public Reference(string file)
    {
        string[][] cells = [.. File.ReadLines(PathOf(file)).Select(line => line.Split(','))];
        names = cells[0];
        rows = [.. cells[1..].Select(row => Array.ConvertAll(row, double.Parse))];
    }

    public double End => rows[^1][0];

    public IEnumerable<(double At, double Value)> this[string column] => rows.Select(row => (row[0], row[Array.IndexOf(names, column)]));

    public static Case Load(string file) => CaseFile.Load(PathOf(file));

    /// <summary>The RMS difference over the whole record, divided by the column's standard deviation.</summary>
    /// <param name="ours">From the start, at a fixed interval.</param>
    public double Error(string column, IReadOnlyList<double> ours, double interval) =>
        this[column].Select(row => ours[(int)Math.Round(row.At / interval)] - row.Value).Rms()
        / Statistics.Of(this[column].Select(row => row.Value)).Deviation;

    private static string PathOf(string file) => Repository.PathOf("verification/data/" + file);
}
