using FmuSlave;
using RodSolver;

namespace RodModel.Cases;

/// <summary>The keys that only some line types have, in the manner of <see cref="Fields"/>.</summary>
internal static class MaterialFields
{
    /// <summary>These are no parameters of an FMU.</summary>
    public static readonly FieldList<LineType> Options = new()
    {
        {
            "tableEnd", new Enumeration("TableEnd", ["extend", "hold"]), "What a table gives past its last row",
            t => (int)t.TableEnd, (t, v) => t with { TableEnd = (TableEnd)v }
        },
        {
            "frictionSpeedFactor", "1", "Factor on seabed.frictionSpeed for this type",
            t => t.FrictionSpeedFactor, (t, v) => t with { FrictionSpeedFactor = v }
        },
    };
}
