using RodSolver.Algebra;

namespace RodSolver.Evaluations;

/// <summary>The state of a line at a quadrature point in each lane: all that a distributed load may depend on.</summary>
internal struct LinePoint
{
    public Lanes Height;
    public Wide3 Tangent, Direction, Velocity, Acceleration;
    public Lanes InverseStretch;
}

/// <summary>The motion of the fluid at a point in each lane.</summary>
internal struct FlowSample
{
    public Wide3 Velocity, Acceleration;
    public Lanes Elevation;
}

/// <summary>
/// The derivative of the resistance, which is minus the load per length. A load adds its share where <see cref="IDerivatives"/> asks.
/// </summary>
internal struct LoadDerivative
{
    /// <summary>By the unknown, through the point's position, velocity and acceleration.</summary>
    public WideMatrix ByMotion;

    /// <summary>By the line's tangent.</summary>
    public WideMatrix ByTangent;
}

/// <summary>Selects at compile time which derivatives a kernel forms, so that a residual pays for none.</summary>
internal interface IDerivatives
{
    static abstract bool ByMotion { get; }

    static abstract bool ByTangent { get; }
}

internal readonly struct NoDerivatives : IDerivatives
{
    public static bool ByMotion => false;

    public static bool ByTangent => false;
}

internal readonly struct QuickDerivatives : IDerivatives
{
    public static bool ByMotion => true;

    public static bool ByTangent => false;
}

internal readonly struct ExactDerivatives : IDerivatives
{
    public static bool ByMotion => true;

    public static bool ByTangent => true;
}
