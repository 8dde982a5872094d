namespace RodFmu.Studies;

/// <summary>One harmonic of a fairlead's offset along an axis, or a drift if its period is zero.</summary>
internal readonly record struct Sway(int Axis, double Amplitude, double Period, double Phase = 0);

/// <summary>A case whose one fairlead drifts and sways. The motion grows from nothing along a quintic.</summary>
/// <param name="From">The time from which results count.</param>
internal sealed record Trial(string Name, Case Case, Sway[] Sways, double RampTime, double From, double StopTime)
{
    /// <summary>Between results.</summary>
    public const double Interval = 0.1;

    /// <summary>The lines that reach an anchor.</summary>
    public int Legs => Case.System.Points.Count(point => point.Kind == PointKind.Fixed);

    public Trial With(params string[] assignments) => this with { Case = Case.With(assignments) };

    /// <summary>The fairlead's position and velocity at each communication step. With no sways, the case's own motions.</summary>
    public Schedule Schedule(MooringInterface variables, double step)
    {
        Signal[] Axis(int axis)
        {
            Variable position = variables.Table.All[variables.Table.Vector("fairlead.position") + axis];
            Variable velocity = variables.Table.All[variables.Table.Vector("fairlead.velocity") + axis];
            return [new(position, time => position.Start + Offset(axis, time).Value), new(velocity, time => Offset(axis, time).Rate)];
        }

        return new()
        {
            StopTime = StopTime,
            Step = Interval,
            PartsPerOutput = Math.Round(Interval / step),
            InputsAtStepEnd = Case.Coupling.InputsAtStepEnd,
            Signals = Sways.Length > 0 ? [.. Axis(0), .. Axis(1), .. Axis(2)] : [.. Signals.Of(variables, null)],
        };
    }

    /// <summary>A reading at each output time that counts.</summary>
    public T[] Record<T>(double step, Func<MooringSlave, T> read, Action<string>? warn = null)
    {
        var slave = new MooringSlave(Case) { Warn = warn ?? (_ => { }) };
        return [.. Schedule(slave.Interface, step).Run(slave).Where(time => time > From - Interval / 2).Select(_ => read(slave))];
    }

    public double[] Tensions(double step) => Record(step, slave => slave.Get("fairlead.tension"));

    private (double Value, double Rate) Offset(int axis, double time)
    {
        double u = Math.Min(time / RampTime, 1);
        double ramp = u * u * u * (10 - 15 * u + 6 * u * u);
        double rampRate = 30 * u * u * (1 - u) * (1 - u) / RampTime;
        double sum = 0;
        double sumRate = 0;
        foreach (Sway sway in Sways)
        {
            if (sway.Axis == axis)
            {
                double frequency = sway.Period == 0 ? 0 : Math.Tau / sway.Period;
                (double sin, double cos) = sway.Period == 0 ? (1, 0) : Math.SinCos(frequency * time + sway.Phase);
                sum += sway.Amplitude * sin;
                sumRate += sway.Amplitude * frequency * cos;
            }
        }

        return (ramp * sum, rampRate * sum + ramp * sumRate);
    }
}

/// <summary>How a record of tension differs from a reference.</summary>
/// <param name="Error">The RMS difference over the reference's standard deviation.</param>
/// <param name="Peak">The relative difference of the largest tensions.</param>
/// <param name="Damage">That of the sums of rainflow ranges cubed.</param>
internal readonly record struct Mismatch(double Error, double Peak, double Damage)
{
    private const double FatigueExponent = 3;

    public static Mismatch Of(double[] tensions, double[] reference) => new(
        tensions.Zip(reference, (ours, theirs) => ours - theirs).Rms() / Statistics.Of(reference).Deviation,
        tensions.Max() / reference.Max() - 1,
        DamageOf(tensions) / DamageOf(reference) - 1);

    private static double DamageOf(double[] tensions)
    {
        var rainflow = new Rainflow(FatigueExponent);
        Array.ForEach(tensions, rainflow.Add);
        return Math.Pow(rainflow.EquivalentRanges(1).Single(), FatigueExponent);
    }
}
