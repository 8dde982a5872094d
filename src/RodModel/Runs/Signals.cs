using Basics;
using FmuSlave;
using RodModel.Cases;
using RodModel.Coupling;
using RodModel.Variables;
using RodSolver;

namespace RodModel.Runs;

/// <summary>What is added to the start value of an input, and its rate, as functions of time.</summary>
internal sealed record Movement(Variable Input, Func<double, double> Offset, Func<double, double> Rate);

/// <summary>Makes the signals of a run from a case's motions, and gives every moving coordinate its velocity.</summary>
internal static class Signals
{
    /// <param name="response">Adds to the case's motions.</param>
    /// <exception cref="InputException">A motion names no input that can follow one.</exception>
    public static List<Signal> Of(MooringInterface variables, WaveResponse? response)
    {
        Variable[] movable = [.. variables.Settings.Where(setting => setting is { Variable.Causality: Causality.Input, Apply: not null })
            .Select(setting => setting.Variable)];
        IEnumerable<Movement> sines = variables.Case.Motions.Select(motion => Sine(InputOf(motion, movable), motion));
        IGrouping<Variable, Movement>[] groups = [.. sines.Concat(response?.Movements ?? []).GroupBy(movement => movement.Input)];
        return WithVelocities(variables,
            [.. groups.Select(group => new Signal(group.Key, Sum(group.Key.Start, [.. group.Select(movement => movement.Offset)])))],
            groups.ToDictionary(group => group.Key, group => Sum(0, [.. group.Select(movement => movement.Rate)])));
    }

    /// <summary>Half a cosine wave that rises from 0 to 1 over a duration.</summary>
    public static (double Value, double Rate) Ramp(double time, double duration)
    {
        if (time >= duration)
        {
            return (1, 0);
        }

        (double sin, double cos) = Math.SinCos(Math.PI * time / duration);
        return ((1 - cos) / 2, sin * Math.PI / (2 * duration));
    }

    /// <summary>Adds the velocities that the signals lack.</summary>
    /// <param name="rates">The derivative of each signal.</param>
    public static List<Signal> WithVelocities(MooringInterface variables, List<Signal> signals,
        Dictionary<Variable, Func<double, double>> rates)
    {
        Dictionary<Variable, Func<double, double>> values = signals.ToDictionary(signal => signal.Input, signal => signal.At);
        List<Signal> derived = [];
        foreach (Carrier carrier in variables.Layout.Carriers)
        {
            Variable[] Axes(string name) => VectorInput.Find(variables.Table, carrier.Prefix + name)?.Axes ?? [];
            foreach ((Variable position, Variable velocity) in Axes("position").Zip(Axes("velocity")))
            {
                if (rates.TryGetValue(position, out Func<double, double>? rate))
                {
                    derived.Add(new(velocity, rate));
                }
            }

            Variable[] angles = Axes("angles");
            if (Array.Exists(angles, rates.ContainsKey))
            {
                Func<double, Vec3> anglesAt = VectorOf(angles, angle => values.GetValueOrDefault(angle, _ => angle.Start));
                Func<double, Vec3> ratesAt = VectorOf(angles, angle => rates.GetValueOrDefault(angle, _ => 0));
                Vec3 SpinAt(double time) => new Pose(default, anglesAt(time)).AngularVelocity(ratesAt(time));
                derived.AddRange(Axes("angularVelocity").Select((input, axis) => new Signal(input, time => SpinAt(time)[axis])));
            }
        }

        // A velocity that is given comes first, and so holds.
        foreach (Line line in variables.Case.System.Lines.Where(line => line.Winch is not null))
        {
            if (rates.TryGetValue(variables.Table.Find(PayoutInput.NameOf(line))!, out Func<double, double>? rate))
            {
                derived.Add(new(variables.Table.Find(PayoutInput.RateNameOf(line))!, rate));
            }
        }

        return [.. signals.Concat(derived).DistinctBy(signal => signal.Input)];
    }

    private static Func<double, Vec3> VectorOf(Variable[] inputs, Func<Variable, Func<double, double>> functionOf)
    {
        Func<double, double>[] axes = [.. inputs.Select(functionOf)];
        return time => new(axes[0](time), axes[1](time), axes[2](time));
    }

    private static Variable InputOf(Motion motion, Variable[] movable)
    {
        return VariableTable.Match(movable, motion.Input, input => input.Name) ?? throw new InputException(
            $"The motion's input {Wording.Quote(motion.Input)} is no position, angle, direction, load, payout or current of this case. "
            + Wording.Suggest(motion.Input, movable.Select(input => input.Name)));
    }

    private static Movement Sine(Variable input, Motion motion)
    {
        (double Offset, double Rate) At(double time)
        {
            (double sin, double cos) = Math.SinCos(Math.Tau * time / motion.Period + motion.Phase);
            (double ramp, double rampRate) = Ramp(time, motion.RampTime);
            return (motion.Amplitude * (ramp * sin), motion.Amplitude * (rampRate * sin + ramp * cos * Math.Tau / motion.Period));
        }

        return new(input, time => At(time).Offset, time => At(time).Rate);
    }

    private static Func<double, double> Sum(double start, Func<double, double>[] terms) => time =>
    {
        double sum = start;
        foreach (Func<double, double> term in terms)
        {
            sum += term(time);
        }

        return sum;
    };
}
