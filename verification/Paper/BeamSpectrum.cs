using MathNet.Numerics.RootFinding;

namespace RodFmu.Studies;

/// <summary>The bending frequencies of a straight rod against those of an Euler-Bernoulli beam.</summary>
internal static class BeamSpectrum
{
    private const int Elements = 24;

    /// <summary>Each frequency in one plane over the exact one, and the highest over that of a wave two elements long.</summary>
    /// <param name="ends">The condition at both ends.</param>
    public static (double[] Ratios, double Highest) Of(string ends, int degree, int continuity, bool removal)
    {
        Case model = Cases.Paper("clamped-rod").With($"line.elements={Elements}", $"mesh.degree={degree}", $"mesh.continuity={continuity}",
            $"mesh.outlierRemoval={removal}", "solver.alpha=0", $"fairlead.condition={ends}", $"tip.condition={ends}");
        // A driven end keeps the freedom that the inertia of its motion needs.
        model = Parts.System.Change(model, system => system with
        {
            Loads = [],
            Points = [.. system.Points.Select(point => point.Kind == PointKind.Driven ? point with { Kind = PointKind.Fixed } : point)],
        });
        Simulation rest = model.Started().Run.Simulation;
        (LineType type, double length) = model.System.Lines[0].Sections[0];
        double Exact(double waveNumber) => Math.Pow(waveNumber / length, 2) * Math.Sqrt(type.EI / type.MassPerLength) / Math.Tau;
        bool Bends(Mode mode) => Enumerable.Range(1, 9).Select(place => mode.Shape(0, length * place / 9.7))
            .Sum(moved => moved.Length - 2 * Math.Abs(moved.X)) > 0;
        double[] frequencies =
            [.. NaturalModes.Of(rest).Where(mode => mode.Frequency > 0.1 * Exact(Math.PI) && Bends(mode))
            .Where((_, index) => index % 2 == 0).Select(mode => mode.Frequency)];
        double Root(int mode) => ends == "pinned" ? mode * Math.PI
            : Brent.FindRoot(x => Math.Cos(x) - 1 / Math.Cosh(x), (mode + 0.3) * Math.PI, (mode + 0.7) * Math.PI, 1e-12);
        return ([.. frequencies.Select((frequency, index) => frequency / Exact(Root(index + 1)))],
            frequencies[^1] / Exact(Elements * Math.PI));
    }

    public static void Write(ManualPage page)
    {
        int[] degrees = [3, 4, 5];
        var chart = new Chart("Mode of the free beam", "Frequency over the exact one");
        foreach ((int degree, bool removal) in degrees.SelectMany(degree => new[] { (degree, false), (degree, true) }))
        {
            chart.Add($"p = {degree}{(removal ? ", removed" : "")}",
                Of("free", degree, degree - 1, removal).Ratios.Select((ratio, index) => new DataPoint(index + 1, ratio)),
                degree - 3, removal ? LineStyle.Solid : LineStyle.Dot, marked: !removal);
        }

        page.Table(["Ends", .. degrees.Select(degree => $"p = {degree}: highest, before and after"),
            "Largest error of modes 1 to 3, before and after"],
            "clamped pinned free".Split(' ').Select(string[] (ends) =>
            {
                (double[] Ratios, double Highest)[][] spectra =
                    [.. degrees.Select(degree => new[] { Of(ends, degree, degree - 1, false), Of(ends, degree, degree - 1, true) })];
                double Error(int removal) => spectra.SelectMany(pair => pair[removal].Ratios.Take(3)).Max(ratio => Math.Abs(ratio - 1));
                return [ends, .. spectra.Select(pair => $"{pair[0].Highest:F2}, {pair[1].Highest:F2}"),
                    $"{Error(0):0.0e0}, {Error(1):0.0e0}"];
            })).Figures(("spectrum", "The spectrum with and without outliers", chart));
    }
}
