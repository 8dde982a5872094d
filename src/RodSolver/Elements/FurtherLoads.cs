using RodSolver.Algebra;
using RodSolver.Evaluations;
using RodSolver.Materials;
using RodSolver.Sea;

namespace RodSolver.Elements;

/// <summary>
/// The loads that need a point's whole position or its memory. They take a pass of their own, which a material without them never enters.
/// </summary>
internal sealed unsafe class FurtherLoads<TSize> where TSize : IElementSize
{
    /// <summary>The load per length at a Gauss point. Adds to the derivatives that <typeparamref name="T"/> asks for.</summary>
    /// <param name="positions">The batch's control points.</param>
    public Wide3 Force<T>(MeshedSection meshed, int batch, int q, Wide3* positions, in LinePoint point, in Evaluation evaluation,
        ref LoadDerivative derivative)
        where T : IDerivatives
    {
        Material material = meshed.Material;
        SeabedContact contact = material.Contact;
        Wide3 position = Element<TSize>.Interpolate(meshed.Tables.Field(batch, q), positions), force = default;
        contact.AddShaped<T>(position, point, contact.Viscous(point.Velocity, evaluation.Rates), evaluation, ref force, ref derivative);
        return force;
    }
}
