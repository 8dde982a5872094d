namespace RodModel.Variables;

/// <summary>Tells a number of degrees that stands where radians belong.</summary>
internal static class Degrees
{
    /// <summary>In radians. No platform floats at such a roll or pitch, but it is an everyday one in degrees.</summary>
    public const double LargeTilt = 1;

    // Angles that were meant as radians are mostly multiples of 15 degrees, written to two decimals or more.
    private const double RoundAngle = Math.PI / 12;
    private const double RoundingError = 0.006;

    /// <summary>Beyond two turns any number looks like degrees. Short of that, only one that was typed and is no round angle.</summary>
    /// <param name="usual">The size that such an angle seldom exceeds.</param>
    public static bool LooksLike(double value, double usual = Math.Tau)
    {
        bool isTyped = Math.Abs(value - Math.Round(value, 2)) < 1e-9;
        return Math.Abs(value) > 2 * Math.Tau + RoundingError || (Math.Abs(value) >= usual && isTyped && !IsRoundAngle(value));
    }

    public static bool IsRoundAngle(double radians) => Math.Abs(Math.IEEERemainder(radians, RoundAngle)) < RoundingError;
}
