namespace RodFmu.Studies;

/// <summary>The effect of the factor alpha on the configuration-dependent mass.</summary>
internal static class RotaryMass
{
    /// <summary>The relative L2 distance of the free rod from that with no rotary mass, against time.</summary>
    public static (double Time, double Change)[] Change(double alpha, double stopTime)
    {
        IEnumerable<(double Time, Vec3[] Shape)> Shapes(double factor) => Cases.Paper("free-rod").With($"solver.alpha={factor}")
            .Record(stopTime, 0.02, slave => new Stations(slave.Run).Positions());
        return [.. Shapes(0).Zip(Shapes(alpha), (plain, rotary) =>
            (plain.Time, plain.Shape.Zip(rotary.Shape, (a, b) => (a - b).Length).Rms() / plain.Shape.Select(place => place.Length).Rms()))];
    }

    public static void Write(ManualPage page)
    {
        double[] alphas = [0.01, 0.1, 0.5, 1];
        (double Time, double Change)[][] changes = alphas.InParallel(alpha => Change(alpha, 2));
        page.Table(["alpha", "Relative change at 0.5 s", "at 1 s", "at 2 s"],
                alphas.Zip(changes, string[] (alpha, change) =>
                    [$"{alpha}", $"{change[25].Change:0.00e0}", $"{change[50].Change:0.00e0}", $"{change[100].Change:0.00e0}"]))
            .Figures(("alpha", "The effect of alpha",
                alphas.Zip(changes).Aggregate(new Chart("Time [s]", "Relative change in L2", logY: true),
                (chart, run) => chart.Add($"alpha = {run.First}", run.Second.Skip(2).Points()))));
    }
}
