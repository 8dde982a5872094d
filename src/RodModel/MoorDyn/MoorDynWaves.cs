using System.Numerics;
using RodModel.Cases;
using RodModel.Text;
using RodSolver;

namespace RodModel.MoorDyn;

/// <summary>Reads the waves of MoorDyn-C's option WaveKin. They are summed where the lines are, so no grid is read.</summary>
internal static class MoorDynWaves
{
    private const int EvenSpectrum = 2;
    private const int Record = 3;
    private const int SummedComponents = 7;

    // MoorDyn cuts a record off at 0.5 Hz.
    private const double ShortestPeriod = 2;

    // A frequency that is within this share of a step from an even one was only rounded.
    private const double RoundedFrequency = 0.01;

    public static Waves Read(MoorDynFile file, MoorDynRow? option)
    {
        if (option is null || MoorDynOptions.IsOff(option))
        {
            return new();
        }

        int mode = option.HasNumbers(0, 0) ? option.Whole(0, option[1]) : 0;
        string path = file.Beside(mode == Record ? "wave_elevation.txt" : "wave_frequencies.txt");
        bool hasFile = mode is EvenSpectrum or Record or SummedComponents;
        if (!hasFile || !File.Exists(path))
        {
            string cause = hasFile ? $"there is no file {path}" : "only the modes 2, 3 and 7 have their waves in a file";
            file.Warn(option, $"WaveKin = {option[0]}: {cause}, so there are no waves. Set the waves.* parameters, or convert the file "
                + "and add [waves].");
            return new();
        }

        Waves waves = new() { Stretching = Stretching.Wheeler };
        return mode == Record ? waves with { Record = ReadRecord(file, option, path) }
            : waves with { Table = ReadSpectrum(file, path, mode) };
    }

    private static WaveRecord ReadRecord(MoorDynFile file, MoorDynRow option, string path)
    {
        WaveRecord record = WaveRecords.Read(path, file.Warn, ignoresFurtherColumns: true) with { ShortestPeriod = ShortestPeriod };
        if (WaveRecords.LossWarning(record) is { } loss)
        {
            file.Warn(option, "as in MoorDyn, " + loss);
        }

        return record;
    }

    private static WaveComponent[] ReadSpectrum(MoorDynFile file, string path, int mode)
    {
        var start = new Place(path, 1);
        Harmonic[] rows = [.. NumberRows.ReadIn(TextFile.Read(path), start, "rad/s", "m", "rad").Select(Harmonic.Of)];
        if (rows.Length == 0)
        {
            throw start.Error("expected rows of a frequency, a real and an imaginary amplitude, and perhaps a heading.");
        }

        if (Array.Find(rows, row => row.Frequency == 0 && row.Amplitude != 0) is { } level)
        {
            file.Warn(level.Place.Says("an amplitude at no frequency is no wave, and is left out."));
        }

        // The elevation is |c| cos(w t - k s + arg c) in the one mode, and the sine of that angle in the other.
        double lag = mode == SummedComponents ? Math.PI / 2 : 0;
        IEnumerable<Harmonic> all = mode == EvenSpectrum ? EvenlySpaced(file, rows) : rows;
        WaveComponent[] waves = [.. all.Where(row => row.Frequency > 0 && row.Amplitude != 0)
            .Select(row => new WaveComponent(row.Amplitude.Magnitude, Math.Tau / row.Frequency, row.Heading, lag - row.Amplitude.Phase))];
        return waves.Length <= Limits.WaveComponents ? waves
            : throw start.Error(ListLimit.Waves.Excess(waves.Length));
    }

    /// <summary>MoorDyn interpolates a wave at every multiple of the smallest step between rows.</summary>
    private static List<Harmonic> EvenlySpaced(MoorDynFile file, Harmonic[] rows)
    {
        (Harmonic Before, Harmonic After)[] spans = [.. rows.Zip(rows.Skip(1))];
        foreach ((Harmonic before, Harmonic after) in spans.Where(span => span.After.Frequency <= span.Before.Frequency))
        {
            throw after.Place.Error(
                $"frequency = {after.Frequency}: it must rise from row to row, but the one before is {before.Frequency}.");
        }

        double step = spans.Select(span => span.After.Frequency - span.Before.Frequency).DefaultIfEmpty(double.MaxValue).Min();
        if (spans.All(span => span.After.Frequency - span.Before.Frequency <= (1 + RoundedFrequency) * step))
        {
            return [.. rows];
        }

        List<Harmonic> even = [];
        foreach ((Harmonic before, Harmonic after) in spans.Where(span => span.Before.Amplitude != 0 || span.After.Amplitude != 0))
        {
            double first = Math.Floor(before.Frequency / step + RoundedFrequency) + 1, last = after.Frequency / step + RoundedFrequency;
            if (even.Count + last - first > Limits.WaveComponents)
            {
                throw after.Place.Error(
                    $"at the smallest step between rows, {step:G3} rad/s, there are more than {Limits.WaveComponents} waves.");
            }

            for (int count = 0; first + count <= last; count++)
            {
                even.Add(Harmonic.Between(before, after, (first + count) * step));
            }
        }

        if (even.Count(row => row.Amplitude != 0) > rows.Count(row => row.Amplitude != 0))
        {
            file.Warn(rows[0].Place.Says($"as in MoorDyn, waves are filled in between these rows, every {step:G3} rad/s. With WaveKin = 7 "
                + "there are only those that are given."));
        }

        return even;
    }

    private sealed record Harmonic(Place Place, double Frequency, Complex Amplitude, double Heading)
    {
        public static Harmonic Of(NumberRow row)
        {
            row.Expect(3, 4, "a frequency, a real and an imaginary amplitude, and perhaps a heading");
            if (row[0] != 0 && Math.Tau / row[0] is not (>= SeaValidator.ShortestPeriod and <= SeaValidator.LongestPeriod))
            {
                throw row.Place.Error($"frequency = {row[0]}: expected 0, or that of a wave in rad/s.");
            }

            SeaColumn.CheckSize(row, 1, "the real amplitude", SeaValidator.HighestWave / 2, "m");
            SeaColumn.CheckSize(row, 2, "the imaginary amplitude", SeaValidator.HighestWave / 2, "m");
            double heading = row.Values.ElementAtOrDefault(3);
            return Math.Abs(heading) <= Math.Tau ? new(row.Place, row[0], new(row[1], row[2]), heading)
                : throw row.Place.Error($"heading = {heading}: expected radians, within 2 pi of zero.");
        }

        public static Harmonic Between(Harmonic before, Harmonic after, double frequency)
        {
            double share = (frequency - before.Frequency) / (after.Frequency - before.Frequency);
            return Math.Abs(1 - share) * (after.Frequency - before.Frequency) < 1e-9 * frequency ? after
                : new(after.Place, frequency, before.Amplitude + share * (after.Amplitude - before.Amplitude),
                    double.Lerp(before.Heading, after.Heading, share));
        }
    }
}
