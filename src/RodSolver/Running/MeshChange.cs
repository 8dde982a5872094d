using RodSolver.Algebra;
using RodSolver.Assembly;
using RodSolver.Dynamics;
using RodSolver.Elements;
using RodSolver.Materials;
using RodSolver.Meshing;
using RodSolver.Topology;

namespace RodSolver.Running;

/// <summary>Carries a group's motion over to another mesh, so that its forces go on as they were.</summary>
internal static class MeshChange
{
    // In time scales. The long leeway keeps the tension best, and the short one can be solved where line is slack.
    private const double Leeway = 0.1;
    private const double CreepLeeway = 0.02;

    // Of the error allowed to a step.
    private const double ToleranceShare = 0.03;

    /// <summary>Changes the mesh if the last look at its error called for that.</summary>
    /// <returns>The run that goes on.</returns>
    public static GroupRun IfDue(GroupRun run)
    {
        Need need = run.MeshControl.Need;
        if (need == Need.None)
        {
            return run;
        }

        MeshPlan plan = run.MeshControl.Plan();
        var structure = new Structure(run.Structure.NetworkNow(), plan.Breaks, new(run.Structure.Boundary), cushions: plan.Cushions);
        if (Apply(run, structure, mayCreep: need == Need.Pressing) is { } changed)
        {
            return changed;
        }

        run.MeshControl.Postpone();
        return run;
    }

    /// <param name="structure">The same junctions and sections on the new mesh, with a boundary of its own.</param>
    /// <param name="mayCreep">Whether to get through slack line too, at the price of a small disturbance.</param>
    /// <returns>The group on the new mesh, or null if no balance was found there. The earlier run stays as it is.</returns>
    public static GroupRun? Apply(GroupRun earlier, Structure structure, bool mayCreep)
    {
        GroupRun run = Carry(earlier, structure);
        Network network = structure.Network;
        var settling = new Settling(structure, run.History, ToleranceShare * network.System.Solver.Tolerance);
        bool settled = settling.InOneMove(Leeway * network.TimeScale) || (mayCreep && settling.ByCreeping(CreepLeeway * network.TimeScale));
        return settled ? run : null;
    }

    /// <summary>Only fits the motion, and seeks no balance.</summary>
    public static GroupRun Carry(GroupRun earlier, Structure structure)
    {
        var run = new GroupRun(earlier, structure);
        FitMotion(earlier, run);
        foreach ((int index, MeshedSection meshed) in structure.Sections.Index())
        {
            CopyPast(earlier.Structure, earlier.Structure.Network.IndexOf(structure.Network, index), meshed);
        }

        structure.CopyGrips(earlier.Structure);
        structure.MeasureRoundOff(run.Motion.Position);
        structure.Surroundings.Waves?.Restart(run.Motion, run.Time);
        run.Stepper.ReturnToHistory();
        return run;
    }

    /// <param name="index">Of the same section there, or -1 for one that has just left a winch.</param>
    private static void CopyPast(Structure earlier, int index, MeshedSection meshed)
    {
        if (index >= 0)
        {
            meshed.CopyFrom(earlier.Sections[index]);
            return;
        }

        meshed.ForceScale = earlier.Sections[earlier.Network.SectionAt(meshed.Section.Line, meshed.Section.Start)].ForceScale;
        AxialLaw axial = meshed.Material.Axial;
        meshed.Material =
            meshed.Material with { Axial = axial with { RoundingStrain = Material.RoundingShare * meshed.ForceScale / axial.Stiffness } };
    }

    private static void FitMotion(GroupRun earlier, GroupRun run)
    {
        Buffer<Node>[] from = [.. Enumerable.Range(0, History.FieldCount).Select(earlier.History.Field)];
        Buffer<Node>[] to = [.. Enumerable.Range(0, History.FieldCount).Select(run.History.Field)];
        for (int field = 0; field < History.FieldCount; field++)
        {
            run.Structure.Rigid?.Copy(earlier.Structure.Rigid!, from[field], to[field]);
        }

        void ByLine(int index, double s, Span<Node> values)
        {
            PlacedSection section = run.Structure.Network.Sections[index];
            MeshedSection source = earlier.Structure.Sections[earlier.Structure.Network.SectionAt(section.Line, section.Start + s)];
            source.Evaluate(from, section.Start + s - source.Section.Start, values);
        }

        // A winch may have taken a section in, or let one out.
        ShapeFit.Fit(run.Structure,
            earlier.Group.HasWinch ? ByLine : (section, s, values) => earlier.Structure.Sections[section].Evaluate(from, s, values), to);
    }
}
