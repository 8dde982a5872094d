using System.Net;
using System.Text;
using RodCli.Files;

namespace RodCli.Report;

/// <summary>Builds a self-contained page. Text is escaped here, so that a name from a user's file stays text.</summary>
internal sealed class Html
{
    private readonly StringBuilder page = new();
    private int charts;

    public Html(string title, string subtitle) => page.Append($"""
        <!DOCTYPE html>
        <html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
        <link rel="icon" href="data:,"><title>{Escape(title)}</title><style>{Resources.Text("report.css")}</style></head>
        <body><h1>{Escape(title)}</h1><p class="note">{Escape(subtitle)}</p>

        """);

    public static string Escape(string text) => WebUtility.HtmlEncode(text);

    public Html Markup(string markup)
    {
        page.Append(markup).Append('\n');
        return this;
    }

    public Html Heading(string text) => Markup($"<h2>{Escape(text)}</h2>");

    public Html Note(string text) => Markup($"<p class=\"note\">{Escape(text)}</p>");

    /// <summary>The first row is the heading.</summary>
    public Html Table(IEnumerable<string[]> rows) => Markup($"<div class=\"wide\"><table>{string.Join('\n', rows.Select((row, index) =>
        $"<tr>{string.Concat(row.Select(cell => index == 0 ? $"<th>{Escape(cell)}</th>"
            : $"<td>{Escape(cell)}</td>"))}</tr>"))}</table></div>");

    public Html Charts(IEnumerable<Chart> all) =>
        Markup($"<div class=\"charts\">{string.Join('\n', all.Select(chart => chart.ToSvg(id: $"chart{++charts}")))}</div>");

    public override string ToString() => $"{page}<script>{Resources.Text("report.js")}</script></body></html>\n";
}
