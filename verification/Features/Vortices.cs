namespace RodFmu.Studies;

/// <summary>Vortex-induced vibration of a taut cable, against MoorDyn.</summary>
internal static class Vortices
{
    public static readonly (double Speed, string Column, double Frequency)[] Runs =
        [(0.13, "rmsY_013", 0.7830), (0.39, "rmsY_039", 2.3536)];
    private const double Diameter = 0.03, Length = 20, From = 40, StopTime = 60, Interval = 0.05;

    public static Case Cable(double speed)
    {
        Case model = Reference.Load("viv/viv.dat");
        return model.With($"current.velocity[1]={speed - model.System.Water.Profile[0].Velocity.X}");
    }

    /// <summary>The relative differences in the largest RMS along the cable, in the RMS over its span, and in frequency.</summary>
    public static (double Peak, double Span, double Frequency) Errors(int run)
    {
        (double speed, string column, double frequency) = Runs[run];
        (double At, double Value)[] reference = [.. new Reference("viv/viv.csv")[column]];
        double[][] shapes = [.. Cable(speed).Record(StopTime, Interval, slave =>
            reference.Select(place => slave.Run.Simulation.Sample(0, place.At * Length).Position.Y / Diameter).ToArray())
            .Where(row => row.Time >= From).Select(row => row.Value)];
        double[] ours = [.. reference.Select((_, place) => shapes.Select(shape => shape[place]).Rms())];
        double[] liveliest = [.. shapes.Select(shape => shape[Array.IndexOf(ours, ours.Max())])];
        return (ours.Max() / reference.Max(place => place.Value) - 1, ours.Rms() / reference.Select(place => place.Value).Rms() - 1,
            Frequency(liveliest) / frequency - 1);
    }

    public static void Write(ManualPage page) => page.Table(["Current", "Largest RMS", "RMS over the span", "Frequency"],
        Runs.Select((run, index) => (run.Speed, Errors: Errors(index)))
            .Select(string[] (run) => [$"{run.Speed} m/s", $"{run.Errors.Peak:P1}", $"{run.Errors.Span:P1}",
            $"{run.Errors.Frequency:P1}"]));

    /// <summary>From the first and the last upward crossing of zero.</summary>
    private static double Frequency(double[] values)
    {
        double[] crossings = [.. Enumerable.Range(1, values.Length - 1).Where(index => values[index - 1] < 0 && values[index] >= 0)
            .Select(index => Interval * (index - values[index] / (values[index] - values[index - 1])))];
        return (crossings.Length - 1) / (crossings[^1] - crossings[0]);
    }
}
