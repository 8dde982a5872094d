using RodSolver.Algebra;
using RodSolver.Evaluations;
using RodSolver.Materials;

namespace RodSolver.Loads;

/// <summary>The force of added mass across and along a submerged line.</summary>
internal static class AddedMass
{
    /// <param name="material">The coefficients.</param>
    /// <param name="point">The line.</param>
    /// <param name="relative">The acceleration of the fluid relative to the line.</param>
    /// <param name="accelerationRate">The derivative of the line's acceleration by the unknown.</param>
    /// <param name="derivative">Receives this load's share. As the first load of a point, it sets ByMotion instead of adding to it.</param>
    [MethodImpl(AggressiveInlining)]
    public static Wide3 Force<T>(Material material, in LinePoint point, in Wide3 relative, double accelerationRate,
        ref LoadDerivative derivative)
        where T : IDerivatives
    {
        Wide3 direction = point.Direction;
        Lanes normal = All(material.NormalAddedMass), excess = All(material.AxialAddedMass) - normal;
        Lanes along = relative.Dot(direction);
        if (T.ByMotion)
        {
            derivative.ByMotion.SetOuter(accelerationRate * excess * direction, direction, accelerationRate * normal);
        }

        if (T.ByTangent)
        {
            Lanes scale = -excess * point.InverseStretch;
            derivative.ByTangent.AddDiagonal(scale * along);
            derivative.ByTangent.AddOuter(scale * direction, relative.Minus(2 * along, direction));
        }

        return (normal * relative).Plus(excess * along, direction);
    }
}
