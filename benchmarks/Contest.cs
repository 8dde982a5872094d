namespace RodFmu.Benchmarks;

/// <summary>A case with one moving fairlead that both codes run, and how to score the tension.</summary>
/// <param name="File">The MoorDyn file.</param>
/// <param name="ScheduleOf">The inputs for a communication step, with a result every <see cref="Interval"/>.</param>
/// <param name="Error">Of the tensions at those times, from the start on.</param>
internal sealed record Contest(
    string Name, string File, Case Case, double StopTime, Func<MooringInterface, double, Schedule> ScheduleOf, Func<double[], double> Error)
{
    public const double Interval = 0.1;

    public static Contest OfSurge(string name) =>
        OfMotions(name, $"surge/{name}.dat", Surge.Load(name, Interval), Surge.StopTime, tensions => Surge.Error(name, tensions));

    public static Contest OfStorm(string name)
    {
        Trial trial = Storms.Load(name);
        double[] reference = Storms.Reference(name);
        return new(name, Repository.Data($"storms/{name}.dat"), trial.Case, trial.StopTime, trial.Schedule,
            tensions => Mismatch.Of(tensions[^reference.Length..], reference).Error);
    }

    public static Contest OfRope()
    {
        var reference = new Reference("rope/constant.csv");

        // MoorDyn gives no force before its first step, so the start counts for neither code.
        double start = reference["tension"].First().Value;
        return OfMotions("rope", "rope/constant.dat", Ropes.Taut("constant"), reference.End,
            tensions => reference.Error("tension", [start, .. tensions[1..]], Interval));
    }

    public PackedRun Packed(double step, params string[] assignments) =>
        new(Case.With(assignments), variables => ScheduleOf(variables, step));

    private static Contest OfMotions(string name, string file, Case model, double stopTime, Func<double[], double> error)
    {
        Schedule ScheduleOf(MooringInterface variables, double step) => new()
        {
            StopTime = stopTime,
            Step = Interval,
            PartsPerOutput = Math.Round(Interval / step),
            Signals = [.. Signals.Of(variables, null)],
        };
        return new(name, Repository.Data(file), model, stopTime, ScheduleOf, error);
    }
}
