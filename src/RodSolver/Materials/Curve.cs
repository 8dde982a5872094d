namespace RodSolver.Materials;

/// <summary>A user's table as a function of x from zero up: linear from the origin through its rows, and on at its last slope.</summary>
internal sealed class Curve
{
    // A flat stretch rises at this share of the table's mean slope. With none, the strain along it would have no one value.
    private const double LeastSlope = 1e-4;
    private readonly (double X, double Y, double Slope)[] pieces;

    /// <param name="rows">In rising x above zero.</param>
    /// <param name="held">Whether the curve stays flat past the last row.</param>
    public Curve(IReadOnlyList<(double X, double Y)> rows, bool held)
    {
        double leastSlope = LeastSlope * rows[^1].Y / rows[^1].X;
        List<(double X, double Y, double Slope)> built = [];
        (double X, double Y) last = default;
        double level = 0;
        foreach ((double x, double y) in rows)
        {
            double slope = y == last.Y ? leastSlope : (y - level) / (x - last.X);
            built.Add((last.X, level, slope));
            level = y == last.Y ? level + slope * (x - last.X) : y;
            last = (x, y);
        }

        if (held)
        {
            built.Add((last.X, level, leastSlope));
        }

        pieces = [.. built];
    }

    public double FirstSlope => pieces[0].Slope;

    /// <summary>The curve of a table from where it leaves zero.</summary>
    /// <param name="toe">The x up to which the table is zero, and from which the curve counts.</param>
    public static Curve PastToe(IReadOnlyList<(double X, double Y)> rows, TableEnd end, out double toe)
    {
        double start = toe = rows.LastOrDefault(row => row.Y == 0).X;
        return new([.. rows.Where(row => row.Y > 0).Select(row => (row.X - start, row.Y))], end == TableEnd.Hold);
    }

    /// <summary>Below zero the first piece goes on.</summary>
    public Lanes At(Lanes x, out Lanes slope)
    {
        slope = All(pieces[0].Slope);
        Lanes value = slope * x;
        foreach ((double from, double level, double rise) in pieces.AsSpan(1))
        {
            Lanes reached = Vector256.GreaterThanOrEqual(x, All(from));
            if (Vector256.ExtractMostSignificantBits(reached) == 0)
            {
                break;
            }

            value = Vector256.ConditionalSelect(reached, Fma(All(rise), x - All(from), All(level)), value);
            slope = Vector256.ConditionalSelect(reached, All(rise), slope);
        }

        return value;
    }

    /// <summary>The area under the curve from zero to x.</summary>
    public Lanes Integral(Lanes x)
    {
        Lanes area = default;
        for (int index = 0; index < pieces.Length; index++)
        {
            (double from, double level, double rise) = pieces[index];
            double width = index + 1 < pieces.Length ? pieces[index + 1].X - from : double.MaxValue;
            Lanes within = Min(Max(x - All(from), Lanes.Zero), All(width));
            area += within * (All(level) + 0.5 * rise * within);
        }

        return area;
    }
}
