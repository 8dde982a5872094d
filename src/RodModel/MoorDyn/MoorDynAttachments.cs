using RodSolver;

namespace RodModel.MoorDyn;

/// <summary>A place where a MoorDyn line may end: a point, or an end of a rod.</summary>
/// <param name="Point">In global axes, with the mass and volume that the file gives it.</param>
/// <param name="Axis">At a rod, its direction out of this end, or zero if it has none; null at a pin.</param>
internal sealed record MoorDynAttachment(Point Point, MoorDynFrame Frame, MoorDynRow Row, Vec3? Axis = null)
{
    /// <summary>Whether it is on a rod of no length, whose direction MoorDyn ignores.</summary>
    public bool HasNoLength { get; init; }
}

/// <summary>Reads the POINTS and RODS of a MoorDyn file.</summary>
internal sealed class MoorDynAttachments
{
    private readonly MoorDynFile file;
    private readonly MoorDynBodies bodies;
    private readonly MoorDynSeabed seabed;
    private readonly bool isVersion1;
    private readonly OrderedDictionary<string, MoorDynAttachment> byKey = [];

    public MoorDynAttachments(MoorDynFile file, MoorDynBodies bodies, MoorDynSeabed seabed, bool isVersion1)
    {
        this.file = file;
        this.bodies = bodies;
        this.seabed = seabed;
        this.isVersion1 = isVersion1;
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

    /// <summary>The rods of some length that turn by themselves, or with a body that does.</summary>
    public List<(Line Rod, MoorDynRow Row)> Rods { get; } = [];

    public MoorDynAttachment At(MoorDynRow line, int column, string name)
    {
        var word = MoorDynWord.Of(line[column]);
        string key = word switch
        {
            { Stem: "R" or "ROD", Number: int rod, Ending: "A" or "B" } => $"{rod}{word.Ending}",
            { Stem: "" or "P" or "POINT" or "C" or "CON" or "CONNECT", Number: int point } => $"{point}",
            _ => throw line.Refusal(column, name, "expected a point such as 3, or a rod end such as R2A"),
        };
        return byKey.GetValueOrDefault(key)
            ?? throw line.Refusal(column, name, $"there is no such {(word.Stem is ['R', ..] ? "rod" : "point")}");
    }

    private MoorDynAttachment ReadPoint(int id, MoorDynRow row)
    {
        MoorDynFrame frame = bodies.FrameOf(row, 1);
        Point point = frame.PointAt($"point{id}", frame.ToGlobal(seabed.PlaceOf(row))) with
        {
            Mass = row.Number(5, "Mass"),
            Volume = row.Number(6, "Volume"),
        };

        // A force may stand before the drag, and the first files of version 1 end with it.
        bool hasForceAndDrag = row.IsMeantAsNumber(9) && row.IsMeantAsNumber(10) && row.IsMeantAsNumber(11);
        bool hasForceOnly = isVersion1 && !hasForceAndDrag && row.IsMeantAsNumber(9);
        if (hasForceAndDrag || hasForceOnly)
        {
            point = point with { Force = row.Vector(7, "force") };
        }

        if (!hasForceOnly)
        {
            int drag = hasForceAndDrag ? 10 : 7;
            point = point with { CdA = row.Number(drag, "CdA"), Ca = row.Number(drag + 1, "Ca") };
        }

        if (point.Force != default && frame.Kind == PointKind.Free)
        {
            file.Warn(row, $"the force on point {id} is taken in N, as MoorDyn does, whatever the row of units says.");
        }

        return new(point, frame, row);
    }

    private void ReadRod(int id, MoorDynRow row)
    {
        bool pinned = MoorDynWord.Of(row[2]).Pinned;
        MoorDynFrame frame = bodies.FrameOf(row, 2);
        Vec3 a = frame.ToGlobal(row.Vector(3, "end A")), b = frame.ToGlobal(row.Vector(6, "end B")), axis = (b - a).Unit;
        if (row.Whole(9, "NumSegs") == 0 || a == b)
        {
            Point point = frame.PointAt($"rod{id}", a);
            byKey[$"{id}A"] = new(point, frame, row, pinned ? null : -axis) { HasNoLength = true };
            byKey[$"{id}B"] = new(point, frame, row, pinned ? null : axis) { HasNoLength = true };
            if (pinned)
            {
                file.Warn(row, $"the pinned rod {id} has no length and is taken as a point, which passes no bending moment.");
            }

            return;
        }

        bool turns = pinned || frame is { Kind: PointKind.Free, Row: null };
        MoorDynFrame frameOfB = turns ? new("", PointKind.Free, default) : frame;
        byKey[$"{id}A"] = new(frame.PointAt($"rod{id}A", a), frame, row, pinned ? null : -axis);
        byKey[$"{id}B"] = new(frameOfB.PointAt($"rod{id}B", b), frameOfB, row, axis);
        // A fixed rod is only a place and a direction, and published files leave its type undefined.
        if (frameOfB.Kind == PointKind.Fixed)
        {
            return;
        }

        Line rod = RodOf($"rod{id}", row, (b - a).Length);
        if (frameOfB.Kind == PointKind.Free)
        {
            Rods.Add((rod, row));
        }
        else if (rod.Sections[0].Type is not { Diameter: 0, MassPerLength: 0 })
        {
            file.Warn(row, $"the weight, buoyancy and drag of the driven {rod.Name} are left out: the outputs are the lines' loads alone.");
        }
    }

    private Line RodOf(string name, MoorDynRow row, double length)
    {
        MoorDynRow typeRow = file.TypeOf(row, MoorDynSection.RodTypes, "rod type").Expect("a rod type", "Name Diam Mass Cd Ca CdEnd CaEnd");
        LineType type = new()
        {
            Diameter = typeRow.Number(1, "Diam"),
            MassPerLength = typeRow.Number(2, "Mass"),
            EA = 0,
            Cd = typeRow.Number(3, "Cd"),
            Ca = typeRow.Number(4, "Ca"),
        };
        return new(name, new(name + "A"), new(name + "B"), [new(type, length)])
        {
            Rod = new(typeRow.Number(5, "CdEnd"), typeRow.Number(6, "CaEnd")),
        };
    }
}
