namespace RodFmu.Studies;

/// <summary>Friction that sticks, against Coulomb's limit across and along a line.</summary>
internal static class Sticking
{
    private const double Friction = 0.5;

    /// <summary>A cable that lies straight on the bed.</summary>
    /// <param name="share">The drag of a current across it, over the limit of friction.</param>
    public static Case Cable(double share)
    {
        Case model = CaseReader.Read($$"""
            line = { length = 200, diameter = 0.16, massPerLength = 37, EA = 4.7e8, EI = 2e4, Cd = 1.2, Ca = 1 }
            fairlead = { position = [0, 0, -50] }
            tip = { startPosition = [-200, 0, -50] }
            water = { depth = 50 }
            seabed = { friction = {{Friction}}, axialFriction = 0.2, frictionModel = "stick" }
            run = { step = 5 }
            """, "cable");
        double limit = Friction * model.System.WeightOf(model.System.Lines[0].Sections[0].Type);
        return model.With($"current.velocity[2]={Math.Sqrt(share * limit / (0.5 * 1025 * 1.2 * 0.16))}");
    }

    /// <summary>How far the cable's middle has moved when a current that rises over a minute has run for an hour.</summary>
    public static double Drift(double share)
    {
        double speed = Cable(share).System.Water.Current.Y;
        string input = $"time,current.velocity[2]\n0,0\n60,{speed}\n3660,{speed}\n";
        return Cable(0).Record(3660, 60, slave => slave.Get("line.station[6].position[2]"), input).Last().Value;
    }

    /// <summary>
    /// Pulls a chain slowly. Gives the most that its anchor feels before the tension at touchdown has risen by the laid weight times the
    /// coefficient, and the most by which it misses the excess after that, both over that limit.
    /// </summary>
    public static (double Before, double After) Pull()
    {
        Case model = Cases.Default().With($"seabed.friction={Friction}", "seabed.frictionModel=stick", "run.step=2");
        model = model with { Motions = [new(Ropes.Surge, 30, 4000, RampTime: 100)] };
        Line line = model.System.Lines[0];
        double weight = model.System.WeightOf(line.Sections[0].Type);
        (Vec3 Top, double Anchor)[] rows =
            [.. model.Record(1000, 2, slave => (slave.Vector("fairlead.force"), slave.Get("tip.force[1]"))).Select(row => row.Value)];
        (double Rise, double Felt)[] shares = [.. from row in rows
                                                  let limit = Friction * (weight * line.Length + row.Top.Z)
                                                  select ((rows[0].Top.X - row.Top.X) / limit, (row.Anchor - rows[0].Anchor) / limit)];
        return (shares.Where(row => row.Rise < 1).Max(row => Math.Abs(row.Felt)),
            shares.Where(row => row.Rise >= 1).Max(row => Math.Abs(row.Rise - 1 - row.Felt)));
    }

    /// <summary>The substeps of the default chain in surge and sway, over those on a smooth bed.</summary>
    public static double StepRatio()
    {
        static double Steps(Case model) => (model with { Motions = [Surge.Motion, new("fairlead.position[2]", 6, 23, RampTime: 20)] })
            .Record(100, 100, slave => slave.Get("solver.steps")).Last().Value;
        return Steps(Cases.Default().With($"seabed.friction={Friction}", "seabed.frictionModel=stick")) / Steps(Cases.Default());
    }

    public static void Write(ManualPage page)
    {
        (double before, double after) = Pull();
        page.Table(["Case", "Result"],
        [
            ["Drift of a cable in an hour, under drag of 95 % of its limit", $"{1e3 * Drift(0.95):F2} mm"],
            ["The same under 110 %", $"{Drift(1.1):F2} m"],
            ["Most felt by the anchor of a pulled chain, before the limit", $"{before:P1} of the limit"],
            ["Most missed of the excess, after it", $"{after:P1} of the limit"],
            ["Substeps in surge and sway, over those on a smooth bed", $"{StepRatio():F2}"],
        ]);
    }
}
