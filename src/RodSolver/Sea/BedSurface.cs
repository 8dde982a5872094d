using RodSolver.Algebra;

namespace RodSolver.Sea;

/// <summary>As <see cref="BedHeight"/>, in each lane.</summary>
internal struct WideBedHeight
{
    public Lanes Z, ByX, ByY, ByXX, ByXY, ByYY;
}

/// <summary>
/// The seabed that a group of lines rests on: a plane or a smoothed grid, dug out around any anchor that would lie below it.
/// </summary>
internal sealed class BedSurface
{
    // Roughness shorter than about this share of the longest line is averaged out.
    private const double WidthPerLength = 0.01;

    // How far the chord of an element may lie from the bed.
    private const double MissPerWidth = 0.015;

    // A hollow's radius, in widths and in its own depths.
    private const double HollowWidths = 4;
    private const double HollowDepths = 20;
    private readonly double level;
    private readonly double slopeX;
    private readonly double slopeY;
    private readonly SmoothGrid? grid;
    private readonly (double X, double Y, double Depth, double PerRadiusSquared)[] hollows = [];

    public BedSurface(RodSystem system)
    {
        level = -system.Water.Depth;
        slopeX = system.Seabed.SlopeX;
        slopeY = system.Seabed.SlopeY;
        // A power of two, so that lines of about one length share a smoothed grid.
        Width = Math.Pow(2, Math.Floor(Math.Log2(WidthPerLength * system.LongestLine() / system.Solver.Refinement)));
        grid = system.Seabed.Grid is { } given ? SmoothGrid.Of(given, Width) : null;
        foreach (Vec3 place in system.Points.Where(point => point.Kind != PointKind.Free).Select(point => point.Position))
        {
            double buried = At(Wide3.Of(place)).Z[0] - place.Z;
            if (buried > 1e-6 * Width)
            {
                double radius = Math.Max(HollowWidths * Width, HollowDepths * buried);
                hollows = [.. hollows, (place.X, place.Y, buried, 1 / (radius * radius))];
            }
        }
    }

    /// <summary>The length of the finest detail.</summary>
    public double Width { get; }

    /// <summary>Along the normal; negative within the bed.</summary>
    public Lanes DistanceTo(in Wide3 position)
    {
        WideBedHeight bed = At(position);
        return (position.Z - bed.Z) / Vector256.Sqrt(Fma(bed.ByX, bed.ByX, Fma(bed.ByY, bed.ByY, Lanes.One)));
    }

    /// <summary>The spot of the bed straight below or above a place.</summary>
    public Vec3 Under(Vec3 place) => place with { Z = At(Wide3.Of(place)).Z[0] };

    /// <summary>The longest element whose chord stays close to the bed there.</summary>
    public double LongestElement(Vec3 position, Vec3 direction)
    {
        WideBedHeight bed = At(Wide3.Of(position));
        double bend = direction.X * direction.X * bed.ByXX[0] + 2 * direction.X * direction.Y * bed.ByXY[0]
            + direction.Y * direction.Y * bed.ByYY[0];
        return Math.Max(Width, Math.Sqrt(8 * MissPerWidth * Width / Math.Max(Math.Abs(bend), 1e-30)));
    }

    public WideBedHeight At(in Wide3 position)
    {
        WideBedHeight bed = default;
        if (grid is null)
        {
            bed.Z = All(level) + slopeX * position.X + slopeY * position.Y;
            bed.ByX = All(slopeX);
            bed.ByY = All(slopeY);
        }
        else
        {
            BedHeight a = grid.At(position.X[0], position.Y[0]), b = grid.At(position.X[1], position.Y[1]);
            BedHeight c = grid.At(position.X[2], position.Y[2]), d = grid.At(position.X[3], position.Y[3]);
            bed.Z = Vector256.Create(a.Z, b.Z, c.Z, d.Z);
            bed.ByX = Vector256.Create(a.ByX, b.ByX, c.ByX, d.ByX);
            bed.ByY = Vector256.Create(a.ByY, b.ByY, c.ByY, d.ByY);
            bed.ByXX = Vector256.Create(a.ByXX, b.ByXX, c.ByXX, d.ByXX);
            bed.ByXY = Vector256.Create(a.ByXY, b.ByXY, c.ByXY, d.ByXY);
            bed.ByYY = Vector256.Create(a.ByYY, b.ByYY, c.ByYY, d.ByYY);
        }

        // Each hollow is its depth times (1 - r^2 / R^2)^3.
        foreach ((double x, double y, double depth, double perRadiusSquared) in hollows)
        {
            Lanes offX = position.X - All(x), offY = position.Y - All(y);
            Lanes inside = Max(Lanes.One - perRadiusSquared * (offX * offX + offY * offY), Lanes.Zero);
            Lanes slope = 6 * depth * perRadiusSquared * inside * inside, bend = -24 * depth * perRadiusSquared * perRadiusSquared * inside;
            bed.Z -= depth * inside * inside * inside;
            bed.ByX += slope * offX;
            bed.ByY += slope * offY;
            bed.ByXX += slope + bend * offX * offX;
            bed.ByXY += bend * offX * offY;
            bed.ByYY += slope + bend * offY * offY;
        }

        return bed;
    }
}
