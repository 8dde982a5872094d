using RodSolver.Evaluations;
using RodSolver.Materials;
using RodSolver.Sea;

namespace RodSolver.Topology;

/// <summary>One end of a section.</summary>
/// <param name="Junction">A point of the system, or after those, a place between two sections.</param>
/// <param name="LineEnd">The index in <see cref="Boundary.Directions"/>, or -1 inside a line.</param>
/// <param name="Stiff">Whether the end passes bending moment: to a clamp if the junction is held, else to its neighbour.</param>
internal readonly record struct SectionEnd(int Junction, int LineEnd, bool Stiff)
{
    /// <summary>Whether line passes through it, so that it can share its node with no other.</summary>
    public bool IsWinch { get; init; }
}

/// <summary>A section with its place in the network.</summary>
/// <param name="Line">The index of its line.</param>
/// <param name="Start">The s at which it starts on that line.</param>
/// <param name="Length">Its unstretched length.</param>
/// <param name="Material">Its coefficients.</param>
/// <param name="A">The end at Start.</param>
/// <param name="B">The other end.</param>
/// <param name="LeastForce">The smallest force against which its errors are measured.</param>
/// <param name="Taper">Its EI along it, if it lies in a stiffener.</param>
internal sealed record PlacedSection(int Line, double Start, double Length, Material Material, SectionEnd A, SectionEnd B,
    double LeastForce, Taper? Taper)
{
    /// <summary>Like the length, it follows a winch through <see cref="Network.Resize"/>.</summary>
    public double Start { get; set; } = Start;

    public double Length { get; set; } = Length;
}

/// <summary>A system as sections between junctions, before any mesh is chosen.</summary>
internal sealed class Network
{
    private const double StandardGravity = 9.80665;
    private readonly int[] firstSections;

    // The points that are part of a body or free ends of rods, and all that need a node apart from those of their lines.
    private readonly HashSet<int> onSolids;
    private readonly HashSet<int> rigid;

    // The point at each end that follows those of the lines.
    private readonly int[] furtherEnds;
    private readonly HashSet<int> fallen;
    private readonly bool[] heldEnds;

    /// <param name="given">Its lines are all flexible.</param>
    public Network(RodSystem given, AiryWaves? waves, Line[]? rods = null, Alterations? alterations = null)
    {
        RodSystem system = alterations?.Apply(given) ?? given;
        Given = given;
        Alterations = alterations ?? Alterations.None;
        System = system;
        Rods = rods ?? [];
        Waves = waves;
        Dictionary<string, int> points = system.PointIndices();
        int[] rodEnds = [.. Rods.SelectMany(rod => new[] { points[rod.A.Point], points[rod.B.Point] })];
        furtherEnds = [.. rodEnds, .. points.Values.Where(point => system.Points[point].Body is not null)];
        onSolids = [.. rodEnds.Where(point => !IsHeld(point)), .. points.Values.Where(point => system.Points[point].BodyName is not null)];
        rigid = [.. onSolids, .. points.Values.Where(point => !IsHeld(point) && NeedsOwnNode(system.Points[point].Name))];
        List<PlacedSection> sections = [];
        firstSections = new int[system.Lines.Count + 1];
        JunctionCount = system.Points.Count;
        foreach ((int index, Line line) in system.Lines.Index())
        {
            double start = 0, loads = LoadsOn(line);
            var a = new SectionEnd(points[line.A.Point], 2 * index, line.A.Clamped) { IsWinch = line.Winch?.AtA == true };
            foreach ((int place, Section section) in line.Sections.Index())
            {
                var material = new Material(section.Type, system);
                bool bends = section.Type.EI > 0;
                SectionEnd b = place + 1 < line.Sections.Count
                    ? new(JunctionCount++, -1, true) : new(points[line.B.Point], 2 * index + 1, line.B.Clamped)
                    {
                        IsWinch = line.Winch?.AtA == false,
                    };
                double leastForce = Math.Max(0.02 * material.WeightScale * section.Length + loads, material.LeastStrain * section.Type.EA);
                sections.Add(new(index, start, section.Length, material, a with { Stiff = a.Stiff && bends },
                    b with { Stiff = b.Stiff && bends }, leastForce, section.Type.Taper));
                start += section.Length;
                a = b;
            }

            firstSections[index + 1] = sections.Count;
        }

        Sections = [.. sections];
        Rise = system.Points.Max(point => point is { Kind: PointKind.Free, BodyName: null } ? double.MinValue
            : point.Position.Z - system.SeabedAt(point.Position));
        Length = Sections.Length > 0 ? Sections.Sum(section => section.Length) : system.Extent();
        LongestLine = system.LongestLine();
        TimeScale = Math.Sqrt(Length / StandardGravity);
        Ends = Sections.SelectMany(section => new[] { section.A, section.B }).ToLookup(end => end.Junction);
        fallen = Alterations.Partings.Length > 0 ? FindFallen() : [];
        heldEnds = [.. Enumerable.Range(0, EndCount).Select(end => IsHeld(JunctionAt(end)))];
    }

    public RodSystem System { get; }

    public AiryWaves? Waves { get; }

    /// <summary>The system before its <see cref="Alterations"/>.</summary>
    public RodSystem Given { get; }

    public Alterations Alterations { get; }

    public Line[] Rods { get; }

    /// <summary>The two ends of each line, then of each rod, then the reference of each body.</summary>
    public int EndCount => 2 * System.Lines.Count + furtherEnds.Length;

    public bool HasRigidParts => rigid.Count > 0 || Rods.Length > 0;

    public bool HasLooseEnd => Array.Exists(Sections, section => IsLoose(section.A) || IsLoose(section.B));

    /// <summary>Line by line, from end A to end B.</summary>
    public PlacedSection[] Sections { get; }

    /// <summary>The height of the highest held point above the seabed.</summary>
    public double Rise { get; }

    /// <summary>Of all its lines together. With none it is the extent of the bodies and rods, like the next.</summary>
    public double Length { get; }

    public double LongestLine { get; }

    /// <summary>How statics takes friction that sticks. A run is never on a network that is being laid.</summary>
    public LayingFriction Laying { get; init; }

    /// <summary>About a wave period for a mooring at full scale, and in proportion for a model.</summary>
    public double TimeScale { get; }

    public int JunctionCount { get; }

    /// <summary>The section ends at each junction.</summary>
    public ILookup<int, SectionEnd> Ends { get; }

    private ILookup<string, Failure> FailuresByPoint => field ??= Given.Failures.ToLookup(failure => failure.Point);

    public Network With(Alterations alterations) => new(Given, Waves, Rods, alterations);

    /// <summary>The index here of a section of the same group on another network, or -1 if it is on the drum of a winch.</summary>
    public int IndexOf(Network other, int section)
    {
        int line = other.Sections[section].Line, fixedEnd = Given.Lines[line].Winch?.AtA == true ? line + 1 : line;
        int index = section + firstSections[fixedEnd] - other.firstSections[fixedEnd];
        return index >= firstSections[line] && index < firstSections[line + 1] ? index : -1;
    }

    /// <summary>Gives a section another length. The scales that follow from the lengths stay.</summary>
    public void Resize(PlacedSection section, double length)
    {
        section.Length = length;
        for (int next = firstSections[section.Line] + 1; next < firstSections[section.Line + 1]; next++)
        {
            Sections[next].Start = Sections[next - 1].Start + Sections[next - 1].Length;
        }
    }

    public bool IsHeld(int junction) => junction < System.Points.Count && System.Points[junction].Kind != PointKind.Free;

    /// <summary>Whether one of <see cref="EndCount"/> is at a fixed or driven point.</summary>
    public bool IsHeldAt(int end) => heldEnds[end];

    /// <summary>Whether a junction belongs to the rigid parts, which bear its mass and loads.</summary>
    public bool IsRigid(int junction) => rigid.Contains(junction);

    public bool IsClamp(SectionEnd end) => end.Stiff && (IsHeld(end.Junction) || onSolids.Contains(end.Junction));

    /// <summary>Whether nothing but this end is at a free junction.</summary>
    public bool IsLoose(SectionEnd end) => !IsHeld(end.Junction) && !IsRigid(end.Junction) && Ends[end.Junction].Count() == 1;

    /// <summary>Whether a line has parted, or is joined by free points alone to one that has.</summary>
    public bool HasFallen(int line) => fallen.Contains(line);

    /// <summary>The point at one of <see cref="EndCount"/>.</summary>
    public int JunctionAt(int end)
    {
        if (end >= 2 * System.Lines.Count)
        {
            return furtherEnds[end - 2 * System.Lines.Count];
        }

        return end % 2 == 0 ? Sections[firstSections[end / 2]].A.Junction : Sections[firstSections[end / 2 + 1] - 1].B.Junction;
    }

    /// <summary>The range of a line in <see cref="Sections"/>.</summary>
    public Range SectionsOf(int line) => firstSections[line]..firstSections[line + 1];

    /// <summary>The section that holds a place on a line.</summary>
    public int SectionAt(int line, double s)
    {
        int section = firstSections[line];
        while (section + 1 < firstSections[line + 1] && s >= Sections[section + 1].Start)
        {
            section++;
        }

        return section;
    }

    public double LengthOf(int line) => Sections[firstSections[line + 1] - 1].Start + Sections[firstSections[line + 1] - 1].Length;

    /// <summary>Names a place for a message.</summary>
    public string Describe(int line, double s) => FormattableString.Invariant($"s = {s:G4} m on {System.Lines[line].Name}");

    /// <summary>Whether a free point bears an external load or a winch, or may lose all its lines.</summary>
    private bool NeedsOwnNode(string point)
    {
        IEnumerable<Failure> failures = FailuresByPoint[point];
        bool MayPart(Line line) => failures.Any(failure => failure.Lines.Contains(line.Name));
        return Given.ExternalLoads.Any(load => load.On == point)
            || Given.Lines.Any(line => line.Winch is { } winch && (winch.AtA ? line.A : line.B).Point == point)
            || (failures.Any() && Given.Lines.Where(line => line.EndsAt(point)).All(MayPart));
    }

    private HashSet<int> FindFallen()
    {
        var joined = new Connections(System);
        foreach (SectionEnd end in Ends.SelectMany(ends => ends).Where(end => end.LineEnd >= 0))
        {
            if (!IsHeld(end.Junction) && !onSolids.Contains(end.Junction))
            {
                joined.Join(joined.Line(end.LineEnd / 2), end.Junction);
            }
        }

        // The spare points come last, and a parted line ends at one.
        int spares = System.Failures.Count;
        HashSet<int> parted = [.. Enumerable.Range(System.Points.Count - spares, spares).Select(joined.SetOf)];
        return [.. Enumerable.Range(0, System.Lines.Count).Where(line => parted.Contains(joined.SetOf(joined.Line(line))))];
    }

    private double LoadsOn(Line line) =>
        System.Loads.Where(load => load.Line == line.Name)
            .Sum(load => load.Force.Length + load.Follower.Length + load.Moment.Length / line.Length);
}
