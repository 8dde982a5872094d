namespace RodFmu.Studies;

/// <summary>A chain with slack and snap loads, against the measurements of Bergdahl, Palm, Eskilsson and Lindahl (2016).</summary>
internal static class TankChain
{
    private const int Cycles = 15, CyclesCounted = 8, SamplesPerCycle = 250;

    /// <summary>The mean cycle maximum of the top force in each of the 30 motions.</summary>
    public static (double Period, double Radius, double Measured, double Ours)[] Maxima(params string[] settings) =>
        File.ReadLines(Repository.Data("tank-chain/maxima.csv")).Skip(1).Select(row => Array.ConvertAll(row.Split(','), double.Parse))
            .InParallel(row => (row[0], row[1], row[2], MeanMaximum(row[0], row[1], settings)));

    public static void Write(ManualPage page)
    {
        var chart = new Chart("Period [s]", "Mean maximum of the top force [N]");
        var maxima = Maxima();
        foreach (var (index, radius) in maxima.GroupBy(motion => motion.Radius).Index())
        {
            chart.Add($"{radius.Key} m", radius.Select(motion => new DataPoint(motion.Period, motion.Ours)), index)
                .Add(null, radius.Select(motion => new DataPoint(motion.Period, motion.Measured)), index, LineStyle.None, marked: true);
        }

        page.Table(["Settings", "Mean error of the 30 maxima", "Largest", "Mean signed error"],
            "mesh.refinement=3 solver.meshDamping=0.2 solver.meshDamping=0".Split(' ').Select(setting => ($"`{setting}`", Maxima(setting)))
                .Prepend(("default", maxima)).Select(string[] (run) =>
            {
                double[] errors = [.. run.Item2.Select(motion => motion.Ours / motion.Measured - 1)];
                return [run.Item1, $"{errors.Average(Math.Abs):P1}", $"{errors.Max(Math.Abs):P1}", $"{errors.Average():P1}"];
            })).Figures(("tank-chain", "Computed (lines) and measured (dots) maxima for each radius", chart));
    }

    private static double MeanMaximum(double period, double radius, string[] settings)
    {
        Case model = CaseFile.Load(Repository.PathOf("verification/cases/tank-chain.toml")).With(settings) with
        {
            Motions = [new("fairlead.position[1]", radius, period, Math.PI / 2, 2 * period),
                new("fairlead.position[3]", -radius, period, 0, 2 * period)],
        };
        return model.Record(Cycles * period, period / SamplesPerCycle, slave => slave.Get("fairlead.tension"))
            .TakeLast(CyclesCounted * SamplesPerCycle)
            .Chunk(SamplesPerCycle).Average(cycle => cycle.Max(row => row.Value));
    }
}
