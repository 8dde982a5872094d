using Basics;
using FmuSlave;
using RodModel.Cases;
using RodModel.Coupling;
using RodModel.Variables;
using RodSolver;

namespace RodModel.Runs;

/// <summary>Makes the signals of a run from a case's motions, and gives every moving coordinate its velocity.</summary>
internal static class Signals
{
    /// <exception cref="InputException">A motion names no input that can follow one.</exception>
    public static List<Signal> Of(IReadOnlyList<Motion> motions, MooringInterface variables)
    {
        IGrouping<Variable, Motion>[] groups = [.. motions.GroupBy(motion => InputOf(motion, variables))];
        return WithVelocities(variables,
            [.. groups.Select(group => new Signal(group.Key, Sum(group.Key.Start, [.. group], rate: false)))],
            groups.ToDictionary(group => group.Key, group => Sum(0, [.. group], rate: true)));
    }

    /// <summary>Adds the velocities that the signals lack.</summary>
    /// <param name="rates">The derivative of each signal.</param>
    public static List<Signal> WithVelocities(MooringInterface variables, List<Signal> signals,
        Dictionary<Variable, Func<double, double>> rates)
    {
        IReadOnlyList<Variable> all = variables.Table.All;
        Dictionary<Variable, Func<double, double>> values = signals.ToDictionary(signal => signal.Input, signal => signal.At);
        Func<double, Vec3> VectorOf(Dictionary<Variable, Func<double, double>> given, int first, bool startsAtZero)
        {
            Func<double, double>[] axes =
                [.. all.Skip(first).Take(3).Select(axis => given.GetValueOrDefault(axis, _ => startsAtZero ? 0 : axis.Start))];
            return time => new(axes[0](time), axes[1](time), axes[2](time));
        }

        List<Signal> derived = [];
        foreach (Carrier carrier in variables.Layout.Carriers)
        {
            int Vector(string name) => variables.Table.Vector(carrier.Prefix + name);
            derived.AddRange(Enumerable.Range(0, 3).Where(axis => rates.ContainsKey(all[Vector("position") + axis]))
                .Select(axis => new Signal(all[Vector("velocity") + axis], rates[all[Vector("position") + axis]])));
            if (carrier.IsPlatform && all.Skip(Vector("angles")).Take(3).Any(rates.ContainsKey))
            {
                Func<double, Vec3> angles = VectorOf(values, Vector("angles"), false), angleRates = VectorOf(rates, Vector("angles"), true);
                derived.AddRange(Enumerable.Range(0, 3).Select(axis =>
                    new Signal(all[Vector("angularVelocity") + axis],
                        time => new Pose(default, angles(time)).AngularVelocity(angleRates(time))[axis])));
            }
        }

        return [.. signals.Concat(derived).DistinctBy(signal => signal.Input)];
    }

    private static Variable InputOf(Motion motion, MooringInterface variables)
    {
        Variable[] movable = [.. variables.Settings.Where(setting => setting is { Variable.Causality: Causality.Input, Apply: not null })
            .Select(setting => setting.Variable)];
        return VariableTable.Match(movable, motion.Input, input => input.Name) ?? throw new InputException(
            $"The motion's input {Wording.Quote(motion.Input)} is no position, angle, direction, load or current of this case. "
            + Wording.Suggest(motion.Input, movable.Select(input => input.Name)));
    }

    private static Func<double, double> Sum(double start, Motion[] motions, bool rate) => time =>
    {
        double sum = start;
        foreach (Motion motion in motions)
        {
            (double sin, double cos) = Math.SinCos(Math.Tau * time / motion.Period + motion.Phase);
            (double rampSin, double rampCos) = time < motion.RampTime ? Math.SinCos(Math.PI * time / motion.RampTime) : (0, -1);
            double ramp = (1 - rampCos) / 2, rampRate = time < motion.RampTime ? rampSin * Math.PI / (2 * motion.RampTime) : 0;
            sum += motion.Amplitude * (rate ? rampRate * sin + ramp * cos * Math.Tau / motion.Period : ramp * sin);
        }

        return sum;
    };
}
