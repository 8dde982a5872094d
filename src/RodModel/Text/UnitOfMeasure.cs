using System.Text.RegularExpressions;

namespace RodModel.Text;

/// <summary>
/// Converts units as engineers write them, such as deg/s, kN-m or KG/M^3. An angle counts as a dimension, so Hz is never taken for
/// rad/s.
/// </summary>
internal static partial class UnitOfMeasure
{
    private const int MostTerms = 4;
    private const double StandardGravity = 9.80665;
    private const double Pound = 0.45359237;
    private static readonly Size One = new(1, default);
    private static readonly Size Metre = new(1, new(1, 0, 0, 0)), Kilogram = new(1, new(0, 1, 0, 0));
    private static readonly Size Second = new(1, new(0, 0, 1, 0)), Radian = new(1, new(0, 0, 0, 1));
    private static readonly Size Newton = Kilogram * Metre * Second.Power(-2), Pascal = Newton * Metre.Power(-2);

    private static readonly (string Names, double Factor, Size Base)[] Table =
    [
        ("1", 1, One), ("% percent", 0.01, One),
        ("m meter meters metre metres", 1, Metre), ("mm", 1e-3, Metre), ("cm", 1e-2, Metre), ("km", 1e3, Metre),
        ("ft foot feet", 0.3048, Metre), ("in inch inches", 0.0254, Metre),
        ("s sec secs second seconds", 1, Second), ("ms msec", 1e-3, Second), ("min minute minutes", 60, Second),
        ("h hr hrs hour hours", 3600, Second), ("d day days", 86_400, Second), ("yr year years", 365.25 * 86_400, Second),
        ("Hz", 1, Second.Power(-1)), ("rpm", Math.Tau / 60, Radian * Second.Power(-1)),
        ("rad radian radians", 1, Radian), ("mrad", 1e-3, Radian), ("deg degree degrees ° º", Math.PI / 180, Radian),
        ("kn kt kts knot knots", 1852.0 / 3600, Metre * Second.Power(-1)),
        ("kg", 1, Kilogram), ("g", 1e-3, Kilogram), ("t te tonne tonnes", 1e3, Kilogram), ("lb", Pound, Kilogram),
        ("N newton newtons", 1, Newton), ("mN", 1e-3, Newton), ("kN", 1e3, Newton), ("MN", 1e6, Newton), ("GN", 1e9, Newton),
        ("tf", 1e3 * StandardGravity, Newton), ("lbf", Pound * StandardGravity, Newton),
        ("kip kips", 1e3 * Pound * StandardGravity, Newton),
        ("Pa", 1, Pascal), ("kPa", 1e3, Pascal), ("MPa", 1e6, Pascal), ("GPa", 1e9, Pascal),
    ];

    private static readonly (string Name, Size Size)[] Symbols =
        [.. Table.SelectMany(row => row.Names.Split(' '), (row, name) => (name, row.Base with { Factor = row.Factor }))];

    /// <summary>Whether a text only says that it gives no unit.</summary>
    public static bool IsNone(string text) => text.ToLowerInvariant() is "" or "-" or "unit" or "units";

    public static bool IsUnit(string text) => text is not ("" or "1") && (IsNone(text) || Readings(text, anyCase: true).Count > 0);

    /// <summary>What a value in one unit must be multiplied by to have another. A value with no unit has the wanted one.</summary>
    /// <returns>Null if the first is unknown, measures something else, or may mean two things, as mn does.</returns>
    public static double? Factor(string given, string wanted)
    {
        if (IsNone(given) || given == wanted)
        {
            return 1;
        }

        if (Readings(wanted == "" ? "1" : wanted, anyCase: false) is not [Size target, ..])
        {
            return null;
        }

        double[] Factors(bool anyCase) =>
            [.. Readings(given, anyCase).Where(size => size.Of == target.Of).Select(size => size.Factor / target.Factor).Distinct()];
        double[] exact = Factors(anyCase: false);
        return (exact.Length > 0 ? exact : Factors(anyCase: true)) is [double only] ? only : null;
    }

    /// <summary>All that a text may mean. Each term after a slash divides.</summary>
    private static List<Size> Readings(string text, bool anyCase)
    {
        string plain = text.Replace("²", "2").Replace("³", "3").Replace("**", "^").Trim().TrimEnd('.');
        Match match = Product().Match(AfterNewton().Replace(plain, "."));
        CaptureCollection names = match.Groups["name"].Captures;
        List<Size> readings = match.Success && names.Count <= MostTerms ? [One] : [];
        StringComparison comparison = anyCase ? StringComparison.OrdinalIgnoreCase : StringComparison.Ordinal;
        int sign = 1;
        for (int term = 0; term < names.Count; term++)
        {
            sign = match.Groups["join"].Captures[term].Value.Contains('/') ? -1 : sign;
            string exponent = match.Groups["power"].Captures[term].Value.TrimStart('^');
            int power = sign * (exponent == "" ? 1 : int.Parse(exponent));
            string name = names[term].Value;
            Size[] meanings = [.. Symbols.Where(symbol => symbol.Name.Equals(name, comparison)).Select(symbol => symbol.Size.Power(power))];
            readings = [.. readings.SelectMany(_ => meanings, (before, meaning) => before * meaning)];
        }

        return readings;
    }

    [GeneratedRegex(@"^(?:(?<join>^|(?<!^) *[/.*·\- ] *)(?<name>(?>[\p{L}%°]+)|^1)(?<power>\^?-?\d|))+$")]
    private static partial Regex Product();

    /// <summary>The place of the dot that kNm and Ns leave out.</summary>
    [GeneratedRegex(@"(?<=^[kMG]?N)(?=[ms])", RegexOptions.IgnoreCase)]
    private static partial Regex AfterNewton();

    private readonly record struct Dimension(int Length, int Mass, int Time, int Angle);

    /// <param name="Factor">Its size in SI units and radians.</param>
    private readonly record struct Size(double Factor, Dimension Of)
    {
        public static Size operator *(Size a, Size b) => new(a.Factor * b.Factor,
            new(a.Of.Length + b.Of.Length, a.Of.Mass + b.Of.Mass, a.Of.Time + b.Of.Time, a.Of.Angle + b.Of.Angle));

        public Size Power(int n) => new(Math.Pow(Factor, n), new(n * Of.Length, n * Of.Mass, n * Of.Time, n * Of.Angle));
    }
}
