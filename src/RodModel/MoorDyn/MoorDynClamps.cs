using RodSolver;

namespace RodModel.MoorDyn;

/// <summary>A line end that is clamped to a fixed or coupled rod of no length.</summary>
/// <param name="Line">The line's index in the system.</param>
/// <param name="Row">The rod's row.</param>
internal sealed record MoorDynClamp(int Line, bool AtA, MoorDynRow Row);

/// <summary>
/// MoorDyn ignores the direction of a rod of no length, so files carry either sense. Each such clamp gets the sense in which its line
/// would leave a pin.
/// </summary>
internal static class MoorDynClamps
{
    // The way in which a line leaves is that of its chord over this share of its length.
    private const double Reach = 0.02;

    // A clamp is square to its line, and so fits in neither sense, while the cosine between them is below this.
    private const double Square = 0.1;

    // The cosine of 30 degrees. A clamp that bends its line by more gives other loads than MoorDyn's pin.
    private const double InLine = 0.866;

    public static RodSystem Fit(MoorDynFile file, RodSystem system, IReadOnlyList<MoorDynClamp> clamps)
    {
        if (clamps.Count == 0)
        {
            return system;
        }

        Simulation? pinned = AtRest(clamps.Aggregate(system, (loose, clamp) => Change(loose, clamp, end => new(end.Point))));
        foreach (MoorDynClamp clamp in clamps)
        {
            Line line = system.Lines[clamp.Line];
            LineEnd end = clamp.AtA ? line.A : line.B;
            double fit = end.Direction.Dot(Heading(system, pinned, clamp));
            if (Math.Abs(fit) < Square ? PointsIntoSeabed(system, end, clamp.AtA) : fit < 0)
            {
                system = Change(system, clamp, reversed => reversed with { Direction = default(Vec3) - reversed.Direction });
                file.Warn(clamp.Row, $"rod {clamp.Row[0]} points away from {line.Name}, which would fold at it, so the clamp is reversed. "
                    + "MoorDyn ignores the direction of a rod of no length.");
            }

            if (Math.Abs(fit) < InLine)
            {
                double angle = double.RadiansToDegrees(Math.Acos(Math.Abs(fit)));
                file.Warn(clamp.Row, $"rod {clamp.Row[0]} clamps {line.Name} at about {angle:F0} "
                    + "degrees to its natural lead, which bends it there. In MoorDyn a rod of no length turns with its line: for that, "
                    + "make the rod Pinned.");
            }
        }

        return system;
    }

    private static Simulation? AtRest(RodSystem system)
    {
        try
        {
            return new(system);
        }
        catch (SolveException)
        {
            return null;
        }
    }

    /// <summary>The direction of rising s at the end: that of the pinned line, or where none was found, that of its chord.</summary>
    private static Vec3 Heading(RodSystem system, Simulation? pinned, MoorDynClamp clamp)
    {
        Line line = system.Lines[clamp.Line];
        if (pinned is null)
        {
            return (system.PointAt(line.B).Position - system.PointAt(line.A).Position).Unit;
        }

        double from = clamp.AtA ? 0 : (1 - Reach) * line.Length;
        return (pinned.Sample(clamp.Line, from + Reach * line.Length).Position - pinned.Sample(clamp.Line, from).Position).Unit;
    }

    private static bool PointsIntoSeabed(RodSystem system, LineEnd end, bool atA)
    {
        Vec3 place = system.PointAt(end).Position;
        Vec3 outwards = atA ? end.Direction : -end.Direction;
        return outwards.Z < -Square && (place + outwards).Z < system.SeabedAt(place);
    }

    private static RodSystem Change(RodSystem system, MoorDynClamp clamp, Func<LineEnd, LineEnd> change)
    {
        Line[] lines = [.. system.Lines];
        Line line = lines[clamp.Line];
        lines[clamp.Line] = clamp.AtA ? line with { A = change(line.A) } : line with { B = change(line.B) };
        return system with { Lines = lines };
    }
}
