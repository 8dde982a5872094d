using System.Numerics;

namespace RodFmu.Studies;

/// <summary>The viscoelastic rope against MoorDyn and its closed form, and Syrope against its equations.</summary>
internal static class Ropes
{
    public const string Surge = "fairlead.position[1]";
    public static readonly string[] Forms = ["constant", "mean-load"];
    private const double Interval = 0.1;
    private const double Static = 1.424e8, Dynamic = 2.5e8, SlowDamping = 4e9, FastDamping = 2e6;

    public static Case Taut(string form) =>
        Reference.Load($"rope/{form}.dat") with { Motions = [new(Surge, 1.5, 10, RampTime: 20), new(Surge, 3, 80, RampTime: 20)] };

    public static double Error(string form)
    {
        var reference = new Reference($"rope/{form}.csv");
        return reference.Error("tension",
            [.. Taut(form).Record(reference.End, Interval, slave => slave.Get("fairlead.tension")).Select(row => row.Value)], Interval);
    }

    /// <summary>A weightless metre of line, so that its tension is that of the material alone.</summary>
    /// <param name="keys">Those of its type.</param>
    public static Case Specimen(string keys, double strain) => CaseReader.Read($$"""
        gravity = 0
        fairlead = { position = [{{1 + strain}}, 0, 0] }
        tip = { startPosition = [0, 0, 0] }
        [line]
        length = 1
        diameter = 0.1
        massPerLength = 0.01
        {{keys}}
        """, "specimen");

    public static Complex ExactStiffness(double period)
    {
        Complex rate = Complex.ImaginaryOne * Math.Tau / period;
        return 1 / (1 / (Static * Dynamic / (Dynamic - Static) + rate * SlowDamping) + 1 / (Dynamic + rate * FastDamping));
    }

    /// <summary>Tension over strain in a cycle after the start has died away.</summary>
    public static Complex Stiffness(double period)
    {
        const double Amplitude = 0.003, Settling = 100;
        const int Samples = 50;
        Case model = Specimen($"EA = {Static}\ndynamicEA = {Dynamic}\ncreepBA = {SlowDamping}\nBA = {FastDamping}", 0.02);
        model = model with { Motions = [new(Surge, Amplitude, period, RampTime: period)] };
        Complex sum = model.Record(period * (2 + Math.Ceiling(Settling / period)), period / Samples, slave => slave.Get("fairlead.tension"))
            .TakeLast(Samples).Aggregate(Complex.Zero, (total, row) =>
            total + Complex.FromPolarCoordinates(row.Value, -Math.Tau * row.Time / period));
        return 2 * Complex.ImaginaryOne * sum / (Samples * Amplitude);
    }

    /// <summary>The largest difference from the equations, over the range of the tension, under a slow swing past the old peak.</summary>
    public static double SyropeError(Syrope rope)
    {
        const double StopTime = 600, Step = 0.25;
        Motion[] motions = [new(Surge, 0.012, 400, RampTime: 20), new(Surge, 0.001, 12, RampTime: 20)];
        double Strain(double time) => rope.StartStrain + motions.Sum(motion => motion.Amplitude * Math.Sin(Math.Tau * time / motion.Period)
            * (1 - Math.Cos(Math.PI * Math.Min(time / motion.RampTime, 1))) / 2);
        double[] exact = [.. rope.Tensions(Strain, StopTime, Step)];
        Case model = Specimen(rope.Keys, rope.StartStrain) with { Motions = motions };
        return model.Record(StopTime, Step, slave => slave.Get("fairlead.tension"))
            .Zip(exact, (row, tension) => Math.Abs(row.Value - tension)).Max()
            / (exact.Max() - exact.Min());
    }

    public static void Write(ManualPage page) => page.Table(["Case", "Reference", "Difference"],
    [
        .. Forms.Select(string[] (form) => [$"Taut polyester line, `{form}.dat`", "MoorDyn", $"{Error(form):P2}"]),
        .. ((double[])[2, 10, 80]).Select(string[] (period) =>
            [$"Complex stiffness at {period} s", "closed form", $"{(Stiffness(period) / ExactStiffness(period) - 1).Magnitude:P3}"]),
        .. Syrope.All.Select(string[] (rope) => [$"Syrope, {rope.Form} working curve", "its equations", $"{SyropeError(rope):P2}"]),
    ]);
}
