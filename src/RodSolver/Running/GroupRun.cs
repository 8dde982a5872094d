using RodSolver.Results;
using RodSolver.States;

namespace RodSolver.Running;

/// <summary>A group's solver with its results at the caller's time. It steps to that time, or beyond it through a lookahead.</summary>
internal sealed class GroupRun
{
    /// <param name="forHost">Whether the inputs go on smoothly from call to call, so that it may step ahead of them.</param>
    public GroupRun(GroupSolver solver, bool forHost)
    {
        Solver = solver;
        bool stepsAhead = forHost && Lookahead.Suits(solver);
        Output = new(stepsAhead ? SupportHistory.Depth : 1, solver.Structure.Network.EndCount);
        Lookahead = stepsAhead ? new(solver, Output) : null;
        ShowLastStep();
    }

    public GroupSolver Solver { get; }

    public DenseOutput Output { get; }

    public Lookahead? Lookahead { get; }

    /// <exception cref="SolveException">A step failed. The results are those of the last good one.</exception>
    public void Advance(double time, Action<double, Boundary>? drive)
    {
        bool isShown = false;
        try
        {
            if (Lookahead is null)
            {
                Solver.Advance(time, drive);
            }
            else
            {
                isShown = Lookahead.Advance(time, drive!);
            }
        }
        finally
        {
            if (!isShown)
            {
                ShowLastStep();
            }
        }
    }

    /// <summary>Carries out a failure at the caller's time, unless it has happened.</summary>
    public void Part(int failure)
    {
        if (Solver.Structure.Network.Alterations.TimeOf(failure) is not null)
        {
            return;
        }

        try
        {
            Lookahead?.ReturnToHost();
            Solver.Part(failure);
        }
        finally
        {
            ShowLastStep();
        }
    }

    /// <summary>To be called after the solver's state, the recent steps and the lookahead were written from outside.</summary>
    public void NoteRestored()
    {
        Solver.NoteRestored();
        Output.ShowSteps(Solver.Structure);
        if (Lookahead?.ShowHostTime() != true)
        {
            ShowLastStep();
        }
    }

    private void ShowLastStep() => Output.Show(Solver.Structure, Solver.State);
}
