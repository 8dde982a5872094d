using RodSolver.Elements;

namespace RodSolver.Results;

/// <summary>Measures how much of a section lies on the seabed, with its clearance taken as linear between Gauss points.</summary>
internal static class LaidLine
{
    /// <param name="clearances">At each batch's Gauss points.</param>
    public static double LengthBelow(double level, MeshedSection meshed, Lanes[] clearances, double atStart, double atEnd)
    {
        ElementTables tables = meshed.Tables;
        (double S, double Depth) last = (0, level - atStart);
        double laid = 0;
        for (int batch = 0; batch < tables.Batches; batch++)
        {
            ReadOnlySpan<Lanes> points = clearances.AsSpan(batch * tables.Size, tables.Size);
            bool crosses = !IsAllOnOneSide(points, level, below: last.Depth > 0);
            int lanes = Math.Min(Width, meshed.Space.Elements - batch * Width);

            // A batch that stays on one side of the level counts as one stretch, up to its last point.
            for (int lane = crosses ? 0 : lanes - 1; lane < lanes; lane++)
            {
                for (int q = crosses ? 0 : tables.Size - 1; q < tables.Size; q++)
                {
                    (double S, double Depth) here = (tables.Place(batch, q)[lane], level - points[q][lane]);
                    laid += LengthBelow(last, here);
                    last = here;
                }
            }
        }

        return laid + LengthBelow(last, (meshed.Section.Length, level - atEnd));
    }

    private static bool IsAllOnOneSide(ReadOnlySpan<Lanes> clearances, double level, bool below)
    {
        Lanes lowest = clearances[0], highest = clearances[0];
        foreach (Lanes clearance in clearances)
        {
            lowest = Min(lowest, clearance);
            highest = Max(highest, clearance);
        }

        return below ? Vector256.LessThanAll(highest, All(level)) : Vector256.GreaterThanOrEqualAll(lowest, All(level));
    }

    [MethodImpl(AggressiveInlining)]
    private static double LengthBelow((double S, double Depth) from, (double S, double Depth) to)
    {
        if (from.Depth > 0 == to.Depth > 0)
        {
            return to.Depth > 0 ? to.S - from.S : 0;
        }

        return (to.S - from.S) * double.MaxNative(from.Depth, to.Depth) / Math.Abs(from.Depth - to.Depth);
    }
}
