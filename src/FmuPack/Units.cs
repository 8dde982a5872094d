using System.Xml.Linq;

namespace FmuPack;

/// <summary>Writes the definition of a unit such as N.m/rad from its spelling.</summary>
internal static class Units
{
    private static readonly string[] Bases = ["kg", "m", "s", "rad"];

    private static readonly Dictionary<string, int[]> Exponents = new()
    {
        ["1"] = [0, 0, 0, 0],
        ["kg"] = [1, 0, 0, 0],
        ["m"] = [0, 1, 0, 0],
        ["s"] = [0, 0, 1, 0],
        ["rad"] = [0, 0, 0, 1],
        ["Hz"] = [0, 0, -1, 0],
        ["N"] = [1, 1, -2, 0],
        ["J"] = [1, 2, -2, 0],
        ["Pa"] = [1, -1, -2, 0],
    };

    public static XElement Definition(string unit)
    {
        (int[] Exponents, int Power)[] factors = [.. unit.Split('/').SelectMany((part, below) => part.Split('.').Select(factor =>
            factor.Length > 1 && char.IsAsciiDigit(factor[^1])
                ? (Exponents[factor[..^1]], (factor[^1] - '0') * (1 - 2 * below)) : (Exponents[factor], 1 - 2 * below)))];
        return new("Unit", new XAttribute("name", unit), new XElement("BaseUnit", Bases
            .Select((name, index) => (Name: name, Exponent: factors.Sum(factor => factor.Power * factor.Exponents[index])))
            .Where(entry => entry.Exponent != 0).Select(entry => new XAttribute(entry.Name, entry.Exponent))));
    }
}
