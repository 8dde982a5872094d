namespace RodCli.Checks;

internal enum Severity
{
    /// <summary>Something that was asked for could not be checked, so the design does not pass.</summary>
    NoPass,

    /// <summary>Something was left out that may hide a failure.</summary>
    Warning,

    /// <summary>A choice or a default that the verdict rests on.</summary>
    Note,
}

/// <summary>What a reader must know so as not to take a verdict for more than it is.</summary>
/// <param name="Key">Its name in JSON.</param>
internal sealed record Caveat(Severity Severity, string Key, string Text)
{
    /// <summary>The keys of a warning from reading the case or the table, and of those of a run.</summary>
    public const string OfInput = "inputWarning", OfRun = "runWarning";
    private const int MostListed = 12;

    /// <summary>One caveat that names some lines, sections or runs, or none if there are none.</summary>
    public static Caveat[] About(IEnumerable<string> subjects, Severity severity, string key, Func<string, string> text)
    {
        string[] all = [.. subjects.Distinct()];
        string listed = string.Join(", ", all.Take(MostListed)) + (all.Length > MostListed ? $" and {all.Length - MostListed} more" : "");
        return all.Length == 0 ? [] : [new(severity, key, text(listed))];
    }

    public static Caveat[] If(bool holds, Severity severity, string key, string text) => holds ? [new(severity, key, text)] : [];

    public override string ToString() => Severity switch
    {
        Severity.NoPass => $"warning: no pass. {Text}",
        Severity.Warning => $"warning: {Text}",
        _ => $"note: {Text}",
    };
}
