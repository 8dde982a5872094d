using Basics;
using RodSolver.Algebra;
using RodSolver.Assembly;
using RodSolver.Elements;
using RodSolver.Topology;

namespace RodSolver.Running;

/// <summary>
/// Saves and restores a group. The physical state goes line by line, in terms that do not depend on how nodes are numbered or equations
/// solved. The workings only serve to go on bit for bit, and other code than that which wrote them starts them afresh.
/// </summary>
internal static class GroupState
{
    public static void Save(GroupRun run, StateExchange exchange)
    {
        using StateExchange.OpenSection section = exchange.Section("group");
        exchange.Pass(run.StartTime);
        if (run.Group.Alters)
        {
            run.Structure.Network.Alterations.Exchange(exchange);
        }

        ExchangeMesh(exchange, run.Structure.BuiltMesh, run.Structure.Cushions);
        ExchangePhysical(run, exchange);
        using (exchange.Section("workings"))
        {
            exchange.Pass(Source.Hash);
            ExchangeWorkings(run, exchange);
        }
    }

    /// <param name="earlier">A run of the same group, which is used again if its mesh fits.</param>
    public static GroupRun Load(Group group, Boundary whole, StateExchange exchange, GroupRun? earlier)
    {
        using StateExchange.OpenSection section = exchange.Section("group");
        double startTime = exchange.Pass(0.0);
        Alterations alterations = group.Alters ? Alterations.None.Exchange(exchange) : Alterations.None;
        bool sameNetwork = earlier?.Structure.Network.Alterations.Matches(alterations) == true;
        Network NetworkOf() => group.Alters ? group.Network.With(alterations) : group.Network;
        double[][] mesh = [.. (sameNetwork ? earlier!.Structure.Network : NetworkOf()).Sections.Select(_ => Array.Empty<double>())];
        double[]? cushions = ExchangeMesh(exchange, mesh, new double[mesh.Length]);

        // An earlier run would keep its past where the state has none.
        bool fits = cushions is not null && earlier?.StartTime == startTime && sameNetwork && HasMesh(earlier.Structure, mesh, cushions);
        GroupRun run = fits ? earlier! : new(group, new(NetworkOf(), mesh, group.Extract(whole), cushions: cushions), startTime);
        if (exchange.Version == 1)
        {
            FirstVersionState.Read(run, exchange);
            run.Lookahead?.Restart(run.Stepper.AcceptedBoundary, run.Time);
        }
        else
        {
            ExchangePhysical(run, exchange);
        }

        if (!TryReadWorkings(run, exchange))
        {
            RenewWorkings(run);
        }

        run.Stepper.ReturnToHistory();
        run.Survey.Invalidate();
        return run;
    }

    private static bool HasMesh(Structure structure, double[][] mesh, double[] cushions)
    {
        double[][] built = structure.BuiltMesh;
        for (int index = 0; index < mesh.Length; index++)
        {
            if (!mesh[index].AsSpan().SequenceEqual(built[index]) || cushions[index] != structure.Sections[index].Cushion)
            {
                return false;
            }
        }

        return true;
    }

    /// <returns>The cushions, or null for a state of version 1, whose cushions follow from its mesh.</returns>
    private static double[]? ExchangeMesh(StateExchange exchange, double[][] mesh, double[] cushions)
    {
        using StateExchange.OpenSection section = exchange.Section("mesh");
        foreach (ref double[] breaks in mesh.AsSpan())
        {
            exchange.Array(ref breaks);
        }

        if (exchange.Version == 1)
        {
            return null;
        }

        exchange.Values(cushions.AsSpan());
        return cushions;
    }

    private static void ExchangePhysical(GroupRun run, StateExchange exchange)
    {
        using (exchange.Section("clock"))
        {
            run.History.ExchangeClock(exchange);
            run.Stepper.ExchangeCounts(exchange);
        }

        using (exchange.Section("errors"))
        {
            run.Variation.Exchange(exchange);
            run.MeshControl.Exchange(exchange);
            run.Variation.ExchangeOnset(exchange);
        }

        using (exchange.Section("supports"))
        {
            run.Stepper.AcceptedBoundary.Exchange(exchange);
            run.Stepper.SupportLoads.Exchange(exchange);
        }

        using (exchange.Section("scales"))
        {
            Array.ForEach(run.Structure.Sections, meshed => meshed.ExchangeScales(exchange));
        }

        foreach (WinchEnd winch in run.Structure.Winches)
        {
            using StateExchange.OpenSection section = exchange.Section("winch");
            winch.Exchange(exchange);
        }

        MotionState.Exchange(run.Structure, run.History, exchange);
        if (run.Lookahead is { } lookahead)
        {
            using StateExchange.OpenSection section = exchange.Section("ahead");
            lookahead.Exchange(exchange);
            run.Outlook!.Exchange(exchange);
            lookahead.ExchangeKinks(exchange);
        }
    }

    private static bool TryReadWorkings(GroupRun run, StateExchange exchange)
    {
        if (!exchange.TryOpen("workings"))
        {
            return false;
        }

        bool ours = exchange.Pass(0UL) == Source.Hash;
        if (ours)
        {
            ExchangeWorkings(run, exchange);
        }

        exchange.Close();
        return ours;
    }

    private static void ExchangeWorkings(GroupRun run, StateExchange exchange)
    {
        run.Structure.ExchangeWorkings(exchange);
        run.Structure.Surroundings.Waves?.Exchange(exchange);
        run.Stepper.Scheme.ExchangeWorkings(exchange);
    }

    private static void RenewWorkings(GroupRun run)
    {
        run.Structure.MeasureRoundOff(run.History.Now.Position);
        run.Structure.Surroundings.Waves?.Restart(run.History.Now, run.History.Time);
        run.Stepper.Scheme.ForgetWorkings();
    }
}
