using FmuSlave;
using RodModel.Variables;
using RodSolver.Facade;

namespace RodCli.Checks;

/// <summary>
/// Reads the lines as finely as they move, whatever moves them. A step in which the solver takes many substeps hides a snap or a
/// vibration, so the run is done again with that step in parts.
/// </summary>
/// <param name="schedule">Gives the inputs.</param>
internal sealed class SolverPacedRun(Schedule schedule, ReadingSteps steps)
{
    // The error control gives an oscillation that matters 25 substeps or more. Reading every second one loses about 2 % of its range.
    private const int FewSubsteps = 2;

    // A pass is kept if at most this share of its steps has more than a few substeps, and none has more than that pass allows.
    // Five are those of a restart after a long step.
    private const double MostCoarseShare = 0.1;
    private static readonly int[] MostSubsteps = [5, 10, 10];
    private int pass;

    /// <summary>Whether the last pass was as fine as the solver. If not, the solver's steps keep shrinking with the run's own.</summary>
    public bool IsResolved { get; private set; }

    /// <summary>Starts and steps a new slave.</summary>
    /// <param name="isWanted">Whether a time is looked at.</param>
    /// <param name="look">Is called at those times, for as long as the pass may be kept.</param>
    /// <returns>False if the run must be done again, with the steps as they now are.</returns>
    public bool TryPass(MooringSlave slave, Func<double, bool> isWanted, Action<double> look, CancellationToken interruption)
    {
        schedule.Start(slave);
        if (isWanted(0))
        {
            look(0);
        }

        long[] counts = new long[slave.Run.Simulation.GroupCount];
        Dictionary<long, double> needs = [];
        (long wanted, long coarse) = (0, 0);
        bool isLast = pass == MostSubsteps.Length - 1;
        IsResolved = true;
        foreach ((CommunicationStep step, long whole, int parts) in steps.All)
        {
            interruption.ThrowIfCancellationRequested();
            schedule.Advance(slave, step);
            long substeps = MostSubstepsSince(counts, slave);
            if (!isWanted(slave.Time))
            {
                continue;
            }

            wanted++;
            if (substeps > FewSubsteps)
            {
                coarse++;
                needs[whole] = Math.Max(needs.GetValueOrDefault(whole), parts * substeps);
            }

            IsResolved &= substeps <= MostSubsteps[pass];
            if (IsResolved || isLast)
            {
                look(slave.Time);
            }
        }

        IsResolved &= coarse <= MostCoarseShare * wanted;
        if (IsResolved || isLast)
        {
            return true;
        }

        foreach ((long whole, double parts) in needs)
        {
            steps.Divide(whole, parts);
        }

        pass++;
        return false;
    }

    /// <summary>Of any group of lines.</summary>
    /// <param name="counts">Of each group, which this brings up to date.</param>
    private static long MostSubstepsSince(long[] counts, MooringSlave slave)
    {
        long most = 0;
        for (int group = 0; group < counts.Length; group++)
        {
            long count = slave.Run.Simulation.StepsOf(group);
            most = Math.Max(most, count - counts[group]);
            counts[group] = count;
        }

        return most;
    }
}
