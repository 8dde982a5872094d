using RodSolver;

namespace RodModel.MoorDyn;

/// <summary>Reads the mass and the coefficients of a body that is free or pinned.</summary>
internal static class MoorDynFreeBodies
{
    // A body at the surface that weighs this share of its buoyancy is a floater, given by its displacement. A lighter one is a buoy.
    private const double FloaterShare = 0.5;

    public static Point Read(MoorDynFile file, MoorDynFrame frame, double density)
    {
        MoorDynRow row = frame.Row!;
        Vec3 centre = row.Several(9, "CG") is [double height] ? new(0, 0, height) : row.OneOrThree(9, "CG");
        (Vec3 drag, Vec3 turningDrag) = row.Several(12, "CdA") switch
        {
            [double all] => (Thrice(all), Thrice(all)),
            [double along, double about] => (Thrice(along), Thrice(about)),
            [double x, double y, double z] => (new(x, y, z), new(x, y, z)),
            [double x, double y, double z, double roll, double pitch, double yaw] => (new Vec3(x, y, z), new Vec3(roll, pitch, yaw)),
            _ => throw row.Refusal(12, "CdA", "expected one, two, three or six values"),
        };
        Vec3 added = row.OneOrThree(13, "Ca");
        double mass = row.Number(8, "Mass"), volume = row.Number(11, "Volume");
        bool cutsSurface = Math.Abs(frame.ToGlobal(centre).Z) <= Math.Cbrt(3 * volume / (4 * Math.PI));
        bool isFloater = cutsSurface && mass >= FloaterShare * density * volume;
        if (isFloater && volume > 0)
        {
            file.Warn(row, $"body {row[0]} lies at the surface, and its volume is taken as displaced at any height, as in MoorDyn. With no "
                + "waterplane only its lines and rods hold it in heave, roll and pitch.");
        }

        return new(frame.Name, frame.Holder, frame.Pose.Position)
        {
            Mass = mass,
            Volume = volume,
            CdA = Least(drag),
            Ca = Least(added),
            Body = new()
            {
                Angles = frame.Pose.Angles,
                CentreOfMass = centre,
                CentreOfBuoyancy = centre,
                Inertia = InertiaOf(file, row),
                CdA = drag - Thrice(Least(drag)),
                Ca = added - Thrice(Least(added)),
                TurningCdA = turningDrag,
                IsAlwaysWet = isFloater,
            },
        };
    }

    private static Vec3 Thrice(double value) => new(value, value, value);

    private static double Least(Vec3 values) => Math.Min(values.X, Math.Min(values.Y, values.Z));

    private static Vec3 InertiaOf(MoorDynFile file, MoorDynRow row)
    {
        Vec3 given = row.OneOrThree(10, "I");
        if (Least(given) < 0 || RigidValidator.IsPossible(given))
        {
            return given;
        }

        double largest = -Least(-given), raise = largest - (given.X + given.Y + given.Z) / 2;
        double Raised(double moment) => moment == largest ? moment : moment + raise;
        var possible = new Vec3(Raised(given.X), Raised(given.Y), Raised(given.Z));
        file.Warn(row,
            $"no body has one moment of inertia above the sum of the other two, so those of body {row[0]} are raised to {possible}.");
        return possible;
    }
}
