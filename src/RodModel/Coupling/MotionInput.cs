using Basics;
using FmuSlave;
using RodSolver;

namespace RodModel.Coupling;

/// <summary>Three inputs that place something, with the three that give their rate where there are such.</summary>
internal sealed class MotionInput
{
    private readonly Slave slave;
    private readonly int first;
    private readonly int firstRate;
    private readonly double resolution;
    private readonly MotionPath[] paths;
    private bool warned;

    public MotionInput(Slave slave, string name, string? rateName, double resolution, double startTime, double[] startValues)
    {
        (this.slave, this.resolution) = (slave, resolution);
        first = slave.Variables.Vector(name);
        firstRate = rateName is null ? -1 : slave.Variables.Vector(rateName);
        paths = [.. startValues.Skip(first).Take(3).Select(value => new MotionPath(startTime, value))];
    }

    public Vec3 Given => slave.VectorAt(first);

    public Vec3 At(double time) => new(paths[0].At(time).Value, paths[1].At(time).Value, paths[2].At(time).Value);

    public Vec3 RateAt(double time) => new(paths[0].At(time).Rate, paths[1].At(time).Rate, paths[2].At(time).Rate);

    public void Plan(in StepPlan step)
    {
        for (int axis = 0; axis < 3; axis++)
        {
            Plan(step, axis, slave.Values[first + axis], firstRate < 0 ? double.NaN : slave.Values[firstRate + axis],
                firstRate < 0 ? double.NaN : slave.InputDerivative(firstRate + axis, 1));
        }
    }

    /// <summary>For roll, pitch and yaw, whose rate inputs are an angular velocity and which a master may wrap.</summary>
    public void PlanAngles(in StepPlan step)
    {
        Vec3 angles = Given, rates = firstRate < 0
            ? new(double.NaN, double.NaN, double.NaN) : new Pose(default, angles).AngleRates(slave.VectorAt(firstRate));
        for (int axis = 0; axis < 3; axis++)
        {
            Plan(step, axis, angles[axis] - Math.Tau * Math.Round((angles[axis] - paths[axis].Given) / Math.Tau), rates[axis], double.NaN);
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

    private void Plan(in StepPlan step, int axis, double value, double rate, double acceleration)
    {
        int reference = first + axis;
        var sample = new MotionSample(value, Either(slave.InputDerivative(reference, 1), rate),
            Either(slave.InputDerivative(reference, 2), acceleration));
        if (paths[axis].Plan(step, sample, resolution) && !warned)
        {
            warned = true;
            IReadOnlyList<Variable> names = slave.Variables.All;
            slave.Warn(firstRate < 0
                ? $"{names[reference].Name} jumped just before t = {step.SampleTime:G9} s. "
                    + "The line follows it smoothly, but expect a shock in the forces."
                : $"{names[reference].Name} jumps or contradicts {names[firstRate + axis].Name} at t = {step.SampleTime:G9} s. "
                    + "The line follows the position smoothly. Connect the velocity, "
                    + "or set coupling.useVelocity to false if the master has none.");
        }
    }
}
