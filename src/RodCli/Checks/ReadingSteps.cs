using FmuSlave;
using RodModel.Runs;

namespace RodCli.Checks;

/// <summary>
/// The communication steps after which a check reads the lines: the even steps of an experiment, each whole or in equal parts. The number
/// of parts changes gradually, since a step that is suddenly far shorter than the last turns Newton's residual into a spike of tension.
/// </summary>
internal sealed class ReadingSteps
{
    private const int MostParts = 256;

    // The parts hold for so many steps on either side of one that needs them, and then fall by this factor in each.
    private const int Margin = 2;
    private const double Grading = 0.7;
    private readonly Schedule even;
    private readonly ILookup<long, double> corners;

    // By the index of an even step. One with no entry is whole.
    private readonly Dictionary<long, int> parts = [];

    /// <param name="cornerTimes">At which a part is to end, in rising order.</param>
    public ReadingSteps(Experiment experiment, double[] cornerTimes)
    {
        even = new() { StopTime = experiment.StopTime, Step = experiment.ResolvingStep };
        corners = cornerTimes.Where(time => time > 0 && time < even.StopTime).ToLookup(time => (long)(time / even.Step));
        foreach (IGrouping<long, double> within in corners)
        {
            double[] times = [within.Key * even.Step, .. within, (within.Key + 1) * even.Step];
            IEnumerable<double> gaps = times.Zip(times[1..], (earlier, later) => (later - earlier) / even.Step);
            Divide(within.Key, Math.Round(1 / gaps.Where(gap => gap * MostParts > 1).DefaultIfEmpty(1).Min()));
        }
    }

    /// <summary>Each with the index of the even step that it is a part of, and the number of those parts.</summary>
    public IEnumerable<(CommunicationStep Step, long Whole, int Parts)> All
    {
        get
        {
            long whole = 0;
            foreach (CommunicationStep step in even.Steps)
            {
                int count = parts.GetValueOrDefault(whole, 1);
                double start = step.Start, length = step.Length / count;
                for (int part = 1; part < count; part++)
                {
                    double end = NearestCorner(whole, step.Start + part * length, reach: length / 2);
                    yield return (step with { Start = start, Length = end - start }, whole, count);
                    start = end;
                }

                yield return (step with { Start = start, Length = step.Length - (start - step.Start) }, whole++, count);
            }
        }
    }

    /// <summary>The start, the end of each even step and the corners within it, in rising order.</summary>
    public double[] Knots() =>
    [
        0,
        .. even.Steps.SelectMany((step, whole) => corners[whole]
            .Where(corner => Math.Min(corner - step.Start, step.Start + step.Length - corner) * MostParts > step.Length)
            .Append(step.Start + step.Length)),
    ];

    /// <summary>Gives an even step at least so many parts.</summary>
    public void Divide(long whole, double count)
    {
        double needed = Math.Min(count, MostParts);
        for (int distance = 0; needed > 1; distance++)
        {
            foreach (long step in new[] { whole - distance, whole + distance })
            {
                parts[step] = Math.Max(parts.GetValueOrDefault(step), (int)Math.Ceiling(needed));
            }

            needed *= distance < Margin ? 1 : Grading;
        }
    }

    private double NearestCorner(long whole, double time, double reach) =>
        corners[whole].Where(corner => corner >= time - reach && corner < time + reach).DefaultIfEmpty(time).First();
}
