using System.Numerics;
using FftFlat;
using MathNet.Numerics.Interpolation;

namespace RodSolver.Sea;

/// <summary>The regular waves whose sum at the origin is a record.</summary>
internal sealed class RecordSpectrum
{
    // The smallest waves are dropped while together they hold this share of the variance, which is 0.1 % of the elevation.
    private const double NegligibleVariance = 1e-6;

    // What lies above both of these frequencies is taken for noise: a multiple of the median one, and one in hertz.
    private const double HighestOverMedian = 10;
    private const double HighestAtSea = 0.5;

    // Times that are within this share of a step from even ones were only rounded.
    private const double RoundedTime = 0.02;
    private static readonly ConditionalWeakTable<WaveRecord, RecordSpectrum> Known = [];

    private RecordSpectrum(WaveRecord record)
    {
        double step = (record.Times[^1] - record.Times[0]) / (record.Times.Length - 1);
        (double[] loop, IsBridged) = RecordLoop.Close(EvenSamples(record, step));
        Mean = loop.Average();
        WaveComponent[] all = Decompose(record, loop, loop.Length * step);
        double variance = all.Sum(Variance);
        ShortestPeriod = record.ShortestPeriod > 0 ? record.ShortestPeriod
            : Math.Min(MedianPeriod(all, variance) / HighestOverMedian, 1 / HighestAtSea);
        LostShare = variance > 0 ? Math.Sqrt(all.Where(wave => wave.Period < ShortestPeriod).Sum(Variance) / variance) : 0;
        WaveComponent[] rising = [.. all.Where(wave => wave.Period >= ShortestPeriod).OrderBy(Variance)];
        Components = rising[CountWithin(rising, NegligibleVariance * variance)..];
    }

    public WaveComponent[] Components { get; }

    public double Mean { get; }

    /// <summary>Whether the record does not repeat by itself, so that the sea beyond its ends is made up.</summary>
    public bool IsBridged { get; }

    public double ShortestPeriod { get; }

    /// <summary>The standard deviation of the waves that were too short, over that of the record.</summary>
    public double LostShare { get; }

    public static RecordSpectrum Of(WaveRecord record) => Known.GetValue(record, static given => new(given));

    private static double Variance(WaveComponent wave) => wave.Amplitude * wave.Amplitude / 2;

    private static double MedianPeriod(WaveComponent[] waves, double variance) =>
        waves[Math.Min(CountWithin(waves, variance / 2), waves.Length - 1)].Period;

    /// <summary>How many of the first waves together hold no more than a variance.</summary>
    private static int CountWithin(WaveComponent[] waves, double variance)
    {
        double sum = 0;
        return waves.TakeWhile(wave => (sum += Variance(wave)) <= variance).Count();
    }

    private static double[] EvenSamples(WaveRecord record, double step)
    {
        double[] even = [.. record.Times.Select((_, index) => record.Times[0] + index * step)];
        return even.Zip(record.Times).All(time => Math.Abs(time.First - time.Second) <= RoundedTime * step) ? record.Elevations
            : Array.ConvertAll(even, CubicSpline.InterpolateNaturalSorted(record.Times, record.Elevations).Interpolate);
    }

    private static WaveComponent[] Decompose(WaveRecord record, double[] loop, double duration)
    {
        Complex[] sums = Transform(loop);
        var waves = new WaveComponent[loop.Length / 2];
        for (int cycles = 1; cycles <= waves.Length; cycles++)
        {
            // Each frequency shares its wave with its mirror image, but the highest may be its own.
            double amplitude = (2 * cycles == loop.Length ? 1 : 2) * sums[cycles].Magnitude / loop.Length, period = duration / cycles;
            waves[cycles - 1] = new(amplitude, period, record.Heading, Math.Tau * (record.Times[0] / period % 1) - sums[cycles].Phase);
        }

        return waves;
    }

    /// <summary>The discrete Fourier transform of any length, as Bluestein's convolution, whose length is a power of two.</summary>
    private static Complex[] Transform(double[] samples)
    {
        int count = samples.Length, size = (int)BitOperations.RoundUpToPowerOf2((uint)(2 * count));
        Complex[] chirp = new Complex[count], signal = new Complex[size], filter = new Complex[size];
        for (int index = 0; index < count; index++)
        {
            chirp[index] = Complex.FromPolarCoordinates(1, -Math.PI * ((long)index * index % (2 * count)) / count);
            signal[index] = samples[index] * chirp[index];
            filter[index] = filter[(size - index) % size] = Complex.Conjugate(chirp[index]);
        }

        var fourier = new FastFourierTransform(size);
        fourier.Forward(signal);
        fourier.Forward(filter);
        for (int index = 0; index < size; index++)
        {
            signal[index] *= filter[index];
        }

        fourier.Inverse(signal);
        return [.. chirp.Select((turn, index) => turn * signal[index])];
    }
}
