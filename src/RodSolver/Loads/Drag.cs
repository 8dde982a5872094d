using RodSolver.Algebra;
using RodSolver.Evaluations;
using RodSolver.Materials;

namespace RodSolver.Loads;

/// <summary>Quadratic drag across and along a submerged line.</summary>
internal static class Drag
{
    /// <param name="material">The coefficients.</param>
    /// <param name="point">The line.</param>
    /// <param name="relative">The velocity of the fluid relative to the line.</param>
    /// <param name="velocityRate">The derivative of the line's velocity by the unknown.</param>
    /// <param name="derivative">Receives this load's share.</param>
    [MethodImpl(AggressiveInlining)]
    public static Wide3 Force<T>(Material material, in LinePoint point, in Wide3 relative, double velocityRate,
        ref LoadDerivative derivative)
        where T : IDerivatives
    {
        Wide3 direction = point.Direction;
        Lanes along = relative.Dot(direction);
        Wide3 across = relative.Minus(along, direction);
        Lanes speed = across.Length();
        Lanes normal = material.NormalDrag * speed, axial = material.AxialDrag * Vector256.Abs(along);
        if (T.ByMotion)
        {
            Lanes perSpeed = All(material.NormalDrag) / Max(speed, All(1e-100));
            derivative.ByMotion.AddDiagonal(velocityRate * normal);
            derivative.ByMotion.AddOuter(velocityRate * (axial + axial - normal) * direction, direction);
            derivative.ByMotion.AddOuter(velocityRate * perSpeed * across, across);
            if (T.ByTangent)
            {
                Lanes projected = point.InverseStretch * along * (normal - axial);
                derivative.ByTangent.AddDiagonal(projected);
                derivative.ByTangent.AddOuter(-projected * direction, direction);
                derivative.ByTangent.AddOuter((along * perSpeed * across).Plus(normal - axial - axial, direction),
                    point.InverseStretch * across);
            }
        }

        return (normal * across).Plus(axial * along, direction);
    }

    /// <summary>The sizes of the two parts of the same force.</summary>
    [MethodImpl(AggressiveInlining)]
    public static (Lanes Normal, Lanes Axial) Sizes(Material material, in LinePoint point, in Wide3 relative)
    {
        Lanes along = relative.Dot(point.Direction);
        Wide3 across = relative.Minus(along, point.Direction);
        return (material.NormalDrag * across.Dot(across), material.AxialDrag * along * along);
    }
}
