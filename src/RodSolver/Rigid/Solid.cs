using RodSolver.Algebra;
using RodSolver.Elements;
using RodSolver.Evaluations;

namespace RodSolver.Rigid;

/// <summary>A body with all that is fixed to it, a rod that turns by itself, or a lone point: its stiffness and its scales.</summary>
/// <param name="places">Its nodes that are places: a body's reference, or a rod's ends.</param>
/// <param name="axes">A body's axes.</param>
/// <param name="size">How far it reaches.</param>
internal sealed class Solid(string name, NodeSum[] places, NodeSum[] axes, double size)
{
    // It yields by this share under its own weight and buoyancy, and by no more than this share of its lines' strain.
    private const double Strain = 1e-5;
    private const double ShareOfLineStrain = 0.03;

    // An acceleration that turns a mass into a scale of force, also where there is no gravity.
    private const double TypicalAcceleration = 10;

    // Errors are measured against no less than this share of that force.
    private const double LeastShare = 2e-3;

    // Nothing may damp a body that moves by itself, so its errors add up, and only this share of its inertia counts as a scale.
    private const double ShareOfInertia = 0.1;

    // In statics it is this much stiffer than the softened lines, so that it keeps its form.
    private const double SoftMargin = 20;
    private const double LeastTurningShift = 1e-7;
    private double softStiffness = double.PositiveInfinity;
    private double inertia, ownMass, displacedMass;
    private bool isAfloat;

    public string Name => name;

    public double Size => size;

    public NodeSum[] Places => places;

    public NodeSum[] Axes => axes;

    /// <summary>Of a rod, from end A to end B.</summary>
    public NodeSum? Span { get; init; }

    /// <summary>False for a lone point.</summary>
    public bool Turns => axes.Length > 0 || Span is not null;

    /// <summary>A measure of all its inertia.</summary>
    public double Mass => ownMass + displacedMass + OtherMass;

    /// <summary>What adds to that and has no weight.</summary>
    public double OtherMass { get; set; }

    /// <summary>The sum of the sizes of the steady forces on it.</summary>
    public double AppliedForce { get; set; }

    /// <summary>The sections that end on it.</summary>
    public List<MeshedSection> Sections { get; } = [];

    /// <summary>Like the EA of a line.</summary>
    public double Stiffness => Math.Min(NominalStiffness, softStiffness);

    public double NominalStiffness { get; private set; }

    /// <summary>The force that round-off in its positions can cause.</summary>
    public double RoundOff { get; set; }

    /// <summary>The smallest force against which its errors are measured.</summary>
    public double LeastForce => LeastShare * ReferenceForce;

    private double ReferenceForce => TypicalAcceleration * Mass;

    /// <param name="afloat">Whether this share of it cuts the surface.</param>
    public void Carry(double mass, double displaced, bool afloat)
    {
        ownMass += mass;
        displacedMass += displaced;
        isAfloat |= afloat;
    }

    /// <summary>What it is likely to put on its lines. Afloat, it can shed its spare buoyancy.</summary>
    public double NetLoad(double gravity) =>
        AppliedForce + gravity * Math.Max(ownMass - displacedMass, isAfloat ? 0 : displacedMass - ownMass);

    /// <summary>To be called once it has all its mass and sections.</summary>
    public void Harden()
    {
        double ofLines = Sections.Select(meshed => meshed.Nominal.Axial.Stiffness).DefaultIfEmpty().Max();
        NominalStiffness = Math.Max((ReferenceForce + AppliedForce) / Strain, ofLines / ShareOfLineStrain);
    }

    public void Soften(double force, double softness) => softStiffness = SoftMargin * (force + ReferenceForce) / softness;

    /// <summary>Notes the inertia at an evaluation, which is the only scale of a body that tumbles.</summary>
    public void Observe(Kinematics motion) => inertia = ShareOfInertia * InertiaOf(motion.Acceleration);

    public double Imbalance(in Buffer<Node> forces)
    {
        double worst = 0;
        foreach (NodeSum place in places)
        {
            worst = Math.Max(worst, place.In(forces).Length);
        }

        foreach (NodeSum axis in axes)
        {
            worst = Math.Max(worst, axis.In(forces).Length / size);
        }

        return (worst - RoundOff) / ForceScale();
    }

    /// <summary>The inertia that goes with a field of accelerations, relative to the forces on it.</summary>
    public double Relative(in Buffer<Node> accelerations) => InertiaOf(accelerations) / ForceScale();

    /// <summary>Adds weak springs to the matrix, which hold what nothing else does, such as a buoy's spin about its tether.</summary>
    public void Shift(in Assembler assembler, double shift, double systemSize)
    {
        double force = ForceScale(), turning = Math.Max(shift, LeastTurningShift) * force;
        foreach (NodeSum place in places)
        {
            assembler.Resist(place, place, shift * force / systemSize * Block.Identity);
        }

        foreach (NodeSum axis in axes)
        {
            assembler.Resist(axis, axis, turning * size * Block.Identity);
        }

        if (Span is not null)
        {
            assembler.Resist(Span, Span, turning / size * Block.Identity);
        }
    }

    private double InertiaOf(in Buffer<Node> accelerations)
    {
        double largest = 0;
        foreach (NodeSum place in places)
        {
            largest = Math.Max(largest, place.In(accelerations).Length / places.Length);
        }

        foreach (NodeSum axis in axes)
        {
            largest = Math.Max(largest, size * axis.In(accelerations).Length / axes.Length);
        }

        return Mass * largest;
    }

    private double ForceScale()
    {
        double scale = Math.Max(LeastForce, inertia);
        foreach (MeshedSection meshed in Sections)
        {
            scale = Math.Max(scale, meshed.ForceScale);
        }

        return scale;
    }
}
