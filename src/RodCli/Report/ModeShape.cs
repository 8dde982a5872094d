using RodSolver;
using RodSolver.Modes;

namespace RodCli.Report;

/// <summary>A mode at the stations, scaled so that its largest displacement is 1.</summary>
/// <param name="Peak">The station of that displacement.</param>
internal sealed record ModeShape(double Frequency, Vec3[] Displacements, int Peak)
{
    /// <summary>The axis along which the peak moves most.</summary>
    private int Axis => Enumerable.Range(0, 3).MaxBy(axis => Math.Abs(Displacements[Peak][axis]));

    public static ModeShape Of(Mode mode, Stations stations)
    {
        Vec3[] shape = [.. stations.Places.Select(place => mode.Shape(place.Line, place.S))];
        var unscaled = new ModeShape(mode.Frequency, shape, shape.Index().MaxBy(station => station.Item.Length).Index);
        double scale = Math.CopySign(Math.Max(shape[unscaled.Peak].Length, double.Epsilon), shape[unscaled.Peak][unscaled.Axis]);
        return unscaled with { Displacements = [.. shape.Select(moved => moved / scale)] };
    }

    public static IEnumerable<string[]> Table(ModeShape[] modes, Stations stations) => modes.Select(string[] (mode, index) =>
        [
            $"{index + 1}", $"{mode.Frequency:G7}", mode.Frequency > 0 ? $"{1 / mode.Frequency:G5}" : "-",
            stations.Lines[stations.Places[mode.Peak].Line].Name, $"{stations.Places[mode.Peak].S:G4}", $"{"xyz"[mode.Axis]}",
        ])
        .Prepend(["mode", "frequency [Hz]", "period [s]", "largest on", "at s [m]", "along"]);
}
