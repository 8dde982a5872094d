using RodSolver;
using RodSolver.Materials;
using RodSolver.Running;
using RodSolver.Topology;

namespace RodModel.Variables;

/// <summary>Warns where a start is not the one that the case asks for.</summary>
internal static class StartWarnings
{
    // The place of a loose end may be a rough guess. A move by more than this share of its line is a slide.
    private const double LeastSlide = 0.05;

    public static void Check(Simulation simulation, Action<string> warn)
    {
        foreach (GroupRun run in simulation.Groups)
        {
            Network network = run.Group.Network;
            if (run.Structure.StartedWithoutFriction)
            {
                string name = network.System.Lines.Concat(network.Rods).FirstOrDefault()?.Name ?? network.System.Points[0].Name;
                warn($"No equilibrium with the seabed's friction was found for {name}, so it starts as on a smooth bed, and may have slid "
                    + "from where it was laid. Start it in still water at its nominal place, and raise the loads during the run.");
            }

            CheckOffsets(network.System, warn);
            CheckGravityAnchors(run, warn);
        }
    }

    private static void CheckOffsets(RodSystem system, Action<string> warn)
    {
        IEnumerable<Point> moved = system.Points.Where(point => point.Body is { } body && (body.StartOffset, body.StartTurn) != default);
        foreach (Point point in system.Solver.Start == StartShape.Released ? [] : moved)
        {
            warn($"{point.Name}.startOffset and {point.Name}.startTurn have no effect, since only a released start takes them. "
                + "Set solver.start to released.");
        }
    }

    /// <summary>A weight at the end of a line, which the case puts on a rough bed, is meant to hold.</summary>
    private static void CheckGravityAnchors(GroupRun run, Action<string> warn)
    {
        Network network = run.Group.Network;
        RodSystem system = network.System;
        if (!system.Seabed.Rubs || system.Sticks() || system.Solver.Start == StartShape.Straight)
        {
            return;
        }

        foreach (SectionEnd end in network.Ends.SelectMany(ends => ends).Where(network.IsLoose))
        {
            Point point = system.Points[end.Junction];
            double length = network.LengthOf(end.LineEnd / 2), slide = (run.PositionOf(end.Junction) - point.Position).Length;
            bool isOnBed = point.Position.Z - system.SeabedAt(point.Position) < Grip.OnTheBed * length;
            if (isOnBed && point.Mass > system.Water.Density * point.Volume && slide > LeastSlide * length)
            {
                warn($"{point.Name} starts {slide:G3} m from where the case puts it on the seabed, since viscous friction holds nothing at "
                    + "rest. To keep it there, set seabed.frictionModel to stick.");
            }
        }
    }
}
