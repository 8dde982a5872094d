using Basics;
using RodSolver.Algebra;
using RodSolver.Elements;
using RodSolver.Loads;
using RodSolver.Topology;

namespace RodSolver.Rigid;

/// <summary>Gives the bodies and rods of a network their nodes, masses and loads.</summary>
internal sealed class RigidLayout
{
    // Every node has this share of its solid's mass and its lines', so that none is without inertia.
    private const double LeastMassShare = 1e-6;
    private readonly Network network;
    private readonly int firstSite;
    private readonly Dictionary<string, int> points;
    private readonly Dictionary<int, Frame> frames = [];

    // By point.
    private readonly NodeSum?[] places;
    private readonly Solid?[] owners;

    public RigidLayout(Network network, MeshedSection[] sections, Boundary boundary, int firstNode, int firstSite)
    {
        this.network = network;
        this.firstSite = firstSite;
        FirstNode = firstNode;
        points = System.PointIndices();
        places = new NodeSum?[points.Count];
        owners = new Solid?[points.Count];
        Reach = System.Points.Max(point => point.Position.Length) + sections.Select(meshed => meshed.Section.Length)
            .DefaultIfEmpty(network.Length).Max();

        int[] rigid = [.. points.Values.Where(network.IsRigid)];
        int[] bodies = [.. rigid.Where(point => System.Points[point].Body is not null)], others = [.. rigid.Except(bodies)];
        foreach ((int index, int point) in bodies.Index())
        {
            AddBody(point, boundary, network.EndCount - bodies.Length + index);
        }

        Array.ForEach(others, point => PlacePoint(point, boundary));
        Bars = [.. network.Rods.Select((rod, index) => AddRod(rod, boundary, 2 * (System.Lines.Count + index)))];
        Array.ForEach(others, AddPoint);
        Parts.AddRange(System.ExternalLoads.Select(Loading));
        Ties = new(network, this, sections);
        Parts.AddRange(Ties.Links);
        Parts.AddRange(Ties.Clamps);
        Solids.ForEach(Finish);
        FindLoose();
    }

    /// <summary>The first of its nodes, which follow each other.</summary>
    public int FirstNode { get; }

    public int SiteCount { get; private set; }

    /// <summary>The value of each of its nodes as the system gives it.</summary>
    public List<Vec3> Given { get; } = [];

    public List<Part> Parts { get; } = [];

    public List<Solid> Solids { get; } = [];

    /// <summary>By the point of each body.</summary>
    public IReadOnlyDictionary<int, Frame> Frames => frames;

    /// <summary>The nodes that a fixed or driven point holds.</summary>
    public List<(SectionEnd End, int Node)> Pins { get; } = [];

    /// <summary>In the order of the network's rods.</summary>
    public Bar[] Bars { get; }

    public LineTies Ties { get; }

    /// <summary>Those that start where the case puts them, and not in equilibrium.</summary>
    public List<(Solid Solid, bool HasLines)> Loose { get; } = [];

    /// <summary>No node gets further than this from the origin while it is held.</summary>
    public double Reach { get; }

    private RodSystem System => network.System;

    private bool IsReleased => System.Solver.Start == StartShape.Released;

    /// <summary>Null for a point that is not one of its own, like the next.</summary>
    public NodeSum? PlaceOf(int point) => places[point];

    public Solid? OwnerOf(int point) => owners[point];

    public Frame FrameOf(string body) => frames[points[body]];

    private int NewNode(Vec3 value)
    {
        Given.Add(value);
        return FirstNode + Given.Count - 1;
    }

    private Solid NewSolid(Solid solid)
    {
        Solids.Add(solid);
        return solid;
    }

    private void AddBody(int index, Boundary boundary, int pin)
    {
        Point point = System.Points[index];
        Body body = point.Body!;
        var pose = new Pose(point.Position, body.Angles);
        int origin = NewNode(boundary.Positions[index]);
        Pose start = IsReleased ? pose with { Angles = body.Angles + body.StartTurn } : pose;
        Given.AddRange([start.Axes.X, start.Axes.Y, start.Axes.Z]);
        Frame frame = frames[index] = new(origin, origin + 1, pose);
        places[index] = frame.Origin;
        if (network.IsHeld(index))
        {
            Pins.Add((new(index, pin, Stiff: false), origin));
        }

        Solid solid = owners[index] = NewSolid(new(point.Name, [frame.Origin], frame.Axes, SizeOf(point)));
        var empty = new Point(point.Name, PointKind.Free, point.Position) { Body = body };
        AddSphere(solid, frame.Origin, empty with { Force = point.Force }, index, takesForce: true);
        AddSphere(solid, frame.Origin + frame.Along(body.CentreOfMass), empty with { Mass = point.Mass }, index, takesForce: false);
        Sphere volume =
            AddSphere(solid, frame.Origin + frame.Along(body.CentreOfBuoyancy), empty with { Volume = point.Volume }, index, false);
        double density = System.Water.Density, halfSum = (body.Inertia.X + body.Inertia.Y + body.Inertia.Z) / 2;
        Vec3 ones = new(1, 1, 1), addedMass = density * point.Volume * (body.Ca + point.Ca * ones);
        Parts.Add(new BodyFlow(frame, volume, density / 2 * (body.CdA + point.CdA * ones), density / 2 * body.TurningCdA, addedMass));
        solid.OtherMass += halfSum / (solid.Size * solid.Size);
        foreach ((int i, NodeSum axis) in frame.Axes.Index())
        {
            Parts.Add(new Mass(axis, Math.Max(halfSum - body.Inertia[i], 0)));
            Parts.Add(new Strut(solid, axis, 1, solid.Size));
            Parts.Add(new Strut(solid, axis - frame.Axes[(i + 1) % 3], Math.Sqrt(2), solid.Size));
        }
    }

    /// <summary>The longest of its arms, its radius of gyration and the side of its volume; with none of them, a metre.</summary>
    private double SizeOf(Point point)
    {
        Body body = point.Body!;
        double gyration = point.Mass > 0 ? Math.Sqrt(body.Inertia.Length / point.Mass) : 0;
        double size = System.Points.Where(other => other.On == point.Name).Select(other => (other.Position - point.Position).Length)
            .Concat([body.CentreOfMass.Length, body.CentreOfBuoyancy.Length, gyration, Math.Cbrt(point.Volume)]).Max();
        return size > 0 ? size : 1;
    }

    private void PlacePoint(int index, Boundary boundary)
    {
        Point point = System.Points[index];
        places[index] =
            point.On is null ? NodeSum.Of(NewNode(boundary.Positions[index])) : frames[points[point.On]].AtGiven(point.Position);
        owners[index] = point.On is null ? null : owners[points[point.On]];
    }

    private void AddPoint(int index)
    {
        Point point = System.Points[index];
        owners[index] ??= NewSolid(new(point.Name, [places[index]!], [], Reach));
        AddSphere(owners[index]!, places[index]!, point, index, takesForce: true);
    }

    private Sphere AddSphere(Solid solid, NodeSum place, Point point, int index, bool takesForce)
    {
        var loads =
            new FreePoint(System, point, index, node: -1, firstSite + SiteCount++) { IsAlwaysWet = point.Body?.IsAlwaysWet == true };
        var sphere = new Sphere(place, loads, takesForce);
        Parts.Add(sphere);
        solid.Carry(point.Mass, System.Water.Density * point.Volume,
            !loads.IsAlwaysWet && Math.Abs(point.Position.Z) < Math.Cbrt(point.Volume));
        solid.AppliedForce += point.Force.Length;
        return sphere;
    }

    /// <param name="firstEnd">The index of its end A among the network's ends.</param>
    private Bar AddRod(Line rod, Boundary boundary, int firstEnd)
    {
        NodeSum EndAt(int point, int end)
        {
            if (!network.IsHeld(point))
            {
                return places[point]!;
            }

            Pins.Add((new(point, end, Stiff: false), NewNode(boundary.Positions[point])));
            return NodeSum.Of(Pins[^1].Node);
        }

        int first = points[rod.A.Point], last = points[rod.B.Point];
        NodeSum a = EndAt(first, firstEnd), b = EndAt(last, firstEnd + 1);
        Vec3 start = System.Points[first].Position, span = System.Points[last].Position - start;
        string? carrier = System.CarrierOf(rod);
        double length = carrier is null ? rod.Length : span.Length;
        LineType type = rod.Sections[0].Type;
        double mass = type.MassPerLength * length, squareRadius = type.Diameter * type.Diameter / 4;

        var flow = new RodFlow(a, b, rod, length, System, firstSite + SiteCount);
        SiteCount += flow.Sites;
        // Half the mass at each of two Gauss points has the inertia of a thin rod. That of its cross-section follows.
        Vec3 gravity = System.Gravity * System.GravityDirection.Unit;
        NodeSum middle = 0.5 * (a + b), offset = 0.5 / Math.Sqrt(3) * (b - a);
        List<Part> own = [flow, new Mass(middle - offset, mass / 2, gravity), new Mass(middle + offset, mass / 2, gravity)];
        Solid solid;
        if (carrier is null)
        {
            NodeSum[] ends = [.. new[] { a, b }.Where(end => !frames.Values.Any(frame => frame.Origin.FirstNode == end.FirstNode))];
            solid = NewSolid(new(rod.Name, ends, [], length) { Span = b - a });
            own.AddRange(new Strut(solid, b - a, length, length), new Mass(1 / length * (b - a), mass * squareRadius / 4));
            owners[first] ??= network.IsHeld(first) ? null : solid;
            owners[last] ??= network.IsHeld(last) ? null : solid;
        }
        else
        {
            solid = owners[points[carrier]]!;
            Vec3 side = span.Cross(Math.Abs(span.Unit.Z) < 0.5 ? new(0, 0, 1) : new(1, 0, 0)).Unit;
            own.AddRange(new[] { side, span.Unit.Cross(side) }
                .Select(across => new Mass(frames[points[carrier]].AlongGiven(across), mass * squareRadius / 4)));
        }

        bool afloat = Math.Abs(start.Z + span.Z / 2) < (Math.Abs(span.Z) + type.Diameter) / 2;
        solid.Carry(mass, System.Water.Density * Math.PI * squareRadius * length, afloat);
        Parts.AddRange(own);
        return new(a, b, length, solid, [.. own], System);
    }

    private Part Loading(ExternalLoad load)
    {
        if (points.TryGetValue(load.On, out int point))
        {
            owners[point]!.AppliedForce += load.Force.Length;
            return new PlaceLoad(load, places[point]!, load.InBodyAxes ? frames[point].Axes : []);
        }

        Bar bar = Bars[Array.FindIndex(network.Rods, rod => rod.Name == load.On)];
        bar.Solid.AppliedForce += load.Force.Length;
        return new RodDamper(load, bar.A, bar.B);
    }

    private void Finish(Solid solid)
    {
        double ofLines = solid.Sections.Sum(meshed => meshed.Nominal.Mass * meshed.Section.Length);
        double least = LeastMassShare * (solid.Mass + ofLines > 0 ? solid.Mass + ofLines : 1);
        Parts.AddRange(solid.Places.Select(place => new Mass(place, least, default(Vec3))));
        Parts.AddRange(solid.Axes.Select(axis => new Mass(axis, least * solid.Size * solid.Size)));
        solid.OtherMass += least;
        solid.Harden();
    }

    private void FindLoose()
    {
        var joined = new Connections(System);
        foreach (Line line in System.Lines.Concat(network.Rods))
        {
            joined.Join(points[line.A.Point], points[line.B.Point]);
        }

        HashSet<int> held = [.. points.Values.Where(network.IsHeld).Select(joined.SetOf)];
        HashSet<int> withLines = [.. System.Lines.Select(line => joined.SetOf(points[line.A.Point]))];
        bool IsLetGo(int point) => !held.Contains(joined.SetOf(point)) || (IsReleased && owners[point]!.Turns);
        Loose.AddRange(points.Values.Where(point => owners[point] is not null && IsLetGo(point))
            .Select(point => (owners[point]!, withLines.Contains(joined.SetOf(point)))).Distinct());
    }
}
