namespace RodSolver;

/// <summary>A line from end A (s = 0) to end B, where s is the unstretched arc length.</summary>
/// <param name="Name">Unique among the points and lines.</param>
/// <param name="A">The end at s = 0.</param>
/// <param name="B">The other end.</param>
/// <param name="Sections">From A to B. Neighbours that both have bending stiffness pass bending moment.</param>
public sealed record Line(string Name, LineEnd A, LineEnd B, IReadOnlyList<Section> Sections)
{
    /// <summary>The number of elements over all sections; 0 chooses it.</summary>
    public int Elements { get; init; }

    /// <summary>The unstretched length.</summary>
    public double Length => Sections.Sum(section => section.Length);

    /// <summary>Set for a rigid rod. Those come after all other lines.</summary>
    internal Rod? Rod { get; init; }

    internal Winch? Winch { get; init; }

    internal bool EndsAt(string point) => A.Point == point || B.Point == point;
}

/// <summary>How a line ends at a point.</summary>
/// <param name="Point">The point's name.</param>
public sealed record LineEnd(string Point)
{
    /// <summary>
    /// At a fixed or driven point, the end keeps <see cref="Direction"/>. At a free point, two clamped ends stay in line with each
    /// other and pass bending moment. Clamping has no effect on a section without bending stiffness.
    /// </summary>
    public bool Clamped { get; init; }

    /// <summary>The global direction of increasing s at a clamp; zero stands for the direction from point A to point B.</summary>
    public Vec3 Direction { get; init; }

    internal BendStiffener? Stiffener { get; init; }
}

/// <summary>A uniform stretch of a line.</summary>
/// <param name="Type">Its cross-section.</param>
/// <param name="Length">Its unstretched length.</param>
public sealed record Section(LineType Type, double Length)
{
    internal BuoyancyModules? Modules { get; init; }

    internal double OuterDiameter => Modules?.Diameter ?? Type.Diameter;
}
