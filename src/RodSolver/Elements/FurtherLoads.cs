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
    private readonly Buffer<Wide3> earlierPositions = new(TSize.Count);

    /// <summary>The load per length at a Gauss point. Adds to the derivatives that <typeparamref name="T"/> asks for.</summary>
    /// <param name="positions">The batch's control points.</param>
    public Wide3 Force<T>(MeshedSection meshed, int batch, int q, Wide3* positions, in LinePoint point, in Evaluation evaluation,
        ref LoadDerivative derivative)
        where T : IDerivatives
    {
        Material material = meshed.Material;
        SeabedContact contact = material.Contact;
        Wide3 position = Element<TSize>.Interpolate(meshed.Tables.Field(batch, q), positions), force = default;
        if (material.Grip is not { } grip)
        {
            contact.AddShaped<T>(position, point, contact.Viscous(point.Velocity, evaluation.Rates), evaluation, ref force, ref derivative);
            return force;
        }

        PointMemory memory = meshed.MemoryOf(Grip.Kind);
        var spring = new SlipDrive(*(Wide3*)memory.Before(batch, q), default);
        if (evaluation.From is { } from)
        {
            if (q == 0)
            {
                Element<TSize>.Collect(meshed.Tables.Nodes(batch), from.Position.Pointer, earlierPositions.Pointer);
            }

            Wide3 moved = position - Element<TSize>.Interpolate(meshed.Tables.Field(batch, q), earlierPositions.Pointer);
            Lanes perGive = Lanes.One / grip.Give(meshed.Tables.Place(batch, q), meshed.Section.Length);
            spring = new(spring.Value.Plus(perGive, moved), evaluation.Rates.Position * perGive);
        }

        Wide3 normal = contact.AddShaped<T>(position, point, spring, evaluation, ref force, ref derivative);
        *(Wide3*)memory.After(batch, q) = Grip.Held(spring, normal);
        return force;
    }
}
