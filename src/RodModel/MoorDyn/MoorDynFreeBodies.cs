using RodSolver;

namespace RodModel.MoorDyn;

/// <summary>Takes a small free body, with all that is fixed to it, as one free point.</summary>
internal static class MoorDynFreeBodies
{
    // Of the shortest line on it. A larger body would steer its lines by turning.
    private const double LargestSize = 0.05;

    /// <param name="parts">What is fixed to the body.</param>
    /// <param name="lines">All lines; those on the body are led on to its centre.</param>
    /// <returns>The point, or null if no line holds the body.</returns>
    public static Point? Collapse(MoorDynFile file, MoorDynFrame body, MoorDynAttachment[] parts, List<MoorDynLine> lines)
    {
        MoorDynRow row = body.Row!;
        MoorDynLine[] held = [.. lines.Where(line => line.A.Frame == body || line.B.Frame == body)];
        if (held.Length == 0)
        {
            file.Warn(row, $"no line ends on the free body {row[0]}, so it is left out.");
            return null;
        }

        double Offset(MoorDynAttachment part) => part.Frame == body ? (part.Point.Position - body.Pose.Position).Length : 0;
        double size = parts.Max(Offset), shortest = held.Min(line => line.Length);
        if (size > LargestSize * shortest)
        {
            throw row.Refusal(1, $"body {row[0]}",
                $"a free body that reaches {size:G3} m from its centre, with a line of {shortest:G4} m, cannot be modelled. "
                + "Make it Coupled and move it with a floater model");
        }

        (double mass, double volume) = (row.Number(8, "Mass"), row.Number(11, "Volume"));
        double added = volume * row.Several(13, "Ca").Take(3).Average() + parts.Sum(part => part.Point.Ca * part.Point.Volume);
        (mass, volume) = (mass + parts.Sum(part => part.Point.Mass), volume + parts.Sum(part => part.Point.Volume));
        double ca = volume > 0 ? added / volume : 0;
        foreach (MoorDynLine line in held)
        {
            // The longer line brings weight and buoyancy that the body must not count again.
            double extra = Offset(line.A) + Offset(line.B);
            lines[lines.IndexOf(line)] = line with { Length = line.Length + extra };
            mass -= extra * line.Type.MassPerLength;
            volume -= extra * Math.PI * line.Type.Diameter * line.Type.Diameter / 4;
        }

        file.Warn(row,
            $"the small free body {row[0]} is taken as the free point {body.Name}, with the mass, volume and drag of all that is fixed "
            + "to it. It does not turn, and its lines are led on to its centre. It floats as a sphere there, so if any part of it reaches "
            + "the surface, its buoyancy and the tension of its lines are wrong: what stands above water still lifts.");
        return new(body.Name, PointKind.Free, body.Pose.Position)
        {
            Mass = Math.Max(mass, 0),
            Volume = Math.Max(volume, 0),
            CdA = row.Several(12, "CdA")[0] + parts.Sum(part => part.Point.CdA),
            Ca = ca,
            Force = parts.Aggregate(default(Vec3), (sum, part) => sum + part.Point.Force),
        };
    }
}
