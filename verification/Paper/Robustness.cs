using System.Numerics;
using MathNet.Numerics;
using MathNet.Numerics.IntegralTransforms;

namespace RodFmu.Studies;

/// <summary>When the paper's scheme blows up, and what the default scheme does in its place.</summary>
internal static class Robustness
{
    public static readonly (string Example, string Variant, string Paper)[] Runs =
    [
        ("clamped-rod", "mesh.continuity=1", "16.5"),
        ("clamped-rod", "mesh.continuity=2", "16.5"),
        ("clamped-rod", "mesh.degree=2", "3.5"),
        ("clamped-rod", "solver.fixedStep=0.0025", "over 20"),
        ("free-rod", "mesh.continuity=1", "over 2"),
        ("free-rod", "mesh.continuity=2", "1.35"),
        ("swinging-rod", "line.elements=12", "2.4, with removal"),
        ("swinging-rod", "line.elements=20", "2.4, with removal"),
    ];

    /// <summary>
    /// How long a run lasts, up to 100 s, and the most and the last energy that it gains after its load, over its largest kinetic energy.
    /// </summary>
    public static (double Lasted, double Gain, double Final) Outcome(Case model)
    {
        var history = model.Record(100, 0.01, slave => (slave.Run.Totals.Kinetic, Total: slave.Get("energy.total"))).UntilFailure();
        double loadEnd = model.System.Loads.Select(load => load.Law.Duration).DefaultIfEmpty().Max();
        double[] energies = [.. history.Where(row => row.Time > loadEnd - 1e-9).Select(row => row.Value.Total)];
        double scale = history.TakeWhile(row => row.Time < 1).Max(row => row.Value.Kinetic);
        return (history[^1].Time, (energies.Max() - energies[0]) / scale, (energies[^1] - energies[0]) / scale);
    }

    public static void Write(ManualPage page)
    {
        static string Lasted(double time) => time < 100 ? $"{time:G4}" : "over 100";
        static string Damped(Case model) => Outcome(model) is var (lasted, gain, final) ? $"{Lasted(lasted)}; {gain:0e0}; {final:P0}" : "";
        page.Table(["Example", "Variant", "Paper fails at (s)", "Ours", "With removal",
            "Default scheme at that step: lasts; most gain; final change", "With error control"],
            Runs.InParallel(string[] (run) =>
            {
                Case model = Cases.Paper(run.Example).With(run.Variant, "mesh.outlierRemoval=false"),
                    damped = model.With("solver.integrator=damped");
                return [run.Example, $"`{run.Variant}`", run.Paper, Lasted(Outcome(model).Lasted),
                    Lasted(Outcome(model.With("mesh.outlierRemoval=true")).Lasted),
                    Damped(damped), Damped(damped.With("solver.fixedStep=0"))];
            }));

        (Chart energy, Chart spectrum) =
            (new("Time [s]", "Total energy of the clamped rod [J]"), new("Frequency [Hz]", "Kinetic energy at half load [J]", logY: true));
        foreach ((string title, string variant) in new[]
        {
            ("paper's scheme", "mesh.outlierRemoval=false"),
            ("with removal", "mesh.outlierRemoval=true"),
            ("default scheme", "solver.integrator=damped"),
        })
        {
            Case model = Cases.Paper("clamped-rod").With(variant);
            energy.Add(title, model.Record(30, 0.05, slave => slave.Get("energy.total")).UntilFailure().Skip(10)
                .TakeWhile(row => row.Value < 41).Points());
            spectrum.Add(title, KineticSpectrum(model.With("load[1].force[2]=15")));
        }

        page.Figures(("energy", "Energy of the clamped rod", energy), ("kinetic-spectrum", "Spectrum of the kinetic energy", spectrum));
    }

    /// <summary>The largest amplitude in each band of half a hertz, over 100 s or until the energy reaches the paper's 40 J.</summary>
    private static IEnumerable<DataPoint> KineticSpectrum(Case model)
    {
        double step = model.System.Solver.FixedStep;
        double[] energies = [.. model.Record(100, step, slave => slave.Run.Totals.Kinetic).UntilFailure().Select(row => row.Value)
            .TakeWhile(value => value < 40)];
        Complex[] samples =
            [.. energies.Zip(Window.Hann(energies.Length), (value, weight) => new Complex(4 * value * weight / energies.Length, 0))];
        Fourier.Forward(samples, FourierOptions.NoScaling);
        return samples.Take(samples.Length / 2)
            .Select((sample, index) => (Band: Math.Floor(2 * index / (samples.Length * step)) / 2, sample.Magnitude))
            .GroupBy(line => line.Band).Select(band => new DataPoint(band.Key, band.Max(line => line.Magnitude)));
    }
}
