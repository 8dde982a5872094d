using System.Text.RegularExpressions;
using FmuSlave;

namespace RodModel.Text;

/// <summary>A column's name, and the unit that its heading or the row of units gives, if any.</summary>
internal sealed partial record CsvColumn(string Name, string Unit)
{
    /// <summary>Whether it holds text for people, which no run reads.</summary>
    public bool IsRemark => Name.ToLowerInvariant().TrimEnd('s') is "remark" or "comment" or "note" or "description" or "";

    /// <summary>Whether its cells may hold any text, and not only values.</summary>
    public bool IsText => IsRemark || Is("name") || Is("input");

    /// <summary>Reads NAME, NAME (UNIT), NAME [UNIT] or NAME_[UNIT]. A number in brackets is a part of the name.</summary>
    public static CsvColumn Of(string heading) =>
        NameWithUnit().Match(heading) is { Success: true } match ? new(match.Groups[1].Value, match.Groups[2].Value) : new(heading, "");

    public bool Is(string name) => Name.Equals(name, StringComparison.OrdinalIgnoreCase);

    /// <summary>Whether its numbers stay below 1000, if the quantity does so in a given unit. In centimetres they may not.</summary>
    public bool StaysBelowThousand(string? unit) => unit is not null && UnitOfMeasure.Factor(Unit, unit) > 0.01;

    /// <summary>What its values must be multiplied by to have a given unit.</summary>
    /// <param name="heading">For the error.</param>
    public double FactorTo(string unit, Place heading) => UnitOfMeasure.Factor(Unit, unit) ?? throw heading.Error(
        $"{Name} has the unit {Wording.Quote(Unit)}: expected {(unit is "" or "1" ? "none" : unit + ", or a unit that converts to it")}.");

    [GeneratedRegex(@"^(\S+?)[ _]*[(\[]((?:[^\d()\[\]]|1/)[^()\[\]]*)[)\]]$", RegexOptions.NonBacktracking)]
    private static partial Regex NameWithUnit();
}
