using System.Text.RegularExpressions;
using FmuSlave;
using RodSolver;

namespace RodModel.Text;

internal sealed record NumberRow(Place Place, double[] Values)
{
    public int Count => Values.Length;

    public double this[int column] => Values[column];

    /// <param name="what">The columns, for the message.</param>
    public NumberRow Expect(int least, int most, string what) => Count >= least && Count <= most ? this
        : throw Place.Error($"expected {what}, but found {Count} {(Count == 1 ? "number" : "numbers")}.");
}

/// <summary>Reads a table of numbers with no names. Text may stand above it, below it and after the numbers of a row.</summary>
internal static partial class NumberRows
{
    /// <summary>Converts the first columns from any units that stand above them.</summary>
    /// <param name="first">Where the text starts.</param>
    /// <param name="unitsOf">The wanted units of a table of so many columns.</param>
    public static List<NumberRow> Read(string text, Place first, Func<int, string[]> unitsOf)
    {
        List<NumberRow> rows = Read(text, first, out HeadingUnits heading);
        double[] factors = rows is [NumberRow top, ..] ? heading.Factors(unitsOf(top.Count), top.Count) : [];
        foreach (NumberRow row in rows)
        {
            for (int column = 0; column < Math.Min(row.Count, factors.Length); column++)
            {
                row.Values[column] *= factors[column];
            }
        }

        return rows;
    }

    /// <summary>For a format whose units are fixed, in which a heading with any others is refused.</summary>
    public static List<NumberRow> ReadIn(string text, Place first, params string[] units)
    {
        List<NumberRow> rows = Read(text, first, out HeadingUnits heading);
        heading.RefuseOthers(units);
        return rows;
    }

    private static List<NumberRow> Read(string text, Place first, out HeadingUnits heading)
    {
        List<(Place, string)> above = [];
        string[] lines = text.Split('\n');
        IEnumerable<string> ofNumbers = lines.Where(line => StartsWithNumber(WordsOf(line)));
        char separator = Comment().Replace(ofNumbers.LastOrDefault() ?? "", "").Contains(';') ? ';' : ' ';
        var mark = DecimalMark.Of(ofNumbers.SelectMany(line => WordsOf(line).Index()), separator);
        List<NumberRow> rows = [];
        (Place Place, string Word)? interruption = null;
        foreach ((int index, string line) in lines.Index())
        {
            Place place = first with { Line = first.Line + index };
            string[] words = WordsOf(line);
            if (StartsWithNumber(words) && (rows.Count > 0 || !IsTitle(words)))
            {
                rows.Add(interruption is var (where, word) ? throw Refusal(where, word) : Parse(words, place, mark));
            }
            else if (rows.Count > 0 && words.Length > 0)
            {
                interruption ??= Array.Exists(words, word => Numbers.IsNumber(word)) ? throw Refusal(place, words[0]) : (place, words[0]);
            }
            else if (rows.Count == 0)
            {
                above.Add((place, line));
            }
        }

        heading = new(above);
        return rows;
    }

    private static InputException Refusal(Place place, string word) => place.Error($"{Wording.Quote(word)}: {Numbers.Expectation(word)}.");

    private static bool StartsWithNumber(string[] words) => words.Length > 0 && MeantAsNumber().IsMatch(words[0]);

    /// <summary>Such as "3 hour storm", or a date.</summary>
    private static bool IsTitle(string[] words) => words.Length > 1 ? !MeantAsNumber().IsMatch(words[1]) : !Numbers.IsNumber(words[0]);

    private static NumberRow Parse(string[] words, Place place, DecimalMark mark) => new(place,
    [
        .. words.TakeWhile(word => MeantAsNumber().IsMatch(word))
            .Select(word => mark.TryParse(word, out double value) ? value : throw Refusal(place, word)),
    ]);

    /// <summary>A comma between two digits parts columns only in a row that has nothing else to do so.</summary>
    private static string[] WordsOf(string line)
    {
        string data = Comment().Replace(line, "").Replace("\"", "").Trim();
        if (data.Contains(','))
        {
            data = data.AsSpan().ContainsAny(" \t;|") ? PartingComma().Replace(data, " ") : data.Replace(',', ' ');
        }

        return data.Split([' ', '\t', ';', '|'], StringSplitOptions.RemoveEmptyEntries);
    }

    [GeneratedRegex(@"[#!%].*|^\s*---.*")]
    private static partial Regex Comment();

    [GeneratedRegex(@"(?<![0-9]),|,(?![0-9])")]
    private static partial Regex PartingComma();

    [GeneratedRegex(@"^[-+]?([.,]?[0-9]|(nan|inf|infinity)$)", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex MeantAsNumber();
}
