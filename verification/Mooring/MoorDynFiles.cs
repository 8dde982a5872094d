namespace RodFmu.Studies;

/// <summary>MoorDyn files as users have them, at rest and in motion.</summary>
internal static class MoorDynFiles
{
    /// <summary>Those whose lines each run from an anchor to a fairlead, and so have an exact catenary.</summary>
    public static readonly string[] Plain =
        ["iea15_volturnus.dat", "iea22_semi.dat", "oc3_hywind_v1_fast8.dat", "oc3_hywind_v2.txt", "oc4_semi_v1_fast8.dat"];

    public static readonly string[] Networks =
        ["bridle_moorpy_case8.dat", "lazywave_noEI_moorpy_case4.dat", "riser_lazywave.txt", "semitaut_moorpy.dat", "wecsim_rm3_lines.txt"];

    public static Case Load(string file) => CaseFile.Load(Repository.Data("moordyn-files/" + file));

    /// <summary>The largest relative difference of the tension at end B of a line from its reference.</summary>
    public static double StaticError(string file)
    {
        Case model = Load(file);
        Simulation ours = model.Started().Run.Simulation;
        return (Plain.Contains(file) ? Catenaries(model.System) : Settled(file, model))
            .Select((tension, line) => Math.Abs(ours.ForceOnB(line).Length / tension - 1)).Max();
    }

    /// <summary>The case with every input moving in surge, sway and heave, or in waves where it has none.</summary>
    public static Case Moving(Case model)
    {
        double reach = 0.01 * Math.Min(model.System.Water.Depth, model.System.Lines.Max(line => line.Length));
        Motion[] motions = [.. new Layout(model).Carriers.SelectMany(carrier => Enumerable.Range(1, 3)
            .Select(axis => new Motion($"{carrier.Prefix}position[{axis}]", reach / axis, 9 + 2 * axis, RampTime: 20)))];
        return motions is [] ? model.With($"waves.component[1].amplitude={reach}", "waves.rampTime=20") : model with { Motions = motions };
    }

    public static void Write(ManualPage page) =>
        page.Table(["File", "Reference", "Largest difference in tension", "Substeps in 100 s of motion"],
        [.. Plain.Concat(Networks)
            .InParallel(string[] (file) => [$"`{file}`", Plain.Contains(file) ? "exact catenary" : "MoorDyn", $"{StaticError(file):P3}",
            $"{Moving(Load(file)).Record(100, 100, slave => slave.Get("solver.steps")).Last().Value}"])]);

    private static IEnumerable<double> Catenaries(RodSystem system) => system.Lines.Select(line =>
    {
        (LineType type, Vec3 chord) = (line.Sections[0].Type, system.PointAt(line.B).Position - system.PointAt(line.A).Position);
        double weight = (type.MassPerLength - system.Water.Density * Math.PI * type.Diameter * type.Diameter / 4) * system.Gravity;
        return Catenary.Through(line.Length, weight, type.EA, double.Hypot(chord.X, chord.Y), chord.Z).TensionAt(0);
    });

    /// <summary>MoorDyn on a finer mesh, left at rest. Its step is halved until it is stable.</summary>
    private static double[] Settled(string file, Case model, int halvings = 0)
    {
        // A cable bends over about a metre at a clamp. Segments so short are too costly for a long wait.
        (int refinement, int seconds) = model.System.Lines.Any(line => line.Sections[0].Type.EI > 0) ? (8, 60) : (3, 600);
        try
        {
            return MeanTensions(file, model, refinement, seconds, 1e-3 / (refinement << halvings));
        }
        catch (SolveException) when (halvings < 3)
        {
            return Settled(file, model, halvings + 1);
        }
    }

    /// <summary>Over the second half of the wait.</summary>
    private static double[] MeanTensions(string file, Case model, int refinement, int seconds, double innerStep)
    {
        double[] pose = [.. (model.Platforms.Count > 0 ? model.Platforms.SelectMany(body => new[] { body.Position, body.Angles })
            : model.System.Points.Where(point => point.Kind == PointKind.Driven).Select(point => point.Position)).SelectMany(Components)];
        using var peer =
            new MoorDynPeer(Repository.Data("moordyn-files/" + file), (_, segments) => segments == 1 ? 1 : refinement * segments,
            $"{innerStep} dtM", "1 ICgenDynamic", "200 TmaxIC", "1e-5 threshIC", "5 CdScaleIC");
        peer.Start(pose);
        double[] means = new double[model.System.Lines.Count];
        for (int step = 0, half = 5 * seconds; step < 2 * half; step++)
        {
            peer.Step(0.1 * step, 0.1, pose, new double[pose.Length], new double[pose.Length]);
            means = step < half ? means : [.. means.Select((sum, line) => sum + peer.FairleadTension(line + 1) / half)];
        }

        return means;
    }

    private static double[] Components(Vec3 vector) => [vector.X, vector.Y, vector.Z];
}
