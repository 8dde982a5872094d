using static Basics.Require;

namespace RodSolver;

/// <summary>Refuses stiffeners, buoyancy modules and marine growth that cannot be.</summary>
internal static class PartValidator
{
    // Growth is never this thick, so more is in millimetres.
    private const double ThickestGrowth = 2;

    // Nor is any part this wide, or any pitch this long.
    private const double Widest = 100;

    public static void Check(RodSystem system)
    {
        foreach (Line line in system.Lines)
        {
            CheckStiffener(line.Name + ".stiffenerA", line.A, line.Sections);
            CheckStiffener(line.Name + ".stiffenerB", line.B, [.. line.Sections.Reverse()]);
            double stiffened = (line.A.Stiffener?.Length ?? 0) + (line.B.Stiffener?.Length ?? 0);
            That(stiffened <= line.Length, line.Name + ".length", line.Length, $"its stiffeners take {stiffened} m");
            foreach ((int index, Section section) in line.Sections.Index())
            {
                string name = line.Sections.Count == 1 ? line.Name : $"{line.Name}.section[{index + 1}]";
                NotNegative(name + ".barDiameter", section.Type.BarDiameter);
                That(section.Type.BarDiameter <= section.Type.Diameter, name + ".barDiameter", section.Type.BarDiameter,
                    "the bar of a chain is thinner than its volume-equivalent diameter; both are in m");
                CheckModules(name + ".modules", section);
            }
        }

        if (system.Growth is { } growth)
        {
            AboveZero("marineGrowth.density", growth.Density);
            That(growth.Bands.Count > 0, "marineGrowth.thickness", "[]", "expected at least one row of depth and thickness");
            Rising("marineGrowth.thickness", growth.Bands.Select(band => band.Depth).Prepend(0), "the depth below still water");
            growth.Bands.ToList().ForEach(band => Between("marineGrowth.thickness", band.Thickness, 0, ThickestGrowth));
        }
    }

    /// <param name="sections">From that end on.</param>
    private static void CheckStiffener(string name, LineEnd end, IReadOnlyList<Section> sections)
    {
        if (end.Stiffener is not { } stiffener)
        {
            return;
        }

        AboveZero(name + ".length", stiffener.Length);
        AboveZero(name + ".modulus", stiffener.Modulus);
        NotNegative(name + ".bore", stiffener.Bore);
        Between(name + ".tipDiameter", stiffener.TipDiameter, stiffener.Bore, Widest);
        Between(name + ".baseDiameter", stiffener.BaseDiameter, stiffener.TipDiameter, Widest);
        That(end.Clamped, name, "{ ... }", "a bend stiffener needs a clamped end");
        double start = 0;
        foreach (Section section in sections.TakeWhile(_ => start < stiffener.Length))
        {
            That(section.Type is { EI: > 0, MomentTable.Count: 0 }, name, "{ ... }", "the cable in it needs an EI, and no momentTable");
            start += section.Length;
        }
    }

    private static void CheckModules(string name, Section section)
    {
        if (section.Modules is not { } modules)
        {
            return;
        }

        NotNegative(name + ".mass", modules.Mass);
        AboveZero(name + ".length", modules.Length);
        Between(name + ".diameter", modules.Diameter, section.Type.Diameter, Widest);
        Between(name + ".pitch", modules.Pitch, modules.Length, Widest);
        Between(name + ".volume", modules.Volume, 0, Math.PI * modules.Diameter * modules.Diameter / 4 * modules.Length);
        NotNegative(name + ".Cd", modules.Cd);
        NotNegative(name + ".Ca", modules.Ca);
        NotNegative(name + ".CdEnd", modules.CdEnd);
        NotNegative(name + ".CaEnd", modules.CaEnd);
    }
}
