using System.Text.RegularExpressions;

namespace RodCli.Ssp;

internal enum Quantity
{
    Other,
    Position,
    Angles,
    Velocity,
    AngularVelocity,
    Force,
    Moment,
}

/// <summary>What a variable's name says, however it is spelt: hull.angularVelocity[2] and Hull_angular_velocity_y say the same.</summary>
/// <param name="Owner">The words before the quantity, in lower case and run together. For any other quantity, all words.</param>
/// <param name="Axis">From 1, or 0 for none.</param>
internal sealed partial record SignalName(string Owner, Quantity Quantity, int Axis)
{
    private static readonly Dictionary<string, Quantity> Synonyms = new()
    {
        ["position"] = Quantity.Position,
        ["pos"] = Quantity.Position,
        ["angles"] = Quantity.Angles,
        ["angle"] = Quantity.Angles,
        ["angularposition"] = Quantity.Angles,
        ["velocity"] = Quantity.Velocity,
        ["vel"] = Quantity.Velocity,
        ["linearvelocity"] = Quantity.Velocity,
        ["angularvelocity"] = Quantity.AngularVelocity,
        ["angularvel"] = Quantity.AngularVelocity,
        ["angvel"] = Quantity.AngularVelocity,
        ["omega"] = Quantity.AngularVelocity,
        ["force"] = Quantity.Force,
        ["moment"] = Quantity.Moment,
        ["torque"] = Quantity.Moment,
    };

    private static readonly string[] AxisWords = ["1", "2", "3", "x", "y", "z"];
    private static readonly string[] AxisWordsFromZero = ["0", "1", "2", "x", "y", "z"];

    public bool IsLoad => Quantity is Quantity.Force or Quantity.Moment;

    /// <summary>
    /// What each of an FMU's names says. An array counts from 0 if it has that element, or if others do and it has no element 3.
    /// </summary>
    public static Dictionary<string, SignalName> OfAll(IEnumerable<string> names)
    {
        (string Name, string[] Words)[] all = [.. names.Distinct().Select(name => (name, WordsOf(name)))];
        static string StemOf(string[] words) => string.Join(' ', words.SkipLast(1));
        HashSet<string> ArraysWith(string index) => [.. all.Where(each => each.Words is [_, .., string last] && last == index)
            .Select(each => StemOf(each.Words))];
        (HashSet<string> withZero, HashSet<string> withThree) = (ArraysWith("0"), ArraysWith("3"));
        bool othersCountFromZero = withZero.Any(stem => Of(stem).Quantity != Quantity.Other);
        bool CountsFromZero(string stem) => withZero.Contains(stem) || (othersCountFromZero && !withThree.Contains(stem));
        return all.ToDictionary(each => each.Name, each => Of(each.Name, CountsFromZero(StemOf(each.Words))));
    }

    public static SignalName Of(string name, bool countsFromZero = false)
    {
        string[] words = WordsOf(name);
        int axisWord = words.Length > 1 ? Array.IndexOf(countsFromZero ? AxisWordsFromZero : AxisWords, words[^1]) : -1;
        int axis = axisWord < 0 ? 0 : axisWord % 3 + 1;
        string[] stem = axis == 0 ? words : words[..^1];
        // The longest ending comes first, so that an angular velocity is not taken for a velocity.
        for (int first = 0; first < stem.Length; first++)
        {
            if (Synonyms.TryGetValue(string.Concat(stem[first..]), out Quantity quantity))
            {
                return new(string.Concat(stem[..first]), quantity, axis);
            }
        }

        return new(string.Concat(stem), Quantity.Other, axis);
    }

    public static string[] WordsOf(string name) => [.. Word().Matches(name).Select(word => word.Value.ToLowerInvariant())];

    /// <summary>Names for a message, with the three components of a vector as one.</summary>
    public static string List(IEnumerable<string> names)
    {
        const int MostListed = 12;
        Dictionary<string, SignalName> meanings = OfAll(names);
        string[] shown = [.. names.GroupBy(name => meanings[name] with { Axis = 0 })
            .SelectMany(vector => vector.Count() == 3 ? [$"{vector.First()} to {vector.Last()}"] : vector.ToArray())];
        return string.Join(", ", shown.Take(MostListed)) + (shown.Length > MostListed ? $" and {shown.Length - MostListed} more" : "");
    }

    [GeneratedRegex(@"\p{Lu}?[\p{Ll}\p{Lo}]+|\p{Lu}+(?!\p{Ll})|\d+")]
    private static partial Regex Word();
}
