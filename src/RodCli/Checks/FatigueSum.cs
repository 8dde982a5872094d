using RodCli.Sweep;

namespace RodCli.Checks;

/// <summary>One run's part in the year of a line.</summary>
/// <param name="Share">Of the year.</param>
/// <param name="Realisation">The same for runs whose waves have the same phases, and so the same luck.</param>
internal sealed record YearPart(SweepRun Run, LineRecord Record, double Share, string Realisation);

/// <summary>Miner's sum of one line over the runs of a year.</summary>
internal sealed class FatigueSum
{
    private readonly YearPart[] parts;

    /// <param name="parts">At least one, each with damages.</param>
    /// <param name="places">Of the stations.</param>
    public FatigueSum(YearPart[] parts, double[] places)
    {
        this.parts = parts;
        (double Damage, int Sum)[] worst = [.. Enumerable.Range(0, places.Length).Select(WorstAt)];
        Damages = [.. worst.Select(station => station.Damage)];
        int at = Damages.Index().MaxBy(station => station.Item).Index;
        double Damage(YearPart part) => DamageOf(part, at, worst[at].Sum);

        // Errors add up within a realisation, and in squares between realisations.
        double variance = parts.GroupBy(part => part.Realisation)
            .Sum(alike => Math.Pow(alike.Sum(part => Damage(part) * part.Record.SamplingErrors[at]), 2));
        double error = variance > 0 ? Math.Sqrt(variance) / parts.Sum(Damage) : 0;
        Worst = new(Damages[at], null, places[at], error) { Run = parts.MaxBy(Damage)!.Run.Number };
    }

    /// <summary>In a year, at the worst place round each station.</summary>
    public double[] Damages { get; }

    /// <summary>The largest of those, with the run that adds most to it, and its standard error as a share.</summary>
    public Finding Worst { get; }

    private static double DamageOf(YearPart part, int station, int sum) =>
        part.Share * part.Record.Damages[station].ElementAtOrDefault(sum);

    /// <summary>
    /// The worst place may lie 11 degrees from the nearest point, which then has 9 % less damage on a slope of 5. A parabola through the
    /// logarithms at three points finds the peak of a power of a cosine to 0.5 %.
    /// </summary>
    private static double PeakRound(ReadOnlySpan<double> round, int point)
    {
        double before = Math.Log(round[(point + round.Length - 1) % round.Length] / round[point]);
        double after = Math.Log(round[(point + 1) % round.Length] / round[point]);
        double rise = -(after - before) * (after - before) / (8 * (after + before));
        return double.IsFinite(rise) ? round[point] * Math.Exp(rise) : round[point];
    }

    private (double Damage, int Sum) WorstAt(int station)
    {
        double[] sums = [.. Enumerable.Range(0, parts.Max(part => part.Record.Damages[station].Length))
            .Select(sum => parts.Sum(part => DamageOf(part, station, sum)))];
        (int worst, double damage) = sums.Index().DefaultIfEmpty().MaxBy(sum => sum.Item);
        int firstRound = sums.Length - FatigueSpot.PointsRound;
        return (firstRound >= 0 && worst >= firstRound ? PeakRound(sums.AsSpan(firstRound), worst - firstRound) : damage, worst);
    }
}
