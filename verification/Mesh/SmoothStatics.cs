namespace RodFmu.Studies;

/// <summary>What optimisers and trim solvers do: take differences of the force between separate starts.</summary>
internal static class SmoothStatics
{
    /// <summary>The published entries of the OC3-Hywind stiffness, by row and column from 1.</summary>
    public static readonly (int Row, int Column)[] Entries = [(1, 1), (2, 2), (3, 3), (4, 4), (5, 5), (6, 6), (1, 5)];

    public static double Published(int row, int column) =>
        Oc3Hywind.Published.Single(entry => entry.Output == $"platform.stiffness.row[{row}].column[{column}]").Value;

    /// <param name="shift">In metres, to either side. An angle moves by a fiftieth of that.</param>
    /// <param name="surge">Where the platform is.</param>
    public static double Difference(int row, int column, double shift, double surge = 0)
    {
        double change = column <= 3 ? shift : shift / 50;
        string input = column <= 3 ? $"platform.position[{column}]" : $"platform.angles[{column - 3}]";
        string output = row <= 3 ? $"platform.force[{row}]" : $"platform.moment[{row - 3}]";
        double centre = column == 1 ? surge : 0;
        double Load(double value) =>
            Cases.Mooring("oc3-hywind").With($"platform.position[1]={surge}", $"{input}={value}").Started().Get(output);
        return (Load(centre - change) - Load(centre + change)) / (2 * change);
    }

    /// <summary>A heavy taut cable at a clamp that is turned by an angle, against 2 sqrt(T / EI) sin(angle / 2).</summary>
    public static double ClampError(double angle, double bendingStiffness)
    {
        const double Weight = 2e5;
        var type = new LineType { Diameter = 0.2, MassPerLength = 1e-3, EA = 1e11, EI = bendingStiffness };
        var top = new LineEnd("top") { Clamped = true, Direction = new(Math.Sin(angle), 0, -Math.Cos(angle)) };
        var cable = new Simulation(new()
        {
            Points = [new("top", PointKind.Fixed, default), new("weight", PointKind.Free, new(0, 0, -400)) { Force = new(0, 0, -Weight) }],
            Lines = [new("cable", top, new("weight"), [new(type, 400)])],
            Water = new() { Density = 0 },
        });
        return cable.Summary(0).MaxCurvature / (2 * Math.Sqrt(Weight / bendingStiffness) * Math.Sin(angle / 2)) - 1;
    }

    public static void Write(ManualPage page)
    {
        string Error(int row, int column, double shift) => $"{Difference(row, column, shift) / Published(row, column) - 1:P2}";
        page.Table(["Entry", "Starts 0.1 m or 0.002 rad to either side", "A tenth of that"],
            Entries.Select(string[] (entry) =>
                [$"{entry.Row}, {entry.Column}", Error(entry.Row, entry.Column, 0.1), Error(entry.Row, entry.Column, 0.01)]));
        double[] errors =
            [.. from angle in new[] { 0.05, 0.3, 1 } from stiffness in new[] { 1e3, 4e4, 1e6 } select ClampError(angle, stiffness)];
        page.Text($"At a clamp, with angles from 0.05 to 1 rad and EI from 1e3 to 1e6 N m2, "
            + $"the curvature is within {errors.Max(Math.Abs):P2} "
            + "of 2 sqrt(T / EI) sin(angle / 2).");
    }
}
