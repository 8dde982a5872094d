using Basics;
using FmuSlave;
using RodSolver;

namespace RodModel.Coupling;

/// <summary>Three inputs that may jump without harm. They are held over a step, or follow the derivatives that the master gives.</summary>
internal sealed class LoadInput
{
    private readonly Slave slave;
    private readonly int first;
    private (double Start, Vec3 Value, Vec3 Rate, Vec3 Acceleration) path;

    public LoadInput(Slave slave, string name, double[] startValues)
    {
        this.slave = slave;
        first = slave.Variables.Vector(name);
        path.Value = VectorIn(startValues, first);
    }

    public static Vec3 VectorIn(double[] values, int first) => new(values[first], values[first + 1], values[first + 2]);

    public Vec3 At(double time) => path.Value + (time - path.Start) * (path.Rate + 0.5 * (time - path.Start) * path.Acceleration);

    public void Plan(in StepPlan step)
    {
        Vec3 given = slave.VectorAt(first);
        if (step.InputsAtEnd)
        {
            Vec3 slope = (given - At(step.Start)) / step.Horizon;
            path = (step.SampleTime, given, slope, default);
        }
        else if (slave.HasDerivatives)
        {
            path = (step.SampleTime, given, Derivative(1), Derivative(2));
        }
        else
        {
            // Field by field, since a tuple of this size is built on the stack and then copied.
            path.Start = step.SampleTime;
            path.Value = given;
            path.Rate = default;
            path.Acceleration = default;
        }
    }

    public void Exchange(StateExchange exchange)
    {
        exchange.Value(ref path.Start);
        exchange.Value(ref path.Value);
        exchange.Value(ref path.Rate);
        exchange.Value(ref path.Acceleration);
    }

    private static double OrZero(double value) => double.IsNaN(value) ? 0 : value;

    private Vec3 Derivative(int order) => new(
        OrZero(slave.InputDerivative(first, order)), OrZero(slave.InputDerivative(first + 1, order)),
        OrZero(slave.InputDerivative(first + 2, order)));
}
