namespace RodFmu.Studies;

/// <summary>The paper's static cantilever, against a geometrically exact beam whose shear stiffness grows.</summary>
internal static class BeamComparison
{
    private const int PapersElements = 40;
    private const int FineElements = 4000;
    private const int FineRodElements = 160;

    // That of a round section with a Poisson's ratio of 0.3.
    private const double TorsionOverBending = 1 / 1.3;

    private static readonly PointLoad TipForce = new("line", At: 1) { Force = new(0, 0.5, 0) };

    public static Dictionary<string, PointLoad[]> Loadings { get; } = new()
    {
        ["in plane"] = [TipForce],
        ["out of plane"] = [TipForce, new("line", At: 0.5) { Force = new(0, 0, 1) }],
        ["with a moment"] = [TipForce with { Moment = new(0, 2, 0) }],
    };

    private static Case Cantilever => Cases.Paper("cantilever").With("line.EA=100");

    public static ExactBeam Beam(string loading, double shearStiffness)
    {
        (LineType type, double length) = Cantilever.System.Lines[0].Sections[0];
        return new(length, type.EA, type.EI, shearStiffness, TorsionOverBending * type.EI)
        {
            Forces = [.. Loadings[loading].Select(load => (load.At, load.Force))],
            TipMoment = Loadings[loading].Aggregate(default(Vec3), (sum, load) => sum + load.Moment),
        };
    }

    /// <summary>The relative L2 distance of the beam from our rod.</summary>
    public static double Distance(string loading, double shearStiffness, int beamElements, int rodElements = PapersElements)
    {
        Case model = Cantilever.With($"line.elements={rodElements}");
        Simulation rod = (model with { System = model.System with { Loads = Loadings[loading] } }).Started().Run.Simulation;
        ExactBeam beam = Beam(loading, shearStiffness);
        BeamSection[] sections = beam.Solve(beamElements);
        double distance = sections
            .Select((section, node) => (section.Position - rod.Sample(0, beam.Length * node / beamElements).Position).Length).Rms();
        return distance / sections.Select(section => section.Position.Length).Rms();
    }

    /// <summary>The largest torque in the beam over its largest moment.</summary>
    public static double TorqueShare(string loading, double shearStiffness, int beamElements)
    {
        BeamSection[] sections = Beam(loading, shearStiffness).Solve(beamElements);
        return sections.Max(section => Math.Abs(section.Torque)) / sections.Max(section => section.Moment.Length);
    }

    public static void Write(ManualPage page)
    {
        double[] stiffnesses = [1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7];
        string Both(string loading, double stiffness) =>
            $"{Distance(loading, stiffness, PapersElements):0.0e0}; {Distance(loading, stiffness, FineElements):0.0e0}";
        string[][] rows =
            stiffnesses.InParallel(string[] (stiffness) => [$"{stiffness:0e0}", .. Loadings.Keys.Select(name => Both(name, stiffness))]);
        double stiffest = stiffnesses[^1];
        string[] finerRod = [.. Loadings.Keys.Select(name => $"{Distance(name, stiffest, FineElements, FineRodElements):0.0e0}")];
        string[] torques = [.. Loadings.Keys.Select(name => $"{TorqueShare(name, stiffest, FineElements):0e0}")];
        page.Table(["GA (N)", .. Loadings.Keys.Select(name => $"Distance, {name}")],
        [
            .. rows,
            [$"{stiffest:0e0}, the fine beam and {FineRodElements} elements of ours", .. finerRod],
            ["Its largest torque over its largest moment", .. torques],
        ]);
    }
}
