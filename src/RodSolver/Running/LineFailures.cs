using RodSolver.Results;
using RodSolver.Topology;

namespace RodSolver.Running;

/// <summary>Finds the failures of a network that are due and have not happened.</summary>
internal static class LineFailures
{
    /// <summary>The time of the next failure that is set for one; infinite for none.</summary>
    public static double NextTime(Network network)
    {
        double next = double.PositiveInfinity;
        for (int index = 0; index < network.System.Failures.Count; index++)
        {
            double time = network.System.Failures[index].AtTime;
            next = time > 0 && network.Alterations.TimeOf(index) is null ? Math.Min(next, time) : next;
        }

        return next;
    }

    /// <returns>The first that is set for this time or before, or whose tension is reached; -1 for none.</returns>
    public static int FirstDue(Network network, StepResults step, double time)
    {
        for (int index = 0; index < network.System.Failures.Count; index++)
        {
            Failure failure = network.System.Failures[index];
            bool isTime = failure.AtTime > 0 && failure.AtTime <= time;
            if (network.Alterations.TimeOf(index) is null && (isTime || IsOverloaded(network, step, failure)))
            {
                return index;
            }
        }

        return -1;
    }

    private static bool IsOverloaded(Network network, StepResults step, Failure failure)
    {
        for (int end = 0; failure.AtTension > 0 && end < 2 * network.System.Lines.Count; end++)
        {
            Line line = network.System.Lines[end / 2];
            bool isListed = (end % 2 == 0 ? line.A : line.B).Point == failure.Point && failure.Lines.Contains(line.Name);
            if (isListed && ForceAt(network, step, end).Length >= failure.AtTension)
            {
                return true;
            }
        }

        return false;
    }

    private static Vec3 ForceAt(Network network, StepResults step, int end) =>
        network.IsHeldAt(end) ? step.State.Supports.Latest[end].Force : step.EndForce(end);
}
