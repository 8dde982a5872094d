using System.Text.Json.Nodes;
using RodModel.Cases;
using RodSolver;

namespace RodCli.Checks;

/// <summary>A place at which a line is watched.</summary>
/// <param name="S">The unstretched length from end A.</param>
internal sealed record Station(double S, Section Section, int SectionIndex)
{
    public DesignLimits Limits => Section.Type.Limits;
}

/// <summary>
/// Where the lines are watched, as shares of the length of each section. All runs of a check have one layout, whatever their meshes and
/// lengths, so that their damage can be summed place by place.
/// </summary>
/// <param name="shares">By line and section, rising from 0 to 1.</param>
internal sealed class StationLayout(double[][][] shares)
{
    // Tension varies slowly along a line. Its shape needs more places, and fatigue in bending the most.
    private const double IntervalsForTension = 32;
    private const double IntervalsForShape = 100;
    private const double IntervalsPerBendLength = 2.5;
    private const int MostIntervals = 2000;
    private const int FewestIntervals = 2;
    private const int IntervalsInStiffener = 24;

    // A new layout repeats all runs, so a few more places are not worth one.
    private const double MuchFiner = 1.25;

    // Towards a clamp the intervals shrink by this factor, so many times.
    private const double Grading = 0.6;
    private const int GradedIntervals = 6;

    // A place this share of its section from a joint or a load is on one side of it.
    private const double Beside = 1e-9;

    /// <summary>Each section has the places that the first case asks for, unless the limits of another need many more.</summary>
    /// <param name="cases">With the same lines and sections.</param>
    public static StationLayout For(IReadOnlyList<Case> cases)
    {
        double[] Finest(int line, int section) => cases
            .Select(model => SharesOf(model.System, model.System.Lines[line], section, model.Check.MinClearance >= 0))
            .Aggregate((kept, next) => next.Length > MuchFiner * kept.Length ? next : kept);
        double[][] OfLine(Line line, int index) => [.. line.Sections.Select((_, section) => Finest(index, section))];
        return new([.. cases[0].System.Lines.Select(OfLine)]);
    }

    /// <summary>Whether a section is too long for as many stations as its fatigue in bending needs.</summary>
    public static bool IsCoarse(RodSystem system, Line line) =>
        line.Sections.Any(section => section.Length > MostIntervals * SpacingOn(section.Type, line.Length, system.Gravity, false));

    public static StationLayout FromJson(JsonNode json)
    {
        static T[] Of<T>(JsonNode? list, Func<JsonNode?, T> convert) => [.. list!.AsArray().Select(convert)];
        return new(Of(json, line => Of(line, section => Of(section, share => (double)share!))));
    }

    public JsonArray ToJson()
    {
        static JsonArray Of<T>(T[] items, Func<T, JsonNode> convert) => new([.. items.Select(convert)]);
        return Of(shares, line => Of(line, section => Of(section, share => share)));
    }

    /// <param name="index">That of the line in the case for which the layout was made.</param>
    /// <param name="line">The same line as one run has it.</param>
    public Station[] StationsOf(int index, Line line)
    {
        List<Station> stations = [];
        double start = 0;
        foreach ((int place, Section section) in line.Sections.Index())
        {
            double last = place == line.Sections.Count - 1 ? 1 : 1 - Beside;
            IEnumerable<double> lengths = shares[index][place].Select(share => start + Math.Min(share, last) * section.Length);
            stations.AddRange(lengths.Select(s => new Station(s, section, place)));
            start += section.Length;
        }

        return [.. stations];
    }

    private static double[] SharesOf(RodSystem system, Line line, int index, bool checksClearance)
    {
        Section section = line.Sections[index];
        double start = line.Sections.Take(index).Sum(earlier => earlier.Length);
        double spacing = SpacingOn(section.Type, line.Length, system.Gravity, checksClearance);
        int intervals = (int)Math.Clamp(Math.Ceiling(section.Length / spacing), FewestIntervals, MostIntervals);
        IEnumerable<double> loads = system.Loads.Where(load => load.Line == line.Name)
            .SelectMany(load => Around(load.At * line.Length, line));
        IEnumerable<double> special = NearEnd(line.A, spacing, line).Concat(NearEnd(line.B, spacing, line).Select(s => line.Length - s));
        IEnumerable<double> own = loads.Concat(section.Type.EI > 0 ? special : []).Select(s => (s - start) / section.Length);
        IEnumerable<double> even = Enumerable.Range(0, intervals + 1).Select(place => (double)place / intervals);
        return [.. even.Union(own.Where(share => share is > 0 and < 1)).Order()];
    }

    private static double SpacingOn(LineType type, double lineLength, double gravity, bool checksClearance)
    {
        DesignLimits limits = type.Limits;
        bool checksBends = limits.MinBendRadius > 0 || limits.StressPerCurvature > 0 || double.IsFinite(limits.MaxCompression);
        bool shapeMatters = checksClearance || checksBends || limits.MinSeabedClearance >= 0;
        double spacing = lineLength / (shapeMatters ? IntervalsForShape : IntervalsForTension);
        if (limits.StressPerCurvature == 0 || type.EI == 0)
        {
            return spacing;
        }

        // Under its own weight a line rounds a corner off to about this radius.
        double bendLength = Math.Cbrt(type.EI / (type.MassPerLength * gravity));
        return Math.Min(spacing, bendLength / IntervalsPerBendLength);
    }

    private static double[] Around(double s, Line line) => [s - Beside * line.Length, s + Beside * line.Length];

    /// <summary>The distances from a clamp that show its stiffener and the sharp bend beside it.</summary>
    private static IEnumerable<double> NearEnd(LineEnd end, double spacing, Line line)
    {
        double stiff = end.Stiffener?.Length ?? 0;
        IEnumerable<double> graded =
            Enumerable.Range(1, end.Clamped ? GradedIntervals : 0).Select(step => stiff + spacing * Math.Pow(Grading, step));
        IEnumerable<double> inside = Enumerable.Range(1, IntervalsInStiffener - 1).Select(step => stiff * step / IntervalsInStiffener);
        return stiff == 0 ? graded : [.. inside, .. Around(stiff, line), .. graded];
    }
}
