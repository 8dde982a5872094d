using RodSolver.Algebra;
using RodSolver.Evaluations;

namespace RodSolver.Materials;

/// <summary>What the wake remembers at a point.</summary>
internal struct WakeState
{
    // A cycle of shedding takes at least this many steps, which keeps the scheme's error in frequency below 1 %.
    private const double StepsPerCycle = 25;

    public static readonly InternalVariableKind Kind =
        new("wake", AtAxialPoints: false, Count: 6) { Pace = (Rate: 5, Math.Tau / StepsPerCycle) };

    /// <summary>The phase of the lift, as a vector that a new mesh can interpolate, and its rate.</summary>
    public Lanes Cos, Sin, Rate;

    /// <summary>Running means of the squares of the line's velocity and acceleration across the flow.</summary>
    public Lanes VelocitySquare, AccelerationSquare;

    /// <summary>The highest rate that the flow allows. Steps that followed the rate itself would lock on to the cycle.</summary>
    public Lanes HighestRate;
}

/// <summary>
/// Vortex-induced vibration across the flow, by Thorsen's synchronisation model. With t the tangent, u the relative flow across the line,
/// d the diameter, and theta the phase of the line's velocity along t x u:
/// <code>
/// lift = rho d Cl |u| cos(phi) t x u / 2        dphi/dt = 2 pi (cF + dF sin(theta - phi)) |u| / d
/// </code>
/// A step takes the lift at the predicted phase, and corrects the phase by the trapezoidal rule.
/// </summary>
internal sealed class VortexLift(LineType type, double density)
{
    // The running means look back over this many cycles.
    private const double CyclesRemembered = 3;

    // A current may come later as an input, so the first mesh is made for at least this speed, in m/s.
    private const double LeastSpeed = 0.5;
    private const double ElementsPerWave = 5;
    private readonly Lift lift = type.Lift;
    private readonly double scale = 0.5 * density * type.Diameter * type.Lift.Cl;
    private readonly double perDiameter = 1 / type.Diameter;

    /// <summary>The element length that resolves the waves which a flow sheds into the line.</summary>
    /// <param name="mass">Per length, with the added mass.</param>
    public double LongestElement(double speed, double tension, double mass)
    {
        // The wave number k follows from EI k^4 + T k^2 = m omega^2.
        double inertia = mass * Math.Pow(Math.Tau * lift.CF * Math.Max(speed, LeastSpeed) * perDiameter, 2);
        double waveNumber = Math.Sqrt(2 * inertia / (tension + Math.Sqrt(tension * tension + 4 * type.EI * inertia)));
        return Math.Tau / (waveNumber * ElementsPerWave);
    }

    /// <summary>
    /// The lift on a submerged line. There is none in equilibrium, where the wake only notes the state from which it starts.
    /// </summary>
    /// <param name="relative">The velocity of the water relative to the line.</param>
    /// <param name="startPhase">Where the wake has not started.</param>
    /// <param name="derivative">Receives the derivative of the resistance by the line's velocity, and by its tangent.</param>
    public Wide3 Force<T>(in LinePoint point, in Wide3 relative, double step, Lanes startPhase, in WakeState before, out WakeState after,
        ref LoadDerivative derivative)
        where T : IDerivatives
    {
        Lanes along = relative.Dot(point.Direction);
        Wide3 across = relative.Minus(along, point.Direction), sideways = point.Direction.Cross(relative);
        Lanes speed = across.Length(), perSpeed = Lanes.One / Max(speed, All(1e-100));
        if (step == 0)
        {
            after = before;
            if (before.Cos.ToScalar() == 0 && before.Sin.ToScalar() == 0)
            {
                (after.Sin, after.Cos) = Vector256.SinCos(startPhase);
                after.Rate = Math.Tau * lift.CF * perDiameter * speed;
                after.HighestRate = HighestRate(speed);
            }
        }
        else
        {
            after = Advance(before, step, speed, perSpeed * point.Velocity.Dot(sideways), perSpeed * point.Acceleration.Dot(sideways));
        }

        Lanes strength = scale * (step > 0 ? Turned(before.Cos, before.Sin, step * before.Rate).Cos
            : Positive(before.VelocitySquare) & before.Cos);
        for (int axis = 0; T.ByMotion && axis < 3; axis++)
        {
            Wide3 unit = Wide3.Of(default(Vec3).With(axis, 1));
            Lanes speedChange = perSpeed * across.Dot(unit);
            derivative.ByMotion.AddOuter(strength * (speedChange * sideways).Plus(speed, point.Direction.Cross(unit)), unit);
            if (T.ByTangent)
            {
                Wide3 turn = unit.Minus(unit.Dot(point.Direction), point.Direction);
                derivative.ByTangent.AddOuter(strength * point.InverseStretch * (along * speedChange * sideways)
                    .Minus(speed, turn.Cross(relative)),
                    unit);
            }
        }

        return strength * speed * sideways;
    }

    /// <summary>Of unit length, which a phase between two points of an old mesh is not.</summary>
    private static (Lanes Cos, Lanes Sin) Turned(Lanes cos, Lanes sin, Lanes angle)
    {
        (Lanes bySin, Lanes byCos) = Vector256.SinCos(angle);
        Lanes perLength = Lanes.One / Vector256.Sqrt(Fma(cos, cos, Fma(sin, sin, All(1e-100))));
        return (perLength * (cos * byCos - sin * bySin), perLength * (sin * byCos + cos * bySin));
    }

    private Lanes HighestRate(Lanes speed) => Math.Tau * (lift.CF + lift.DF) * perDiameter * speed;

    private WakeState Advance(in WakeState before, double step, Lanes speed, Lanes velocity, Lanes acceleration)
    {
        WakeState after;
        Lanes cycles = step * lift.CF * perDiameter * speed, newShare = cycles / (cycles + All(CyclesRemembered)), tiny = All(1e-100);
        after.VelocitySquare = Fma(newShare, velocity * velocity - before.VelocitySquare, before.VelocitySquare);
        after.AccelerationSquare = Fma(newShare, acceleration * acceleration - before.AccelerationSquare, before.AccelerationSquare);

        // The cosine and the sine of theta, but for a common factor.
        Lanes inPhase = velocity / Vector256.Sqrt(after.VelocitySquare + tiny);
        Lanes ahead = -acceleration / Vector256.Sqrt(after.AccelerationSquare + tiny);
        (Lanes cos, Lanes sin) = Turned(before.Cos, before.Sin, step * before.Rate);
        Lanes lead = (ahead * cos - inPhase * sin) / Vector256.Sqrt(Fma(inPhase, inPhase, Fma(ahead, ahead, tiny)));
        after.Rate = Math.Tau * perDiameter * speed * Fma(All(lift.DF), lead, All(lift.CF));
        after.HighestRate = HighestRate(speed);
        (after.Cos, after.Sin) = Turned(cos, sin, step / 2 * (after.Rate - before.Rate));
        return after;
    }
}
