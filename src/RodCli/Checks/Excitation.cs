using FmuSlave;
using RodModel.Cases;
using RodModel.Coupling;
using RodModel.Runs;
using RodModel.Variables;
using RodSolver;
using RodSolver.Facade;

namespace RodCli.Checks;

/// <summary>What moves the lines in a run, and how long the run must therefore last.</summary>
internal sealed class Excitation
{
    // The standards take a sea state to last three hours, which are about a thousand waves. A model in a tank needs only as many waves.
    private const double SeaStateDuration = 3 * 3600;
    private const double WavesInSeaState = 1000;

    // The half cycles at both ends of a periodic run then change its damage by less than 1 %.
    private const double RegularPeriods = 100;

    // Wave groups last some five peak periods. A run of fewer than two has no statistics, and one of fewer than ten has poor ones.
    private const double FewestWaves = 10;
    private const double FewWaves = 50;

    // More regular waves than this make an irregular sea.
    private const int MostRegularWaves = 8;
    private const int SignalSamples = 200;
    private static readonly double DefaultStop = new RunOptions().StopTime;
    private readonly Case model;
    private readonly bool hasFile;
    private readonly bool hasWaves;
    private readonly Motion[] motions;
    private readonly TimeLaw[] laws;

    // Zero where there is no irregular sea, or nothing periodic.
    private readonly double peakPeriod;
    private readonly double longestPeriod;

    /// <param name="hasFile">Whether a motion file takes the place of the case's motions.</param>
    public Excitation(Case model, bool hasFile)
    {
        (this.model, this.hasFile) = (model, hasFile);
        Water water = model.System.Water;
        WaveComponent[] waves = SeaState.ComponentsOf(water.Waves);
        hasWaves = waves.Length > 0;
        motions = [.. model.Motions.Where(motion => !hasFile && motion.Amplitude != 0)];
        TimeLaw[] ofCurrent = [water.ProfileLaw, water.CurrentRecord?.Clock ?? new()];
        laws = [.. model.System.Loads.Select(load => load.Law).Concat(ofCurrent).Where(law => law.Kind != TimeLawKind.Constant)];

        peakPeriod = water.Waves.Spectrum is { SignificantHeight: > 0 } spectrum ? spectrum.PeakPeriod
            : waves.Length > MostRegularWaves ? waves.MaxBy(wave => wave.Amplitude)!.Period : 0;
        IEnumerable<double> ofLaws = laws.Where(law => law is { Kind: TimeLawKind.Sine, Frequency: > 0 }).Select(law => 1 / law.Frequency);
        IEnumerable<double> ofWaves = waves.Where(_ => peakPeriod == 0).Select(wave => wave.Period);
        longestPeriod = motions.Select(motion => motion.Period).Concat(ofLaws).Concat(ofWaves).DefaultIfEmpty().Max();
        RampEnd = motions.Select(motion => motion.RampTime).Append(hasWaves ? water.Waves.RampTime : 0).Max();
    }

    /// <summary>The time from which the waves and the motions have their full size.</summary>
    public double RampEnd { get; }

    /// <summary>For a run whose end is not given. Null leaves it to the motion file, or to the case's own run.stopTime.</summary>
    public double? StopTime
    {
        get
        {
            if (hasFile || model.Run.StopTime != DefaultStop)
            {
                return null;
            }

            if (model.System.Water.Waves.Record is { } record && record.Times[^1] > RampEnd)
            {
                return record.Times[^1];
            }

            double steady = Math.Min(Math.Max(WavesInSeaState * peakPeriod, RegularPeriods * longestPeriod), SeaStateDuration);
            double lastEvent = model.System.Failures.Select(failure => failure.AtTime).Concat(laws.Select(EndOf)).DefaultIfEmpty().Max();
            return Math.Max(RampEnd + steady, lastEvent + DefaultStop);
        }
    }

    /// <param name="from">The time from which cycles were counted.</param>
    public RunTraits TraitsOf(MooringInterface variables, Experiment experiment, double from)
    {
        if (experiment.StopTime == 0)
        {
            return hasWaves || hasFile || motions.Length > 0 || MovesByItself() ? RunTraits.AtRestOnly : RunTraits.None;
        }

        double[] times = [.. MeanInputs.EvenShares(SignalSamples).Select(share => share * experiment.StopTime)];
        Variable[] moving = [.. experiment.Signals.Where(signal => times.Select(signal.At).Distinct().Skip(1).Any())
            .Select(signal => signal.Input)];
        bool Moves(Carrier carrier) => Array.Exists(moving, input => input.Name.StartsWith(carrier.Prefix, StringComparison.Ordinal));
        Carrier[] carriers = hasWaves ? variables.Layout.Carriers : [];
        bool isPlatformStill = carriers.Length > 0 && !experiment.FollowsWaves && !Array.Exists(carriers, Moves);

        double counted = experiment.StopTime - Math.Max(from, RampEnd);
        bool isTooShort = counted <= 0 || counted < Math.Max(FewestWaves * peakPeriod, longestPeriod);
        (RunTraits Trait, bool Holds)[] traits =
        [
            (RunTraits.NothingMoves, !hasWaves && moving.Length == 0 && !MovesByItself()),
            (RunTraits.StillPlatform, isPlatformStill),
            (RunTraits.StillPoints, Array.Exists(carriers, Moves) && !Array.TrueForAll(carriers, Moves)),
            (RunTraits.NoWaveResponse, Array.Exists(carriers, Moves) && !hasFile && !experiment.FollowsWaves),
            (RunTraits.NoOffset, !hasFile && Array.Exists(carriers, carrier => carrier.IsPlatform && IsAtOrigin(carrier))),
            (RunTraits.TooShort, isTooShort),
            (RunTraits.FewWaves, !isTooShort && counted < FewWaves * peakPeriod),
            (RunTraits.ResponseAdded, hasFile && experiment.FollowsWaves),
            (RunTraits.MotionsReplaced, hasFile && model.Motions.Count > 0),
            (RunTraits.OffsetReplaced, hasFile && LosesOffset(variables, experiment, times)),
        ];
        return traits.Where(trait => trait.Holds).Aggregate(RunTraits.None, (all, trait) => all | trait.Trait);
    }

    private static double EndOf(TimeLaw law) => law.Kind switch
    {
        TimeLawKind.Pulse => law.Duration,
        TimeLawKind.Table => law.Table[^1].Time,
        _ => 0,
    };

    /// <summary>Whether the case or the table gives a platform an offset, and the motion file keeps it nearer to none.</summary>
    private static bool LosesOffset(MooringInterface variables, Experiment experiment, double[] times)
    {
        string[] level = ["position[1]", "position[2]", "angles[3]"];
        string[] offsets = [.. variables.Layout.Carriers.Where(carrier => carrier.IsPlatform)
            .SelectMany(_ => level, (platform, name) => platform.Prefix + name)];
        return experiment.Signals.Where(signal => offsets.Contains(signal.Input.Name))
            .Select(signal => (Mean: times.Average(signal.At), signal.Input.Start))
            .Any(offset => Math.Abs(offset.Mean - offset.Start) > Math.Abs(offset.Mean));
    }

    private bool IsAtOrigin(Carrier platform) => platform.InCase.Get(model).Position is { X: 0, Y: 0 };

    /// <summary>Whether the lines would move with no waves and with all inputs held.</summary>
    private bool MovesByItself()
    {
        RodSystem system = model.System;
        bool hasCurrent = system.Water.HasProfile || system.Water.Current != default;
        bool shedsVortices = hasCurrent && system.Lines.SelectMany(line => line.Sections).Any(section => section.Type.Lift.Cl > 0);
        bool isLaunched = system.Points.Any(point => point.Body is { } body && (body.StartVelocity, body.StartAngularVelocity) != default);
        return laws.Length > 0 || system.Failures.Count > 0 || shedsVortices || isLaunched || system.Solver.Start != StartShape.Equilibrium;
    }
}
