using OxyPlot;
using OxyPlot.Annotations;
using OxyPlot.Series;
using RodSolver;

namespace RodCli.Report;

/// <summary>Draws a seabed that is not level, on a chart whose axes have their ranges.</summary>
/// <param name="lines">The places along each line at rest.</param>
internal sealed class BedDrawing(RodSystem system, Vec3[][] lines)
{
    private const int SectionSamples = 200, ContourSamples = 40, MostContours = 8;

    /// <summary>The section along the line that spans most of the view, and the trace of the bed under each other line.</summary>
    public void AddElevation(Chart chart, int across, OxyColor fill)
    {
        Vec3[] widest = lines.MaxBy(line => Math.Abs(line[^1][across] - line[0][across]))!;
        Vec3 chord = widest[^1] - widest[0];
        Vec3 heading = Math.Abs(chord[across]) > 0.1 * chord.Length ? chord / chord[across] : default(Vec3).With(across, 1);
        DataPoint Under(Vec3 place) => new(place[across], system.SeabedAt(place));
        DataPoint[] section = [.. Spread(chart.X.Minimum, chart.X.Maximum, SectionSamples)
            .Select(place => Under(widest[0] + (place - widest[0][across]) * heading))];
        var ground = new PolygonAnnotation { Fill = fill, StrokeThickness = 0, Layer = AnnotationLayer.BelowAxes };
        ground.Points.AddRange([.. section, new(chart.X.Maximum, chart.Y.Minimum), new(chart.X.Minimum, chart.Y.Minimum)]);
        chart.Model.Annotations.Add(ground);
        AddTrace(chart, section, LineStyle.Solid, "seabed");
        foreach (Vec3[] line in lines.Where(line => line != widest))
        {
            AddTrace(chart, line.Select(Under), LineStyle.Dot, null);
        }
    }

    /// <summary>Contours of depth.</summary>
    public void AddPlan(Chart chart)
    {
        double[] x = Spread(chart.X.Minimum, chart.X.Maximum, ContourSamples), y = Spread(chart.Y.Minimum, chart.Y.Maximum, ContourSamples);
        double[,] depths = new double[x.Length, y.Length];
        double least = double.MaxValue, most = double.MinValue;
        for (int column = 0; column < x.Length; column++)
        {
            for (int row = 0; row < y.Length; row++)
            {
                double depth = depths[column, row] = -system.SeabedAt(new(x[column], y[row], 0));
                least = Math.Min(least, depth);
                most = Math.Max(most, depth);
            }
        }

        if (most - least < 1e-6 * Math.Abs(most))
        {
            return;
        }

        double decade = Math.Pow(10, Math.Floor(Math.Log10((most - least) / MostContours)));
        double step = ((double[])[1, 2, 5, 10]).Select(factor => factor * decade).First(gap => most - least <= gap * MostContours * 1.001);
        double first = Math.Floor(least / step) + 1;
        double[] levels = [.. Enumerable.Range(0, MostContours + 1).Select(count => (first + count) * step).Where(level => level < most)];
        chart.Model.Series.Add(
            new ContourSeries { ColumnCoordinates = x, RowCoordinates = y, Data = depths, ContourLevels = levels, Color = OxyColors.Tan });
        LabelContours(chart, levels, step);
    }

    /// <summary>Where each crosses a row near the top of the plan, or a column near its left.</summary>
    private void LabelContours(Chart chart, double[] levels, double step)
    {
        const int Inset = SectionSamples / 10;
        double[] x = Spread(chart.X.Minimum, chart.X.Maximum, SectionSamples)[Inset..^Inset];
        double[] y = Spread(chart.Y.Minimum, chart.Y.Maximum, SectionSamples)[Inset..^Inset];
        Vec3[] places = [.. x.Select(along => new Vec3(along, y[^1], 0)), .. y.Select(along => new Vec3(x[0], along, 0))];
        foreach (double level in levels)
        {
            double Miss(Vec3 place) => Math.Abs(system.SeabedAt(place) + level);
            Vec3 nearest = places.MinBy(Miss);
            if (Miss(nearest) < step / 10)
            {
                chart.Model.Annotations.Add(new TextAnnotation
                {
                    Text = $"{level:0.###} m",
                    TextPosition = new(nearest.X, nearest.Y),
                    TextColor = OxyColors.DimGray,
                    StrokeThickness = 0,
                });
            }
        }
    }

    private static double[] Spread(double from, double to, int intervals) =>
        [.. Enumerable.Range(0, intervals + 1).Select(index => double.Lerp(from, to, (double)index / intervals))];

    private static void AddTrace(Chart chart, IEnumerable<DataPoint> points, LineStyle style, string? name)
    {
        var trace = new PolylineAnnotation { Text = name, Color = OxyColors.Gray, TextColor = OxyColors.DimGray, LineStyle = style };
        trace.Points.AddRange(points);
        chart.Model.Annotations.Add(trace);
    }
}
