using Basics;
using FmuSlave;
using RodModel.Cases;
using RodModel.Coupling;
using RodModel.Runs;
using RodModel.Variables;
using RodSolver;

namespace RodCli.Checks;

/// <summary>
/// A run with a line taken away. Each platform drifts to where the other lines bear the mean load that all bore before, and then moves
/// about that place as it did. The passage there is not simulated.
/// </summary>
internal sealed class BrokenLine
{
    private const int MeanSamples = 2000;

    /// <param name="from">The time from which the mean is taken.</param>
    /// <exception cref="SolveException">The other lines do not hold the platform.</exception>
    public BrokenLine(MooringInterface intact, string line, Schedule schedule, double from, CancellationToken interruption)
    {
        Case mean = AtMean(intact, schedule, from);
        Carrier[] platforms = Array.FindAll(intact.Layout.Carriers, carrier => carrier.IsPlatform);
        Pose[] shifts = new Drift(mean, Without(mean, line)).Solve(interruption);
        Distance = shifts.Select(shift => shift.Position.Length).DefaultIfEmpty().Max();
        Case moved = Drift.Shifted(intact.Case, platforms, shifts);
        Variables = new(Without(moved, line));
        Dictionary<string, Func<double, double>> signals = schedule.Signals.ToDictionary(signal => signal.Input.Name, signal => signal.At);
        foreach ((Carrier platform, Pose shift) in platforms.Zip(shifts))
        {
            Shift(signals, platform.Prefix, shift);
        }

        IEnumerable<Variable> driven = Variables.Table.Inputs.Where(input => signals.ContainsKey(input.Name));
        Signals = [.. driven.Select(input => new Signal(input, signals[input.Name]))];
    }

    public MooringInterface Variables { get; }

    public Signal[] Signals { get; }

    /// <summary>The furthest that a platform drifts.</summary>
    public double Distance { get; }

    /// <summary>One line for each way to break the mooring. Lines in series are one leg. One with a least radius is a cable.</summary>
    public static string[] Choices(Case model) =>
    [
        .. model.System.Lines.Where(line => line.Rod is null && line.Sections.All(section => section.Type.Limits.MinBendRadius == 0))
            .Select(line => (line.Name, Left: Remaining(model.System, line.Name)))
            .Where(choice => choice.Left.Exists(line => line.Rod is null))
            .DistinctBy(choice => string.Join('\n', choice.Left.Select(line => line.Name)))
            .Select(choice => choice.Name),
    ];

    /// <summary>The case without a line and all that would then only dangle.</summary>
    public static Case Without(Case model, string line)
    {
        RodSystem system = model.System;
        List<Line> lines = Remaining(system, line);
        HashSet<string> used = [.. lines.SelectMany(kept => new[] { kept.A.Point, kept.B.Point })];
        used.UnionWith(system.Points.Where(point => point.BodyName is not null).Select(point => point.Name));
        return model with
        {
            System = system with
            {
                Lines = lines,
                Points = [.. system.Points.Where(point => point.Kind != PointKind.Free || used.Contains(point.Name))],
                Loads = [.. system.Loads.Where(load => lines.Exists(kept => kept.Name == load.Line))],
                Failures = [.. system.Failures
                    .Select(failure => failure with { Lines = [.. failure.Lines.Intersect(lines.Select(kept => kept.Name))] })
                    .Where(failure => failure.Lines.Count > 0)],
                ExternalLoads = [.. system.ExternalLoads
                    .Where(load => used.Contains(load.On) || lines.Exists(kept => kept.Name == load.On))],
            },
        };
    }

    private static List<Line> Remaining(RodSystem system, string broken)
    {
        List<Line> lines = [.. system.Lines];
        // Where nothing is driven, a float is what the lines are there to hold, so its last leg does not just dangle.
        bool holdsBuoys = system.Points.All(point => point.Kind != PointKind.Driven);
        bool IsLink(Point point) => point.Kind == PointKind.Free && !system.IsOnSolid(point) && !(holdsBuoys && point.Volume > 0);
        HashSet<string> free = [.. system.Points.Where(IsLink).Select(point => point.Name)];
        var lost = new Queue<Line>(lines.Where(line => line.Name == broken));
        while (lost.TryDequeue(out Line? line))
        {
            if (!lines.Remove(line))
            {
                continue;
            }

            foreach (string point in new[] { line.A.Point, line.B.Point }.Where(free.Contains))
            {
                if (lines.FindAll(other => other.A.Point == point || other.B.Point == point) is [Line dangling])
                {
                    lost.Enqueue(dangling);
                }
            }
        }

        return lines;
    }

    /// <summary>The case with the mean of each position, angle, load and current in place of its start value.</summary>
    private static Case AtMean(MooringInterface variables, Schedule schedule, double from)
    {
        // The golden ratio spreads the samples so that they fall in step with no period.
        double spread = (Math.Sqrt(5) - 1) / 2;
        double[] sums = new double[schedule.Signals.Length];
        for (int sample = 0; sample < MeanSamples; sample++)
        {
            double time = double.Lerp(from, schedule.StopTime, sample * spread % 1);
            foreach ((int index, Signal signal) in schedule.Signals.Index())
            {
                sums[index] += signal.At(time);
            }
        }

        double[] values = [.. variables.Table.All.Select(variable => variable.Start)];
        foreach ((Signal signal, double sum) in schedule.Signals.Zip(sums))
        {
            values[signal.Input.Reference] = sum / MeanSamples;
        }

        return variables.Configure(values);
    }

    private static void Shift(Dictionary<string, Func<double, double>> signals, string prefix, Pose shift)
    {
        void Add(string name, double change)
        {
            if (signals.TryGetValue(prefix + name, out Func<double, double>? given))
            {
                signals[prefix + name] = time => given(time) + change;
            }
        }

        Add("position[1]", shift.Position.X);
        Add("position[2]", shift.Position.Y);
        Add("angles[3]", shift.Angles.Z);

        // The axes of roll and pitch turn with the platform.
        Func<double, double> aboutX = signals.GetValueOrDefault(prefix + "angularVelocity[1]", _ => 0);
        Func<double, double> aboutY = signals.GetValueOrDefault(prefix + "angularVelocity[2]", _ => 0);
        (double sin, double cos) = Math.SinCos(shift.Angles.Z);
        signals[prefix + "angularVelocity[1]"] = time => cos * aboutX(time) - sin * aboutY(time);
        signals[prefix + "angularVelocity[2]"] = time => sin * aboutX(time) + cos * aboutY(time);
    }
}
