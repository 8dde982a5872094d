namespace RodSolver.Materials;

/// <summary>What a rope remembers at a point.</summary>
internal struct RopeState
{
    public static readonly InternalVariableKind Kind = new("rope", AtAxialPoints: true, Count: 4);

    /// <summary>Syrope's curves have corners, which a step must not pass by far.</summary>
    public static readonly InternalVariableKind SyropeKind = Kind with { Pace = (Rate: 1, MostChange: 5e-5) };

    /// <summary>The relaxed strain, its rate, and its highest value so far.</summary>
    public Lanes Strain, Rate, Peak;

    /// <summary>Zero until the equilibrium has been found, and then one.</summary>
    public Lanes Started;
}

/// <summary>
/// The viscoelastic rope and Syrope, which have one form. With e the strain, w the relaxed strain, Tm(w) the mean tension, K the fast
/// stiffness at Tm, and B1 and B2 the slow and fast dashpots:
/// <code>
/// T = max(0, Tm + (K (e - w) + B2 de/dt) B1 / (B1 + B2))        c B1 dw/dt = T - Tm
/// </code>
/// Here c is the slow spring's share of a change of w. A step takes w by the trapezoidal rule, tilted towards its end so that it is exact
/// for a relaxation however quick. The curve is linearised at the predicted w, which leaves a quadratic equation for T.
/// </summary>
internal sealed class RopeLaw
{
    // Published slopes put K below the static stiffness at low tension, where the model has no meaning. It is kept this far above.
    private const double LeastSlowShare = 0.01;
    private readonly Rope rope;
    private readonly RelaxedCurve curve;
    private readonly double leastFast;

    // B1 / (B1 + B2), and the two dashpots as one.
    private readonly double inSeries;
    private readonly double seriesDamping;

    // Where the rope starts from a given mean tension, its relaxed strain then.
    private readonly double? givenStrain;

    public RopeLaw(LineType type)
    {
        rope = type.Rope;
        curve = new(type);
        inSeries = rope.CreepBA / (rope.CreepBA + type.BA);
        seriesDamping = inSeries * type.BA;
        leastFast = rope.IsSyrope || rope.DynamicEASlope == 0 ? 0 : type.EA / (1 - LeastSlowShare);
        givenStrain = rope.MeanTension > 0 ? curve.StartStrainAt(rope.MeanTension) : null;
        AtRest = rope.IsSyrope ? type with { TensionTable = givenStrain is { } strain ? Unrelaxed(strain) : curve.StartTable() } : type;
    }

    public InternalVariableKind VariableKind => rope.IsSyrope ? RopeState.SyropeKind : RopeState.Kind;

    /// <summary>The elastic type that has the rope's equilibrium at the start.</summary>
    public LineType AtRest { get; }

    /// <summary>Whether the working curve of the start is somewhere steeper than the fast spring, which Syrope does not allow.</summary>
    public bool IsTooSteep => rope.IsSyrope && curve.StartTable().Any(row =>
    {
        Lanes mean = curve.Tension(All(row.Strain), All(curve.StartPeak), out Lanes slope);
        return row.Strain < curve.StartPeak && slope[0] > Fast(mean)[0];
    });

    /// <param name="restStrain">The strain that bears the tension of the equilibrium.</param>
    public void Start(Lanes restStrain, out RopeState state)
    {
        state.Strain = givenStrain is { } strain ? All(strain) : restStrain;
        state.Rate = default;
        state.Peak = Max(state.Strain, All(curve.StartPeak));
        state.Started = Lanes.One;
    }

    /// <summary>The tension after a step, which may be of no length, from a known state.</summary>
    /// <param name="material">Gives the damping of the mesh, and the rounding with which the rope goes slack.</param>
    [MethodImpl(AggressiveInlining)]
    public AxialForce Advance(Material material, double step, Lanes strain, Lanes strainRate, in RopeState before, out RopeState after)
    {
        // The springs at the predicted state.
        Lanes predicted = Fma(All(step), before.Rate, before.Strain);
        Lanes mean = curve.Tension(predicted, before.Peak, out Lanes slope), fast = Fast(mean);
        Lanes mobility = Lanes.One / (rope.CreepBA * SlowShare(slope, fast));
        // The mesh's damping acts on a slack rope too, and is taken off the rope's own where that has enough.
        Lanes spring = inSeries * fast, dashpot = All(Math.Max(seriesDamping - material.AxialDamping, 0));

        // The rule for w. The weight of the step's start falls from 1/2 as 1 / x - 1 / (exp(x) - 1) does, with x in relaxation times.
        Lanes relaxations = step * spring * mobility, three = All(3);
        Lanes late = All(step) - step * (three + relaxations) / Fma(relaxations, three + relaxations, All(6));
        Lanes yielding = late * mobility, perExcess = Lanes.One / Fma(yielding, slope, Lanes.One);

        // With it, w = predicted + offset + gain T. Then T - r^2 / 4T = drive + (1 - softening) T, as in a chain that goes slack.
        Lanes gain = yielding * perExcess, offset = -Fma(late, before.Rate, yielding * mean) * perExcess;
        Lanes homotopy = Fma(spring - slope, gain, Lanes.One);
        Lanes drive = mean + spring * (strain - predicted) + dashpot * strainRate + (slope - spring) * offset;
        double rounding = material.Axial.RoundingStrain;
        Lanes roundingSquared = rounding * rounding * material.Axial.Stiffness * spring;
        Lanes root = Vector256.Sqrt(Fma(drive, drive, homotopy * roundingSquared)), sum = root + Vector256.Abs(drive);
        Lanes taut = Positive(drive);
        Lanes tension = 0.5 * Vector256.ConditionalSelect(taut, sum, roundingSquared) / Vector256.ConditionalSelect(taut, homotopy, sum);

        Lanes change = Fma(gain, tension, offset), byDrive = tension / root;
        after.Strain = predicted + change;
        after.Rate = mobility * (tension - Fma(slope, change, mean));
        after.Peak = Max(before.Peak, after.Strain);
        after.Started = Lanes.One;
        Lanes meshDamping = All(material.AxialDamping);
        return new(Fma(meshDamping, strainRate, tension), byDrive * spring, Fma(byDrive, dashpot, meshDamping));
    }

    /// <summary>Stored energy per length, with each spring taken as linear.</summary>
    public Lanes Energy(Lanes strain, in RopeState state)
    {
        Lanes mean = curve.Tension(state.Strain, state.Peak, out _), fast = Fast(mean);
        Lanes fastForce = Max(Fma(fast, strain - state.Strain, mean), Lanes.Zero);
        return 0.5 * (fastForce * fastForce / fast + mean * (state.Strain - curve.SlackStrain(state.Peak) - mean / fast));
    }

    [MethodImpl(AggressiveInlining)]
    private Lanes Fast(Lanes mean) => Max(Fma(All(rope.DynamicEASlope), Max(mean, Lanes.Zero), All(rope.DynamicEA)), All(leastFast));

    /// <summary>K is a tangent in Syrope. In the viscoelastic rope it is a secant, so that the fast strain is Tm / K.</summary>
    [MethodImpl(AggressiveInlining)]
    private Lanes SlowShare(Lanes slope, Lanes fast)
    {
        Lanes intercept = rope.IsSyrope ? fast
            : Vector256.ConditionalSelect(Vector256.GreaterThan(fast, All(leastFast)), All(rope.DynamicEA), fast);
        return Max(Lanes.One - slope * intercept / (fast * fast), All(LeastSlowShare));
    }

    /// <summary>The line of the fast spring through the given mean tension: the rope before it has had time to creep.</summary>
    private (double, double)[] Unrelaxed(double relaxedStrain)
    {
        Lanes mean = curve.Tension(All(relaxedStrain), All(curve.StartPeak), out _);
        double spring = inSeries * Fast(mean)[0], slack = relaxedStrain - mean[0] / spring;
        return [(slack, 0), (slack + 1, spring)];
    }
}
