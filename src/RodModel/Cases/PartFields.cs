using RodSolver;

namespace RodModel.Cases;

/// <summary>The keys of stiffeners, buoyancy modules and marine growth, in the manner of <see cref="Fields"/>.</summary>
internal static class PartFields
{
    public static readonly FieldList<BendStiffener> Stiffener = new()
    {
        Edition.Second,
        { "length", "m", "Length of the bend stiffener", s => s.Length, (s, v) => s with { Length = v }, true },
        { "baseDiameter", "m", "Outer diameter at the clamp", s => s.BaseDiameter, (s, v) => s with { BaseDiameter = v }, true },
        { "tipDiameter", "m", "Outer diameter at the tip", s => s.TipDiameter, (s, v) => s with { TipDiameter = v }, true },
        { "bore", "m", "Inner diameter", s => s.Bore, (s, v) => s with { Bore = v }, true },
        { "modulus", "Pa", "Young's modulus", s => s.Modulus, (s, v) => s with { Modulus = v }, true },
    };

    public static readonly FieldList<BuoyancyModules> Modules = new()
    {
        Edition.Second,
        { "mass", "kg", "Mass in air of one buoyancy module", m => m.Mass, (m, v) => m with { Mass = v }, true },
        { "length", "m", "Length of a module", m => m.Length, (m, v) => m with { Length = v }, true },
        { "diameter", "m", "Outer diameter of a module", m => m.Diameter, (m, v) => m with { Diameter = v }, true },
        { "pitch", "m", "Distance from one module to the next", m => m.Pitch, (m, v) => m with { Pitch = v }, true },
        { "volume", "m3", "Volume beside the cable; 0 for the whole cylinder", m => m.Volume, (m, v) => m with { Volume = v } },
        { "Cd", "1", "Drag coefficient across a module", m => m.Cd, (m, v) => m with { Cd = v } },
        { "Ca", "1", "Added mass coefficient across a module", m => m.Ca, (m, v) => m with { Ca = v } },
        { "CdEnd", "1", "Drag coefficient of its end face", m => m.CdEnd, (m, v) => m with { CdEnd = v } },
        { "CaEnd", "1", "Added mass coefficient along a module", m => m.CaEnd, (m, v) => m with { CaEnd = v } },
    };

    public static readonly FieldList<MarineGrowth> Growth = new()
    {
        Edition.Second,
        { "density", "kg/m3", "Density of marine growth", g => g.Density, (g, v) => g with { Density = v } },
    };

    public static readonly FieldList<LineType> Chain = new()
    {
        { "barDiameter", "m", "Nominal diameter of a chain's bar", t => t.BarDiameter, (t, v) => t with { BarDiameter = v } },
    };

    public static readonly BendStiffener NoStiffener = new(0, 0, 0, 0, 0);
    public static readonly BuoyancyModules NoModules = new(0, 0, 0, 0);
}
