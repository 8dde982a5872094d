using FmuSlave;
using RodModel.Text;
using RodSolver;

namespace RodModel.MoorDyn;

/// <summary>Reads the LINE TYPES of a MoorDyn file. A type is read when a line first uses it, so a spare one gives no warning.</summary>
internal sealed class MoorDynLineTypes(MoorDynFile file)
{
    private readonly Dictionary<MoorDynRow, LineType> read = [];

    /// <summary>Version 1 has nine columns, with no EI.</summary>
    public bool IsVersion1 { get; } = file[MoorDynSection.LineTypes].FirstOrDefault() is { } first
        && (first.Count <= 9 || !Numbers.IsNumber(first[9]));

    /// <summary>The type of a line, with a negative BA turned from a damping ratio of its segments into N s.</summary>
    public (LineType Type, Place Place) Of(MoorDynRow line, double segmentLength)
    {
        MoorDynRow row = file.TypeOf(line, MoorDynSection.LineTypes, "line type");
        if (!read.TryGetValue(row, out LineType? type))
        {
            read[row] = type = Read(row);
        }

        double critical = Math.Abs(segmentLength) * Math.Sqrt(Math.Abs(type.EA * type.MassPerLength));
        return (type.BA < 0 ? type with { BA = -type.BA * critical } : type, row.Place);
    }

    private LineType Read(MoorDynRow row)
    {
        row.Expect("a line type", IsVersion1 ? "Name Diam Mass EA BA Ca CaAx Cd CdAx" : "Name Diam Mass EA BA EI Cd Ca CdAx CaAx");
        if (row.Count > 10 && Numbers.IsNumber(row[10]) && row.Number(10, "Cl") != 0)
        {
            file.Warn(row, $"the lift coefficient of {row[0]} is left out, as vortex-induced vibration is not modelled.");
        }

        return WithStiffness(row, new()
        {
            Name = row[0],
            Diameter = row.Number(1, "Diam"),
            MassPerLength = row.Number(2, "Mass"),
            EA = 0,
            BA = row[4].Contains('|') ? row.Several(4, "BA")[^1] : Linear(row, 4, "BA"),
            EI = IsVersion1 ? 0 : Linear(row, 5, "EI"),
            Cd = row.Number(IsVersion1 ? 7 : 6, "Cd"),
            Ca = row.Number(IsVersion1 ? 5 : 7, "Ca"),
            CdAx = row.Number(8, "CdAx"),
            CaAx = row.Number(IsVersion1 ? 6 : 9, "CaAx"),
        });
    }

    private LineType WithStiffness(MoorDynRow row, LineType type)
    {
        if (row[3].StartsWith("SYROPE", StringComparison.OrdinalIgnoreCase))
        {
            throw row.Refusal(3, "EA", "the Syrope rope model cannot be modelled; give one stiffness, or a file of strain and tension");
        }

        if (row[3].Contains('|'))
        {
            double stiffness = row.Several(3, "EA")[0];
            file.Warn(row, $"the viscoelastic rope {row[0]} is taken at its static stiffness EA = {stiffness:G6} N"
                + $"{(row[4].Contains('|') ? " with its dynamic damping" : "")}, so the pretension is right and wave-frequency tension "
                + "too low.");
            return type with { EA = stiffness };
        }

        if (Numbers.IsNumber(row[3]))
        {
            return type with { EA = row.Number(3, "EA") };
        }

        (double Strain, double Tension)[] curve = Curve(row, 3, "EA");
        return type with { EA = curve[^1].Tension / curve[^1].Strain, TensionTable = curve, TableEnd = TableEnd.Hold };
    }

    private double Linear(MoorDynRow row, int column, string name)
    {
        if (Numbers.IsNumber(row[column]))
        {
            return row.Number(column, name);
        }

        (double x, double y) = Curve(row, column, name)[0];
        file.Warn(row, $"the table for {name} of {row[0]} is taken at its first slope, {y / x:G6}.");
        return y / x;
    }

    /// <summary>The rows of a table above zero, from which it runs to the origin.</summary>
    private (double, double)[] Curve(MoorDynRow row, int column, string name)
    {
        List<(double X, double Y)> pairs = [(0, 0)];
        double lastX = double.NegativeInfinity;
        foreach (MoorDynRow pair in file.SideFile(row, row[column], 2, name))
        {
            (double x, double y) = (pair.Number(0, name), pair.Number(1, name));
            if (x <= lastX)
            {
                throw pair.Refusal(0, name, $"the first column must rise from row to row, but the one before is {lastX}");
            }

            lastX = x;
            if (x == 0 && y != 0)
            {
                file.Warn(pair, $"the table for {name} is taken to start from zero and not from {y}, at which MoorDyn's force would jump.");
            }

            if (x > 0)
            {
                pairs.Add(y >= pairs[^1].Y ? (x, y) : throw pair.Refusal(1, name, $"the second column must not fall below {pairs[^1].Y}"));
            }
        }

        return pairs[^1].Y > 0 ? [.. pairs[1..]] : throw row.Refusal(column, name, "the table has no positive row");
    }
}
