namespace RodSolver;

/// <summary>A cone round a cable at its clamp. It adds its bending stiffness and nothing else.</summary>
/// <param name="BaseDiameter">The outer one at the clamp.</param>
/// <param name="Modulus">Young's.</param>
internal sealed record BendStiffener(double Length, double BaseDiameter, double TipDiameter, double Bore, double Modulus)
{
    /// <summary>Its EI at a distance from the clamp.</summary>
    public double StiffnessAt(double distance)
    {
        double diameter = double.Lerp(BaseDiameter, TipDiameter, distance / Length);
        return Modulus * Math.PI * (Math.Pow(diameter, 4) - Math.Pow(Bore, 4)) / 64;
    }
}

/// <summary>The part of a stiffener that lies on one section.</summary>
/// <param name="Start">The distance from the clamp at which the section starts.</param>
/// <param name="Sense">1 if the section leads away from the clamp, and -1 if towards it.</param>
/// <param name="CableStiffness">The EI of the bare cable.</param>
internal sealed record Taper(BendStiffener Stiffener, double Start, double Sense, double CableStiffness)
{
    /// <summary>The EI of both together, at s from the section's start.</summary>
    public double StiffnessAt(double s) => CableStiffness + Stiffener.StiffnessAt(Start + Sense * s);
}

/// <summary>Cylinders at a fixed pitch along a section, which are spread out evenly over it.</summary>
/// <param name="Mass">Of one, in air.</param>
/// <param name="Pitch">From the middle of one to that of the next.</param>
internal sealed record BuoyancyModules(double Mass, double Length, double Diameter, double Pitch)
{
    /// <summary>What one displaces beside the cable; zero for all of the cylinder.</summary>
    public double Volume { get; init; }

    /// <summary>Across the line, on the diameter.</summary>
    public double Cd { get; init; } = 1;

    public double Ca { get; init; } = 1;

    /// <summary>Along the line, on the ring of an end face.</summary>
    public double CdEnd { get; init; } = 1;

    /// <summary>Along the line, on the volume.</summary>
    public double CaEnd { get; init; } = 0.5;
}

/// <summary>A layer on all lines, whose thickness depends on the depth at which they lie at the start.</summary>
/// <param name="Bands">In rising depth. Each thickness holds down to its depth; there is none in the air or below the last.</param>
internal sealed record MarineGrowth(IReadOnlyList<(double Depth, double Thickness)> Bands)
{
    /// <summary>The default is that of DNV-OS-E301.</summary>
    public double Density { get; init; } = 1325;

    public double ThicknessAt(double z) => z > 0 ? 0 : Bands.FirstOrDefault(band => -z <= band.Depth).Thickness;
}
