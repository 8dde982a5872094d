using RodModel.Cases;
using RodSolver;

namespace RodModel.Toml;

// Free and pinned bodies, rods and external loads.
internal sealed partial class CaseWriter
{
    private void WriteRigid(RodSystem system)
    {
        foreach (Point point in system.Points.Where(point => point.Body is not null))
        {
            Header($"[bodies.{Key(point.Name)}]");
            Pair("kind", Quote(RigidFields.BodyKinds.Items[(int)point.Kind - 1]));
            Pair("position", List(point.Position));
            Pair("laidPosition", LaidPositionOf(point, system));
            Pair("angles", point.Body!.Angles == default ? null : List(point.Body.Angles));
            Pairs([.. Fields.FreePoint, .. Fields.PointLoad], point, new("", PointKind.Free, default));
            Pairs(RigidFields.Body, point.Body, new());
        }

        foreach (Line rod in system.Lines.Where(line => line.Rod is not null))
        {
            Header($"[rods.{Key(rod.Name)}]");
            Pair("pointA", Quote(rod.A.Point));
            Pair("pointB", Quote(rod.B.Point));
            Pair("length", system.CarrierOf(rod) is null ? Number(rod.Length) : null);
            Pairs(RigidFields.RodType, rod.Sections[0].Type, new() { Diameter = 0, MassPerLength = 0, EA = 0 });
            Pairs(RigidFields.Rod, rod.Rod!, new());
        }

        foreach (ExternalLoad load in system.ExternalLoads)
        {
            Header("[[external]]");
            Pair("on", Quote(load.On));
            Pairs(RigidFields.External, load, new(""));
        }
    }
}
