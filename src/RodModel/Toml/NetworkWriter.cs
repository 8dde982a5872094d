using RodModel.Cases;
using RodSolver;
using static RodModel.Toml.TomlWriter;

namespace RodModel.Toml;

/// <summary>Writes the types, points, lines, bodies and rods of a case.</summary>
/// <param name="forFingerprint">See <see cref="CaseWriter.Identity"/>.</param>
internal sealed class NetworkWriter(TomlWriter toml, bool forFingerprint)
{
    public void Write(Case model)
    {
        Dictionary<LineType, string> typeNames = WriteTypes(model.System);
        foreach (Platform body in model.Platforms)
        {
            toml.Header($"[bodies.{Key(body.Name)}]");
            toml.Pair("position", List(body.Position));
            toml.Pair("angles", body.Angles == default ? null : List(body.Angles));
        }

        foreach (Point point in model.System.Points.Where(point => point.Body is null))
        {
            toml.Header($"[points.{Key(point.Name)}]");
            string? carrier = point.On ?? model.Platforms.FirstOrDefault(body => body.Points.Contains(point.Name))?.Name;
            toml.Pair("kind", point.On is null ? Quote(Fields.PointKinds.Items[(int)point.Kind - 1]) : null);
            toml.Pair("body", carrier is null ? null : Quote(carrier));
            toml.Pair("position", List(point.Position));
            toml.Pair("laidPosition", LaidPositionOf(point, model.System));
            toml.Pairs(point.Kind == PointKind.Free ? [.. Fields.FreePoint, .. Fields.PointLoad] : [], point,
                new("", PointKind.Free, default));
        }

        foreach (Line line in model.System.Lines.Where(line => line.Rod is null))
        {
            WriteLine(line, typeNames);
        }

        WriteRigid(model.System);
    }

    private static string? ModulesOf(Section section) => Inline(PartFields.Modules, section.Modules, PartFields.NoModules);

    private static string InlineSection(Section section, string type)
    {
        string modules = section.Modules is null ? "" : $", modules = {ModulesOf(section)}";
        return $"{{ type = {Quote(type)}, length = {Number(section.Length)}{modules} }}";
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
            toml.Table($"[types.{Key(names[type])}]", Fields.LineType, type, blank);
            toml.Pairs([.. MaterialFields.Rope, .. MaterialFields.Syrope], type.Rope, blank.Rope);
            toml.Pairs(MaterialFields.Lift, type.Lift, blank.Lift);
            toml.Pairs(MaterialFields.Options, forFingerprint ? type with { TableEnd = TableEnd.Extend } : type, blank);
            toml.Pairs([.. PartFields.Chain, .. CheckFields.Type], type, blank);
            toml.Rows("tensionTable", type.TensionTable.Select(row => List(row.Strain, row.Tension)));
            toml.Rows("dampingTable", type.DampingTable.Select(row => List(row.Rate, row.Force)));
            toml.Rows("momentTable", type.MomentTable.Select(row => List(row.Curvature, row.Moment)));
        }

        return names;
    }

    private void WriteLine(Line line, Dictionary<LineType, string> typeNames)
    {
        toml.Header($"[lines.{Key(line.Name)}]");
        foreach ((string suffix, LineEnd end) in new[] { ("A", line.A), ("B", line.B) })
        {
            toml.Pair("point" + suffix, Quote(end.Point));
            toml.Pair("clamped" + suffix, end.Clamped ? "true" : null);
            toml.Pair("direction" + suffix, end.Direction == default ? null : List(end.Direction));
            toml.Pair("stiffener" + suffix, Inline(PartFields.Stiffener, end.Stiffener, PartFields.NoStiffener));
        }

        if (line.Sections is [Section only])
        {
            toml.Pair("type", Quote(typeNames[only.Type]));
            toml.Pair("length", Number(only.Length));
            toml.Pair("modules", ModulesOf(only));
        }
        else
        {
            toml.Rows("sections", line.Sections.Select(section => InlineSection(section, typeNames[section.Type])));
        }

        toml.Pairs(Fields.Line, line, line with { Elements = 0 });
        if (line.Winch is { } winch)
        {
            toml.Pair("winch", Quote(winch.AtA ? "A" : "B"));
            toml.Pairs(EventFields.Winch, winch, new(winch.AtA));
        }
    }

    private void WriteRigid(RodSystem system)
    {
        foreach (Point point in system.Points.Where(point => point.Body is not null))
        {
            toml.Header($"[bodies.{Key(point.Name)}]");
            toml.Pair("kind", Quote(RigidFields.BodyKinds.Items[(int)point.Kind - 1]));
            toml.Pair("position", List(point.Position));
            toml.Pair("laidPosition", LaidPositionOf(point, system));
            toml.Pair("angles", point.Body!.Angles == default ? null : List(point.Body.Angles));
            toml.Pairs([.. Fields.FreePoint, .. Fields.PointLoad], point, new("", PointKind.Free, default));
            toml.Pairs(RigidFields.Body, point.Body, new());
        }

        foreach (Line rod in system.Lines.Where(line => line.Rod is not null))
        {
            toml.Header($"[rods.{Key(rod.Name)}]");
            toml.Pair("pointA", Quote(rod.A.Point));
            toml.Pair("pointB", Quote(rod.B.Point));
            toml.Pair("length", system.CarrierOf(rod) is null ? Number(rod.Length) : null);
            toml.Pairs(RigidFields.RodType, rod.Sections[0].Type, new() { Diameter = 0, MassPerLength = 0, EA = 0 });
            toml.Pairs(RigidFields.Rod, rod.Rod!, new());
        }

        foreach (ExternalLoad load in system.ExternalLoads)
        {
            toml.Header("[[external]]");
            toml.Pair("on", Quote(load.On));
            toml.Pairs(RigidFields.External, load, new(""));
        }
    }
}
