namespace RodSolver;

/// <summary>A network on a mesh: its nodes, its equations of motion, and the scratch space to assemble them.</summary>
internal sealed class Structure : Equations, IWaveSites
{
    private readonly int[] junctionNodes;
    private readonly double[] roundOff;

    /// <param name="network">The sections and junctions.</param>
    /// <param name="mesh">The element boundaries of each section.</param>
    /// <param name="boundary">Read at each evaluation.</param>
    /// <param name="asCable">Ignores bending and the case's choice of splines, as the search for a first shape does.</param>
    public Structure(Network network, double[][] mesh, Boundary boundary, bool asCable = false)
    {
        (Network, Mesh, Boundary, IsCable) = (network, mesh, boundary, asCable);
        SolverSettings settings = asCable ? new() : network.System.Solver;
        Surroundings = new(network.System.Water);
        Kernel = RodKernel.For(settings.Degree, Surroundings);
        junctionNodes = [.. Enumerable.Range(0, network.JunctionCount).Select(junction => network.IsHeld(junction) ? -1 : NodeCount++)];
        Rods = [.. network.Sections.Select((section, index) => MakeRod(section, mesh[index], settings))];
        FreePoints = [.. Enumerable.Range(0, network.System.Points.Count).Where(point => !network.IsHeld(point))
            .Select(point => new FreePoint(network.System, point, junctionNodes[point], SiteCount++))];
        RodEnd[] ends = [.. Rods.SelectMany(RodEnd.Both)];
        Supports = [.. ends.Where(end => network.IsHeld(end.Of.Junction))
            .Select(end => new Support(boundary, end.Of, end.Node, end.Of.Stiff && !asCable ? end.Neighbour : -1))];
        Joints = [.. ends.Where(end => end.Of.Stiff && !asCable && !network.IsHeld(end.Of.Junction)).GroupBy(end => end.Node)
            .Where(pair => pair.Count() == 2)
            .Select(pair =>
                new Joint(pair.First().Neighbour, pair.Key, pair.Last().Neighbour, Joint.StiffnessRatio * pair.Min(end => end.Rigidity)))];
        Loads = [.. network.System.Loads.Select(Place)];
        Matrix = new(NodeCount,
            Rods.SelectMany(rod => rod.ElementNodes()).Concat(Joints.Select(joint => new[] { joint.Before, joint.Centre, joint.After })));
        Residual = new(NodeCount);
        Array.ForEach(Rods, rod => rod.Bind(Matrix));
        Array.ForEach(Supports, support => support.Bind(Matrix));
        roundOff = new double[Rods.Length];
    }

    public Network Network { get; }

    public double[][] Mesh { get; }

    public Boundary Boundary { get; }

    public bool IsCable { get; }

    public Surroundings Surroundings { get; }

    public RodKernel Kernel { get; }

    public int NodeCount { get; private set; }

    public int SiteCount { get; private set; }

    /// <summary>In the order of the network's sections.</summary>
    public Rod[] Rods { get; }

    public FreePoint[] FreePoints { get; }

    public Joint[] Joints { get; }

    public ConcentratedLoad[] Loads { get; }

    public override Support[] Supports { get; }

    public override BlockMatrix Matrix { get; }

    public override Buffer<Node> Residual { get; }

    /// <summary>The node of a free junction, or -1.</summary>
    public int NodeOf(int junction) => junctionNodes[junction];

    public override void Add(in Evaluation evaluation)
    {
        foreach (Rod rod in Rods)
        {
            double tension = Kernel.Add(rod, evaluation, Residual, Matrix);
            rod.LargestTension = evaluation.Has(Terms.Elastic) ? tension : rod.LargestTension;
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

    /// <summary>Sets the imbalance below which <see cref="Imbalance"/> sees only round-off, for the materials as they are now.</summary>
    public void MeasureRoundOff(in Buffer<Node> positions)
    {
        foreach ((int index, Rod rod) in Rods.Index())
        {
            double distance = positions[rod.Nodes[0]].ToVec3().Length + rod.Section.Length;
            // A joint's spring magnifies round-off as it does any other kink.
            bool jointed = Array.Exists(Joints, joint => joint.Centre == rod.Nodes[0] || joint.Centre == rod.Nodes[^1]);
            roundOff[index] = rod.RoundOffForce(distance, jointed ? Joint.StiffnessRatio : 1);
        }

        // The noise of a stiff rod reaches its neighbours through the node that they share.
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

    /// <summary>The running sum of unbalanced forces along a rod is the error in the force within it.</summary>
    public override double Imbalance(in Buffer<Node> forces)
    {
        double worst = 0;
        for (int index = 0; index < Rods.Length; index++)
        {
            Node sum = default, largest = default;
            foreach (int node in Rods[index].Nodes)
            {
                sum += forces[node];
                largest = Max(largest, Vector256.Abs(sum));
            }

            // The last term is zero, or NaN if any force was not finite.
            worst = Math.Max(worst, (Largest(largest) - roundOff[index]) / Rods[index].ForceScale + 0 * Vector256.Sum(sum));
        }

        return worst;
    }

    /// <summary>Names the place where a set of node forces is largest.</summary>
    public string Locate(in Buffer<Node> forces)
    {
        (double Size, int Line, double S) worst = (-1, 0, 0);
        foreach (Rod rod in Rods)
        {
            double s = rod.Section.Start;
            foreach ((int index, int node) in rod.Nodes.Index())
            {
                double size = forces[node].ToVec3() is { IsFinite: true } force ? force.Length / rod.ForceScale : double.MaxValue;
                worst = size > worst.Size ? (size, rod.Section.Line, s + rod.NodeLengths[index] / 2) : worst;
                s += rod.NodeLengths[index];
            }
        }

        return Network.Describe(worst.Line, worst.S);
    }

    public void PredictSites(Kinematics motion, double ahead, Span<Wide3> sites)
    {
        foreach (Rod rod in Rods)
        {
            Kernel.PredictSites(rod, motion, ahead, sites[rod.FirstSite..]);
        }

        foreach (FreePoint point in FreePoints)
        {
            sites[point.Site] = Wide3.Of((motion.Position[point.Node] + ahead * motion.Velocity[point.Node]).ToVec3());
        }
    }

    public void Exchange(StateExchange exchange)
    {
        exchange.Values(roundOff.AsSpan());
        foreach (Rod rod in Rods)
        {
            (double scale, double rounding) = (rod.ForceScale, rod.Material.Axial.RoundingStrain);
            exchange.Value(ref scale);
            exchange.Value(ref rounding);
            if (exchange.Reading)
            {
                rod.ForceScale = scale;
                rod.Material = rod.Material with { Axial = rod.Material.Axial with { RoundingStrain = rounding } };
            }
        }
    }

    private Rod MakeRod(PlacedSection section, double[] breaks, SolverSettings settings)
    {
        int[] Constraints(SectionEnd end) => IsCable || section.Material.BendingStiffness == 0
            ? breaks.Length > settings.Degree + 1 ? EndConstraints.OfChain(Network, end) : []
            : settings.OutlierRemoval ? EndConstraints.WithoutOutliers(Network, section, end, settings.Degree) : [];
        int NodeAt(SectionEnd end) => junctionNodes[end.Junction] >= 0 ? junctionNodes[end.Junction] : NodeCount++;

        var space = new SplineSpace(breaks, settings.Degree, settings.Continuity, Constraints(section.A), Constraints(section.B));
        int[] nodes = [NodeAt(section.A), .. Enumerable.Range(0, space.Count - 2).Select(_ => NodeCount++), NodeAt(section.B)];
        var rod = new Rod(section, space, nodes, settings, Network.Rise) { FirstSite = SiteCount };
        SiteCount += rod.Tables.Batches * rod.Tables.Size;
        return rod;
    }

    private ConcentratedLoad Place(PointLoad load)
    {
        int line = Network.System.Lines.Index().First(candidate => candidate.Item.Name == load.Line).Index;
        double s = load.At * Network.LengthOf(line);
        Rod rod = Rods[Network.SectionAt(line, s)];
        return new(load, rod, Math.Min(s - rod.Section.Start, rod.Section.Length));
    }

    /// <summary>A rod's end node, the next one, and the bending stiffness of its end element.</summary>
    private readonly record struct RodEnd(SectionEnd Of, int Node, int Neighbour, double Rigidity)
    {
        public static RodEnd[] Both(Rod rod) =>
        [
            new(rod.Section.A, rod.Nodes[0], rod.Nodes[1], rod.Material.BendingStiffness / rod.Space.Breaks[1]),
            new(rod.Section.B, rod.Nodes[^1], rod.Nodes[^2], rod.Material.BendingStiffness / (rod.Space.Length - rod.Space.Breaks[^2])),
        ];
    }
}
