using Basics;
using RodModel.Coupling;
using RodSolver;

namespace RodCli.Report;

/// <summary>Each free or pinned body as one unbroken line: spokes to its points, and the edges of a cube of its volume.</summary>
internal sealed class BodyOutlines
{
    // The corners of a cube, by their three bits, in an order that passes along every edge.
    private static readonly int[] Corners = [0, 1, 3, 2, 0, 4, 5, 1, 5, 7, 3, 7, 6, 2, 6, 4];

    // A body is drawn at least this share of the longest line in size, so that it shows.
    private const double LeastShare = 0.01;
    private readonly MooringRun run;
    private readonly (int Point, Vec3[] Path)[] bodies;

    public BodyOutlines(MooringRun run)
    {
        this.run = run;
        RodSystem system = run.Case.System;
        bodies = [.. system.Points.Index().Where(point => point.Item.Body is not null)
            .Select(point => (point.Index, PathOf(point.Item, system)))];
    }

    /// <summary>The name of each, and how many places it has among <see cref="Positions"/>.</summary>
    public IEnumerable<(string Name, int Count)> Shapes =>
        bodies.Select(body => (run.Case.System.Points[body.Point].Name, body.Path.Length));

    public IEnumerable<Vec3> Positions() => bodies.SelectMany(body =>
    {
        BodyMotion motion = run.Simulation.MotionOf(body.Point);
        Rotation rotation = Rotation.Of(new(default, motion.Angles));
        return body.Path.Select(place => motion.Position + rotation * place);
    });

    private static Vec3[] PathOf(Point body, RodSystem system)
    {
        Rotation toOwn = Rotation.Of(new Pose(default, body.Body!.Angles)).Inverse;
        IEnumerable<Vec3> spokes = system.Points.Where(point => point.On == body.Name)
            .SelectMany(point => new[] { toOwn * (point.Position - body.Position), default });
        double side = Math.Max(Math.Cbrt(body.Volume), LeastShare * system.LongestLine());
        Vec3 first = body.Body.CentreOfBuoyancy - side / 2 * new Vec3(1, 1, 1);
        return [default, .. spokes, .. Corners.Select(bits => first + side * new Vec3(bits & 1, (bits >> 1) & 1, bits >> 2))];
    }
}
