using Basics;

namespace RodSolver;

/// <summary>What the outside imposes on a system at one instant. Points and lines are indexed as in the system.</summary>
public sealed class Boundary
{
    private readonly Vec3[] positions;
    private readonly Vec3[] forces;
    private readonly Vec3[] directions;
    private Vec3 current;

    /// <summary>The values that the system itself gives.</summary>
    /// <exception cref="InputException">The system is not valid.</exception>
    public Boundary(RodSystem system)
    {
        SystemValidator.Check(system);
        positions = [.. system.Points.Select(point => point.Position)];
        forces = [.. system.Points.Select(point => point.Force)];
        directions = [.. system.Lines.SelectMany(line => new[] { system.DirectionOf(line, line.A), system.DirectionOf(line, line.B) })];
        current = system.Water.Current;
    }

    internal Boundary(int points, int lines) => (positions, forces, directions) = (new Vec3[points], new Vec3[points], new Vec3[2 * lines]);

    internal Boundary(Boundary source) =>
        (positions, forces, directions, current) = ([.. source.positions], [.. source.forces], [.. source.directions], source.current);

    /// <summary>The place of each point. For a free point it is only the first guess.</summary>
    public Span<Vec3> Positions => positions;

    /// <summary>The force applied to each free point.</summary>
    public Span<Vec3> Forces => forces;

    /// <summary>The direction of each clamp: end A of line i at 2 i, and end B at 2 i + 1.</summary>
    public Span<Vec3> Directions => directions;

    /// <summary>The uniform part of the current.</summary>
    public ref Vec3 Current => ref current;

    internal void CopyFrom(Boundary source)
    {
        source.Positions.CopyTo(positions);
        source.Forces.CopyTo(forces);
        source.Directions.CopyTo(directions);
        current = source.current;
    }

    internal void Exchange(StateExchange exchange)
    {
        exchange.Values(Positions);
        exchange.Values(Forces);
        exchange.Values(Directions);
        exchange.Value(ref current);
    }
}
