using System.Globalization;

namespace FmuSlave;

/// <summary>Reads numbers as people and Fortran programs write them.</summary>
internal static class Numbers
{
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

            proven = proven || (field.Contains(',') && TryParse(field, out _, decimalComma: true) && !MayGroupThousands(field.Trim()));
        }

        return proven;
    }

    /// <summary>Says why <see cref="TryParse"/> refused a field.</summary>
    public static string Expectation(string field) => field.Contains(',') && field.Any(char.IsAsciiDigit)
        ? "this comma may be a decimal mark or may group thousands; write the number with a decimal point and no grouping"
        : "expected a finite number";

    private static bool MayGroupThousands(string field) =>
        field.TrimStart('+', '-').Split(',') is [{ Length: >= 1 and <= 3 } head, { Length: 3 } tail] && head[0] != '0'
            && tail.All(char.IsAsciiDigit);
}
