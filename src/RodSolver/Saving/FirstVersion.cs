using Basics;
using RodSolver.Algebra;
using RodSolver.Assembly;
using RodSolver.Elements;
using RodSolver.Running;
using RodSolver.States;
using RodSolver.Topology;

namespace RodSolver.Saving;

/// <summary>
/// Reads a group from a state of version 1, which held the solver's fields as they lay in memory. It takes the physical state and passes
/// over the rest, so it works out how that release numbered its nodes and sized its arrays.
/// </summary>
internal sealed class FirstVersion
{
    private const int LaneCount = 4;
    private const int BlockBytes = 96;

    // Four frames of velocity, acceleration and elevation in each lane.
    private const int WaveSiteBytes = 4 * 7 * LaneCount * sizeof(double);
    private readonly Structure structure;
    private readonly Network network;

    // The stored node of each control point of each section.
    private readonly int[][] storedNodes;
    private int nodeCount;

    private FirstVersion(Structure structure)
    {
        this.structure = structure;
        network = structure.Network;
        int[] junctions = [.. Enumerable.Range(0, network.JunctionCount).Select(junction => network.IsHeld(junction) ? -1 : nodeCount++)];
        int NodeAt(SectionEnd end) => junctions[end.Junction] >= 0 ? junctions[end.Junction] : nodeCount++;
        int[] NodesOf(MeshedSection meshed) =>
            [NodeAt(meshed.Section.A), .. meshed.Nodes.Skip(2).Select(_ => nodeCount++), NodeAt(meshed.Section.B)];
        storedNodes = [.. structure.Sections.Select(NodesOf)];
    }

    /// <summary>Its contact layers were not stored, and are those that suit the mesh.</summary>
    public static Discretisation DiscretisationOf(Network network, double[][] breaks) =>
        new Structure(network, breaks, new(network.System.Points.Count, network.System.Lines.Count, hasWinch: false)).Discretisation;

    /// <summary>Reads what follows the start time and the mesh.</summary>
    public static void Read(GroupRun run, StateExchange exchange, ref long iterations)
    {
        GroupState state = run.Solver.State;
        var stored = new FirstVersion(run.Solver.Structure);
        var archive = new StateArchive(run.Solver.Structure, state, exchange);
        archive.Clock();
        stored.ReadMotion(state.History, exchange);

        // The round-off of each section.
        exchange.Skip(sizeof(double) * state.Scales.Length);
        archive.Scales();
        stored.SkipWaves(exchange);
        exchange.Values(state.Supports.Latest.AsSpan());
        archive.Counts(ref iterations);
        stored.SkipFactorisation(exchange);
        state.Boundary.Exchange(exchange);

        state.MeshErrors.EstimateTime = run.Solver.StartTime;
        state.Supports.Restart(state.Time);
        run.Lookahead?.Restart();
    }

    private void ReadMotion(History history, StateExchange exchange)
    {
        var values = new Node[nodeCount];
        for (int field = 0; field < History.FieldCount; field++)
        {
            exchange.Values(values.AsSpan());
            foreach ((MeshedSection meshed, int[] stored) in structure.Sections.Zip(storedNodes))
            {
                foreach ((int node, int storedNode) in meshed.Nodes.Zip(stored))
                {
                    history.Field(field)[node] = values[storedNode];
                }
            }
        }
    }

    private void SkipWaves(StateExchange exchange)
    {
        if (network.Waves is null)
        {
            return;
        }

        int batches = structure.Sections.Sum(meshed => (meshed.Space.Elements + LaneCount - 1) / LaneCount);
        int sites = batches * (network.System.Solver.Degree + 1) + network.System.Points.Count(point => point.Kind == PointKind.Free);
        exchange.Skip(sizeof(long) + (long)sites * WaveSiteBytes);
    }

    private void SkipFactorisation(StateExchange exchange)
    {
        // The damped scheme wrote the velocity rate of its factorisation, or zero for none.
        if (network.System.Solver.Integrator == Integrator.Paper || !(exchange.Pass(0.0) > 0))
        {
            return;
        }

        // A contraction and a count, the matrix, and for each support a scale and its row.
        var matrix = new BlockMatrix(nodeCount, ElementNodes().Concat(JointNodes()));
        exchange.Skip(sizeof(double) + sizeof(long) + (long)matrix.Blocks.Length * BlockBytes);
        foreach ((_, int node, _) in Ends().Where(end => network.IsHeld(end.Of.Junction)))
        {
            exchange.Skip(sizeof(double) + matrix.Row(node).Count * BlockBytes);
        }
    }

    private IEnumerable<int[]> ElementNodes() =>
        from section in structure.Sections.Zip(storedNodes)
        let space = section.First.Space
        from element in Enumerable.Range(0, space.Elements)
        select section.Second.AsSpan(space.First(element), space.Degree + 1).ToArray();

    private IEnumerable<int[]> JointNodes() =>
        from end in Ends()
        where end.Of.Stiff && !network.IsHeld(end.Of.Junction)
        group end.Neighbour by end.Node into meeting
        where meeting.Count() == 2
        select new[] { meeting.First(), meeting.Key, meeting.Last() };

    private IEnumerable<(SectionEnd Of, int Node, int Neighbour)> Ends()
    {
        foreach ((PlacedSection section, int[] nodes) in network.Sections.Zip(storedNodes))
        {
            yield return (section.A, nodes[0], nodes[1]);
            yield return (section.B, nodes[^1], nodes[^2]);
        }
    }
}
