using System.Text.RegularExpressions;
using FmuSlave;

namespace FmuPack;

/// <summary>A scalar or the three components of a vector, under a name that is an identifier in C, MATLAB and Modelica.</summary>
internal sealed record FlatVariable(string Name, Variable[] Components)
{
    public Variable First => Components[0];

    public bool IsVector => Components.Length > 1;

    /// <summary>Its structured name, without the index of a component.</summary>
    public string Source => IsVector ? First.Name[..^"[1]".Length] : First.Name;

    public string Description => IsVector ? First.Description[..^", x".Length] : First.Description;
}

/// <summary>Turns structured names into identifiers: waves.component[1].period becomes waves_component_1_period.</summary>
internal static partial class FlatNames
{
    public static string Identifier(string name)
    {
        // Spelling out other alphabets keeps their names apart.
        static string Spelt(char letter) => !char.IsAscii(letter) && char.IsLetter(letter) ? $"u{(int)letter:X4}" : $"{letter}";
        string ascii = string.Concat(name.Select(Spelt));
        string joined = string.Join('_', Word().Matches(ascii).Select(word => word.Value));
        return joined.Length > 0 && char.IsAsciiLetter(joined[0]) ? joined : "x" + joined;
    }

    /// <summary>The identifier of a name, with a number after it if that is taken. It is then taken too.</summary>
    public static string Unique(string name, ISet<string> taken)
    {
        string stem = Identifier(name);
        return Enumerable.Range(1, int.MaxValue).Select(count => count == 1 ? stem : $"{stem}_{count}").First(taken.Add);
    }

    /// <summary>A name for each scalar, by value reference.</summary>
    public static string[] OfScalars(VariableTable table)
    {
        HashSet<string> taken = [];
        return [.. table.All.Select(variable => Unique(variable.Name, taken))];
    }

    /// <summary>The variables with the components of each vector together.</summary>
    public static List<FlatVariable> Grouped(VariableTable table, ISet<string> taken)
    {
        List<FlatVariable> groups = [];
        for (int reference = 0; reference < table.All.Count; reference += groups[^1].Components.Length)
        {
            Variable first = table.All[reference];
            bool isVector = first.Description.EndsWith(", x", StringComparison.Ordinal) && first.Name.EndsWith(']');
            var unnamed = new FlatVariable("", [.. table.All.Skip(reference).Take(isVector ? 3 : 1)]);
            groups.Add(unnamed with { Name = Unique(unnamed.Source, taken) });
        }

        return groups;
    }

    [GeneratedRegex("[A-Za-z0-9_]+")]
    private static partial Regex Word();
}
