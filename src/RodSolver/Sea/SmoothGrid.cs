using System.Collections.Concurrent;

namespace RodSolver.Sea;

/// <summary>The height of the bed at one place, with its first and second derivatives.</summary>
internal struct BedHeight
{
    public double Z, ByX, ByY, ByXX, ByXY, ByYY;
}

/// <summary>
/// A grid as a line feels it. Roughness below a given width is averaged out, since a taut line bridges it and each Gauss point would
/// catch on it. Creases are rounded over that width, so that the normal never jumps. A plane stays as it is.
/// </summary>
internal sealed class SmoothGrid
{
    // Every line of a case, and every run of a sweep, has the same grid.
    private static readonly ConditionalWeakTable<SeabedGrid, ConcurrentDictionary<double, SmoothGrid>> Made = [];
    private readonly Axis x;
    private readonly Axis y;
    private readonly double[] heights;

    private SmoothGrid(SeabedGrid grid, double width)
    {
        x = new(grid.X, width);
        y = new(grid.Y, width);
        double[][] rows = [.. grid.Depths.Chunk(grid.X.Length).Select(x.Thin)];
        double[][] columns = [.. Enumerable.Range(0, x.Count).Select(column => y.Thin([.. rows.Select(row => -row[column])]))];
        heights = [.. columns.SelectMany(column => column)];
    }

    public static SmoothGrid Of(SeabedGrid grid, double width) => Made.GetOrCreateValue(grid).GetOrAdd(width, _ => new(grid, width));

    public BedHeight At(double atX, double atY)
    {
        Stencil across = x.At(atX), along = y.At(atY);
        (double Value, double Slope, double Bend) Column(int column)
        {
            int start = column * y.Count;
            return along.Apply(heights[start + along.Before], heights[start + along.Centre], heights[start + along.After]);
        }

        (double Value, double Slope, double Bend) before = Column(across.Before), centre = Column(across.Centre),
            after = Column(across.After);
        BedHeight height;
        (height.Z, height.ByX, height.ByXX) = across.Apply(before.Value, centre.Value, after.Value);
        (height.ByY, height.ByXY, _) = across.Apply(before.Slope, centre.Slope, after.Slope);
        height.ByYY = across.Apply(before.Bend, centre.Bend, after.Bend).Value;
        return height;
    }

    /// <summary>The nearest grid line and its neighbours. Ramp is the rounded max(0, offset), by which the slope changes there.</summary>
    private struct Stencil
    {
        public int Before, Centre, After;
        public double PerBefore, PerAfter, Offset, Ramp, RampSlope, RampBend;

        [MethodImpl(AggressiveInlining)]
        public readonly (double Value, double Slope, double Bend) Apply(double before, double centre, double after)
        {
            double slope = (centre - before) * PerBefore, change = (after - centre) * PerAfter - slope;
            return (centre + slope * Offset + change * Ramp, slope + change * RampSlope, change * RampBend);
        }
    }

    /// <summary>The grid lines of one direction that are kept: the outer two, and between them those a width apart.</summary>
    private sealed class Axis
    {
        private readonly double[] given;
        private readonly double width;
        private readonly int[] kept;
        private readonly double[] middles;
        private readonly (double Place, double PerBefore, double PerAfter, double Reach)[] lines;

        public Axis(double[] given, double width)
        {
            this.given = given;
            this.width = width;
            List<int> chosen = [0];
            for (int index = 1; index < given.Length; index++)
            {
                if (index == given.Length - 1 || (given[index] - given[chosen[^1]] >= width && given[^1] - given[index] >= width))
                {
                    chosen.Add(index);
                }
            }

            kept = [.. chosen];
            middles = [.. kept.Zip(kept[1..], (first, second) => (given[first] + given[second]) / 2)];
            lines = [.. kept.Select((index, place) =>
            {
                // Outside the grid the bed is level, as if the next line were infinitely far.
                double before = place > 0 ? given[index] - given[kept[place - 1]] : double.PositiveInfinity;
                double after = place + 1 < kept.Length ? given[kept[place + 1]] - given[index] : double.PositiveInfinity;
                return (given[index], 1 / before, 1 / after, Math.Min(Math.Min(before, after) / 2, width));
            })];
        }

        public int Count => kept.Length;

        /// <summary>The value at each kept line: the mean over a width on each side, where other lines lie that near.</summary>
        public double[] Thin(double[] values) => [.. kept.Select(index =>
        {
            double reach = Math.Min(width, Math.Min(given[index] - given[0], given[^1] - given[index]));
            bool crowded = reach > 0 && Math.Min(given[index] - given[index - 1], given[index + 1] - given[index]) < width;
            return crowded ? (Area(values, index, -1, reach) + Area(values, index, 1, reach)) / (2 * reach) : values[index];
        })];

        [MethodImpl(AggressiveInlining)]
        public Stencil At(double place)
        {
            int centre = 0;
            for (int count = middles.Length; count > 0;)
            {
                int half = count / 2;
                bool beyond = middles[centre + half] < place;
                centre = beyond ? centre + half + 1 : centre;
                count = beyond ? count - half - 1 : half;
            }

            Stencil stencil;
            (double line, stencil.PerBefore, stencil.PerAfter, double reach) = lines[centre];
            stencil.Before = Math.Max(centre - 1, 0);
            stencil.Centre = centre;
            stencil.After = Math.Min(centre + 1, lines.Length - 1);
            stencil.Offset = place - line;
            double perWidth = 0.5 / reach;
            stencil.RampSlope = Math.Clamp((stencil.Offset + reach) * perWidth, 0, 1);
            stencil.Ramp = stencil.Offset >= reach ? stencil.Offset : reach * stencil.RampSlope * stencil.RampSlope;
            stencil.RampBend = Math.Abs(stencil.Offset) < reach ? perWidth : 0;
            return stencil;
        }

        /// <summary>Under the broken line through the values, from a grid line to a distance on one side.</summary>
        private double Area(double[] values, int from, int side, double reach)
        {
            double area = 0;
            for (int index = from; reach > 0 && index + side >= 0 && index + side < given.Length; index += side)
            {
                double cell = Math.Abs(given[index + side] - given[index]), part = Math.Min(cell, reach);
                area += part * double.Lerp(values[index], values[index + side], part / (2 * cell));
                reach -= part;
            }

            return area;
        }
    }
}
