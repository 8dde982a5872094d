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
        (this.slave, first) = (slave, slave.Variables.Vector(name));
        path.Value = new(startValues[first], startValues[first + 1], startValues[first + 2]);
    }

    public Vec3 At(double time) => path.Value + (time - path.Start) * (path.Rate + 0.5 * (time - path.Start) * path.Acceleration);

    public void Plan(in StepPlan step)
    {
        Vec3 given = slave.VectorAt(first);
        path = (step.SampleTime, given, step.InputsAtEnd ? (given - At(step.Start)) / step.Horizon : Derivative(1),
            step.InputsAtEnd ? default : Derivative(2));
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
