namespace RodFmu.Studies;

/// <summary>The paper's base runs against an independent implementation with the same mesh and steps.</summary>
internal static class ReferenceRuns
{
    public static readonly (string Example, double Time, Vec3 Tip, double? Energy)[] Values =
    [
        ("clamped-rod", 0.5, new(9.09635, 2.26291, 0), 39.4586),
        ("clamped-rod", 1, new(7.99772, 4.22138, 0), 39.4592),
        ("clamped-rod", 3, new(2.58600, 7.04062, 0), 39.4603),
        ("free-rod", 0.5, new(7.26287, 3.12458, 2.47958), 113.742),
        ("free-rod", 1, new(0.38319, -1.03133, -0.88914), 113.741),
        ("swinging-rod", 0.4, new(0.47755, -0.84003, 0), null),
        ("swinging-rod", 0.8, new(-0.93257, -0.28158, 0), null),
    ];

    public static readonly Vec3 AngularMomentum = new(-0.0784, -30.4289, 39.1443);

    public static MooringSlave At(string example, double time) =>
        Cases.Paper(example).With("line.elements=20", "mesh.outlierRemoval=false").Record(time, time, slave => slave).Last().Value;

    public static void Write(ManualPage page)
    {
        MooringSlave free = At("free-rod", 1);
        page.Table(["Example", "t (s)", "Reference tip (m)", "Distance from it (m)", "Reference energy (J)", "Ours"],
            Values.Select(string[] (value) =>
            {
                MooringSlave ours = At(value.Example, value.Time);
                return [value.Example, $"{value.Time}", $"{value.Tip}", $"{(ours.Vector("tip.position") - value.Tip).Length:0.0e0}",
                    $"{value.Energy}", value.Energy is null ? "" : $"{ours.Get("energy.total"):G6}"];
            }))
            .Text($"At 1 s the free rod has a linear momentum of {free.Vector("momentum.linear").Length:0e0} N s. Its angular momentum is "
                + $"{free.Vector("momentum.angular")} N m s, against {AngularMomentum}.");
    }
}
