using static Basics.Require;

namespace RodSolver;

/// <summary>
/// Lines that part from a point together. They pass to one new free point with no mass, so they stay joined to each other, and the old
/// point keeps all that it has.
/// </summary>
internal sealed record Failure(string Point, IReadOnlyList<string> Lines)
{
    /// <summary>Zero for never, like the next.</summary>
    public double AtTime { get; init; }

    /// <summary>The size of the force of any of the lines on the point.</summary>
    public double AtTension { get; init; }
}

/// <summary>Line enters and leaves at one end. Beyond the line's own length it is of the end section's type.</summary>
/// <param name="Payout">At the start, the unstretched length beyond the line's own.</param>
internal sealed record Winch(bool AtA, double Payout = 0)
{
    /// <summary>The share of the far section that cannot be hauled in.</summary>
    public const double LeastShare = 1e-3;

    // A stub of less than this share of its section, and of the next, is too short to mesh. It counts as part of the next.
    private const double StubShare = 5e-3;

    public Index Section => AtA ? 0 : ^1;

    /// <summary>How many sections are wholly on the drum, and how long those and the next are as given.</summary>
    public (int OnDrum, double Length) Reach(Line line, double payout)
    {
        int last = line.Sections.Count - 1;
        double LengthOf(int fromWinch) => line.Sections[AtA ? fromWinch : last - fromWinch].Length;

        int onDrum = 0;
        double length = LengthOf(0);
        while (onDrum < last && length + payout < StubShare * Math.Min(LengthOf(onDrum), LengthOf(onDrum + 1)))
        {
            length += LengthOf(++onDrum);
        }

        return (onDrum, length);
    }
}

/// <summary>Refuses failures and winches that cannot be carried out.</summary>
internal static class EventValidator
{
    public static void Check(RodSystem system, Dictionary<string, Point> points, Dictionary<string, Line> lines)
    {
        foreach ((int index, Failure failure) in system.Failures.Index())
        {
            CheckFailure($"failure[{index + 1}]", failure, points, lines);
        }

        foreach (Line line in system.Lines.Where(line => line.Winch is not null))
        {
            CheckPayout(line.Name + ".payout", line, line.Winch!.Payout);
            That(system.Loads.All(load => load.Line != line.Name), line.Name + ".winch", line.Winch.AtA ? "A" : "B",
                "a [[load]] is placed by a share of the length, so its line cannot have a winch");
            That(system.Growth is null && line is { A.Stiffener: null, B.Stiffener: null },
                line.Name + ".winch", line.Winch.AtA ? "A" : "B",
                "marine growth and bend stiffeners have fixed places on a line, so they cannot go with a winch");
            That(!system.Solver.OutlierRemoval, "mesh.outlierRemoval", "true", $"this cannot go with the winch of {line.Name}");
        }
    }

    public static bool CanPayOut(Line line, double payout) => payout >= LeastPayout(line) && payout <= Distance;

    public static void CheckPayout(string name, Line line, double payout) => That(CanPayOut(line, payout), name, payout,
        FormattableString.Invariant($"expected a number from {LeastPayout(line):G6} to {Distance:0e0}, ")
        + "as a winch cannot haul in more than there is");

    private static double LeastPayout(Line line) =>
        Winch.LeastShare * line.Sections[line.Winch!.AtA ? ^1 : 0].Length - line.Winch.Reach(line, double.NegativeInfinity).Length;

    private static void CheckFailure(string name, Failure failure, Dictionary<string, Point> points, Dictionary<string, Line> lines)
    {
        That(points.ContainsKey(failure.Point), name + ".point", $"\"{failure.Point}\"", "no point has this name");
        ListLimit.Sections.Check(name + ".lines", failure.Lines.Count);
        That(failure.Lines.Count > 0, name + ".lines", "[]", $"expected at least one line that ends at {failure.Point}");
        foreach (string line in failure.Lines)
        {
            That(lines.GetValueOrDefault(line) is { Rod: null } known && known.EndsAt(failure.Point), name + ".lines", $"\"{line}\"",
                $"no line of this name ends at {failure.Point}");
        }

        NotNegative(name + ".atTime", failure.AtTime);
        NotNegative(name + ".atTension", failure.AtTension);
    }
}
