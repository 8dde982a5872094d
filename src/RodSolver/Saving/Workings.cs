using Basics;
using RodSolver.Assembly;
using RodSolver.Evaluations;
using RodSolver.Results;
using RodSolver.States;

namespace RodSolver.Saving;

/// <summary>
/// The part of a saved group that only serves to go on bit for bit: the linearisation, the sampled waves and two scales. Other code than
/// that which wrote it passes over it and finds these afresh.
/// </summary>
internal static class Workings
{
    /// <summary>A step can start from the solver's state, and from the checkpoint before it.</summary>
    public const int WholeSteps = 2;

    public static void Exchange(Structure structure, RecentSteps steps, StateExchange exchange)
    {
        bool isStored = exchange.TryOpen("workings");
        if (isStored && exchange.Pass(Source.Hash) == Source.Hash)
        {
            ExchangeOwn(structure, steps, exchange);
        }
        else
        {
            Renew(structure, steps);
        }

        if (isStored)
        {
            exchange.Close();
        }
    }

    private static void ExchangeOwn(Structure structure, RecentSteps steps, StateExchange exchange)
    {
        double earliest = double.MaxValue;
        for (int step = 0; step < steps.Count; step++)
        {
            GroupState state = steps[step].State;
            exchange.Value(ref state.WaveFrame);
            earliest = Math.Min(earliest, state.Time);
            if (step < WholeSteps)
            {
                exchange.Values(state.Scales.AsSpan());
                ExchangeLinearisation(state, step > 0 ? steps[0].State.Linearisation : null, exchange);
                earliest = state.Linearisation.Reuse.HasFactorisation ? Math.Min(earliest, state.Linearisation.Time) : earliest;
            }
        }

        structure.Surroundings.Waves?.Newest = steps[0].State.WaveFrame;
        structure.Surroundings.Waves?.Exchange(exchange, earliest);
    }

    /// <param name="later">That of the next step, which is the same one if that step reused it.</param>
    private static void ExchangeLinearisation(GroupState state, Linearisation? later, StateExchange exchange)
    {
        Linearisation point = state.Linearisation;
        JacobianReuse reuse = exchange.Pass(point.Reuse);
        point.Reuse = reuse;
        if (!reuse.HasFactorisation)
        {
            return;
        }

        if (exchange.Pass(later is { Reuse.HasFactorisation: true } && (later.Time, later.Step) == (point.Time, point.Step)))
        {
            point.CopyFrom(later!);
            point.Reuse = reuse;
            return;
        }

        exchange.Value(ref point.Time);
        exchange.Value(ref point.Step);
        exchange.Value(ref point.Rates);
        exchange.Value(ref point.Tangent);
        point.Boundary.Exchange(exchange);
        exchange.Bytes(point.InternalVariables.Bytes);
        int[] nodes = [.. Enumerable.Range(0, point.Motion.Position.Length)];
        for (int field = 0; field < Kinematics.FieldCount; field++)
        {
            FieldCoding.Exchange(exchange, point.Motion.Field(field), nodes, predictions: state.History.Field(field));
        }
    }

    private static void Renew(Structure structure, RecentSteps steps)
    {
        GroupState live = steps[0].State;
        structure.LoadPast(live);
        structure.Winches.SetPayouts(live.Boundary);
        structure.Norm.MeasureRoundOff(live.History.Now.Position);
        structure.Surroundings.Waves?.Restart(live.History.Now, live.Time, from: steps[steps.Count - 1].State.Time);
        for (int step = 0; step < steps.Count; step++)
        {
            GroupState state = steps[step].State;
            state.Linearisation.Reuse = default;
            state.WaveFrame = structure.Surroundings.Waves?.Newest ?? 0;
            for (int section = 0; section < state.Scales.Length; section++)
            {
                state.Scales[section] = state.Scales[section] with { RoundOff = structure.Norm.RoundOff[section], Tension = 0 };
            }
        }
    }
}
