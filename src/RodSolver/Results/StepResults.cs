using RodSolver.Algebra;
using RodSolver.Assembly;
using RodSolver.Elements;
using RodSolver.Evaluations;
using RodSolver.Loads;
using RodSolver.Rigid;
using RodSolver.States;
using RodSolver.Topology;

namespace RodSolver.Results;

/// <summary>
/// The post-processing of one state, done when it is first asked for. The force within a line comes from the balance of the loads between
/// it and end A, and not from EA times strain, so membrane locking cannot reach it.
/// </summary>
/// <param name="sibling">One of the same structure, whose scratch space this shares.</param>
internal sealed class StepResults(Structure structure, GroupState state, StepResults? sibling = null)
{
    private readonly SectionIntegrator integrator =
        sibling?.integrator ?? SectionIntegrator.For(structure.Sections.FirstOrDefault()?.Space.Degree ?? 0, structure.Surroundings);

    private readonly SectionIntegrals[] sections =
        sibling?.sections ?? [.. structure.Sections.Select(meshed => new SectionIntegrals(meshed))];

    private readonly Buffer<Node> residual = sibling?.residual ?? new(structure.NodeCount);
    private readonly double[] peakCurvatures = new double[structure.Sections.Length];

    // For each section, the force within it at each break, without the concentrated loads on it.
    private readonly Vec3[][] breakForces = [.. structure.Sections.Select(meshed => new Vec3[meshed.Space.Breaks.Length])];
    private readonly Vec3[] endForces = new Vec3[structure.Network.EndCount];
    private readonly LineSummary[] summaries = new LineSummary[structure.Network.System.Lines.Count + structure.Network.Rods.Length];
    private Totals totals;
    private bool current;

    /// <summary>It may be replaced by a copy of itself. Any other change needs <see cref="Invalidate"/>.</summary>
    public GroupState State { get; set; } = state;

    /// <summary>With the lengths that its winches have in the state.</summary>
    public Structure Structure
    {
        get
        {
            structure.Winches.SetPayouts(State.Boundary);
            return structure;
        }
    }

    public Kinematics Motion => State.History.Now;

    public Totals Totals => Current().totals;

    /// <summary>Rises whenever the results are no longer those of the same step.</summary>
    public long Revision { get; private set; }

    public void Invalidate()
    {
        current = false;
        Revision++;
    }

    /// <summary>The force that a line exerts on the point at an end, by the index of <see cref="Boundary.Directions"/>.</summary>
    public Vec3 EndForce(int lineEnd) => Current().endForces[lineEnd];

    public LineSummary Summary(int line) => Current().summaries[line];

    /// <summary>Of a line, or after those, of a rod, like the next.</summary>
    public double LengthOf(int line) => BarOf(line)?.Length ?? Structure.Network.LengthOf(line);

    public LineSample Sample(int line, double s)
    {
        if (BarOf(line) is not null)
        {
            return BarOf(line)!.Sample(Motion, s, EndForce(2 * line), EndForce(2 * line + 1));
        }

        int index = Structure.Network.SectionAt(line, s);
        MeshedSection meshed = structure.Sections[index];
        s = Math.Clamp(s - meshed.Section.Start, 0, meshed.Section.Length);
        Buffer<Node> positions = Motion.Position;
        int element = meshed.Space.ElementAt(s);
        Vec3 tangent = meshed.Evaluate(positions, element, s, 1);
        Vec3 direction = tangent.Unit;
        Vec3 bend = SectionIntegrator.Bend(tangent, meshed.Evaluate(positions, element, s, 2));
        return new(meshed.Evaluate(positions, element, s, 0), meshed.Evaluate(Motion.Velocity, element, s, 0), direction,
            Current().Tension(index, element, s, direction), bend.Length)
        {
            Bend = bend,
        };
    }

    /// <summary>The tension at s from the start of a section, for a caller that knows the element and the unit tangent there.</summary>
    public double TensionIn(int section, int element, double s, Vec3 direction) => Current().Tension(section, element, s, direction);

    /// <summary>The highest curvature at the Gauss points of a section.</summary>
    public double PeakCurvature(int section) => Current().peakCurvatures[section];

    private Bar? BarOf(int line) => line - structure.Network.System.Lines.Count is >= 0 and var rod ? structure.Rigid!.Bars[rod] : null;

    private void AddRigid(RigidParts rigid, in Evaluation evaluation)
    {
        Mechanics sums = rigid.Sum(Motion);
        totals += new Totals(sums.Kinetic, sums.Elastic, sums.Potential, sums.Momentum, sums.AngularMomentum, 0, 0, 0);
        int line = structure.Network.System.Lines.Count;
        foreach (Bar bar in rigid.Bars)
        {
            bar.FindEndForces(structure.AssemblerFor(evaluation, residual), residual);
            endForces[2 * line] = bar.ForceOnA;
            endForces[2 * line + 1] = bar.ForceOnB;
            summaries[line++] = bar.Summary(Motion);
        }
    }

    private StepResults Current()
    {
        if (current)
        {
            return this;
        }

        structure.Load(State);
        var evaluation = new Evaluation(Motion, Terms.Dynamic, Tangent.None, default) { ContactTime = State.History.ContactTime };
        totals = default;
        for (int index = 0; index < sections.Length; index++)
        {
            integrator.Integrate(structure.Sections[index], evaluation, sections[index], ref totals);
            peakCurvatures[index] = sections[index].MaxCurvature;
            BalanceForces(index, evaluation);
            Summarise(index);
        }

        AddPointsAndJoints();
        if (structure.Rigid is { } rigid)
        {
            AddRigid(rigid, evaluation);
        }

        current = true;
        return this;
    }

    private void BalanceForces(int index, in Evaluation evaluation)
    {
        MeshedSection meshed = structure.Sections[index];
        foreach (int node in meshed.Nodes)
        {
            residual[node] = default;
        }

        structure.Kernel.AddAtEnds(meshed, evaluation, residual, structure.Matrix);
        foreach (ConcentratedLoad load in structure.Loads)
        {
            if (load.Meshed == meshed)
            {
                load.Add(evaluation, structure.Surroundings, residual, structure.Matrix);
            }
        }

        // Where an end passes moment, its force is shared between two nodes.
        SectionEnd a = meshed.Section.A, b = meshed.Section.B;
        Vec3[] forces = breakForces[index];
        forces[0] = -(residual[meshed.Nodes[0]] + (a.Stiff ? residual[meshed.Nodes[1]] : default)).ToVec3();
        for (int element = 0; element < meshed.Space.Elements; element++)
        {
            forces[element + 1] = forces[element] - sections[index].ElementLoads[element];
        }

        if (a.LineEnd >= 0)
        {
            endForces[a.LineEnd] = forces[0];
        }

        if (b.LineEnd >= 0)
        {
            endForces[b.LineEnd] = -(residual[meshed.Nodes[^1]] + (b.Stiff ? residual[meshed.Nodes[^2]] : default)).ToVec3();
        }
    }

    private double Tension(int index, int element, double s, Vec3 direction)
    {
        MeshedSection meshed = structure.Sections[index];
        double[] breaks = meshed.Space.Breaks;
        Vec3[] forces = breakForces[index];
        double share = (s - breaks[element]) / (breaks[element + 1] - breaks[element]);
        return Tension(meshed, forces[element] + share * (forces[element + 1] - forces[element]), s, direction);
    }

    /// <param name="force">Within the section at s, without the concentrated loads on it.</param>
    [MethodImpl(AggressiveInlining)]
    private double Tension(MeshedSection meshed, Vec3 force, double s, Vec3 direction)
    {
        foreach (ConcentratedLoad load in structure.Loads)
        {
            if (load.Meshed == meshed && (load.S < s || load.S == 0))
            {
                force -= load.Force(Motion.Position, State.Time);
            }
        }

        double tension = force.Dot(direction);
        return meshed.Material.BendingStiffness > 0 ? tension : double.MaxNative(0, tension);
    }

    private double Curvature(MeshedSection meshed, int element, double s) =>
        SectionIntegrator.Bend(meshed.Evaluate(Motion.Position, element, s, 1), meshed.Evaluate(Motion.Position, element, s, 2))
            .Length;

    private void Summarise(int index)
    {
        MeshedSection meshed = structure.Sections[index];
        ref LineSummary summary = ref summaries[meshed.Section.Line];
        (double least, double most, double curvature, double laid) = meshed.Section.Start == 0
            ? new(double.MaxValue, double.MinValue, 0, 0) : summary;
        int elements = meshed.Space.Elements;
        bool ruleHasBreaks = meshed.Tables.AxialQuadrature.Points[0] == 0;
        for (int knot = 0; knot <= elements; knot++)
        {
            double s = meshed.Space.Breaks[knot];
            Vec3 direction = ruleHasBreaks && knot < elements ? sections[index].FirstDirections[knot]
                : meshed.Evaluate(Motion.Position, Math.Min(knot, elements - 1), s, 1).Unit;
            double tension = Tension(meshed, breakForces[index][knot], s, direction);
            least = double.MinNative(least, tension);
            most = double.MaxNative(most, tension);
        }

        double atEnds = Math.Max(Curvature(meshed, 0, 0), Curvature(meshed, elements - 1, meshed.Space.Length));
        curvature = Math.Max(curvature, Math.Max(atEnds, sections[index].MaxCurvature));
        summary = new(least, most, curvature, laid + LaidLength(meshed, sections[index].Clearances));
    }

    /// <summary>The length below a level just above the bed.</summary>
    private double LaidLength(MeshedSection meshed, Lanes[] clearances)
    {
        double level = (meshed.Section.Material.Contact.Level + meshed.Nominal.Contact.Level) / 2 + 0.01 * meshed.Nominal.SurfaceWidth;
        double ClearanceOf(int node) => meshed.Nominal.Contact.Clearance(Motion.Position[node].ToVec3());
        return double.IsFinite(level)
            ? LaidLine.LengthBelow(level, meshed, clearances, ClearanceOf(meshed.Nodes[0]), ClearanceOf(meshed.Nodes[^1])) : 0;
    }

    private void AddPointsAndJoints()
    {
        foreach (FreePoint point in structure.FreePoints)
        {
            Vec3 position = Motion.Position[point.Node].ToVec3(), velocity = Motion.Velocity[point.Node].ToVec3();
            totals.Kinetic += point.Mass * velocity.Dot(velocity) / 2;
            totals.Potential += point.PotentialEnergy(position);
            totals.Momentum += point.Mass * velocity;
            totals.AngularMomentum += point.Mass * position.Cross(velocity);
        }

        foreach (Joint joint in structure.Joints)
        {
            totals.Elastic += joint.Energy(Motion.Position);
        }
    }
}
