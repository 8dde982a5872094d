using Basics;
using FmuSlave;
using RodModel.Cases;
using RodModel.Coupling;
using RodSolver;

namespace RodModel.Variables;

/// <summary>Warns once if a platform turns as no floater does, as when its angles are in degrees.</summary>
internal sealed class MotionWatch
{
    // The centripetal acceleration of a fairlead, in g. Being a ratio, it holds for a tank model too.
    private const double MostAcceleration = 2;

    // A turn in one step is a jump, which has a warning of its own. A smaller one than this may be rounding.
    private const int LeastSwingSteps = 2;
    private const double LeastTurn = 0.01;
    private readonly Slave slave;
    private readonly Case model;
    private readonly Watched[] platforms;
    private double lastTime = double.PositiveInfinity;
    private bool warned;

    public MotionWatch(Slave slave, Layout layout, Case model)
    {
        this.slave = slave;
        this.model = model;
        bool floats = model.System is { Gravity: > 0, Water: { Density: > 0, Model: FlowModel.Morison } };
        platforms = [.. layout.Carriers.Where(carrier => carrier.IsPlatform && floats && model.Coupling.UsePosition)
            .Select(carrier => new Watched(carrier, slave.Variables.Vector(carrier.Prefix + "angles"), carrier.InCase.Get(model)))];
    }

    /// <summary>Looks at the inputs of the step that is about to be taken.</summary>
    public void Check(double start, double end)
    {
        if (warned || StepPlan.IsRoundOff(start, end))
        {
            return;
        }

        double time = model.Coupling.InputsAtStepEnd ? end : start;
        foreach (Watched platform in platforms)
        {
            Vec3 angles = slave.VectorAt(platform.FirstAngle);
            if (Swings(platform, angles, time - lastTime) || HasCapsized(platform, angles))
            {
                Warn(platform, time);
                return;
            }
        }

        lastTime = time;
    }

    private static bool HasCapsized(Watched platform, Vec3 angles)
    {
        Vec3 change = angles - platform.Rest.Angles;
        return Math.Abs(change.X) + Math.Abs(change.Y) > Math.PI / 2
            && new Pose(default, angles).Axes.Z.Dot(platform.Rest.Axes.Z) < -LeastTurn;
    }

    /// <param name="elapsed">Not above zero in the first step, and after the master has gone back.</param>
    private bool Swings(Watched platform, Vec3 angles, double elapsed)
    {
        double turn = (ShortWay.Nearest(angles, platform.Last) - platform.Last).Length;
        bool isFast = elapsed > 0 && turn > LeastTurn
            && turn * turn * platform.Carrier.Reach > MostAcceleration * model.System.Gravity * elapsed * elapsed;
        platform.Last = angles;
        platform.FastSteps = isFast ? platform.FastSteps + 1 : 0;
        return platform.FastSteps >= LeastSwingSteps;
    }

    private void Warn(Watched platform, double time)
    {
        warned = true;
        string what = platform.FastSteps >= LeastSwingSteps ? "turn the platform faster than any floater turns" : "capsize the platform";
        slave.Warn($"{platform.Carrier.Prefix}angles {what}, at t = {time:G9} s. They are taken as radians: convert them if they "
            + "are degrees. If the master interpolates an angle that wraps, unwrap it first.");
    }

    private sealed record Watched(Carrier Carrier, int FirstAngle, Pose Rest)
    {
        public Vec3 Last { get; set; }

        public int FastSteps { get; set; }
    }
}
