using Basics;
using FmuSlave;
using RodModel.Cases;
using RodSolver;

namespace RodModel.Coupling;

/// <summary>Turns the inputs at the communication points into a boundary for any time between them.</summary>
internal sealed class Drive
{
    // A step this short is round-off in the master's clock.
    private const double LeastStep = 1e-9;
    private readonly Slave slave;
    private readonly Layout layout;
    private readonly CouplingOptions options;
    private readonly double depth;
    private readonly Boundary given;
    private readonly (MotionInput Position, MotionInput? Angles)[] carriers;
    private readonly MotionInput? direction;
    private readonly LoadInput? tipLoad;
    private readonly LoadInput current;
    private double recentStep;

    /// <param name="boundary">The case's own. It is left untouched.</param>
    /// <param name="startValues">The parameters and inputs at the start.</param>
    public Drive(Slave slave, Layout layout, Case model, Boundary boundary, double startTime, double[] startValues)
    {
        (this.slave, this.layout, options, depth) = (slave, layout, model.Coupling, model.System.Water.Depth);
        MotionInput Motion(string name, string? rate, double resolution) =>
            new(slave, name, options.UseVelocity ? rate : null, resolution, startTime, startValues);

        given = new(boundary);
        carriers = [.. layout.Carriers.Select(carrier => (
            Motion(carrier.Prefix + "position", carrier.Prefix + "velocity", 1e-3),
            carrier.IsPlatform ? Motion(carrier.Prefix + "angles", carrier.Prefix + "angularVelocity", 1e-4) : null))];
        direction = layout.FairleadEnd >= 0 && Parts.End(layout.FairleadEnd).Get(model).Clamped
            ? Motion("fairlead.direction", null, 1e-3) : null;
        tipLoad = layout.Tip >= 0 ? new(slave, "tip.load", startValues) : null;
        current = new(slave, "current.velocity", startValues);
        CheckDirection(direction?.At(startTime));
    }

    public Pose PoseAt(int carrier, double time) => new(carriers[carrier].Position.At(time), carriers[carrier].Angles?.At(time) ?? default);

    public Vec3 AngularVelocityAt(int carrier, double time) =>
        carriers[carrier].Angles is { } angles ? PoseAt(carrier, time).AngularVelocity(angles.RateAt(time)) : default;

    /// <summary>Reads the slave's inputs and lays the paths for a step.</summary>
    public void Plan(double start, double end)
    {
        if (end - start < LeastStep + 1e-14 * Math.Abs(end))
        {
            return;
        }

        recentStep = Math.Max(end - start, recentStep / 2);
        var step = new StepPlan(start, options.InputsAtStepEnd ? end - start : recentStep, options.InputsAtStepEnd);
        for (int index = 0; index < carriers.Length; index++)
        {
            (MotionInput position, MotionInput? angles) = carriers[index];
            CheckPlace(layout.Carriers[index], new(position.Given, angles?.Given ?? default));
            position.Plan(step);
            angles?.PlanAngles(step);
        }

        CheckDirection(direction?.Given);
        direction?.Plan(step);
        tipLoad?.Plan(step);
        current.Plan(step);
    }

    public void Apply(double time, Boundary boundary)
    {
        for (int index = 0; index < carriers.Length; index++)
        {
            layout.Carriers[index].Place(PoseAt(index, time), boundary);
        }

        if (direction is not null)
        {
            boundary.Directions[layout.FairleadEnd] = Layout.Outwards(layout.FairleadEnd) * direction.At(time);
        }

        if (tipLoad is not null)
        {
            boundary.Forces[layout.Tip] = tipLoad.At(time);
        }

        boundary.Current = current.At(time);
    }

    public void Exchange(StateExchange exchange)
    {
        using StateExchange.OpenSection section = exchange.Section("inputs");
        exchange.Value(ref recentStep);
        foreach ((MotionInput position, MotionInput? angles) in carriers)
        {
            position.Exchange(exchange);
            angles?.Exchange(exchange);
        }

        direction?.Exchange(exchange);
        tipLoad?.Exchange(exchange);
        current.Exchange(exchange);
    }

    private static void CheckDirection(Vec3? direction)
    {
        if (direction?.Length < 1e-12)
        {
            Require.That(false, "fairlead.direction", direction, "a clamp needs a direction that is not zero");
        }
    }

    private void CheckPlace(Carrier carrier, in Pose pose)
    {
        carrier.Place(pose, given);
        foreach (int point in carrier.Points)
        {
            Vec3 place = given.Positions[point];
            if (place.Z < -depth || place.Length > Require.Distance)
            {
                string name = $"At t = {slave.Time:G9} s, {layout.PrefixOf(point)}position"
                    + (carrier.IsPlatform ? $" from {carrier.Prefix}position" : "");
                Require.Place(name, place);
                SystemValidator.AboveSeabed(name, place, depth);
            }
        }
    }
}
