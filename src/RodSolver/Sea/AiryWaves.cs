using RodSolver.Algebra;
using RodSolver.Evaluations;

namespace RodSolver.Sea;

/// <summary>The sum of linear wave components at finite depth.</summary>
internal sealed class AiryWaves
{
    // A component is dropped below the depth at which it has decayed to this share of the velocity that all have at the surface.
    private const double Negligible = 1e-5;

    // Keeps stretching finite under a trough that would lay the bed bare.
    private const double LeastShareOfDepth = 0.01;
    private readonly Component[] components;
    private readonly Buffer<WaveBatch> batches;
    private readonly double depth;
    private Vec3 origin;
    private double grownShare = 1;

    public AiryWaves(IEnumerable<WaveComponent> waves, double gravity, double depth)
    {
        this.depth = depth;
        WaveComponent[] all = [.. waves];
        double speed = Math.Sqrt(all.Sum(wave => Math.Pow(wave.Amplitude * Math.Tau / wave.Period, 2)));
        components = [.. all.Select(wave => Prepare(wave, gravity, speed)).OrderByDescending(component => component.Reach)];
        batches = new([.. components.Chunk(WaveBatch.Size).Select(Pack)]);
        TypicalFrequency =
            Math.Pow(components.Sum(c => Math.Pow(c.Amplitude * c.Frequency, 2) * Math.Pow(c.Frequency, 4)) / (speed * speed), 0.25);
    }

    /// <summary>The same waves for another thread, which moves them to instants of its own.</summary>
    public AiryWaves(AiryWaves source)
    {
        components = source.components;
        batches = new(source.batches.Span);
        depth = source.depth;
        TypicalFrequency = source.TypicalFrequency;
        Stretching = source.Stretching;
        Level = source.Level;
    }

    /// <summary>An angular frequency that leans to the short waves, which decide how finely the sea must be sampled.</summary>
    public double TypicalFrequency { get; }

    public Stretching Stretching { get; init; } = Stretching.Vertical;

    /// <summary>The mean of the elevation, which moves no water.</summary>
    public double Level { get; init; }

    /// <summary>The waves of a system, or null in still water.</summary>
    public static AiryWaves? Of(RodSystem system)
    {
        Waves waves = system.Water.Waves;
        WaveComponent[] all = ComponentsOf(waves);
        return all.Length == 0 ? null : new(all, system.Gravity, system.DepthForWaves())
        {
            Stretching = waves.Stretching,
            Level = waves.Record is null ? 0 : RecordSpectrum.Of(waves.Record).Mean,
        };
    }

    /// <summary>All regular waves that make up a sea.</summary>
    public static WaveComponent[] ComponentsOf(Waves waves)
    {
        WaveComponent[] drawn = waves.Spectrum is null ? [] : Jonswap.Components(waves.Spectrum);
        WaveComponent[] recorded = waves.Record is null ? [] : RecordSpectrum.Of(waves.Record).Components;
        return [.. waves.Components.Concat(drawn).Concat(waves.Table).Concat(recorded).Where(wave => wave.Amplitude != 0)];
    }

    /// <summary>The share of their height that waves have reached some time after the start, and its rate.</summary>
    public static (double Share, double Rate) Ramp(double elapsed, double rampTime)
    {
        if (elapsed >= rampTime || rampTime == 0)
        {
            return (1, 0);
        }

        (double sin, double cos) = Math.SinCos(Math.PI * elapsed / rampTime);
        return ((1 - cos) / 2, Math.PI * sin / (2 * rampTime));
    }

    /// <summary>Solves frequency^2 = g k tanh(k depth).</summary>
    public static double WaveNumber(double frequency, double gravity, double depth)
    {
        double deep = frequency * frequency / gravity;
        if (deep * depth > 20)
        {
            return deep;
        }

        double k = deep / Math.Sqrt(Math.Tanh(deep * depth));
        for (int i = 0; i < 6; i++)
        {
            double tanh = Math.Tanh(k * depth);
            k -= (k * tanh - deep) / (tanh + k * depth * (1 - tanh * tanh));
        }

        return k;
    }

    /// <summary>Fixes the instant for <see cref="At"/>.</summary>
    /// <param name="near">A place in the system. Distances from it are short enough for single precision.</param>
    /// <param name="ramp">The share of the elevation to which the flow is stretched. The caller scales the results by it.</param>
    public void MoveTo(double time, Vec3 near, double ramp = 1)
    {
        origin = near;
        grownShare = ramp;
        for (int i = 0; i < components.Length; i++)
        {
            ref Component wave = ref components[i];
            double turns =
                (wave.Phase + wave.Number * (wave.HeadingX * near.X + wave.HeadingY * near.Y) - wave.Frequency * time) * (1 / Math.Tau);
            Unsafe.Add(ref Unsafe.As<Vector256<float>, float>(ref batches[i / WaveBatch.Size].Turns), i % WaveBatch.Size) =
                (float)(turns - Math.Round(turns));
        }
    }

    /// <summary>All values have single precision.</summary>
    public FlowSample At(in Wide3 position)
    {
        double Height(in (Node, Node, double Elevation) lane) => (float)(lane.Elevation + Level);
        Span<(Node Velocity, Node Acceleration, double Elevation)> lanes = stackalloc (Node, Node, double)[Width];
        for (int lane = 0; lane < Width; lane++)
        {
            float x = (float)(position.X[lane] - origin.X), y = (float)(position.Y[lane] - origin.Y);
            lanes[lane] = Stretching == Stretching.Wheeler ? Stretched(x, y, position.Z[lane]) : Sum(x, y, position.Z[lane]);
        }

        return new()
        {
            Velocity = Gather(lanes[0].Velocity, lanes[1].Velocity, lanes[2].Velocity, lanes[3].Velocity),
            Acceleration = Gather(lanes[0].Acceleration, lanes[1].Acceleration, lanes[2].Acceleration, lanes[3].Acceleration),
            Elevation = Vector256.Create(Height(lanes[0]), Height(lanes[1]), Height(lanes[2]), Height(lanes[3])),
        };
    }

    /// <summary>The elevation at the origin and its rate, in double precision and with no ramp.</summary>
    public (double Value, double Rate) ElevationAtOrigin(double time)
    {
        double value = Level, rate = 0;
        foreach (ref readonly Component wave in components.AsSpan())
        {
            (double sin, double cos) = Math.SinCos(wave.Phase - wave.Frequency * time);
            value += wave.Amplitude * cos;
            rate += wave.Amplitude * wave.Frequency * sin;
        }

        return (value, rate);
    }

    private (Node Velocity, Node Acceleration, double Elevation) Sum(float x, float y, double z) =>
        WaveBatch.Sum(batches.Span, x, y, (float)Math.Clamp(z, -depth, 0));

    private (Node Velocity, Node Acceleration, double Elevation) Stretched(float x, float y, double z)
    {
        double elevation = WaveBatch.Elevation(batches.Span, x, y), surface = grownShare * (Level + elevation);
        (Node velocity, Node acceleration, _) = Sum(x, y, (z - surface) / Math.Max(1 + surface / depth, LeastShareOfDepth));
        return (velocity, acceleration, elevation);
    }

    private static WaveBatch Pack(Component[] waves)
    {
        Vector256<float> Each(Func<Component, double> value) =>
            Vector256.Create<float>([.. waves.Select(wave => (float)value(wave)), .. new float[WaveBatch.Size - waves.Length]]);
        return new()
        {
            TurnsPerX = Each(wave => wave.Number * wave.HeadingX / Math.Tau),
            TurnsPerY = Each(wave => wave.Number * wave.HeadingY / Math.Tau),
            DoublingsPerZ = Each(wave => wave.Number / Math.Log(2)),
            Mirror = Each(wave => wave.Mirror),
            Amplitude = Each(wave => wave.Amplitude),
            Speed = Each(wave => wave.Speed),
            Frequency = Each(wave => wave.Frequency),
            HeadingX = Each(wave => wave.HeadingX),
            HeadingY = Each(wave => wave.HeadingY),
            Reach = waves[0].Reach,
        };
    }

    private Component Prepare(WaveComponent wave, double gravity, double totalSpeed)
    {
        double frequency = Math.Tau / wave.Period, number = WaveNumber(frequency, gravity, depth);
        double mirror = number * depth > 12 ? 0 : Math.Exp(-2 * number * depth);
        double speed = wave.Amplitude * frequency / (1 - mirror);
        double reach = Math.Log(Math.Max(2 * Math.Abs(speed) / (Negligible * totalSpeed), 1)) / number;
        return new(wave.Amplitude, frequency, number, Math.Cos(wave.Heading), Math.Sin(wave.Heading), wave.Phase, speed, mirror, reach);
    }

    private readonly record struct Component(
        double Amplitude, double Frequency, double Number, double HeadingX, double HeadingY, double Phase, double Speed, double Mirror,
        double Reach);
}
