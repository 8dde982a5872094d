using System.Text;
using FmuSlave;
using RodModel.Cases;
using RodSolver;

namespace RodModel.Toml;

/// <summary>
/// Writes a case as TOML that reads back exactly. A key with its default value is left out, so that the text, and with it the
/// fingerprint in stored states, does not change when a later release adds keys.
/// </summary>
internal sealed partial class CaseWriter
{
    private readonly StringBuilder text = new();
    private string pendingHeader = "";
    private bool forFingerprint;

    public static string Write(Case model) => Write(model, new());

    /// <summary>
    /// The text that names a case in saved states. It has no tableEnd, referencePoint, released start or laidPosition, which the same
    /// file and options gained without being another case.
    /// </summary>
    public static string Identity(Case model) => Write(model with { Warnings = [] }, new() { forFingerprint = true });

    private static string Write(Case model, CaseWriter writer)
    {
        foreach (string warning in model.Warnings)
        {
            writer.text.Append($"# {Wording.Printable(warning)}\n");
        }

        writer.Pair("format", $"{CaseReader.Format}");
        writer.Pair("name", Quote(model.Name));
        writer.Pairs(Fields.System, model.System, new() { Points = [], Lines = [] });
        writer.WriteSurroundings(model.System);
        writer.WriteNetwork(model);
        writer.WriteRigid(model.System);
        writer.WriteMethod(model);
        writer.WriteDesign(model);
        return writer.text.ToString();
    }

    private static string Quote(string name) => $"\"{Wording.Printable(name).Replace("\\", "\\\\").Replace("\"", "\\\"")}\"";

    private static string Key(string name) => name.All(letter => char.IsAsciiLetterOrDigit(letter) || letter is '_' or '-')
        ? name : Quote(name);

    private static string Number(double value) => Math.Abs(value) >= 1e7 && double.Parse(value.ToString("0.######e0")) == value
        ? value.ToString("0.######e0") : (value + 0.0).ToString("R").Replace('E', 'e');

    private static string List(params IEnumerable<double> values) => $"[{string.Join(", ", values.Select(Number))}]";

    private static string List(Vec3 vector) => List(vector.X, vector.Y, vector.Z);

    private void WriteSurroundings(RodSystem system)
    {
        Water water = system.Water;
        Header("[water]");
        Pairs([.. Fields.Depth, .. Fields.Water], water, new() { Density = double.NaN });
        Header("[seabed]");
        Pairs([.. Fields.Seabed, .. SeabedFields.All], system.Seabed, new());
        if (system.Seabed.Grid is { } grid)
        {
            Header("[seabed.grid]");
            Pair("x", List(grid.X));
            Pair("y", List(grid.Y));
            Pair("depths", GridTable.DepthsText(grid));
        }

        WriteCurrent(water);
        WriteWaves(water.Waves);
    }

    private void WriteNetwork(Case model)
    {
        Dictionary<LineType, string> typeNames = WriteTypes(model.System);
        foreach (Platform body in model.Platforms)
        {
            Header($"[bodies.{Key(body.Name)}]");
            Pair("position", List(body.Position));
            Pair("angles", body.Angles == default ? null : List(body.Angles));
        }

        foreach (Point point in model.System.Points.Where(point => point.Body is null))
        {
            Header($"[points.{Key(point.Name)}]");
            string? carrier = point.On ?? model.Platforms.FirstOrDefault(body => body.Points.Contains(point.Name))?.Name;
            Pair("kind", point.On is null ? Quote(Fields.PointKinds.Items[(int)point.Kind - 1]) : null);
            Pair("body", carrier is null ? null : Quote(carrier));
            Pair("position", List(point.Position));
            Pair("laidPosition", LaidPositionOf(point, model.System));
            Pairs(point.Kind == PointKind.Free ? [.. Fields.FreePoint, .. Fields.PointLoad] : [], point, new("", PointKind.Free, default));
        }

        foreach (Line line in model.System.Lines.Where(line => line.Rod is null))
        {
            WriteLine(line, typeNames);
        }
    }

    private string? LaidPositionOf(Point point, RodSystem system) =>
        !forFingerprint && system.Sticks() && point.LaidPosition is { } laid && laid != point.Position ? List(laid) : null;

    private Dictionary<LineType, string> WriteTypes(RodSystem system)
    {
        Dictionary<LineType, string> names = [];
        LineType blank = new() { Diameter = 0, MassPerLength = 0, EA = 0 };
        HashSet<string> taken = new(StringComparer.OrdinalIgnoreCase);
        IEnumerable<Section> sections = system.Lines.Where(line => line.Rod is null).SelectMany(line => line.Sections);
        foreach (LineType type in sections.Select(section => section.Type).Distinct())
        {
            string stem = type.Name.Length > 0 ? type.Name : "type";
            names[type] = Enumerable.Range(1, int.MaxValue).Select(count => count == 1 ? stem : $"{stem}_{count}").First(taken.Add);
            Table($"[types.{Key(names[type])}]", Fields.LineType, type, blank);
            Pairs([.. MaterialFields.Rope, .. MaterialFields.Syrope], type.Rope, blank.Rope);
            Pairs(MaterialFields.Lift, type.Lift, blank.Lift);
            Pairs(MaterialFields.Options, forFingerprint ? type with { TableEnd = TableEnd.Extend } : type, blank);
            Pairs([.. PartFields.Chain, .. CheckFields.Type], type, blank);
            Rows("tensionTable", type.TensionTable.Select(row => List(row.Strain, row.Tension)));
            Rows("dampingTable", type.DampingTable.Select(row => List(row.Rate, row.Force)));
            Rows("momentTable", type.MomentTable.Select(row => List(row.Curvature, row.Moment)));
        }

        return names;
    }

    private void WriteLine(Line line, Dictionary<LineType, string> typeNames)
    {
        Header($"[lines.{Key(line.Name)}]");
        foreach ((string suffix, LineEnd end) in new[] { ("A", line.A), ("B", line.B) })
        {
            Pair("point" + suffix, Quote(end.Point));
            Pair("clamped" + suffix, end.Clamped ? "true" : null);
            Pair("direction" + suffix, end.Direction == default ? null : List(end.Direction));
            Pair("stiffener" + suffix, Inline(PartFields.Stiffener, end.Stiffener, PartFields.NoStiffener));
        }

        if (line.Sections is [Section only])
        {
            Pair("type", Quote(typeNames[only.Type]));
            Pair("length", Number(only.Length));
            Pair("modules", ModulesOf(only));
        }
        else
        {
            Rows("sections", line.Sections.Select(section => Inline(section, typeNames[section.Type])));
        }

        Pairs(Fields.Line, line, line with { Elements = 0 });
        if (line.Winch is { } winch)
        {
            Pair("winch", Quote(winch.AtA ? "A" : "B"));
            Pairs(EventFields.Winch, winch, new(winch.AtA));
        }
    }

    private void WriteMethod(Case model)
    {
        foreach (Failure failure in model.System.Failures)
        {
            Header("[[failure]]");
            Pair("point", Quote(failure.Point));
            Pair("lines", $"[{string.Join(", ", failure.Lines.Select(Quote))}]");
            Pairs(EventFields.Failure, failure, new("", []));
        }

        foreach (PointLoad load in model.System.Loads)
        {
            Header("[[load]]");
            Pair("line", Quote(load.Line));
            Pairs(Fields.Load, load, new("", 0));
            WriteLaw(load.Law);
        }

        SolverSettings solver = model.System.Solver;
        bool hidesStart = forFingerprint && solver.Start == StartShape.Released;
        Table("[solver]", Fields.Solver, hidesStart ? solver with { Start = StartShape.Equilibrium } : solver, new());
        Table("[mesh]", Fields.Mesh, model.System.Solver, new());
        Table("[coupling]", [.. Fields.CouplingMode, .. Fields.Coupling], model.Coupling, new());
        Table("[run]", Fields.Run, model.Run, new());
        Pair("referencePoint", model.Run.ReferencePoint is { } reference && !forFingerprint ? List(reference) : null);
        foreach (Motion motion in model.Motions)
        {
            Header("[[motion]]");
            Pair("input", Quote(motion.Input));
            Pairs(Fields.Motion, motion, new("", 0, 0));
        }
    }

    private void WriteLaw(TimeLaw law)
    {
        Pairs(Fields.Law, law, new());
        Rows("table", law.Table.Select(row => List(row.Time, row.Factor)));
    }

    private void Table<T>(string header, List<Field<T>> fields, T? owner, T defaults) where T : class
    {
        Header(header);
        Pairs(owner is null ? [] : fields, owner!, defaults);
    }

    private void Pairs<T>(List<Field<T>> fields, T owner, T defaults)
    {
        foreach (Field<T> field in fields)
        {
            double[] values = [.. Enumerable.Range(0, field.Size).Select(axis => field.Get(owner, axis))];
            if (field.Required || values.Where((value, axis) => value != field.Get(defaults, axis)).Any())
            {
                Pair(field.Key, field.Size > 1 ? List(values) : field.Template.Type switch
                {
                    VariableType.Boolean => values[0] != 0 ? "true" : "false",
                    VariableType.Enumeration => Quote(field.Template.Items!.Items[(int)values[0] - 1]),
                    _ => Number(values[0]),
                });
            }
        }
    }

    private void Rows(string key, IEnumerable<string> rows) =>
        Pair(key, string.Concat(rows.Select(row => $"  {row},\n")) is { Length: > 0 } body ? $"[\n{body}]" : null);

    /// <summary>A header waits for its first key, so that an empty table is left out.</summary>
    private void Header(string header) => pendingHeader = $"\n{header}\n";

    private void Pair(string key, string? value)
    {
        if (value is not null)
        {
            text.Append($"{pendingHeader}{key} = {value}\n");
            pendingHeader = "";
        }
    }
}
