using System.Text.RegularExpressions;
using FmuSlave;
using RodSolver;

namespace RodModel.MoorDyn;

/// <summary>A place where a MoorDyn line may end: a point, or an end of a rod.</summary>
/// <param name="Point">In global axes, with the mass and volume that the file gives it.</param>
/// <param name="Axis">At a rod, its direction out of this end, or zero if it has none; null at a pin.</param>
internal sealed record MoorDynAttachment(Point Point, MoorDynFrame Frame, MoorDynRow Row, Vec3? Axis = null);

/// <summary>A rod of finite length that is free to turn.</summary>
internal sealed record MoorDynBar(string Name, MoorDynAttachment A, MoorDynAttachment B, LineType Type);

/// <summary>Reads the POINTS and RODS of a MoorDyn file.</summary>
internal sealed partial class MoorDynAttachments
{
    private readonly MoorDynFile file;
    private readonly MoorDynBodies bodies;
    private readonly OrderedDictionary<string, MoorDynAttachment> byKey = [];

    public MoorDynAttachments(MoorDynFile file, MoorDynBodies bodies)
    {
        (this.file, this.bodies) = (file, bodies);
        foreach ((int id, MoorDynRow row) in file.ById(MoorDynSection.Points, "point"))
        {
            byKey[$"{id}"] = ReadPoint(id, row.Expect("a point", "ID Attachment X Y Z Mass Volume CdA Ca"));
        }

        foreach ((int id, MoorDynRow row) in file.ById(MoorDynSection.Rods, "rod"))
        {
            ReadRod(id, row.Expect("a rod", "ID Type Attachment Xa Ya Za Xb Yb Zb NumSegs"));
        }
    }

    /// <summary>Both ends of a rod of no length are listed, with one point.</summary>
    public IEnumerable<MoorDynAttachment> All => byKey.Values;

    public List<MoorDynBar> Bars { get; } = [];

    public MoorDynAttachment At(MoorDynRow line, int column, string name)
    {
        Match match = EndWord().Match(line[column]);
        string key = match.Success ? $"{int.Parse(match.Groups["id"].Value)}{match.Groups["end"].Value.ToUpperInvariant()}"
            : throw line.Refusal(column, name, "expected a point such as 3, or a rod end such as R2A");
        return byKey.GetValueOrDefault(key)
            ?? throw line.Refusal(column, name, $"there is no such {(match.Groups["end"].Success ? "rod" : "point")}");
    }

    [GeneratedRegex("^(?:(?:P|Point|C|Con|Connect)?(?<id>[0-9]{1,9})|(?:R|Rod)(?<id>[0-9]{1,9})(?<end>[AB]))$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex EndWord();

    [GeneratedRegex("pin(ned)?$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex PinEnding();

    private MoorDynAttachment ReadPoint(int id, MoorDynRow row)
    {
        MoorDynFrame frame = bodies.FrameOf(row, 1, row[1]);
        bool hasForce = row.Count >= 12 && Numbers.IsNumber(row[11]);
        var point = new Point($"point{id}", frame.Kind, frame.ToGlobal(row.Vector(2, "point")))
        {
            Mass = row.Number(5, "Mass"),
            Volume = row.Number(6, "Volume"),
            Force = hasForce ? row.Vector(7, "force") : default,
            CdA = row.Number(hasForce ? 10 : 7, "CdA"),
            Ca = row.Number(hasForce ? 11 : 8, "Ca"),
        };
        if (point.Force != default && frame.Kind == PointKind.Free)
        {
            file.Warn(row, $"the force on point {id} is taken in N, as MoorDyn does, whatever the row of units says.");
        }

        return new(point, frame, row);
    }

    private void ReadRod(int id, MoorDynRow row)
    {
        string word = PinEnding().Replace(row[2], "");
        bool pinned = word != row[2];
        MoorDynFrame frame = bodies.FrameOf(row, 2, word.Length > 0 ? word : "Fixed");
        Vec3 a = frame.ToGlobal(row.Vector(3, "end A")), b = frame.ToGlobal(row.Vector(6, "end B")), axis = (b - a).Unit;
        if (row.Whole(9, "NumSegs") == 0 || a == b)
        {
            var point = new Point($"rod{id}", frame.Kind, a);
            (byKey[$"{id}A"], byKey[$"{id}B"]) =
                (new(point, frame, row, pinned ? null : -axis), new(point, frame, row, pinned ? null : axis));
            if (pinned)
            {
                file.Warn(row, $"the pinned rod {id} has no length and is taken as a point, which passes no bending moment.");
            }

            return;
        }

        // A fixed rod is only a place and a direction, and published files leave its type undefined.
        LineType type = frame.Kind == PointKind.Fixed && !pinned ? new() { Diameter = 0, MassPerLength = 0, EA = 0 } : TypeOf(row);
        if (pinned && frame.IsFreeBody)
        {
            throw row.Refusal(2, "rod attachment", "a rod that is pinned to a free body cannot be modelled");
        }

        bool turns = pinned || frame is { Kind: PointKind.Free, Row: null };
        double half = turns ? 0 : (b - a).Length / 2;
        MoorDynAttachment End(string end, Vec3 place, MoorDynFrame holder, Vec3? outwards) => byKey[$"{id}{end}"] = new(
            new($"rod{id}{end}", holder.Kind, place)
            {
                Mass = half * type.MassPerLength,
                Volume = half * Math.PI * type.Diameter * type.Diameter / 4,
                CdA = half * type.Diameter * type.Cd,
                Ca = type.Ca,
            }, holder, row, outwards);

        MoorDynAttachment endA = End("A", a, frame, pinned ? null : -axis),
            endB = End("B", b, turns ? new("", PointKind.Free, default) : frame, axis);
        if (turns)
        {
            Bars.Add(new($"rod{id}", endA, endB, type));
        }
    }

    private LineType TypeOf(MoorDynRow row)
    {
        MoorDynRow typeRow = MoorDynLineTypes.Find(file[MoorDynSection.RodTypes], row, "rod type")
            .Expect("a rod type", "Name Diam Mass Cd Ca CdEnd CaEnd");
        return new()
        {
            Name = typeRow[0],
            Diameter = typeRow.Number(1, "Diam"),
            MassPerLength = typeRow.Number(2, "Mass"),
            EA = 0,
            Cd = typeRow.Number(3, "Cd"),
            Ca = typeRow.Number(4, "Ca"),
        };
    }
}
