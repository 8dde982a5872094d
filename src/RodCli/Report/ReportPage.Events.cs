using OxyPlot;
using OxyPlot.Annotations;
using RodSolver;

namespace RodCli.Report;

// The sections of a run's report on failures, winches and bodies.
internal static partial class ReportPage
{
    private static void AddEvents(Html page, Recording run)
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

    private static void AddBodies(Html page, Recording run)
    {
        if (run.BodyMotions.Length > 0)
        {
            page.Heading("Motion of the bodies").Charts(run.BodyMotions.GroupBy(trace => RestTables.Stem(trace.Output)).Take(MostCharted)
                .SelectMany(vector => Histories(vector.First().Output.Unit == "m" ? "Position" : "Angle", vector))
                .Select(chart => WithFailures(chart, run)));
        }
    }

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
