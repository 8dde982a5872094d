using Fastenshtein;

namespace FmuSlave;

/// <summary>Helps to word messages about what a user wrote.</summary>
internal static class Wording
{
    private const int LongestQuote = 80;

    public static string Quote(string text) => $"\"{(text.Length > LongestQuote ? text[..LongestQuote] + "..." : text)}\"";

    /// <summary>Keeps names from a file from breaking a line or steering a terminal.</summary>
    public static string Printable(string text) => string.Concat(text.Select(letter => char.IsControl(letter) ? ' ' : letter));

    /// <summary>The name that a misspelt one most likely means, if any is close.</summary>
    public static string? Nearest(string name, IEnumerable<string> known)
    {
        var misspelt = new Levenshtein(name[..Math.Min(name.Length, 200)].ToUpperInvariant());
        return known.Select(candidate => (Name: candidate, Distance: misspelt.DistanceFrom(candidate.ToUpperInvariant())))
            .Where(candidate => candidate.Distance <= Math.Min(name.Length - 1, Math.Max(2, name.Length / 3)))
            .OrderBy(candidate => candidate.Distance).Select(candidate => candidate.Name).FirstOrDefault();
    }

    /// <summary>Suggests the nearest name, or else lists the first few.</summary>
    public static string Suggest(string name, IEnumerable<string> known)
    {
        const int MostListed = 14;
        string[] names = [.. known];
        return Nearest(name, names) is { } nearest ? $"Did you mean {nearest}?"
            : names.Length == 0 ? "None is defined."
            : $"Expected one of: {string.Join(", ", names.Take(MostListed))}{(names.Length > MostListed ? ", ..." : ".")}";
    }
}
