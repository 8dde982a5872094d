using Basics;
using FmuSlave;
using RodModel.Cases;
using RodSolver;

namespace RodModel.Coupling;

/// <summary>Turns the inputs at the communication points into a boundary for any time between them.</summary>
internal sealed class Drive : IHostDrive
{
    // Inputs that disagree by less than these are taken to be rounded: a millimetre, and a millimetre at an arm of ten metres.
    private const double PositionResolution = 1e-3;
    private const double AngleResolution = 1e-4;
    private const double DirectionResolution = 1e-3;
    private const double ShortestDirection = 1e-12;

    // After a long step the horizon shrinks by no more than this a step, so a short one in between does not bend the paths sharply.
    private const double HorizonDecay = 0.5;
    private readonly Slave slave;
    private readonly Layout layout;
    private readonly CouplingOptions options;
    private readonly RodSystem system;

    // No point above this can be under the seabed.
    private readonly double safeHeight;
    private readonly Boundary given;
    private readonly (MotionInput Position, MotionInput? Angles)[] carriers;
    private readonly MotionInput? direction;
    private readonly LoadInput? tipLoad;
    private readonly LoadInput current;
    private readonly PayoutInput[] winches;
    private double recentStep;

    /// <param name="boundary">The case's own. It is left untouched.</param>
    /// <param name="startValues">The parameters and inputs at the start.</param>
    public Drive(Slave slave, Layout layout, Case model, Boundary boundary, double startTime, double[] startValues)
    {
        CaseValidator.Check(model.Coupling);
        this.slave = slave;
        this.layout = layout;
        options = model.Coupling;
        system = model.System;
        safeHeight = system.Seabed.IsLevel ? system.SeabedAt(default) : double.PositiveInfinity;
        given = new(boundary);

        Vec3 StartOf(string name) => LoadInput.VectorIn(startValues, slave.Variables.Vector(name));
        MotionInput Motion(string name, string rate, double resolution, bool isAngles) =>
            new(slave, name, options.UseVelocity ? rate : null, resolution, startTime, startValues)
            {
                Integral = options.UsePosition ? null : new(startTime, StartOf(name), StartOf(rate), isAngles),
            };
        MotionInput PositionOf(Carrier carrier) =>
            Motion(carrier.Prefix + "position", carrier.Prefix + "velocity", PositionResolution, isAngles: false);
        MotionInput AnglesOf(Carrier carrier) =>
            Motion(carrier.Prefix + "angles", carrier.Prefix + "angularVelocity", AngleResolution, isAngles: true);

        carriers = [.. layout.Carriers.Select(carrier => (PositionOf(carrier), carrier.IsPlatform ? AnglesOf(carrier) : null))];
        bool hasClampedFairlead = layout.FairleadEnd >= 0 && Parts.End(layout.FairleadEnd).Get(model).Clamped;
        direction = hasClampedFairlead ? new(slave, "fairlead.direction", null, DirectionResolution, startTime, startValues) : null;
        tipLoad = layout.Tip >= 0 ? new(slave, "tip.load", startValues) : null;
        current = new(slave, "current.velocity", startValues);
        winches = [.. model.System.Lines.Index().Where(line => line.Item.Winch is not null)
            .Select(line => new PayoutInput(slave, model, line.Index, startTime))];
        CheckDirection(direction?.At(startTime));
    }

    /// <summary>Counts from 1, and rises whenever the paths change.</summary>
    public long PlanNumber { get; private set; } = 1;

    public Pose PoseAt(int carrier, double time) => new(carriers[carrier].Position.At(time), carriers[carrier].Angles?.At(time) ?? default);

    public Vec3 AngularVelocityAt(int carrier, double time) =>
        carriers[carrier].Angles is { } angles ? PoseAt(carrier, time).AngularVelocity(angles.RateAt(time)) : default;

    /// <summary>Reads the slave's inputs and lays the paths for a step.</summary>
    public void Plan(double start, double end)
    {
        PlanNumber++;
        recentStep = Math.Max(end - start, HorizonDecay * recentStep);
        var step = new StepPlan(start, options.InputsAtStepEnd ? end - start : recentStep, options.InputsAtStepEnd);
        foreach (PayoutInput winch in winches)
        {
            winch.Plan(step);
        }

        for (int index = 0; index < carriers.Length; index++)
        {
            (MotionInput position, MotionInput? angles) = carriers[index];
            position.Integrate(step);
            angles?.Integrate(step);
            if (MayBeOutOfBounds(position.Given, layout.Carriers[index].Reach))
            {
                CheckPlace(layout.Carriers[index], new(position.Given, angles?.Given ?? default));
            }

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
            Place(index, time, boundary);
        }

        ApplyOthers(time, boundary);
    }

    public GroupDrive ForGroups(int[][] points) => new PartialDrive(this, layout.Carriers, points).Apply;

    public void Place(int carrier, double time, Boundary boundary) => layout.Carriers[carrier].Place(PoseAt(carrier, time), boundary);

    /// <summary>Sets all that no carrier moves.</summary>
    public void ApplyOthers(double time, Boundary boundary)
    {
        if (direction is not null)
        {
            boundary.Directions[layout.FairleadEnd] = Layout.Outwards(layout.FairleadEnd) * direction.At(time);
        }

        if (tipLoad is not null)
        {
            boundary.Forces[layout.Tip] = tipLoad.At(time);
        }

        foreach (PayoutInput winch in winches)
        {
            boundary.Payouts[winch.Index] = winch.At(time);
        }

        boundary.Current = current.At(time);
    }

    public void Exchange(StateExchange exchange)
    {
        using StateExchange.OpenSection section = exchange.Section("inputs");
        PlanNumber++;
        exchange.Value(ref recentStep);
        foreach ((MotionInput position, MotionInput? angles) in carriers)
        {
            position.Exchange(exchange);
            angles?.Exchange(exchange);
        }

        direction?.Exchange(exchange);
        tipLoad?.Exchange(exchange);
        current.Exchange(exchange);
        if (!options.UsePosition)
        {
            ExchangeIntegrals(exchange);
        }

        Array.ForEach(winches, winch => winch.Exchange(exchange));
    }

    private static void CheckDirection(Vec3? direction)
    {
        if (direction?.Length < ShortestDirection)
        {
            Require.That(false, "fairlead.direction", direction, "a clamp needs a direction that is not zero");
        }
    }

    private void ExchangeIntegrals(StateExchange exchange)
    {
        using StateExchange.OpenSection section = exchange.Section("integral");
        foreach ((MotionInput position, MotionInput? angles) in carriers)
        {
            position.Integral?.Exchange(exchange);
            angles?.Integral?.Exchange(exchange);
        }
    }

    private bool MayBeOutOfBounds(Vec3 position, double reach) =>
        position.Z - reach <= safeHeight || position.Length + reach >= Require.Distance;

    private void CheckPlace(Carrier carrier, in Pose pose)
    {
        carrier.Place(pose, given);
        foreach (int point in carrier.Points)
        {
            Vec3 place = given.Positions[point];
            if (place.Z < SystemValidator.LowestHeight(place, system) || place.Length > Require.Distance)
            {
                string name = $"At t = {slave.Time:G9} s, {layout.PrefixOf(point)}position"
                    + (carrier.IsPlatform ? $" from {carrier.Prefix}position" : "");
                Require.Place(name, place);
                SystemValidator.AboveSeabed(name, place, system);
            }
        }
    }
}
