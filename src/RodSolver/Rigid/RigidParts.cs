using RodSolver.Algebra;
using RodSolver.Elements;
using RodSolver.Evaluations;
using RodSolver.Topology;

namespace RodSolver.Rigid;

/// <summary>
/// The bodies and rods of a structure, with the points that bear an external load. They have nodes of their own, which are the same on
/// every mesh, and stiff springs keep them in form and tie the lines to them. So they need no state but the motion of those nodes.
/// </summary>
internal sealed class RigidParts
{
    // The relative error of a position, with a margin.
    private const double Precision = 4e-16;

    // A clamp is as stiff as one element at this softness, and stiffens with its square.
    private const double ClampSoftness = 0.02;
    private readonly Network network;
    private readonly RigidLayout layout;
    private readonly Part[] parts;
    private readonly List<Solid> solids;
    private readonly Buffer<Node> scratch;

    public RigidParts(Network network, MeshedSection[] sections, Boundary boundary, int firstNode, int firstSite)
    {
        this.network = network;
        layout = new(network, sections, boundary, firstNode, firstSite);
        parts = [.. layout.Parts];
        solids = layout.Solids;
        NetLoad = solids.Max(solid => solid.NetLoad(network.System.Gravity));
        scratch = new(firstNode + NodeCount);
        Place(scratch);
        Array.ForEach(parts, part => part.LayAt(scratch));
        MeasureRoundOff();
    }

    /// <inheritdoc cref="RigidLayout.FirstNode"/>
    public int FirstNode => layout.FirstNode;

    public int NodeCount => layout.Given.Count;

    public int SiteCount => layout.SiteCount;

    /// <inheritdoc cref="RigidLayout.Pins"/>
    public List<(SectionEnd End, int Node)> Pins => layout.Pins;

    /// <inheritdoc cref="RigidLayout.Bars"/>
    public Bar[] Bars => layout.Bars;

    /// <summary>The force that round-off in the springs can cause in a line.</summary>
    public double RoundOff { get; private set; }

    /// <summary>The largest force that one solid is likely to put on its lines.</summary>
    public double NetLoad { get; }

    /// <summary>Whether it starts out of equilibrium.</summary>
    public bool StartsInMotion =>
        layout.Loose.Count > 0 ||
            network.System.Points.Any(point => point.Body is { } body && (body.StartVelocity, body.StartAngularVelocity) != default);

    public IReadOnlyList<Part> Parts => parts;

    public IReadOnlyList<Solid> Solids => solids;

    public IEnumerable<int[]> CoupledNodes => parts.Select(part => part.Nodes);

    /// <summary>Null for a point that is not one of its own.</summary>
    public NodeSum? PlaceOf(int point) => layout.PlaceOf(point);

    public Frame FrameOf(int point) => layout.Frames[point];

    public void Add(in Assembler assembler)
    {
        foreach (Part part in parts)
        {
            if (assembler.Evaluation.Has(part.Terms))
            {
                part.Add(assembler);
            }
        }

        foreach (Solid solid in solids)
        {
            solid.Observe(assembler.Evaluation.At);
        }
    }

    public double Imbalance(in Buffer<Node> forces)
    {
        double worst = 0;
        foreach (Solid solid in solids)
        {
            worst = Math.Max(worst, solid.Imbalance(forces));
        }

        return worst;
    }

    /// <summary>The inertia of the accelerations' departure from their trend, relative to the forces on the worst solid.</summary>
    public double StepError(Kinematics last, Kinematics slope, Kinematics next, double step)
    {
        for (int node = FirstNode; node < FirstNode + NodeCount; node++)
        {
            scratch[node] = next.Acceleration[node] - last.Acceleration[node] - step * slope.Acceleration[node];
        }

        double worst = 0;
        foreach (Solid solid in solids)
        {
            worst = Math.Max(worst, solid.Relative(scratch));
        }

        return worst;
    }

    /// <summary>The solid that is furthest out of balance, if that is by more than the given share.</summary>
    public string? Locate(Buffer<Node> forces, double share) =>
        solids.MaxBy(solid => solid.Imbalance(forces)) is { } worst && worst.Imbalance(forces) > share ? worst.Name : null;

    public void PredictSites(Kinematics motion, double ahead, Span<Wide3> sites)
    {
        foreach (Part part in parts)
        {
            part.PredictSites(motion, ahead, sites);
        }
    }

    public Mechanics Sum(Kinematics motion)
    {
        Mechanics sums = default;
        foreach (Part part in parts)
        {
            part.AddTo(ref sums, motion);
        }

        return sums;
    }

    /// <summary>Follows the stiffness that the springs have now.</summary>
    public void MeasureRoundOff()
    {
        double reach = layout.Reach;
        double ofLinks = layout.Ties.Links.Select(link => Precision * reach * link.Stiffness).DefaultIfEmpty().Max();
        RoundOff = ofLinks + layout.Ties.Clamps.Select(clamp => clamp.Meshed.RoundOffForce(reach, clamp.Ratio)).DefaultIfEmpty().Max();
        double ofSolids = solids.Max(solid => Precision * solid.Stiffness * (solid.Span is null ? solid.Axes.Length : reach / solid.Size));
        solids.ForEach(solid => solid.RoundOff = RoundOff + ofSolids);
    }

    /// <summary>Sets its nodes in a field to those of the same parts on another mesh.</summary>
    public void Copy(RigidParts source, in Buffer<Node> from, in Buffer<Node> to) =>
        from.Span.Slice(source.FirstNode, NodeCount).CopyTo(to.Span[FirstNode..]);

    /// <summary>Makes a solve leave its nodes as the right-hand side gives them.</summary>
    public void Pin(BlockMatrix matrix)
    {
        for (int node = FirstNode; node < FirstNode + NodeCount; node++)
        {
            matrix.Pin(node);
        }
    }

    /// <summary>Puts its nodes where the system gives them.</summary>
    public void Place(in Buffer<Node> positions)
    {
        foreach ((int index, Vec3 value) in layout.Given.Index())
        {
            positions[FirstNode + index] = value.ToNode();
        }
    }

    /// <inheritdoc cref="Part.Blur"/>
    public void Blur(double height, double force) => Array.ForEach(parts, part => part.Blur(height, force));

    /// <returns>Whether anything is softer than it really is.</returns>
    public bool Soften(double force, double softness)
    {
        layout.Ties.Clamps.ForEach(clamp => clamp.Ratio = Math.Min(Clamp.NominalRatio, Math.Pow(ClampSoftness / softness, 2)));
        solids.ForEach(solid => solid.Soften(force, softness));
        return solids.Exists(solid => solid.Stiffness < solid.NominalStiffness)
            || layout.Ties.Clamps.Exists(clamp => clamp.Ratio < Clamp.NominalRatio);
    }

    /// <summary>For statics: springs keep what is released, and what nothing holds, where the system gives it.</summary>
    public void HoldLoose(in Assembler assembler)
    {
        foreach ((Solid solid, _) in layout.Loose)
        {
            foreach (NodeSum spot in solid.Places.Concat(solid.Axes))
            {
                double stiffness = solid.Stiffness * (solid.Axes.Contains(spot) ? solid.Size : 1 / solid.Size);
                assembler.Push(spot, stiffness * (GivenAt(spot) - assembler.Position(spot)));
                assembler.Resist(spot, spot, stiffness * Block.Identity);
            }
        }
    }

    public void Shift(Assembler assembler, double shift) => solids.ForEach(solid => solid.Shift(assembler, shift, layout.Reach));

    public bool IsMirrored(Buffer<Node> positions) => layout.Frames.Values.Any(frame => frame.IsMirrored(positions));

    /// <summary>Lets go of what statics held, and gives the bodies their start velocities.</summary>
    public void Launch(Kinematics motion, Kinematics slope)
    {
        foreach (NodeSum spot in layout.Loose.Where(free => !free.HasLines).SelectMany(free => free.Solid.Places.Concat(free.Solid.Axes)))
        {
            motion.Position[spot.FirstNode] = layout.Given[spot.FirstNode - FirstNode].ToNode();
        }

        foreach ((int point, Frame frame) in layout.Frames)
        {
            Body body = network.System.Points[point].Body!;
            motion.Velocity[frame.Origin.FirstNode] = body.StartVelocity.ToNode();
            foreach (NodeSum axis in frame.Axes)
            {
                motion.Velocity[axis.FirstNode] = body.StartAngularVelocity.Cross(axis.In(motion.Position)).ToNode();
            }
        }

        slope.Position.CopyFrom(motion.Velocity);
    }

    /// <summary>Where the system gives a place or a direction.</summary>
    public Vec3 GivenAt(NodeSum spot) =>
        spot.Terms.Aggregate(default(Vec3), (sum, term) => sum + term.Weight * layout.Given[term.Node - FirstNode]);
}
