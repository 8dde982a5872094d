using Basics;
using RodCli.Sweep;
using RodModel.Cases;
using RodModel.Coupling;
using RodSolver;

namespace RodCli.Checks;

/// <summary>Follows all lines and anchors through one run.</summary>
internal sealed class RunWatch
{
    private const double SecondsInYear = CaseTable.HoursInYear * 3600;

    // The equal parts of a run whose scatter gives the sampling error. More would be shorter than the wave groups of a brief run.
    private const int Batches = 10;
    private readonly Case model;
    private readonly LineWatch[] lines;
    private readonly AnchorWatch[] anchors;

    // Null with a line broken, when only strength is checked.
    private readonly ClearanceWatch? clearance;
    private double? firstCounted;
    private int batchesEnded;

    public RunWatch(Case model, Func<Line, Station[]> stationsOf, bool isIntact)
    {
        this.model = model;
        RodSystem system = model.System;
        Dictionary<string, Anchor> byPoint = isIntact ? Anchor.AllOf(system) : [];
        Dictionary<Anchor, AnchorWatch> watches =
            byPoint.Values.Distinct().ToDictionary(anchor => anchor, anchor => new AnchorWatch(system, anchor));
        Dictionary<string, AnchorWatch> watchAt = byPoint.ToDictionary(point => point.Key, point => watches[point.Value]);
        anchors = [.. watches.Values];
        lines = [.. system.Lines.Select((line, index) => new LineWatch(system, index, stationsOf(line), watchAt, countsFatigue: isIntact))];
        clearance = isIntact ? new(system, lines) : null;
    }

    /// <summary>The time over which looks have counted.</summary>
    public double Duration { get; private set; }

    /// <summary>Keeps the extremes.</summary>
    public void Look(MooringRun run)
    {
        foreach (LineWatch line in lines)
        {
            line.Look(run.Simulation);
        }

        foreach (AnchorWatch anchor in anchors)
        {
            anchor.Look(run);
        }

        clearance?.Look();
    }

    /// <summary>Counts the last look towards the means and the cycles.</summary>
    public void Count(double time, double stopTime)
    {
        firstCounted ??= time;
        double interval = time - firstCounted.Value - Duration;
        Duration = time - firstCounted.Value;
        foreach (LineWatch line in lines)
        {
            line.Count(interval);
        }

        // The last batch ends with the records, whatever the round-off in the times.
        if (batchesEnded < Batches - 1 && Duration > (batchesEnded + 1) * (stopTime - firstCounted.Value) / Batches)
        {
            EndBatch();
        }
    }

    /// <summary>Ends the run, and gives what it found, by the name of each line.</summary>
    public Dictionary<string, LineRecord> Records()
    {
        EndBatch();
        return model.System.Lines.Index().Where(line => line.Item.Rod is null)
            .ToDictionary(line => line.Item.Name, line => RecordOf(line.Index));
    }

    private void EndBatch()
    {
        Array.ForEach(lines, line => line.EndBatch());
        batchesEnded++;
    }

    private LineRecord RecordOf(int index)
    {
        LineWatch watch = lines[index];
        Dictionary<Criterion, Finding> findings = [];
        foreach (Criterion criterion in clearance is null ? Criterion.OfStrength : Criterion.OfRun)
        {
            if (criterion.Worst(watch.Findings(criterion, clearance is null ? model.Check.Broken : model.Check.Intact)) is { } worst)
            {
                findings[criterion] = worst;
            }
        }

        if (clearance?.Least(index) is var (gap, s, other))
        {
            findings[Criterion.Clearance] = new(gap, Finding.Given(model.Check.MinClearance), s, other + 1);
        }

        // A run of no length is a check at rest, which says nothing of fatigue.
        bool hasDamage = Duration > 0 && watch.Damages.Any(points => points.Length > 0);
        double[] Yearly(double[] points) => Array.ConvertAll(points, damage => damage * SecondsInYear / Duration);
        double[][] yearly = hasDamage ? [.. watch.Damages.Select(Yearly)] : [];
        Require.That(yearly.All(points => points.All(double.IsFinite)), "The fatigue damage", "infinity", "check the units of the curves");
        double[] errors = hasDamage ? [.. watch.SamplingErrors] : [];
        return new(findings, [.. watch.PeakTensions], [.. watch.PeakCurvatures], yearly, errors, [.. watch.Uplifts]);
    }
}
