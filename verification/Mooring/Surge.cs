namespace RodFmu.Studies;

/// <summary>Three lines whose fairleads surge, against MoorDyn at 320 segments.</summary>
internal static class Surge
{
    public const double StopTime = 200, Interval = 0.1;
    public static readonly string[] Names = ["volturnus", "oc4", "lazywave"];
    public static readonly Motion Motion = new("fairlead.position[1]", Amplitude: 5, Period: 10, RampTime: 20);

    public static Case Load(string name, double communicationStep) =>
        CaseFile.Load(Repository.Data($"surge/{name}.dat")) with
        {
            Motions = [Motion],
            Run = new() { StopTime = StopTime, Step = communicationStep }
        };

    /// <summary>The RMS difference in tension over the second 100 s, divided by the reference's standard deviation there.</summary>
    /// <param name="tensions">Every 0.1 s from the start.</param>
    public static double Error(string name, IReadOnlyList<double> tensions)
    {
        (double Time, double Tension)[] reference = [.. Reference(name).Where(row => row.Time >= StopTime / 2 - 1e-9)];
        return reference.Select(row => tensions[(int)Math.Round(row.Time / Interval)] - row.Tension)
            .Rms() / Statistics.Of(reference.Select(row => row.Tension)).Deviation;
    }

    public static void Write(ManualPage page)
    {
        static double[] Tensions(string name, double step) =>
            [.. Load(name, step).Record(StopTime, Interval, slave => slave.Get("fairlead.tension")).Select(row => row.Value)];
        static Chart Cycle(string name) => new Chart("Time [s]", $"Fairlead tension, {name} [kN]")
            .Add("RodFmu", Tensions(name, 0.1).Select((tension, index) => new DataPoint(index * Interval, tension / 1e3)).Skip(1800))
            .Add("reference", Reference(name).Where(row => row.Time >= 180).Select(row => new DataPoint(row.Time, row.Tension / 1e3)),
                style: LineStyle.Dash);
        page.Figures(("surge-oc4", "OC4 in surge", Cycle("oc4")), ("surge-lazywave", "The lazy wave in surge", Cycle("lazywave")));
    }

    private static IEnumerable<(double Time, double Tension)> Reference(string name) =>
        File.ReadLines(Repository.Data($"surge/{name}.csv")).Skip(1).Select(row => row.Split(','))
            .Select(cells => (double.Parse(cells[0]), double.Parse(cells[^1])));
}
