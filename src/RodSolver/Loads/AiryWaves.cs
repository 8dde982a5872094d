namespace RodSolver;

/// <summary>The sum of linear wave components at finite depth. Above still water the flow is that at z = 0.</summary>
internal sealed class AiryWaves
{
    // A component is dropped below the depth at which it has decayed to this share of the velocity that all have at the surface.
    private const double Negligible = 1e-5;
    private readonly Component[] components;
    private readonly double[] turns;
    private readonly double depth;

    public AiryWaves(IEnumerable<WaveComponent> waves, double gravity, double depth)
    {
        this.depth = depth;
        WaveComponent[] all = [.. waves];
        double speed = Math.Sqrt(all.Sum(wave => Math.Pow(wave.Amplitude * Math.Tau / wave.Period, 2)));
        components = [.. all.Select(wave => Prepare(wave, gravity, speed)).OrderByDescending(component => component.Reach)];
        turns = new double[components.Length];
        TypicalFrequency = Math.Pow(components.Sum(c => Math.Pow(c.Amplitude * c.Frequency, 2) * Math.Pow(c.Frequency, 4)) / (speed * speed), 0.25);
    }

    /// <summary>An angular frequency that leans to the short waves, which decide how finely the sea must be sampled.</summary>
    public double TypicalFrequency { get; }

    /// <summary>The waves of a system, or null in still water.</summary>
    public static AiryWaves? Of(RodSystem system)
    {
        Waves waves = system.Water.Waves;
        WaveComponent[] all = [.. waves.Components.Concat(waves.Spectrum is null ? [] : Jonswap.Components(waves.Spectrum)).Where(wave => wave.Amplitude != 0)];
        return all.Length == 0 ? null : new(all, system.Gravity, system.Water.Depth);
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
    public void MoveTo(double time)
    {
        for (int i = 0; i < components.Length; i++)
        {
            double turn = (components[i].Phase - components[i].Frequency * time) / Math.Tau;
            turns[i] = turn - Math.Round(turn);
        }
    }

    public FlowSample At(in Wide3 position)
    {
        Lanes z = Min(Max(position.Z, All(-depth)), Lanes.Zero);
        double shallowest = -Largest(z);
        FlowSample flow = default;
        for (int i = 0; i < components.Length && components[i].Reach >= shallowest; i++)
        {
            ref Component wave = ref components[i];
            Lanes travelled = Fma(position.X, All(wave.HeadingX), position.Y * wave.HeadingY);
            (Lanes sin, Lanes cos) = Vector256.SinCos(Fma(travelled, All(wave.Number), All(Math.Tau * turns[i])));
            Lanes decay = Vector256.Exp(wave.Number * z);
            Lanes mirrored = wave.Mirror == 0 ? default : All(wave.Mirror) / decay;
            Lanes level = wave.Speed * (decay + mirrored), vertical = wave.Speed * (decay - mirrored);
            Lanes forward = level * cos, forwardRate = wave.Frequency * level * sin;
            flow.Velocity += new Wide3(wave.HeadingX * forward, wave.HeadingY * forward, vertical * sin);
            flow.Acceleration += new Wide3(wave.HeadingX * forwardRate, wave.HeadingY * forwardRate, -wave.Frequency * vertical * cos);
            flow.Elevation += wave.Amplitude * cos;
        }

        return flow;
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
        double Amplitude, double Frequency, double Number, double HeadingX, double HeadingY, double Phase, double Speed, double Mirror, double Reach);
}
