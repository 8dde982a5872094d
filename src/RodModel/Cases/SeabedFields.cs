using FmuSlave;
using RodSolver;

namespace RodModel.Cases;

/// <summary>The keys of a seabed that slopes or grips, in the manner of <see cref="Fields"/>.</summary>
internal static class SeabedFields
{
    public static readonly FieldList<Seabed> All = new()
    {
        Edition.Second,
        { "slopeX", "1", "Rise of a plane bed with x, from water.depth at the origin", b => b.SlopeX, (b, v) => b with { SlopeX = v } },
        { "slopeY", "1", "Rise of a plane bed with y", b => b.SlopeY, (b, v) => b with { SlopeY = v } },
        {
            "frictionModel", new Enumeration("FrictionModel", ["viscous", "stick"]), "Whether friction grows with speed, or holds at rest",
            b => (int)b.FrictionModel, (b, v) => b with { FrictionModel = (FrictionModel)v }
        },
    };
}
