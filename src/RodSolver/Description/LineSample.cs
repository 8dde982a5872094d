namespace RodSolver;

/// <summary>The state of a line at one place.</summary>
/// <param name="Position">The centre of the line.</param>
/// <param name="Velocity">Its velocity.</param>
/// <param name="Direction">The unit tangent, towards end B.</param>
/// <param name="Tension">The effective tension; negative in compression.</param>
/// <param name="Curvature">One over the radius of the bend.</param>
public readonly record struct LineSample(Vec3 Position, Vec3 Velocity, Vec3 Direction, double Tension, double Curvature)
{
    /// <summary>The curvature times the unit vector towards the centre of the bend.</summary>
    internal Vec3 Bend { get; init; }
}

/// <summary>The extremes along a line at one instant.</summary>
/// <param name="MinTension">The lowest tension.</param>
/// <param name="MaxTension">The highest tension.</param>
/// <param name="MaxCurvature">The sharpest bend.</param>
/// <param name="LaidLength">The unstretched length that lies on the seabed.</param>
public readonly record struct LineSummary(double MinTension, double MaxTension, double MaxCurvature, double LaidLength);
