using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Legends;
using OxyPlot.Series;

namespace RodCli.Report;

/// <summary>A line chart as SVG.</summary>
internal sealed class Chart
{
    /// <summary>Tables hold every line, but more charts of a kind than this would only make a page slow.</summary>
    public const int MostOnAPage = 24;

    // The share of its range that an axis leaves free at each end.
    private const double Padding = 0.04;
    private static readonly OxyColor[] Palette =
        [.. "#0b6e99 #d9480f #2b8a3e #862e9c #b08900 #c2255c #495057 #15aabf".Split(' ').Select(OxyColor.Parse)];

    /// <param name="xTitle">With its unit.</param>
    public Chart(string xTitle, string yTitle, bool logX = false, bool logY = false)
    {
        X = NewAxis(xTitle, AxisPosition.Bottom, logX);
        Y = NewAxis(yTitle, AxisPosition.Left, logY);
        Model.Axes.Add(X);
        Model.Axes.Add(Y);
        Model.Legends.Add(new Legend
        {
            LegendPlacement = LegendPlacement.Outside,
            LegendPosition = LegendPosition.TopLeft,
            LegendOrientation = LegendOrientation.Horizontal,
            LegendPadding = 0,
        });
    }

    public PlotModel Model { get; } =
        new() { DefaultFont = "Helvetica, Arial, sans-serif", Background = OxyColors.White, PlotAreaBorderColor = OxyColors.Gray };

    public Axis X { get; }

    public Axis Y { get; }

    /// <summary>The SI prefix that suits values of a size, and the factor that goes with it.</summary>
    public static (string Prefix, double Factor) PrefixFor(double size) => size >= 1e7 ? ("M", 1e-6) : size >= 1e4 ? ("k", 1e-3) : ("", 1);

    public static OxyColor Colour(int index) => Palette[index % Palette.Length];

    /// <param name="colour">By default the next one.</param>
    public Chart Add(string? title, IEnumerable<DataPoint> points, int? colour = null, LineStyle style = LineStyle.Solid,
        bool marked = false)
    {
        OxyColor paint = Colour(colour ?? Model.Series.Count);
        var series = new LineSeries
        {
            // A brace would start a subscript or a superscript.
            Title = title?.Replace("{", "\u200B{"),
            Color = paint,
            LineStyle = style,
            StrokeThickness = 1.4,
            MarkerType = marked ? MarkerType.Circle : MarkerType.None,
            MarkerFill = paint,
            MarkerSize = 2.5,
            MinimumSegmentLength = 0.5,
        };
        series.Points.AddRange(points);
        Model.Series.Add(series);
        return this;
    }

    /// <param name="id">Keeps its clip paths apart from those of other charts on a page.</param>
    public string ToSvg(int width = 560, int height = 320, string id = "chart")
    {
        double size = Model.Series.OfType<LineSeries>().SelectMany(series => series.Points).Select(point => Math.Abs(point.Y))
            .DefaultIfEmpty().Max();
        // Round-off in a constant must not fill the chart.
        Y.MinimumRange = Y is LinearAxis ? 1e-4 * size : 0;
        string svg = SvgExporter.ExportToString(Model, width, height, isDocument: false, new TextMeasurer());
        return $"<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"0 0 {width} {height}\" "
            + $"width=\"{width}\" height=\"{height}\" role=\"img\">"
            + svg[(svg.IndexOf('>', svg.IndexOf("<svg", StringComparison.Ordinal)) + 1)..]
                .Replace("id=\"clipPath", $"id=\"{id}-").Replace("url(#clipPath", $"url(#{id}-");
    }

    private static Axis NewAxis(string title, AxisPosition position, bool logarithmic)
    {
        Axis axis = logarithmic ? new LogarithmicAxis() : new LinearAxis();
        axis.Title = title;
        axis.Position = position;
        axis.MajorGridlineStyle = LineStyle.Solid;
        axis.MajorGridlineColor = OxyColor.Parse("#e9ecef");
        axis.MinorTickSize = 0;
        axis.MinimumPadding = axis.MaximumPadding = logarithmic || position == AxisPosition.Left ? Padding : 0;
        axis.AxisTitleDistance = 8;
        axis.IntervalLength = position == AxisPosition.Left ? 40 : 60;
        axis.LabelFormatter = value => value != 0 && Math.Abs(value) is < 1e-3 or >= 1e7 ? $"{value:0.#####e0}" : $"{value + 0.0:G7}";
        return axis;
    }

    /// <summary>OxyPlot's own measure is too small for a browser's fonts, which cuts legends and runs titles into labels.</summary>
    private sealed class TextMeasurer() : PdfRenderContext(1, 1, OxyColors.White)
    {
        public override OxySize MeasureText(string text, string fontFamily, double fontSize, double fontWeight) =>
            new(fontSize * (text ?? "").Sum(WidthOf), 1.25 * fontSize);

        /// <summary>In font sizes, for DejaVu Sans, which is the widest font that a browser is likely to fall back on.</summary>
        private static double WidthOf(char letter) => letter switch
        {
            'm' or 'w' or 'M' or 'W' or '%' or > '\u2000' => 1,
            'i' or 'j' or 'l' or 'f' or 't' or 'r' or '.' or ' ' or '[' or ']' => 0.42,
            _ => char.IsUpper(letter) ? 0.8 : 0.64,
        };
    }
}
