using RodModel.Cases;
using RodModel.Text;
using RodSolver;

namespace RodModel.Toml;

/// <summary>Reads a TOML case file.</summary>
internal sealed class CaseReader
{
    /// <summary>The newest version of the format.</summary>
    public const int Format = 1;
    private readonly Dictionary<string, Place> places = [];
    private readonly List<string> warnings = [];

    public static Case Read(string text, string file)
    {
        TableCounts.Check(text, file);
        TomlTable root = TomlDocument.Parse(text, file);
        if (root["format"] is { } format && format.Number != Format)
        {
            throw format.Refusal($"this release reads format {Format}; a later format needs a later release");
        }

        var reader = new CaseReader();
        reader.Locate("", root);
        var network = new NetworkReader(root, reader);
        Case model = new()
        {
            Name = root["name"]?.Text.Replace('\t', ' ') ?? Case.NameOf(file),
            System = reader.ReadSystem(root, network),
            Platforms = network.Platforms,
            Warnings = reader.warnings,
            Coupling = reader.Section(root, "coupling").Read([.. Fields.Coupling, .. Fields.CouplingMode], new CouplingOptions()),
            Run = reader.Section(root, "run").Read(Fields.Run, new()),
            Check = CheckReader.Options(reader.Section(root, "check")),
            Raos = [.. reader.Sections(root, "rao").SelectMany(CheckReader.Raos)],
            Motions = [.. reader.Sections(root, "motion")
                .Select(table => table.Read(Fields.Motion, new(table.Required("input")?.Text ?? "", 0, 0)))],
        };
        model = root.Table("run").Read(Fields.ReferencePoint, model);
        root.Finish();
        return CaseValidator.Checked(model, file, reader.places);
    }

    /// <summary>Remembers the lines of a table's keys under the names by which the validator knows them.</summary>
    public TomlTable Locate(string subject, TomlTable table)
    {
        places.TryAdd(subject, table.Place);
        foreach ((string key, TomlValue value) in table.Entries)
        {
            places.TryAdd(subject.Length == 0 ? key : $"{subject}.{key}", value.Place);
        }

        return table;
    }

    public void Locate(string subject, TomlValue? value)
    {
        if (value is not null)
        {
            places[subject] = value.Place;
        }
    }

    private static MarineGrowth ReadGrowth(TomlTable table) => table.Read(PartFields.Growth, new(table.Required("thickness")?.Pairs ?? []));

    private static TimeLaw ReadLaw(TomlTable table) => table.Read(Fields.Law, new() { Table = table["table"]?.Pairs ?? [] });

    private TomlTable Section(TomlTable parent, string key) => Locate(parent.PathOf(key), parent.Table(key));

    private IEnumerable<TomlTable> Sections(TomlTable parent, string key) =>
        parent.Tables(key).Select((table, index) => Locate($"{parent.PathOf(key)}[{index + 1}]", table));

    private RodSystem ReadSystem(TomlTable root, NetworkReader network) => root.Read(Fields.System, new()
    {
        Points = network.Points,
        Lines = network.Lines,
        Failures = [.. Sections(root, "failure").Select(network.ReadFailure)],
        ExternalLoads = [.. Sections(root, "external")
            .Select(table => table.Read(RigidFields.External, new(table.Required("on")?.Text ?? "")))],
        Water = ReadWater(root),
        Seabed = ReadSeabed(Section(root, "seabed")),
        Growth = root["marineGrowth"] is null ? null : ReadGrowth(Section(root, "marineGrowth")),
        Solver = Section(root, "mesh").Read(Fields.Mesh, Section(root, "solver").Read(Fields.Solver, new())),
        Loads = [.. Sections(root, "load").Select(table =>
        {
            string line = network.Lines is [Line only] ? table["line"]?.Text ?? only.Name : table.Required("line")?.Text ?? "";
            return table.Read(Fields.Load, new(line, 0) { Law = ReadLaw(table) });
        })],
    });

    private Seabed ReadSeabed(TomlTable seabed) => seabed.Read([.. Fields.Seabed, .. SeabedFields.All],
        new Seabed { Grid = seabed["grid"] is null ? null : GridTable.Read(Section(seabed, "grid"), warnings.Add) });

    private Water ReadWater(TomlTable root)
    {
        TomlTable current = Section(root, "current"), waves = Section(root, "waves");
        Water water = current.Read(Fields.Current, new()
        {
            Density = root["water"] is null ? 0 : new Water().Density,
            Profile = [.. current["profile"]?.Items.Select(row => row.Row(4))
                .Select(row => (row[0], new Vec3(row[1], row[2], row[3]))) ?? []],
            RotatingProfile = current["rotating"] is null ? null : Section(current, "rotating").Read(Fields.Rotating, new(0, 0, 0)),
            ProfileLaw = ReadLaw(current),
            CurrentRecord = current["record"] is null ? null : SeaTables.ReadCurrent(Section(current, "record"), warnings.Add),
            Waves = waves.Read(Fields.Waves, new()
            {
                Components = [.. Sections(waves, "component").Select(table => table.Read(Fields.Wave, new(0, 0)))],
                Spectrum = waves["jonswap"] is null ? null : Section(waves, "jonswap").Read(Fields.Jonswap, new(0, 0)),
                Table = SeaTables.ReadComponents(waves["table"], places),
                Record = waves["record"] is null ? null : SeaTables.ReadWaves(Section(waves, "record"), warnings.Add),
            }),
        });
        if (root["water"] is null && (root["current"] ?? root["waves"] ?? root["marineGrowth"] ?? root["seabed"]) is { } wet)
        {
            throw wet.Place.Error($"[{wet.Path}] needs a [water] table: without one the lines are in a vacuum.");
        }

        return Section(root, "water").Read([.. Fields.Depth, .. Fields.Water], water);
    }
}
