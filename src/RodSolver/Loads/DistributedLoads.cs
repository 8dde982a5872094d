using RodSolver.Algebra;
using RodSolver.Evaluations;
using RodSolver.Materials;
using RodSolver.Sea;

namespace RodSolver.Loads;

/// <summary>The sum of all loads along a line, with its inertia. A new distributed load is added here.</summary>
internal static class DistributedLoads
{
    /// <summary>The load per length. Overwrites the derivatives that <typeparamref name="T"/> asks for.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Wide3 Force<T>(
        Material material, Surroundings surroundings, in LinePoint point, in FlowSample flow, in Cell cell, in Evaluation evaluation,
        ref LoadDerivative derivative)
        where T : IDerivatives
    {
        if (T.ByTangent)
        {
            derivative.ByTangent = default;
        }

        Rates rates = evaluation.Rates;
        Lanes loadFactor = All(surroundings.LoadFactor);
        Wide3 force = AddedMass.Force<T>(material, point, flow.Acceleration - point.Acceleration, rates.Acceleration, ref derivative)
            + Drag.Force<T>(material, point, flow.Velocity - point.Velocity, rates.Velocity, ref derivative);
        force = force.Plus(All(material.DisplacedMass), flow.Acceleration).Plus(loadFactor, Wide3.Of(material.Buoyancy));
        if (T.ByTangent && surroundings.HasProfile)
        {
            AddShear(material, surroundings, point, flow, rates.Position, ref derivative);
        }

        if (MayBeDry(material, point, flow, cell))
        {
            force = new Submergence(point, flow.Elevation, material.SurfaceWidth, cell.Length, cell.Offset)
                .Apply<T>(force, rates.Position, ref derivative);
        }

        force = force.Plus(loadFactor, Wide3.Of(material.Weight)).Minus(All(material.Mass), point.Acceleration);
        if (T.ByMotion)
        {
            derivative.ByMotion.AddDiagonal(All(rates.Acceleration * material.Mass));
        }

        material.Contact.Add<T>(point, evaluation, ref force, ref derivative);
        return force;
    }

    [MethodImpl(AggressiveInlining)]
    public static bool MayBeDry(Material material, in LinePoint point, in FlowSample flow, in Cell cell) =>
        material.HasSurface
        && Vector256.GreaterThanAny(Fma(Vector256.Abs(point.Tangent.Z), cell.Length, point.Height),
            flow.Elevation - All(material.SurfaceWidth));

    /// <summary>A line that rises in a sheared flow meets another velocity and acceleration.</summary>
    [MethodImpl(NoInlining)]
    private static void AddShear(Material material, Surroundings surroundings, in LinePoint point, in FlowSample flow, double positionRate,
        ref LoadDerivative derivative)
    {
        FlowSample shear = surroundings.Shear(point.Height);
        LoadDerivative byVelocity = default, unused = default;
        Drag.Force<QuickDerivatives>(material, point, flow.Velocity - point.Velocity, 1, ref byVelocity);
        Wide3 byHeight =
            (byVelocity.ByMotion.Times(shear.Velocity) + AddedMass.Force<NoDerivatives>(material, point, shear.Acceleration, 0, ref unused))
            .Plus(All(material.DisplacedMass), shear.Acceleration);
        derivative.ByMotion.Z = derivative.ByMotion.Z.Minus(All(positionRate), byHeight);
    }
}

/// <summary>The stretch of line that a quadrature point stands for: its weight, and how far its middle lies from the point.</summary>
internal struct Cell
{
    public Lanes Length, Offset;

    /// <summary>The length times the share of the section's EI that holds here, which is all of it but in a stiffener.</summary>
    public Lanes BendingLength;
}
