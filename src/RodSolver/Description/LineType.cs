namespace RodSolver;

/// <summary>What a table gives past its last row.</summary>
internal enum TableEnd
{
    /// <summary>Its last slope goes on.</summary>
    Extend = 1,

    /// <summary>Its last value holds, as in MoorDyn.</summary>
    Hold = 2,
}

/// <summary>A cross-section, per unstretched metre. The coefficients mean what they mean in MoorDyn.</summary>
public sealed record LineType
{
    /// <summary>A label for files and messages.</summary>
    public string Name { get; init; } = "";

    /// <summary>The volume-equivalent diameter, which serves buoyancy, drag, added mass and seabed contact.</summary>
    public required double Diameter { get; init; }

    /// <summary>Mass in air.</summary>
    public required double MassPerLength { get; init; }

    /// <summary>Axial stiffness. With a <see cref="TensionTable"/> it only sets scales, and should be a typical slope.</summary>
    public required double EA { get; init; }

    /// <summary>Bending stiffness. A line with none takes no compression.</summary>
    public double EI { get; init; }

    /// <summary>Axial damping: force over strain rate.</summary>
    public double BA { get; init; }

    /// <summary>Drag coefficient across the line, on the diameter.</summary>
    public double Cd { get; init; }

    /// <summary>Added mass coefficient across the line.</summary>
    public double Ca { get; init; }

    /// <summary>Drag coefficient along the line, on the circumference.</summary>
    public double CdAx { get; init; }

    /// <summary>Added mass coefficient along the line.</summary>
    public double CaAx { get; init; }

    /// <summary>Density times the second moment of area.</summary>
    public double RotaryInertia { get; init; }

    /// <summary>
    /// Tension against rising strain; it may stay level, but not fall. The curve runs from the origin through these pairs and goes on at
    /// its last slope. Empty for a linear line.
    /// </summary>
    public IReadOnlyList<(double Strain, double Tension)> TensionTable { get; init; } = [];

    /// <summary>A further damping force against rising strain rate, through the origin. With no negative rate it is odd.</summary>
    internal IReadOnlyList<(double Rate, double Force)> DampingTable { get; init; } = [];

    /// <summary>Bending moment against rising curvature, from the origin. With it, EI only sets scales.</summary>
    internal IReadOnlyList<(double Curvature, double Moment)> MomentTable { get; init; } = [];

    /// <summary>The nominal diameter of a chain; zero for any other line.</summary>
    internal double BarDiameter { get; init; }

    internal DesignLimits Limits { get; init; } = new();

    /// <summary>With it, the bending stiffness varies along a section, and EI only sets scales.</summary>
    internal Taper? Taper { get; init; }

    internal Lift Lift { get; init; } = new();

    internal Rope Rope { get; init; } = new();

    internal TableEnd TableEnd { get; init; } = TableEnd.Extend;

    /// <summary>The factor on <see cref="Seabed.FrictionSpeed"/> for this type.</summary>
    internal double FrictionSpeedFactor { get; init; } = 1;
}
