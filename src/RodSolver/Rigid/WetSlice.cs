namespace RodSolver.Rigid;

/// <summary>
/// The part of a slice of a tilted cylinder that lies under a level surface, in closed form. A cross-section is known by u, the depth of
/// its centre over the height by which its rim rises above that: it is dry below -1, and wet above 1.
/// </summary>
/// <param name="Share">The wet volume over the whole.</param>
/// <param name="Axial">Its first moment along the axis, about the middle, over the whole volume times the slice's length.</param>
/// <param name="Radial">Its first moment towards the rim's highest point, over the whole volume times the radius.</param>
internal readonly record struct WetSlice(Dual Share, Dual Axial, Dual Radial)
{
    // Below this range of u the closed forms lose their digits, and two Gauss points are as good.
    private const double Level = 1e-3;
    private static readonly double GaussOffset = 0.5 / Math.Sqrt(3);

    /// <param name="first">u at the slice's start.</param>
    /// <param name="last">u at its end.</param>
    public static WetSlice Between(in Dual first, in Dual last)
    {
        if (Math.Min(first.Value, last.Value) >= 1)
        {
            return new(1, 0, 0);
        }

        if (Math.Max(first.Value, last.Value) <= -1)
        {
            return default;
        }

        Dual range = last - first;
        if (Math.Abs(range.Value) < Level)
        {
            Disc before = new(first + (0.5 - GaussOffset) * range), after = new(first + (0.5 + GaussOffset) * range);
            return new(0.5 * (before.Share + after.Share), GaussOffset / 2 * (after.Share - before.Share),
                0.5 * (before.Moment + after.Moment));
        }

        Disc start = new(first), end = new(last);
        Dual perRange = range.Inverse;
        Dual axial = 0.5 * (start.ShareIntegral + end.ShareIntegral) - (end.SecondIntegral - start.SecondIntegral) * perRange;
        return new((end.ShareIntegral - start.ShareIntegral) * perRange, axial * perRange,
            (end.MomentIntegral - start.MomentIntegral) * perRange);
    }

    /// <summary>The wet share of one cross-section.</summary>
    public static Dual ShareOfDisc(in Dual u) => new Disc(u).Share;

    /// <summary>The integral of depth over the wet volume, over the whole volume times the rim's rise.</summary>
    public static double MeanDepth(double first, double last) => Math.Abs(last - first) < Level
        ? new Disc((first + last) / 2).ShareIntegral.Value
        : (new Disc(last).SecondIntegral.Value - new Disc(first).SecondIntegral.Value) / (last - first);

    /// <summary>The wet share and first moment of a unit disc, and their integrals by u.</summary>
    private readonly struct Disc
    {
        public readonly Dual Share, Moment, ShareIntegral, SecondIntegral, MomentIntegral;

        public Disc(in Dual depth)
        {
            double u = Math.Clamp(depth.Value, -1, 1), beyond = Math.Max(depth.Value - 1, 0);
            double angle = Math.Asin(u), chord = Math.Sqrt(1 - u * u), cube = chord * chord * chord;
            double cubeIntegral = (u * (5 - 2 * u * u) * chord + 3 * angle) / 8;
            double share = 0.5 + (angle + u * chord) / Math.PI, moment = -2 / (3 * Math.PI) * cube;
            double once = u / 2 + (u * angle + chord - cube / 3) / Math.PI + beyond;
            double twice = u * u / 4 + 1.0 / 16 + ((2 * u * u + 1) * angle / 4 + 0.75 * u * chord - cubeIntegral / 3) / Math.PI;
            Share = depth.Through(share, 2 / Math.PI * chord);
            Moment = depth.Through(moment, 2 / Math.PI * u * chord);
            ShareIntegral = depth.Through(once, share);
            SecondIntegral = depth.Through(twice + beyond * (1 + beyond / 2), once);
            MomentIntegral = depth.Through(-2 / (3 * Math.PI) * cubeIntegral, moment);
        }
    }
}
