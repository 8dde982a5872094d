using RodModel.Coupling;
using RodModel.Variables;
using RodSolver;

namespace RodModel.Runs;

/// <summary>Makes columns of roll, pitch and yaw go the short way from row to row, and tells those that may mean otherwise.</summary>
internal static class AngleColumns
{
    // Rounded values of a wrapped angle may span a little more than a turn.
    private const double WidestWrapped = 1.01 * Math.Tau;

    // Nothing moored goes the long way round between rows that are closer than this, in s.
    private const double QuickestTurn = 2;

    // A short way between these is plainly meant. Outside them the rows may stand for a whole turn, or for most of one.
    private const double LeastTurn = 1e-4;
    private const double LargestPlainTurn = Math.PI / 3;

    /// <param name="columns">Roll, pitch and yaw in radians, with null for one that is not given.</param>
    /// <returns>In the same order. A column that spans more than a turn is not wrapped, and stays as it is.</returns>
    public static double[]?[] Continuous(double[]?[] columns)
    {
        if (columns is not [{ } roll, { } pitch, { } yaw] || !Array.TrueForAll(columns, column => MayBeWrapped(column!)))
        {
            return Array.ConvertAll(columns, column => column is null || !MayBeWrapped(column) ? column : Continuous(column));
        }

        Vec3[] rows = Continuous([.. roll.Select((_, row) => new Vec3(roll[row], pitch[row], yaw[row]))]);
        return [.. Enumerable.Range(0, 3).Select(axis => Array.ConvertAll(rows, row => row[axis]))];
    }

    /// <summary>Changes the rows in place.</summary>
    public static Vec3[] Continuous(Vec3[] rows)
    {
        for (int row = 1; row < rows.Length; row++)
        {
            rows[row] = ShortWay.Nearest(rows[row], rows[row - 1]);
        }

        return rows;
    }

    /// <summary>Says so if a made-up motion, such as from 0 to 270 degrees in two rows, may have been meant to go the long way.</summary>
    public static string? Doubt(string name, double[] times, double[] given, double[] continuous)
    {
        for (int row = 1; row < times.Length; row++)
        {
            double written = given[row] - given[row - 1];
            double taken = continuous[row] - continuous[row - 1];
            bool isWrapped = Math.Abs(written - taken) > 1.5 * Math.PI;
            bool isDoubtful = Math.Abs(taken) is < LeastTurn or >= LargestPlainTurn;
            if (isWrapped && isDoubtful && times[row] - times[row - 1] >= QuickestTurn)
            {
                return $"{name} changes by {double.RadiansToDegrees(written):F0} degrees from t = {times[row - 1]} to {times[row]} s. "
                    + $"It goes the short way, by {Math.Round(double.RadiansToDegrees(taken)) + 0.0} degrees. "
                    + "For the long way, add rows in between.";
            }
        }

        return null;
    }

    /// <summary>Whether a column with no unit would make a floater capsize, spin, or swing to and fro by more than half a turn.</summary>
    /// <param name="rest">The angle at rest.</param>
    public static bool LooksLikeDegrees(double[] given, double[] continuous, double rest, bool isYaw)
    {
        double swing = Math.Min(LargestRise(continuous), LargestRise(continuous.Reverse()));
        double tilt = isYaw ? 0 : given.Select(angle => ShortWay.Nearest(angle, rest) - rest).MaxBy(Math.Abs);
        // A made-up motion may go to a round angle, such as a right one.
        bool capsizes = Math.Abs(tilt) >= Degrees.LargeTilt && !Degrees.IsRoundAngle(tilt);
        return Degrees.LooksLike(given.MaxBy(Math.Abs)) || swing > Math.PI || capsizes;
    }

    private static double LargestRise(IEnumerable<double> values)
    {
        double lowest = double.PositiveInfinity;
        double rise = 0;
        foreach (double value in values)
        {
            lowest = Math.Min(lowest, value);
            rise = Math.Max(rise, value - lowest);
        }

        return rise;
    }

    private static bool MayBeWrapped(double[] column) => column.Max() - column.Min() <= WidestWrapped;

    private static double[] Continuous(double[] column)
    {
        double[] angles = [.. column];
        for (int row = 1; row < angles.Length; row++)
        {
            angles[row] = ShortWay.Nearest(angles[row], angles[row - 1]);
        }

        return angles;
    }
}
