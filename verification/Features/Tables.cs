namespace RodFmu.Studies;

/// <summary>Tables for BA and for EI against closed forms.</summary>
internal static class Tables
{
    /// <summary>The largest difference in force, over the table's largest, as a bar is stretched and shortened at all rates.</summary>
    public static double RateSweepError()
    {
        const double Stiffness = 1e6, Strain = 0.02, Amplitude = 0.005, Period = 1;
        const double Knee = 0.01, KneeForce = 2000, End = 0.025, EndForce = 2600;
        static double Damping(double rate) => Math.Sign(rate) * Math.Min(EndForce,
            Math.Min(KneeForce * Math.Abs(rate) / Knee, double.Lerp(KneeForce, EndForce, (Math.Abs(rate) - Knee) / (End - Knee))));
        static double Exact(double time) =>
            Stiffness * (Strain + Amplitude * Math.Sin(Math.Tau * time / Period))
                + Damping(Amplitude * Math.Tau / Period * Math.Cos(Math.Tau * time / Period));
        Case model = Ropes.Specimen($"EA = {Stiffness}\ndampingTable = [[{Knee}, {KneeForce}], [{End}, {EndForce}]]\ntableEnd = 'hold'",
            Strain);
        model = model with { Motions = [new(Ropes.Surge, Amplitude, Period, RampTime: Period)] };
        return model.Record(3 * Period, Period / 200, slave => slave.Get("fairlead.tension")).Where(row => row.Time > 2 * Period)
            .Max(row => Math.Abs(row.Value - Exact(row.Time))) / EndForce;
    }

    /// <summary>The distance of the tip of a cantilever from that of the arc which its table gives, over its length.</summary>
    public static double RollUpError(double moment, double curvature)
    {
        const double Length = 10;
        Case model = CaseReader.Read($$"""
            gravity = 0
            fairlead = { position = [0, 0, 0], condition = "clamped", direction = [1, 0, 0] }
            tip = { startPosition = [{{Length}}, 0, 0], condition = "free" }
            load = { at = 1, moment = [0, 0, {{moment}}] }
            [line]
            length = {{Length}}
            diameter = 0.01
            massPerLength = 1
            EA = 1e7
            momentTable = [[0.05, 500], [0.2, 800], [0.7, 2800]]
            """, "roll-up");
        var tip = new Vec3(Math.Sin(curvature * Length), 1 - Math.Cos(curvature * Length), 0) / curvature;
        return (model.Started().Vector("tip.position") - tip).Length / Length;
    }

    public static void Write(ManualPage page) => page.Table(["Case", "Difference"],
    [
        ["A bar swept through all rates of its BA table, and past its end", $"{RateSweepError():P3}"],
        .. new[] { (Moment: 300.0, Curvature: 0.03), (700, 0.15), (2400, 0.6) }.Select(string[] (load) =>
            [$"Tip of a cantilever that an end moment rolls up by {10 * load.Curvature:G2} rad",
                $"{RollUpError(load.Moment, load.Curvature):P3}"]),
    ]);
}
