using RodModel.Cases;
using RodModel.Text;
using RodSolver;

namespace RodModel.MoorDyn;

/// <summary>Reads the current of MoorDyn-C's option Currents.</summary>
internal static class MoorDynCurrents
{
    private const string Steady = "current_profile.txt";
    private const string Unsteady = "current_profile_dynamic.txt";
    private const string Field = "current_profile_4d.txt";
    private static readonly string[] Units = ["s", "m", "m/s"];

    public static Water Apply(MoorDynFile file, MoorDynRow? option, Water water)
    {
        if (option is null || MoorDynOptions.IsOff(option))
        {
            return water;
        }

        string? name = option.Number(0, option[1]) switch { 1 => Steady, 2 => Unsteady, 5 => Field, _ => null };
        if (name is null || !File.Exists(file.Beside(name)))
        {
            string cause = name is null ? "MoorDyn has only the modes 1, 2 and 5" : $"there is no file {file.Beside(name)}";
            file.Warn(option, $"Currents = {option[0]}: {cause}, so there is no current. Convert the file and add [current].");
            return water;
        }

        if (name == Steady)
        {
            return water with { Profile = ReadSteady(file, option) };
        }

        var start = new Place(file.Beside(name), 1);
        string text = TextFile.Read(start.File, TextFile.MostTableBytes);
        IEnumerable<NumberRow> rows = name == Unsteady ? UnsteadyRows(text, start) : FieldRows(text, start);
        return water with { CurrentRecord = CurrentRecords.Of([.. rows.Select(SeaColumn.Rounded)], start) };
    }

    private static (double, Vec3)[] ReadSteady(MoorDynFile file, MoorDynRow option)
    {
        static double Component(MoorDynRow level, int column, string name) => level.Count > column ? level.Number(column, name) : 0;
        static Vec3 Velocity(MoorDynRow level) => new(level.Number(1, "ux"), Component(level, 2, "uy"), Component(level, 3, "uz"));
        return [.. file.SideFile(option, Steady, "Currents", ["m", "m/s"]).Select(level => (Z: level.Number(0, "z"), Velocity(level)))
            .OrderBy(level => level.Z)];
    }

    /// <summary>Four free rows; a row of z; a free row; then rows of a time, ux at each z, and perhaps uy and uz at each.</summary>
    private static IEnumerable<NumberRow> UnsteadyRows(string text, Place start)
    {
        const int LineOfZ = 5;
        string[] parts = text.Split('\n', LineOfZ + 1);
        Place placeOfZ = start with { Line = LineOfZ };
        new HeadingUnits(parts.Take(LineOfZ - 1), start).RefuseOthers(Units);
        if (parts.Length <= LineOfZ || NumberRows.ReadIn(parts[LineOfZ - 1], placeOfZ, Units) is not [NumberRow levels])
        {
            throw placeOfZ.Error("expected the values of z on this line, after four free ones, and the rows of time below it.");
        }

        foreach (NumberRow row in NumberRows.ReadIn(parts[LineOfZ], start with { Line = LineOfZ + 1 }, Units))
        {
            (int components, int rest) = Math.DivRem(row.Count - 1, levels.Count);
            if (rest == 0 && components is >= 1 and <= 3)
            {
                foreach ((int level, double z) in levels.Values.Index())
                {
                    double Component(int axis) => axis < components ? row[1 + axis * levels.Count + level] : 0;
                    yield return row with { Values = [row[0], z, Component(0), Component(1), Component(2)] };
                }
            }
            else if (row.Place.Line > LineOfZ + 1)
            {
                throw row.Place.Error($"expected a time and 1, 2 or 3 velocities for each of the {levels.Count} values of z "
                    + $"on line {LineOfZ}, but found {row.Count} numbers.");
            }
        }
    }

    /// <summary>MoorDyn skips the sixth line, where its manual has the first grid point. So labels or a copy may be there.</summary>
    private static string WithoutFiller(string text, Place start)
    {
        const int Skipped = 5;
        string[] lines = text.Split('\n');
        string line = lines.ElementAtOrDefault(Skipped)?.Trim() ?? "";
        if (line.Length > 0 && (!line.Any(char.IsAsciiDigit) || line == lines.ElementAtOrDefault(Skipped + 1)?.Trim()))
        {
            new HeadingUnits([line], start with { Line = Skipped + 1 }).RefuseOthers(Units);
            lines[Skipped] = "";
        }

        return string.Join('\n', lines);
    }

    /// <summary>The counts of x, y, z and t; a row of each; then rows of x, y, z, t, ux, uy and uz.</summary>
    private static IEnumerable<NumberRow> FieldRows(string text, Place start)
    {
        string[] axes = ["x", "y", "z", "t"];
        List<NumberRow> rows = NumberRows.ReadIn(WithoutFiller(text, start), start, Units);
        if (rows.Count <= axes.Length)
        {
            throw start.Error("expected the counts of x, y, z and t, a row of each, and a row for each grid point.");
        }

        NumberRow counts = rows[0].Expect(axes.Length, axes.Length, "the counts of x, y, z and t");
        foreach ((int axis, string name) in axes.Index())
        {
            rows[1 + axis].Expect((int)counts[axis], (int)counts[axis], $"{counts[axis]} values of {name}");
        }

        NumberRow[] points = [.. rows.Skip(1 + axes.Length).Select(row => row.Expect(7, 7, "x, y, z, t, ux, uy and uz"))];
        double expected = counts.Values.Aggregate((product, count) => product * count);
        return points.Length == expected ? points.Select(row => row with { Values = [row[3], .. row.Values[..3], .. row.Values[4..]] })
            : throw rows[^1].Place.Error(
                $"the counts on line {counts.Place.Line} make {expected} grid points, but there are {points.Length}.");
    }
}
