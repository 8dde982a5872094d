using RodSolver.Algebra;
using RodSolver.Evaluations;

namespace RodSolver.Sea;

/// <summary>The seabed's spring, damper and friction, on a line or on a point.</summary>
internal readonly record struct SeabedContact
{
    // The level for Add, which finds no contact where there is a Surface.
    private readonly double plainLevel;

    /// <param name="system">Gives the bed.</param>
    /// <param name="footprint">A line's diameter, or a point's area.</param>
    /// <param name="speedFactor">The factor on the speed at which friction is full.</param>
    public SeabedContact(RodSystem system, double footprint, double speedFactor = 1)
    {
        Surface = system.Sticks() || (system.HasSeabed() && !system.Seabed.IsLevel) ? new(system) : null;
        Level = Surface is null ? system.SeabedAt(default) : 0;
        Stiffness = system.Seabed.Stiffness * footprint;
        Damping = system.Seabed.Damping * footprint;
        Friction = system.Seabed.Friction;
        AxialFriction = system.Seabed.AxialFriction ?? Friction;
        FrictionSpeed = speedFactor * system.Seabed.FrictionSpeed;
    }

    /// <summary>Null for the level bed with viscous friction, which <see cref="Add"/> serves.</summary>
    public BedSurface? Surface { get; }

    /// <summary>The clearance at which contact starts.</summary>
    public double Level
    {
        get;
        private init
        {
            field = value;
            plainLevel = Surface is null ? value : double.NegativeInfinity;
        }
    }

    public double Stiffness { get; init; }

    /// <summary>The least move over which friction that sticks builds up. Statics raises it from zero on its way to equilibrium.</summary>
    public double LeastSlip { get; init; }

    public double Damping { get; private init; }

    /// <summary>Coulomb's coefficient across a line.</summary>
    public double Friction { get; }

    public double AxialFriction { get; }

    /// <summary>The sliding speed at which viscous friction is full.</summary>
    public double FrictionSpeed { get; }

    /// <summary>
    /// Contact regularisation: a softer layer of at least a given height, which starts so high that a resting line lies where it did.
    /// A bed far stiffer than the mesh can follow makes each Gauss point hammer on it in turn, which costs accuracy and steps.
    /// </summary>
    /// <param name="weight">The net weight that rests on it.</param>
    /// <param name="height">The least penetration under that weight.</param>
    /// <param name="sink">How much lower a resting line is to lie all the same.</param>
    public SeabedContact Regularised(double weight, double height, double sink = 0)
    {
        double penetration = weight / Stiffness, share = penetration / height;
        return share is > 0 and < 1
            ? this with { Level = Level + height - penetration - sink, Stiffness = share * Stiffness, Damping = share * Damping } : this;
    }

    /// <summary>The same bed for statics: it yields at least this far to a force, and friction builds up over that distance.</summary>
    public SeabedContact Blurred(double height, double force) =>
        this with { Stiffness = Math.Min(Stiffness, force / height), LeastSlip = height };

    /// <summary>The distance above the surface, or with none, the height.</summary>
    [MethodImpl(AggressiveInlining)]
    public Lanes Clearance(in Wide3 position) => Surface?.DistanceTo(position) ?? position.Z;

    public double Clearance(Vec3 position) => Clearance(Wide3.Of(position))[0];

    public Lanes Energy(in Wide3 position)
    {
        Lanes penetration = Max(All(Level) - Clearance(position), Lanes.Zero);
        return 0.5 * Stiffness * penetration * penetration;
    }

    /// <summary>For a lone point, on any bed.</summary>
    public void AddAt<T>(Vec3 position, in LinePoint point, in Evaluation evaluation, ref Wide3 force, ref LoadDerivative derivative)
        where T : IDerivatives
    {
        Add<T>(point, evaluation, ref force, ref derivative);
        if (Surface is not null)
        {
            SlipDrive drive = this.Viscous(point.Velocity, evaluation.Rates);
            this.AddShaped<T>(Wide3.Of(position), point, drive, evaluation, ref force, ref derivative);
        }
    }

    /// <summary>
    /// On a level bed. The damper acts on the change of penetration over the contact time. Within the bed that is the vertical speed; on
    /// entering and leaving it gives the right impulse with no jump in force, which Newton's method could not cross.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    public void Add<T>(in LinePoint point, in Evaluation evaluation, ref Wide3 force, ref LoadDerivative derivative) where T : IDerivatives
    {
        Lanes penetration = All(plainLevel) - point.Height;
        Lanes earlier = Fma(All(evaluation.ContactTime), point.Velocity.Z, penetration);
        if (!Vector256.GreaterThanAny(Max(penetration, earlier), Lanes.Zero))
        {
            return;
        }

        Lanes perChange = All(Damping / evaluation.ContactTime), sunk = Max(penetration, Lanes.Zero);
        Lanes normal = Fma(perChange, sunk - Max(earlier, Lanes.Zero), Stiffness * sunk);
        force.Z += normal;
        Lanes stiffness = default;
        if (T.ByMotion)
        {
            Rates rates = evaluation.Rates;
            stiffness = (Positive(penetration) & (rates.Position * (All(Stiffness) + perChange)))
                + (Positive(earlier) & (All(rates.Velocity * Damping) - rates.Position * perChange));
            derivative.ByMotion.Z.Z += stiffness;
        }

        if (Friction + AxialFriction > 0)
        {
            force += ViscousFriction<T>(point, Max(normal, Lanes.Zero), Positive(normal) & stiffness, evaluation.Rates.Velocity,
                ref derivative);
        }
    }

    [MethodImpl(NoInlining)]
    private Wide3 ViscousFriction<T>(in LinePoint point, Lanes normal, Lanes normalStiffness, double velocityRate,
        ref LoadDerivative derivative)
        where T : IDerivatives
    {
        Wide3 velocity = point.Velocity with { Z = default }, heading = point.Direction with { Z = default };
        Lanes speed = velocity.Length(), perSpeed = Lanes.One / Max(speed, All(FrictionSpeed));
        Wide3 slip = perSpeed * velocity;
        Lanes excess = All(AxialFriction - Friction), slipAlong = slip.Dot(heading);
        Wide3 resistance = (All(Friction) * slip).Plus(excess * slipAlong, heading);
        if (T.ByMotion)
        {
            Lanes viscosity = velocityRate * normal * perSpeed, sliding = Vector256.GreaterThan(speed, All(FrictionSpeed));
            derivative.ByMotion.X.X += Friction * viscosity;
            derivative.ByMotion.Y.Y += Friction * viscosity;
            derivative.ByMotion.AddOuter(excess * viscosity * heading, heading);
            derivative.ByMotion.AddOuter((sliding & -viscosity) * resistance, slip);
            derivative.ByMotion.Z = derivative.ByMotion.Z.Minus(normalStiffness, resistance);
        }

        if (T.ByTangent)
        {
            Lanes scale = excess * normal * point.InverseStretch;
            derivative.ByTangent.X.X += scale * slipAlong;
            derivative.ByTangent.Y.Y += scale * slipAlong;
            derivative.ByTangent.AddOuter(scale * heading, slip.Minus(2 * slipAlong, point.Direction));
        }

        return -normal * resistance;
    }
}
