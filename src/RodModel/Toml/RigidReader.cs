using FmuSlave;
using RodModel.Cases;
using RodSolver;

namespace RodModel.Toml;

/// <summary>Reads the free and pinned bodies and the rods of a case file.</summary>
internal sealed class RigidReader(CaseReader reader)
{
    private static readonly Variable BodyKind = new("", "", "") { Type = VariableType.Enumeration, Items = RigidFields.BodyKinds };

    /// <param name="pointOf">Reads the keys that a body shares with any point of its kind.</param>
    public Point ReadBody(string name, TomlTable table, TomlValue kind, Func<TomlTable, string, PointKind, Point> pointOf)
    {
        reader.Locate(name + ".startPosition", table["position"]);
        reader.Locate(name + ".startAngles", table["angles"]);
        Body body = table.Read(RigidFields.Body, new() { Angles = table["angles"]?.Vector ?? default });
        Point point = pointOf(table, name, (PointKind)kind.As(BodyKind)) with { Body = body };
        return table.Read([.. Fields.FreePoint, .. Fields.PointLoad], point);
    }

    /// <param name="pointNamed">Refuses a name that no point has.</param>
    public Line ReadRod(string name, TomlTable table, Func<TomlValue, Point> pointNamed)
    {
        Point? End(string key) => table.Required(key) is { } end ? pointNamed(end) : null;

        reader.Locate(name, table);
        Point? a = End("pointA"), b = End("pointB");
        if (a?.BodyName is { } body && b?.BodyName == body && table["length"] is { } given)
        {
            throw given.Refusal($"the rod is fixed to {body}, so its points give its length");
        }

        double length = table["length"]?.Number ?? (b?.Position - a?.Position)?.Length ?? 0;
        LineType type = table.Read(RigidFields.RodType, new() { Diameter = 0, MassPerLength = 0, EA = 0 });
        return new(name, new(a?.Name ?? ""), new(b?.Name ?? ""), [new(type, length)]) { Rod = table.Read(RigidFields.Rod, new()) };
    }
}
