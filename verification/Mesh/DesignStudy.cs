namespace RodFmu.Studies;

/// <summary>Random designs with default settings against much finer runs, which measures the error of discretisation alone.</summary>
internal static class DesignStudy
{
    public const int Designs = 90;
    public const int Starts = 2000;
    public static readonly string[] SlackFiles = ["two-clumps.dat", "eight-clumps.dat", "clumps.toml", "heaped.toml", "tripod.toml"];

    // A tension that varies by less than this share of its peak does no damage, and its relative error says little.
    private const double LeastVariation = 0.015;

    public static Trial ClampedCable => Own("mesh/clamped-cable.toml", stopTime: 40);

    /// <summary>The two MoorDyn files surge by 3 m with a period of 10 s.</summary>
    public static Trial Slack(string file)
    {
        Trial trial = Own("slow/" + file, stopTime: 40);
        return trial.Case.Motions.Count > 0 ? trial
            : trial with { StopTime = 20, Case = trial.Case with { Motions = [new("fairlead.position[1]", 3, 10, RampTime: 10)] } };
    }

    public static Outcome Compare(Trial trial, double step) => Compare(trial, [step])[0];

    public static void Write(ManualPage page)
    {
        double[] steps = [0.1, 0.0125];
        (DesignKind Kind, Outcome[] Runs)[] designs =
            Enumerable.Range(0, Designs).InParallel(seed => (RandomDesigns.KindOf(seed), Compare(RandomDesigns.Draw(seed), steps)));
        page.Table(["Kind", "Runs", "Error", "Peak", "Damage", "Peak curvature", "Warned"],
            designs.GroupBy(design => design.Kind).Select(kind => Row($"{kind.Key}", [.. kind.SelectMany(design => design.Runs)])));
        Outcome[] varying = [.. designs.SelectMany(design => design.Runs).Where(run => run.Variation >= LeastVariation && !run.Warned)];
        page.Text($"Of the {varying.Length} runs whose tension varies by {LeastVariation:P1} of its peak or more and that gave no warning, "
            + $"{varying.Count(run => run.Tension.Error <= 0.02)} have an error of at most 2 %, and the largest is "
            + $"{varying.Max(run => run.Tension.Error):P1}. A cable that is clamped at its hang-off, "
            + "`verification/data/mesh/clamped-cable.toml`, "
            + $"has its peak curvature within {Math.Abs(Compare(ClampedCable, 0.1).Curvature):P1}.");
    }

    public static void WriteStarts(ManualPage page)
    {
        static bool Solves(int seed)
        {
            try
            {
                return double.IsFinite(RandomDesigns.Draw(seed).Case.Started().Get("fairlead.tension"));
            }
            catch (SolveException)
            {
                return false;
            }
        }

        int solvedStarts = Enumerable.Range(0, Starts).InParallel(Solves).Count(solved => solved);
        page.Text($"Of {Starts:N0} such designs, {solvedStarts:N0} find their equilibrium.");
    }

    private static Trial Own(string file, double stopTime) =>
        new(file, CaseFile.Load(Repository.PathOf("verification/data/" + file)), [], RampTime: 0, From: 0, stopTime);

    private static Outcome[] Compare(Trial trial, double[] steps)
    {
        (double[] tensions, double curvature, _) =
            Run(trial.With("mesh.refinement=2.5", "solver.tolerance=2e-4", "solver.stepAhead=false"), 0.0125);
        double variation = Statistics.Of(tensions).Deviation / tensions.Max();
        return [.. steps.Select(step => Run(trial, step))
            .Select(run => new Outcome(Mismatch.Of(run.Tensions, tensions), curvature > 0 ? run.Curvature / curvature - 1 : 0, variation,
                run.Warned))];
    }

    private static (double[] Tensions, double Curvature, bool Warned) Run(Trial trial, double step)
    {
        bool bends = trial.Case.System.Lines[0].Sections[0].Type.EI > 0;
        bool warned = false;
        (double Tension, double Curvature)[] rows = trial.Record(step,
            slave => (slave.Get("fairlead.tension"), bends ? slave.Run.Simulation.Summary(0).MaxCurvature : 0), _ => warned = true);
        return ([.. rows.Select(row => row.Tension)], rows.Max(row => row.Curvature), warned);
    }

    private static string[] Row(string kind, Outcome[] runs)
    {
        string Spread(Func<Outcome, double> measure)
        {
            double[] sorted = [.. runs.Select(measure).Select(Math.Abs).Order()];
            return sorted[^1] == 0 ? "" : $"{100 * sorted[sorted.Length / 2]:F2}, {100 * sorted[^1]:F2}";
        }

        return
        [
            kind, $"{runs.Length}", Spread(run => run.Tension.Error), Spread(run => run.Tension.Peak), Spread(run => run.Tension.Damage),
            Spread(run => run.Curvature), $"{runs.Count(run => run.Warned)}",
        ];
    }

    /// <param name="Curvature">The relative error of the sharpest bend; zero for a line without bending stiffness.</param>
    /// <param name="Variation">The standard deviation of the finer run's tension, over its peak.</param>
    internal sealed record Outcome(Mismatch Tension, double Curvature, double Variation, bool Warned);
}
