using System.Xml.Linq;
using FmuPack;
using RodSolver;

namespace RodCli.Ssp;

/// <summary>A connection between a variable of the mooring and one of the floater, either way.</summary>
internal sealed record Wire(DeclaredVariable Mooring, DeclaredVariable Floater)
{
    // Radians are left out, as FMI lets them be.
    private static readonly string[] Dimensions = ["kg", "m", "s", "A", "K", "mol", "cd"];

    /// <summary>Other spellings of the mooring's units, for floaters that do not define theirs.</summary>
    private static readonly Dictionary<string, string[]> Spellings = new()
    {
        ["N.m"] = ["Nm", "N*m", "N m", "N-m"],
        ["m/s"] = ["m.s-1"],
        ["rad/s"] = ["rad.s-1", "1/s"],
    };

    public DeclaredVariable From => Mooring.IsOutput ? Mooring : Floater;

    public DeclaredVariable To => Mooring.IsOutput ? Floater : Mooring;

    public bool LacksUnit => Floater.Unit.Length == 0 && Mooring.Unit is not ("" or "1");

    /// <summary>Whether the master has to scale the value, as from kN to N.</summary>
    public bool Converts => !HasOneUnit && Attribute(Floater.BaseUnit, "factor", 1) != 1;

    private bool HasOneUnit => Floater.Unit.Length == 0 || Floater.Unit == Mooring.Unit
        || Spellings.GetValueOrDefault(Mooring.Unit, []).Contains(Floater.Unit);

    /// <exception cref="InputException">The two cannot be connected.</exception>
    public void Check()
    {
        if (!From.IsOutput || !To.IsInput)
        {
            throw Refusal("a connection needs an output and an input");
        }

        if (Mooring.Type != Floater.Type)
        {
            throw Refusal($"one is {Mooring.Type} and the other {Floater.Type}");
        }

        if (HasOneUnit)
        {
            return;
        }

        if (Floater.BaseUnit is null)
        {
            throw Refusal($"the floater does not define its unit {Floater.Unit}, so it cannot be converted to {Mooring.Unit}");
        }

        if (Mooring.Unit == "rad/s" && Floater.Unit == "Hz")
        {
            throw Refusal("Hz may count turns or radians, so the floater must give rad/s, or define a unit such as rev/s with its factor");
        }

        bool sameDimension = Dimensions.All(name => Attribute(Floater.BaseUnit, name, 0) == Attribute(Mooring.BaseUnit, name, 0));
        if (!sameDimension || Attribute(Floater.BaseUnit, "offset", 0) != 0 || !(Attribute(Floater.BaseUnit, "factor", 1) > 0))
        {
            throw Refusal($"their units {Mooring.Unit} and {Floater.Unit} do not measure the same thing");
        }
    }

    private static double Attribute(XElement? unit, string name, double otherwise)
    {
        if (unit?.Attribute(name) is not { } attribute)
        {
            return otherwise;
        }

        return double.TryParse(attribute.Value, out double value) ? value : double.NaN;
    }

    private InputException Refusal(string cause) =>
        new($"The mooring's {Mooring.Name} cannot be connected with the floater's {Floater.Name}: {cause}.");
}
