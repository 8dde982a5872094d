using System.Text.RegularExpressions;
using FmuSlave;

namespace RodModel.Text;

/// <summary>A line read as the row of names.</summary>
/// <param name="Line">Counted from 1.</param>
/// <param name="Known">How many of its names the reader knows.</param>
internal sealed partial record CsvHeading(int Line, char Separator, CsvColumn[] Columns, int Known, bool IsComment)
{
    private const int MostTitleLines = 1000;
    private const string Separators = ";,\t| ";

    private bool IsCertain => !IsComment && Known >= 2 && Known == Columns.Length;

    /// <summary>
    /// The line with the most known names, before the first row of numbers. Of equals it is the earliest, so that no row of data is
    /// taken for it. With no known name it is the first line.
    /// </summary>
    /// <returns>Null for a text with nothing in it.</returns>
    public static CsvHeading? Find(CsvScanner lines, Func<string, bool> isName)
    {
        CsvHeading? best = null;
        for (; !lines.AtEnd && lines.Position.Place.Line <= MostTitleLines && best?.IsCertain != true; lines.SkipLine())
        {
            string line = lines.PeekLine().ToString();
            CsvHeading reading = Read(line, lines.Position.Place.Line, isName);
            if (reading.Columns.Length == 0)
            {
                continue;
            }

            int numbers = reading.Columns.Count(column => Numbers.IsNumber(column.Name));
            bool isData = !reading.IsComment && numbers == reading.Columns.Length && (numbers > 1 || best?.Known > 0);
            if (isData)
            {
                return best ?? reading;
            }

            if (best is null || (numbers == 0 && reading.Rank.CompareTo(best.Rank) > 0))
            {
                best = reading;
            }
        }

        return best;
    }

    /// <summary>A title may start like a heading, but it is a comment or has words between spaces.</summary>
    private (int, bool, bool) Rank => (Known, !IsComment, Known > 0 && (Separator != ' ' || Known == Columns.Length));

    private static CsvHeading Read(string line, int number, Func<string, bool> isName)
    {
        bool isComment = line.TrimStart().StartsWith('#');
        line = isComment ? line.TrimStart().TrimStart('#') : line;
        CsvHeading With(char separator)
        {
            // Between spaces, a unit belongs to the name before it.
            string[] cells = CsvScanner.Split(separator == ' ' ? SpaceBeforeUnit().Replace(line, "") : line, separator);
            CsvColumn[] columns = Array.ConvertAll(cells, CsvColumn.Of);
            int known = columns.Count(column => column.Name != "" && (isName(column.Name) || column.IsRemark));
            return new(number, separator, columns, columns.All(column => column.IsRemark) ? 0 : known, isComment);
        }

        string bare = Quoted().Replace(line, "");
        bool Occurs(char separator) => (separator == ' ' ? bare.Trim() : bare).Contains(separator);
        CsvHeading? best = Separators.Where(Occurs).Select(With).MaxBy(reading => reading.Known);
        return best is null or { Separator: ' ', Columns.Length: 1 } ? With(',') : best;
    }

    [GeneratedRegex("\"[^\"]*\"")]
    private static partial Regex Quoted();

    [GeneratedRegex(@" +(?=[(\[])")]
    private static partial Regex SpaceBeforeUnit();
}
