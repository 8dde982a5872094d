using RodSolver.Algebra;
using RodSolver.Evaluations;
using RodSolver.Loads;
using RodSolver.Materials;
using RodSolver.Sea;

namespace RodSolver.Elements;

/// <summary>
/// The loads that need a point's whole position or internal variables. They take a pass of their own, which other materials never enter.
/// </summary>
internal sealed unsafe class FurtherLoads<TSize>(Surroundings surroundings) where TSize : IElementSize
{
    private readonly Buffer<Wide3> earlierPositions = new(TSize.Count);

    /// <summary>The load per length at a Gauss point. The points of a batch must come in order.</summary>
    /// <param name="positions">The batch's control points.</param>
    /// <param name="derivative">Zero at first. Receives what <typeparamref name="T"/> asks for.</param>
    public Wide3 Force<T>(MeshedSection meshed, int batch, int q, Wide3* positions, in LinePoint point, in Evaluation evaluation,
        ref LoadDerivative derivative)
        where T : IDerivatives
    {
        Material material = meshed.Material;
        Wide3 position = Element<TSize>.Interpolate(meshed.Tables.Field(batch, q), positions);
        surroundings.Locate(position);
        Wide3 force = material.Lift is null ? default : Lift<T>(meshed, batch, q, point, evaluation, ref derivative);
        ref readonly SeabedContact contact = ref material.Contact;
        if (contact.Surface is null)
        {
            return force;
        }

        SlipDrive drive = material.StickSlip is null ? contact.Viscous(point.Velocity, evaluation.Rates)
            : evaluation.Laying != LayingFriction.None
                ? contact.AgainstSlope(position, point.Direction, evaluation.Laying == LayingFriction.AcrossAndAlong)
            : Spring(meshed, batch, q, position, evaluation);
        Wide3 normal = contact.AddShaped<T>(position, point, drive, evaluation, ref force, ref derivative);
        if (material.StickSlip is not null)
        {
            *(Wide3*)meshed.VariablesOf(StickSlip.Kind).After(batch, q) = StickSlip.Held(drive, normal);
        }

        return force;
    }

    /// <summary>The friction that held the point before the step, and what the move since then adds.</summary>
    private SlipDrive Spring(MeshedSection meshed, int batch, int q, in Wide3 position, in Evaluation evaluation)
    {
        Wide3 held = *(Wide3*)meshed.VariablesOf(StickSlip.Kind).Before(batch, q);
        if (evaluation.From is not { } from)
        {
            return new(held, default);
        }

        if (q == 0)
        {
            Element<TSize>.Collect(meshed.Tables.Nodes(batch), from.Position, earlierPositions.Pointer);
        }

        Wide3 moved = position - Element<TSize>.Interpolate(meshed.Tables.Field(batch, q), earlierPositions.Pointer);
        Lanes elasticSlip = meshed.Material.StickSlip!.ElasticSlip(meshed.Tables.Place(batch, q), meshed.Section.Length);
        Lanes perSlip = Lanes.One / Max(elasticSlip, All(meshed.Material.Contact.LeastSlip));
        return new(held.Plus(perSlip, moved), evaluation.Rates.Position * perSlip);
    }

    private Wide3 Lift<T>(MeshedSection meshed, int batch, int q, in LinePoint point, in Evaluation evaluation,
        ref LoadDerivative derivative)
        where T : IDerivatives
    {
        Material material = meshed.Material;
        SectionVariables variables = meshed.VariablesOf(WakeState.Kind);
        surroundings.Sample(meshed.FirstSite + batch * TSize.Count + q, point.Height, out FlowSample flow);
        Lanes startPhase = Math.Tau / meshed.Section.Length * meshed.Tables.Place(batch, q);
        Wide3 force = material.Lift!.Force<T>(point, flow.Velocity - point.Velocity, evaluation.Step, startPhase,
            *(WakeState*)variables.Before(batch, q), out *(WakeState*)variables.After(batch, q), ref derivative);
        if (T.ByMotion)
        {
            // A line that rises in a sheared flow meets another velocity.
            Wide3 byHeight = T.ByTangent && surroundings.HasProfile ? derivative.ByMotion.Times(surroundings.Shear(point.Height).Velocity)
                : default;
            derivative.ByMotion.Scale(All(evaluation.Rates.Velocity));
            derivative.ByMotion.Z = derivative.ByMotion.Z.Minus(All(evaluation.Rates.Position), byHeight);
        }

        ref readonly Cell cell = ref meshed.Tables.Cell(batch, q);
        return !DistributedLoads.MayBeDry(material, point, flow, cell) ? force
            : new Submergence(point, flow.Elevation, material.SurfaceWidth, cell.Length, cell.Offset)
                .Apply<T>(force, evaluation.Rates.Position, ref derivative);
    }
}
