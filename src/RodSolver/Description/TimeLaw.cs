namespace RodSolver;

/// <summary>The shape of a <see cref="TimeLaw"/>.</summary>
public enum TimeLawKind
{
    /// <summary>Always 1.</summary>
    Constant = 1,

    /// <summary>A triangle from 0 at t = 0, through 1, to 0 at the duration.</summary>
    Pulse = 2,

    /// <summary>sin(2 pi frequency t + phase).</summary>
    Sine = 3,

    /// <summary>Linear between rows and constant beyond them.</summary>
    Table = 4,
}

/// <summary>A factor that varies in time.</summary>
public sealed record TimeLaw
{
    /// <summary>Its shape.</summary>
    public TimeLawKind Kind { get; init; } = TimeLawKind.Constant;

    /// <summary>The length of a pulse.</summary>
    public double Duration { get; init; }

    /// <summary>The frequency of a sine, in hertz.</summary>
    public double Frequency { get; init; }

    /// <summary>The phase of a sine.</summary>
    public double Phase { get; init; }

    /// <summary>The rows of a table, in rising time.</summary>
    public IReadOnlyList<(double Time, double Factor)> Table { get; init; } = [];
}
