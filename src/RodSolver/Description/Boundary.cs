using Basics;

namespace RodSolver;

/// <summary>What the outside imposes on a system at one instant. Points and lines are indexed as in the system.</summary>
public sealed class Boundary
{
    private readonly Vec3[] positions;
    private readonly Vec3[] forces;
    private readonly Vec3[] directions;
    private readonly double[] payouts;
    private Vec3 current;

    /// <summary>The values that the system itself gives.</summary>
    /// <exception cref="InputException">The system is not valid.</exception>
    public Boundary(RodSystem system)
    {
        SystemValidator.Check(system);
        positions = [.. system.Points.Select(point => point.Position)];
        forces = [.. system.Points.Select(point => point.Force)];
        directions = [.. system.Lines.SelectMany(line => new[] { system.DirectionOf(line, line.A), system.DirectionOf(line, line.B) })];
        payouts = system.Lines.Any(line => line.Winch is not null) ? [.. system.Lines.Select(line => line.Winch?.Payout ?? 0)] : [];
        current = system.Water.Current;
    }

    internal Boundary(int points, int lines, bool hasWinch)
    {
        positions = new Vec3[points];
        forces = new Vec3[points];
        directions = new Vec3[2 * lines];
        payouts = new double[hasWinch ? lines : 0];
    }

    internal Boundary(Boundary source)
        : this(source.positions.Length, source.directions.Length / 2, source.payouts.Length > 0) => CopyFrom(source);

    /// <summary>The place of each point. For a free point it is only the first guess.</summary>
    public Span<Vec3> Positions => positions;

    /// <summary>The force applied to each free point.</summary>
    public Span<Vec3> Forces => forces;

    /// <summary>The direction of each clamp: end A of line i at 2 i, and end B at 2 i + 1.</summary>
    public Span<Vec3> Directions => directions;

    /// <summary>The uniform part of the current.</summary>
    public ref Vec3 Current => ref current;

    /// <summary>Of each line, or of none if there is no winch.</summary>
    internal Span<double> Payouts => payouts;

    internal void CopyFrom(Boundary source)
    {
        source.Positions.CopyTo(positions);
        source.Forces.CopyTo(forces);
        source.Directions.CopyTo(directions);
        source.Payouts.CopyTo(payouts);
        current = source.current;
    }

    internal void Exchange(StateExchange exchange)
    {
        exchange.Values(Positions);
        exchange.Values(Forces);
        exchange.Values(Directions);
        exchange.Value(ref current);
        exchange.Values(Payouts);
    }
}
