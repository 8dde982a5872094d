using RodSolver.Algebra;
using RodSolver.Assembly;
using RodSolver.Dynamics;
using RodSolver.Elements;
using RodSolver.Materials;
using RodSolver.Meshing;
using RodSolver.States;
using RodSolver.Topology;

namespace RodSolver.Running;

/// <summary>Carries a state to another mesh or topology, so that its forces go on as they were. The old state stays as it is.</summary>
internal static class Remeshing
{
    // Relaxation times of the projection, in time scales. The long one keeps the tension best, and the short one solves in slack line.
    private const double Relaxation = 0.1;
    private const double CreepRelaxation = 0.02;

    // Of the error allowed to a step.
    private const double ToleranceShare = 0.03;

    // Of a section that has just left a winch.
    private const int ElementsOffTheDrum = 8;

    /// <summary>The workspace of a discretisation, with a network and a boundary of its own where those may change.</summary>
    public static Structure Build(Group group, Discretisation discretisation, Boundary boundary, double startTime)
    {
        var structure = new Structure(group.NetworkAfter(discretisation.Alterations), discretisation.Breaks, new(boundary),
            contactLayers: discretisation.ContactLayers);
        structure.AddWaves(startTime);
        return structure;
    }

    /// <summary>The same elements, stretched evenly to the lengths that the sections have at the payouts of a boundary.</summary>
    public static Discretisation AfterReeling(Structure structure, Boundary boundary)
    {
        Discretisation built = structure.Discretisation;
        Network network = structure.Network.With(structure.Winches.AlterationsAt(boundary));
        int[] sources = [.. network.Sections.Select((_, index) => structure.Network.IndexOf(network, index))];
        double[] BreaksOf(PlacedSection section, int source)
        {
            double[] breaks = source < 0 ? MeshPlanner.Even(section.Length, ElementsOffTheDrum) : built.Breaks[source];
            return [.. breaks[..^1].Select(s => section.Length / breaks[^1] * s), section.Length];
        }

        return new(network.Alterations, [.. network.Sections.Zip(sources, BreaksOf)],
            [.. sources.Select(source => built.ContactLayers[Math.Max(source, 0)])]);
    }

    /// <summary>Fits the state to the new mesh, and projects it onto the balance of forces there.</summary>
    /// <param name="mayCreep">Whether to get through slack line too, at the price of a small disturbance.</param>
    /// <returns>Null if no balance was found.</returns>
    public static GroupState? TryProject(Structure from, GroupState state, Structure to, bool mayCreep)
    {
        GroupState next = Fit(from, state, to);
        double timeScale = to.Network.TimeScale;
        var projection = new RemeshProjection(to, next.History, ToleranceShare * to.Network.System.Solver.Tolerance);
        if (!projection.InOneMove(Relaxation * timeScale) && !(mayCreep && projection.ByCreeping(CreepRelaxation * timeScale)))
        {
            return null;
        }

        to.StorePast(next);
        return next;
    }

    /// <summary>Fits the motion by least squares, interpolates the rest, and seeks no balance.</summary>
    public static GroupState Fit(Structure from, GroupState state, Structure to)
    {
        from.Load(state);
        GroupState next = to.NewState();
        next.ContinueFrom(state);
        next.MeshErrors.ContinueFrom(state.MeshErrors);
        FitMotion(from, state.History, to, next.History);
        foreach ((int index, MeshedSection meshed) in to.Sections.Index())
        {
            int source = from.Network.IndexOf(to.Network, index);
            if (source < 0)
            {
                double force = from.Sections[from.Network.SectionAt(meshed.Section.Line, meshed.Section.Start)].ForceScale;
                meshed.SetScales(force, Material.RoundingShare * force / meshed.Material.Axial.Stiffness);
                continue;
            }

            meshed.CopyFrom(from.Sections[source]);
            CopyEnvelope(from.Sections[source], state.MeshErrors.Sections[source], meshed, next.MeshErrors.Sections[index]);
        }

        to.CopyContacts(from);
        to.Norm.MeasureRoundOff(next.History.Now.Position);
        to.Surroundings.Waves?.Restart(next.History.Now, next.Time);
        to.StorePast(next);
        to.Load(next);
        return next;
    }

    private static void FitMotion(Structure from, History earlier, Structure to, History later)
    {
        Buffer<Node>[] sources = [.. Enumerable.Range(0, History.FieldCount).Select(earlier.Field)];
        Buffer<Node>[] fitted = [.. Enumerable.Range(0, History.FieldCount).Select(later.Field)];
        for (int field = 0; field < History.FieldCount; field++)
        {
            to.Rigid?.Copy(from.Rigid!, sources[field], fitted[field]);
        }

        void ByLine(int index, double s, Span<Node> values)
        {
            PlacedSection section = to.Network.Sections[index];
            MeshedSection source = from.Sections[from.Network.SectionAt(section.Line, section.Start + s)];
            source.Evaluate(sources, section.Start + s - source.Section.Start, values);
        }

        // A winch may have taken a section in, or let one out.
        bool hasWinch = to.Network.Alterations.Payouts.Length > 0;
        ShapeFit.Fit(to, hasWinch ? ByLine : (section, s, values) => from.Sections[section].Evaluate(sources, s, values), fitted);
    }

    /// <summary>Each new element takes the error indicators of the old one at its middle.</summary>
    private static void CopyEnvelope(MeshedSection from, SectionEnvelope earlier, MeshedSection to, SectionEnvelope later)
    {
        double[] breaks = to.Space.Breaks;
        for (int element = 0; element < later.Elements.Length; element++)
        {
            double middle = (breaks[element] + breaks[element + 1]) / 2 * from.Space.Length / breaks[^1];
            later.Elements[element] = earlier.Elements[from.Space.ElementAt(middle)];
        }

        later.PeakCurvature = earlier.PeakCurvature;
    }
}
