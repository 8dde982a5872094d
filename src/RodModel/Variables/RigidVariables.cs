using FmuSlave;
using RodModel.Cases;
using RodModel.Coupling;
using RodSolver;

namespace RodModel.Variables;

/// <summary>
/// The variables of bodies, rods and external loads. A free body on lines also has those of a free point, and a rod that turns by itself
/// those of a line, which is what the first release made of them.
/// </summary>
internal static class RigidVariables
{
    public static void AddTo(MooringInterface variables, MooringOutputs outputs) => variables.Since(Edition.Second, () =>
    {
        RodSystem system = variables.Case.System;
        foreach ((int index, Point point) in system.Points.Index())
        {
            AddPoint(variables, outputs, index, point);
        }

        foreach ((int index, Line rod) in system.Lines.Index().Where(line => line.Item.Rod is not null))
        {
            string prefix = VariableTable.Escape(rod.Name) + ".";
            Lens<LineType> type = Parts.Line(index)
                .Then(line => line.Sections[0].Type, (line, changed) => line with { Sections = [new(changed, line.Length)] });
            variables.Add(prefix, system.CarrierOf(rod) is null ? [] : RigidFields.RodType, type);
            variables.Add(prefix, RigidFields.Rod, Parts.Line(index).Then(line => line.Rod!, (line, ends) => line with { Rod = ends }));
        }

        foreach (int index in Enumerable.Range(0, system.ExternalLoads.Count))
        {
            variables.Add($"external[{index + 1}].", RigidFields.External,
                Parts.System.Item(index, s => s.ExternalLoads, (s, loads) => s with { ExternalLoads = loads }));
        }
    });

    /// <summary>A line's keys as a rod has them.</summary>
    public static List<Field<T>> OfRod<T>(List<Field<T>> fields) =>
    [
        .. fields.Select(field => RigidFields.RodType.Exists(own => own.Key == field.Key) ? field
            : field with { Template = field.Template with { Description = "No effect on a rigid rod" } }),
    ];

    private static void AddPoint(MooringInterface variables, MooringOutputs outputs, int index, Point point)
    {
        string prefix = VariableTable.Escape(point.Name) + ".";
        Layout layout = variables.Layout;
        bool isPin = point.Kind == PointKind.Fixed && variables.Case.System.IsOnSolid(point);
        if ((isPin || layout.IsLaterPoint(index)) && point.Kind != PointKind.Driven && !layout.HasRoleName(index))
        {
            outputs.Add(prefix + "position", "m", "Position", run => run.Simulation.PositionOf(index));
        }

        if (layout.IsLaterPoint(index))
        {
            variables.Add(prefix, point is { Body: not null, Kind: not PointKind.Driven } ? MooringParameters.StartPosition : [],
                Parts.Point(index));
            variables.Add(prefix, [.. Fields.FreePoint, .. Fields.PointLoad], Parts.Point(index));
        }

        if (point.Body is null)
        {
            return;
        }

        outputs.Add(prefix + "angles", "rad", "Roll, pitch and yaw (R = Rz Ry Rx)", run => run.Simulation.MotionOf(index).Angles);
        if (point.Kind != PointKind.Driven && !layout.HasRoleName(index))
        {
            outputs.Add(prefix + "velocity", "m/s", "Velocity of the body's reference", run => run.Simulation.MotionOf(index).Velocity);
        }

        outputs.Add(prefix + "angularVelocity", "rad/s", "Angular velocity in global axes",
            run => run.Simulation.MotionOf(index).AngularVelocity);
        variables.Add(prefix, RigidFields.Body, Parts.Point(index).Then(owner => owner.Body!, (owner, body) => owner with { Body = body }));
    }
}
