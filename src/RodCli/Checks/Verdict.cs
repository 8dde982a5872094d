using RodSolver;

namespace RodCli.Checks;

internal enum Outcome
{
    /// <summary>The case gives no limit.</summary>
    NoLimit,
    Passed,

    /// <summary>The case gives a limit, and the runs do not show that it holds. That is no pass.</summary>
    Unchecked,
    Failed,
}

/// <summary>The finding that governs one criterion on one line, over all runs of a design.</summary>
/// <param name="IsBroken">Whether it is of the runs with a line broken.</param>
internal sealed record Verdict(Line Line, Criterion Criterion, bool IsBroken, Finding Finding)
{
    /// <summary>Why the finding cannot show that the limit holds, and the cure. A finding beyond the limit fails all the same.</summary>
    public string? Obstacle { get; init; }

    public Outcome Outcome =>
        Finding.Limit is null ? Outcome.NoLimit
        : Criterion.Margin(Finding) < 0 ? Outcome.Failed
        : Obstacle is not null || !Finding.HasValue ? Outcome.Unchecked : Outcome.Passed;

    public string Title => Criterion.Title + (IsBroken ? ", a line broken" : "");
}
