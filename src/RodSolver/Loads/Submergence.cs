using RodSolver.Algebra;
using RodSolver.Evaluations;

namespace RodSolver.Loads;

/// <summary>
/// The wet share of the stretch of line that a quadrature point stands for. Taking the whole stretch, and not the point alone, keeps
/// buoyancy continuous and nearly exact when the surface cuts an element.
/// </summary>
internal readonly struct Submergence
{
    private readonly Lanes byHeight;
    private readonly Lanes byRise;

    /// <param name="point">The line.</param>
    /// <param name="surface">The height of the surface.</param>
    /// <param name="levelWidth">The height over which a level line goes from wet to dry.</param>
    /// <param name="cellLength">The length of the stretch.</param>
    /// <param name="cellOffset">How far along the line its middle lies from the point.</param>
    [MethodImpl(AggressiveInlining)]
    public Submergence(in LinePoint point, Lanes surface, double levelWidth, Lanes cellLength, Lanes cellOffset)
    {
        Lanes cellHeight = point.Tangent.Z * cellLength;
        Lanes inverseWidth = Lanes.One / Vector256.Sqrt(Fma(cellHeight, cellHeight, All(levelWidth * levelWidth)));
        Lanes dry = (Fma(point.Tangent.Z, cellOffset, point.Height) - surface) * inverseWidth;
        Share = Min(Max(All(0.5) - dry, Lanes.Zero), Lanes.One);
        byHeight = Vector256.LessThan(Vector256.Abs(dry), All(0.5)) & -inverseWidth;
        byRise = byHeight * (cellOffset - dry * inverseWidth * cellHeight * cellLength);
    }

    public Lanes Share { get; }

    /// <summary>Turns a load on a submerged line, and its derivative, into those on this one.</summary>
    [MethodImpl(AggressiveInlining)]
    public Wide3 Apply<T>(in Wide3 submerged, double positionRate, ref LoadDerivative derivative) where T : IDerivatives
    {
        if (T.ByMotion)
        {
            derivative.ByMotion.Scale(Share);
            derivative.ByMotion.Z = derivative.ByMotion.Z.Minus(positionRate * byHeight, submerged);
        }

        if (T.ByTangent)
        {
            derivative.ByTangent.Scale(Share);
            derivative.ByTangent.Z = derivative.ByTangent.Z.Minus(byRise, submerged);
        }

        return Share * submerged;
    }
}
