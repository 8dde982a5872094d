using System.Text.RegularExpressions;

namespace RodModel.MoorDyn;

/// <summary>
/// An attachment word as MoorDyn takes it apart: Body2Pinned is BODY, 2 and a pin, and Coupled1 is just as good as Coupled.
/// </summary>
/// <param name="Stem">The letters before the first digit, in capitals, less an ending that marks a pin.</param>
/// <param name="Ending">The letters after the number, in capitals.</param>
internal sealed partial record MoorDynWord(string Stem, int? Number, string Ending, bool Pinned)
{
    /// <summary>The number of the FAST.Farm turbine that it names.</summary>
    public int? Turbine => Stem is "TURBINE" or "T" ? Number : null;

    public static MoorDynWord Of(string word)
    {
        GroupCollection parts = Parts().Match(word.ToUpperInvariant()).Groups;
        string ending = parts["ending"].Value;
        int? number = int.TryParse(parts["number"].Value, out int value) ? value : null;
        return new(parts["stem"].Value, number, ending, parts["pin"].Success || ending is "PIN" or "PINNED");
    }

    [GeneratedRegex("^(?<stem>[^0-9]*?)(?<pin>PIN(?:NED)?)?(?:(?<number>[0-9]+)(?<ending>[^0-9]*)|$)")]
    private static partial Regex Parts();
}
