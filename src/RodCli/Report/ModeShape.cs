using RodSolver;
using RodSolver.Facade;

namespace RodCli.Report;

/// <summary>A mode at the stations, scaled so that its largest displacement is 1.</summary>
/// <param name="Label">What has most of its kinetic energy, such as "hull surge".</param>
/// <param name="Peak">The station of that displacement; -1 in a case of bodies alone, which has no stations.</param>
internal sealed record ModeShape(double Frequency, string Label, Vec3[] Displacements, int Peak)
{
    public static ModeShape Of(Mode mode, Stations stations)
    {
        Vec3[] shape = [.. stations.Places.Select(place => mode.Shape(place.Line, place.S))];
        if (shape.Length == 0)
        {
            return new(mode.Frequency, mode.Label(), shape, Peak: -1);
        }

        (int peak, Vec3 largest) = shape.Index().MaxBy(station => station.Item.Length);
        double scale = Math.CopySign(Math.Max(largest.Length, double.Epsilon), largest[AxisOf(largest)]);
        return new(mode.Frequency, mode.Label(), [.. shape.Select(moved => moved / scale)], peak);
    }

    public static IEnumerable<string[]> Table(ModeShape[] modes, Stations stations) => modes.Select(string[] (mode, index) =>
        [
            $"{index + 1}", $"{mode.Frequency:G7}", mode.Frequency > 0 ? $"{1 / mode.Frequency:G5}" : "-", mode.Label,
            .. mode.PeakIn(stations),
        ])
        .Prepend(["mode", "frequency [Hz]", "period [s]", "mostly", "largest on", "at s [m]", "along"]);

    /// <summary>The axis along which a station moves most.</summary>
    private static int AxisOf(Vec3 moved) => Enumerable.Range(0, 3).MaxBy(axis => Math.Abs(moved[axis]));

    private string[] PeakIn(Stations stations) => Peak < 0 ? ["-", "-", "-"]
        : [stations.Lines[stations.Places[Peak].Line].Name, $"{stations.Places[Peak].S:G4}", $"{"xyz"[AxisOf(Displacements[Peak])]}"];
}
