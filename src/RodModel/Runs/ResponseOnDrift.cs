using FmuSlave;
using RodModel.Coupling;
using RodModel.Variables;
using RodSolver;
using RodSolver.Facade;

namespace RodModel.Runs;

/// <summary>
/// Joins a motion file and a case's response amplitude operators. A file of slow drift gets the response to the waves added, about its
/// mean pose. One that already moves at the periods of the waves holds that response itself, which must not count twice.
/// </summary>
/// <param name="Signals">Of the sum.</param>
/// <param name="MainPeriod">That of the highest wave.</param>
internal sealed record ResponseOnDrift(List<Signal> Signals, double MainPeriod)
{
    // A file is slow if at the periods of the waves it has less than this share of the motion that the operators give.
    private const double MostWaveShare = 0.25;
    private const int Samples = 400;

    // A sixth difference over half a period passes a wave whole, and a thousandth of a motion that is five times as slow.
    private static readonly double[] SixthDifference = [1, -6, 15, -20, 15, -6, 1];

    // The lag varies about half a period, so that no quicker motion falls in step with it.
    private const double ShortestLag = 0.35, LongestLag = 0.65;

    /// <param name="file">The signals of the input.</param>
    /// <returns>Null if the file's motion stands alone.</returns>
    public static ResponseOnDrift? Of(MooringInterface variables, InputFile input, List<Signal> file, List<string> warnings)
    {
        Waves waves = variables.Case.System.Water.Waves;
        if (variables.Case.Raos.Count == 0 || SeaState.ComponentsOf(waves).Length == 0)
        {
            return null;
        }

        var centred = new MooringInterface(MeanInputs.CaseAtMean(variables, file, input.StartTime, input.EndTime) with { Motions = [] });
        List<string> ofResponse = [];
        WaveResponse response;
        try
        {
            response = WaveResponse.Of(centred, ofResponse, file.Select(signal => signal.Input.Name))!;
        }
        catch (InputException error)
        {
            warnings.Add($"[rao] is not used, and only {input.Path} moves the platform. {error.Message}");
            return null;
        }

        List<Signal> inWaves = Runs.Signals.Of(centred, response);
        double period = response.MainPeriod;
        double ofFile = WaveFrequencyMotion(variables, file, period, input.StartTime, input.EndTime);
        double ofOperators = WaveFrequencyMotion(variables, inWaves, period, waves.RampTime, waves.RampTime + Samples * period);
        if (ofFile > MostWaveShare * ofOperators)
        {
            warnings.Add($"[rao] is not used, as {input.Path} already moves the platform at the periods of the waves. "
                + "Leave [rao] out if that is meant. To have its response added, give only the slow drift in the file.");
            return null;
        }

        warnings.AddRange(ofResponse);
        return new(Sum(variables.Table, file, inWaves), period);
    }

    /// <summary>A high-pass measure of how far the driven points move, in which only the ratio of two values has a meaning.</summary>
    private static double WaveFrequencyMotion(MooringInterface variables, List<Signal> signals, double period, double from, double to)
    {
        (string shift, string turn) = variables.Case.Coupling.UsePosition ? ("position", "angles") : ("velocity", "angularVelocity");
        double Lever(Signal signal, Carrier carrier) =>
            signal.Input.Name.StartsWith(carrier.Prefix + shift, StringComparison.Ordinal) ? 1
            : signal.Input.Name.StartsWith(carrier.Prefix + turn, StringComparison.Ordinal) ? carrier.Reach : 0;

        double squares = 0;
        foreach (Signal signal in signals)
        {
            double lever = variables.Layout.Carriers.Sum(carrier => Lever(signal, carrier));
            foreach ((int sample, double share) in MeanInputs.EvenShares(lever > 0 ? Samples : 0).Index())
            {
                double lag = period * double.Lerp(ShortestLag, LongestLag, (double)sample / Samples);
                double first = from + share * Math.Max(to - from - (SixthDifference.Length - 1) * lag, 0);
                double difference = lever * SixthDifference.Select((weight, place) => weight * signal.At(first + place * lag)).Sum();
                squares += difference * difference;
            }
        }

        return Math.Sqrt(squares);
    }

    /// <param name="inWaves">About the start values of their own inputs.</param>
    private static List<Signal> Sum(VariableTable variables, List<Signal> file, List<Signal> inWaves)
    {
        Dictionary<string, Signal> sums = file.ToDictionary(signal => signal.Input.Name);
        foreach ((Variable centred, Func<double, double> response) in inWaves)
        {
            Variable input = variables.Find(centred.Name)!;
            Func<double, double> drift = sums.GetValueOrDefault(input.Name)?.At ?? (_ => input.Start);
            sums[input.Name] = new(input, time => drift(time) + (response(time) - centred.Start));
        }

        return [.. sums.Values];
    }
}
