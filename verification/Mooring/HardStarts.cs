namespace RodFmu.Studies;

/// <summary>
/// Set-ups of the kinds that users of mooring codes report as NaN or as a wrong start, with their exact results on a rigid bed.
/// </summary>
internal static class HardStarts
{
    public static readonly (string Name, string Quantity, double Exact, Func<MooringSlave, double> Measure, string Toml)[] All =
    [
        ("tank scale", "fairlead tension", 0.62565, Tension,
            OneLine(3, 0.0027, 0.0455, 192150, "0.1, 0, 0", "2.6, 0, -1", "depth = 1, density = 1000")),
        ("too much line", "fairlead tension", 49_000, Tension,
            OneLine(835.5, 0.0766, 113.35, 7.536e8, "-40, 0, -14", "-600, 0, -60", "depth = 60")),
        ("vertical tether", "top tension", 1538.65, Tension, OneLine(1.3, 0.005, 0.05, 1e4, "0.5, 0, -1.5", "0.5, 0, -3", "depth = 3")),
        ("slack buoyant rope", "sum of the vertical end forces", 43.9, slave => slave.Get("fairlead.force[3]") + slave.Get("tip.force[3]"),
            OneLine(47.34, 0.062, 3, 5.4e7, "0, 0, -2.8", "0, 0, -50", "depth = 50")),
        ("clump in air", "end tension", 21.680, slave => slave.Get("left.tensionA"), """
            water = { depth = 10 }
            types.wire = { diameter = 0.005, massPerLength = 0.14, EA = 1e8 }
            points.west = { kind = "fixed", position = [-2, 0, 2] }
            points.east = { kind = "fixed", position = [2, 0, 2] }
            points.clump = { kind = "free", position = [0, 0, 1], mass = 2 }
            lines.left = { pointA = "west", pointB = "clump", type = "wire", length = 2.4 }
            lines.right = { pointA = "east", pointB = "clump", type = "wire", length = 2.4 }
            """),
        ("EA typed in kN", "fairlead tension", 39_668, Tension,
            OneLine(1893, 0.1301, 18.25, 1.01e5, "-58, 0, -14", "-1800, 0, -800", "depth = 800")),
    ];

    public static Case CaseOf(string name) => CaseReader.Read(All.Single(start => start.Name == name).Toml, name);

    public static void Write(ManualPage page) => page.Table(["Case", "Quantity", "Exact (N)", "Ours"],
        All.Select(string[] (start) =>
            [start.Name, start.Quantity, $"{start.Exact}", $"{start.Measure(CaseOf(start.Name).Started()):G6}"]));

    private static double Tension(MooringSlave slave) => slave.Get("fairlead.tension");

    private static string OneLine(double length, double diameter, double mass, double ea, string fairlead, string anchor, string water) =>
        $$"""
        line = { length = {{length}}, diameter = {{diameter}}, massPerLength = {{mass}}, EA = {{ea}}, Cd = 1.2, Ca = 1 }
        fairlead = { position = [{{fairlead}}] }
        tip = { startPosition = [{{anchor}}] }
        water = { {{water}} }
        """;
}
