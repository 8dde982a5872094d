using RodSolver.Algebra;
using RodSolver.Elements;
using RodSolver.Evaluations;
using RodSolver.Loads;
using RodSolver.Materials;
using RodSolver.Rigid;
using RodSolver.Sea;
using RodSolver.States;
using RodSolver.Topology;

namespace RodSolver.Assembly;

/// <summary>
/// The workspace of a <see cref="States.Discretisation"/>: its shape functions, and the matrix and scratch space in which its equations of
/// motion are assembled. In a run it holds nothing that decides a result; see <see cref="StateAccess"/>.
/// </summary>
internal sealed class Structure : Equations, IWaveSites
{
    private readonly NodeLayout layout;
    private readonly SectionVariables[] pacedVariables;

    /// <param name="network">The sections and junctions.</param>
    /// <param name="mesh">The element boundaries of each section.</param>
    /// <param name="boundary">Read at each evaluation.</param>
    /// <param name="asCable">Ignores bending and the case's choice of splines, as the search for a first shape does.</param>
    /// <param name="contactLayers">Their heights, for each section; by default those that suit the mesh.</param>
    public Structure(Network network, double[][] mesh, Boundary boundary, bool asCable = false, double[]? contactLayers = null)
    {
        Network = network;
        Boundary = boundary;
        IsCable = asCable;
        Sticks = network.System.Sticks();
        Surroundings = new(network.System.Water);

        // A winch moves the last boundary of its section, and the discretisation stays as it is.
        Mesh = network.Alterations.Payouts.Length == 0 ? mesh : [.. mesh.Select(breaks => breaks.ToArray())];
        layout = new(network, Mesh, boundary, asCable, contactLayers);
        Sections = layout.Sections;
        Discretisation = new(network.Alterations, mesh, [.. Sections.Select(meshed => meshed.ContactLayer)]);
        Winches = new(network, Sections);
        IEnumerable<PointStickSlip?> ofParts = Rigid?.Parts.Select(part => part.StickSlip) ?? [];
        StickingContacts = [.. FreePoints.Select(point => point.StickSlip).Concat(ofParts).OfType<PointStickSlip>()];
        Variables = [.. Sections.SelectMany(meshed => meshed.Variables), .. StickingContacts];
        pacedVariables = [.. Variables.OfType<SectionVariables>().Where(variables => variables.Kind.Pace is not null)];

        Kernel = SectionKernel.For(layout.Settings.Degree, Surroundings);
        Matrix = new(NodeCount, layout.CoupledNodes());
        Residual = new(NodeCount);
        Norm = new(network, Sections, Joints, Rigid);
        Array.ForEach(Sections, meshed => meshed.Bind(Matrix));
        Array.ForEach(Supports, support => support.Bind(Matrix));
    }

    public Discretisation Discretisation { get; }

    public Network Network { get; }

    /// <summary>The element boundaries of each section, at the payouts that were set last.</summary>
    public double[][] Mesh { get; }

    public double[] ContactLayers => Discretisation.ContactLayers;

    public Boundary Boundary { get; }

    public bool IsCable { get; }

    /// <summary>Whether statics, which found this structure, had to leave out friction that sticks.</summary>
    public bool StartedWithoutFriction { get; set; }

    public Surroundings Surroundings { get; }

    public SectionKernel Kernel { get; }

    public int NodeCount => layout.NodeCount;

    public int Elements => Sections.Sum(meshed => meshed.Space.Elements);

    public int SiteCount => layout.SiteCount;

    /// <summary>In the order of the network's sections.</summary>
    public MeshedSection[] Sections { get; }

    public FreePoint[] FreePoints => layout.FreePoints;

    public RigidParts? Rigid => layout.Rigid;

    /// <summary>Of its points, bodies and rods. They are the same on every mesh, and after a line has parted.</summary>
    public PointStickSlip[] StickingContacts { get; }

    /// <summary>All that its sections and its contacts carry from step to step.</summary>
    public InternalVariables[] Variables { get; }

    public Joint[] Joints => layout.Joints;

    public ConcentratedLoad[] Loads => layout.Loads;

    public Winches Winches { get; }

    public ResidualNorm Norm { get; }

    public override Support[] Supports => layout.Supports;

    public override BlockMatrix Matrix { get; }

    public override Buffer<Node> Residual { get; }

    public override bool Rubs => Network.System.Seabed.Rubs;

    public override bool Sticks { get; }

    /// <summary>Stick-slip friction turns within a fraction of a millimetre, and a wake would read the step before.</summary>
    public override bool NeedsFinalEvaluation => Sticks || Array.Exists(Sections, meshed => meshed.Nominal.Lift is not null);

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
    public int NodeOf(int junction) => layout.NodeOf(junction);

    /// <param name="residual">By default its own.</param>
    public Assembler AssemblerFor(in Evaluation evaluation, Buffer<Node>? residual = null) =>
        new(evaluation, Surroundings, Boundary, residual ?? Residual, Matrix);

    /// <summary>Statics is done in still water, so only a run calls this.</summary>
    public void AddWaves(double startTime) =>
        Surroundings.Waves = Network.Waves is { } waves ? new(waves, this, startTime, Network.System.Water.Waves.RampTime) : null;

    public override void Add(in Evaluation evaluation)
    {
        Rigid?.Add(AssemblerFor(evaluation));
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

    /// <summary>The longest step that all internal variables can follow.</summary>
    public double LongestStep()
    {
        double longest = double.MaxValue;
        foreach (SectionVariables variables in pacedVariables)
        {
            longest = Math.Min(longest, variables.LongestStep());
        }

        return longest;
    }

    /// <summary>Makes the internal variables of the last evaluation those from which the next step starts.</summary>
    public void AcceptVariables()
    {
        foreach (InternalVariables variables in Variables)
        {
            variables.Accept();
        }
    }

    /// <summary>The same for friction alone. In statics a rope stays relaxed.</summary>
    public void AcceptFriction()
    {
        foreach (InternalVariables variables in Variables.Where(each => each is not SectionVariables along || along.Kind == StickSlip.Kind))
        {
            variables.Accept();
        }
    }

    /// <summary>Takes the stick-slip state of the same points, bodies and rods in another structure.</summary>
    public void CopyContacts(Structure source)
    {
        foreach ((PointStickSlip contact, PointStickSlip earlier) in StickingContacts.Zip(source.StickingContacts))
        {
            contact.CopyFrom(earlier);
        }
    }

    public override double Imbalance(in Buffer<Node> forces) => Norm.Of(forces);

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
}
