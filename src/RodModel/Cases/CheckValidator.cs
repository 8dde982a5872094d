using RodSolver;
using static Basics.Require;

namespace RodModel.Cases;

/// <summary>Refuses limits, fatigue curves and response operators that make no sense.</summary>
internal static class CheckValidator
{
    private const double SteepestSlope = 30;

    public static void Check(Case model)
    {
        foreach (Line line in model.System.Lines)
        {
            foreach ((int index, Section section) in line.Sections.Index())
            {
                CheckLimits(line.Sections.Count == 1 ? line.Name : $"{line.Name}.section[{index + 1}]", section.Type);
            }
        }

        CheckFactors("check", model.Check.Intact);
        CheckFactors("check.broken", model.Check.Broken);
        NotNegative("check.designLife", model.Check.DesignLife);
        AboveZero("check.fatigueFactor", model.Check.FatigueFactor);
        IfGiven(NotNegative, "check.minClearance", model.Check.MinClearance);
        HashSet<(int Motion, double? Heading)> given = [];
        foreach ((int index, Rao rao) in model.Raos.Index())
        {
            string name = $"rao[{index + 1}]";
            CheckRao(name, rao);
            bool isLikeFirst = rao.Heading.HasValue == model.Raos[0].Heading.HasValue;
            That(isLikeFirst, name + ".heading", $"{rao.Heading}", "give it for all or for none");
            That(given.Add((rao.Motion, rao.Heading)), name + ".motion", Rao.Motions[rao.Motion], "it is given twice");
        }
    }

    private static void IfGiven(Action<string, double> check, string name, double limit)
    {
        if (!double.IsInfinity(limit))
        {
            check(name, limit);
        }
    }

    private static void CheckLimits(string name, LineType type)
    {
        DesignLimits limits = type.Limits;
        IfGiven(AboveZero, name + ".MBL", limits.Mbl);
        NotNegative(name + ".minBendRadius", limits.MinBendRadius);
        IfGiven(NotNegative, name + ".maxCompression", limits.MaxCompression);
        IfGiven(NotNegative, name + ".maxUplift", limits.MaxUplift);
        IfGiven(NotNegative, name + ".minLaidLength", limits.MinLaidLength);
        IfGiven(NotNegative, name + ".minSeabedClearance", limits.MinSeabedClearance);
        NotNegative(name + ".stressPerTension", limits.StressPerTension);
        NotNegative(name + ".stressPerCurvature", limits.StressPerCurvature);
        CheckCurve(name + ".tnCurve", "K", limits.TnCurve);
        CheckCurve(name + ".snCurve", "a", limits.SnCurve);
        That(!limits.TnCurve.IsGiven || limits.TnCurve.Strength > 0 || double.IsFinite(limits.Mbl), name + ".tnCurve.strength", 0,
            "a T-N curve needs a strength, or the MBL of its line type");
        That(!limits.SnCurve.IsGiven || limits.StressPerTension + limits.StressPerCurvature + type.BarDiameter > 0,
            name + ".snCurve", "{ ... }", "an S-N curve needs stressPerTension, stressPerCurvature, or the barDiameter of a chain");
    }

    private static void CheckCurve(string name, string intercept, FatigueCurve curve)
    {
        NotNegative(name + ".strength", curve.Strength);
        if (curve == new FatigueCurve { BuiltIn = curve.BuiltIn, Strength = curve.Strength } && (curve.IsGiven || curve.Strength == 0))
        {
            return;
        }

        That(curve.BuiltIn == 1, $"{name}.{intercept}", curve.Intercept, "a curve has either a name or constants, but not both");
        That(curve.Intercept > 0, $"{name}.{intercept}", curve.Intercept, "expected a number above zero");
        Between(name + ".m", curve.Slope, 1, SteepestSlope);
        if (curve.SecondIntercept != 0 || curve.SecondSlope != 0)
        {
            That(curve.SecondIntercept > 0, name + ".a2", curve.SecondIntercept, "expected a number above zero");
            Between(name + ".m2", curve.SecondSlope, curve.Slope, SteepestSlope);
        }
    }

    private static void CheckFactors(string name, StrengthFactors factors)
    {
        AboveZero(name + ".safetyFactor", factors.Safety);
        if (factors.Mean != 0 || factors.Dynamic != 0)
        {
            AboveZero(name + ".meanFactor", factors.Mean);
            AboveZero(name + ".dynamicFactor", factors.Dynamic);
        }
    }

    private static void CheckRao(string name, Rao rao)
    {
        // Rounded values of a whole turn are let through.
        const double MostAngle = 1.01 * Math.Tau;
        const string InRadians = "expected radians, at most a whole turn; in a CSV file, (deg) in the heading gives degrees";
        That(Math.Abs(rao.Heading ?? 0) <= MostAngle, name + ".heading", rao.Heading ?? 0, InRadians);
        That(rao.Rows.Count > 0, name + ".table", "[]", "a table needs at least one row");
        That(rao.Rows[0].Period >= 0, name + ".table", rao.Rows[0].Period, "expected a period or a frequency of zero or more");
        Rising(name + ".table", rao.Rows.Select(row => row.Period), "the period");
        foreach ((_, double amplitude, double phase) in rao.Rows)
        {
            NotNegative(name + ".table", amplitude);
            That(Math.Abs(phase) <= MostAngle, name + ".table", phase, InRadians);
        }
    }
}
