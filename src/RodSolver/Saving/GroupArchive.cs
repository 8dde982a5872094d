using Basics;
using RodSolver.Assembly;
using RodSolver.Evaluations;
using RodSolver.Results;
using RodSolver.Running;
using RodSolver.States;
using RodSolver.Topology;

namespace RodSolver.Saving;

/// <summary>Saves and restores a group: its discretisation, its state, and the checkpoints of the steps that it is ahead by.</summary>
internal static class GroupArchive
{
    /// <summary>Makes a host's run from a saved one.</summary>
    /// <param name="whole">The boundary of the whole system.</param>
    public static GroupRun Open(Group group, Boundary whole, StateExchange exchange)
    {
        using StateExchange.OpenSection section = exchange.Section("group");
        double startTime = exchange.Pass(0.0);
        Structure structure = Remeshing.Build(group, ExchangeMesh(group, null, exchange), group.Extract(whole), startTime);
        var run = new GroupRun(new(group, startTime, structure, structure.NewState()), forHost: true);
        ExchangeSteps(run, exchange);
        return run;
    }

    /// <summary>A run that reads keeps its structure if the mesh is the same. It must have started at the same time.</summary>
    public static void Exchange(GroupRun run, StateExchange exchange)
    {
        using StateExchange.OpenSection section = exchange.Section("group");
        GroupSolver solver = run.Solver;
        exchange.Pass(solver.StartTime);
        Discretisation discretisation = ExchangeMesh(solver.Group, solver.Structure, exchange);

        // Version 1 would leave the past of the controllers in place, having none of its own.
        if (exchange.Reading && (exchange.Version == 1 || !discretisation.Matches(solver.Structure.Discretisation)))
        {
            Structure structure = solver.Build(discretisation);
            solver.Use(structure, structure.NewState());
        }

        ExchangeSteps(run, exchange);
    }

    /// <param name="present">The structure to save, or one whose network may serve the reader.</param>
    private static Discretisation ExchangeMesh(Group group, Structure? present, StateExchange exchange)
    {
        Discretisation? known = present?.Discretisation;
        Alterations alterations = group.Alters ? (known?.Alterations ?? Alterations.None).Exchange(exchange) : Alterations.None;
        Network network = known?.Alterations.Matches(alterations) == true ? present!.Network : group.NetworkAfter(alterations);
        using StateExchange.OpenSection section = exchange.Section("mesh");
        double[][] breaks = exchange.Reading ? [.. network.Sections.Select(_ => Array.Empty<double>())] : known!.Breaks;
        foreach (ref double[] ofSection in breaks.AsSpan())
        {
            exchange.Array(ref ofSection);
        }

        if (exchange.Version == 1)
        {
            return FirstVersion.DiscretisationOf(network, breaks);
        }

        double[] contactLayers = exchange.Reading ? new double[breaks.Length] : known!.ContactLayers;
        exchange.Values(contactLayers.AsSpan());
        return exchange.Reading ? new(alterations, breaks, contactLayers) : known!;
    }

    private static void ExchangeSteps(GroupRun run, StateExchange exchange)
    {
        GroupSolver solver = run.Solver;
        if (exchange.Reading)
        {
            run.Output.Steps.Restart(solver.Structure, solver.State);
        }

        long iterations = solver.Stepper.Scheme.Iterations;
        switch (exchange.Version)
        {
            case 1:
                FirstVersion.Read(run, exchange, ref iterations);
                break;
            case 2:
                SecondVersion.Read(run, exchange, ref iterations);
                break;
            default:
                ExchangeNewest(run, exchange, ref iterations);
                break;
        }

        Workings.Exchange(solver.Structure, run.Output.Steps, exchange);
        if (exchange.Reading)
        {
            solver.Stepper.Scheme.Iterations = iterations;
            run.NoteRestored();
        }
    }

    /// <summary>
    /// The solver's state and the checkpoint that it may go back to are saved whole. Of older steps only the motion is, and no step saves
    /// what follows from the one before it.
    /// </summary>
    private static void ExchangeNewest(GroupRun run, StateExchange exchange, ref long iterations)
    {
        RecentSteps steps = run.Output.Steps;
        Span<int> fields = stackalloc int[SupportHistory.Depth];
        using (exchange.Section("steps"))
        {
            fields = fields[..exchange.Pass(steps.Count)];
            for (int step = 0; !exchange.Reading && step < fields.Length; step++)
            {
                bool follows = step + 1 < steps.Count && steps[step].State.History.FollowsFrom(steps[step + 1].State.History);
                fields[step] = step >= Workings.WholeSteps ? Kinematics.FieldCount
                    : follows ? StateArchive.IndependentFields : History.FieldCount;
            }

            exchange.Values(fields);
        }

        for (int step = 0; step < fields.Length; step++)
        {
            GroupState state = step < steps.Count ? steps[step].State : steps.AddOlder();
            var archive = new StateArchive(run.Solver.Structure, state, exchange, later: step > 0 ? steps[step - 1].State : null);
            if (step < Workings.WholeSteps)
            {
                archive.Whole(fields[step], ref iterations);
            }
            else
            {
                archive.Instant(fields[step]);
            }
        }

        for (int step = 0; exchange.Reading && step < fields.Length; step++)
        {
            if (fields[step] == StateArchive.IndependentFields)
            {
                steps[step].State.History.TakeSlopesFrom(steps[step + 1].State.History);
            }
        }

        if (run.Lookahead is { } lookahead)
        {
            using StateExchange.OpenSection section = exchange.Section("ahead");
            lookahead.Exchange(exchange);
        }
    }
}
