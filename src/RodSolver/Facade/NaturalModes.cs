using RodSolver.Assembly;
using RodSolver.Modes;
using RodSolver.Running;

namespace RodSolver.Facade;

/// <summary>The undamped modes of a simulation about its present shape.</summary>
internal static class NaturalModes
{
    /// <summary>From the lowest frequency up. Groups of lines vibrate apart.</summary>
    public static List<Mode> Of(Simulation simulation) =>
        [.. simulation.Groups.SelectMany(run => Of(run.Solver)).OrderBy(mode => mode.Frequency)];

    private static List<Mode> Of(GroupSolver solver)
    {
        solver.Structure.Load(solver.State);
        solver.Stepper.InvalidateMatrix();
        return ModalAnalysis.Of(solver.Group, solver.Structure, solver.State.History.Now.Position);
    }
}
