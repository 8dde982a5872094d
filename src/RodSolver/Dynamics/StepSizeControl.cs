using RodSolver.States;

namespace RodSolver.Dynamics;

/// <summary>
/// Chooses the next step from the error of the last. The scheme is of second order, so the step goes as h / sqrt(error / tolerance).
/// </summary>
/// <param name="timeScale">The group's.</param>
/// <param name="isMeshGiven">Whether the case gives the number of elements.</param>
internal sealed class StepSizeControl(double timeScale, bool isMeshGiven)
{
    /// <summary>A step may be this share longer than wanted, where that saves one on the way to the target.</summary>
    public const double Overreach = 0.05;

    public const double MostGrowth = 2.05;

    /// <summary>The factor on a step that Newton's method could not solve.</summary>
    public const double AfterFailure = 1.0 / 3;

    // Errors of single steps mostly cancel, so a step is taken again only if it is this far beyond the tolerance.
    private const double RejectedExcess = 10;
    private const double LeastGrowth = 0.2;

    // Where the tension varies less and drag damps less than in a heavy sea, the tolerance shrinks with both. That alone takes no step
    // below this share of the group's time scale.
    private const double CalmStep = 0.0055;

    // Where the case gives the mesh, less damping than this shortens no step further: that would only resolve the mesh's own chatter.
    private const double LeastDampingOnGivenMesh = 0.1;

    /// <param name="excess">The error over the tolerance.</param>
    /// <param name="shortest">The step that is kept whatever its error.</param>
    public static bool Rejects(double step, double excess, double shortest) => excess > RejectedExcess && step > 1.1 * shortest;

    /// <summary>The step to try next, whether this one is kept or not.</summary>
    public double Next(double step, double excess, double shortest, in TensionStatistics tension)
    {
        double allowed = step / Math.Sqrt(excess);
        double calmShare = Math.Max(tension.Damping, isMeshGiven ? LeastDampingOnGivenMesh : 0) * tension.Severity;
        if (calmShare < 1)
        {
            allowed = Math.Max(Math.Sqrt(calmShare) * allowed, Math.Min(allowed, CalmStep * timeScale));
        }

        return Math.Max(Math.Clamp(allowed, LeastGrowth * step, MostGrowth * step), shortest);
    }
}
