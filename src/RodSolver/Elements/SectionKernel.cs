using RodSolver.Algebra;
using RodSolver.Evaluations;
using RodSolver.Loads;
using RodSolver.Materials;
using RodSolver.Sea;

namespace RodSolver.Elements;

/// <summary>Integrates the equations of motion over a section. It owns the scratch space for one batch of four elements.</summary>
internal abstract class SectionKernel
{
    public static SectionKernel For(int degree, Surroundings surroundings) => degree switch
    {
        2 => new SectionKernel<Quadratic>(surroundings),
        3 => new SectionKernel<Cubic>(surroundings),
        4 => new SectionKernel<Quartic>(surroundings),
        _ => new SectionKernel<Quintic>(surroundings),
    };

    /// <summary>
    /// Adds the section's inertia and internal force, less its distributed loads, to the residual, and their derivative to the matrix.
    /// </summary>
    /// <returns>The largest mean axial force of an element, in size.</returns>
    public abstract double Add(MeshedSection meshed, in Evaluation evaluation, in Buffer<Node> residual, BlockMatrix matrix);

    /// <summary>The same without a derivative, and complete only at the two nodes nearest to each end.</summary>
    public abstract void AddAtEnds(MeshedSection meshed, in Evaluation evaluation, in Buffer<Node> residual, BlockMatrix matrix);

    /// <summary>Where the section's Gauss points will be a short time after a known motion.</summary>
    public abstract void PredictSites(MeshedSection meshed, Kinematics motion, double ahead, Span<Wide3> sites);
}

internal sealed unsafe class SectionKernel<TSize> : SectionKernel where TSize : IElementSize
{
    private readonly BatchState<TSize> state = new();
    private readonly ElementForces<TSize> elementForces = new();
    private readonly ElementMatrix<TSize> elementMatrix = new();
    private readonly Surroundings surroundings;
    private readonly FurtherLoads<TSize> furtherLoads;
    private readonly TurningTerms<TSize> turning;

    public SectionKernel(Surroundings surroundings)
    {
        this.surroundings = surroundings;
        furtherLoads = new(surroundings);
        turning = new(state, elementForces, elementMatrix);
    }

    /// <summary>From the functions of one Gauss point to those of the next.</summary>
    private static int BasisStride => ElementTables.Orders * TSize.Count;

    public override double Add(MeshedSection meshed, in Evaluation evaluation, in Buffer<Node> residual, BlockMatrix matrix) =>
        evaluation.Tangent switch
        {
            Tangent.None => Add<NoDerivatives>(meshed, evaluation, residual, matrix),
            Tangent.Quick => Add<QuickDerivatives>(meshed, evaluation, residual, matrix),
            _ => Add<ExactDerivatives>(meshed, evaluation, residual, matrix),
        };

    public override void AddAtEnds(MeshedSection meshed, in Evaluation evaluation, in Buffer<Node> residual, BlockMatrix matrix) =>
        Add<NoDerivatives>(meshed, evaluation, residual, matrix, endsOnly: true);

    public override void PredictSites(MeshedSection meshed, Kinematics motion, double ahead, Span<Wide3> sites)
    {
        for (int batch = 0; batch < meshed.Tables.Batches; batch++)
        {
            Element<TSize>.Collect(meshed.Tables.Nodes(batch), motion, state.Positions, state.Velocities, state.Accelerations);
            for (int q = 0; q < TSize.Count; q++)
            {
                Lanes* basis = meshed.Tables.Field(batch, q);
                sites[batch * TSize.Count + q] =
                    Element<TSize>.Interpolate(basis, state.Positions)
                        .Plus(All(ahead), Element<TSize>.Interpolate(basis, state.Velocities));
            }
        }
    }

    private double Add<T>(MeshedSection meshed, in Evaluation evaluation, in Buffer<Node> residual, BlockMatrix matrix, bool endsOnly =
        false)
        where T : IDerivatives
    {
        ElementTables tables = meshed.Tables;
        Material material = meshed.Material;
        bool elastic = evaluation.Has(Terms.Elastic);
        bool symmetric = !T.ByTangent && material.IsNearlySymmetric;
        Lanes largest = default;
        for (int batch = 0; batch < tables.Batches; batch++)
        {
            if (endsOnly && !meshed.IsAtAnEnd(batch))
            {
                continue;
            }

            state.Sample(tables, batch, evaluation.At);
            if (elastic)
            {
                meshed.MeanTensions[batch] = AddAxial<T>(meshed, batch, evaluation);
                largest = Max(largest, Vector256.Abs(meshed.MeanTensions[batch]));
            }

            if (evaluation.Has(Terms.Applied))
            {
                AddLoads<T>(meshed, batch, evaluation);
                if (material.HasFurtherLoads)
                {
                    AddFurtherLoads<T>(meshed, batch, evaluation);
                }
            }

            if (elastic && material.BendingStiffness > 0)
            {
                turning.AddBending<T>(tables, batch, material, evaluation);
            }

            if (material.RotaryInertia > 0 && evaluation.Has(Terms.Rotary))
            {
                turning.AddRotary<T>(tables, batch, material.RotaryInertia, evaluation);
            }

            elementForces.Flush(tables.Nodes(batch), residual);
            if (T.ByMotion)
            {
                int slots = TSize.Count * TSize.Count * Width;
                elementMatrix.Flush(meshed.Slots.At(batch * slots, slots), matrix.Blocks.Pointer, symmetric);
            }
        }

        return Largest(largest);
    }

    [MethodImpl(AggressiveInlining)]
    private Lanes AddAxial<T>(MeshedSection meshed, int batch, in Evaluation evaluation) where T : IDerivatives
    {
        Material material = meshed.Material;
        if (material.Rope is not null)
        {
            return AddAxial<T, RopeResponse>(meshed.Tables, batch, new(material, meshed.Variables[0], evaluation.Step), evaluation);
        }

        return material.DampingTable is null ? AddAxial<T, ElasticResponse>(meshed.Tables, batch, new(material), evaluation)
            : AddAxial<T, DampingTableResponse>(meshed.Tables, batch, new(material), evaluation);
    }

    /// <returns>Each element's mean tension, in which the ripple of membrane locking cancels.</returns>
    [MethodImpl(NoInlining)]
    private Lanes AddAxial<T, TResponse>(ElementTables tables, int batch, TResponse response, in Evaluation evaluation)
        where T : IDerivatives where TResponse : struct, IAxialResponse
    {
        Lanes integral = default, length = All(1e-300);
        Lanes* slopes = tables.AxialSlopes(batch, 0);
        AxialPoint* point = state.AxialPoints;
        for (int q = 0; q < tables.AxialPoints; q++, slopes += TSize.Count, point++)
        {
            Lanes weight = evaluation.Weight * tables.AxialWeight(batch, q);
            ref Wide3 direction = ref point->Direction, tangentRate = ref point->TangentRate;
            Lanes strainRate = direction.Dot(tangentRate);
            AxialForce force = response.At(batch, q, point->Stretch - Lanes.One, strainRate);
            Lanes tension = force.Tension;
            (integral, length) = (Fma(weight, tension, integral), length + weight);
            elementForces.Add(slopes, weight * tension * direction);
            if (T.ByMotion)
            {
                Lanes perStretch = evaluation.Rates.Position * point->InverseStretch, geometric = tension * perStretch;
                if (!T.ByTangent)
                {
                    // The damping of a heap pushes, and a tangent that buckles under it leads Newton's method astray.
                    geometric = Max(geometric, Lanes.Zero);
                }

                Lanes along = Fma(All(evaluation.Rates.Position), force.Stiffness, evaluation.Rates.Velocity * force.Damping) - geometric;
                Wide3 gradient = along * direction;
                if (T.ByTangent)
                {
                    // The strain rate changes as the line turns.
                    gradient = gradient.Plus(force.Damping * perStretch, tangentRate.Minus(strainRate, direction));
                }

                elementMatrix.Add(slopes, weight).SetOuter(direction, gradient, geometric);
            }
        }

        return integral / length;
    }

    [MethodImpl(NoInlining)]
    private void AddLoads<T>(MeshedSection meshed, int batch, in Evaluation evaluation) where T : IDerivatives
    {
        Unsafe.SkipInit(out LoadDerivative derivative);
        Unsafe.SkipInit(out FlowSample sampled);
        Material material = meshed.Material;
        Lanes* basis = meshed.Tables.Field(batch, 0);
        Cell* cell = meshed.Tables.Cells(batch);
        LinePoint* point = state.Points;
        bool isUniform = surroundings.IsUniform;
        scoped ref readonly FlowSample flow = ref isUniform ? ref surroundings.Uniform : ref sampled;
        for (int q = 0; q < TSize.Count; q++, basis += BasisStride, cell++, point++)
        {
            if (!isUniform)
            {
                if (surroundings.VariesInPlan)
                {
                    surroundings.Locate(Element<TSize>.Interpolate(basis, state.Positions));
                }

                surroundings.Sample(meshed.FirstSite + batch * TSize.Count + q, point->Height, out sampled);
            }

            Wide3 load = DistributedLoads.Force<T>(material, surroundings, *point, flow, *cell, evaluation, ref derivative);
            AddLoad<T>(basis, evaluation.Weight * cell->Length, load, derivative, evaluation);
        }
    }

    [MethodImpl(NoInlining)]
    private void AddFurtherLoads<T>(MeshedSection meshed, int batch, in Evaluation evaluation) where T : IDerivatives
    {
        for (int q = 0; q < TSize.Count; q++)
        {
            LoadDerivative derivative = default;
            Wide3 load = furtherLoads.Force<T>(meshed, batch, q, state.Positions, state.Points[q], evaluation, ref derivative);
            AddLoad<T>(meshed.Tables.Field(batch, q), evaluation.Weight * meshed.Tables.Cell(batch, q).Length, load, derivative,
                evaluation);
        }
    }

    [MethodImpl(AggressiveInlining)]
    private void AddLoad<T>(Lanes* basis, Lanes weight, in Wide3 load, in LoadDerivative derivative, in Evaluation evaluation)
        where T : IDerivatives
    {
        elementForces.Add(basis, -weight * load);
        if (T.ByMotion)
        {
            elementMatrix.Add(basis, weight).Set(derivative.ByMotion);
        }

        if (T.ByTangent)
        {
            elementMatrix.Add(basis, basis + TSize.Count, evaluation.Rates.Position * weight).Set(derivative.ByTangent);
        }
    }
}
