using RodSolver.Running;

namespace RodSolver.Facade;

/// <summary>The size of a simulation, and the work that it has done.</summary>
internal static class SolverCounts
{
    extension(Simulation simulation)
    {
        public int Elements => simulation.Groups.Sum(run => run.Solver.Structure.Elements);

        public int Unknowns => 3 * simulation.Groups.Sum(run => run.Solver.Structure.NodeCount);

        /// <summary>The number of sets of lines that are solved apart.</summary>
        public int GroupCount => simulation.Groups.Length;

        /// <summary>Of the group that took most, like the next two.</summary>
        public long Steps => Most(simulation, static solver => solver.State.Steps);

        public long Iterations => Most(simulation, static solver => solver.Stepper.Scheme.Iterations);

        /// <summary>On the present mesh.</summary>
        public long Factorisations => Most(simulation, static solver => solver.Stepper.Scheme.Factorisations);

        public long StepsOf(int group) => simulation.Groups[group].Solver.State.Steps;

        /// <summary>The lines of a group, without its rods.</summary>
        public IReadOnlyList<int> LinesOf(int group) => simulation.Groups[group].Solver.Group.Lines;
    }

    private static long Most(Simulation simulation, Func<GroupSolver, long> count)
    {
        long most = 0;
        foreach (GroupRun run in simulation.Groups)
        {
            most = Math.Max(most, count(run.Solver));
        }

        return most;
    }
}
