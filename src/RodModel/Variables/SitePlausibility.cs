using RodSolver;

namespace RodModel.Variables;

/// <summary>Warns where the surface, the current or the waves are not where the mooring's author must have meant them.</summary>
internal sealed class SitePlausibility(RodSystem system, Action<string> warn)
{
    // As shares of the depth: how near to a level an anchor is when it is meant to lie on it, and the least height of a mooring.
    private const double OnLevel = 0.05;
    private const double LeastHeight = 0.1;

    // A hawser rises from near the surface too, but not by this share of the depth.
    private const double HighestHawser = 0.5;

    // A profile is the wrong way up if it reaches so many times further above the surface than below it.
    private const double AboveOverBelow = 10;

    // The share of the depth beyond which the mean of a record is no tide.
    private const double HighestTide = 0.25;

    private bool HasSurface => system.Water is { Density: > 0, Model: FlowModel.Morison };

    public void Check()
    {
        CheckGravity();
        if (HasSurface)
        {
            CheckSurface();
            CheckHeights("current.profile", [.. system.Water.Profile.Select(level => level.Z)]);
            CheckHeights("current.record", system.Water.CurrentRecord?.Z ?? []);
        }

        if (system.Water.CurrentRecord is { } current)
        {
            CheckCoverage("current.record", current.X, current.Y);
        }

        if (system.Water.Waves.Record is { } waves)
        {
            CheckElevations(waves.Elevations);
        }

        if (system.HasSeabed() && system.Seabed.Grid is { } grid)
        {
            CheckCoverage("seabed.grid", GridSlips.VariesAlongX(grid) ? grid.X : [], GridSlips.VariesAlongY(grid) ? grid.Y : []);
            if (GridSlips.MissingValue(grid) is { } missing)
            {
                warn(missing);
            }
        }
    }

    private void CheckGravity()
    {
        bool hasSeabed = system.HasSeabed();
        bool isDown = (system.GravityDirection.Unit - new Vec3(0, 0, -1)).Length < 1e-6;
        if (system.Gravity > 0 && !isDown && (hasSeabed || HasSurface))
        {
            warn($"gravityDirection = {system.GravityDirection} does not fit the {(hasSeabed ? "seabed" : "water's surface")}, which stays "
                + "square to z, so contact and buoyancy are wrong. Give all places with z up, and leave gravityDirection out.");
        }
    }

    /// <summary>A hawser from a quay is dry too, so the sign of a slip is an anchor at the level that the seabed would then have.</summary>
    private void CheckSurface()
    {
        double DepthAt(Point point) => system.Seabed.Grid?.DepthAt(point.Position.X, point.Position.Y) ?? system.Water.Depth;
        Point[] anchors = [.. system.Points.Where(point => point.Kind == PointKind.Fixed && double.IsFinite(DepthAt(point)))];
        bool IsAt(Point anchor, double level) => Math.Abs(anchor.Position.Z - level) <= OnLevel * DepthAt(anchor);
        double lowest = system.Points.Min(point => point.Position.Z);
        double highest = system.Points.Max(point => point.Position.Z);
        bool HangsFromDepth(Point anchor) => IsAt(anchor, DepthAt(anchor)) && anchor.Position.Z - lowest >= LeastHeight * DepthAt(anchor);
        bool LiesOnZero(Point anchor) => IsAt(anchor, 0) && lowest >= -OnLevel * DepthAt(anchor)
            && highest >= (anchor.Position.Z == 0 ? LeastHeight : HighestHawser) * DepthAt(anchor);
        if (Array.Find(anchors, HangsFromDepth) is { } inAir)
        {
            warn($"{inAir.Name} is at z = {inAir.Position.Z:G6}, as far above the surface as the seabed is below it, so its line is in the "
                + "air. z is a height and not a depth: give places under water a negative z.");
        }
        else if (Array.Find(anchors, LiesOnZero) is { } onSurface)
        {
            warn($"The water is {DepthAt(onSurface):G6} m deep, but no point is under water: {onSurface.Name} is at the surface, which is "
                + $"z = 0, and the lines are in the air. If z was measured from the bottom, "
                + $"lower all points by {DepthAt(onSurface):G6} m.");
        }
    }

    /// <param name="heights">Rising.</param>
    private void CheckHeights(string table, double[] heights)
    {
        if (heights is [double lowest, .., > 0 and double highest] && highest > -AboveOverBelow * lowest)
        {
            warn($"{table} runs from z = {lowest:G6} up to {highest:G6}, which is in the air, so the lines get the current of "
                + $"z = {lowest:G6} all the way down. z is a height above the surface: give depths as negative numbers.");
        }
    }

    private void CheckElevations(double[] elevations)
    {
        double depth = system.DepthForWaves();
        double mean = elevations.Average();
        double height = elevations.Max() - elevations.Min();
        if (height > depth)
        {
            warn($"waves.record has waves {height:G3} m high in {depth:G3} m of water. "
                + "If it is not in metres, give its unit in its heading.");
        }
        else if (Math.Abs(mean) > HighestTide * depth)
        {
            warn($"waves.record has a mean of {mean:G3} m, which moves the surface by that much in {depth:G3} m of water. "
                + "Give the elevation from still water, which is z = 0.");
        }
    }

    /// <param name="x">The lines of a grid, with one or none where its values do not vary that way.</param>
    private void CheckCoverage(string grid, double[] x, double[] y)
    {
        (double Least, double Most) RangeOf(int axis) =>
            (system.Points.Min(point => point.Position[axis]), system.Points.Max(point => point.Position[axis]));
        if ((GridSlips.Miss("x", x, RangeOf(0)) ?? GridSlips.Miss("y", y, RangeOf(1))) is { } miss)
        {
            warn($"{grid} {miss}, so the lines get the values of its edge. Give it in metres, from the same origin as the points.");
        }
    }
}
