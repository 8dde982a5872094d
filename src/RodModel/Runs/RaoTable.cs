using System.Numerics;
using RodModel.Cases;
using RodSolver;

namespace RodModel.Runs;

/// <summary>The response of a platform to a wave of any period and heading, between the rows of its operators.</summary>
internal sealed class RaoTable(IReadOnlyList<Rao> raos)
{
    // Headings are often rounded.
    private const double HeadingSlack = 1e-3;

    // Between headings that are further apart, nothing is known.
    private const double WidestGap = Math.PI / 2 + HeadingSlack;
    private readonly ILookup<int, Rao> byMotion = raos.ToLookup(rao => rao.Motion);

    /// <summary>Whether its axes follow the waves, as the platform is alike all round.</summary>
    public bool IsRound => raos[0].Heading is null;

    /// <summary>Whether all operators reach a period. One that has a single row holds for all.</summary>
    public bool Covers(double period) =>
        raos.All(rao => rao.Rows.Count == 1 || (period >= rao.Rows[0].Period && period <= rao.Rows[^1].Period));

    /// <summary>The widest angle between the two headings from which a motion is interpolated; zero at a heading of the table.</summary>
    public double GapAt(double heading) =>
        byMotion.Select(own => Neighbours(own.Key, heading)).Max(pair => TurnTo(pair.After, heading) - TurnTo(pair.Before, heading));

    /// <summary>The amplitude and phase of one motion, which is zero if it has no operator.</summary>
    /// <param name="heading">From the platform's x axis.</param>
    /// <exception cref="InputException">The operators do not reach this heading.</exception>
    public Complex At(int motion, double period, double heading)
    {
        if (!byMotion.Contains(motion))
        {
            return 0;
        }

        (Rao before, Rao after) = Neighbours(motion, heading);
        if (ReferenceEquals(before, after))
        {
            return AtPeriod(before, period);
        }

        // Surge, sway, roll and pitch are parts of level vectors that turn with the waves, so they go as a cos(heading) + b sin(heading).
        // A straight line would cut the corner, and lose 29 % midway between headings that are 90 degrees apart.
        Func<double, double> weight = Rao.Motions[motion] is "heave" or "yaw" ? angle => angle : Math.Sin;
        double back = -TurnTo(before, heading), ahead = TurnTo(after, heading);
        return (weight(ahead) * AtPeriod(before, period) + weight(back) * AtPeriod(after, period)) / weight(back + ahead);
    }

    private static double TurnTo(Rao rao, double heading) => Math.IEEERemainder((rao.Heading ?? heading) - heading, Math.Tau);

    /// <summary>Amplitude and phase are linear between rows, the phase by the shorter way round, and constant beyond them.</summary>
    private static Complex AtPeriod(Rao rao, double period)
    {
        int next = rao.Rows.Count(row => row.Period <= period);
        (double shorter, double firstAmplitude, double firstPhase) = rao.Rows[Math.Max(next - 1, 0)];
        (double longer, double lastAmplitude, double lastPhase) = rao.Rows[Math.Min(next, rao.Rows.Count - 1)];
        // Towards a frequency of zero they are linear in the frequency.
        double share = longer == shorter ? 0 : longer >= Rao.PeriodAtRest ? 1 - shorter / period : (period - shorter) / (longer - shorter);
        double phase = firstPhase + share * Math.IEEERemainder(lastPhase - firstPhase, Math.Tau);
        return Complex.FromPolarCoordinates(double.Lerp(firstAmplitude, lastAmplitude, share), phase);
    }

    /// <summary>The operators of a motion on either side of a heading, or twice the one at it.</summary>
    private (Rao Before, Rao After) Neighbours(int motion, double heading)
    {
        IEnumerable<Rao> own = byMotion[motion];
        double Turn(Rao rao) => TurnTo(rao, heading);
        Rao nearest = own.MinBy(rao => Math.Abs(Turn(rao)))!;
        if (Math.Abs(Turn(nearest)) <= HeadingSlack)
        {
            return (nearest, nearest);
        }

        Rao? before = own.Where(rao => Turn(rao) < 0).MaxBy(Turn);
        Rao? after = own.Where(rao => Turn(rao) > 0).MinBy(Turn);
        if (before is null || after is null || Turn(after) - Turn(before) > WidestGap)
        {
            throw new InputException($"The waves head at {double.RadiansToDegrees(heading):G4} degrees from the platform's x axis. "
                + $"That needs an operator for {Rao.Motions[motion]} at this heading, or one on each side at most 90 degrees apart.");
        }

        return (before, after);
    }
}
