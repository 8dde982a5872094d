using RodModel.Cases;
using RodSolver;
using RodSolver.Results;

namespace RodCli.Checks;

/// <summary>Follows one line through a run, in memory that does not grow with its length.</summary>
internal sealed class LineWatch
{
    // DNV-OS-E301 takes this share of the breaking load as the characteristic strength.
    private const double CharacteristicShare = 0.95;

    // An upward force below this share of the load on an anchor is ripple in a line that lies on the bed.
    private const double UpliftNoise = 1e-3;

    // The slope of the bed at an anchor is taken over this share of the line.
    private const double SlopeReach = 1e-3;
    private readonly int index;
    private readonly Line line;
    private readonly RodSystem system;
    private readonly BendAxes axes;
    private readonly Extremes[] seen;
    private readonly FatigueSpot?[] spots;
    private readonly Anchor[] anchors;

    // The highest curvature of each section, also between its stations.
    private readonly double[] sectionCurvatures;
    private double leastLaid = double.PositiveInfinity;
    private long samples;

    /// <param name="index">That of the line in the system.</param>
    public LineWatch(RodSystem system, int index, Station[] stations, bool countsFatigue)
    {
        this.system = system;
        this.index = index;
        line = system.Lines[index];
        Stations = stations;
        axes = BendAxes.Of(system, line);
        seen = [.. stations.Select(_ => new Extremes())];
        spots = [.. stations.Select(station => countsFatigue ? FatigueSpot.Of(station.Section.Type) : null)];
        sectionCurvatures = new double[line.Sections.Count];
        Probe = new([.. stations.Select(station => station.S)])
        {
            ReadsBends = Array.Exists(stations, station => station.Limits.MinBendRadius > 0 || station.Limits.StressPerCurvature > 0),
        };
        Anchor[] ends = [new(2 * index, system.PointAt(line.A), stations[0]), new(2 * index + 1, system.PointAt(line.B), stations[^1])];
        anchors = [.. ends.Where(end => end.Point.Kind == PointKind.Fixed && double.IsFinite(system.SeabedAt(end.Point.Position)))
            .Select(end => end with { Up = NormalOfBed(end.Point.Position) })];
    }

    public Station[] Stations { get; }

    /// <summary>Holds the line as it was last seen.</summary>
    public LineProbe Probe { get; }

    public IEnumerable<double> PeakTensions => seen.Select(station => station.MaxTension);

    /// <summary>Empty for a line whose bending is not checked.</summary>
    public IEnumerable<double> PeakCurvatures => Probe.ReadsBends ? seen.Select(station => station.MaxCurvature) : [];

    /// <summary>For each station, as <see cref="FatigueSpot.Damages"/> gives them.</summary>
    public IEnumerable<double[]> Damages => spots.Select((spot, station) => spot?.Damages(MeanTension(station)) ?? []);

    public void Look(Simulation simulation)
    {
        samples++;
        simulation.Read(index, Probe);
        for (int station = 0; station < Stations.Length; station++)
        {
            ref Extremes extremes = ref seen[station];
            double tension = Probe.Tensions[station];
            extremes.TensionSum += tension;
            extremes.MaxTension = double.MaxNative(extremes.MaxTension, tension);
            extremes.MinTension = double.MinNative(extremes.MinTension, tension);
            if (Stations[station].Limits.MinSeabedClearance >= 0)
            {
                extremes.MinHeight = Math.Min(extremes.MinHeight, HeightAboveBed(Probe.Positions[station]));
            }

            if (Probe.ReadsBends)
            {
                LookAtBend(station);
            }

            if (spots[station] is { } spot)
            {
                spot.Add(tension, spot.FeelsBending ? axes.Split(Probe.Directions[station], Probe.Bends[station]) : default);
            }
        }

        foreach (Anchor anchor in anchors)
        {
            Vec3 force = simulation.LoadAt(anchor.LineEnd).Force;
            anchor.Highest = force.Dot(anchor.Up) > anchor.Highest.Dot(anchor.Up) ? force : anchor.Highest;
            leastLaid = Math.Min(leastLaid, simulation.Summary(index).LaidLength);
        }
    }

    /// <summary>A criterion at all places where it applies.</summary>
    public IEnumerable<Finding> Findings(Criterion criterion, StrengthFactors factors)
    {
        if (criterion == Criterion.Uplift)
        {
            return anchors.Select(Uplift);
        }

        if (criterion == Criterion.LaidLength)
        {
            return anchors.Select(anchor => new Finding(leastLaid, Finding.Given(anchor.Station.Limits.MinLaidLength), anchor.Station.S));
        }

        return criterion == Criterion.BendUtilisation
            ? Bends()
            : Enumerable.Range(0, Stations.Length).Select(station => At(station, criterion, factors)).OfType<Finding>();
    }

    private static Finding Uplift(Anchor anchor)
    {
        Vec3 force = anchor.Highest;
        double lift = force.Dot(anchor.Up) > UpliftNoise * force.Length ? force.Dot(anchor.Up) : 0;
        double angle = Math.Atan2(lift, force.Cross(anchor.Up).Length);
        return new(lift, Finding.Given(anchor.Station.Limits.MaxUplift), anchor.Station.S, angle);
    }

    private double HeightAboveBed(Vec3 position) => position.Z - system.SeabedAt(position);

    /// <summary>A line that lies on a slope pulls upwards, but lifts nothing off the bed.</summary>
    private Vec3 NormalOfBed(Vec3 place)
    {
        double reach = SlopeReach * line.Length;
        double Slope(Vec3 along) => (system.SeabedAt(place + reach * along) - system.SeabedAt(place - reach * along)) / (2 * reach);
        return new Vec3(-Slope(new(1, 0, 0)), -Slope(new(0, 1, 0)), 1).Unit;
    }

    private double MeanTension(int station) => seen[station].TensionSum / samples;

    /// <summary>A section's peak is that of the output maxCurvature: at its Gauss points and its ends.</summary>
    private void LookAtBend(int station)
    {
        double curvature = Probe.Bends[station].Length;
        seen[station].MaxCurvature = Math.Max(seen[station].MaxCurvature, curvature);
        int section = Stations[station].SectionIndex;
        bool isEnd = station == 0 || station == Stations.Length - 1
            || Stations[station - 1].SectionIndex != section || Stations[station + 1].SectionIndex != section;
        double peak = Math.Max(Probe.SectionCurvatures[station], isEnd ? curvature : 0);
        sectionCurvatures[section] = Math.Max(sectionCurvatures[section], peak);
    }

    private IEnumerable<Finding> Bends()
    {
        IEnumerable<int> limited = Enumerable.Range(0, Stations.Length).Where(station => Stations[station].Limits.MinBendRadius > 0);
        foreach (IGrouping<int, int> section in limited.GroupBy(station => Stations[station].SectionIndex))
        {
            Station sharpest = Stations[section.MaxBy(station => seen[station].MaxCurvature)];
            double curvature = sectionCurvatures[section.Key];
            yield return new(curvature * sharpest.Limits.MinBendRadius, 1, sharpest.S, curvature);
        }
    }

    /// <returns>Null where the criterion does not apply.</returns>
    private Finding? At(int station, Criterion criterion, StrengthFactors factors)
    {
        (double s, Section section, _) = Stations[station];
        DesignLimits limits = section.Type.Limits;
        double peak = seen[station].MaxTension;
        double mean = MeanTension(station);
        double dynamic = Math.Max(peak - mean, 0);
        bool canBreak = double.IsFinite(limits.Mbl) && peak > 0;
        if (criterion == Criterion.PeakTension)
        {
            return new(peak, null, s, mean, dynamic);
        }

        if (criterion == Criterion.SafetyFactor && canBreak)
        {
            return new(limits.Mbl / peak, factors.Safety, s);
        }

        if (criterion == Criterion.TensionUtilisation && canBreak && factors.Mean > 0)
        {
            return new((factors.Mean * mean + factors.Dynamic * dynamic) / (CharacteristicShare * limits.Mbl), 1, s, mean, dynamic);
        }

        if (criterion == Criterion.SeabedClearance && double.IsFinite(seen[station].MinHeight))
        {
            return new(seen[station].MinHeight - section.OuterDiameter / 2, limits.MinSeabedClearance, s);
        }

        return criterion == Criterion.MinTension ? new(seen[station].MinTension, Finding.Given(-limits.MaxCompression), s) : null;
    }

    private struct Extremes()
    {
        public double TensionSum, MaxCurvature;
        public double MaxTension = double.NegativeInfinity;
        public double MinTension = double.PositiveInfinity, MinHeight = double.PositiveInfinity;
    }

    private sealed record Anchor(int LineEnd, Point Point, Station Station)
    {
        public Vec3 Up { get; init; }

        /// <summary>The force on it at the time of the most uplift.</summary>
        public Vec3 Highest { get; set; }
    }
}
