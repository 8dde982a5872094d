using RodSolver.Algebra;
using RodSolver.Assembly;
using RodSolver.Elements;
using RodSolver.Evaluations;
using RodSolver.Loads;
using RodSolver.Rigid;
using RodSolver.Topology;

namespace RodSolver.Results;

/// <summary>
/// The results that a step does not need, made when they are first asked for. The force within a line comes from the balance of the
/// loads between it and end A, and not from EA times strain, so membrane locking cannot reach it.
/// </summary>
/// <param name="sibling">One of the same structure, whose scratch space this shares.</param>
internal sealed class Survey(Structure structure, History history, Survey? sibling = null)
{
    private readonly SectionSurveyor surveyor =
        sibling?.surveyor ?? SectionSurveyor.For(structure.Sections.FirstOrDefault()?.Space.Degree ?? 0, structure.Surroundings);

    private readonly SectionSurvey[] sections = sibling?.sections ?? [.. structure.Sections.Select(meshed => new SectionSurvey(meshed))];
    private readonly Buffer<Node> residual = sibling?.residual ?? new(structure.NodeCount);
    private readonly double[] peakCurvatures = new double[structure.Sections.Length];

    // For each section, the force within it at each break, without the concentrated loads on it.
    private readonly Vec3[][] breakForces = [.. structure.Sections.Select(meshed => new Vec3[meshed.Space.Breaks.Length])];
    private readonly Vec3[] endForces = new Vec3[structure.Network.EndCount];
    private readonly LineSummary[] summaries = new LineSummary[structure.Network.System.Lines.Count + structure.Network.Rods.Length];
    private Totals totals;
    private bool current;

    public Structure Structure => structure;

    public Kinematics Motion => history.Now;

    public Totals Totals => Current().totals;

    /// <summary>Rises whenever the results are no longer those of the same step.</summary>
    public long Edition { get; private set; }

    public void Invalidate()
    {
        current = false;
        Edition++;
    }

    /// <summary>Makes the results now, while the structure is as it was at the history's step.</summary>
    public void Complete() => Current();

    /// <summary>The force that a line exerts on the point at an end, by the index of <see cref="Boundary.Directions"/>.</summary>
    public Vec3 EndForce(int lineEnd) => Current().endForces[lineEnd];

    public LineSummary Summary(int line) => Current().summaries[line];

    /// <summary>Of a line, or after those, of a rod, like the next.</summary>
    public double LengthOf(int line) => BarOf(line)?.Length ?? structure.Network.LengthOf(line);

    public LineSample Sample(int line, double s)
    {
        if (BarOf(line) is not null)
        {
            return BarOf(line)!.Sample(history.Now, s, EndForce(2 * line), EndForce(2 * line + 1));
        }

        int index = structure.Network.SectionAt(line, s);
        MeshedSection meshed = structure.Sections[index];
        s = Math.Clamp(s - meshed.Section.Start, 0, meshed.Section.Length);
        Buffer<Node> positions = history.Now.Position;
        int element = meshed.Space.ElementAt(s);
        Vec3 tangent = meshed.Evaluate(positions, element, s, 1);
        Vec3 direction = tangent.Unit;
        Vec3 bend = SectionSurveyor.Bend(tangent, meshed.Evaluate(positions, element, s, 2));
        return new(meshed.Evaluate(positions, element, s, 0), meshed.Evaluate(history.Now.Velocity, element, s, 0), direction,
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
        Mechanics sums = rigid.Sum(history.Now);
        totals += new Totals(sums.Kinetic, sums.Elastic, sums.Potential, sums.Momentum, sums.AngularMomentum, 0, 0, 0);
        int line = structure.Network.System.Lines.Count;
        foreach (Bar bar in rigid.Bars)
        {
            bar.Survey(structure.LedgerFor(evaluation, residual), residual);
            endForces[2 * line] = bar.ForceOnA;
            endForces[2 * line + 1] = bar.ForceOnB;
            summaries[line++] = bar.Summary(history.Now);
        }
    }

    private Survey Current()
    {
        if (current)
        {
            return this;
        }

        var evaluation = new Evaluation(history.Now, Terms.Dynamic, Tangent.None, default) { ContactTime = history.ContactTime };
        totals = default;
        for (int index = 0; index < sections.Length; index++)
        {
            surveyor.Survey(structure.Sections[index], evaluation, sections[index], ref totals);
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
                force -= load.Force(history.Now.Position, history.Time);
            }
        }

        double tension = force.Dot(direction);
        return meshed.Material.BendingStiffness > 0 ? tension : double.MaxNative(0, tension);
    }

    private double Curvature(MeshedSection meshed, int element, double s) =>
        SectionSurveyor.Bend(meshed.Evaluate(history.Now.Position, element, s, 1), meshed.Evaluate(history.Now.Position, element, s, 2))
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
                : meshed.Evaluate(history.Now.Position, Math.Min(knot, elements - 1), s, 1).Unit;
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
        double level = (meshed.Section.Material.Contact.Level + meshed.Firm.Contact.Level) / 2 + 0.01 * meshed.Firm.SurfaceWidth;
        double ClearanceOf(int node) => meshed.Firm.Contact.Clearance(history.Now.Position[node].ToVec3());
        return double.IsFinite(level)
            ? LaidLine.LengthBelow(level, meshed, clearances, ClearanceOf(meshed.Nodes[0]), ClearanceOf(meshed.Nodes[^1])) : 0;
    }

    private void AddPointsAndJoints()
    {
        foreach (FreePoint point in structure.FreePoints)
        {
            Vec3 position = history.Now.Position[point.Node].ToVec3(), velocity = history.Now.Velocity[point.Node].ToVec3();
            totals.Kinetic += point.Mass * velocity.Dot(velocity) / 2;
            totals.Potential += point.PotentialEnergy(position);
            totals.Momentum += point.Mass * velocity;
            totals.AngularMomentum += point.Mass * position.Cross(velocity);
        }

        foreach (Joint joint in structure.Joints)
        {
            totals.Elastic += joint.Energy(history.Now.Position);
        }
    }
}
