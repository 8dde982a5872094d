using RodSolver.Sea;

namespace RodSolver.Materials;

/// <summary>A section's coefficients per unstretched metre, in the form that the kernels use.</summary>
internal sealed record Material
{
    /// <summary>The tension-only law is rounded off over this share of the tension at rest.</summary>
    public const double RoundingShare = 0.002;

    public Material(LineType type, RodSystem system)
    {
        Water water = system.Water;
        bool paper = water.Model == FlowModel.Paper;
        double displaced = water.Density * Math.PI * type.Diameter * type.Diameter / 4;
        Vec3 gravity = system.Gravity * system.GravityDirection.Unit;
        Type = type;
        Rope = type.Rope.Creeps ? new(type) : null;
        Axial = new(Rope?.AtRest ?? type);
        AxialDamping = Rope is null ? type.BA : 0;
        DampingTable = type.DampingTable.Count > 0 ? new(type) : null;
        BendingStiffness = type.EI;
        MomentTable = type.MomentTable.Count > 0 ? new(type) : null;
        Mass = type.MassPerLength;
        RotaryInertia = type.RotaryInertia * system.Solver.RotaryFactor;
        Weight = Mass * gravity;
        DisplacedMass = paper ? 0 : displaced;
        Buoyancy = -DisplacedMass * gravity;
        NormalAddedMass = type.Ca * displaced;
        AxialAddedMass = type.CaAx * displaced;
        NormalDrag = 0.5 * water.Density * type.Cd * type.Diameter;
        AxialDrag = 0.5 * water.Density * type.CdAx * type.Diameter * (paper ? 1 : Math.PI);
        HasSurface = !paper && water.Density > 0;
        SurfaceWidth = type.Diameter;
        Contact = new(system, type.Diameter, type.FrictionSpeedFactor);
        StickSlip = system.Sticks() ? new(type, system) : null;
        Lift = type.Lift.Cl > 0 && water.Density > 0 ? new(type, water.Density) : null;
        HasFurtherLoads = Contact.Surface is not null || Lift is not null;
        IsNearlySymmetric = !HasFurtherLoads && RotaryInertia == 0 && !system.Seabed.Rubs;
        InternalVariableKind?[] kinds =
            [Rope?.VariableKind, StickSlip is null ? null : StickSlip.Kind, Lift is null ? null : WakeState.Kind];
        VariableKinds = [.. kinds.OfType<InternalVariableKind>()];
    }

    public LineType Type { get; }

    /// <summary>
    /// For a rope, the law of its equilibrium at the start. It is a field, like the contact, since a property would be copied at each
    /// quadrature point. Both are set only by a <c>with</c>.
    /// </summary>
    public AxialLaw Axial;

    /// <summary>Its internal variables come first among <see cref="VariableKinds"/>.</summary>
    public RopeLaw? Rope { get; }

    /// <summary>The dashpot beside the axial law. A rope has its own, so this is only what the mesh needs.</summary>
    public double AxialDamping { get; init; }

    public DampingLaw? DampingTable { get; }

    /// <summary>EI. Changing it scales a table too.</summary>
    public double BendingStiffness { get; init; }

    public MomentLaw? MomentTable { get; }

    public double Mass { get; }

    public double RotaryInertia { get; }

    public Vec3 Weight { get; }

    public Vec3 Buoyancy { get; }

    /// <summary>The mass of fluid whose acceleration gives the Froude-Krylov force.</summary>
    public double DisplacedMass { get; }

    public double NormalAddedMass { get; }

    public double AxialAddedMass { get; }

    public double NormalDrag { get; }

    public double AxialDrag { get; }

    public bool HasSurface { get; }

    /// <summary>The height over which a level line goes from wet to dry.</summary>
    public double SurfaceWidth { get; init; }

    public SeabedContact Contact;

    /// <summary>Null unless friction sticks.</summary>
    public StickSlip? StickSlip { get; }

    /// <summary>Null unless it sheds vortices.</summary>
    public VortexLift? Lift { get; }

    /// <summary>Whether it bears loads that need the whole position of a point, or internal variables.</summary>
    public bool HasFurtherLoads { get; }

    /// <summary>Whether a symmetric matrix serves as its quick tangent.</summary>
    public bool IsNearlySymmetric { get; }

    /// <summary>The states that it and its loads keep.</summary>
    public IReadOnlyList<InternalVariableKind> VariableKinds { get; }

    /// <summary>A smaller strain is no scale for errors. A slack rope has little damping left to calm it, so its scale is higher.</summary>
    public double LeastStrain => Rope is null ? 1e-10 : 1e-5;

    /// <summary>The net weight in the fluid, kept above zero for a neutrally buoyant line.</summary>
    public double WeightScale => Math.Max((Weight + Buoyancy).Length, 0.01 * Weight.Length);

    /// <summary>Under the line's weight, bending stiffness rounds a corner off to about this radius.</summary>
    public double BendLength => Math.Cbrt(BendingStiffness / Math.Max(WeightScale, 1e-30));
}
