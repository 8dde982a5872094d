namespace RodFmu.Tests;

internal static class Near
{
    public static void Relative(double expected, double actual, double tolerance) =>
        Assert.True(Math.Abs(actual - expected) <= tolerance * Math.Abs(expected),
            $"Expected {expected} to {tolerance} relative, but found {actual}.");

    public static void Place(Vec3 expected, Vec3 actual, double distance) =>
        Assert.True((actual - expected).Length <= distance, $"Expected {expected} to {distance}, but found {actual}.");

    public static void Below(double limit, double actual) => Assert.True(actual <= limit, $"Expected at most {limit}, but found {actual}.");
}
