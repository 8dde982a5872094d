using RodSolver.Algebra;
using RodSolver.Assembly;
using RodSolver.Elements;
using RodSolver.Results;
using RodSolver.Splines;

namespace RodSolver.Facade;

/// <summary>
/// Reads a line at many fixed arc lengths, several times faster than one sample after another. It keeps the values of the splines at
/// those places for as long as the mesh stays.
/// </summary>
/// <param name="places">The unstretched lengths from end A.</param>
internal sealed class LineProbe(double[] places)
{
    private const int Orders = 3;
    private const int Stride = Orders * BSplineBasis.MaxFunctions;
    private readonly Site[] sites = new Site[places.Length];
    private readonly double[] basis = new double[Stride * places.Length];

    public Vec3[] Positions { get; } = new Vec3[places.Length];

    public Vec3[] Velocities { get; } = new Vec3[places.Length];

    /// <summary>The unit tangents.</summary>
    public Vec3[] Directions { get; } = new Vec3[places.Length];

    /// <summary>As <see cref="SectionIntegrator.Bend"/> gives them, if they are read.</summary>
    public Vec3[] Bends { get; } = new Vec3[places.Length];

    public double[] Tensions { get; } = new double[places.Length];

    /// <summary>The highest curvature at the Gauss points of the section that holds each place.</summary>
    public double[] SectionCurvatures { get; } = new double[places.Length];

    public bool ReadsBends { get; init; }

    /// <summary>Fills the readings for the simulation's present time.</summary>
    public void Read(Simulation simulation, int line)
    {
        DenseOutput output = simulation.OutputOf(line, out int own);
        Clear();
        for (int step = 0; step < output.Steps.Count; step++)
        {
            Add(output.Steps[step], own, output.Weight(step));
        }
    }

    /// <summary>The same for one step, by the line's index in its group.</summary>
    public void Read(StepResults results, int line)
    {
        Clear();
        Add(results, line, weight: 1);
    }

    private void Clear()
    {
        Array.Clear(Positions);
        Array.Clear(Velocities);
        Array.Clear(Directions);
        Array.Clear(Bends);
        Array.Clear(Tensions);
        Array.Clear(SectionCurvatures);
    }

    /// <summary>Adds the share of one step to the readings.</summary>
    /// <param name="line">Its index in the structure.</param>
    private void Add(StepResults results, int line, double weight)
    {
        Structure structure = results.Structure;
        Buffer<Node> shape = results.Motion.Position, velocities = results.Motion.Velocity;
        IReadOnlyList<Line> given = structure.Network.Given.Lines;
        if (line >= given.Count || given[line].Winch is not null)
        {
            AddSamples(results, line, weight, stretch: line < given.Count ? results.LengthOf(line) / given[line].Length : 1);
            return;
        }

        for (int index = 0; index < places.Length; index++)
        {
            ref Site site = ref sites[index];
            if (site.Meshed != structure.Sections[site.Section])
            {
                site = Locate(structure, line, index);
            }

            ReadOnlySpan<int> nodes = site.Meshed.Nodes.AsSpan(site.FirstFunction, site.Meshed.Tables.Size);
            ReadOnlySpan<double> values = basis.AsSpan(Stride * index, Stride);
            Node position = default, velocity = default, slope = default, change = default;
            for (int function = 0; function < nodes.Length; function++)
            {
                Node node = shape[nodes[function]];
                position += values[function] * node;
                velocity += values[function] * velocities[nodes[function]];
                slope += values[BSplineBasis.MaxFunctions + function] * node;
                change += values[2 * BSplineBasis.MaxFunctions + function] * node;
            }

            Vec3 tangent = slope.ToVec3();
            Positions[index] += weight * position.ToVec3();
            Velocities[index] += weight * velocity.ToVec3();
            Vec3 direction = tangent.Unit;
            Directions[index] += weight * direction;
            Tensions[index] += weight * results.TensionIn(site.Section, site.Element, site.S, direction);
            if (ReadsBends)
            {
                Bends[index] += weight * SectionIntegrator.Bend(tangent, change.ToVec3());
                SectionCurvatures[index] += weight * results.PeakCurvature(site.Section);
            }
        }
    }

    /// <summary>For a rod, which has no splines, and for a line on a winch, whose places keep their shares of its length.</summary>
    private void AddSamples(StepResults results, int line, double weight, double stretch)
    {
        for (int index = 0; index < places.Length; index++)
        {
            LineSample sample = results.Sample(line, stretch * places[index]);
            Positions[index] += weight * sample.Position;
            Velocities[index] += weight * sample.Velocity;
            Directions[index] += weight * sample.Direction;
            Tensions[index] += weight * sample.Tension;
            Bends[index] += weight * sample.Bend;
            SectionCurvatures[index] += weight * sample.Curvature;
        }
    }

    private Site Locate(Structure structure, int line, int index)
    {
        int section = structure.Network.SectionAt(line, places[index]);
        MeshedSection meshed = structure.Sections[section];
        double s = Math.Clamp(places[index] - meshed.Section.Start, 0, meshed.Section.Length);
        int element = meshed.Space.ElementAt(s);
        for (int order = 0; order < Orders; order++)
        {
            int first = Stride * index + order * BSplineBasis.MaxFunctions;
            meshed.Space.Evaluate(element, s, order, basis.AsSpan(first, BSplineBasis.MaxFunctions));
        }

        return new(meshed, section, element, meshed.Space.First(element), s);
    }

    /// <param name="S">From the start of the section.</param>
    private readonly record struct Site(MeshedSection Meshed, int Section, int Element, int FirstFunction, double S);
}
