using Basics;
using FmuSlave;
using RodModel.Coupling;
using RodModel.Runs;
using RodModel.Variables;
using RodSolver;

namespace RodCli.Checks;

/// <summary>
/// Lays a cubic through the place and the speed that a motion file gives at the ends of each step. The corners between the file's rows
/// then stay as round as those steps make them. Parts of a step would otherwise sharpen them, and so shake the lines.
/// </summary>
internal sealed class MotionWithinSteps
{
    private readonly MooringInterface variables;
    private readonly Dictionary<string, Signal> given;

    private MotionWithinSteps(MooringInterface variables, Signal[] signals)
    {
        this.variables = variables;
        given = signals.ToDictionary(signal => signal.Input.Name);
    }

    /// <param name="signals">With a velocity for each coordinate.</param>
    /// <param name="ends">Of the steps, from the start of the first on. At least two.</param>
    public static Signal[] Smooth(MooringInterface variables, Signal[] signals, double[] ends)
    {
        var motion = new MotionWithinSteps(variables, signals);
        Dictionary<Variable, Cubic> cubics = motion.Coordinates()
            .ToDictionary(own => own.Signal.Input, own => new Cubic(ends, own.Signal.At, own.Rate));
        List<Signal> smooth = Signals.WithVelocities(variables, [.. cubics.Select(cubic => new Signal(cubic.Key, cubic.Value.ValueAt))],
            cubics.ToDictionary(cubic => cubic.Key, Func<double, double> (cubic) => cubic.Value.RateAt));
        return [.. smooth.Concat(signals).DistinctBy(signal => signal.Input)];
    }

    /// <summary>The positions, angles and payouts that move, each with its rate.</summary>
    private IEnumerable<(Signal Signal, Func<double, double> Rate)> Coordinates()
    {
        List<(string Name, Func<double, double> Rate)> all = [];
        foreach (Carrier carrier in variables.Layout.Carriers)
        {
            string Name(string vector, int axis) => $"{carrier.Prefix}{vector}[{axis + 1}]";
            Vec3 At(string vector, double time) =>
                new(ValueOf(Name(vector, 0), time), ValueOf(Name(vector, 1), time), ValueOf(Name(vector, 2), time));
            Vec3 AngleRates(double time) => new Pose(default, At("angles", time)).AngleRates(At("angularVelocity", time));
            foreach (int axis in Enumerable.Range(0, 3))
            {
                all.Add((Name("position", axis), time => ValueOf(Name("velocity", axis), time)));
                all.Add((Name("angles", axis), time => AngleRates(time)[axis]));
            }
        }

        foreach (Line line in variables.Case.System.Lines.Where(line => line.Winch is not null))
        {
            all.Add((PayoutInput.NameOf(line), time => ValueOf(PayoutInput.RateNameOf(line), time)));
        }

        return all.Where(coordinate => given.ContainsKey(coordinate.Name)).Select(coordinate => (given[coordinate.Name], coordinate.Rate));
    }

    private double ValueOf(string input, double time) => given.GetValueOrDefault(input)?.At(time) ?? variables.Table.Find(input)!.Start;

    /// <summary>Hermite's cubic in each step. It keeps the last one, as the times that are asked for follow one another.</summary>
    private sealed class Cubic(double[] ends, Func<double, double> value, Func<double, double> rate)
    {
        private (double Time, double Value, double Rate) start, end = (double.NaN, 0, 0);
        private Polynomial path;

        public double ValueAt(double time) => At(time).Value;

        public double RateAt(double time) => At(time).Rate;

        private (double Value, double Rate) At(double time)
        {
            if (!(time >= start.Time && time <= end.Time))
            {
                int found = Array.BinarySearch(ends, time);
                int next = Math.Clamp(found < 0 ? ~found : found, 1, ends.Length - 1);
                start = ends[next - 1] == end.Time ? end : Sample(ends[next - 1]);
                end = Sample(ends[next]);
                path = Polynomial.Hermite(start.Value, start.Rate, end.Value, end.Rate, end.Time - start.Time);
            }

            // The ends are given exactly, so that a coordinate at rest stays at rest.
            return time == end.Time ? (end.Value, end.Rate) : path.At(time - start.Time);
        }

        private (double Time, double Value, double Rate) Sample(double time) => (time, value(time), rate(time));
    }
}
