using FmuSlave;
using RodSolver;

namespace RodModel.Cases;

/// <summary>The keys of bodies, rods and external loads, in the manner of <see cref="Fields"/>.</summary>
internal static class RigidFields
{
    /// <summary>In the order of <see cref="PointKind"/>.</summary>
    public static readonly Enumeration BodyKinds = new("BodyKind", ["pinned", "drivenPin", "free"]);

    public static readonly FieldList<Body> Body = new()
    {
        Edition.Second,
        { "centreOfMass", "m", "Centre of mass, in body axes", b => b.CentreOfMass, (b, v) => b with { CentreOfMass = v } },
        {
            "centreOfBuoyancy", "m", "Centre of its volume, in body axes",
            b => b.CentreOfBuoyancy, (b, v) => b with { CentreOfBuoyancy = v }
        },
        { "inertia", "kg.m2", "Principal moments about the centre of mass", b => b.Inertia, (b, v) => b with { Inertia = v } },
        { "axisCdA", "m2", "CdA along each body axis, on top of CdA", b => b.CdA, (b, v) => b with { CdA = v } },
        { "axisCa", "1", "Ca along each body axis, on top of Ca", b => b.Ca, (b, v) => b with { Ca = v } },
        { "turningCdA", "m5", "Drag against turning about each body axis", b => b.TurningCdA, (b, v) => b with { TurningCdA = v } },
        { "alwaysWet", "Its volume is displaced at any height", b => b.IsAlwaysWet, (b, v) => b with { IsAlwaysWet = v } },
        { "startVelocity", "m/s", "Velocity at the start", b => b.StartVelocity, (b, v) => b with { StartVelocity = v } },
        {
            "startAngularVelocity", "rad/s", "Angular velocity at the start, in global axes",
            b => b.StartAngularVelocity, (b, v) => b with { StartAngularVelocity = v }
        },
        Edition.Third,
        { "startOffset", "m", "Moves the body for a released start", b => b.StartOffset, (b, v) => b with { StartOffset = v } },
        { "startTurn", "rad", "Adds to its angles for a released start", b => b.StartTurn, (b, v) => b with { StartTurn = v } },
    };

    /// <summary>The keys of a line type that a rod has.</summary>
    public static readonly List<Field<LineType>> RodType =
        [.. Fields.LineType.Where(field => field.Key is "diameter" or "massPerLength" or "Cd" or "Ca")];

    public static readonly FieldList<Rod> Rod = new()
    {
        Edition.Second,
        { "CdEnd", "1", "Drag coefficient of each end face", r => r.CdEnd, (r, v) => r with { CdEnd = v } },
        { "CaEnd", "1", "Added mass coefficient of each end face, on a hemisphere", r => r.CaEnd, (r, v) => r with { CaEnd = v } },
    };

    public static readonly FieldList<ExternalLoad> External = new()
    {
        Edition.Second,
        { "force", "N", "Steady force", l => l.Force, (l, v) => l with { Force = v } },
        { "damping", "N.s/m", "Force against each component of the velocity", l => l.Damping, (l, v) => l with { Damping = v } },
        {
            "quadraticDamping", "N.s2/m2", "Force against the square of each component of the velocity",
            l => l.QuadraticDamping, (l, v) => l with { QuadraticDamping = v }
        },
        { "inBodyAxes", "The components are along the body's axes", l => l.InBodyAxes, (l, v) => l with { InBodyAxes = v } },
    };
}
