namespace RodSolver.Sea;

/// <summary>Evaluates time laws.</summary>
internal static class TimeLaws
{
    public static (double Value, double Rate) At(this TimeLaw law, double time)
    {
        switch (law.Kind)
        {
            case TimeLawKind.Pulse:
                double slope = 2 / law.Duration;
                return time <= 0 || time >= law.Duration ? (0, 0)
                    : time <= law.Duration / 2 ? (slope * time, slope) : (slope * (law.Duration - time), -slope);
            case TimeLawKind.Sine:
                (double sin, double cos) = Math.SinCos(Math.Tau * law.Frequency * time + law.Phase);
                return (sin, Math.Tau * law.Frequency * cos);
            case TimeLawKind.Table:
                IReadOnlyList<(double Time, double Factor)> table = law.Table;
                int next = RowAfter(table, time);
                if (next == 0 || next == table.Count)
                {
                    return (table[Math.Max(next - 1, 0)].Factor, 0);
                }

                double rate = (table[next].Factor - table[next - 1].Factor) / (table[next].Time - table[next - 1].Time);
                return (table[next - 1].Factor + rate * (time - table[next - 1].Time), rate);
            default:
                return (1, 0);
        }
    }

    /// <summary>The longest step from the given time that cannot jump over a feature of the law.</summary>
    public static double LongestStep(this TimeLaw law, double time) => law.Kind switch
    {
        TimeLawKind.Pulse when time < law.Duration => Math.Max(law.Duration / 8, -time),
        TimeLawKind.Sine when law.Frequency != 0 => 1 / (8 * Math.Abs(law.Frequency)),
        TimeLawKind.Table when RowAfter(law.Table, time) is var next && next + 1 < law.Table.Count =>
            (law.Table[next].Time + law.Table[next + 1].Time) / 2 - time,
        _ => double.PositiveInfinity,
    };

    /// <summary>The index of the first row whose key exceeds the given one.</summary>
    public static int RowAfter<T>(IReadOnlyList<(double Key, T Value)> rows, double key)
    {
        int low = 0, high = rows.Count;
        while (low < high)
        {
            int middle = (low + high) / 2;
            (low, high) = rows[middle].Key > key ? (low, middle) : (middle + 1, high);
        }

        return low;
    }
}
