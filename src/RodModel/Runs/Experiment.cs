using Basics;
using FmuSlave;
using RodModel.Cases;
using RodModel.Variables;
using RodSolver;
using RodSolver.Facade;

namespace RodModel.Runs;

/// <summary>The schedule of a standalone run of a case.</summary>
internal sealed class Experiment : Schedule
{
    private const double StepsPerPeriod = 50;
    private const double MostSteps = 2e9;
    private const double RoundOff = 1e-9;

    /// <param name="input">Takes the place of the case's motions, and unless it is slow, of its response to the waves.</param>
    /// <param name="stopTime">By default the end of the input, or else the case's.</param>
    /// <param name="step">The output interval; by default the case's.</param>
    public Experiment(MooringInterface variables, InputFile? input = null, double? stopTime = null, double? step = null)
    {
        Case model = variables.Case;
        StopTime = stopTime ?? input?.EndTime ?? model.Run.StopTime;
        Step = step ?? model.Run.Step;
        InputsAtStepEnd = model.Coupling.InputsAtStepEnd;
        Require.NotNegative("The stop time", StopTime);
        Require.AboveZero("The step", Step);
        if (input is not null && StopTime > input.EndTime + RoundOff * Math.Abs(input.EndTime))
        {
            throw new InputException(
                $"{input.Path} ends at t = {input.EndTime} s, before the stop time of {StopTime} s. Give a longer motion or an earlier "
                    + "stop.");
        }

        List<Signal>? fromFile = input?.SignalsFor(variables, Math.Min(Step, model.Run.Step));
        ResponseOnDrift? sum = input is null ? null : ResponseOnDrift.Of(variables, input, fromFile!, Warnings);
        WaveResponse? response = input is null ? WaveResponse.Of(variables, Warnings) : null;
        FollowsWaves = response is not null || sum is not null;

        // Coarse output must not mean coarse inputs.
        IEnumerable<double> periods = input is null ? model.Motions.Select(motion => motion.Period) : [];
        double shortest = periods.Append(response?.MainPeriod ?? sum?.MainPeriod ?? double.MaxValue).Min();
        double longest = Math.Min(model.Run.Step, shortest / StepsPerPeriod);
        PartsPerOutput = Math.Max(Math.Ceiling(Math.Min(Step, StopTime) / longest - RoundOff), 1);
        Require.That(StopTime / Step * PartsPerOutput <= MostSteps, "The stop time", StopTime,
            $"it takes more than {MostSteps:0e0} steps of {Math.Min(Step, longest)} s");
        Signals = [.. sum?.Signals ?? fromFile ?? Runs.Signals.Of(variables, response)];
        Warnings.AddRange(input?.Warnings ?? []);
        RowTimes = input?.Times ?? [];
        MotionStart = Math.Max(input?.StartTime ?? 0, 0);

        double wavePeriod = SeaState.ComponentsOf(model.System.Water.Waves).MaxBy(wave => wave.Amplitude)?.Period ?? double.MaxValue;
        IEnumerable<double> loadPeriods = model.System.Loads.Select(load => load.Law).Append(model.System.Water.ProfileLaw)
            .Where(law => law.Kind == TimeLawKind.Sine).Select(law => 1 / Math.Abs(law.Frequency));
        double shortestLoad = loadPeriods.Append(wavePeriod).Min();
        double resolving = Math.Min(Math.Min(longest, shortestLoad / StepsPerPeriod), input?.ResolvingStep ?? double.MaxValue);
        ResolvingStep = Step / Math.Max(Math.Ceiling(Step / resolving - RoundOff), 1);
    }

    /// <summary>A whole part of the output interval short enough to show the peaks of the motion, the waves and the loads.</summary>
    public double ResolvingStep { get; }

    /// <summary>Of the input file, if there is one.</summary>
    public IReadOnlyList<double> RowTimes { get; }

    /// <summary>The time before which an input file holds its first row.</summary>
    public double MotionStart { get; }

    /// <summary>Whether the case's response amplitude operators move the platform.</summary>
    public bool FollowsWaves { get; }

    public List<string> Warnings { get; } = [];

    /// <summary>Whether an output time is at or after another time, round-off aside.</summary>
    public bool HasReached(double time, double from) => time >= from - RoundOff * Step;
}
