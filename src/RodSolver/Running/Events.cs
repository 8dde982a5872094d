using RodSolver.Assembly;
using RodSolver.Meshing;
using RodSolver.Topology;

namespace RodSolver.Running;

/// <summary>Gives the run that goes on, on another network, when a line parts or a winch has gone far.</summary>
internal static class Events
{
    // Of a section that has just left a winch.
    private const int ElementsOffTheDrum = 8;

    /// <summary>The time of the next failure that is set for one; infinite for none.</summary>
    public static double NextTime(GroupRun run)
    {
        Network network = run.Structure.Network;
        double next = double.PositiveInfinity;
        for (int index = 0; index < network.System.Failures.Count; index++)
        {
            double time = network.System.Failures[index].AtTime;
            next = time > 0 && network.Alterations.TimeOf(index) is null ? Math.Min(next, time) : next;
        }

        return next;
    }

    /// <summary>Carries out the failures that are set for this time or before, and those whose tension is reached.</summary>
    public static GroupRun PartIfDue(GroupRun run, double time)
    {
        IReadOnlyList<Failure> failures = run.Structure.Network.System.Failures;
        for (int index = 0; index < failures.Count; index++)
        {
            bool isTime = failures[index].AtTime > 0 && failures[index].AtTime <= time;
            run = isTime || IsOverloaded(run, index) ? Part(run, index) : run;
        }

        return run;
    }

    /// <summary>Nothing happens if it has failed already.</summary>
    public static GroupRun Part(GroupRun run, int failure)
    {
        if (run.Structure.Network.Alterations.TimeOf(failure) is not null)
        {
            return run;
        }

        run = ReelIfDue(run);
        Alterations now = run.Structure.AlterationsNow();
        Network network = run.Structure.Network.With(now with { Partings = [.. now.Partings, new(failure, run.Time)] });
        return MeshChange.Carry(run, Rebuilt(run, network, run.Structure.Mesh));
    }

    /// <summary>Spreads what the winches have changed over all the elements of their sections.</summary>
    public static GroupRun ReelIfDue(GroupRun run)
    {
        foreach (WinchEnd winch in run.Structure.Winches)
        {
            if (winch.NeedsNewMesh)
            {
                return Reel(run);
            }
        }

        return run;
    }

    private static GroupRun Reel(GroupRun run)
    {
        Network network = run.Structure.NetworkNow();
        double[][] built = run.Structure.BuiltMesh;
        double[] BreaksOf(PlacedSection section, int index)
        {
            int earlier = run.Structure.Network.IndexOf(network, index);
            double[] breaks = earlier < 0 ? MeshPlanner.Even(section.Length, ElementsOffTheDrum) : built[earlier];
            return [.. breaks[..^1].Select(s => section.Length / breaks[^1] * s), section.Length];
        }

        // The winch cannot wait, so heaped line that finds no balance is left to the next steps.
        Structure structure = Rebuilt(run, network, [.. network.Sections.Select(BreaksOf)]);
        return MeshChange.Apply(run, structure, mayCreep: true) ?? MeshChange.Carry(run, structure);
    }

    private static Structure Rebuilt(GroupRun run, Network network, double[][] mesh)
    {
        Structure earlier = run.Structure;
        double CushionOf(int section) => earlier.Sections[Math.Max(earlier.Network.IndexOf(network, section), 0)].Cushion;
        return new(network, mesh, new(earlier.Boundary), cushions: [.. Enumerable.Range(0, mesh.Length).Select(CushionOf)]);
    }

    private static bool IsOverloaded(GroupRun run, int index)
    {
        Network network = run.Structure.Network;
        Failure failure = network.System.Failures[index];
        for (int end = 0; failure.AtTension > 0 && end < 2 * network.System.Lines.Count; end++)
        {
            Line line = network.System.Lines[end / 2];
            bool isListed = (end % 2 == 0 ? line.A : line.B).Point == failure.Point && failure.Lines.Contains(line.Name);
            if (isListed && run.LoadAt(end).Force.Length >= failure.AtTension)
            {
                return true;
            }
        }

        return false;
    }
}
