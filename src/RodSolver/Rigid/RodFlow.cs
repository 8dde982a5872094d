using RodSolver.Algebra;
using RodSolver.Evaluations;
using RodSolver.Materials;
using RodSolver.Sea;
using RodSolver.Splines;

namespace RodSolver.Rigid;

/// <summary>
/// What the water and the seabed do to a rod. It is cut into slices, each with one Gauss point at which the flow is sampled. The
/// pressure on the side and the end faces together equals the weight and the inertia of the displaced water, so it is taken as those.
/// </summary>
internal sealed class RodFlow : RodLoad
{
    // A segment has one slice in each lane. There are enough to place the waterline's drag, and to follow a wave along a long rod.
    private const int SegmentsOfSlenderRod = 4;
    private const double LongestSegment = 15;
    private const int MostSegments = 16;

    // In radii, the least rise of a rim, which keeps an upright rod regular, and the height over which a level end face gets wet.
    private const double LeastRise = 1e-6;
    private const double FaceRise = 0.1;
    private readonly double[] points;
    private readonly double[] edges;
    private readonly double length, radius, displacedMass, addedMass, drag, endDrag, endMass;
    private readonly Vec3 lift;
    private readonly bool hasSurface;
    private readonly int firstSite;
    private readonly SeabedContact firmContact;
    private SeabedContact contact;
    private double blur;

    public RodFlow(NodeSum a, NodeSum b, Line rod, double length, RodSystem system, int firstSite) : base(a, b)
    {
        LineType type = rod.Sections[0].Type;
        double density = system.Water.Density, area = Math.PI * type.Diameter * type.Diameter / 4;
        this.length = length;
        this.firstSite = firstSite;
        radius = Math.Max(type.Diameter / 2, LeastRise * length);
        hasSurface = system.Water.Model == FlowModel.Morison;
        displacedMass = hasSurface ? density * area * length : 0;
        lift = -displacedMass * system.Gravity * system.GravityDirection.Unit;
        addedMass = type.Ca * density * area * length;
        drag = 0.5 * density * type.Cd * type.Diameter * length;
        endDrag = 0.5 * density * rod.Rod!.CdEnd * area;
        endMass = rod.Rod.CaEnd * density * area * type.Diameter / 3;
        contact = firmContact = new(system, type.Diameter * length);

        double wanted = Math.Max(Math.Min(length / (4 * radius), SegmentsOfSlenderRod), length / LongestSegment);
        int segments = (int)Math.Clamp(Math.Ceiling(wanted), 1, MostSegments);
        Quadrature rule = Quadrature.Gauss(Width);
        points = [.. Enumerable.Range(0, segments * Width).Select(i => (i / Width + rule.Points[i % Width]) / segments)];
        edges = [.. Enumerable.Range(0, points.Length + 1).Select(i => (i / Width + rule.Weights.Take(i % Width).Sum()) / segments)];
        StickSlip = PointStickSlip.For(system, edges.Length, type.Diameter);
    }

    public override PointStickSlip? StickSlip { get; }

    /// <summary>One for each segment, and one for the two ends.</summary>
    public int Sites => points.Length / Width + 1;

    public override void PredictSites(Kinematics motion, double ahead, Span<Wide3> sites)
    {
        Node a = (A.In(motion.Position) + ahead * A.In(motion.Velocity)).ToNode();
        Node span = (B.In(motion.Position) + ahead * B.In(motion.Velocity)).ToNode() - a;
        for (int i = 0; i < points.Length; i += Width)
        {
            sites[firstSite + i / Width] =
                Simd.Gather(a + points[i] * span, a + points[i + 1] * span, a + points[i + 2] * span, a + points[i + 3] * span);
        }

        sites[firstSite + Sites - 1] = Simd.Gather(a, a + span, a, a);
    }

    public override void Blur(double height, double force)
    {
        blur = height;
        contact = firmContact.Blurred(height, force);
    }

    public override void LayAt(in Buffer<Node> positions)
    {
        for (int edge = 0; edge < edges.Length; edge++)
        {
            StickSlip?.LayAt(edge, contact, A.In(positions) + edges[edge] * (B.In(positions) - A.In(positions)));
        }
    }

    public override void AddTo(ref Mechanics sums, Kinematics motion)
    {
        Vec3 a = A.In(motion.Position), b = B.In(motion.Position);
        double rise = RimRise((b - a).Unit).Value;
        sums.Potential += lift.Z * rise * WetSlice.MeanDepth(-a.Z / rise, -b.Z / rise);
        for (int edge = 0; edge < edges.Length; edge++)
        {
            sums.Potential += BedShare(edge) * contact.Energy(Wide3.Of(a + edges[edge] * (b - a)))[0];
        }
    }

    protected override void Gather(in Assembler assembler, in Dual3 axis)
    {
        Dual rise = RimRise(axis);
        Surroundings sea = assembler.Surroundings;
        for (int first = 0; first < points.Length; first += Width)
        {
            Lanes heights = All(Start.Z) + Span.Z * Vector256.Create(points, first);
            sea.Locate(Wide3.Of(Start).Plus(Vector256.Create(points, first), Wide3.Of(Span)));
            sea.Sample(firstSite + first / Width, heights, out FlowSample flow);
            FlowSample shear = sea.HasProfile ? sea.Shear(heights) : default;
            for (int lane = 0; lane < Width; lane++)
            {
                AddSlice(first + lane, axis, rise, FlowAt(points[first + lane], flow, shear, lane), sea.LoadFactor);
            }
        }

        if (endDrag + endMass > 0)
        {
            AddEndFaces(sea, axis, rise);
        }

        for (int edge = 0; double.IsFinite(contact.Level) && edge < edges.Length; edge++)
        {
            AddBed(edge, assembler.Evaluation);
        }
    }

    /// <summary>By how much the rim of a cross-section stands above its centre.</summary>
    private Dual RimRise(in Dual3 axis) =>
        (radius * radius * (axis.X * axis.X + axis.Y * axis.Y + LeastRise * LeastRise) + blur * blur).Root;

    private LocalFlow FlowAt(double share, in FlowSample flow, in FlowSample shear, int lane)
    {
        Dual climb = PositionAt(share).Z.Through(0, 1);
        Dual3 acceleration = climb * shear.Acceleration.Lane(lane) + flow.Acceleration.Lane(lane);
        Dual3 velocity = climb * shear.Velocity.Lane(lane) + flow.Velocity.Lane(lane);
        return new(velocity - VelocityAt(share), acceleration, flow.Elevation[lane]);
    }

    private void AddSlice(int slice, in Dual3 axis, in Dual rise, in LocalFlow flow, double loadFactor)
    {
        double from = edges[slice], to = edges[slice + 1], width = to - from;
        Dual perRise = rise.Inverse;
        WetSlice wet = !hasSurface ? new(1, 0, 0)
            : WetSlice.Between((flow.Elevation - PositionAt(from).Z) * perRise, (flow.Elevation - PositionAt(to).Z) * perRise);
        if (wet.Share.Value == 0)
        {
            return;
        }

        Dual3 crossFlow = flow.Relative.Across(axis);
        Dual3 morison = drag * crossFlow.Dot(crossFlow).Root * crossFlow + displacedMass * flow.Acceleration
            + addedMass * (flow.Acceleration - AccelerationAt(points[slice])).Across(axis);
        Apply(points[slice], width * wet.Share * morison);

        Vec3 buoyancy = loadFactor * width * lift;
        Apply((from + to) / 2, wet.Share * buoyancy);
        if (wet.Share.Value < 1)
        {
            Dual lever = width * wet.Axial - radius * radius / length * wet.Radial * axis.Z * perRise;
            ApplyCouple(lever * buoyancy);
        }
    }

    private void AddEndFaces(Surroundings sea, in Dual3 axis, in Dual rise)
    {
        Lanes heights = Vector256.Create(Start.Z, Start.Z + Span.Z, Start.Z, Start.Z);
        sea.Locate(Wide3.Of(Start).Plus(Vector256.Create(0.0, 1, 0, 0), Wide3.Of(Span)));
        sea.Sample(firstSite + Sites - 1, heights, out FlowSample sampled);
        FlowSample shear = sea.HasProfile ? sea.Shear(heights) : default;
        Dual perRise = (rise * rise + Math.Pow(FaceRise * radius, 2)).Root.Inverse;
        for (int end = 0; end < 2; end++)
        {
            LocalFlow flow = FlowAt(end, sampled, shear, end);
            Dual wet = hasSurface ? WetSlice.ShareOfDisc((flow.Elevation - PositionAt(end).Z) * perRise) : 1;
            Dual speed = flow.Relative.Dot(axis), acceleration = (flow.Acceleration - AccelerationAt(end)).Dot(axis);
            Apply(end, wet * (endDrag * speed.Size * speed + endMass * acceleration) * axis);
        }
    }

    /// <summary>The bed bears at the edges of the slices, so that a rod can stand on its end.</summary>
    private void AddBed(int edge, in Evaluation evaluation)
    {
        double share = edges[edge];
        Vec3 position = Start + share * Span;
        LinePoint point = new() { Height = All(position.Z), Velocity = Wide3.Of(VelocityAt(share).Value) };
        Wide3 force = default;
        LoadDerivative derivative = default;
        if (StickSlip is null)
        {
            contact.AddAt<QuickDerivatives>(position, point, evaluation, ref force, ref derivative);
        }
        else
        {
            StickSlip.Add(edge, contact, position, point, evaluation, ref force, ref derivative);
        }

        if (force.Lane(0) != default)
        {
            WideMatrix fall = derivative.ByMotion;
            Block rate = -1 * new Block(fall.X.Lane(0).ToNode(), fall.Y.Lane(0).ToNode(), fall.Z.Lane(0).ToNode());
            Apply(share, BedShare(edge) * new Dual3(force.Lane(0), (1 - share) * rate, share * rate));
        }
    }

    private double BedShare(int edge) => (edges[Math.Min(edge + 1, points.Length)] - edges[Math.Max(edge - 1, 0)]) / 2;

    /// <param name="Relative">The water's velocity less the rod's.</param>
    /// <param name="Acceleration">The water's own.</param>
    private readonly record struct LocalFlow(Dual3 Relative, Dual3 Acceleration, double Elevation);
}
