namespace RodSolver;

/// <summary>The curve along which a Syrope rope unloads from the highest mean tension that it has borne.</summary>
internal enum WorkingCurve
{
    /// <summary>The rope takes no lasting stretch.</summary>
    None = 1,
    Linear = 2,
    Quadratic = 3,
    Exp = 4,
}

/// <summary>
/// What makes a line type viscoelastic: a fast spring, whose dashpot is BA, in series with a slow spring and dashpot. At rest the two give
/// EA or the tension table. The mean tension is the force in the slow spring.
/// </summary>
internal sealed record Rope
{
    /// <summary>The fast spring's stiffness with no mean tension.</summary>
    public double DynamicEA { get; init; }

    /// <summary>The rise of that stiffness with each newton of mean tension.</summary>
    public double DynamicEASlope { get; init; }

    /// <summary>The slow dashpot: force over strain rate.</summary>
    public double CreepBA { get; init; }

    /// <summary>With one, the rope follows Syrope, and its tension table is the original working curve.</summary>
    public WorkingCurve WorkingCurve { get; init; } = WorkingCurve.None;

    /// <summary>
    /// The share of its peak strain that stays when the rope is unloaded. From 1 up it is the stiffness of a linear curve.
    /// </summary>
    public double K1 { get; init; }

    /// <summary>How much the working curve bends.</summary>
    public double K2 { get; init; }

    /// <summary>The highest mean tension before the run.</summary>
    public double PeakTension { get; init; }

    /// <summary>
    /// The mean tension to which the rope has crept at the start, whatever its shape. With zero it has crept to its shape.
    /// </summary>
    public double MeanTension { get; init; }

    public bool Creeps => DynamicEA > 0;

    public bool IsSyrope => WorkingCurve != WorkingCurve.None;
}
