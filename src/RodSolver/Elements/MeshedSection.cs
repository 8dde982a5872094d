using RodSolver.Algebra;
using RodSolver.Materials;
using RodSolver.Splines;
using RodSolver.Topology;

namespace RodSolver.Elements;

/// <summary>A meshed section.</summary>
internal sealed class MeshedSection
{
    // The layer that regularises contact shrinks with the mesh, and stays small enough to move a static tension by about 1e-4 at most.
    private const double LayerPerElement = 2e-3;
    private const double LayerPerRise = 2e-4;

    // That layer takes the weight of half its height off the tension. Beyond this share of the rise, the line sinks to make up for that.
    private const double SinkingRise = 1e-3;

    /// <param name="section">What it is made of.</param>
    /// <param name="space">Its splines.</param>
    /// <param name="nodes">The node of each control point.</param>
    /// <param name="settings">The numerical method.</param>
    /// <param name="rise">How far the system reaches above the seabed.</param>
    /// <param name="contactLayer">By default one that suits the shortest element.</param>
    public MeshedSection(PlacedSection section, SplineSpace space, int[] nodes, SolverSettings settings, double rise, double? contactLayer =
        null)
    {
        Section = section;
        Space = space;
        Nodes = nodes;
        ForceScale = section.LeastForce;
        Tables = new(space, nodes, settings.AxialRule);
        Variables = [.. section.Material.VariableKinds.Select(kind => new SectionVariables(kind, space, Tables))];
        MeanTensions = new(Tables.Batches);
        NodeLengths = new double[nodes.Length];
        for (int element = 0; element < space.Elements; element++)
        {
            ShortestElement = Math.Min(ShortestElement, space.Breaks[element + 1] - space.Breaks[element]);
            AddNodeLengths(element);
        }

        Material given = section.Material;
        ContactLayer = contactLayer ?? Math.Min(LayerPerElement * ShortestElement, LayerPerRise * rise);
        double sink = Math.Max(ContactLayer - SinkingRise * rise, 0) / 2;
        double meshDamping = settings.Integrator == Integrator.Paper ? 0
            : settings.MeshDamping * section.Length / space.Elements * Math.Sqrt(given.Axial.Stiffness * given.Mass);
        Material = Nominal = given with
        {
            Contact = given.Contact.Regularised(-(given.Weight + given.Buoyancy).Z, ContactLayer, sink),
            AxialDamping = Math.Max(given.AxialDamping, meshDamping),
        };
    }

    public PlacedSection Section { get; }

    public SplineSpace Space { get; }

    /// <summary>The node of each control point, from end A to end B.</summary>
    public int[] Nodes { get; }

    /// <summary>The integral of each function: the length of line that its node stands for.</summary>
    public double[] NodeLengths { get; }

    public double ShortestElement { get; } = double.MaxValue;

    public ElementTables Tables { get; }

    /// <summary>In the order of the material's kinds.</summary>
    public SectionVariables[] Variables { get; }

    /// <summary>The matrix block of each batch, row function, column function and lane.</summary>
    public Buffer<int> Slots { get; private set; }

    /// <summary>The index of its first Gauss points among the places where waves are sampled.</summary>
    public int FirstSite { get; init; }

    /// <summary>The section's material on this mesh, never softened.</summary>
    public Material Nominal { get; }

    /// <summary>The material in force, which statics softens on its way to equilibrium.</summary>
    public Material Material { get; set; }

    /// <summary>The force against which errors are measured. Only <c>ForceScales</c> and a loaded state change it.</summary>
    public double ForceScale { get; private set; }

    /// <summary>The largest axial force at the last evaluation.</summary>
    public double LargestTension { get; set; }

    /// <summary>The internal variables of a kind that the material has.</summary>
    public SectionVariables VariablesOf(InternalVariableKind kind)
    {
        int index = 0;
        while (!ReferenceEquals(Variables[index].Kind, kind))
        {
            index++;
        }

        return Variables[index];
    }

    /// <summary>The height of the layer that regularises contact: the least penetration of the line at rest.</summary>
    public double ContactLayer { get; }

    /// <summary>The mean axial force of each element at the last evaluation, by batch.</summary>
    public Buffer<Lanes> MeanTensions { get; }

    public double ElementTension(int element) => MeanTensions[element / Width][element % Width];

    /// <summary>Whether a batch acts on one of the two nodes nearest to either end.</summary>
    public bool IsAtAnEnd(int batch)
    {
        int lastElement = Math.Min(batch * Width + Width, Space.Elements) - 1;
        return Space.First(batch * Width) <= 1 || Space.First(lastElement) + Space.Degree >= Nodes.Length - 2;
    }

    public IEnumerable<int[]> ElementNodes() =>
        Enumerable.Range(0, Space.Elements).Select(element => Nodes.AsSpan(Space.First(element), Tables.Size).ToArray());

    public unsafe void Bind(BlockMatrix matrix)
    {
        int size = Tables.Size, next = 0;
        Slots = new(Tables.Batches * size * size * Width);
        for (int batch = 0; batch < Tables.Batches; batch++)
        {
            int* nodes = Tables.Nodes(batch);
            for (int pair = 0; pair < size * size; pair++)
            {
                for (int lane = 0; lane < Width; lane++)
                {
                    Slots[next++] = matrix.Slot(nodes[pair / size * Width + lane], nodes[pair % size * Width + lane]);
                }
            }
        }
    }

    /// <summary>A derivative by s of a field of node values, at s from the section's start.</summary>
    public Vec3 Evaluate(in Buffer<Node> values, double s, int order) => Evaluate(values, Space.ElementAt(s), s, order);

    /// <summary>The same, for a caller that knows the element.</summary>
    public Vec3 Evaluate(in Buffer<Node> values, int element, double s, int order)
    {
        Span<double> basis = stackalloc double[BSplineBasis.MaxFunctions];
        Space.Evaluate(element, s, order, basis);
        ReadOnlySpan<int> nodes = Nodes.AsSpan(Space.First(element), Tables.Size);
        Node sum = default;
        for (int a = 0; a < nodes.Length; a++)
        {
            sum += basis[a] * values[nodes[a]];
        }

        return sum.ToVec3();
    }

    /// <summary>The values of several fields at s from the section's start.</summary>
    public void Evaluate(Buffer<Node>[] fields, double s, Span<Node> values)
    {
        Span<double> basis = stackalloc double[BSplineBasis.MaxFunctions];
        int element = Space.ElementAt(s), first = Space.First(element);
        Space.Evaluate(element, s, 0, basis);
        values.Clear();
        for (int a = 0; a < Tables.Size; a++)
        {
            for (int field = 0; field < fields.Length; field++)
            {
                values[field] += basis[a] * fields[field][Nodes[first + a]];
            }
        }
    }

    /// <summary>Takes the scales and the internal variables of the same section on another mesh.</summary>
    public void CopyFrom(MeshedSection source)
    {
        SetScales(source.ForceScale, source.Material.Axial.RoundingStrain);
        foreach ((SectionVariables variables, SectionVariables earlier) in Variables.Zip(source.Variables))
        {
            variables.CopyFrom(earlier);
        }
    }

    /// <param name="roundingStrain">See <see cref="AxialLaw.RoundingStrain"/>.</param>
    public void SetScales(double force, double? roundingStrain = null)
    {
        ForceScale = force;
        if (roundingStrain is { } strain && strain != Material.Axial.RoundingStrain)
        {
            Material = Material with { Axial = Material.Axial with { RoundingStrain = strain } };
        }
    }

    /// <summary>The force that round-off in the positions alone can cause, for a section this far from the origin.</summary>
    public double RoundOffForce(double distance, double bendingFactor)
    {
        double stiffness =
            Material.Axial.Stiffness / ShortestElement + (30 + bendingFactor) * Material.BendingStiffness / Math.Pow(ShortestElement, 3);
        return 1e-15 * Space.Degree * distance * stiffness;
    }

    private unsafe void AddNodeLengths(int element)
    {
        (int batch, int lane) = Math.DivRem(element, Width);
        for (int q = 0; q < Tables.Size; q++)
        {
            for (int a = 0; a < Tables.Size; a++)
            {
                NodeLengths[Space.First(element) + a] += Tables.Cell(batch, q).Length[lane] * Tables.Field(batch, q)[a][lane];
            }
        }
    }
}
