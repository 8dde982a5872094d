using RodModel.Cases;
using RodModel.Text;
using RodSolver;

namespace RodModel.MoorDyn;

/// <summary>A line of a MoorDyn file between its attachments.</summary>
/// <param name="Segments">How many MoorDyn would divide it into.</param>
internal sealed record MoorDynLine(string Name, MoorDynAttachment A, MoorDynAttachment B, LineType Type, double Length, int Segments = 1);

/// <summary>
/// Turns a MoorDyn input file of version 1 or 2 into a case. What is approximated gets a warning, and the rest is refused.
/// </summary>
internal sealed class MoorDynReader
{
    private readonly MoorDynFile file;
    private readonly MoorDynOptions options;
    private readonly MoorDynSeabed seabed;
    private readonly MoorDynLineTypes types;
    private readonly MoorDynBodies bodies;
    private readonly MoorDynAttachments attachments;
    private readonly Dictionary<string, Place> places = [];

    private MoorDynReader(MoorDynFile file)
    {
        this.file = file;
        CheckSections();
        options = new(file, places);
        seabed = new(file, options);
        types = new(file, places);
        bodies = new(file);
        attachments = new(file, bodies, seabed, types.IsVersion1);
    }

    public static Case Read(string text, string path) => new MoorDynReader(new(text, path)).Assemble();

    private Case Assemble()
    {
        List<MoorDynLine> lines = ReadLines();
        List<Point> points = ReadPoints(lines);
        ILookup<string, MoorDynAttachment> bending = lines.Where(line => line.Type.EI > 0).SelectMany(line => new[] { line.A, line.B })
            .Where(end => end.Axis is not null).ToLookup(end => end.Point.Name);
        RodSystem system = options.Apply(new()
        {
            Points = points,
            Lines = [.. lines.Select(line =>
                new Line(line.Name, EndOf(line, line.A, 1, bending), EndOf(line, line.B, -1, bending), [new(line.Type, line.Length)]))],
        });
        system = seabed.Apply(system, [.. lines.Select(line => line.Length / line.Segments)]);
        system = system with { Lines = [.. system.Lines, .. attachments.Rods.Select(rod => rod.Rod)] };
        system = system with { ExternalLoads = MoorDynExternalLoads.Read(file, system, places) };
        system = MoorDynEvents.Apply(file, system, attachments, places);
        options.WarnOfTheRest();
        List<Platform> platforms = ReadPlatforms(points);
        Case model = new()
        {
            Name = Case.NameOf(file.Path),
            System = system,
            Platforms = platforms,
            Run = new() { ReferencePoint = bodies.ReferencePoint() },
            Warnings = file.Warnings,
            Cures = file.Cures,
        };
        CaseValidator.Checked(model, file.Path, places);
        return model with { System = MoorDynClamps.Fit(file, system, [.. ClampsOfNoLength(lines, system)]) };
    }

    private static IEnumerable<MoorDynClamp> ClampsOfNoLength(List<MoorDynLine> lines, RodSystem system)
    {
        foreach ((int index, MoorDynLine line) in lines.Index())
        {
            if (line.A.HasNoLength && system.Lines[index].A.Direction != default)
            {
                yield return new(index, AtA: true, line.A.Row);
            }

            if (line.B.HasNoLength && system.Lines[index].B.Direction != default)
            {
                yield return new(index, AtA: false, line.B.Row);
            }
        }
    }

    private void CheckSections()
    {
        MoorDynLabels.CheckUnknownSections(file);
        MoorDynLabels.CheckUnits(file);
        if (!file[MoorDynSection.Lines].Any() && !file[MoorDynSection.Rods].Any() && !file[MoorDynSection.Bodies].Any())
        {
            throw new InputException($"{file.Path} has no lines: expected rows under a header such as --- LINES ---.");
        }
    }

    private List<MoorDynLine> ReadLines()
    {
        (int ends, int size) = types.IsVersion1 ? (4, 2) : (2, 4);
        List<MoorDynLine> lines = [];
        foreach ((int id, MoorDynRow row) in file.ById(MoorDynSection.Lines, "line"))
        {
            row.Expect("a line", types.IsVersion1 ? "ID Type Length NumSegs A B" : "ID Type A B Length NumSegs");
            MoorDynAttachment a = attachments.At(row, ends, "end A"), b = attachments.At(row, ends + 1, "end B");
            double length = row.Number(size, "length");
            if (length < 0)
            {
                file.Warn(row,
                    $"the negative length of line {id} is taken as {-length} times the distance between its ends, as MoorDyn does.");
                length *= -(b.Point.Position - a.Point.Position).Length;
                length = length < 10 * (b.Point.Position - a.Point.Position).Length ? length
                    : throw row.Refusal(size, $"line{id}.length",
                        "expected a length above zero, or a small negative factor on the distance between the ends");
            }

            int segments = Math.Max(row.Whole(size + 1, "NumSegs"), 1);
            (LineType type, Place typePlace) = types.Of(row, length / segments);
            lines.Add(new($"line{id}", a, b, type, length, segments));
            places[$"line{id}"] = typePlace;
            places[$"line{id}.length"] = row.Place;
        }

        return lines;
    }

    private List<Point> ReadPoints(List<MoorDynLine> lines)
    {
        HashSet<string> used = [.. lines.SelectMany(line => new[] { line.A.Point.Name, line.B.Point.Name })];
        foreach ((Line rod, MoorDynRow row) in attachments.Rods)
        {
            places[rod.Name] = row.Place;
            used.UnionWith([rod.A.Point, rod.B.Point]);
        }

        List<Point> points = [];
        foreach ((Point point, MoorDynFrame frame, MoorDynRow row, _) in attachments.All.DistinctBy(end => end.Point.Name))
        {
            places[point.Name] = row.Place;
            if (frame.Kind == PointKind.Driven && (point.Mass + point.Volume + point.CdA != 0 || point.Force != default))
            {
                file.Warn(row,
                    $"the weight, buoyancy and drag of the driven {point.Name} are left out: the outputs are the lines' loads alone.");
            }

            if (used.Contains(point.Name) || frame.IsFreeBody)
            {
                points.Add(point.Kind == PointKind.Free ? point : new(point.Name, point.Kind, point.Position));
            }
            else if (!point.Name.StartsWith("rod", StringComparison.Ordinal) || point.Kind == PointKind.Free)
            {
                file.Warn(row, $"no line ends at {point.Name}, so it is left out.");
            }
        }

        foreach (MoorDynFrame body in bodies.All.Where(body => body.IsFreeBody))
        {
            places[body.Name] = body.Row!.Place;
            points.Add(MoorDynFreeBodies.Read(file, body, options.Density));
        }

        return points;
    }

    private List<Platform> ReadPlatforms(List<Point> points)
    {
        HashSet<string> driven = [.. points.Where(point => point is { Kind: PointKind.Driven, Body: null }).Select(point => point.Name)];
        List<Platform> platforms = [];
        foreach (MoorDynFrame body in bodies.All.Where(body => body.Kind == PointKind.Driven))
        {
            string[] riders = [.. attachments.All.Where(end => end.Frame == body).Select(end => end.Point.Name).Where(driven.Remove)];
            platforms.Add(new(body.Name, body.Pose.Position, body.Pose.Angles, riders));
            if (body.Row is { } row && row.Number(8, "Mass") + row.Number(11, "Volume") + row.Several(12, "CdA").Sum() != 0)
            {
                file.Warn(row,
                    $"the weight, buoyancy and drag of the coupled body {row[0]} are left out: the outputs are the lines' loads alone.");
            }
        }

        return platforms is [Platform only] && driven.Count == 0 ? [only with { Name = "platform" }] : platforms;
    }

    /// <param name="sign">1 at the line's end A, where s rises out of the rod, and -1 at its end B.</param>
    /// <param name="bending">The ends that could pass moment at each point.</param>
    private LineEnd EndOf(MoorDynLine line, MoorDynAttachment end, int sign, ILookup<string, MoorDynAttachment> bending)
    {
        var pinned = new LineEnd(end.Point.Name);
        if (end.Axis is not { } axis || line.Type.EI == 0)
        {
            return pinned;
        }

        bool isFree = end.Frame is { Kind: PointKind.Free, IsFreeBody: false };
        if (isFree && !end.HasNoLength)
        {
            return pinned with { Clamped = true };
        }

        int count = bending[pinned.Point].Count();
        if (isFree ? count > 2 : axis == default)
        {
            file.Warn(end.Row, $"{line.Name} is taken as pinned at {pinned.Point}, "
                + (isFree ? "since a joint passes moment between two lines only." : "since that rod has no direction."));
            return pinned;
        }

        return isFree ? pinned with { Clamped = count == 2 } : pinned with { Clamped = true, Direction = sign * axis };
    }
}
