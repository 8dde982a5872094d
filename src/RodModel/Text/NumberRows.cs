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
    /// <param name="first">Where the text starts.</param>
    public static List<NumberRow> Read(string text, Place first)
    {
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
            else if (OtherUnit().Match(line) is { Success: true } unit)
            {
                throw place.Error($"the unit {unit.Value} is not converted here. Give metres and seconds.");
            }
        }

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

    [GeneratedRegex(@"[(\[]((mm|cm|ft)(/s)?|ms|min|h|kn|knots)[)\]]")]
    private static partial Regex OtherUnit();
}
