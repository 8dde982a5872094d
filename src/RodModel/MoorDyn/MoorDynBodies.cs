using Basics;
using FmuSlave;
using RodSolver;

namespace RodModel.MoorDyn;

/// <summary>A frame in which a MoorDyn file places points and rods: a body, a turbine, or the global one.</summary>
/// <param name="Name">As the FMU calls it; empty for the global frame.</param>
/// <param name="Kind">What becomes of the points in it.</param>
/// <param name="Row">A body's row.</param>
internal sealed record MoorDynFrame(string Name, PointKind Kind, Pose Pose, MoorDynRow? Row = null)
{
    /// <summary>Whether it is a body that turns by itself.</summary>
    public bool IsFreeBody => Row is not null && Kind == PointKind.Free;

    /// <summary>What holds the reference of such a body.</summary>
    public PointKind Holder { get; init; } = PointKind.Free;

    /// <summary>The FAST.Farm turbine that carries it, and that turbine's place. Otherwise OpenFAST's platform is at the origin.</summary>
    public (int? Number, Vec3 Place) Turbine { get; init; }

    /// <summary>A point at a global place in it.</summary>
    public Point PointAt(string name, Vec3 place) => new(name, Kind, place) { On = IsFreeBody ? Name : null };

    public Vec3 ToGlobal(Vec3 local) => Pose.Position + Rotation.Of(Pose) * local;
}

/// <summary>Reads the BODIES of a MoorDyn file, and the attachment words that refer to them.</summary>
internal sealed class MoorDynBodies
{
    private static readonly string[] FixedWords = ["Fixed", "Fix", "Anchor"];
    private static readonly string[] DrivenWords = ["Coupled", "Cpld", "Vessel", "Ves", "Fairlead"];
    private static readonly string[] FreeWords = ["Free", "Point", "Connect", "Con", "P", "Rod", "R"];
    private readonly MoorDynFile file;
    private readonly Lazy<MoorDynFarm?> farm;
    private readonly Dictionary<int, MoorDynFrame> bodies = [];
    private readonly SortedDictionary<int, MoorDynFrame> turbines = [];

    public MoorDynBodies(MoorDynFile file)
    {
        this.file = file;
        farm = new(() => MoorDynFarm.Find(file));
        foreach ((int id, MoorDynRow row) in file.ById(MoorDynSection.Bodies, "body"))
        {
            bodies[id] = ReadBody($"body{id}", row.Expect("a body", "ID Attachment X Y Z roll pitch yaw Mass CG I Volume CdA Ca"));
        }
    }

    public IEnumerable<MoorDynFrame> All => bodies.Values.Concat(turbines.Values);

    /// <summary>The point about which OpenFAST turns all coupled bodies. Null if that is a lone body's own, and in a farm.</summary>
    public Vec3? ReferencePoint()
    {
        MoorDynFrame[] coupled = [.. All.Where(body => body.Kind == PointKind.Driven)];
        bool isOneFloater = coupled.DistinctBy(body => body.Turbine.Number).Count() == 1;
        bool isOwn = coupled is [MoorDynFrame only] && only.Pose.Position == only.Turbine.Place;
        return isOneFloater && !isOwn ? coupled[0].Turbine.Place : null;
    }

    /// <summary>The frame that an attachment word names.</summary>
    public MoorDynFrame FrameOf(MoorDynRow row, int column)
    {
        var word = MoorDynWord.Of(row[column]);
        if (KindOf(word) is { } kind)
        {
            return new("", kind, default);
        }

        if (word is { Stem: "BODY" or "B", Number: int body })
        {
            return bodies.GetValueOrDefault(body) ?? throw row.Refusal(column, "attachment", $"there is no body {body}");
        }

        if (word.Turbine is not int id)
        {
            throw row.Refusal(column, "attachment", "this word is unknown. "
                + Wording.Suggest(row[column], ["Fixed", "Coupled", "Free", "Vessel", "Connect", "Anchor", "Body1", "Turbine1"]));
        }

        string name = bodies.Count == 0 ? $"body{id}" : $"turbine{id}";
        return turbines.GetValueOrDefault(id) ?? (turbines[id] = OnTurbine(id, new(name, PointKind.Driven, default), row));
    }

    /// <summary>MoorDyn's angles mean R = Rx Ry Rz. These are the angles of the same rotation as Rz Ry Rx.</summary>
    private static Vec3 PlatformAngles(Vec3 angles)
    {
        if (new[] { angles.X, angles.Y, angles.Z }.Count(angle => angle != 0) <= 1)
        {
            return angles;
        }

        // Rx Ry Rz is the transpose of Rz Ry Rx at the opposite angles, so these are its rows.
        (Vec3 top, Vec3 middle, Vec3 bottom) = new Pose(default, -angles).Axes;
        return Pose.AnglesOf(new(top.X, middle.X, bottom.X), new(top.Y, middle.Y, bottom.Y), new(top.Z, middle.Z, bottom.Z));
    }

    private static PointKind? KindOf(MoorDynWord word)
    {
        bool IsIn(string[] words) => words.Contains(word.Stem, StringComparer.OrdinalIgnoreCase);
        if (IsIn(FixedWords) || word is { Stem: "", Pinned: true })
        {
            return PointKind.Fixed;
        }

        if (IsIn(DrivenWords))
        {
            return PointKind.Driven;
        }

        return IsIn(FreeWords) ? PointKind.Free : null;
    }

    private MoorDynFrame ReadBody(string name, MoorDynRow row)
    {
        var word = MoorDynWord.Of(row[1]);
        MoorDynFrame frame = ReadUnpinned(name, row, word);
        return word.Pinned ? frame with { Kind = PointKind.Free, Holder = frame.Kind } : frame;
    }

    private MoorDynFrame ReadUnpinned(string name, MoorDynRow row, MoorDynWord word)
    {
        var pose = new Pose(row.Vector(2, "body"), PlatformAngles(Math.PI / 180 * row.Vector(5, "body angle")));
        if (word.Turbine is int turbine)
        {
            return OnTurbine(turbine, new(name, PointKind.Driven, pose, row), row);
        }

        if (KindOf(word) is null)
        {
            file.Warn(row, $"the attachment {Wording.Quote(row[1])} is unknown, so body {row[0]} is free, as in MoorDyn-C. "
                + Wording.Suggest(row[1], ["Fixed", "Coupled", "Free"]));
        }

        return new(name, KindOf(word) ?? PointKind.Free, pose, row);
    }

    private MoorDynFrame OnTurbine(int id, MoorDynFrame frame, MoorDynRow row)
    {
        Vec3 place = TurbinePlace(row, id, frame.Name);
        return frame with { Pose = frame.Pose with { Position = place + frame.Pose.Position }, Turbine = (id, place) };
    }

    private Vec3 TurbinePlace(MoorDynRow row, int id, string name)
    {
        if (farm.Value is { } found && id >= 1 && id <= found.Turbines.Length)
        {
            file.Warn(row, $"turbine {id} is placed at {found.Turbines[id - 1]}, as {Path.GetFileName(found.Path)} says.");
            return found.Turbines[id - 1];
        }

        file.Warn(row, $"the place of turbine {id} is in a FAST.Farm file, and none was found in, beside or above this folder. "
            + "It is put at the origin, so the tensions of its lines are wrong unless it stands there. "
            + $"Give its place with --set {name}.position[1]=X and [2]=Y, or as the FMU's inputs.", cure: $"{name}.position");
        return default;
    }
}
