using RodModel.Text;
using RodSolver;

namespace RodModel.Cases;

/// <summary>Turns rows of time, x, y, z, ux, uy and uz into a record of current, and back. The rows fill a grid, in any order.</summary>
internal static class CurrentRecords
{
    private const int Axes = 4;

    // In m/s. The marks that instruments write for a missing value are above it.
    private const double Fastest = 90;

    private static readonly SeaColumn[] Columns =
    [
        SeaColumn.Time with { IsOptional = true },
        new("m", "x") { IsOptional = true },
        new("m", "y") { IsOptional = true },
        new("m", "z") { IsOptional = true },
        new("m/s", "ux", "u"),
        new("m/s", "uy", "v") { IsOptional = true },
        new("m/s", "uz", "w") { IsOptional = true },
    ];

    /// <summary>Those of the rows that <see cref="Of"/> takes, with or without x and y.</summary>
    public static string[] UnitsOf(int columns) =>
        [.. Columns.Where(column => columns == Columns.Length || column.Names[0] is not ("x" or "y")).Select(column => column.Unit)];

    /// <summary>Reads a table with named columns.</summary>
    public static CurrentRecord Read(string path, Action<string> warn)
    {
        var start = new Place(path, 1);
        List<NumberRow> rows = SeaColumn.ReadNamed(TextFile.Read(path, TextFile.MostTableBytes), path, Columns, warn)
            ?? throw start.Error("expected a row of names, with ux and any of time, x, y, z, uy and uz.");
        return Of([.. rows.Select(SeaColumn.Rounded)], start);
    }

    /// <param name="given">All may leave out x and y.</param>
    /// <param name="start">Where the rows should be.</param>
    public static CurrentRecord Of(IReadOnlyList<NumberRow> given, Place start)
    {
        if (given.Count is 0 or > CurrentRecord.MostRows)
        {
            throw start.Error($"a record of current needs 1 to {CurrentRecord.MostRows} velocities, but this has {given.Count}. "
                + "The limit keeps it small enough for the case inside an FMU.");
        }

        bool hasPlan = given[0].Count == Columns.Length;
        NumberRow[] rows = [.. given.Select(row => Checked(hasPlan ? row : WithPlan(row)))];
        double[][] axes = [.. Enumerable.Range(0, Axes).Select(axis => rows.Select(row => row[axis] + 0.0).Distinct().Order().ToArray())];
        Dictionary<(double, double, double, double), NumberRow> byPoint = [];
        foreach (NumberRow row in rows.Where(row => !byPoint.TryAdd(KeyOf(row.Values), row)))
        {
            throw row.Place.Error(
                $"the current at {Describe(row.Values, axes)} is already given on line {byPoint[KeyOf(row.Values)].Place.Line}.");
        }

        Vec3 VelocityAt(double[] point) =>
            byPoint.TryGetValue(KeyOf(point), out NumberRow? row) ? new(row[Axes], row[Axes + 1], row[Axes + 2])
            : throw Loneliest(rows).Place.Error($"the rows must fill a grid, but none gives the current at {Describe(point, axes)}.");
        return new(axes[0], axes[1], axes[2], axes[3], [.. PointsOf(axes).Select(VelocityAt)]);
    }

    /// <summary>The rows that give a record back.</summary>
    public static IEnumerable<double[]> RowsOf(CurrentRecord record)
    {
        bool hasPlan = record is not { X: [0], Y: [0] };
        return PointsOf([record.Times, record.X, record.Y, record.Z]).Select(point => hasPlan ? point : [point[0], point[^1]])
            .Zip(record.Velocities, double[] (point, velocity) => [.. point, velocity.X, velocity.Y, velocity.Z]);
    }

    private static IEnumerable<double[]> PointsOf(double[][] axes) =>
        from time in axes[0] from x in axes[1] from y in axes[2] from z in axes[3] select new[] { time, x, y, z };

    private static (double, double, double, double) KeyOf(double[] point) => (point[0], point[1], point[2], point[3]);

    private static string Describe(double[] point, double[][] axes) => string.Join(", ", Enumerable.Range(0, Axes)
        .Where(axis => axes[axis].Length > 1 || axis == Axes - 1).Select(axis => $"{Columns[axis].Names[0]} = {point[axis]}"));

    /// <summary>The row whose time or place the fewest others share, which is most likely the one at fault.</summary>
    private static NumberRow Loneliest(NumberRow[] rows) => Enumerable.Range(0, Axes)
        .SelectMany(axis => rows.GroupBy(row => row[axis])).MinBy(sharing => sharing.Count())!.First();

    private static NumberRow WithPlan(NumberRow row)
    {
        const int WithoutPlan = 5;
        row.Expect(WithoutPlan, WithoutPlan, "time, z, ux, uy and uz, or in every row time, x, y, z, ux, uy and uz");
        return row with { Values = [row[0], 0, 0, .. row.Values[1..]] };
    }

    private static NumberRow Checked(NumberRow row)
    {
        row.Expect(Columns.Length, Columns.Length, "time, x, y, z, ux, uy and uz, as in the first row");
        foreach ((int index, SeaColumn column) in Columns.Index())
        {
            SeaColumn.CheckSize(row, index, column.Names[0], index < Axes ? SeaColumn.LatestTime : Fastest, column.Unit);
        }

        return row;
    }
}
