using System.Net;
using System.Text;
using RodCli.Files;

namespace RodCli.Report;

/// <summary>Builds a self-contained page. Text is escaped here, so that a name from a user's file stays text.</summary>
internal sealed class Html
{
    private const int MostWarnings = 50;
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

    public Html Warnings(IReadOnlyList<string> warnings)
    {
        string listed = string.Concat(warnings.Take(MostWarnings).Select(text => $"<p>{Escape(text)}</p>"));
        string rest = warnings.Count > MostWarnings ? $"<p>There are {warnings.Count - MostWarnings} more.</p>" : "";
        return warnings.Count == 0 ? this : Markup($"<section class=\"warnings\"><h2>Warnings</h2>{listed}{rest}</section>");
    }

    /// <summary>The first row is the heading.</summary>
    /// <param name="textColumns">Those that are set to the left, beside the first.</param>
    /// <param name="classOf">The class that marks a cell, if any.</param>
    public Html Table(IEnumerable<string[]> rows, int[]? textColumns = null, Func<string, string?>? classOf = null)
    {
        string Cell(string tag, string text, int column)
        {
            string classes = $"{(textColumns?.Contains(column) == true ? "text" : "")} {classOf?.Invoke(text)}".Trim();
            return $"<{tag}{(classes == "" ? "" : $" class=\"{classes}\"")}>{Escape(text)}</{tag}>";
        }

        string Row(string[] cells, int index) =>
            $"<tr>{string.Concat(cells.Select((text, column) => Cell(index == 0 ? "th" : "td", text, column)))}</tr>";
        return Markup($"<div class=\"wide\"><table>{string.Join('\n', rows.Select(Row))}</table></div>");
    }

    public Html Charts(IEnumerable<Chart> all) =>
        Markup($"<div class=\"charts\">{string.Join('\n', all.Select(chart => chart.ToSvg(id: $"chart{++charts}")))}</div>");

    public override string ToString() => $"{page}<script>{Resources.Text("report.js")}</script></body></html>\n";
}
