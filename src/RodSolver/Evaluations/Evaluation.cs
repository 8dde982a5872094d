using RodSolver.Algebra;

namespace RodSolver.Evaluations;

/// <summary>The parts of the equations of motion.</summary>
[Flags]
internal enum Terms
{
    /// <summary>Axial force and bending.</summary>
    Elastic = 1,

    /// <summary>All loads, with the inertia of translation.</summary>
    Applied = 2,

    /// <summary>The rate of rotary momentum with its correction, written with accelerations.</summary>
    RotaryInertia = 4,

    /// <summary>The derivative of rotary kinetic energy by the velocities, which the paper's scheme differences in time.</summary>
    RotaryMomentum = 8,

    /// <summary>Minus the derivative of rotary kinetic energy by the positions.</summary>
    RotaryCorrection = 16,

    Rotary = RotaryInertia | RotaryMomentum | RotaryCorrection,
    Static = Elastic | Applied,
    Dynamic = Static | RotaryInertia,
}

/// <summary>How much of the derivative of the residual to assemble.</summary>
internal enum Tangent
{
    None,

    /// <summary>
    /// Leaves out how distributed loads and bending moments turn with the line, which the inertia of a time step outweighs.
    /// </summary>
    Quick,

    Exact,
}

/// <summary>How friction that sticks acts while a start lays the lines. Points, bodies and rods are held to their given places.</summary>
internal enum LayingFriction
{
    /// <summary>Nothing is being laid, so friction follows from its past.</summary>
    None,

    /// <summary>It bears the pull of a slope across a line, and leaves that along the line to the tension.</summary>
    Across,

    /// <summary>It bears all the pull of a slope.</summary>
    AcrossAndAlong,
}

/// <summary>The derivatives of position, velocity and acceleration by the unknown of a solve.</summary>
internal readonly record struct Rates(double Position, double Velocity, double Acceleration);

/// <summary>The motion of all nodes at one instant.</summary>
/// <param name="spare">One that is done with, whose storage and contents this takes over as far as they fit.</param>
internal sealed class Kinematics(int nodeCount, Kinematics? spare = null)
{
    public const int FieldCount = 3;

    public readonly Buffer<Node> Position = spare?.Position.Recycled(nodeCount) ?? new(nodeCount);
    public readonly Buffer<Node> Velocity = spare?.Velocity.Recycled(nodeCount) ?? new(nodeCount);
    public readonly Buffer<Node> Acceleration = spare?.Acceleration.Recycled(nodeCount) ?? new(nodeCount);

    /// <summary>For assertions.</summary>
    public bool IsFinite => Position.IsFinite() && Velocity.IsFinite() && Acceleration.IsFinite();

    public Buffer<Node> Field(int derivative) => derivative switch
    {
        0 => Position,
        1 => Velocity,
        _ => Acceleration,
    };

    public void CopyFrom(Kinematics source)
    {
        Position.CopyFrom(source.Position);
        Velocity.CopyFrom(source.Velocity);
        Acceleration.CopyFrom(source.Acceleration);
    }
}

/// <summary>A request to add Weight times some terms to the residual, and their derivative to the matrix.</summary>
/// <param name="At">Where the terms are taken.</param>
/// <param name="Terms">Which terms.</param>
/// <param name="Tangent">How much of their derivative.</param>
/// <param name="Rates">How the motion depends on the unknown.</param>
/// <param name="Weight">The factor on terms and derivative.</param>
internal readonly record struct Evaluation(Kinematics At, Terms Terms, Tangent Tangent, Rates Rates, double Weight = 1)
{
    /// <summary>The time over which seabed damping looks back: that in which the velocity follows the position.</summary>
    public double ContactTime { get; init; } = Rates.Velocity > 0 && Rates.Position > 0 ? Rates.Position / Rates.Velocity : 1;

    /// <summary>
    /// The time since the last accepted step, over which internal variables change. It is zero at that step itself.
    /// </summary>
    public double Step { get; init; }

    /// <summary>The motion at the last accepted step, where <see cref="At"/> is another.</summary>
    public Kinematics? From { get; init; }

    public LayingFriction Laying { get; init; }

    /// <summary>
    /// Leaves out of the derivative how the limit of friction grows with the bed's pressure. With no inertia to outweigh it, that term
    /// makes the matrix indefinite wherever slack line slides.
    /// </summary>
    public bool FreezesFrictionLimit { get; init; }

    public bool Has(Terms terms) => (Terms & terms) != 0;
}
