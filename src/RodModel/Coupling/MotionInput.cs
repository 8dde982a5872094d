using System.Runtime.CompilerServices;
using Basics;
using FmuSlave;
using RodSolver;

namespace RodModel.Coupling;

/// <summary>Three inputs that place something, with the three that give their rate where there are such.</summary>
internal sealed class MotionInput
{
    private const int None = -1;
    private static readonly Vec3 NotGiven = new(double.NaN, double.NaN, double.NaN);
    private readonly Slave slave;
    private readonly int first;
    private readonly int firstRate;
    private readonly double resolution;
    private readonly MotionPath[] paths;
    private bool warned;

    /// <param name="resolution">A disagreement below this is taken for rounding.</param>
    public MotionInput(Slave slave, string name, string? rateName, double resolution, double startTime, double[] startValues)
    {
        this.slave = slave;
        this.resolution = resolution;
        first = slave.Variables.Vector(name);
        firstRate = rateName is null ? None : slave.Variables.Vector(rateName);
        paths = [.. startValues.Skip(first).Take(3).Select(value => new MotionPath(startTime, value))];
    }

    /// <summary>Takes the place of the three inputs where the master gives only their rates.</summary>
    public VelocityIntegral? Integral { get; init; }

    public Vec3 Given => Integral?.Value ?? slave.VectorAt(first);

    private bool HasRate => firstRate != None;

    public Vec3 At(double time) => new(paths[0].At(time).Value, paths[1].At(time).Value, paths[2].At(time).Value);

    public Vec3 RateAt(double time) => new(paths[0].At(time).Rate, paths[1].At(time).Rate, paths[2].At(time).Rate);

    /// <summary>Brings <see cref="Given"/> up to the step, where it is an integral.</summary>
    public void Integrate(in StepPlan step) => Integral?.Advance(step, slave.VectorAt(firstRate));

    public void Plan(in StepPlan step)
    {
        Vec3 values = Given;
        Vec3 rates = HasRate ? slave.VectorAt(firstRate) : NotGiven;
        for (int axis = 0; axis < 3; axis++)
        {
            double acceleration = HasRate && slave.HasDerivatives ? slave.InputDerivative(firstRate + axis, order: 1) : double.NaN;
            Plan(step, axis, WithDerivatives(axis, new(values[axis], rates[axis], acceleration)));
        }
    }

    /// <summary>For roll, pitch and yaw, whose rate inputs are an angular velocity and which a master may wrap.</summary>
    public void PlanAngles(in StepPlan step)
    {
        const int Pitch = 1;
        Vec3 given = Given;
        Vec3 angles = ShortWay.Nearest(given, new(paths[0].Given, paths[1].Given, paths[2].Given), out bool isFlipped);
        Vec3 rates = HasRate ? new Pose(default, given).AngleRates(slave.VectorAt(firstRate)) : NotGiven;
        for (int axis = 0; axis < 3; axis++)
        {
            MotionSample sample = WithDerivatives(axis, new(angles[axis], rates[axis]));
            double sign = isFlipped && axis == Pitch ? -1 : 1;
            double rate = Integral is null ? ShortWay.Rate(sample.Rate, step.Horizon) : sample.Rate;
            bool spansWrap = Math.Abs(sample.Acceleration) * step.Horizon * step.Horizon > Math.PI;
            Plan(step, axis, new(sample.Value, sign * rate, spansWrap ? double.NaN : sign * sample.Acceleration));
        }
    }

    public void Exchange(StateExchange exchange)
    {
        exchange.Value(ref warned);
        foreach (ref MotionPath path in paths.AsSpan())
        {
            path.Exchange(exchange);
        }
    }

    private static double Either(double preferred, double other) => double.IsNaN(preferred) ? other : preferred;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Plan(in StepPlan step, int axis, in MotionSample sample)
    {
        bool suspect = paths[axis].Plan(step, sample, resolution);
        // An integral cannot contradict its velocity.
        if (suspect && Integral is null && !warned)
        {
            warned = true;
            slave.Warn(Warning(axis, step.SampleTime));
        }
    }

    /// <summary>An integral takes no derivatives of the position.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private MotionSample WithDerivatives(int axis, in MotionSample sample) =>
        Integral is null && slave.HasDerivatives ? WithGivenDerivatives(axis, sample) : sample;

    private MotionSample WithGivenDerivatives(int axis, in MotionSample sample) => sample with
    {
        Rate = Either(slave.InputDerivative(first + axis, order: 1), sample.Rate),
        Acceleration = Either(slave.InputDerivative(first + axis, order: 2), sample.Acceleration),
    };

    private string Warning(int axis, double time)
    {
        string name = slave.Variables.All[first + axis].Name;
        if (!HasRate)
        {
            return $"{name} jumped just before t = {time:G9} s. The line follows it smoothly, but expect a shock in the forces.";
        }

        return $"{name} jumps or contradicts {slave.Variables.All[firstRate + axis].Name} at t = {time:G9} s. "
            + "The line follows the position smoothly. Connect both, or set coupling.useVelocity or coupling.usePosition to false "
            + "for the one that the master lacks.";
    }
}
