namespace RodSolver;

/// <summary>What a <see cref="SolverWarning"/> is about.</summary>
public enum WarningKind
{
    /// <summary>The start is not the one that the system asks for, or will not last.</summary>
    Start,

    /// <summary>The mesh cannot hold its tolerance.</summary>
    MeshLimit,

    /// <summary>A line has gone past the end of a table of its type.</summary>
    TableEnd,
}

/// <summary>A reason to doubt some results of a run that goes on.</summary>
public sealed class SolverWarning
{
    internal SolverWarning(WarningKind kind, string message)
    {
        Kind = kind;
        Message = message;
    }

    /// <summary>What it is about.</summary>
    public WarningKind Kind { get; }

    /// <summary>Names the place, the cause and the cure.</summary>
    public string Message { get; }
}
