using Basics;
using RodSolver.Running;
using RodSolver.States;

namespace RodSolver.Saving;

/// <summary>
/// Reads a group from a state of version 2. That kept the loads on the supports and the recent steps with the lookahead, and of a
/// checkpoint only the motion, so a checkpoint takes the controllers of the solver's own state.
/// </summary>
internal static class SecondVersion
{
    /// <summary>Reads what follows the start time and the mesh.</summary>
    public static void Read(GroupRun run, StateExchange exchange, ref long iterations)
    {
        GroupState live = run.Solver.State;
        var archive = new StateArchive(run.Solver.Structure, live, exchange);
        archive.Whole(History.FieldCount, ref iterations);
        live.Supports.Restart(live.Time);

        // A group with a winch or a failure kept step with its host.
        if (run.Solver.Group.Network.System.Failures.Count > 0 || run.Solver.Structure.Winches.Count > 0 || run.Lookahead is null)
        {
            run.Lookahead?.Restart();
            return;
        }

        using StateExchange.OpenSection section = exchange.Section("ahead");
        run.Lookahead.Exchange(exchange);
        archive.SupportHistory();
        if (live.Supports.Count == 0)
        {
            live.Supports.Restart(live.Time);
        }

        ReadSteps(run, exchange);
        run.Lookahead.Extrapolation.ReadKinks(exchange);
    }

    private static void ReadSteps(GroupRun run, StateExchange exchange)
    {
        // The times of the steps and of the host stand elsewhere too, and the first step repeats the solver's own state.
        int count = exchange.Pass(0);
        exchange.Skip(sizeof(double) * (count + 1));
        if (count > 0)
        {
            exchange.Section("instant").Dispose();
        }

        for (int step = 1; step < count; step++)
        {
            GroupState checkpoint = run.Output.Steps.AddOlder();
            new StateArchive(run.Solver.Structure, checkpoint, exchange).Instant(History.FieldCount);
            checkpoint.Supports.Restart(checkpoint.Time);
        }
    }
}
