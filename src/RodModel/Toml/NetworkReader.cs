using FmuSlave;
using RodModel.Cases;
using RodSolver;

namespace RodModel.Toml;

/// <summary>Reads the lines, points and bodies of a case file, in the short form for one line or the general one.</summary>
internal sealed class NetworkReader
{
    private static readonly Variable Condition = new("", "", "") { Type = VariableType.Enumeration, Items = Fields.Conditions };
    private static readonly Variable Kind = Condition with { Items = Fields.PointKinds };
    private static readonly Variable End = Condition with { Items = EventFields.Ends };
    private static readonly Variable Truth = new("", "", "") { Type = VariableType.Boolean };
    private readonly CaseReader reader;
    private readonly Dictionary<string, (LineType Type, TomlTable Table)> types = new(StringComparer.OrdinalIgnoreCase);

    public NetworkReader(TomlTable root, CaseReader reader)
    {
        this.reader = reader;
        if (root.Named("types").Count() is var count && count > ListLimit.Types.Most)
        {
            throw root.Table("types").Place.Error($"types: {ListLimit.Types.Excess(count)}");
        }

        foreach ((string name, TomlTable table) in root.Named("types"))
        {
            types[name] = (ReadType(name, table), table);
        }

        if (root["line"] is not null && root["lines"] is { } both)
        {
            throw both.Place.Error(
                "a case has either one [line] with [fairlead] and [tip], or [lines.NAME] with [points.NAME], but not both.");
        }

        if (root["lines"] is null && (root["line"] is not null || (root["rods"] is null && root["bodies"] is null)))
        {
            ReadOneLine(root);
        }
        else
        {
            ReadSystem(root);
        }
    }

    public List<Point> Points { get; } = [];

    public List<Line> Lines { get; } = [];

    public List<Platform> Platforms { get; } = [];

    // Each is made when first asked for, which is after its list is complete.
    private Dictionary<string, Point> PointsByName => field ??= ByName(Points, point => point.Name);

    private Dictionary<string, Line> LinesByName => field ??= ByName(Lines, line => line.Name);

    private ILookup<string, string> LinesAtPoint => field ??= Lines.Where(line => line.Rod is null).NamesByPoint();

    public Failure ReadFailure(TomlTable table)
    {
        string point = table.Required("point") is { } given ? Lookup(given, PointsByName, "point").Name : "";
        IEnumerable<string> lines = table["lines"]?.Items.Select(item => Lookup(item, LinesByName, "line").Name) ?? LinesAtPoint[point];
        return table.Read(EventFields.Failure, new(point, [.. lines]));
    }

    private static LineType ReadType(string name, TomlTable table)
    {
        (double X, double Y)[] Curve(string key) => [.. (table[key]?.Pairs ?? []).Where(row => row != (0, 0))];
        static double Secant((double X, double Y)[] curve) => curve is [.., var last] ? last.Y / last.X : 0;
        (double, double)[] tensions = Curve("tensionTable"), moments = Curve("momentTable");
        LineType type = new()
        {
            Name = name,
            Diameter = 0,
            MassPerLength = 0,
            EA = Secant(tensions),
            EI = Secant(moments),
            TensionTable = tensions,
            MomentTable = moments,
            DampingTable = Curve("dampingTable"),
            Limits = CheckReader.Limits(table),
            Rope = table.Read([.. MaterialFields.Rope, .. MaterialFields.Syrope], new Rope()),
            Lift = table.Read(MaterialFields.Lift, new Lift()),
        };
        bool needsEA = tensions.Length == 0;
        List<Field<LineType>> fields = [.. Fields.LineType.Select(field => field.Key == "EA" ? field with { Required = needsEA } : field)];
        return table.Read([.. fields, .. MaterialFields.Options, .. PartFields.Chain], type);
    }

    private static Dictionary<string, T> ByName<T>(List<T> items, Func<T, string> nameOf) =>
        items.DistinctBy(nameOf, StringComparer.OrdinalIgnoreCase).ToDictionary(nameOf, StringComparer.OrdinalIgnoreCase);

    private static Point PointIn(TomlTable table, string name, PointKind kind) =>
        new(name, kind, table.Required("position")?.Vector ?? default)
        {
            LaidPosition = kind == PointKind.Driven ? table["laidPosition"]?.Vector : null,
        };

    private static T Lookup<T>(TomlValue name, Dictionary<string, T> known, string what) =>
        known.TryGetValue(name.Text, out T? found) ? found
        : throw name.Place.Error($"{name.Path} = {name}: no {what} has this name. {Wording.Suggest(name.Text, known.Keys)}");

    private void ReadOneLine(TomlTable root)
    {
        LineEnd ReadEnd(string name, PointKind heldKind, string position, string direction, List<Field<Point>> fields)
        {
            TomlTable table = reader.Locate(name, root.Required(name)?.Table ?? root.Table(name));
            string condition = Fields.Conditions.Items[(int)(table["condition"]?.As(Condition) ?? 1) - 1];
            Points.Add(table.Read(fields,
                new(name, condition == "free" ? PointKind.Free : heldKind, table.Required(position)?.Vector ?? default)));
            return new(name) { Clamped = condition == "clamped", Direction = table[direction]?.Vector ?? default };
        }

        TomlTable line = root.Required("line")?.Table ?? root.Table("line");
        Lines.Add(ReadLine("line", line, ReadEnd("fairlead", PointKind.Driven, "position", "direction", []),
            ReadEnd("tip", PointKind.Fixed, "startPosition", "startDirection", [.. Fields.FreePoint, .. Fields.PointLoad])));
    }

    /// <param name="riders">The points on each platform, and null for each body that turns by itself.</param>
    private Point ReadPoint(string name, TomlTable table, Dictionary<string, (string Name, List<string>? Points)> riders)
    {
        TomlValue? body = reader.Locate(name, table)["body"];
        (string? carrier, List<string>? onPlatform) = body is null ? default : Lookup(body, riders, "body");
        PointKind ofRider = onPlatform is null ? PointKind.Free : PointKind.Driven;
        var kind = (PointKind)((body is null ? table.Required("kind") : table["kind"])?.As(Kind) ?? (double)ofRider);
        if (body is not null && kind != ofRider)
        {
            throw body.Refusal(onPlatform is null ? "a point on a free or pinned body moves with it, and needs no kind"
                : "only a driven point can ride on a body that the host moves");
        }

        onPlatform?.Add(name);
        reader.Locate(name + ".startPosition", table["position"]);
        Point point = PointIn(table, name, kind) with { On = onPlatform is null ? carrier : null };
        return table.Read(kind == PointKind.Free ? [.. Fields.FreePoint, .. Fields.PointLoad] : new List<Field<Point>>(), point);
    }

    private void ReadSystem(TomlTable root)
    {
        Dictionary<string, (string Name, List<string>? Points)> riders = new(StringComparer.OrdinalIgnoreCase);
        List<Point> bodies = [];
        var rigid = new RigidReader(reader);
        foreach ((string name, TomlTable table) in root.Named("bodies"))
        {
            if (reader.Locate(name, table)["kind"] is { } kind)
            {
                riders[name] = (name, null);
                bodies.Add(rigid.ReadBody(name, table, kind, PointIn));
            }
            else
            {
                riders[name] = (name, []);
                Platforms.Add(new(name, table["position"]?.Vector ?? default, table["angles"]?.Vector ?? default, riders[name].Points!));
            }
        }

        Points.AddRange(root.Named("points").Select(point => ReadPoint(point.Name, point.Table, riders)));
        Points.AddRange(bodies);
        foreach ((string name, TomlTable table) in root.Named("lines"))
        {
            LineEnd ReadEnd(string end) => new(table.Required("point" + end) is { } point ? Lookup(point, PointsByName, "point").Name : "")
            {
                Clamped = table["clamped" + end]?.As(Truth) == 1,
                Direction = table["direction" + end]?.Vector ?? default,
            };

            Lines.Add(ReadLine(name, table, ReadEnd("A"), ReadEnd("B")));
        }

        Lines.AddRange(root.Named("rods").Select(rod => rigid.ReadRod(rod.Name, rod.Table, end => Lookup(end, PointsByName, "point"))));
    }

    private Line ReadLine(string name, TomlTable table, LineEnd a, LineEnd b)
    {
        TomlTable[] parts = table["sections"] is null ? [table] : [.. table.Tables("sections")];
        Section[] sections =
            [.. parts.Select((part, index) => ReadSection(parts.Length == 1 ? name : $"{name}.section[{index + 1}]", part))];
        LineEnd Fitted(LineEnd end, string key) =>
            end with { Stiffener = table[key]?.Table.Read(PartFields.Stiffener, PartFields.NoStiffener) };
        Winch? winch = table["winch"] is { } end ? table.Read(EventFields.Winch, new(AtA: end.As(End) == 1)) : null;
        return reader.Locate(name, table)
            .Read(Fields.Line, new(name, Fitted(a, "stiffenerA"), Fitted(b, "stiffenerB"), sections) { Winch = winch });
    }

    private Section ReadSection(string subject, TomlTable table)
    {
        reader.Locate(subject, table);
        (LineType type, TomlTable source) = table["type"] is { } name ? Lookup(name, types, "line type") : (ReadType("", table), table);
        reader.Locate(subject, source);
        BuoyancyModules? modules = table["modules"]?.Table.Read(PartFields.Modules, PartFields.NoModules);
        return table.Read(Fields.Section, new(type, 0) { Modules = modules });
    }
}
