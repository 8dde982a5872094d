using System.Text.RegularExpressions;
using FmuPack;
using FmuSlave;
using RodSolver;

namespace RodCli.Ssp;

/// <summary>Reads the connections that the user lists, each as MOORING=FLOATER or the other way round.</summary>
internal static partial class GivenWires
{
    /// <returns>For each variable of the mooring that is named, its partner, or null for one that is to have none.</returns>
    public static Dictionary<DeclaredVariable, DeclaredVariable?> Read(IEnumerable<string> list, DeclaredFmu floater, DeclaredFmu mooring)
    {
        Dictionary<DeclaredVariable, DeclaredVariable?> partners = [];
        foreach (string item in list)
        {
            if (item.Split('=', StringSplitOptions.TrimEntries) is not [string left, string right] || left.Length == 0)
            {
                throw new InputException($"--connect {Wording.Quote(item)}: expected MOORING=FLOATER, such as platform.force=load[1:3].");
            }

            bool isTurned = !Knows(mooring, left) && Knows(mooring, right);
            DeclaredVariable?[] ours = Resolve(mooring, isTurned ? right : left);
            DeclaredVariable?[] theirs = right.Length == 0 ? new DeclaredVariable?[ours.Length] : Resolve(floater, isTurned ? left : right);
            if (ours.Length != theirs.Length)
            {
                throw new InputException(
                    $"--connect {Wording.Quote(item)} names {ours.Length} variables of the mooring and {theirs.Length} of the floater.");
            }

            foreach ((DeclaredVariable? variable, DeclaredVariable? partner) in ours.Zip(theirs))
            {
                if (variable is not null && !partners.TryAdd(variable, partner))
                {
                    throw new InputException($"--connect names the mooring's {variable.Name} twice.");
                }
            }
        }

        return partners;
    }

    private static bool Knows(DeclaredFmu fmu, string text) => Names(text).FirstOrDefault() is { } first && Find(fmu, first).Length > 0;

    /// <summary>An empty place in a list stands for no variable.</summary>
    private static DeclaredVariable?[] Resolve(DeclaredFmu fmu, string text)
    {
        List<DeclaredVariable?> variables = [];
        foreach (string name in Names(text))
        {
            DeclaredVariable?[] found = name.Length == 0 ? [null] : [.. Find(fmu, name)];
            if (found.Length == 0)
            {
                throw new InputException($"--connect: {fmu.Archive} has no input or output {Wording.Quote(name)}. "
                    + Wording.Suggest(name, Signals(fmu).Select(signal => signal.Name.Split('[')[0]).Distinct()));
            }

            variables.AddRange(found);
        }

        return [.. variables];
    }

    /// <summary>The names of a list, with a range such as q[4:6] spelt out.</summary>
    private static IEnumerable<string> Names(string text) => Comma().Split(text).Select(name => name.Trim()).SelectMany(name =>
    {
        if (Range().Match(name) is not { Success: true } range)
        {
            return [name];
        }

        (int first, int last) = (int.Parse(range.Groups["first"].Value), int.Parse(range.Groups["last"].Value));
        return Enumerable.Range(first, Math.Max(last - first + 1, 0)).Select(index => $"{range.Groups["stem"].Value}[{index}]");
    });

    /// <summary>The variable of that name; or else what differs in spelling only, which may be the components of a vector.</summary>
    private static DeclaredVariable[] Find(DeclaredFmu fmu, string name)
    {
        if (Signals(fmu).FirstOrDefault(signal => signal.Name == name) is { } exact)
        {
            return [exact];
        }

        string[] words = SignalName.WordsOf(name);
        bool IsMeant(DeclaredVariable signal)
        {
            string[] own = SignalName.WordsOf(signal.Name);
            bool isComponent = own.Length == words.Length + 1 && (SignalName.Of(signal.Name).Axis > 0 || char.IsAsciiDigit(own[^1][0]));
            return own.AsSpan(0, own.Length - (isComponent ? 1 : 0)).SequenceEqual(words);
        }

        static double Place(DeclaredVariable signal) =>
            Numbers.TryParse(SignalName.WordsOf(signal.Name).LastOrDefault(), out double index) ? index : SignalName.Of(signal.Name).Axis;
        return [.. Signals(fmu).Where(IsMeant).OrderBy(Place)];
    }

    private static IEnumerable<DeclaredVariable> Signals(DeclaredFmu fmu) => fmu.Variables.Where(each => each.IsInput || each.IsOutput);

    // Not one between the indices of a matrix.
    [GeneratedRegex(@",(?![^\[]*\])")]
    private static partial Regex Comma();

    [GeneratedRegex(@"^(?<stem>.+)\[(?<first>[0-9]{1,4}):(?<last>[0-9]{1,4})\]$")]
    private static partial Regex Range();
}
