using RodSolver;

namespace RodModel.Variables;

/// <summary>Finds what surveys often bring along: another origin or unit, and marks for missing values.</summary>
internal static class GridSlips
{
    // A grid in kilometres or degrees is smaller than the mooring by more than this.
    private const double LeastShare = 0.02;

    // In m.
    private const double DeepestSea = 11_000;

    // A mark stands out from its neighbour by this share of the lesser depth, and by a slope of this.
    private const double LeastStep = 0.5;
    private const double LeastSlopeToZero = 1;
    private static readonly double[] Marks = [999, 999.9, 999.99, 9999, 9999.9, 9999.99];

    public static bool VariesAlongX(SeabedGrid grid) =>
        grid.Depths.Where((depth, index) => depth != grid.Depths[index - index % grid.X.Length]).Any();

    public static bool VariesAlongY(SeabedGrid grid) =>
        grid.Depths.Where((depth, index) => depth != grid.Depths[index % grid.X.Length]).Any();

    /// <summary>Says how a grid misses the mooring along one axis, if it does.</summary>
    public static string? Miss(string axis, double[] lines, (double Least, double Most) mooring)
    {
        if (lines is not [double first, .., double last])
        {
            return null;
        }

        bool isApart = first > mooring.Most || last < mooring.Least;
        bool isTiny = last - first < LeastShare * (mooring.Most - mooring.Least);
        return isApart || isTiny
            ? $"covers {axis} = {first:G9} to {last:G9}, but the mooring lies at {axis} = {mooring.Least:G6} to {mooring.Most:G6}" : null;
    }

    /// <summary>A warning of the first depth that marks a missing value, if any.</summary>
    public static string? MissingValue(SeabedGrid grid)
    {
        for (int index = 0; index < grid.Depths.Length; index++)
        {
            double depth = grid.Depths[index];
            (int row, int column) = Math.DivRem(index, grid.X.Length);
            bool mayBeMark = depth == 0 || Marks.Contains(Math.Abs(depth));
            if (Math.Abs(depth) > DeepestSea || (mayBeMark && StandsOut(grid, column, row)))
            {
                return $"seabed.grid has a depth of {depth} m at x = {grid.X[column]:G9}, y = {grid.Y[row]:G9}, which looks like "
                    + $"a mark for a missing value, but is taken as a {(depth > 0 ? "pit" : "peak")}. "
                    + "Fill in such points from their neighbours.";
            }
        }

        return null;
    }

    /// <summary>A depth of zero may be a shore, so it must also be a cliff.</summary>
    private static bool StandsOut(SeabedGrid grid, int column, int row)
    {
        double depth = grid.Depths[row * grid.X.Length + column];
        bool DiffersFrom((int Column, int Row) other)
        {
            double neighbour = grid.Depths[other.Row * grid.X.Length + other.Column];
            double distance = Math.Abs(grid.X[other.Column] - grid.X[column]) + Math.Abs(grid.Y[other.Row] - grid.Y[row]);
            double least = depth == 0 ? LeastSlopeToZero * distance : LeastStep * Math.Min(Math.Abs(depth), Math.Abs(neighbour));
            return Math.Abs(depth - neighbour) > least;
        }

        (int Column, int Row)[] around = [(column - 1, row), (column + 1, row), (column, row - 1), (column, row + 1)];
        return around.Where(other => (uint)other.Column < grid.X.Length && (uint)other.Row < grid.Y.Length).Any(DiffersFrom);
    }
}
