using FmuSlave;
using OxyPlot;
using RodModel.Runs;
using RodModel.Variables;
using RodSolver;
using RodSolver.Facade;

namespace RodCli.Report;

/// <summary>The sections of the reports of static, simulate and modes.</summary>
internal static class ReportPage
{
    private const int FramesPerMode = 20;
    private const int MostAnimatedModes = 12;

    public static string OfRest(MooringSlave slave, IReadOnlyList<string> warnings)
    {
        Recording rest = RecordingOf(slave);
        Html page = Begin(slave, "Static equilibrium", warnings);
        new Scene(rest.Stations, slave.Run.Case.System, rest.Frames).AddTo(page, "Time", 1);
        AddAlong(page, rest);
        page.Heading("Results").Table(RestTables.Outputs(slave));
        foreach (string[][] stiffness in RestTables.Stiffnesses(slave))
        {
            page.Heading("Mooring stiffness").Note("Minus the derivative of each load by each coordinate.").Table(stiffness);
        }

        return End(page, slave);
    }

    public static string OfModes(MooringSlave slave, ModeShape[] modes, IReadOnlyList<string> warnings)
    {
        Recording rest = RecordingOf(slave);
        Stations stations = rest.Stations;
        Html page = Begin(slave, "Undamped natural modes about equilibrium", warnings);
        Vec3[] shape = stations.Positions();
        Frame Swing(ModeShape mode, int number, int phase) =>
            new($"mode {number}, {mode.Frequency:G4} Hz", [.. shape.Zip(mode.Displacements, (position, moved) =>
                position + 0.05 * stations.Lines[stations.Places[mode.Peak].Line].Length
                    * Math.Sin(Math.Tau * phase / FramesPerMode) * moved), .. stations.Bodies.Positions()]);
        Frame[] frames = [.. modes.Take(MostAnimatedModes)
            .SelectMany((mode, index) => Enumerable.Range(0, FramesPerMode).Select(phase => Swing(mode, index + 1, phase)))];
        new Scene(stations, slave.Run.Case.System, frames is [] ? rest.Frames : frames)
            .AddTo(page, "Mode and phase", FramesPerMode / 2);
        page.Heading("Frequencies").Table(ModeShape.Table(modes, stations));
        page.Heading("Shapes").Charts(modes.Take(Chart.MostOnAPage).Where(mode => mode.Peak >= 0).Select((mode, index) =>
        {
            int line = stations.Places[mode.Peak].Line;
            var chart = new Chart($"s on {stations.Lines[line].Name} [m]", $"Mode {index + 1}, displacement [1]");
            return Enumerable.Range(0, 3).Aggregate(chart,
                (_, axis) => chart.Add($"{"xyz"[axis]}", Along(stations, line, station => mode.Displacements[station][axis])));
        }));
        AddAlong(page, rest);
        return End(page, slave);
    }

    public static string OfRun(Recording run, IReadOnlyList<string> warnings)
    {
        Html page = Begin(run.Slave, $"A run of {run.Duration:G7} s", warnings);
        new Scene(run.Stations, run.Slave.Run.Case.System, run.Frames)
            .AddTo(page, "Time", Math.Clamp(5 * run.Frames.Count / run.Duration, 10, 40));
        TimeCharts.AddEvents(page, run);
        TimeCharts.AddTensions(page, run);
        TimeCharts.AddBodies(page, run);
        AddAlong(page, run);
        TimeCharts.AddEnergies(page, run);
        page.Heading("Extremes and damage-equivalent loads")
            .Note("Of the output times over the whole run. A damage-equivalent load (DEL) is the range that, applied once a second, "
                + "does the damage of the rainflow cycles on a fatigue curve of slope m. There is no correction for the mean.")
            .Table(run.Tensions.Concat(run.Loads).Select(string[] (trace) =>
            [
                trace.Output.Name, trace.Output.Unit,
                .. new[] { trace.Statistics.Min, trace.Statistics.Mean, trace.Statistics.Max, trace.Statistics.Deviation }
                    .Concat(trace.Cycles.EquivalentRanges(Math.Max(run.Duration, double.Epsilon))).Select(value => $"{value + 0.0:G7}"),
            ]).Prepend(["output", "unit", "minimum", "mean", "maximum", "standard deviation",
            .. Trace.Slopes.Select(slope => $"DEL, m = {slope}")]));
        return End(page, run.Slave);
    }

    private static Recording RecordingOf(MooringSlave slave)
    {
        var rest = new Recording(slave);
        rest.Add(0);
        return rest;
    }

    private static Html Begin(MooringSlave slave, string what, IReadOnlyList<string> warnings) =>
        new Html(slave.Run.Case.Name, $"{what}. RodFmu {Slave.Release}.").Warnings(warnings).Heading("System");

    private static string End(Html page, MooringSlave slave)
    {
        Simulation simulation = slave.Run.Simulation;
        SolverSettings settings = slave.Run.Case.System.Solver;
        string[][] steps =
        [
            ["Integrator", $"{settings.Integrator}".ToLowerInvariant()],
            ["Tolerance", $"{settings.Tolerance}"],
            ["Substeps", $"{simulation.Steps}"],
            ["Mean substep [s]", $"{simulation.Time / simulation.Steps:G3}"],
            ["Newton iterations", $"{simulation.Iterations}"],
            ["Factorisations", $"{simulation.Factorisations}"],
        ];
        return page.Heading("Solver").Table(
        [
            ["statistic", "value"],
            ["Elements", $"{simulation.Elements}"],
            ["Splines", $"degree {settings.Degree}, C{settings.Continuity}"],
            ["Unknowns", $"{simulation.Unknowns}"],
            .. simulation.Steps > 0 ? steps : [],
        ]).ToString();
    }

    private static void AddAlong(Html page, Recording run)
    {
        Chart Envelope(int line, string title, Func<int, Statistics> at, double factor)
        {
            var chart = new Chart($"s on {run.Stations.Lines[line].Name} [m]", title);
            IEnumerable<DataPoint> Curve(Func<Statistics, double> measure) =>
                Along(run.Stations, line, station => factor * measure(at(station)));
            return run.Duration == 0 ? chart.Add(null, Curve(values => values.Mean), line)
                : chart.Add("minimum", Curve(values => values.Min), line, LineStyle.Dot).Add("mean", Curve(values => values.Mean), line)
                    .Add("maximum", Curve(values => values.Max), line, LineStyle.Dash);
        }

        if (run.Stations.Lines.Count == 0)
        {
            return;
        }

        (string prefix, double factor) = Chart.PrefixFor(run.Along.Max(station => station.Tension.Max));
        page.Heading("Tension and curvature along the lines")
            .Charts(Enumerable.Range(0, Math.Min(run.Stations.Lines.Count, Chart.MostOnAPage)).SelectMany(line => new[]
        {
            Envelope(line, $"Tension [{prefix}N]", station => run.Along[station].Tension, factor),
            Envelope(line, "Curvature [1/m]", station => run.Along[station].Curvature, 1),
        })).Note(run.Stations.Lines.Count > Chart.MostOnAPage ? $"Only the first {Chart.MostOnAPage} lines are charted." : "");
    }

    private static IEnumerable<DataPoint> Along(Stations stations, int line, Func<int, double> at) =>
        Enumerable.Range(line * stations.PerLine, stations.PerLine)
            .Select(station => new DataPoint(stations.Places[station].S, at(station)));
}
