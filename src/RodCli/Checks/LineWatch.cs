using RodModel.Cases;
using RodSolver;
using RodSolver.Facade;

namespace RodCli.Checks;

/// <summary>Follows one line through a run, in memory that does not grow with its length.</summary>
internal sealed class LineWatch
{
    // DNV-OS-E301 takes this share of the breaking load as the characteristic strength.
    private const double CharacteristicShare = 0.95;
    private readonly int index;
    private readonly Line line;
    private readonly RodSystem system;
    private readonly BendAxes axes;
    private readonly Extremes[] seen;
    private readonly FatigueSpot?[] spots;
    private readonly (AnchorWatch? Anchor, Station Station)[] ends;

    // The highest curvature of each section, also between its stations.
    private readonly double[] sectionCurvatures;
    private double leastLaid = double.PositiveInfinity;
    private double countedTime;

    /// <param name="index">That of the line in the system.</param>
    /// <param name="anchors">By the names of their points. The caller has them look.</param>
    public LineWatch(RodSystem system, int index, Station[] stations, Dictionary<string, AnchorWatch> anchors, bool countsFatigue)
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
        // With no seabed, a fixed point is an anchor only if the case limits its uplift.
        (AnchorWatch?, Station) End(LineEnd end, Station station) =>
            (system.HasSeabed() || double.IsFinite(station.Limits.MaxUplift) ? anchors.GetValueOrDefault(end.Point) : null, station);
        ends = [End(line.A, stations[0]), End(line.B, stations[^1])];
    }

    public Station[] Stations { get; }

    /// <summary>Holds the line as it was last seen.</summary>
    public LineProbe Probe { get; }

    public IEnumerable<double> PeakTensions => seen.Select(station => station.MaxTension);

    /// <summary>Empty for a line whose bending is not checked.</summary>
    public IEnumerable<double> PeakCurvatures => Probe.ReadsBends ? seen.Select(station => station.MaxCurvature) : [];

    /// <summary>For each station, as <see cref="FatigueSpot.Damages"/> gives them.</summary>
    public IEnumerable<double[]> Damages => spots.Select((spot, station) => spot?.Damages(MeanTension(station)) ?? []);

    /// <summary>For each station, as <see cref="FatigueSpot.SamplingError"/> gives it.</summary>
    public IEnumerable<double> SamplingErrors => spots.Select((spot, station) => spot?.SamplingError(MeanTension(station)) ?? 0);

    /// <summary>Of the anchors at ends A and B; zero where there is none.</summary>
    public IEnumerable<double> Uplifts => ends.Select(end => end.Anchor?.Uplift ?? 0);

    /// <summary>Reads the line, and keeps its extremes.</summary>
    public void Look(Simulation simulation)
    {
        Probe.Read(simulation, index);
        for (int station = 0; station < Stations.Length; station++)
        {
            ref Extremes extremes = ref seen[station];
            double tension = Probe.Tensions[station];
            extremes.MaxTension = double.MaxNative(extremes.MaxTension, tension);
            extremes.MinTension = double.MinNative(extremes.MinTension, tension);
            if (Stations[station].Limits.MinSeabedClearance >= 0)
            {
                Vec3 position = Probe.Positions[station];
                extremes.MinHeight = Math.Min(extremes.MinHeight, position.Z - system.SeabedAt(position) - RadiusAt(station));
            }

            if (Probe.ReadsBends)
            {
                LookAtBend(station);
            }
        }

        if (ends[0].Anchor is not null || ends[1].Anchor is not null)
        {
            leastLaid = Math.Min(leastLaid, simulation.Summary(index).LaidLength);
        }
    }

    /// <summary>Counts the last look towards the means and the cycles.</summary>
    /// <param name="interval">The time since the last look that counted; zero for the first.</param>
    public void Count(double interval)
    {
        countedTime += interval;
        for (int station = 0; station < Stations.Length; station++)
        {
            double tension = Probe.Tensions[station];
            seen[station].TensionIntegral += interval * (seen[station].LastCounted + tension) / 2;
            seen[station].LastCounted = tension;
            if (spots[station] is { } spot)
            {
                spot.Add(tension, spot.FeelsBending ? axes.Split(Probe.Directions[station], Probe.Bends[station]) : default);
            }
        }
    }

    /// <summary>Ends one of the equal parts of the run whose scatter gives the sampling error.</summary>
    public void EndBatch() => Array.ForEach(spots, spot => spot?.EndBatch());

    /// <summary>The outer radius at a station, with modules or stiffener, and with the marine growth where it was last seen.</summary>
    public double RadiusAt(int station)
    {
        static double Cone(BendStiffener? stiffener, double distance) => distance < stiffener?.Length
            ? double.Lerp(stiffener.BaseDiameter, stiffener.TipDiameter, distance / stiffener.Length) : 0;

        (double s, Section section, _) = Stations[station];
        double stiffened = Math.Max(Cone(line.A.Stiffener, s), Cone(line.B.Stiffener, Stations[^1].S - s));
        return Math.Max(section.OuterDiameter, stiffened) / 2 + (system.Growth?.ThicknessAt(Probe.Positions[station].Z) ?? 0);
    }

    /// <summary>A criterion at all places where it applies.</summary>
    public IEnumerable<Finding> Findings(Criterion criterion, StrengthFactors factors)
    {
        IEnumerable<(AnchorWatch? Anchor, Station Station)> anchored = ends.Where(end => end.Anchor is not null);
        if (criterion == Criterion.Uplift)
        {
            return anchored.Select(end =>
                new Finding(end.Anchor!.Uplift, Finding.Given(end.Station.Limits.MaxUplift), end.Station.S, end.Anchor.Angle));
        }

        if (criterion == Criterion.LaidLength)
        {
            return anchored.Where(_ => system.HasSeabed())
                .Select(end => new Finding(leastLaid, Finding.Given(end.Station.Limits.MinLaidLength), end.Station.S));
        }

        return criterion == Criterion.BendUtilisation
            ? Bends()
            : Enumerable.Range(0, Stations.Length).Select(station => At(station, criterion, factors)).OfType<Finding>();
    }

    private double MeanTension(int station) => countedTime > 0 ? seen[station].TensionIntegral / countedTime : Probe.Tensions[station];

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
            return new(seen[station].MinHeight, limits.MinSeabedClearance, s);
        }

        // A line with no EI takes no compression, though a reading between two of the solver's steps may dip below zero.
        double least = section.Type.EI > 0 ? seen[station].MinTension : Math.Max(seen[station].MinTension, 0);
        return criterion == Criterion.MinTension ? new(least, Finding.Given(-limits.MaxCompression), s) : null;
    }

    private struct Extremes()
    {
        public double TensionIntegral, LastCounted, MaxCurvature;
        public double MaxTension = double.NegativeInfinity;
        public double MinTension = double.PositiveInfinity, MinHeight = double.PositiveInfinity;
    }
}
