using RodSolver;

namespace Basics;

/// <summary>Checks of single values, whose errors give the name, the value and what was expected.</summary>
internal static class Require
{
    /// <summary>The most metres from the origin.</summary>
    public const double Distance = 1e8;

    /// <summary>The largest size of any other quantity, in SI units.</summary>
    public const double Magnitude = 1e20;

    public static void That(bool condition, string name, object value, string expected)
    {
        if (!condition)
        {
            throw new InputException(FormattableString.Invariant($"{name} = {value}: {expected}."), name);
        }
    }

    public static void Finite(string name, double value) =>
        That(Math.Abs(value) <= Magnitude, name, value, $"expected a finite number below {Magnitude:0e0} in size");

    public static void Finite(string name, Vec3 value) =>
        That(value.Length <= Magnitude, name, value, "expected three finite numbers");

    public static void Place(string name, Vec3 value) =>
        That(value.Length <= Distance, name, value, $"expected a finite place within {Distance:0e0} m of the origin");

    public static void AboveZero(string name, double value)
    {
        Finite(name, value);
        That(value >= 1 / Magnitude, name, value, "expected a number above zero");
    }

    public static void NotNegative(string name, double value)
    {
        Finite(name, value);
        That(value >= 0, name, value, "expected zero or more");
    }

    public static void Between(string name, double value, double least, double most) =>
        That(value >= least && value <= most, name, value, FormattableString.Invariant($"expected a number from {least:G6} to {most:G6}"));

    public static void Defined<T>(string name, T value) where T : struct, Enum =>
        That(Enum.IsDefined(value), name, value,
            "expected " + string.Join(" or ", Enum.GetValues<T>().Select(item => $"{item:D} ({item})")));

    public static void Rising(string name, IEnumerable<double> values, string what)
    {
        double previous = double.NegativeInfinity;
        foreach (double value in values)
        {
            Finite(name, value);
            That(value > previous, name, value,
                FormattableString.Invariant($"{what} must rise from row to row, but the one before is {previous}"));
            previous = value;
        }
    }
}
