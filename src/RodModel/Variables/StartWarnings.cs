using RodSolver;
using RodSolver.Topology;

namespace RodModel.Variables;

/// <summary>Warns where a start is not the one that the case asks for.</summary>
internal static class StartWarnings
{
    public static void Check(Simulation simulation, Action<string> warn)
    {
        foreach (Network network in simulation.Groups.Where(run => run.Structure.StartedWithoutFriction).Select(run => run.Group.Network))
        {
            string name = network.System.Lines.Concat(network.Rods).FirstOrDefault()?.Name ?? network.System.Points[0].Name;
            warn($"No equilibrium with the seabed's friction was found for {name}, so it starts as on a smooth bed, and may have slid from "
                + "where it was laid. Start it in still water at its nominal place, and raise the current or the offset during the run.");
        }

        foreach (RodSystem system in simulation.Groups.Select(run => run.Group.Network.System))
        {
            IEnumerable<Point> moved = system.Points.Where(point => point.Body is { } body && (body.StartOffset, body.StartTurn) != default);
            foreach (Point point in system.Solver.Start == StartShape.Released ? [] : moved)
            {
                warn($"{point.Name}.startOffset and {point.Name}.startTurn have no effect, since only a released start takes them. "
                    + "Set solver.start to released.");
            }
        }
    }
}
