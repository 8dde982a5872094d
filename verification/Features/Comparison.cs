namespace RodFmu.Studies;

/// <summary>A run of a case beside a reference, column by column.</summary>
internal sealed class Comparison
{
    private const double Interval = 0.1;

    /// <param name="columns">Each of the reference's, with the output that stands for it. Its angles are in degrees.</param>
    public Comparison(Case model, string reference, (string Column, string Output)[] columns, string? input = null)
    {
        var table = new Reference(reference);
        static double Read(MooringSlave slave, string output) => (output.Contains(".angles") ? 180 / Math.PI : 1) * slave.Get(output);
        double[][] rows = [.. model.Record(table.End, Interval, slave =>
            columns.Select(column => Read(slave, column.Output)).Append(slave.Get("solver.steps")).ToArray(), input)
                .Select(row => row.Value)];
        Errors = [.. columns.Select((column, index) =>
            (column.Column, table.Error(column.Column, [.. rows.Select(row => row[index])], Interval)))];
        Steps = rows[^1][^1];
    }

    /// <summary>The RMS difference over the column's standard deviation.</summary>
    public (string Column, double Error)[] Errors { get; }

    public double Steps { get; }

    public double Worst => Errors.Max(column => column.Error);

    public void Write(ManualPage page, string title) =>
        page.Table([title, .. Errors.Select(column => column.Column)], [["Difference", .. Errors.Select(column => $"{column.Error:P2}")]]);
}
