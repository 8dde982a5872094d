namespace RodCli.Checks;

/// <summary>One thing that is checked on each line.</summary>
/// <param name="Key">Its name in JSON and in the table of runs.</param>
/// <param name="IsLeast">Whether its limit is a least value.</param>
/// <param name="Details">The keys of further numbers that belong to the same place and run.</param>
internal sealed record Criterion(string Key, string Title, string Unit, bool IsLeast, params string[] Details)
{
    public static readonly Criterion PeakTension = new("peakTension", "peak tension", "N", IsLeast: false, "mean", "dynamic");
    public static readonly Criterion SafetyFactor = new("safetyFactor", "safety factor", "", IsLeast: true);
    public static readonly Criterion TensionUtilisation =
        new("tensionUtilisation", "factored tension / 0.95 MBL", "", IsLeast: false, "mean", "dynamic");
    public static readonly Criterion Damage = new("damagePerYear", "damage per year", "", IsLeast: false, "samplingError");
    public static readonly Criterion Life = new("life", "fatigue life", "years", IsLeast: true, "samplingError");
    public static readonly Criterion BendUtilisation = new("bendUtilisation", "curvature x least radius", "", IsLeast: false, "curvature");
    public static readonly Criterion MinTension = new("minTension", "least tension", "N", IsLeast: true);
    public static readonly Criterion Uplift = new("anchorUplift", "anchor uplift", "N", IsLeast: false, "angle");
    public static readonly Criterion LaidLength = new("laidLength", "least laid length", "m", IsLeast: true);
    public static readonly Criterion SeabedClearance = new("seabedClearance", "height above the seabed", "m", IsLeast: true);
    public static readonly Criterion Clearance = new("clearance", "clearance", "m", IsLeast: true, "otherLine");

    /// <summary>Those that also hold with a line broken.</summary>
    public static readonly Criterion[] OfStrength = [PeakTension, SafetyFactor, TensionUtilisation];

    public static readonly Criterion[] OfShape = [BendUtilisation, MinTension, Uplift, LaidLength, SeabedClearance, Clearance];

    /// <summary>Those that one run decides. Fatigue is a sum over all.</summary>
    public static readonly Criterion[] OfRun = [.. OfStrength, .. OfShape];

    /// <summary>In the order of a line's results.</summary>
    public static readonly Criterion[] All = [.. OfStrength, Damage, Life, .. OfShape];

    /// <summary>How far a finding is on the safe side of its limit; with none, of zero.</summary>
    public double Margin(Finding finding) => (IsLeast ? 1 : -1) * (finding.Value - (finding.Limit ?? 0));

    /// <summary>The one that governs: of those that have a limit, if any has. Null if there are none.</summary>
    public Finding? Worst(IEnumerable<Finding> findings) => findings.MinBy(finding => (finding.Limit is null, Margin(finding)));
}

/// <summary>The value of a criterion at one place.</summary>
/// <param name="Limit">Null if the case gives none.</param>
/// <param name="S">The unstretched length from end A.</param>
/// <param name="Details">As the criterion names them.</param>
internal sealed record Finding(double Value, double? Limit, double S, params double[] Details)
{
    /// <summary>The number of its run.</summary>
    public int Run { get; init; }

    public bool HasValue => !double.IsNaN(Value);

    /// <summary>For a limit that could be checked nowhere.</summary>
    public static Finding None(double limit) => new(double.NaN, limit, double.NaN);

    /// <summary>Null for the infinite value by which a case gives no limit.</summary>
    public static double? Given(double limit) => double.IsFinite(limit) ? limit + 0.0 : null;
}
