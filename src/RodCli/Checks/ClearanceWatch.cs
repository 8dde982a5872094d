using RodSolver;

namespace RodCli.Checks;

/// <summary>
/// Finds the least gap between each line and any other that it does not meet, taking both as straight between their stations. A pair is
/// measured again only once its lines have moved far enough to set a new record.
/// </summary>
internal sealed class ClearanceWatch
{
    // A record that would be better by less than this share is not looked for.
    private const double Tolerance = 5e-3;
    private readonly Track[] tracks;
    private readonly List<Pair> pairs = [];

    public ClearanceWatch(RodSystem system, LineWatch[] lines)
    {
        tracks = Array.ConvertAll(lines, line => new Track(line));
        (Point A, Point B)[] ends = EndsOf(system);
        for (int first = 0; first < lines.Length; first++)
        {
            for (int second = first + 1; second < lines.Length; second++)
            {
                // Rods come last. They are obstacles to lines, but have no clearance of their own.
                if (system.Lines[first].Rod is null && !Meet(system, ends[first], ends[second], system.Lines[second]))
                {
                    pairs.Add(new(first, second));
                }
            }
        }
    }

    /// <summary>The lines that meet another line or a rod, so that the gap between the two is not measured.</summary>
    public static IEnumerable<Line> Meeting(RodSystem system)
    {
        (Point A, Point B)[] ends = EndsOf(system);
        bool MeetsAny(int line) =>
            system.Lines.Where((other, index) => index != line && Meet(system, ends[line], ends[index], other)).Any();
        return system.Lines.Where((line, index) => line.Rod is null && MeetsAny(index));
    }

    /// <summary>The least gap of a line, where along it, and to which line. Null if there is no other.</summary>
    public (double Gap, double S, int Other)? Least(int line) => double.IsFinite(tracks[line].Least.Gap) ? tracks[line].Least : null;

    /// <summary>Follows the lines, whose watches must have looked first.</summary>
    public void Look()
    {
        foreach (Track track in tracks.AsSpan(0, pairs.Count > 0 ? tracks.Length : 0))
        {
            track.Follow();
        }

        foreach (Pair pair in pairs)
        {
            (Track first, Track second) = (tracks[pair.First], tracks[pair.Second]);
            double record = Math.Max(first.Least.Gap, second.Least.Gap);
            double travel = first.Travel + second.Travel;
            if (pair.Gap - (travel - pair.Travel) >= record - Tolerance * Math.Abs(record))
            {
                continue;
            }

            pair.Travel = travel;
            (double here, double there) = Measure(pair, first, second);
            first.Least = pair.Gap < first.Least.Gap ? (pair.Gap, here, pair.Second) : first.Least;
            second.Least = pair.Gap < second.Least.Gap ? (pair.Gap, there, pair.First) : second.Least;
        }
    }

    /// <summary>The nearest places of two segments, as shares of them.</summary>
    internal static (double Distance, double Here, double There) Nearest(Vec3 start, Vec3 end, Vec3 otherStart, Vec3 otherEnd)
    {
        static double Share(double top, double bottom) => bottom > 0 ? Math.Clamp(top / bottom, 0, 1) : 0;

        Vec3 along = end - start, otherAlong = otherEnd - otherStart, offset = otherStart - start;
        double squared = along.Dot(along), otherSquared = otherAlong.Dot(otherAlong), mixed = along.Dot(otherAlong);
        double reach = offset.Dot(along), otherReach = offset.Dot(otherAlong);
        // The nearest place of the endless lines, then each in turn kept to its segment.
        double here = Share(reach * otherSquared - otherReach * mixed, squared * otherSquared - mixed * mixed);
        double there = Share(here * mixed - otherReach, otherSquared);
        here = Share(there * mixed + reach, squared);
        return ((offset + there * otherAlong - here * along).Length, here, there);
    }

    private static (Point A, Point B)[] EndsOf(RodSystem system) =>
        [.. system.Lines.Select(line => (system.PointAt(line.A), system.PointAt(line.B)))];

    /// <summary>A line also meets the rods of a hull on which it ends.</summary>
    private static bool Meet(RodSystem system, (Point A, Point B) own, (Point A, Point B) others, Line other)
    {
        static bool Same(Point one, Point two) =>
            one == two || (one.Kind == two.Kind && one.Kind != PointKind.Free && one.Position == two.Position);
        bool IsOwnHull() => system.CarrierOf(other) is { } hull && (own.A.BodyName == hull || own.B.BodyName == hull);
        return Same(own.A, others.A) || Same(own.A, others.B) || Same(own.B, others.A) || Same(own.B, others.B) || IsOwnHull();
    }

    /// <summary>Sets the pair's gap, and gives its place on each line.</summary>
    private static (double Here, double There) Measure(Pair pair, Track first, Track second)
    {
        (double Here, double There) places = default;
        void Try(int segment, int otherSegment)
        {
            (double distance, double here, double there) = Nearest(first.Points[segment], first.Points[segment + 1],
                second.Points[otherSegment], second.Points[otherSegment + 1]);
            double gap = distance - first.Radii[segment] - second.Radii[otherSegment];
            if (gap < pair.Gap)
            {
                pair.Gap = gap;
                pair.Segments = (segment, otherSegment);
                places = (first.PlaceOf(segment, here), second.PlaceOf(otherSegment, there));
            }
        }

        // Halves the longer stretch for as long as the balls round the two could hold a smaller gap.
        void Search(int from, int to, int otherFrom, int otherTo)
        {
            (Vec3 centre, double radius) = first.Ball(from, to);
            (Vec3 otherCentre, double otherRadius) = second.Ball(otherFrom, otherTo);
            if ((centre - otherCentre).Length - radius - otherRadius >= pair.Gap)
            {
                return;
            }

            if (to - from > 1 && (radius >= otherRadius || otherTo - otherFrom == 1))
            {
                Search(from, (from + to) / 2, otherFrom, otherTo);
                Search((from + to) / 2, to, otherFrom, otherTo);
            }
            else if (otherTo - otherFrom > 1)
            {
                Search(from, to, otherFrom, (otherFrom + otherTo) / 2);
                Search(from, to, (otherFrom + otherTo) / 2, otherTo);
            }
            else
            {
                Try(from, otherFrom);
            }
        }

        pair.Gap = double.PositiveInfinity;
        Try(pair.Segments.Own, pair.Segments.Other);
        Search(0, first.Points.Length - 1, 0, second.Points.Length - 1);
        return places;
    }

    private sealed class Pair(int first, int second)
    {
        public int First => first;

        public int Second => second;

        /// <summary>When it was last measured.</summary>
        public double Gap { get; set; } = double.NegativeInfinity;

        /// <summary>That of both tracks at that time.</summary>
        public double Travel { get; set; }

        public (int Own, int Other) Segments { get; set; }
    }

    private sealed class Track(LineWatch line)
    {
        private readonly Vec3[] before = new Vec3[line.Stations.Length];
        private readonly double[] stretchedLengths = new double[line.Stations.Length];
        private double widest;
        private bool hasLengths;

        public Vec3[] Points { get; } = line.Probe.Positions;

        /// <summary>Of the segment that starts at each station, as it was when first seen.</summary>
        public double[] Radii { get; private set; } = [];

        /// <summary>The sum over the steps of the furthest that any station moved.</summary>
        public double Travel { get; private set; }

        public (double Gap, double S, int Other) Least { get; set; } = (double.PositiveInfinity, 0, 0);

        public double PlaceOf(int segment, double share) => double.Lerp(line.Stations[segment].S, line.Stations[segment + 1].S, share);

        public void Follow()
        {
            if (Radii.Length == 0)
            {
                Radii = [.. Enumerable.Range(0, Points.Length).Select(line.RadiusAt)];
                widest = Radii.Max();
            }

            double furthest = 0;
            for (int station = 0; station < Points.Length; station++)
            {
                Vec3 move = Points[station] - before[station];
                furthest = double.MaxNative(furthest, move.Dot(move));
                before[station] = Points[station];
            }

            Travel += Math.Sqrt(furthest);
            hasLengths = false;
        }

        /// <summary>No point of a path is further from the middle of its two ends than half its length.</summary>
        public (Vec3 Centre, double Radius) Ball(int from, int to)
        {
            for (int station = 1; station < Points.Length && !hasLengths; station++)
            {
                stretchedLengths[station] = stretchedLengths[station - 1] + (Points[station] - Points[station - 1]).Length;
            }

            hasLengths = true;
            return (0.5 * (Points[from] + Points[to]), (stretchedLengths[to] - stretchedLengths[from]) / 2 + widest);
        }
    }
}
