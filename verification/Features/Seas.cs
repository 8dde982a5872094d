using System.Numerics;

namespace RodFmu.Studies;

/// <summary>Records of waves and of current, against the seas that they were sampled from.</summary>
internal static class Seas
{
    /// <summary>A light cable in the waves, 150 m from the origin.</summary>
    public static Case Cable(string sea) => CaseReader.Read($$"""
        line = { length = 75, diameter = 0.2, massPerLength = 40, EA = 2e8, Cd = 1.2, Ca = 1 }
        fairlead = { position = [150, 0, -3] }
        tip = { startPosition = [100, 20, -35] }
        water = { depth = 60 }
        {{sea}}
        """, "cable");

    /// <summary>A storm that never repeats.</summary>
    public static WaveComponent[] Storm(double heading = 0) => Jonswap.Components(new(6, 10) { Heading = heading, Seed = 7 });

    public static double Elevation(IEnumerable<WaveComponent> waves, double time) =>
        waves.Sum(wave => wave.Amplitude * Math.Cos(wave.Phase - Math.Tau * time / wave.Period));

    public static string RecordOf(Func<double, double> elevation, IEnumerable<double> times) =>
        $"[waves.record]\nrows = '''\n{string.Concat(times.Select(time => $"{time} {elevation(time):F5}\n"))}'''\n";

    public static IEnumerable<double> Times(double duration, double step) =>
        Enumerable.Range(0, (int)Math.Round(duration / step) + 1).Select(row => row * step);

    /// <summary>The largest miss of the output, at and between the rows of a record, over the significant height.</summary>
    public static double ElevationError(double duration, double step)
    {
        WaveComponent[] storm = Storm();
        return Cable(RecordOf(time => Elevation(storm, time), Times(duration, step)))
            .Record(duration, 0.1, slave => slave.Get("waves.elevation")).Max(row => Math.Abs(row.Value - Elevation(storm, row.Time))) / 6;
    }

    /// <summary>The tension in a storm's record against that in the storm: the RMS difference over the standard deviation.</summary>
    public static double TensionError()
    {
        const double Heading = 0.5, Known = 120, StopTime = 220;
        const string Ramp = "[waves]\nrampTime = 20\n";
        WaveComponent[] storm = Storm(Heading);
        static double[] Tension(Case model) => [.. model.Record(StopTime, 0.1, slave => slave.Get("fairlead.tension"))
            .Where(row => row.Time > Known).Select(row => row.Value)];
        double[] exact = Tension(Cable($"{Ramp}jonswap = {{ significantHeight = 6, peakPeriod = 10, heading = {Heading}, seed = 7 }}"));
        double[] ours = Tension(Cable($"{Ramp}{RecordOf(time => Elevation(storm, time), Times(300, 0.25))}heading = {Heading}"));
        double mean = exact.Average();
        return ours.Zip(exact, (one, other) => one - other).Rms() / exact.Select(tension => tension - mean).Rms();
    }

    /// <summary>The mean of exp(i order angle) over the energy of a spread sea. Its cosine is n / (n + 2) for the second order.</summary>
    public static Complex DirectionalMoment(double spreading, int order)
    {
        const double Heading = 1;
        WaveComponent[] waves = Jonswap.Components(new(6, 10) { Heading = Heading, Spreading = spreading });
        return waves.Select(wave => Complex.FromPolarCoordinates(wave.Amplitude * wave.Amplitude, order * (wave.Heading - Heading)))
            .Aggregate(Complex.Add) / waves.Sum(wave => wave.Amplitude * wave.Amplitude);
    }

    /// <summary>How far a float on a tether stands from its anchor in the current of a WaterKin file.</summary>
    public static double FloatOffset() => CaseFile.Load(Repository.PathOf("verification/data/waterkin/float.dat")).Started()
        .Run.Simulation.PositionOf(1).X;

    public static void Write(ManualPage page) => page.Table(["Case", "Result", "Expected"],
    [
        ["Largest miss of `waves.elevation` in 10 minutes of a storm, over Hs", $"{ElevationError(600, 0.25):P2}", "0"],
        ["Tension 150 m away in that record, against the storm's own components", $"{TensionError():P2}", "0"],
        ["Mean of cos 2θ over the energy, with `spreading` = 4", $"{DirectionalMoment(4, 2).Real:F3}", $"{4.0 / 6:F3}"],
        ["Offset of a tethered float in a WaterKin current", $"{FloatOffset():F2} m", "10.10 m"],
    ]);
}
