using RodSolver.Algebra;
using RodSolver.Assembly;
using RodSolver.Dynamics;
using RodSolver.Evaluations;
using RodSolver.States;
using RodSolver.Statics;
using RodSolver.Topology;

namespace RodSolver.Running;

/// <summary>Turns the mesh and the shape that statics finds into a solver at its start.</summary>
internal static class InitialState
{
    /// <param name="whole">The boundary of the whole system.</param>
    public static GroupSolver SolverFor(Group group, Boundary whole, double time)
    {
        Boundary boundary = group.Extract(whole);
        Network network = group.HasWinch ? group.Network.With(new([], [.. boundary.Payouts])) : group.Network;
        (Structure structure, Buffer<Node> shape) = Start.Find(network, boundary, time);
        structure.AddWaves(time);
        structure.Norm.MeasureRoundOff(shape);
        structure.Surroundings.MoveTo(time, structure.Boundary.Current);

        GroupState state = structure.NewState();
        state.MeshErrors.EstimateTime = time;
        History history = state.History;
        history.Time = time;
        history.Now.Position.CopyFrom(shape);
        structure.Rigid?.Launch(history.Now, history.Slope);
        if (network.System.Solver.Start == StartShape.Straight || structure.Rigid?.StartsInMotion == true)
        {
            StartAcceleration.Apply(structure, history);
        }

        structure.Clear(Tangent.None);
        structure.Add(new(history.Now, Terms.Dynamic, Tangent.None, default));
        structure.AcceptVariables();
        structure.StorePast(state);
        structure.StoreSupportLoads(shape, double.PositiveInfinity, state.Supports.Latest);
        state.Supports.Push(time);

        var solver = new GroupSolver(group, time, structure, state);
        StartWarnings.Check(solver);
        solver.Warn();
        return solver;
    }
}
