namespace RodSolver;

/// <summary>The lift with which vortices shake a line across the flow. Frequencies are in units of flow speed over diameter.</summary>
internal sealed record Lift
{
    /// <summary>The lift coefficient; with zero, no vortices are shed.</summary>
    public double Cl { get; init; }

    /// <summary>How far from its centre the shedding can be drawn by the line's motion.</summary>
    public double DF { get; init; } = 0.08;

    /// <summary>The centre of that range.</summary>
    public double CF { get; init; } = 0.18;
}
