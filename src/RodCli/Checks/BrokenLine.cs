using Basics;
using FmuSlave;
using RodModel.Cases;
using RodModel.Coupling;
using RodModel.Runs;
using RodModel.Variables;
using RodSolver;

namespace RodCli.Checks;

/// <summary>
/// A run with a line taken away. Each floater drifts to where the other mooring lines bear the mean load that all bore before, and then
/// moves about that place as it did. The passage there is not simulated. A power cable holds nothing, and is lost if it does not reach.
/// </summary>
internal sealed class BrokenLine
{
    /// <param name="from">The time from which the mean is taken.</param>
    /// <exception cref="SolveException">The other lines do not hold the floater.</exception>
    public BrokenLine(MooringInterface intact, string line, Schedule schedule, double from, CancellationToken interruption)
    {
        Case mean = MeanInputs.CaseAtMean(intact, schedule.Signals, from, schedule.StopTime);
        Case moored = mean with { System = Mooring.WithoutCables(mean.System) };
        Case damaged = moored with { System = Mooring.Without(moored.System, [line]) };
        string[] floaters = Mooring.FreeFloaters(moored.System);
        if (floaters.FirstOrDefault(floater => damaged.System.Points.All(point => point.Name != floater)) is { } adrift)
        {
            throw new SolveException($"With this line broken, no other holds {adrift}.");
        }

        Pose[] shifts = new Drift(moored, damaged).Solve(interruption);
        Lazy<Dictionary<string, Vec3>> drifted = new(() => PlacesAtRest(Drift.Shifted(damaged, Drift.PlatformsOf(damaged), shifts).System));
        IEnumerable<Vec3> moves = shifts.Select(shift => shift.Position);
        if (shifts.Length == 0 && floaters.Length > 0)
        {
            Dictionary<string, Vec3> before = PlacesAtRest(moored.System);
            moves = floaters.Select(floater => drifted.Value[floater] - before[floater]);
        }

        Distance = moves.Select(move => (move with { Z = 0 }).Length).DefaultIfEmpty().Max();
        LostCables = mean.System.Lines.Any(Mooring.IsCable) ? new CableReach(mean.System, moored.System, drifted.Value).LostLines() : [];

        Carrier[] platforms = Drift.PlatformsOf(intact.Case);
        Case moved = Drift.Shifted(intact.Case, platforms, shifts);
        Variables = new(moved with { System = Mooring.Without(moved.System, [line, .. LostCables]) });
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

    /// <summary>The furthest that a floater drifts.</summary>
    public double Distance { get; }

    /// <summary>The names of their lines.</summary>
    public string[] LostCables { get; }

    private static Dictionary<string, Vec3> PlacesAtRest(RodSystem system)
    {
        Simulation? simulation = system.Points.Any(point => point.Kind == PointKind.Free) ? Drift.AtRest(system) : null;
        return system.Points.Index().ToDictionary(point => point.Item.Name,
            point => point.Item.Kind == PointKind.Free ? simulation!.PositionOf(point.Index) : point.Item.Position);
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
