using RodSolver;

namespace RodModel.Cases;

/// <summary>The keys of a design check. They can be set and varied like parameters, but the FMU does not show them.</summary>
internal static class CheckFields
{
    public static readonly FieldList<DesignLimits> Limits = new()
    {
        { "MBL", "N", "Minimum breaking load", l => l.Mbl, (l, v) => l with { Mbl = v } },
        { "minBendRadius", "m", "Least radius of a bend", l => l.MinBendRadius, (l, v) => l with { MinBendRadius = v } },
        { "maxCompression", "N", "Most compression", l => l.MaxCompression, (l, v) => l with { MaxCompression = v } },
        { "maxUplift", "N", "Most upward force on its anchor", l => l.MaxUplift, (l, v) => l with { MaxUplift = v } },
        { "minLaidLength", "m", "Least length on the seabed", l => l.MinLaidLength, (l, v) => l with { MinLaidLength = v } },
        {
            "minSeabedClearance", "m", "Least height above the seabed",
            l => l.MinSeabedClearance, (l, v) => l with { MinSeabedClearance = v }
        },
        { "stressPerTension", "Pa/N", "Stress for unit tension", l => l.StressPerTension, (l, v) => l with { StressPerTension = v } },
        {
            "stressPerCurvature", "Pa.m", "Largest stress round the section for unit curvature",
            l => l.StressPerCurvature, (l, v) => l with { StressPerCurvature = v }
        },
    };

    public static readonly FieldList<FatigueCurve> TnCurve = new()
    {
        { "name", BuiltInCurves.Tension.Names, "A built-in curve", c => c.BuiltIn, (c, v) => c with { BuiltIn = v } },
        { "K", "1", "Cycles at a range of the whole strength", c => c.Intercept, (c, v) => c with { Intercept = v } },
        { "m", "1", "Slope", c => c.Slope, (c, v) => c with { Slope = v } },
        { "strength", "N", "What ranges are divided by; by default MBL", c => c.Strength, (c, v) => c with { Strength = v } },
    };

    public static readonly FieldList<FatigueCurve> SnCurve = new()
    {
        { "name", BuiltInCurves.Stress.Names, "A built-in curve", c => c.BuiltIn, (c, v) => c with { BuiltIn = v } },
        { "a", "1", "Cycles at a range of 1 MPa", c => c.Intercept, (c, v) => c with { Intercept = v } },
        { "m", "1", "Slope", c => c.Slope, (c, v) => c with { Slope = v } },
        { "a2", "1", "The same as a, of the branch for small ranges", c => c.SecondIntercept, (c, v) => c with { SecondIntercept = v } },
        { "m2", "1", "Slope of that branch", c => c.SecondSlope, (c, v) => c with { SecondSlope = v } },
    };

    public static readonly FieldList<StrengthFactors> Strength = new()
    {
        { "safetyFactor", "1", "Least MBL over peak tension", f => f.Safety, (f, v) => f with { Safety = v } },
        { "meanFactor", "1", "Partial factor on the mean tension", f => f.Mean, (f, v) => f with { Mean = v } },
        { "dynamicFactor", "1", "Partial factor on the dynamic tension", f => f.Dynamic, (f, v) => f with { Dynamic = v } },
    };

    public static readonly FieldList<CheckOptions> Options = new()
    {
        { "designLife", "yr", "Years of service", c => c.DesignLife, (c, v) => c with { DesignLife = v } },
        { "fatigueFactor", "1", "Factor on the design life", c => c.FatigueFactor, (c, v) => c with { FatigueFactor = v } },
        { "minClearance", "m", "Least gap between lines", c => c.MinClearance, (c, v) => c with { MinClearance = v } },
        { "brokenLines", "Repeat each run with each line taken away", c => c.BrokenLines, (c, v) => c with { BrokenLines = v } },
    };

    /// <summary>All of a line type, with a dot in the keys of its curves.</summary>
    public static readonly List<Field<LineType>> Type =
    [
        .. Limits
            .Concat(TnCurve.Within<DesignLimits, FatigueCurve>("tnCurve.", l => l.TnCurve, (l, v) => l with { TnCurve = v }))
            .Concat(SnCurve.Within<DesignLimits, FatigueCurve>("snCurve.", l => l.SnCurve, (l, v) => l with { SnCurve = v }))
            .Within<LineType, DesignLimits>("", t => t.Limits, (t, v) => t with { Limits = v }),
    ];

    /// <summary>All of the table [check].</summary>
    public static readonly List<Field<CheckOptions>> Table =
    [
        .. Strength.Within<CheckOptions, StrengthFactors>("", c => c.Intact, (c, v) => c with { Intact = v }),
        .. Options,
        .. Strength.Within<CheckOptions, StrengthFactors>("broken.", c => c.Broken, (c, v) => c with { Broken = v }),
    ];

    /// <summary>The fields of a part as those of its owner.</summary>
    private static IEnumerable<Field<TOwner>> Within<TOwner, TPart>(this IEnumerable<Field<TPart>> fields, string prefix,
        Func<TOwner, TPart> get, Func<TOwner, TPart, TOwner> set) =>
        fields.Select(field => new Field<TOwner>(field.Template with { Name = prefix + field.Key }, field.Size,
            (owner, axis) => field.Get(get(owner), axis), (owner, axis, value) => set(owner, field.Set(get(owner), axis, value)))
        {
            Since = field.Since,
        });
}
