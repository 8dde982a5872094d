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

    /// <summary>The amplitude and phase of one motion, which is zero if it has no operator.</summary>
    /// <param name="heading">From the platform's x axis.</param>
    /// <exception cref="InputException">The operators do not reach this heading.</exception>
    public Complex At(int motion, double period, double heading)
    {
        IEnumerable<Rao> own = byMotion[motion];
        double TurnTo(Rao rao) => Math.IEEERemainder((rao.Heading ?? heading) - heading, Math.Tau);
        if (own.MinBy(rao => Math.Abs(TurnTo(rao))) is not { } nearest)
        {
            return 0;
        }

        if (Math.Abs(TurnTo(nearest)) <= HeadingSlack)
        {
            return AtPeriod(nearest, period);
        }

        Rao? before = own.Where(rao => TurnTo(rao) < 0).MaxBy(TurnTo);
        Rao? after = own.Where(rao => TurnTo(rao) > 0).MinBy(TurnTo);
        if (before is null || after is null || TurnTo(after) - TurnTo(before) > WidestGap)
        {
            throw new InputException($"The waves head at {double.RadiansToDegrees(heading):G4} degrees from the platform's x axis. "
                + $"That needs an operator for {Rao.Motions[motion]} at this heading, or one on each side at most 90 degrees apart.");
        }

        // A motion changes its sign through zero as the waves turn, so here the complex values are what is linear.
        double share = TurnTo(before) / (TurnTo(before) - TurnTo(after));
        return (1 - share) * AtPeriod(before, period) + share * AtPeriod(after, period);
    }

    /// <summary>Amplitude and phase are linear between rows, the phase by the shorter way round, and constant beyond them.</summary>
    private static Complex AtPeriod(Rao rao, double period)
    {
        int next = rao.Rows.Count(row => row.Period <= period);
        (double shorter, double firstAmplitude, double firstPhase) = rao.Rows[Math.Max(next - 1, 0)];
        (double longer, double lastAmplitude, double lastPhase) = rao.Rows[Math.Min(next, rao.Rows.Count - 1)];
        double share = longer > shorter ? (period - shorter) / (longer - shorter) : 0;
        double phase = firstPhase + share * Math.IEEERemainder(lastPhase - firstPhase, Math.Tau);
        return Complex.FromPolarCoordinates(double.Lerp(firstAmplitude, lastAmplitude, share), phase);
    }
}
