using System.Text.RegularExpressions;
using FmuSlave;

namespace RodModel.Text;

/// <summary>
/// The units in the free text above a table. A unit is obeyed where it is plain which column it belongs to, and refused elsewhere, so
/// that none is dropped.
/// </summary>
internal sealed partial class HeadingUnits(IEnumerable<(Place Place, string Text)> heading)
{
    // A longer word in brackets that is no unit is a remark.
    private const int LongestSymbol = 2;
    private readonly (Place Place, string Text)[] lines =
        [.. heading.Select(line => (line.Place, Text: line.Text.Trim().TrimStart('#', '!', '%').Trim())).Where(line => line.Text != "")];

    /// <summary>From lines that follow one another.</summary>
    public HeadingUnits(IEnumerable<string> heading, Place first)
        : this(heading.Select((text, index) => (first with { Line = first.Line + index }, text)))
    {
    }

    /// <summary>Whether a unit measures what another does, but differs in size. Hertz stands where radians a second may.</summary>
    public static bool IsOther(string unit, string wanted) =>
        UnitOfMeasure.Factor(unit, wanted) is { } factor ? factor != 1 : wanted == "rad/s" && UnitOfMeasure.Factor(unit, "Hz") is not null;

    /// <summary>What stands in the brackets of a label, up to any remark.</summary>
    public static string? InBrackets(string label) => Bracketed().Matches(label).LastOrDefault()?.Groups[1].Value;

    /// <summary>The labels of a line. Between spaces, a unit in brackets belongs to the name before it.</summary>
    public static string[] LabelsOf(string line) => Separator().Match(line) is { Success: true } separator
        ? CsvScanner.Split(line, separator.Value[0]) : [.. SpacedLabel().Matches(line).Select(label => label.Value)];

    /// <summary>What the first columns must be multiplied by to have the wanted units.</summary>
    /// <param name="width">The number of columns of the table.</param>
    public double[] Factors(string[] wanted, int width)
    {
        double?[] factors = new double?[wanted.Length];
        bool followsNames = false;
        foreach ((Place place, string text) in lines)
        {
            string[] labels = [.. LabelsOf(text).Where(label => label != "")];
            bool isLabels = labels.Length == width && !Array.Exists(labels, label => StartsWithDigit().IsMatch(label));
            if (isLabels)
            {
                ReadLabels(labels, wanted, factors, followsNames, place);
            }

            followsNames = isLabels;
        }

        RefuseOthers([.. wanted.Where((_, column) => factors[column] is null)]);
        return Array.ConvertAll(factors, factor => factor ?? 1);
    }

    /// <summary>For a table whose units are fixed by its format.</summary>
    /// <exception cref="RodSolver.InputException">The heading has another unit for one of its quantities.</exception>
    public void RefuseOthers(params string[] wanted)
    {
        if (FindOther(wanted) is var (place, written, expected))
        {
            throw place.Error($"the unit {written} is not converted here. Give {(expected == "1" ? "plain ratios" : expected)}, "
                + "or if the values are so already, correct this line.");
        }
    }

    /// <summary>The first unit that stands where one of the wanted ones should.</summary>
    public (Place Place, string Written, string Wanted)? FindOther(params string[] wanted)
    {
        IEnumerable<(Place, string, string)?> found =
            from line in lines
            from mention in UnitsIn(line.Text)
            from own in wanted
            where IsOther(mention.Unit, own)
            select ((Place, string, string)?)(line.Place, mention.Written, own);
        return found.FirstOrDefault();
    }

    private static void ReadLabels(string[] labels, string[] wanted, double?[] factors, bool followsNames, Place place)
    {
        bool isRowOfUnits = followsNames && labels.Zip(wanted).Any(label => UnitOfMeasure.Factor(label.First, label.Second) is not null);
        foreach ((int column, (string label, string own)) in labels.Zip(wanted).Index())
        {
            string? stated = InBrackets(label) ?? (isRowOfUnits ? label : null);
            if (stated is not null && UnitOfMeasure.IsNone(stated))
            {
                continue;
            }

            IEnumerable<string> candidates = stated is null ? Endings(label) : [stated];
            double? factor = candidates.Select(unit => UnitOfMeasure.Factor(unit, own)).FirstOrDefault(found => found is not null);
            if (factor is null && stated is not null && (UnitOfMeasure.IsUnit(stated) || stated.Length <= LongestSymbol || isRowOfUnits))
            {
                throw place.Error(
                    $"column {column + 1} has the unit {Wording.Quote(stated)}: expected {own}, or a unit that converts to it.");
            }

            if (factor is not null && factors[column] is not null && factor != factors[column])
            {
                throw place.Error($"column {column + 1} has another unit here than in the line above.");
            }

            factors[column] ??= factor;
        }
    }

    /// <summary>The label, and what follows each break in it, as in eta_cm. In eta_in the ending is no inch.</summary>
    private static IEnumerable<string> Endings(string label) => Enumerable.Range(0, label.Length)
        .Where(start => start == 0 || label[start - 1] is '_' or ' ' or '/').Select(start => label[start..])
        .Where(ending => !UnitOfMeasure.IsNone(ending) && ending is not ("in" or "1"));

    /// <summary>Those that may be meant for a column. That of one value, as in "Hs = 10 cm" or "Hs (cm) = 10", is not.</summary>
    private static IEnumerable<(string Written, string Unit)> UnitsIn(string text)
    {
        static bool IsSymbol(string word) => word.Length > 1 && (word.Length <= 3 || word.Contains('/') || word is "feet" or "knots")
            && UnitOfMeasure.Factor(word, "s") is null && UnitOfMeasure.Factor(word, "Hz") is null;
        bool HasNoValue(Match match) => !ValueAfter().IsMatch(text.AsSpan(match.Index + match.Length));

        IEnumerable<(string, string)> bracketed = Bracketed().Matches(text).Where(HasNoValue)
            .Select(match => (match.Value, match.Groups[1].Value));
        IEnumerable<string> announced = Announced().Matches(text).Where(HasNoValue).Select(match => match.Groups[1].Value);
        // Prose is full of words for time, and of others such as foot.
        IEnumerable<string> bare = BareWord().Matches(text).Where(HasNoValue).SelectMany(word => Endings(word.Value)).Where(IsSymbol);
        return bracketed.Concat(announced.Concat(bare).Select(unit => (unit, unit)));
    }

    [GeneratedRegex(@"^[)\]]? *[:=,;\t] *[-+]?\d")]
    private static partial Regex ValueAfter();

    [GeneratedRegex(@"[(\[] *((?:[^\d\s,()\[\]]|1/)[^\s,()\[\]]*)[^()\[\]]*[)\]]", RegexOptions.NonBacktracking)]
    private static partial Regex Bracketed();

    [GeneratedRegex(@"[\t;]|,(?![^(\[]{0,80}[)\]])")]
    private static partial Regex Separator();

    [GeneratedRegex(@"[(\[][^()\[\]]*[)\]]|[^\s(\[]+(?: *[(\[][^()\[\]]*[)\]])?", RegexOptions.NonBacktracking)]
    private static partial Regex SpacedLabel();

    [GeneratedRegex(@"^[-+.]?\d")]
    private static partial Regex StartsWithDigit();

    [GeneratedRegex(@"\b(?:in |units? ?[:=] ?)([\p{L}%°/]+)", RegexOptions.IgnoreCase)]
    private static partial Regex Announced();

    [GeneratedRegex(@"(?<![\w/]|\d[ -]|\d ?[(\[]|from )\p{L}[\w/]{0,40}")]
    private static partial Regex BareWord();
}
