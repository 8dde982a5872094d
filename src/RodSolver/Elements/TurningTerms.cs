using RodSolver.Algebra;
using RodSolver.Evaluations;
using RodSolver.Materials;

namespace RodSolver.Elements;

/// <summary>The terms that come from the turning of the tangent: bending along the line, and rotary inertia in time.</summary>
/// <param name="state">That of the batch under way, to whose forces and matrix they are added.</param>
internal sealed unsafe class TurningTerms<TSize>(BatchState<TSize> state, ElementForces<TSize> elementForces,
    ElementMatrix<TSize> elementMatrix)
    where TSize : IElementSize
{
    [MethodImpl(NoInlining)]
    public void AddBending<T>(ElementTables tables, int batch, Material material, in Evaluation evaluation) where T : IDerivatives
    {
        for (int q = 0; q < TSize.Count; q++)
        {
            Lanes* slopes = tables.Field(batch, q) + TSize.Count, bends = slopes + TSize.Count;
            ref LinePoint point = ref state.Points[q];
            Lanes weighted = evaluation.Weight * material.BendingStiffness * tables.Cell(batch, q).BendingLength;
            if (material.MomentTable is { } table)
            {
                weighted *= FollowTable<T>(table, slopes, point, evaluation.Rates.Position * weighted);
            }

            var bending = new Turning(point.Tangent, Element<TSize>.Interpolate(bends, state.Positions),
                point.InverseStretch * point.InverseStretch, weighted);
            elementForces.Add(slopes, bending.ByTangent);
            elementForces.Add(bends, bending.ByChange);
            Lanes rate = All(evaluation.Rates.Position);
            if (T.ByMotion)
            {
                bending.ChangeByChange(ref elementMatrix.Add(bends, rate));
            }

            if (T.ByTangent)
            {
                bending.TangentByTangent(ref elementMatrix.Add(slopes, rate));
                ref WideMatrix coupling = ref elementMatrix.Add(bends, slopes, rate);
                bending.ChangeByTangent(ref coupling);
                elementMatrix.Add(slopes, bends, rate).SetTransposeOf(coupling);
            }
        }
    }

    [MethodImpl(NoInlining)]
    public void AddRotary<T>(ElementTables tables, int batch, double inertia, in Evaluation evaluation) where T : IDerivatives
    {
        Lanes byPosition = All(evaluation.Rates.Position), byVelocity = All(evaluation.Rates.Velocity);
        for (int q = 0; q < TSize.Count; q++)
        {
            Lanes* slopes = tables.Field(batch, q) + TSize.Count;
            ref LinePoint point = ref state.Points[q];
            Lanes weighted = evaluation.Weight * inertia * tables.Cell(batch, q).Length;
            var spin = new Turning(point.Tangent, Element<TSize>.Interpolate(slopes, state.Velocities),
                point.InverseStretch * point.InverseStretch, weighted);
            if (evaluation.Has(Terms.RotaryInertia))
            {
                Wide3 tangentAcceleration = Element<TSize>.Interpolate(slopes, state.Accelerations);
                elementForces.Add(slopes, spin.Inertia(tangentAcceleration));
                if (T.ByMotion)
                {
                    spin.InertiaDerivative(tangentAcceleration, evaluation.Rates, ref elementMatrix.Add(slopes, Lanes.One));
                }
            }
            else if (evaluation.Has(Terms.RotaryMomentum))
            {
                elementForces.Add(slopes, spin.ByChange);
                if (T.ByMotion)
                {
                    spin.ChangeByChange(ref elementMatrix.Add(slopes, byVelocity));
                    spin.ChangeByTangent(ref elementMatrix.Add(slopes, byPosition));
                }
            }
            else
            {
                elementForces.Add(slopes, -Lanes.One * spin.ByTangent);
                if (T.ByMotion)
                {
                    WideMatrix coupling = default;
                    spin.ChangeByTangent(ref coupling);
                    elementMatrix.Add(slopes, -byVelocity).SetTransposeOf(coupling);
                    spin.TangentByTangent(ref elementMatrix.Add(slopes, -byPosition));
                }
            }
        }
    }

    /// <summary>Adds how the secant of a moment table changes with the bend.</summary>
    /// <returns>The secant, as a share of EI.</returns>
    [MethodImpl(NoInlining)]
    private Lanes FollowTable<T>(MomentLaw table, Lanes* slopes, in LinePoint point, Lanes weight) where T : IDerivatives
    {
        Lanes* bends = slopes + TSize.Count;
        var unit = new Turning(point.Tangent, Element<TSize>.Interpolate(bends, state.Positions),
            point.InverseStretch * point.InverseStretch, Lanes.One);
        Lanes secant = table.Secant(unit, out Lanes hardening);
        weight *= hardening;
        if (T.ByMotion)
        {
            elementMatrix.Add(bends, weight).SetOuter(unit.ByChange, unit.ByChange, default);
        }

        if (T.ByTangent)
        {
            elementMatrix.Add(slopes, weight).SetOuter(unit.ByTangent, unit.ByTangent, default);
            elementMatrix.Add(bends, slopes, weight).SetOuter(unit.ByChange, unit.ByTangent, default);
            elementMatrix.Add(slopes, bends, weight).SetOuter(unit.ByTangent, unit.ByChange, default);
        }

        return secant;
    }
}
