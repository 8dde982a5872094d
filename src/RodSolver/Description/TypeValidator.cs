using static Basics.Require;

namespace RodSolver;

/// <summary>Refuses a line type that cannot be solved.</summary>
internal static class TypeValidator
{
    // The exponential of more overflows in the working curve's products.
    private const double MostExponent = 100;

    public static void Check(string name, LineType type)
    {
        AboveZero(name + ".diameter", type.Diameter);
        AboveZero(name + ".massPerLength", type.MassPerLength);
        AboveZero(name + ".EA", type.EA);
        NotNegative(name + ".EI", type.EI);
        NotNegative(name + ".BA", type.BA);
        NotNegative(name + ".Cd", type.Cd);
        NotNegative(name + ".Ca", type.Ca);
        NotNegative(name + ".CdAx", type.CdAx);
        NotNegative(name + ".CaAx", type.CaAx);
        NotNegative(name + ".rotaryInertia", type.RotaryInertia);
        AboveZero(name + ".frictionSpeedFactor", type.FrictionSpeedFactor);
        NotNegative(name + ".Cl", type.Lift.Cl);
        Between(name + ".cF", type.Lift.CF, 0.01, 1);
        Between(name + ".dF", type.Lift.DF, 0, 1);
        CheckTable(name + ".tensionTable", type.TensionTable, "strain", "tension");
        CheckTable(name + ".momentTable", type.MomentTable, "curvature", "moment");
        That(type.MomentTable.Count == 0 || type.EI > 0, name + ".EI", type.EI,
            "a line with a momentTable needs a typical slope, or no EI");
        CheckDamping(name + ".dampingTable", type);
        if (type.Rope != new Rope())
        {
            CheckRope(name, type);
        }
    }

    private static void CheckTable(string name, IReadOnlyList<(double X, double Y)> rows, string first, string second)
    {
        Rising(name, rows.Select(row => row.X).Prepend(0), first);
        double previous = 0;
        foreach ((_, double value) in rows)
        {
            Finite(name, value);
            That(value >= previous, name, value, $"{second} must not fall from row to row, but the one before is {previous}");
            previous = value;
        }

        That(rows.Count == 0 || previous > 0, name, previous, $"{second} must rise above zero");
    }

    private static void CheckDamping(string name, LineType type)
    {
        if (type.DampingTable.Count == 0)
        {
            return;
        }

        That(!type.Rope.Creeps, name, "[...]", "a viscoelastic rope takes its damping as BA and creepBA");
        Rising(name, type.DampingTable.Select(row => row.Rate), "strain rate");
        That(type.DampingTable[^1].Rate > 0, name, type.DampingTable[^1].Rate, "expected rows up to a strain rate above zero");
        double previous = double.NegativeInfinity;
        foreach ((double rate, double force) in type.DampingTable)
        {
            Finite(name, force);
            That(force >= previous && (force == 0 || Math.Sign(force) == Math.Sign(rate)), name, force,
                "force must have the sign of its strain rate, and must not fall from row to row");
            previous = force;
        }
    }

    private static void CheckRope(string name, LineType type)
    {
        Rope rope = type.Rope;
        AboveZero(name + ".dynamicEA", rope.DynamicEA);
        NotNegative(name + ".dynamicEASlope", rope.DynamicEASlope);
        AboveZero(name + ".creepBA", rope.CreepBA);
        Defined(name + ".workingCurve", rope.WorkingCurve);
        if (rope.IsSyrope)
        {
            CheckSyrope(name, rope, type.TensionTable);
            return;
        }

        That(rope.DynamicEASlope > 0 || rope.DynamicEA > type.EA, name + ".dynamicEA", rope.DynamicEA,
            $"the dynamic stiffness must be above the static one, {type.EA}");
        That(rope is { K1: 0, K2: 0, PeakTension: 0, MeanTension: 0 }, name + ".workingCurve", "none",
            "k1, k2, peakTension and meanTension need a working curve");
    }

    private static void CheckSyrope(string name, Rope rope, IReadOnlyList<(double Strain, double Tension)> original)
    {
        That(original.Count > 0, name + ".workingCurve", rope.WorkingCurve, "Syrope needs its original working curve as the tensionTable");
        NotNegative(name + ".k1", rope.K1);
        That(rope.K1 < 1 || rope.WorkingCurve == WorkingCurve.Linear, name + ".k1", rope.K1,
            "expected a share below 1; only a linear working curve takes a stiffness");
        double mostBend = rope.WorkingCurve == WorkingCurve.Quadratic ? 1 : MostExponent;
        That(rope.WorkingCurve == WorkingCurve.Linear || (rope.K2 > 0 && rope.K2 <= mostBend), name + ".k2", rope.K2,
            $"expected a number above 0 and at most {mostBend}");
        That(rope.PeakTension >= 0 && rope.PeakTension <= original[^1].Tension, name + ".peakTension", rope.PeakTension,
            $"expected a tension on the original working curve, from 0 to {original[^1].Tension}");
        That(rope.MeanTension >= 0 && rope.MeanTension <= rope.PeakTension, name + ".meanTension", rope.MeanTension,
            $"expected a tension from 0 to the peak, {rope.PeakTension}");
        foreach (((double Strain, double Tension) below, (double Strain, double Tension) above) in original.Prepend((0, 0)).Zip(original))
        {
            double slope = (above.Tension - below.Tension) / (above.Strain - below.Strain);
            double fast = rope.DynamicEA + rope.DynamicEASlope * (below.Tension + above.Tension) / 2;
            That(slope < fast, name + ".tensionTable", above.Strain,
                $"up to this strain the curve has the slope {slope:G4} N, which must stay below the dynamic stiffness there, {fast:G4} N");
        }
    }
}
