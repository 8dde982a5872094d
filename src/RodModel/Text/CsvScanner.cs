using FmuSlave;

namespace RodModel.Text;

/// <summary>
/// Splits a text into rows of trimmed cells. Quotation marks count only where they enclose a whole cell, so an inch mark is a letter.
/// The CSV libraries take any mark for a quote, or know nothing of comments, and then join rows in silence.
/// </summary>
/// <param name="separator">A space stands for any run of blanks.</param>
/// <param name="next">The place in the text at which to start.</param>
/// <param name="start">The line that is there.</param>
internal sealed class CsvScanner(string text, char separator, Place start, int next = 0)
{
    private readonly List<string> cells = [];
    private int line = start.Line;

    public bool AtEnd => next >= text.Length;

    /// <summary>Where the next row starts.</summary>
    public (int Index, Place Place) Position => (next, start with { Line = line });

    /// <summary>The cells of a single line, without the empty ones at its end.</summary>
    public static string[] Split(string line, char separator) => new CsvScanner(line, separator, default).ReadRow().Cells;

    /// <summary>The next line as it stands, which is not consumed.</summary>
    public ReadOnlySpan<char> PeekLine() => text.AsSpan(next, EndOfLine(next) - next);

    public void SkipLine()
    {
        next = EndOfLine(next) + 1;
        line++;
    }

    /// <summary>The next row, without the empty cells at its end.</summary>
    public CsvRow ReadRow()
    {
        Place place = Position.Place;
        cells.Clear();
        do
        {
            next = SkipBlanks(next);
            cells.Add(ReadQuoted() ?? ReadPlain());
        }
        while (next < text.Length && text[next++] != '\n');

        line++;
        return new(place, [.. cells.Take(cells.FindLastIndex(cell => cell.Length > 0) + 1)]);
    }

    private bool IsBlank(char letter) => letter == ' ' || (letter == '\t' && separator != '\t');

    private bool EndsCell(int index) =>
        index == text.Length || text[index] == '\n' || text[index] == separator || (separator == ' ' && IsBlank(text[index]));

    private int EndOfLine(int index) => text.IndexOf('\n', index) is >= 0 and var end ? end : text.Length;

    private int SkipBlanks(int index)
    {
        while (index < text.Length && IsBlank(text[index]))
        {
            index++;
        }

        return index;
    }

    private string ReadPlain()
    {
        int first = next;
        while (!EndsCell(next))
        {
            next++;
        }

        return text.AsSpan(first, next - first).Trim().ToString();
    }

    /// <returns>Null if the cell is not enclosed in quotation marks.</returns>
    private string? ReadQuoted()
    {
        int close = next < text.Length && text[next] == '"' ? ClosingMark(next + 1) : -1;
        if (close < 0)
        {
            return null;
        }

        int end = separator == ' ' ? close + 1 : SkipBlanks(close + 1);
        if (!EndsCell(end))
        {
            return null;
        }

        string cell = text[(next + 1)..close].Replace("\"\"", "\"");
        if (cell.Contains('\n'))
        {
            RefuseIfItHoldsRows(cell);
            line += cell.AsSpan().Count('\n');
        }

        next = end;
        return cell.Trim();
    }

    /// <summary>The first mark that is not doubled, or -1.</summary>
    private int ClosingMark(int index)
    {
        index = text.IndexOf('"', index);
        while (index >= 0 && index + 1 < text.Length && text[index + 1] == '"')
        {
            index = text.IndexOf('"', index + 2);
        }

        return index;
    }

    /// <summary>A remark may run over several lines, but two stray marks must not swallow the rows between them.</summary>
    private void RefuseIfItHoldsRows(string cell)
    {
        int fewestCells = Math.Max(2, cells.Count + 1);
        // Where the cell is not the first of its row, its own first line cannot be a whole row.
        foreach (string inner in cell.Split('\n').Skip(cells.Count > 0 ? 1 : 0))
        {
            string[] parts = inner.Split(separator, StringSplitOptions.TrimEntries);
            if (parts.Length >= fewestCells && Array.Exists(parts, part => Numbers.IsNumber(part) || Path.HasExtension(part)))
            {
                throw Position.Place.Error($"a quotation mark opens a cell that takes in {Wording.Quote(inner)}, which looks like a row. "
                    + "Close the quotation on its own line, or remove the mark.");
            }
        }
    }
}
