using System.Numerics;
using Basics;
using FmuSlave;
using RodModel.Cases;
using RodModel.Variables;
using RodSolver;
using RodSolver.Facade;

namespace RodModel.Runs;

/// <summary>The motion that a case's response amplitude operators give its platform, in phase with the waves that load the lines.</summary>
internal sealed class WaveResponse
{
    // The share of the waves' variance that may lie beyond the periods of the operators without a warning.
    private const double MostUncovered = 0.05;

    // Yaw goes as the sine of twice the heading, so headings further apart than 45 degrees can miss it whole. They are often rounded.
    private const double WidestKnownGap = 1.01 * Math.PI / 4;
    private readonly double[] frequencies;
    private readonly double rampTime;

    // Each input moves by the real part of the sum of amplitude exp(i frequency t).
    private readonly (Variable Input, Complex[] Amplitudes)[] inputs;

    // Replaced whole, as the host of a packed FMU is fed from another thread.
    private Instant last = new(double.NaN, [], []);

    private WaveResponse(MooringInterface variables, WaveComponent[] waves, IEnumerable<string> movedOtherwise, List<string> warnings)
    {
        RodSystem system = variables.Case.System;
        var table = new RaoTable(variables.Case.Raos);
        Variable[] own = [.. movedOtherwise.Select(variables.Table.Find).OfType<Variable>()];
        var rigging = new Rigging(variables, "[rao]", own, warnings.Add);
        frequencies = Array.ConvertAll(waves, wave => Math.Tau / wave.Period);
        rampTime = system.Water.Waves.RampTime;
        MainPeriod = waves.MaxBy(wave => wave.Amplitude)!.Period;
        Swing[] swings = Array.ConvertAll(waves, wave => SwingIn(wave, table, rigging.Rest, system));
        inputs = [.. InputsOf(rigging, swings).Where(input => Array.Exists(input.Amplitudes, amplitude => amplitude != 0))];

        static double Variance(IEnumerable<WaveComponent> some) => some.Sum(wave => wave.Amplitude * wave.Amplitude);
        if (Variance(waves.Where(wave => !table.Covers(wave.Period))) / Variance(waves) is > MostUncovered and var share)
        {
            warnings.Add($"{100 * share:F0} % of the waves' variance lies beyond the periods of [rao], whose end rows are held there.");
        }

        double GapOf(WaveComponent wave) => table.GapAt(wave.Heading - rigging.Rest.Angles.Z);
        if (Variance(waves.Where(wave => GapOf(wave) > WidestKnownGap)) / Variance(waves) > MostUncovered)
        {
            warnings.Add($"The waves come between headings of [rao] that are {double.RadiansToDegrees(waves.Max(GapOf)):F0} degrees apart. "
                + "The response there is interpolated, which is exact only for a round hull. Give headings at most 45 degrees apart.");
        }

        if (rampTime == 0)
        {
            warnings.Add("waves.rampTime is 0, so [rao] starts the platform at speed, with a shock. Ramp the waves over two periods.");
        }
    }

    /// <summary>That of the highest wave.</summary>
    public double MainPeriod { get; }

    /// <summary>What it adds to the start value of each input that it moves.</summary>
    public IEnumerable<Movement> Movements =>
        inputs.Select((input, index) => new Movement(input.Input, time => At(time).Values[index], time => At(time).Rates[index]));

    /// <param name="movedOtherwise">The inputs that have a motion of their own; by default those of the case's motions.</param>
    /// <returns>Null for a case with no operators or no waves.</returns>
    public static WaveResponse? Of(MooringInterface variables, List<string> warnings, IEnumerable<string>? movedOtherwise = null)
    {
        if (variables.Case.Raos.Count == 0)
        {
            return null;
        }

        WaveComponent[] waves = SeaState.ComponentsOf(variables.Case.System.Water.Waves);
        movedOtherwise ??= variables.Case.Motions.Select(motion => motion.Input);
        return waves.Length > 0 ? new(variables, waves, movedOtherwise, warnings) : null;
    }

    private static Swing SwingIn(WaveComponent wave, RaoTable table, Pose rest, RodSystem system)
    {
        // The elevation is amplitude cos(k s - w t + phase).
        double number = SeaState.WaveNumber(wave, system);
        double distance = rest.Position.X * Math.Cos(wave.Heading) + rest.Position.Y * Math.Sin(wave.Heading);
        Complex elevation = Complex.FromPolarCoordinates(wave.Amplitude, -(number * distance + wave.Phase));
        double heading = wave.Heading - rest.Angles.Z;
        Complex[] motions = [.. Rao.Motions.Select((_, motion) => elevation * table.At(motion, wave.Period, heading))];
        (Vec3 x, Vec3 y, Vec3 z) = new Pose(default, new(0, 0, table.IsRound ? wave.Heading : rest.Angles.Z)).Axes;
        Vec3 Global(int first, Func<Complex, double> part) =>
            part(motions[first]) * x + part(motions[first + 1]) * y + part(motions[first + 2]) * z;
        return new(new(Global(0, value => value.Real), Global(3, value => value.Real)),
            new(Global(0, value => value.Imaginary), Global(3, value => value.Imaginary)));
    }

    /// <summary>The operators are linear, so a turn moves a vector by its cross product with it.</summary>
    private static List<(Variable Input, Complex[] Amplitudes)> InputsOf(Rigging rigging, Swing[] swings)
    {
        List<(Variable, Complex[])> all = [];
        void Add(VectorInput? vector, Func<Move, Vec3> change) => all.AddRange(vector?.Axes.Select((input, axis) =>
            (input, Array.ConvertAll(swings, swing => new Complex(change(swing.Real)[axis], change(swing.Imaginary)[axis])))) ?? []);

        foreach (VectorInput position in rigging.Positions)
        {
            Add(position, move => move.Shift + move.Turn.Cross(position.Start - rigging.Rest.Position));
        }

        foreach (VectorInput angles in rigging.Angles)
        {
            Add(angles, move => new Pose(default, angles.Start).AngleRates(move.Turn));
        }

        Add(rigging.Direction, move => move.Turn.Cross(rigging.Direction!.Start));
        return all;
    }

    private Instant At(double time)
    {
        Instant instant = last;
        if (instant.Time == time)
        {
            return instant;
        }

        instant = new(time, new double[inputs.Length], new double[inputs.Length]);
        (double ramp, double rampRate) = Signals.Ramp(time, rampTime);
        for (int wave = 0; wave < frequencies.Length; wave++)
        {
            Complex turn = Complex.FromPolarCoordinates(1, frequencies[wave] * time);
            for (int index = 0; index < inputs.Length; index++)
            {
                Complex now = inputs[index].Amplitudes[wave] * turn;
                instant.Values[index] += ramp * now.Real;
                instant.Rates[index] += rampRate * now.Real - ramp * frequencies[wave] * now.Imaginary;
            }
        }

        return last = instant;
    }

    /// <summary>A small move in global axes.</summary>
    private readonly record struct Move(Vec3 Shift, Vec3 Turn);

    /// <summary>The complex amplitude of the move in one wave.</summary>
    private readonly record struct Swing(Move Real, Move Imaginary);

    private sealed record Instant(double Time, double[] Values, double[] Rates);
}
