using RodSolver.Algebra;
using RodSolver.Elements;
using RodSolver.Evaluations;
using RodSolver.Loads;
using RodSolver.Materials;
using RodSolver.Sea;

namespace RodSolver.Results;

/// <summary>The integrals and extremes of one section.</summary>
internal sealed class SectionIntegrals(MeshedSection meshed)
{
    /// <summary>The load on each element, with its inertia.</summary>
    public Vec3[] ElementLoads { get; } = new Vec3[meshed.Tables.Batches * Width];

    /// <summary>The clearance from the seabed at each batch's Gauss points.</summary>
    public Lanes[] Clearances { get; } = new Lanes[meshed.Tables.Batches * meshed.Tables.Size];

    /// <summary>The unit tangent at the first point of each element's axial rule.</summary>
    public Vec3[] FirstDirections { get; } = new Vec3[meshed.Tables.Batches * Width];

    public double MaxCurvature { get; set; }
}

/// <summary>Reads results from the Gauss points of a section, with the same loads as the kernel.</summary>
internal abstract class SectionIntegrator
{
    public static SectionIntegrator For(int degree, Surroundings surroundings) => degree switch
    {
        2 => new SectionIntegrator<Quadratic>(surroundings),
        3 => new SectionIntegrator<Cubic>(surroundings),
        4 => new SectionIntegrator<Quartic>(surroundings),
        _ => new SectionIntegrator<Quintic>(surroundings),
    };

    /// <summary>Fills the section's integrals and adds to the totals.</summary>
    public abstract void Integrate(MeshedSection meshed, in Evaluation evaluation, SectionIntegrals integrals, ref Totals totals);

    /// <summary>
    /// The curvature of a line with the given first and second derivatives, as a vector that points to the centre of the bend. Where a
    /// slack line heaps, its tangent shrinks and has no true direction, so the stretch is not taken below 1.
    /// </summary>
    public static Vec3 Bend(Vec3 tangent, Vec3 bend)
    {
        double length = tangent.Length;
        double stretch = Math.Max(length, 1);
        return length > 0 ? 1 / (length * stretch * stretch * stretch) * tangent.Cross(bend).Cross(tangent) : default;
    }
}

internal sealed unsafe class SectionIntegrator<TSize>(Surroundings surroundings) : SectionIntegrator where TSize : IElementSize
{
    private readonly FurtherLoads<TSize> furtherLoads = new(surroundings);
    private readonly BatchState<TSize> state = new();

    public override void Integrate(MeshedSection meshed, in Evaluation evaluation, SectionIntegrals integrals, ref Totals totals)
    {
        ElementTables tables = meshed.Tables;
        Material material = meshed.Material;
        Sums sums = default;
        LoadDerivative unused = default;
        for (int batch = 0; batch < tables.Batches; batch++)
        {
            state.Sample(tables, batch, evaluation.At);
            for (int q = 0; q < tables.AxialPoints; q++)
            {
                Lanes stretch = state.AxialPoints[q].Stretch;
                Lanes energy = material.Rope is { } rope
                    ? rope.Energy(stretch - Lanes.One, *(RopeState*)meshed.Variables[0].Before(batch, q))
                    : material.Axial.Energy(stretch - Lanes.One);
                sums.Elastic += tables.AxialWeight(batch, q) * energy;
            }

            Wide3 load = default;
            for (int q = 0; q < TSize.Count; q++)
            {
                Lanes* basis = tables.Field(batch, q);
                ref readonly Cell cell = ref tables.Cell(batch, q);
                ref readonly LinePoint point = ref state.Points[q];
                Wide3 position = Element<TSize>.Interpolate(basis, state.Positions);
                surroundings.Locate(position);
                surroundings.Sample(meshed.FirstSite + batch * TSize.Count + q, point.Height, out FlowSample flow);
                load = load.Plus(cell.Length,
                    DistributedLoads.Force<NoDerivatives>(material, surroundings, point, flow, cell, evaluation, ref unused));
                if (material.HasFurtherLoads)
                {
                    load = load.Plus(cell.Length,
                        furtherLoads.Force<NoDerivatives>(meshed, batch, q, state.Positions, point, evaluation, ref unused));
                }

                integrals.Clearances[batch * TSize.Count + q] = material.Contact.Clearance(position);
                AddMechanics(material, basis, position, point, cell, ref sums);
                AddFlowForces(material, point, flow, cell, ref sums);
            }

            load.CopyLanesTo(integrals.ElementLoads.AsSpan(batch * Width));
            state.AxialPoints->Direction.CopyLanesTo(integrals.FirstDirections.AsSpan(batch * Width));
        }

        integrals.MaxCurvature = Math.Sqrt(Largest(sums.SquaredCurvature));
        totals += new Totals(
            Vector256.Sum(sums.Kinetic), Vector256.Sum(sums.Elastic), Vector256.Sum(sums.Potential),
            sums.Momentum.Sum(), sums.AngularMomentum.Sum(),
            Vector256.Sum(sums.AddedMass), Vector256.Sum(sums.NormalDrag), Vector256.Sum(sums.AxialDrag));
    }

    [MethodImpl(NoInlining)]
    private static void AddFlowForces(Material material, in LinePoint point, in FlowSample flow, in Cell cell, ref Sums sums)
    {
        LoadDerivative unused = default;
        Lanes wetLength = DistributedLoads.MayBeDry(material, point, flow, cell)
            ? cell.Length * new Submergence(point, flow.Elevation, material.SurfaceWidth, cell.Length, cell.Offset).Share
            : cell.Length;
        (Lanes normalDrag, Lanes axialDrag) = Drag.Sizes(material, point, flow.Velocity - point.Velocity);
        sums.AddedMass += wetLength * AddedMass.Force<NoDerivatives>(material, point, flow.Acceleration - point.Acceleration, 0,
            ref unused).Length();
        sums.NormalDrag += wetLength * normalDrag;
        sums.AxialDrag += wetLength * axialDrag;
    }

    [MethodImpl(NoInlining)]
    private void AddMechanics(Material material, Lanes* basis, in Wide3 position, in LinePoint point, in Cell cell, ref Sums sums)
    {
        Lanes length = cell.Length;
        Wide3 bend = Element<TSize>.Interpolate(basis + 2 * TSize.Count, state.Positions);
        Wide3 momentum = material.Mass * length * point.Velocity;
        Lanes inverseSquare = point.InverseStretch * point.InverseStretch;
        sums.Kinetic += 0.5 * momentum.Dot(point.Velocity);
        sums.Momentum += momentum;
        sums.AngularMomentum += position.Cross(momentum);
        Wide3 turn = point.Tangent.Cross(bend);
        Lanes shrunk = Min(inverseSquare, Lanes.One);
        sums.SquaredCurvature = Max(sums.SquaredCurvature, shrunk * shrunk * shrunk * turn.Dot(turn));
        Wide3 wetPosition = position with { Z = Min(position.Z, Lanes.Zero) };
        sums.Potential += length * (material.Contact.Energy(position) - position.Dot(Wide3.Of(material.Weight))
            - wetPosition.Dot(Wide3.Of(material.Buoyancy)));
        if (material.MomentTable is { } table)
        {
            sums.Elastic += length * table.Energy(new(point.Tangent, bend, inverseSquare, Lanes.One));
        }
        else if (material.BendingStiffness > 0)
        {
            sums.Elastic += new Turning(point.Tangent, bend, inverseSquare, material.BendingStiffness * cell.BendingLength).Value;
        }

        if (material.RotaryInertia > 0)
        {
            var spin = new Turning(point.Tangent, Element<TSize>.Interpolate(basis + TSize.Count, state.Velocities), inverseSquare,
                material.RotaryInertia * length);
            sums.Kinetic += spin.Value;
            sums.AngularMomentum += point.Tangent.Cross(spin.ByChange);
        }
    }

    private struct Sums
    {
        public Lanes Kinetic, Elastic, Potential, SquaredCurvature, AddedMass, NormalDrag, AxialDrag;
        public Wide3 Momentum, AngularMomentum;
    }
}
