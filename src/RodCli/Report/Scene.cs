using OxyPlot;
using OxyPlot.Annotations;
using RodModel.Runs;
using RodSolver;

namespace RodCli.Report;

/// <summary>
/// The system in elevation and plan, both to scale. The page's script draws the lines of the frame that a slider chooses.
/// </summary>
internal sealed class Scene(Stations stations, RodSystem system, IReadOnlyList<Frame> frames)
{
    private const int Width = 560, Height = 330;
    private const int MostNamed = 24;
    private static readonly OxyThickness Margins = new(68, 6, 10, 52);
    private readonly Statistics[] extents =
        [.. Enumerable.Range(0, 3)
            .Select(axis => Statistics.Of(frames.SelectMany(frame => frame.Positions).Select(position => position[axis])))];

    private bool HasSurface => system.Water is { Density: > 0, Model: FlowModel.Morison };

    /// <param name="slider">What the slider chooses.</param>
    /// <param name="perSecond">Frames that play in a second.</param>
    public void AddTo(Html page, string slider, double perSecond)
    {
        double[] spans = [.. extents.Select(extent => extent.Max - extent.Min)];
        // Coordinates are written as whole multiples of a length that is far below a pixel.
        double grain = Math.Max(spans.Max(), 1e-9) / 2e4;
        int across = spans[1] > 1.5 * spans[0] ? 1 : 0;
        page.Markup($"<div class=\"charts\">{View("Elevation", across, 2, grain)}{View("Plan", 0, 1, grain)}</div>");
        page.Markup($"<p class=\"legend\">{string.Concat(stations.Lines.Take(MostNamed).Select((line, index) =>
            $"<span><i style=\"background:{Colour(index)}\"></i>{Html.Escape(line.Name)}</span>"))}</p>");
        page.Markup($"""
            <p class="player"{(frames.Count > 1 ? "" : " hidden")}><button id="play" type="button">Play</button>
            <input id="slider" type="range" min="0" max="{frames.Count - 1}" value="0" aria-label="{slider}" data-rate="{perSecond}">
            <output id="label"></output></p>
            <script id="frames" type="application/json">[{string.Join(",\n", frames.Select(frame => $"[\"{frame.Label}\",[{string.Join(',',
                frame.Positions.SelectMany(position => extents.Select((_, axis) => Grains(position, axis, grain))))}]]"))}]</script>
            """);
    }

    private static string Colour(int line) => $"#{Chart.Colour(line).ToUint() & 0xFFFFFF:x6}";

    private int Grains(Vec3 position, int axis, double grain) => (int)Math.Round((position[axis] - extents[axis].Min) / grain);

    private string View(string title, int across, int up, double grain)
    {
        (double left, double right, double low, double high) = (extents[across].Min, extents[across].Max, extents[up].Min, extents[up].Max);
        double size = Math.Max(right - left, high - low);
        high = up == 2 && HasSurface && -high < 2 * size ? Math.Max(high, 0) : high;
        double deepest = frames[0].Positions.Min(system.SeabedAt);
        low = up == 2 && low - deepest < 2 * size ? Math.Min(low, deepest) : low;
        (double wide, double tall) = (Width - Margins.Left - Margins.Right, Height - Margins.Top - Margins.Bottom);
        double perPixel = 1.1 * Math.Max(Math.Max((right - left) / wide, (high - low) / tall), 100 * grain / wide);
        var chart = new Chart($"{"xyz"[across]} [m]", $"{"xyz"[up]} [m]");
        (chart.Model.PlotMargins, chart.Model.Padding) = (Margins, new(0));
        (chart.X.Minimum, chart.X.Maximum) = ((left + right - perPixel * wide) / 2, (left + right + perPixel * wide) / 2);
        (chart.Y.Minimum, chart.Y.Maximum) = ((low + high - perPixel * tall) / 2, (low + high + perPixel * tall) / 2);
        if (up == 2)
        {
            Shade(chart, HasSurface ? 0 : double.NegativeInfinity, "#dceefb", "surface");
        }

        AddSeabed(chart, across, up);

        string svg = chart.ToSvg(Width, Height, title);
        string Points(int first, int count) => string.Join(' ', frames[0].Positions.Skip(first).Take(count)
            .Select(position => $"{Grains(position, across, grain)},{Grains(position, up, grain)}"));
        string lines = string.Concat(Polylines().Select(line => $"<polyline {line.Style} points=\"{Points(line.First, line.Count)}\"/>"));
        string placing = $"translate({chart.X.Transform(extents[across].Min)} {chart.Y.Transform(extents[up].Min)}) "
            + $"scale({grain / perPixel} {-grain / perPixel})";
        string layers = $"<g class=\"first\" transform=\"{placing}\">{lines}</g>"
            + $"<g class=\"moving\" data-axes=\"{across}{up}\" transform=\"{placing}\">{lines}</g>";
        return $"<figure><figcaption>{title}</figcaption>{svg.Replace("</svg>", layers + "</svg>")}</figure>";
    }

    /// <summary>The lines, rods and bodies, each with its range among the positions of a frame.</summary>
    private IEnumerable<(string Style, int First, int Count)> Polylines()
    {
        foreach ((int index, Line line) in stations.Lines.Index())
        {
            yield return ($"{(line.Rod is null ? "" : "class=\"rod\" ")}stroke=\"{Colour(index)}\"",
                index * stations.PerLine, stations.PerLine);
        }

        int first = stations.Places.Length;
        foreach ((_, int count) in stations.Bodies.Shapes)
        {
            yield return ("class=\"body\"", first, count);
            first += count;
        }
    }

    private void AddSeabed(Chart chart, int across, int up)
    {
        const string Sand = "#e6d9bf";
        if (system.Seabed.IsLevel || !system.HasSeabed())
        {
            Shade(chart, up == 2 ? system.SeabedAt(default) : double.NegativeInfinity, Sand, "seabed");
            return;
        }

        var drawing = new BedDrawing(system, [.. frames[0].Positions.Take(stations.Places.Length).Chunk(stations.PerLine)]);
        if (up == 2)
        {
            drawing.AddElevation(chart, across, OxyColor.Parse(Sand));
        }
        else
        {
            drawing.AddPlan(chart);
        }
    }

    private static void Shade(Chart chart, double level, string colour, string name)
    {
        if (level > chart.Y.Minimum)
        {
            chart.Model.Annotations.Add(
                new RectangleAnnotation { MaximumY = level, Fill = OxyColor.Parse(colour), Layer = AnnotationLayer.BelowAxes });
            chart.Model.Annotations.Add(new LineAnnotation
            {
                Type = LineAnnotationType.Horizontal,
                Y = level,
                Text = name,
                Color = OxyColors.Gray,
                TextColor = OxyColors.DimGray,
                LineStyle = LineStyle.Solid,
            });
        }
    }
}
