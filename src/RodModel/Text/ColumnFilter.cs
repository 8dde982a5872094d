using System.Text;

namespace RodModel.Text;

/// <summary>Reads a long table without the columns that nobody uses, so that it takes the memory of the others alone.</summary>
internal sealed class ColumnFilter
{
    // A shorter text is left as it is. The heading lies within so many characters.
    private const int ShortText = 4 << 20;
    private readonly StringBuilder text = new();
    private readonly CsvHeading heading;
    private readonly int[] kept;
    private Place place;

    private ColumnFilter(string path, CsvHeading heading, int[] kept)
    {
        this.heading = heading;
        this.kept = kept;
        place = new(path, 0);
    }

    /// <param name="isName">As for <see cref="CsvFile"/>.</param>
    /// <param name="choose">Gives the places of the columns to keep.</param>
    /// <returns>A table whose rows have the line numbers that they have in the file.</returns>
    public static string Read(string path, Func<string, bool> isName, Func<CsvColumn[], IEnumerable<int>> choose) =>
        TextFile.ReadInBlocks(path, blocks =>
        {
            using IEnumerator<string> next = blocks.GetEnumerator();
            string head = "";
            while (head.Length < ShortText && next.MoveNext())
            {
                head += next.Current;
            }

            if (head.Length < ShortText)
            {
                return head;
            }

            CsvHeading heading = CsvHeading.Find(new(head, ',', new(path, 1)), isName) ?? throw new IOException("it has no row of names");
            // The first column tells comments and totals from rows.
            var filter = new ColumnFilter(path, heading, [.. choose(heading.Columns).Append(0).Distinct().Order()]);
            filter.AddLines(head);
            while (next.MoveNext())
            {
                filter.AddLines(next.Current);
            }

            return filter.text.ToString();
        });

    private void AddLines(string block)
    {
        foreach (string line in block.Split('\n').SkipLast(block is "" or [.., '\n'] ? 1 : 0))
        {
            place = place with { Line = place.Line + 1 };
            if (place.Line == heading.Line)
            {
                AddCells(Array.ConvertAll(heading.Columns, column => column.Unit == "" ? column.Name : $"{column.Name}({column.Unit})"));
            }
            else if (place.Line > heading.Line)
            {
                AddRow(line);
            }
            else
            {
                text.Append(line);
            }

            text.Append('\n');
        }

        if (text.Length > TextFile.MostTableBytes)
        {
            throw new IOException($"the columns that are used are larger than the limit of {TextFile.MostTableBytes >> 20} MB");
        }
    }

    /// <summary>A comment that has a cell for each column may be the row of units.</summary>
    private void AddRow(string line)
    {
        bool isComment = line.AsSpan().TrimStart().StartsWith('#');
        string[] cells = CsvScanner.Split(isComment ? line.TrimStart()[1..] : line, heading.Separator);
        if (isComment && cells.Length != heading.Columns.Length)
        {
            text.Append(line);
            return;
        }

        if (cells.Length > heading.Columns.Length)
        {
            throw place.Error($"there are {cells.Length} values under {heading.Columns.Length} names.");
        }

        text.Append(isComment ? "#" : "");
        AddCells(cells);
    }

    private void AddCells(string[] cells)
    {
        foreach (int column in kept.TakeWhile(column => column < cells.Length))
        {
            string cell = cells[column];
            text.Append(heading.Separator, column > 0 ? 1 : 0);
            text.Append(cell.Contains(heading.Separator) ? $"\"{cell.Replace("\"", "\"\"")}\"" : cell);
        }
    }
}
