namespace RodSolver;

/// <summary>How the fluid loads a line.</summary>
public enum FlowModel
{
    /// <summary>Buoyancy, Morison's drag and inertia below the surface, and nothing above it.</summary>
    Morison = 1,

    /// <summary>
    /// The model of Nguyen et al.: fluid everywhere, no buoyancy and no Froude-Krylov force. Ca, Cd and CdAx are its C_M, C_N and C_T,
    /// so drag along the line acts on the diameter.
    /// </summary>
    Paper = 2,
}

/// <summary>The fluid. Its steady and wave velocities add up.</summary>
public sealed record Water
{
    /// <summary>Density; 0 for a vacuum.</summary>
    public double Density { get; init; } = 1025;

    /// <summary>The seabed is at z = -Depth; infinite where there is none.</summary>
    public double Depth { get; init; } = double.PositiveInfinity;

    /// <summary>How the fluid loads a line.</summary>
    public FlowModel Model { get; init; } = FlowModel.Morison;

    /// <summary>A uniform current.</summary>
    public Vec3 Current { get; init; }

    /// <summary>Velocity against rising z: linear between rows and constant beyond them.</summary>
    public IReadOnlyList<(double Z, Vec3 Velocity)> Profile { get; init; } = [];

    /// <summary>A horizontal flow whose heading turns with height.</summary>
    public RotatingProfile? RotatingProfile { get; init; }

    /// <summary>A factor in time on <see cref="Profile"/> and <see cref="RotatingProfile"/>.</summary>
    public TimeLaw ProfileLaw { get; init; } = new();

    /// <summary>Linear waves.</summary>
    public Waves Waves { get; init; } = new();

    internal CurrentRecord? CurrentRecord { get; init; }

    /// <summary>Whether the current differs from place to place.</summary>
    internal bool HasProfile => Profile.Count > 0 || RotatingProfile is not null || CurrentRecord is not null;
}

/// <summary>A horizontal flow of constant speed that heads, from the x axis, at Angle (1 - 2 z / Height).</summary>
/// <param name="Speed">The speed at every height.</param>
/// <param name="Angle">The heading at z = 0.</param>
/// <param name="Height">The rise over which the heading turns from Angle to -Angle.</param>
public sealed record RotatingProfile(double Speed, double Angle, double Height);

internal enum FrictionModel
{
    /// <summary>Friction grows with the sliding speed up to its limit, so it holds nothing at rest.</summary>
    Viscous = 1,

    /// <summary>A line stays where it lies until the limit is reached.</summary>
    Stick = 2,
}

/// <summary>An elastic bed.</summary>
public sealed record Seabed
{
    /// <summary>Pressure per penetration.</summary>
    public double Stiffness { get; init; } = 3e6;

    /// <summary>Pressure per vertical speed.</summary>
    public double Damping { get; init; } = 3e5;

    /// <summary>The friction coefficient across the line, and along it unless <see cref="AxialFriction"/> is given.</summary>
    public double Friction { get; init; }

    /// <summary>The friction coefficient along the line.</summary>
    public double? AxialFriction { get; init; }

    /// <summary>The sliding speed at which friction reaches its full value.</summary>
    public double FrictionSpeed { get; init; } = 0.01;

    internal FrictionModel FrictionModel { get; init; } = FrictionModel.Viscous;

    /// <summary>The rise of a plane bed with x. The water's depth is then that at the origin.</summary>
    internal double SlopeX { get; init; }

    internal double SlopeY { get; init; }

    /// <summary>With a grid, the water's depth serves only the waves. Without one of its own they take the grid's mean.</summary>
    internal SeabedGrid? Grid { get; init; }

    internal bool IsLevel => SlopeX == 0 && SlopeY == 0 && Grid is null;

    internal bool Rubs => Friction > 0 || AxialFriction > 0;
}
