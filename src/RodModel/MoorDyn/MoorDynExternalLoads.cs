using RodModel.Text;
using RodSolver;

namespace RodModel.MoorDyn;

/// <summary>Reads the EXTERNAL LOADS of a MoorDyn file.</summary>
internal static class MoorDynExternalLoads
{
    /// <param name="places">Receives the row of each load.</param>
    public static List<ExternalLoad> Read(MoorDynFile file, RodSystem system, Dictionary<string, Place> places)
    {
        List<ExternalLoad> loads = [];
        HashSet<string> lines = [.. system.Lines.Select(line => line.Name)];
        HashSet<string> movable = [.. system.Points.Where(point => point is { Kind: PointKind.Free } or { Body: not null })
            .Select(point => point.Name)];
        Dictionary<MoorDynSection, OrderedDictionary<int, MoorDynRow>> tables = [];
        foreach (MoorDynRow row in file[MoorDynSection.ExternalLoads])
        {
            row.Expect("an external load", "ID Object Fext Blin Bquad CSys");
            (string kind, MoorDynSection section, int id) = MoorDynWord.Of(row[1]) switch
            {
                { Stem: "BODY" or "B", Number: int body } => ("body", MoorDynSection.Bodies, body),
                { Stem: "POINT" or "P", Number: int point } => ("point", MoorDynSection.Points, point),
                { Stem: "ROD" or "R", Number: int rod } => ("rod", MoorDynSection.Rods, rod),
                _ => throw row.Refusal(1, "object", "expected a word such as Body1, Point2 or Rod3"),
            };
            tables[section] = tables.GetValueOrDefault(section) ?? file.ById(section, kind);
            if (!tables[section].ContainsKey(id))
            {
                throw row.Refusal(1, "object", $"there is no such {kind}");
            }

            ExternalLoad load = ReadRow(row, $"{kind}{id}", section);
            if ((lines.Contains(load.On) ? load : Fit(file, row, load, section, movable)) is { } acting)
            {
                loads.Add(acting);
                places[$"external[{loads.Count}]"] = row.Place;
            }
        }

        return loads;
    }

    private static ExternalLoad ReadRow(MoorDynRow row, string name, MoorDynSection section)
    {
        Vec3 Damping(int column, string what) =>
            section != MoorDynSection.Rods ? row.OneOrThree(column, what) : row.Several(column, what) switch
            {
                [double both] => new(both, both, both),
                [double across, double along] => new(across, across, along),
                _ => throw row.Refusal(column, what, "expected one value for a rod, or two: across it and along it"),
            };

        if (row.Several(2, "Fext") is not ([0] or [_, _, _]))
        {
            throw row.Refusal(2, "Fext", "expected 0, or three values joined by |");
        }

        bool isLocal = row[5] is "L" or "l";
        if (section == MoorDynSection.Bodies ? !isLocal && row[5] is not ("G" or "g") : isLocal)
        {
            throw row.Refusal(5, "CSys", "expected G or L for a body, and - for a point or a rod");
        }

        return new(name)
        {
            Force = row.OneOrThree(2, "Fext"),
            Damping = Damping(3, "Blin"),
            QuadraticDamping = Damping(4, "Bquad"),
            InBodyAxes = isLocal,
        };
    }

    /// <summary>For a load on a point or a body.</summary>
    /// <returns>Null if it acts on nothing that moves by itself.</returns>
    private static ExternalLoad? Fit(MoorDynFile file, MoorDynRow row, ExternalLoad load, MoorDynSection section, HashSet<string> movable)
    {
        if (!movable.Contains(load.On))
        {
            file.Warn(row, $"{load.On} is not moved by forces, so the load on it is left out: the outputs are the lines' loads alone.");
            return null;
        }

        bool needsAxis = load.Damping.X != load.Damping.Z || load.QuadraticDamping.X != load.QuadraticDamping.Z;
        return section == MoorDynSection.Rods && needsAxis
            ? throw row.Refusal(1, "object", "a rod of no length has no axis, so its damping must be the same across and along") : load;
    }
}
