using RodSolver.Algebra;
using RodSolver.Sea;

namespace RodSolver.Materials;

/// <summary>
/// Stick-slip Coulomb friction: a spring in series with a slider. A point remembers the share of the limit that holds it, as a vector
/// in the bed's plane. That share changes by one as the point moves by the elastic slip, and never exceeds one.
/// </summary>
internal sealed class StickSlip
{
    public static readonly InternalVariableKind Kind = new("grip", AtAxialPoints: false, Count: 3);

    /// <summary>A place that a case gives within this share of a line's length above the bed is meant to lie on it.</summary>
    public const double OnTheBed = 0.01;

    /// <summary>In metres, and the next in diameters. Newton's method pays for a stiffer spring with iterations.</summary>
    public const double MostSlip = 3e-4;
    private const double MostSlipPerDiameter = 0.01;
    private const double LeastSlipShare = 0.01;

    // A pull leaks past the last sliding point over the length sqrt(EA slip / limit). So that an end feels none too early, that length is
    // only this share of the section there, and grows by this share of the distance from it.
    private const double EndLeak = 0.004;
    private const double LeakGrowth = 0.2;
    private readonly double mostSlip;
    private readonly double limitPerStiffness;

    public StickSlip(LineType type, RodSystem system)
    {
        mostSlip = ElasticSlipOf(type.Diameter);
        limitPerStiffness = (system.Seabed.AxialFriction ?? system.Seabed.Friction) * system.WeightOf(type) / type.EA;
    }

    /// <summary>The elastic slip, which is the spring's stretch at the limit, for something of this width.</summary>
    public static double ElasticSlipOf(double width) => Math.Min(MostSlip, MostSlipPerDiameter * width);

    /// <summary>The element length that follows the leak, so that an end feels what the bed lets through and no more.</summary>
    /// <param name="place">The element's s within its section.</param>
    public static double LongestElement(double place, double sectionLength) =>
        2 * (EndLeak * sectionLength + LeakGrowth * Math.Min(place, sectionLength - place));

    /// <summary>What a point holds after its step.</summary>
    /// <param name="normal">The bed's, or zero where the point does not press on it.</param>
    public static Wide3 Held(in SlipDrive drive, in Wide3 normal)
    {
        Wide3 inPlane = (normal.Dot(normal) * drive.Value).Minus(drive.Value.Dot(normal), normal);
        return Lanes.One / Max(inPlane.Length(), Lanes.One) * inPlane;
    }

    /// <param name="place">The point's s within its section.</param>
    public Lanes ElasticSlip(Lanes place, double sectionLength)
    {
        Lanes leak = Fma(All(LeakGrowth), Min(place, All(sectionLength) - place), All(EndLeak * sectionLength));
        return Min(Max(limitPerStiffness * leak * leak, All(LeastSlipShare * mostSlip)), All(mostSlip));
    }
}
