using RodSolver.Algebra;
using RodSolver.Evaluations;

namespace RodSolver.Sea;

/// <summary>
/// What drives friction at a point. Its part in the bed's plane, cut off at a length of one, is the share of the limit that acts.
/// </summary>
/// <param name="rate">The derivative of each of its components by the same one of the unknown.</param>
internal readonly struct SlipDrive(in Wide3 value, Lanes rate)
{
    public readonly Wide3 Value = value;
    public readonly Lanes Rate = rate;
}

/// <summary>Contact with a bed of any shape, along its normal. The law is that of the level bed.</summary>
internal static class ShapedContact
{
    /// <summary>Friction that grows with the sliding speed.</summary>
    public static SlipDrive Viscous(this in SeabedContact contact, in Wide3 velocity, in Rates rates) =>
        new(All(1 / contact.FrictionSpeed) * velocity, All(rates.Velocity / contact.FrictionSpeed));

    /// <summary>The friction that cancels the level push of a sloping bed, as far as its limit allows.</summary>
    /// <param name="direction">The line's.</param>
    /// <param name="alongToo">Whether to cancel the part along the line too.</param>
    public static SlipDrive AgainstSlope(this in SeabedContact contact, in Wide3 position, in Wide3 direction, bool alongToo)
    {
        const double LeastFriction = 1e-9;
        WideBedHeight bed = contact.Surface!.At(position);

        // Down the slope, with the tangent of its angle for a length.
        Lanes steepness = Fma(bed.ByX, bed.ByX, bed.ByY * bed.ByY);
        Wide3 downhill = -Lanes.One / Vector256.Sqrt(Lanes.One + steepness) * new Wide3(bed.ByX, bed.ByY, steepness);
        double perAcross = contact.Friction > LeastFriction ? 1 / contact.Friction : 0;
        double perAlong = alongToo && contact.AxialFriction > LeastFriction ? 1 / contact.AxialFriction : 0;
        return new((All(perAcross) * downhill).Plus((perAlong - perAcross) * downhill.Dot(direction), direction), default);
    }

    /// <summary>Adds the force of the <see cref="SeabedContact.Surface"/>.</summary>
    /// <returns>The bed's normal in the lanes that press on it, and zero in the others.</returns>
    public static Wide3 AddShaped<T>(this in SeabedContact contact, in Wide3 position, in LinePoint point, in SlipDrive drive,
        in Evaluation evaluation, ref Wide3 force, ref LoadDerivative derivative)
        where T : IDerivatives
    {
        WideBedHeight bed = contact.Surface!.At(position);
        Lanes upright = Lanes.One / Vector256.Sqrt(Fma(bed.ByX, bed.ByX, Fma(bed.ByY, bed.ByY, Lanes.One))), below = bed.Z - position.Z;
        Wide3 normal = new(-upright * bed.ByX, -upright * bed.ByY, upright);
        Lanes penetration = Fma(below, upright, All(contact.Level)), lookBack = All(evaluation.ContactTime);
        Lanes earlier = Fma(lookBack, point.Velocity.Dot(normal), penetration);
        if (!Vector256.GreaterThanAny(Max(penetration, earlier), Lanes.Zero))
        {
            return default;
        }

        Lanes perChange = All(contact.Damping / evaluation.ContactTime), sunk = Max(penetration, Lanes.Zero);
        Lanes pressure = Fma(perChange, sunk - Max(earlier, Lanes.Zero), contact.Stiffness * sunk);
        force = force.Plus(pressure, normal);

        // The derivatives by the unknown of the normal, by columns, and of the pressure.
        WideMatrix turn = default;
        Wide3 growth = default;
        if (T.ByMotion)
        {
            Rates rates = evaluation.Rates;
            turn.X = -rates.Position * upright * Across(normal, new(bed.ByXX, bed.ByXY, default));
            turn.Y = -rates.Position * upright * Across(normal, new(bed.ByXY, bed.ByYY, default));
            Wide3 sinking = new Wide3(below * turn.X.Z, below * turn.Y.Z, default).Minus(All(rates.Position), normal);
            Wide3 rising = new Wide3(point.Velocity.Dot(turn.X), point.Velocity.Dot(turn.Y), default).Plus(All(rates.Velocity), normal);
            growth = ((Positive(penetration) & (All(contact.Stiffness) + perChange)) * sinking)
                .Minus(Positive(earlier) & perChange, sinking.Plus(lookBack, rising));
            derivative.ByMotion.AddOuter(-Lanes.One * normal, growth);
            derivative.ByMotion.X = derivative.ByMotion.X.Minus(pressure, turn.X);
            derivative.ByMotion.Y = derivative.ByMotion.Y.Minus(pressure, turn.Y);
        }

        Lanes pressing = Positive(pressure) & Lanes.One;
        if (contact.Friction + contact.AxialFriction > 0)
        {
            growth = evaluation.FreezesFrictionLimit ? default : pressing * growth;
            force += Friction<T>(contact, point, drive, normal, turn, pressing * pressure, growth, ref derivative);
        }

        return pressing * normal;
    }

    [MethodImpl(AggressiveInlining)]
    private static Wide3 Across(in Wide3 normal, in Wide3 vector) => vector.Minus(vector.Dot(normal), normal);

    /// <summary>How the part of a vector across the normal changes when the normal turns.</summary>
    [MethodImpl(AggressiveInlining)]
    private static Wide3 Tilt(in Wide3 normal, in Wide3 turn, in Wide3 vector) =>
        (-vector.Dot(normal) * turn).Minus(vector.Dot(turn), normal);

    private static Wide3 Friction<T>(in SeabedContact contact, in LinePoint point, in SlipDrive drive, in Wide3 normal,
        in WideMatrix turn, Lanes pressure, in Wide3 growth, ref LoadDerivative derivative)
        where T : IDerivatives
    {
        Wide3 wanted = Across(normal, drive.Value), heading = Across(normal, point.Direction);
        Lanes size = wanted.Length(), perSize = Lanes.One / Max(size, Lanes.One);
        // A sliding point has no stiffness along its way. Where it only just slides, the quick tangent keeps some, or a line at its limit
        // would be thrown far by the least imbalance.
        Lanes lost = Vector256.GreaterThan(size, Lanes.One) & (T.ByTangent ? Lanes.One : Lanes.One - 0.5 * perSize);
        Wide3 slip = perSize * wanted;
        Lanes excess = All(contact.AxialFriction - contact.Friction), slipAlong = slip.Dot(heading);
        Wide3 resistance = (All(contact.Friction) * slip).Plus(excess * slipAlong, heading);
        for (int axis = 0; T.ByMotion && axis < 3; axis++)
        {
            Wide3 unit = Wide3.Of(default(Vec3).With(axis, 1)), turned = turn.Times(unit);
            Wide3 wantedChange = Tilt(normal, turned, drive.Value).Plus(drive.Rate, Across(normal, unit));
            Wide3 slipChange = perSize * wantedChange.Minus(lost * slip.Dot(wantedChange), slip);
            Wide3 headingChange = Tilt(normal, turned, point.Direction);
            Wide3 change = (All(contact.Friction) * slipChange).Plus(excess * (slipChange.Dot(heading) + slip.Dot(headingChange)), heading)
                .Plus(excess * slipAlong, headingChange);
            derivative.ByMotion.AddOuter((pressure * change).Plus(growth.Dot(unit), resistance), unit);
            if (T.ByTangent)
            {
                headingChange = point.InverseStretch * Across(normal, Across(point.Direction, unit));
                derivative.ByTangent.AddOuter(excess * pressure * (slip.Dot(headingChange) * heading).Plus(slipAlong, headingChange), unit);
            }
        }

        return -pressure * resistance;
    }
}
