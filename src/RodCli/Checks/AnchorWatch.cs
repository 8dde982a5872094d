using RodModel.Coupling;
using RodSolver;

namespace RodCli.Checks;

/// <summary>Follows the sum of the forces on an anchor through a run.</summary>
internal sealed class AnchorWatch
{
    // An upward force below this share of the pull of the lines is ripple in a line that lies on the bed.
    private const double UpliftNoise = 1e-3;

    // The slope of the bed is taken over this share of a line.
    private const double SlopeReach = 1e-3;
    private readonly Anchor anchor;
    private readonly int[] lineEnds;
    private readonly Vec3 up = new(0, 0, 1);

    // At the time of the most uplift.
    private Vec3 highest;
    private double largestPull;

    public AnchorWatch(RodSystem system, Anchor anchor)
    {
        this.anchor = anchor;
        string[] names = [.. anchor.Points.Select(point => system.Points[point].Name)];
        lineEnds = [.. system.Lines.SelectMany(line => new[] { line.A.Point, line.B.Point }).Index()
            .Where(end => names.Contains(end.Item)).Select(end => end.Index)];
        if (system.HasSeabed())
        {
            // A line that lies on a slope pulls upwards, but lifts nothing off the bed.
            double reach = SlopeReach * anchor.Lines[0].Length;
            double Slope(Vec3 along) =>
                (system.SeabedAt(anchor.Position + reach * along) - system.SeabedAt(anchor.Position - reach * along)) / (2 * reach);
            up = new Vec3(-Slope(new(1, 0, 0)), -Slope(new(0, 1, 0)), 1).Unit;
        }
    }

    /// <summary>The most force normal to the seabed.</summary>
    public double Uplift => highest.Dot(up) > UpliftNoise * largestPull ? highest.Dot(up) : 0;

    /// <summary>Of the whole force at that time, above the seabed.</summary>
    public double Angle => Math.Atan2(Uplift, highest.Cross(up).Length);

    public void Look(MooringRun run)
    {
        Vec3 force = default;
        foreach (int point in anchor.Points)
        {
            force += run.LoadAt(point).Force;
        }

        if (force.Dot(up) > highest.Dot(up))
        {
            highest = force;
            // The sum would not do as the scale of ripple, since opposed lines cancel in it.
            largestPull = lineEnds.Max(end => (end % 2 == 0 ? run.Simulation.ForceOnA(end / 2) : run.Simulation.ForceOnB(end / 2)).Length);
        }
    }
}
