using FmuSlave;
using RodModel.Runs;
using RodSolver;

namespace RodCli.Checks;

/// <summary>Finds the times at which a load or a motion has a peak or a corner that even steps would pass over.</summary>
internal static class Corners
{
    // The share of its range by which an input may leave the straight line between two steps. A sine of 30 steps leaves it by 0.3 %.
    private const double MostDeparture = 0.01;

    // Fewer rows in a step are a corner or a jump of a motion, which the step rounds off as it does in any other run.
    private const int FewestRowsOfMotion = 3;

    // A corner within this share of a step from its end is at that end.
    private const double ShortestShare = 1e-3;

    /// <returns>In rising order.</returns>
    public static double[] Of(Experiment experiment, RodSystem system) =>
        [.. system.Loads.Select(load => load.Law).Append(system.Water.ProfileLaw).SelectMany(OfLaw).Union(OfFile(experiment)).Order()];

    private static IEnumerable<double> OfLaw(TimeLaw law) => law.Kind switch
    {
        TimeLawKind.Pulse => [law.Duration / 2, law.Duration],
        TimeLawKind.Table => law.Table.Select(row => row.Time),
        _ => [],
    };

    /// <summary>All rows within each step in which any input departs from a straight line.</summary>
    private static IEnumerable<double> OfFile(Experiment experiment)
    {
        Signal[] signals = Array.FindAll(experiment.Signals, signal => signal.Input.Type == VariableType.Real);
        double[] rows = [.. experiment.RowTimes.Where(time => time > 0 && time < experiment.StopTime)];
        Statistics[] spans = Array.ConvertAll(signals, _ => new Statistics());
        double[] ValuesAt(double time) => Array.ConvertAll(signals, signal => signal.At(time));
        foreach (double time in rows)
        {
            foreach ((Statistics span, double value) in spans.Zip(ValuesAt(time)))
            {
                span.Add(value);
            }
        }

        double step = experiment.ResolvingStep;
        bool IsInside(double time) => Math.Abs(time / step - Math.Round(time / step)) > ShortestShare;
        bool Departs(IGrouping<double, double> within)
        {
            (double[] before, double[] after) = (ValuesAt(within.Key * step), ValuesAt((within.Key + 1) * step));
            bool isDense = within.Distinct().Count(IsInside) >= FewestRowsOfMotion;
            bool IsOff(double time, double value, int signal) => spans[signal].Max > spans[signal].Min
                && (isDense || signals[signal].Input.Unit == "N")
                && Math.Abs(value - double.Lerp(before[signal], after[signal], time / step - within.Key))
                    > MostDeparture * (spans[signal].Max - spans[signal].Min);
            return within.Any(time => ValuesAt(time).Where((value, signal) => IsOff(time, value, signal)).Any());
        }

        return rows.GroupBy(time => Math.Floor(time / step)).Where(Departs).SelectMany(within => within);
    }
}
