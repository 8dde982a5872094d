using Basics;
using RodSolver.Algebra;
using RodSolver.Elements;
using RodSolver.Evaluations;
using RodSolver.Loads;
using RodSolver.Materials;
using RodSolver.Rigid;
using RodSolver.Sea;
using RodSolver.Topology;

namespace RodSolver.Assembly;

/// <summary>A network on a mesh: its nodes, its equations of motion, and the scratch space to assemble them.</summary>
internal sealed partial class Structure : Equations, IWaveSites
{
    private readonly int[] junctionNodes;
    private readonly double[] roundOff;
    private readonly double[] trueTensions;
    private readonly PointMemory[] pacedMemories;

    /// <param name="network">The sections and junctions.</param>
    /// <param name="mesh">The element boundaries of each section.</param>
    /// <param name="boundary">Read at each evaluation.</param>
    /// <param name="asCable">Ignores bending and the case's choice of splines, as the search for a first shape does.</param>
    /// <param name="cushions">The seabed's, for each section; by default those that suit the mesh.</param>
    public Structure(Network network, double[][] mesh, Boundary boundary, bool asCable = false, double[]? cushions = null)
    {
        Network = network;
        Mesh = mesh;
        Boundary = boundary;
        IsCable = asCable;
        SolverSettings settings = asCable ? new() : network.System.Solver;
        Surroundings = new(network.System.Water);
        Kernel = SectionKernel.For(settings.Degree, Surroundings);

        // The nodes: free junctions first, then each section's own, then those of bodies and rods.
        junctionNodes = NumberJunctions();
        Sections = [.. network.Sections.Select((section, index) => MeshSection(section, mesh[index], settings, cushions?[index]))];
        Cushions = [.. Sections.Select(meshed => meshed.Cushion)];
        FreePoints = PlaceFreePoints();
        pacedMemories = [.. Sections.SelectMany(meshed => meshed.Memories).Where(memory => memory.Kind.Pace is not null)];
        Rigid = network.HasRigidParts ? PlaceRigidParts() : null;
        Grips = [.. FreePoints.Select(point => point.Grip).Concat(Rigid?.Parts.Select(part => part.Grip) ?? []).OfType<PointGrip>()];
        Memories = [.. Sections.SelectMany(meshed => meshed.Memories), .. Grips];

        // What holds and loads them.
        MeshedEnd[] ends = [.. Sections.SelectMany(MeshedEnd.Both)];
        Supports = [.. ends.Where(end => network.IsHeld(end.Of.Junction)).Select(Hold), .. Pins()];
        Joints = asCable ? [] : Join(ends);
        Winches = [.. PlaceWinches()];
        Loads = [.. network.System.Loads.Select(Place)];

        // The equations.
        Matrix = new(NodeCount, CoupledNodes());
        Residual = new(NodeCount);
        roundOff = new double[Sections.Length];
        trueTensions = new double[Sections.Length];
        Array.ForEach(Sections, meshed => meshed.Bind(Matrix));
        Array.ForEach(Supports, support => support.Bind(Matrix));
    }

    public Network Network { get; }

    public double[][] Mesh { get; }

    /// <summary>The seabed's, for each section.</summary>
    public double[] Cushions { get; }

    public Boundary Boundary { get; }

    public bool IsCable { get; }

    /// <summary>Whether statics, which found this structure, had to leave out friction that sticks.</summary>
    public bool StartedWithoutFriction { get; set; }

    public Surroundings Surroundings { get; }

    public SectionKernel Kernel { get; }

    public int NodeCount { get; private set; }

    public int Elements => Sections.Sum(meshed => meshed.Space.Elements);

    public int SiteCount { get; private set; }

    /// <summary>In the order of the network's sections.</summary>
    public MeshedSection[] Sections { get; }

    public FreePoint[] FreePoints { get; }

    public RigidParts? Rigid { get; }

    /// <summary>Of its points, bodies and rods. They are the same on every mesh, and after a line has parted.</summary>
    public PointGrip[] Grips { get; }

    /// <summary>All that its sections and its grips carry from step to step.</summary>
    public InternalVariables[] Memories { get; }

    public Joint[] Joints { get; }

    public ConcentratedLoad[] Loads { get; }

    public override Support[] Supports { get; }

    public override BlockMatrix Matrix { get; }

    public override Buffer<Node> Residual { get; }

    public override bool Rubs => Network.System.Seabed.Rubs;

    public override bool Sticks => Network.System.Sticks();

    /// <summary>At the last evaluation.</summary>
    public double HighestTension
    {
        get
        {
            double highest = 0;
            foreach (MeshedSection meshed in Sections)
            {
                highest = Math.Max(highest, meshed.LargestTension);
            }

            return highest;
        }
    }

    /// <summary>The node of a free junction, or -1.</summary>
    public int NodeOf(int junction) => junctionNodes[junction];

    /// <param name="residual">By default its own.</param>
    public Ledger LedgerFor(in Evaluation evaluation, Buffer<Node>? residual = null) =>
        new(evaluation, Surroundings, Boundary, residual ?? Residual, Matrix);

    public override void Add(in Evaluation evaluation)
    {
        Rigid?.Add(LedgerFor(evaluation));
        foreach (MeshedSection meshed in Sections)
        {
            double tension = Kernel.Add(meshed, evaluation, Residual, Matrix);
            meshed.LargestTension = evaluation.Has(Terms.Elastic) ? tension : meshed.LargestTension;
        }

        if (evaluation.Has(Terms.Elastic))
        {
            foreach (Joint joint in Joints)
            {
                joint.Add(evaluation, Residual, Matrix);
            }
        }

        if (evaluation.Has(Terms.Applied))
        {
            foreach (FreePoint point in FreePoints)
            {
                point.Add(evaluation, Surroundings, Boundary.Forces[point.Index], Residual, Matrix);
            }

            foreach (ConcentratedLoad load in Loads)
            {
                load.Add(evaluation, Surroundings, Residual, Matrix);
            }
        }
    }

    /// <summary>The tension of a guess may be far off, so after one each section takes that of the last solution instead.</summary>
    public void KeepTrueTensions(bool evaluatedGuess)
    {
        for (int index = 0; index < Sections.Length; index++)
        {
            trueTensions[index] = evaluatedGuess ? trueTensions[index] : Sections[index].LargestTension;
            Sections[index].LargestTension = trueTensions[index];
        }
    }

    /// <summary>The longest step that all memories can follow.</summary>
    public double LongestStep()
    {
        double longest = double.MaxValue;
        foreach (PointMemory memory in pacedMemories)
        {
            longest = Math.Min(longest, memory.LongestStep());
        }

        return longest;
    }

    /// <summary>Makes the memories of the last evaluation those from which the next step starts.</summary>
    public void AcceptMemories()
    {
        foreach (InternalVariables memory in Memories)
        {
            memory.Accept();
        }
    }

    /// <summary>The same for friction alone. In statics a rope stays relaxed.</summary>
    public void AcceptGrips()
    {
        foreach (InternalVariables memory in Memories.Where(memory => memory is not PointMemory along || along.Kind == Grip.Kind))
        {
            memory.Accept();
        }
    }

    /// <summary>Takes the grips of the same points, bodies and rods in another structure.</summary>
    public void CopyGrips(Structure source)
    {
        foreach ((PointGrip grip, PointGrip earlier) in Grips.Zip(source.Grips))
        {
            grip.CopyFrom(earlier);
        }
    }

    /// <summary>Sets the imbalance below which <see cref="Imbalance"/> sees only round-off, for the materials as they are now.</summary>
    public void MeasureRoundOff(in Buffer<Node> positions)
    {
        Rigid?.MeasureRoundOff();
        foreach ((int index, MeshedSection meshed) in Sections.Index())
        {
            double distance = positions[meshed.Nodes[0]].ToVec3().Length + meshed.Section.Length;
            // A joint's spring magnifies round-off as it does any other kink.
            bool jointed = Array.Exists(Joints, joint => joint.Centre == meshed.Nodes[0] || joint.Centre == meshed.Nodes[^1]);
            roundOff[index] = meshed.RoundOffForce(distance, jointed ? Joint.StiffnessRatio : 1) + (Rigid?.RoundOff ?? 0);
        }

        // The noise of a stiff section reaches its neighbours through the node that they share.
        double[] atJunction = new double[Network.JunctionCount];
        foreach ((int index, PlacedSection section) in Network.Sections.Index())
        {
            atJunction[section.A.Junction] += Network.IsHeld(section.A.Junction) ? 0 : roundOff[index];
            atJunction[section.B.Junction] += Network.IsHeld(section.B.Junction) ? 0 : roundOff[index];
        }

        foreach ((int index, PlacedSection section) in Network.Sections.Index())
        {
            roundOff[index] = Math.Max(roundOff[index], Math.Max(atJunction[section.A.Junction], atJunction[section.B.Junction]));
        }
    }

    /// <summary>The running sum of unbalanced forces along a section is the error in the force within it.</summary>
    public override double Imbalance(in Buffer<Node> forces)
    {
        double worst = Rigid?.Imbalance(forces) ?? 0;
        for (int index = 0; index < Sections.Length; index++)
        {
            Node sum = default, largest = default;
            foreach (int node in Sections[index].Nodes)
            {
                sum += forces[node];
                largest = Max(largest, Vector256.Abs(sum));
            }

            // The last term is zero, or NaN if any force was not finite.
            worst = Math.Max(worst, (Largest(largest) - roundOff[index]) / Sections[index].ForceScale + 0 * Vector256.Sum(sum));
        }

        return worst;
    }

    /// <summary>Names the place where a set of node forces is largest.</summary>
    public string Locate(in Buffer<Node> forces)
    {
        (double Size, int Line, double S) worst = (-1, 0, 0);
        foreach (MeshedSection meshed in Sections)
        {
            double s = meshed.Section.Start;
            foreach ((int index, int node) in meshed.Nodes.Index())
            {
                double size = forces[node].ToVec3() is { IsFinite: true } force ? force.Length / meshed.ForceScale : double.MaxValue;
                worst = size > worst.Size ? (size, meshed.Section.Line, s + meshed.NodeLengths[index] / 2) : worst;
                s += meshed.NodeLengths[index];
            }
        }

        return Rigid?.Locate(forces, worst.Size) ?? Network.Describe(worst.Line, worst.S);
    }

    public void PredictSites(Kinematics motion, double ahead, Span<Wide3> sites)
    {
        Rigid?.PredictSites(motion, ahead, sites);
        foreach (MeshedSection meshed in Sections)
        {
            Kernel.PredictSites(meshed, motion, ahead, sites[meshed.FirstSite..]);
        }

        foreach (FreePoint point in FreePoints)
        {
            sites[point.Site] = Wide3.Of((motion.Position[point.Node] + ahead * motion.Velocity[point.Node]).ToVec3());
        }
    }

    public void ExchangeWorkings(StateExchange exchange)
    {
        exchange.Values(roundOff.AsSpan());
        exchange.Values(trueTensions.AsSpan());
    }
}
