namespace RodFmu.Studies;

/// <summary>Copies of one mooring in rows, each with motions of its own phase.</summary>
internal static class Farm
{
    private const int PerRow = 10;
    private const double Spacing = 2000;

    /// <param name="one">The mooring of a platform; by default the semi-submersible with its three chains.</param>
    public static Case Of(int turbines, Case? one = null)
    {
        one ??= Cases.Mooring("semi-submersible");
        IEnumerable<T> ForEach<T>(IEnumerable<T> parts, Func<T, string, int, T> copy) =>
            Enumerable.Range(0, turbines).SelectMany(turbine => parts.Select(part => copy(part, $"t{turbine + 1}_", turbine)));
        return one with
        {
            System = one.System with
            {
                Points = [.. ForEach(one.System.Points, Copy)],
                Lines = [.. ForEach(one.System.Lines, Copy)],
            },
            Platforms = [.. ForEach(one.Platforms, Copy)],
            Motions = [.. ForEach(one.Motions, Copy)],
        };
    }

    private static Vec3 PlaceOf(int turbine) => Spacing * new Vec3(turbine % PerRow, turbine / PerRow, 0);

    private static Point Copy(Point point, string prefix, int turbine) =>
        point with { Name = prefix + point.Name, Position = point.Position + PlaceOf(turbine) };

    private static Line Copy(Line line, string prefix, int turbine) => line with
    {
        Name = prefix + line.Name,
        A = line.A with { Point = prefix + line.A.Point },
        B = line.B with { Point = prefix + line.B.Point },
    };

    private static Platform Copy(Platform platform, string prefix, int turbine) =>
        new(prefix + platform.Name, platform.Position + PlaceOf(turbine), platform.Angles,
            [.. platform.Points.Select(name => prefix + name)]);

    private static Motion Copy(Motion motion, string prefix, int turbine) => motion with { Input = prefix + motion.Input, Phase = turbine };
}
