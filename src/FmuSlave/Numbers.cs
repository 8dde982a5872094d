using System.Globalization;

namespace FmuSlave;

/// <summary>Reads numbers as people and Fortran programs write them.</summary>
internal static class Numbers
{
    // Decimal marks, and all that group thousands: apostrophes and spaces of several widths too.
    private const string Marks = ".,'\u2019_ \u2009\u202F";

    /// <summary>Accepts finite numbers only.</summary>
    public static bool TryParse(ReadOnlySpan<char> text, out double value, bool decimalComma = false)
    {
        value = 0;
        if (text.Length > 400 || text.Contains(decimalComma ? '.' : ','))
        {
            return false;
        }

        Span<char> plain = stackalloc char[text.Length];
        for (int i = 0; i < text.Length; i++)
        {
            plain[i] = text[i] switch { 'd' or 'D' => 'e', ',' => '.', var other => other };
        }

        return double.TryParse(plain, NumberStyles.Float, CultureInfo.InvariantCulture, out value) && double.IsFinite(value);
    }

    public static bool IsNumber(ReadOnlySpan<char> text) => TryParse(text, out _) || TryParse(text, out _, decimalComma: true);

    /// <summary>Whether a file's numbers have decimal commas: none has a point, and some comma cannot be grouping thousands.</summary>
    public static bool HaveDecimalCommas(IEnumerable<string> fields)
    {
        bool proven = false;
        foreach (string field in fields)
        {
            if (field.Contains('.') && TryParse(field, out _))
            {
                return false;
            }

            proven = proven || (field.Contains(',') && TryParse(field, out _, decimalComma: true) && !MayGroupThousands(field, ','));
        }

        return proven;
    }

    /// <summary>Says why a field was refused, by <see cref="TryParse"/> or for its decimal mark.</summary>
    public static string Expectation(string field)
    {
        if (field.Contains(',') && field.Any(char.IsAsciiDigit))
        {
            return "this comma may be a decimal mark or may group thousands; write the number with a decimal point and no grouping";
        }

        if (MayGroupThousands(field, '.'))
        {
            return $"this point may be a decimal mark or may group thousands; for thousands write {field.Replace(".", "")}, "
                + "and otherwise add a fourth decimal, with the mark that the other numbers have";
        }

        if (field.Contains('.') && TryParse(field, out _))
        {
            return "the other numbers have decimal commas; use one decimal mark throughout";
        }

        return HasOnlyDigitsAndMarks(field) ? "write the number with no marks that group thousands" : "expected a finite number";
    }

    /// <summary>Whether a field such as 5.000 or -12,500 is a whole number too, if its mark groups thousands.</summary>
    public static bool MayGroupThousands(ReadOnlySpan<char> field, char mark) =>
        field.Trim().TrimStart("+-") is { Length: >= 5 and <= 7 } digits && digits[0] != '0' && digits[^4] == mark
            && !digits[..^4].ContainsAnyExceptInRange('0', '9') && !digits[^3..].ContainsAnyExceptInRange('0', '9');

    /// <summary>Whether a field such as 1.250.000, 5 000 or 5'000 is meant as a number, whatever its marks.</summary>
    public static bool HasOnlyDigitsAndMarks(string field) =>
        field.Any(char.IsAsciiDigit) && field.TrimStart('+', '-').All(letter => char.IsAsciiDigit(letter) || Marks.Contains(letter));
}
