using Basics;
using RodSolver;

namespace RodModel.Coupling;

/// <summary>
/// A position, or roll, pitch and yaw, from the samples of a velocity alone. Each step integrates the parabola through the last three
/// samples. With even steps that differs from the trapezoidal rule by terms that cancel in the sum, so noise adds no drift of its own.
/// </summary>
internal sealed class VelocityIntegral
{
    // The rates of the angles depend on the angles at the end of the step. Each pass gains the factor of the turn in a step.
    private const int AnglePasses = 4;
    private readonly bool isAngles;
    private double time;
    private Vec3 value;
    private Vec3 rate;

    // The slope of the rate over the last step, and that step's length.
    private Vec3 lastSlope;
    private double lastElapsed;

    /// <param name="isAngles">Whether the velocity is an angular one in global axes.</param>
    public VelocityIntegral(double startTime, Vec3 start, Vec3 velocity, bool isAngles)
    {
        this.isAngles = isAngles;
        time = startTime;
        value = start;
        rate = RateOf(start, velocity);
    }

    public Vec3 Value => value;

    /// <summary>Goes on to the time of the step's inputs.</summary>
    public void Advance(in StepPlan step, Vec3 velocity)
    {
        if (!StepPlan.IsRoundOff(time, step.SampleTime))
        {
            double elapsed = step.SampleTime - time;
            Vec3 end = value + elapsed * rate;
            for (int pass = 0; pass < (isAngles ? AnglePasses : 1); pass++)
            {
                end = value + Change(step, elapsed, RateOf(end, velocity));
            }

            value = end;
            lastSlope = (RateOf(end, velocity) - rate) / elapsed;
            lastElapsed = elapsed;
            time = step.SampleTime;
        }

        rate = RateOf(value, velocity);
    }

    public void Exchange(StateExchange exchange)
    {
        exchange.Value(ref time);
        exchange.Value(ref value);
        exchange.Value(ref rate);
        exchange.Value(ref lastSlope);
        exchange.Value(ref lastElapsed);
    }

    private Vec3 RateOf(Vec3 at, Vec3 velocity) => isAngles ? new Pose(default, at).AngleRates(velocity) : velocity;

    private Vec3 Change(in StepPlan step, double elapsed, Vec3 endRate)
    {
        Vec3 trapezoid = elapsed / 2 * (rate + endRate);
        if (lastElapsed < step.LeastGap)
        {
            return trapezoid;
        }

        // The trapezoidal rule is too large by the cube of the step times a twelfth of the second derivative.
        Vec3 slope = (endRate - rate) / elapsed;
        Vec3 secondDerivative = 2 / (elapsed + lastElapsed) * (slope - lastSlope);
        return trapezoid - elapsed * elapsed * elapsed / 12 * secondDerivative;
    }
}
