using RodSolver.Algebra;
using RodSolver.Evaluations;
using RodSolver.Materials;
using RodSolver.Sea;

namespace RodSolver.Loads;

internal readonly record struct PointMotion(Vec3 Position, Vec3 Velocity, Vec3 Acceleration);

/// <summary>A free point's mass and loads. It floats as a sphere, and rests on the seabed on a footprint that suits its size.</summary>
internal sealed class FreePoint
{
    private const double SteelDensity = 7850;
    private readonly Vec3 weight;
    private readonly Vec3 buoyancy;
    private readonly double displacedMass;
    private readonly double drag;
    private readonly double radius;
    private readonly bool hasSurface;

    public FreePoint(RodSystem system, Point point, int index, int node, int site)
    {
        Vec3 gravity = system.Gravity * system.GravityDirection.Unit;
        (Index, Node, Site, Mass) = (index, node, site, point.Mass);
        hasSurface = system.Water.Model == FlowModel.Morison;
        displacedMass = hasSurface ? system.Water.Density * point.Volume : 0;
        AddedMass = point.Ca * system.Water.Density * point.Volume;
        weight = Mass * gravity;
        buoyancy = -displacedMass * gravity;
        drag = 0.5 * system.Water.Density * point.CdA;
        radius = Math.Max(Math.Cbrt(3 * point.Volume / (4 * Math.PI)), 1e-3);
        double bulk = Math.Max(point.Volume, Mass / SteelDensity);
        Contact = NominalContact = new(system, Math.Pow(bulk, 2.0 / 3));
        StickSlip = PointStickSlip.For(system, contacts: 1, Math.Cbrt(bulk));
        StickSlip?.LayAt(0, Contact, point.Position);
    }

    /// <summary>Its index among the system's points.</summary>
    public int Index { get; }

    public int Node { get; }

    /// <summary>Its index among the places where waves are sampled.</summary>
    public int Site { get; }

    public double Mass { get; }

    public double AddedMass { get; }

    public SeabedContact NominalContact { get; }

    /// <summary>Null unless friction sticks to it.</summary>
    public PointStickSlip? StickSlip { get; }

    /// <summary>The contact, which statics softens on its way to equilibrium.</summary>
    public SeabedContact Contact { get; private set; }

    /// <summary>Likewise, the least radius at the surface.</summary>
    public double SoftRadius { get; private set; }

    /// <summary>Whether its volume is what it displaces at any height.</summary>
    public bool IsAlwaysWet { get; init; }

    public double WeightScale => weight.Length + buoyancy.Length;

    /// <summary>Blurs the seabed and the surface over a height, for statics. The bed yields that far to the given force.</summary>
    public void Blur(double height, double force)
    {
        Contact = NominalContact.Blurred(height, force);
        SoftRadius = height;
    }

    public double PotentialEnergy(Vec3 position)
    {
        // The mean of the sphere's wet share over its way up from fully submerged gives the work of buoyancy.
        double u = Math.Clamp(position.Z / radius, -1, 1);
        double wetHeight = position.Z <= -radius || IsAlwaysWet ? position.Z
            : radius * (-3.0 / 16 + u / 2 - 3 * u * u / 8 + u * u * u * u / 16);
        return -weight.Dot(position) - buoyancy.Dot(position with { Z = wetHeight }) + Contact.Energy(Wide3.Of(position))[0];
    }

    public void Add(in Evaluation evaluation, Surroundings surroundings, Vec3 applied, in Buffer<Node> residual, BlockMatrix matrix)
    {
        Kinematics at = evaluation.At;
        var motion = new PointMotion(at.Position[Node].ToVec3(), at.Velocity[Node].ToVec3(), at.Acceleration[Node].ToVec3());
        residual[Node] -= evaluation.Weight * Force(motion, evaluation, surroundings, applied, out Block rate).ToNode();
        if (evaluation.Tangent != Tangent.None)
        {
            matrix[Node, Node] += evaluation.Weight * rate;
        }
    }

    /// <summary>All its loads, with its inertia.</summary>
    /// <param name="rate">By how much they fall with the unknown, if the evaluation asks for that.</param>
    public Vec3 Force(in PointMotion motion, in Evaluation evaluation, Surroundings surroundings, Vec3 applied, out Block rate)
    {
        (Vec3 position, Vec3 velocity, Vec3 acceleration) = motion;
        LinePoint point = new() { Height = All(position.Z), Velocity = Wide3.Of(velocity) };
        surroundings.Locate(Wide3.Of(position));
        surroundings.Sample(Site, point.Height, out FlowSample flow);
        Vec3 relative = flow.Velocity.Lane(0) - velocity;
        Vec3 submerged = surroundings.LoadFactor * buoyancy + drag * relative.Length * relative
            + (displacedMass + AddedMass) * flow.Acceleration.Lane(0) - AddedMass * acceleration;
        (double wet, double wetSlope) = WetShare(point.Height[0] - flow.Elevation[0]);
        Wide3 bed = default;
        LoadDerivative bedDerivative = default;
        if (StickSlip is null)
        {
            Contact.AddAt<QuickDerivatives>(position, point, evaluation, ref bed, ref bedDerivative);
        }
        else
        {
            StickSlip.Add(0, Contact, position, point, evaluation, ref bed, ref bedDerivative);
        }

        Vec3 force = wet * submerged + surroundings.LoadFactor * (weight + applied) - Mass * acceleration + bed.Lane(0);
        if (evaluation.Tangent == Tangent.None)
        {
            rate = default;
            return force;
        }

        Rates rates = evaluation.Rates;
        Block dragRate = drag * (relative.Length * Block.Identity + Block.Outer(relative, relative.Unit));
        FlowSample shear = surroundings.HasProfile ? surroundings.Shear(point.Height) : default;
        Vec3 byHeight =
            wetSlope * submerged + wet * (dragRate * shear.Velocity.Lane(0) + (displacedMass + AddedMass) * shear.Acceleration.Lane(0));
        WideMatrix bedRate = bedDerivative.ByMotion;
        rate = rates.Acceleration * (Mass + wet * AddedMass) * Block.Identity
            + rates.Velocity * wet * dragRate
            - rates.Position * Block.Outer(byHeight, new(0, 0, 1)) + new Block(bedRate.X.Lane(0).ToNode(), bedRate.Y.Lane(0).ToNode(),
                bedRate.Z.Lane(0).ToNode());
        return force;
    }

    public (double Share, double Slope) WetShare(double height)
    {
        double size = Math.Max(radius, SoftRadius), u = hasSurface && !IsAlwaysWet ? Math.Clamp(height / size, -1, 1) : -1;
        return (0.5 - 0.75 * u + 0.25 * u * u * u, 0.75 * (u * u - 1) / size);
    }
}
