using System.Runtime.InteropServices;
using Basics;

namespace RodSolver;

/// <summary>What the outside imposes on a system at one instant. Points and lines are indexed as in the system.</summary>
public sealed class Boundary
{
    // The positions, the forces, the directions and the current as vectors, and then the payouts.
    private readonly double[] values;
    private readonly int points;
    private readonly int lines;

    /// <summary>The values that the system itself gives.</summary>
    /// <exception cref="InputException">The system is not valid.</exception>
    public Boundary(RodSystem system) : this(Checked(system).Points.Count, system.Lines.Count, system.Lines.Any(HasWinch))
    {
        foreach ((int index, Point point) in system.Points.Index())
        {
            Positions[index] = point.Position;
            Forces[index] = point.Force;
        }

        foreach ((int index, Line line) in system.Lines.Index())
        {
            Directions[2 * index] = system.DirectionOf(line, line.A);
            Directions[2 * index + 1] = system.DirectionOf(line, line.B);
            if (line.Winch is { } winch)
            {
                Payouts[index] = winch.Payout;
            }
        }

        Current = system.Water.Current;
    }

    internal Boundary(int points, int lines, bool hasWinch)
    {
        this.points = points;
        this.lines = lines;
        values = new double[FirstPayout + (hasWinch ? lines : 0)];
    }

    internal Boundary(Boundary source) : this(source.points, source.lines, source.Payouts.Length > 0) => CopyFrom(source);

    /// <summary>The place of each point. For a free point it is only the first guess.</summary>
    public Span<Vec3> Positions => Vectors(0, points);

    /// <summary>The force applied to each free point.</summary>
    public Span<Vec3> Forces => Vectors(FirstForce, points);

    /// <summary>The direction of each clamp: end A of line i at 2 i, and end B at 2 i + 1.</summary>
    public Span<Vec3> Directions => Vectors(FirstDirection, 2 * lines);

    /// <summary>The uniform part of the current.</summary>
    public ref Vec3 Current => ref Vectors(FirstCurrent, 1)[0];

    /// <summary>Of each line, or of none if there is no winch.</summary>
    internal Span<double> Payouts => values.AsSpan(FirstPayout);

    /// <summary>All of the above, as single numbers. The next four give where each kind starts.</summary>
    internal Span<double> Values => values;

    internal int FirstForce => 3 * points;

    internal int FirstDirection => 6 * points;

    internal int FirstCurrent => 6 * (points + lines);

    internal int FirstPayout => FirstCurrent + 3;

    internal void CopyFrom(Boundary source) => source.Values.CopyTo(values);

    internal void Exchange(StateExchange exchange) => exchange.Values(Values);

    private static bool HasWinch(Line line) => line.Winch is not null;

    private static RodSystem Checked(RodSystem system)
    {
        SystemValidator.Check(system);
        return system;
    }

    [MethodImpl(AggressiveInlining)]
    private Span<Vec3> Vectors(int first, int count) => MemoryMarshal.CreateSpan(ref Unsafe.As<double, Vec3>(ref values[first]), count);
}
