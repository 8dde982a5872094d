using System.Text.RegularExpressions;
using Basics;
using FmuSlave;
using RodModel.Text;
using RodSolver;
using RodSolver.Algebra;

namespace RodModel.MoorDyn;

/// <summary>A frame in which a MoorDyn file places points and rods: a body, a turbine, or the global one.</summary>
/// <param name="Name">As the FMU calls it; empty for the global frame.</param>
/// <param name="Kind">What becomes of the points in it.</param>
/// <param name="Row">A body's row.</param>
internal sealed record MoorDynFrame(string Name, PointKind Kind, Pose Pose, MoorDynRow? Row = null)
{
    public bool IsFreeBody => Row is not null && Kind == PointKind.Free;

    public Vec3 ToGlobal(Vec3 local) => Pose.Position + Block.Rotation(Pose) * local;
}

/// <summary>Reads the BODIES of a MoorDyn file, and the attachment words that refer to them.</summary>
internal sealed partial class MoorDynBodies
{
    private static readonly string[] FixedWords = ["Fixed", "Fix", "Anchor"];
    private static readonly string[] DrivenWords = ["Coupled", "Cpld", "Vessel", "Ves", "Fairlead"];
    private static readonly string[] FreeWords = ["Free", "Point", "Connect", "Con", "P"];
    private readonly MoorDynFile file;
    private readonly Dictionary<int, MoorDynFrame> bodies = [];
    private readonly SortedDictionary<int, MoorDynFrame> turbines = [];

    public MoorDynBodies(MoorDynFile file)
    {
        this.file = file;
        foreach ((int id, MoorDynRow row) in file.ById(MoorDynSection.Bodies, "body"))
        {
            row.Expect("a body", "ID Attachment X Y Z roll pitch yaw Mass CG I Volume CdA Ca");
            PointKind kind = row[1].Contains("pin", StringComparison.OrdinalIgnoreCase)
                ? throw row.Refusal(1, "body attachment",
                    "a body that turns freely about a pin cannot be modelled; make it Coupled and give its angles")
                : KindOf(row[1]) ?? throw UnknownWord(row, 1);
            bodies[id] = new($"body{id}", kind, new(row.Vector(2, "body"), Math.PI / 180 * row.Vector(5, "body angle")), row);
        }
    }

    public IEnumerable<MoorDynFrame> All => bodies.Values.Concat(turbines.Values);

    /// <summary>The frame that an attachment word names.</summary>
    /// <param name="word">The column's word, less any ending that marks a pin.</param>
    public MoorDynFrame FrameOf(MoorDynRow row, int column, string word)
    {
        if (KindOf(word) is { } kind)
        {
            return new("", kind, default);
        }

        Match match = Numbered().Match(word);
        int id = match.Success ? int.Parse(match.Groups["id"].Value) : throw UnknownWord(row, column);
        if (match.Groups["body"].Success)
        {
            return bodies.GetValueOrDefault(id) ?? throw row.Refusal(column, "attachment", $"there is no body {id}");
        }

        return turbines.GetValueOrDefault(id) ?? (turbines[id] = Turbine(row, id));
    }

    [GeneratedRegex("^(?:(?<body>Body|B)|Turbine|T)(?<id>[0-9]{1,6})$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Numbered();

    private static PointKind? KindOf(string word) =>
        FixedWords.Contains(word, StringComparer.OrdinalIgnoreCase) ? PointKind.Fixed
        : DrivenWords.Contains(word, StringComparer.OrdinalIgnoreCase) ? PointKind.Driven
        : FreeWords.Contains(word, StringComparer.OrdinalIgnoreCase) ? PointKind.Free : null;

    private static InputException UnknownWord(MoorDynRow row, int column) => row.Refusal(column, "attachment",
        "this word is unknown. " + Wording.Suggest(row[column],
            ["Fixed", "Coupled", "Free", "Vessel", "Connect", "Anchor", "Body1", "Turbine1"]));

    private MoorDynFrame Turbine(MoorDynRow row, int id)
    {
        string name = bodies.Count == 0 ? $"body{id}" : $"turbine{id}";
        (string? farm, Vec3? place) = FindInFarm(id);
        file.Warn(row, place is not null ? $"turbine {id} is placed at {place}, as {farm} says."
            : $"the place of turbine {id} is in a FAST.Farm file, and none lies beside this one, so it starts at the origin. "
                + $"Give its place with --set {name}.position[1]=X and [2]=Y, or as the FMU's inputs.");
        return new(name, PointKind.Driven, new(place ?? default));
    }

    /// <summary>Looks in the table under WT_X of a FAST.Farm file that names this file.</summary>
    private (string?, Vec3?) FindInFarm(int id)
    {
        foreach (string path in Directory.EnumerateFiles(Path.GetDirectoryName(Path.GetFullPath(file.Path))!, "*.fstf")
            .Order(StringComparer.Ordinal))
        {
            string text = TextFile.Read(path);
            MoorDynRow? row = MoorDynRow.Split(text, path)
                .SkipWhile(row => row.Count == 0 || !row[0].Equals("WT_X", StringComparison.OrdinalIgnoreCase))
                .Where(row => row.Count >= 3 && Numbers.IsNumber(row[0]) && Numbers.IsNumber(row[1])).ElementAtOrDefault(id - 1);
            if (row is not null && text.Contains(Path.GetFileName(file.Path), StringComparison.OrdinalIgnoreCase))
            {
                return (Path.GetFileName(path), row.Vector(0, "turbine"));
            }
        }

        return default;
    }
}
