using OxyPlot;
using OxyPlot.Annotations;
using RodSolver;

namespace RodCli.Report;

/// <summary>The sections of a run's report that show histories, with the failures marked on them.</summary>
internal static class TimeCharts
{
    private const int CurvesPerChart = 6;

    public static void AddEvents(Html page, Recording run)
    {
        IReadOnlyList<Failure> failures = run.Slave.Run.Case.System.Failures;
        if (failures.Count + run.Payouts.Length > 0)
        {
            page.Heading("Events");
        }

        if (failures.Count > 0)
        {
            page.Table(failures.Select(string[] (failure, index) =>
            [
                $"failure[{index + 1}]", failure.Point, string.Join(", ", failure.Lines),
                run.Slave.Run.Simulation.FailureTime(index) is { } time ? $"{time:G7}" : "held",
            ]).Prepend(["event", "point", "lines", "parted at [s]"]));
        }

        if (run.Payouts.Length > 0)
        {
            page.Charts(Histories("Payout", run.Payouts).Select(chart => WithFailures(chart, run)));
        }
    }

    public static void AddTensions(Html page, Recording run) => page.Heading("Tension histories").Charts(
        Histories("Tension", run.Tensions)
            .Concat(Histories("Force", run.Loads.Where(load => load.Output.Unit == "N")))
            .Concat(Histories("Moment", run.Loads.Where(load => load.Output.Unit != "N")))
            .Select(chart => WithFailures(chart, run)));

    public static void AddEnergies(Html page, Recording run) =>
        page.Heading("Energies").Charts([run.Energies.Aggregate(new Chart("Time [s]", "Change since the start [kJ]"), (chart, energy) =>
            chart.Add(energy.Output.Name, Scaled(energy.History, 1e-3, energy.History.First().Y)))]);

    public static void AddBodies(Html page, Recording run)
    {
        if (run.BodyMotions.Length > 0)
        {
            page.Heading("Motion of the bodies").Charts(run.BodyMotions.GroupBy(trace => RestTables.Stem(trace.Output))
                .Take(Chart.MostOnAPage)
                .SelectMany(vector => Histories(vector.First().Output.Unit == "m" ? "Position" : "Angle", vector))
                .Select(chart => WithFailures(chart, run)));
        }
    }

    private static IEnumerable<Chart> Histories(string quantity, IEnumerable<Trace> traces) =>
        traces.Take(Chart.MostOnAPage).Chunk(CurvesPerChart).Select(group =>
    {
        (string prefix, double factor) = Chart.PrefixFor(group.Max(trace => Math.Max(trace.Statistics.Max, -trace.Statistics.Min)));
        return group.Aggregate(new Chart("Time [s]", $"{quantity} [{prefix}{group[0].Output.Unit}]"),
            (chart, trace) => chart.Add(trace.Output.Name, Scaled(trace.History, factor)));
    });

    private static IEnumerable<DataPoint> Scaled(IEnumerable<DataPoint> points, double factor, double origin = 0) =>
        points.Select(point => new DataPoint(point.X, factor * (point.Y - origin)));

    /// <summary>Marks on a chart against time when each failure happened.</summary>
    private static Chart WithFailures(Chart chart, Recording run)
    {
        for (int index = 0; index < run.Slave.Run.Case.System.Failures.Count; index++)
        {
            if (run.Slave.Run.Simulation.FailureTime(index) is { } time)
            {
                chart.Model.Annotations.Add(new LineAnnotation
                {
                    Type = LineAnnotationType.Vertical,
                    X = time,
                    Text = $"failure {index + 1}",
                    Color = OxyColors.Firebrick,
                    TextColor = OxyColors.Firebrick,
                });
            }
        }

        return chart;
    }
}
