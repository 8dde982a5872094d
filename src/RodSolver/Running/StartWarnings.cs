using RodSolver.Elements;
using RodSolver.Materials;
using RodSolver.Results;
using RodSolver.Topology;

namespace RodSolver.Running;

/// <summary>Warns where a start is not the one that the system asks for, or will not last.</summary>
internal static class StartWarnings
{
    // The share by which a Syrope rope's given mean tension may miss its tension at rest.
    private const double MeanTensionSlack = 0.05;

    // The place of a loose end may be a rough guess. A move by more than this share of its line is a slide.
    private const double LeastSlide = 0.05;

    public static void Check(GroupSolver solver)
    {
        void Warn(string message) => solver.Warnings.Add((-1, message), WarningKind.Start, message);
        Network network = solver.Group.Network;
        if (solver.Structure.StartedWithoutFriction)
        {
            string name = network.System.Lines.Concat(network.Rods).FirstOrDefault()?.Name ?? network.System.Points[0].Name;
            Warn($"No equilibrium with the seabed's friction was found for {name}, so it starts as on a smooth bed, and may have slid "
                + "from where it was laid. Start it in still water at its nominal place, and raise the loads during the run.");
        }

        CheckOffsets(network.System, Warn);
        CheckGravityAnchors(solver, Warn);
        var results = new Lazy<StepResults>(() => new(solver.Structure, solver.State));
        Array.ForEach(solver.Structure.Sections, meshed => CheckSyrope(meshed, network, results, Warn));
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
    private static void CheckGravityAnchors(GroupSolver solver, Action<string> warn)
    {
        Network network = solver.Group.Network;
        RodSystem system = network.System;
        if (!system.Seabed.Rubs || system.Sticks() || system.Solver.Start == StartShape.Straight)
        {
            return;
        }

        foreach (SectionEnd end in network.Ends.SelectMany(ends => ends).Where(network.IsLoose))
        {
            Point point = system.Points[end.Junction];
            double length = network.LengthOf(end.LineEnd / 2);
            double slide = (solver.State.History.Now.Position[solver.Structure.NodeOf(end.Junction)].ToVec3() - point.Position).Length;
            bool isOnBed = point.Position.Z - system.SeabedAt(point.Position) < StickSlip.OnTheBed * length;
            if (isOnBed && point.Mass > system.Water.Density * point.Volume && slide > LeastSlide * length)
            {
                warn($"{point.Name} starts {slide:G3} m from where the case puts it on the seabed, since viscous friction holds nothing at "
                    + "rest. To keep it there, set seabed.frictionModel to stick.");
            }
        }
    }

    private static void CheckSyrope(MeshedSection meshed, Network network, Lazy<StepResults> results, Action<string> warn)
    {
        PlacedSection section = meshed.Section;
        string line = network.System.Lines[section.Line].Name;
        if (meshed.Nominal.Rope is { IsTooSteep: true })
        {
            warn($"The working curve of {line} is in part steeper than its dynamic stiffness, which Syrope does not allow, so its creep "
                + "there has no meaning. Check k1 and k2.");
        }

        double given = meshed.Nominal.Type.Rope.MeanTension;
        double tension = given > 0 ? results.Value.Sample(section.Line, section.Start + section.Length / 2).Tension : 0;
        if (Math.Abs(tension - given) > MeanTensionSlack * given)
        {
            warn($"{line} starts at {tension:G4} N, but has crept only to its given mean tension of {given:G4} N, "
                + "so its tension will drift. Set its meanTension to 0 to start it relaxed.");
        }
    }
}
