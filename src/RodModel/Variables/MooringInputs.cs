using Basics;
using FmuSlave;
using RodModel.Cases;
using RodModel.Coupling;
using RodSolver;

namespace RodModel.Variables;

/// <summary>The inputs of a case.</summary>
internal static class MooringInputs
{
    private static readonly FieldList<Pose> Position = new()
    {
        { "position", "m", "Global position", pose => pose.Position, (pose, value) => pose with { Position = value } },
    };

    private static readonly FieldList<Pose> Angles = new()
    {
        { "angles", "rad", "Roll, pitch and yaw (R = Rz Ry Rx)", pose => pose.Angles, (pose, value) => pose with { Angles = value } },
    };

    public static void AddTo(MooringInterface variables)
    {
        void AddRate(string name, string unit, string description)
        {
            for (int axis = 0; axis < 3; axis++)
            {
                variables.Add(new Variable(name, unit, description) { Causality = Causality.Input }.Component(axis), apply: null);
            }
        }

        foreach (Carrier carrier in variables.Layout.Carriers)
        {
            variables.Add(carrier.Prefix, Position, carrier.AsInput, causality: Causality.Input);
            AddRate(carrier.Prefix + "velocity", "m/s", "Velocity");
            if (carrier.IsPlatform)
            {
                variables.Add(carrier.Prefix, Angles, carrier.AsInput, causality: Causality.Input);
                AddRate(carrier.Prefix + "angularVelocity", "rad/s", "Angular velocity in global axes");
            }
        }

        if (variables.Layout.FairleadEnd is >= 0 and var end)
        {
            double sign = Layout.Outwards(end);
            RodSystem system = variables.Case.System;
            Vec3 nominal = system.DirectionOf(system.Lines[end / 2], Parts.End(end).Get(variables.Case));
            FieldList<LineEnd> direction = new()
            {
                {
                    "direction", "1", "Direction in which the line leaves a clamped fairlead",
                    held => sign * (held.Direction == default ? nominal : held.Direction), (held, value) =>
                        held with { Direction = sign * value }
                },
            };
            variables.Add("fairlead.", direction, Parts.End(end), causality: Causality.Input);
        }

        if (variables.Layout.Tip is >= 0 and var tip)
        {
            variables.Add("tip.", Fields.PointLoad, Parts.Point(tip), causality: Causality.Input);
        }

        variables.Add("current.", Fields.Current, Parts.Water, causality: Causality.Input);
    }
}
