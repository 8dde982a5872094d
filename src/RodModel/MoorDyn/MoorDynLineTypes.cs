using FmuSlave;
using RodModel.Text;
using RodSolver;

namespace RodModel.MoorDyn;

/// <summary>Reads the LINE TYPES of a MoorDyn file. A type is read when a line first uses it, so a spare one gives no warning.</summary>
/// <param name="places">Receives the rows of values, by the names of their parameters.</param>
internal sealed class MoorDynLineTypes(MoorDynFile file, Dictionary<string, Place> places)
{
    private readonly MoorDynSyrope syrope = new(file);
    private readonly Dictionary<MoorDynRow, LineType> read = [];

    public bool IsVersion1 { get; } = HasFirstLayout(file);

    /// <summary>The type of a line, with a negative BA turned from a damping ratio of its segments into N s.</summary>
    public (LineType Type, Place Place) Of(MoorDynRow line, double segmentLength)
    {
        MoorDynRow row = file.TypeOf(line, MoorDynSection.LineTypes, "line type");
        if (!read.TryGetValue(row, out LineType? type))
        {
            read[row] = type = Read(row);
        }

        double critical = Math.Abs(segmentLength) * Math.Sqrt(Math.Abs(type.EA * type.MassPerLength));
        double Damping(double given) => given < 0 ? -given * critical : given;
        type = type with { BA = Damping(type.BA), Rope = type.Rope with { CreepBA = Damping(type.Rope.CreepBA) } };
        return (syrope.Started(line, row, type, places), row.Place);
    }

    /// <summary>
    /// A type of version 1 has nine columns, with no EI, and its lines have their ends after their length. A typo in one type must not
    /// change the meaning of the whole file, so the lines decide where only one order fits them.
    /// </summary>
    private static bool HasFirstLayout(MoorDynFile file)
    {
        HashSet<string> points = [.. file[MoorDynSection.Points].Select(row => row[0])];
        bool IsEnd(string word) => points.Contains(word) || MoorDynWord.Of(word) is { Stem: not "", Number: not null };
        bool LinesHaveEndsAt(int column) =>
            file[MoorDynSection.Lines].All(row => row.Count > column + 1 && IsEnd(row[column]) && IsEnd(row[column + 1]));
        bool fitsFirst = LinesHaveEndsAt(4);
        return fitsFirst != LinesHaveEndsAt(2) ? fitsFirst
            : file[MoorDynSection.LineTypes].FirstOrDefault() is { } first && !first.IsMeantAsNumber(9);
    }

    /// <summary>Cl may follow the ten columns, alone or with dF and cF.</summary>
    private static Lift LiftOf(MoorDynRow row)
    {
        const int First = 10;
        if (!row.IsMeantAsNumber(First) || row.Number(First, "Cl") == 0)
        {
            return new();
        }

        Lift lift = new() { Cl = row.Number(First, "Cl") };
        if (row.IsMeantAsNumber(First + 1) && row.IsMeantAsNumber(First + 2))
        {
            return lift with { DF = row.Number(First + 1, "dF"), CF = row.Number(First + 2, "cF") };
        }

        return row.IsMeantAsNumber(First + 1) ? throw row.Refusal(First + 1, "dF", "expected cF after it") : lift;
    }

    private static string[] UnitsOf(string table) => table switch
    {
        "BA" => ["1/s", "N"],
        "EI" => ["1/m", "N.m"],
        _ => ["1", "N"],
    };

    private LineType Read(MoorDynRow row)
    {
        row.Expect("a line type", IsVersion1 ? "Name Diam Mass EA BA Ca CaAx Cd CdAx" : "Name Diam Mass EA BA EI Cd Ca CdAx CaAx");
        if (IsVersion1 && row.HasNumbers(9, 9) && (row.Count == 10 || row.HasNumbers(10, 10)))
        {
            throw row.Place.Error("this type has the ten columns of version 2, but the lines have those of version 1, with their length "
                + "before their ends. Give both in one version.");
        }

        LineType type = WithAxialLaw(row, new()
        {
            Name = row[0],
            Diameter = row.Number(1, "Diam"),
            MassPerLength = row.Number(2, "Mass"),
            EA = 0,
            Cd = row.Number(IsVersion1 ? 7 : 6, "Cd"),
            Ca = row.Number(IsVersion1 ? 5 : 7, "Ca"),
            CdAx = row.Number(8, "CdAx"),
            CaAx = row.Number(IsVersion1 ? 6 : 9, "CaAx"),
            Lift = IsVersion1 ? new() : LiftOf(row),
        });
        return IsVersion1 ? type : WithBending(row, type);
    }

    /// <summary>EA is one value, Es|Ed, Es|a|b or SYROPE:file|a|b. Its first part may name a table.</summary>
    private LineType WithAxialLaw(MoorDynRow row, LineType type)
    {
        MoorDynRow stiffness = row with { Columns = row[3].Split('|') }, damping = row with { Columns = row[4].Split('|') };
        bool isSyrope = row[3].StartsWith(MoorDynSyrope.Prefix, StringComparison.OrdinalIgnoreCase);
        if (isSyrope ? stiffness.Count != 3 : stiffness.Count > 3)
        {
            throw row.Refusal(3, "EA", isSyrope ? "expected SYROPE:file|a|b" : "expected one value, static|dynamic or static|a|b");
        }

        if (damping.Count > Math.Min(stiffness.Count, 2))
        {
            throw row.Refusal(4, "BA", stiffness.Count > 1 ? "expected one value or two" : "only a viscoelastic rope has two values");
        }

        if (stiffness.Count == 1)
        {
            return WithStiffness(stiffness, Numbers.IsNumber(row[4]) ? type with { BA = row.Number(4, "BA") }
                : type with { DampingTable = Curve(row, 4, "BA", withNegative: true), TableEnd = TableEnd.Hold });
        }

        Rope rope = new();
        if (isSyrope)
        {
            (rope, MoorDynRow original) = syrope.ReadSettings(row, stiffness[0][MoorDynSyrope.Prefix.Length..]);
            type = WithTable(type, Curve(original, 0, "OWC"));
            WarnOfSkippedOrigin(original);
        }
        else
        {
            type = WithStiffness(stiffness, type);
        }

        double fastDamping = damping.Count > 1 ? damping.Number(1, "BA") : 0;
        return type with
        {
            BA = fastDamping >= 0 ? fastDamping : throw row.Refusal(4, "BA", "the second value cannot be a ratio; give it in N s"),
            Rope = rope with
            {
                DynamicEA = stiffness.Number(1, "EA"),
                DynamicEASlope = stiffness.Count > 2 ? stiffness.Number(2, "EA") : 0,
                CreepBA = damping.Number(0, "BA"),
            },
        };
    }

    /// <param name="stiffness">The parts of EA as columns.</param>
    private LineType WithStiffness(MoorDynRow stiffness, LineType type) => Numbers.IsNumber(stiffness[0])
        ? type with { EA = stiffness.Number(0, "EA") } : WithTable(type, Curve(stiffness, 0, "EA")) with { TableEnd = TableEnd.Hold };

    private static LineType WithTable(LineType type, (double Strain, double Tension)[] table) =>
        type with { EA = table[^1].Tension / table[^1].Strain, TensionTable = table };

    private LineType WithBending(MoorDynRow row, LineType type)
    {
        if (Numbers.IsNumber(row[5]))
        {
            return type with { EI = row.Number(5, "EI") };
        }

        (double Curvature, double Moment)[] table = Curve(row, 5, "EI");
        return type with { EI = table[^1].Moment / table[^1].Curvature, MomentTable = table, TableEnd = TableEnd.Hold };
    }

    /// <summary>Elsewhere a lost row of zeros hardly matters, but all of Syrope's working curves are measured from the first row.</summary>
    private void WarnOfSkippedOrigin(MoorDynRow original)
    {
        if (file.SideFile(original, original[0], "OWC", UnitsOf("OWC"))[0] is { Place.Line: <= MoorDynFile.SideFileHead } first)
        {
            file.Warn(first, "the working curves are measured from this row. MoorDyn skips it as a heading and takes a later one, "
                + "which lowers its tensions below the peak, by as much as a half. For the same curves in both, put three lines of "
                + "heading above this row.");
        }
    }

    /// <summary>The rows of a table, which runs through the origin.</summary>
    /// <param name="withNegative">Whether rows below zero count.</param>
    private (double, double)[] Curve(MoorDynRow row, int column, string name, bool withNegative = false)
    {
        List<(double X, double Y)> pairs = [];
        double lastX = double.NegativeInfinity;
        foreach (MoorDynRow pair in file.SideFile(row, row[column], name, UnitsOf(name)))
        {
            (double x, double y) = (pair.Number(0, name), pair.Number(1, name));
            lastX = x > lastX ? x : throw pair.Refusal(0, name,
                $"the first column must rise from row to row, but the one before is {lastX}");
            if (x == 0 && y != 0)
            {
                file.Warn(pair, $"the table for {name} is taken to pass through zero and not {y}, at which MoorDyn's force would jump.");
            }

            if (x > 0 || (x < 0 && withNegative))
            {
                bool isSound = x * y >= 0 && (pairs.Count == 0 || y >= pairs[^1].Y);
                pairs.Add(isSound ? (x, y) : throw pair.Refusal(1, name,
                    "the second column must not fall, and must have the sign of the first"));
            }
        }

        return pairs is [.., { Y: > 0 }] ? [.. pairs] : throw row.Refusal(column, name, "the table has no positive row");
    }
}
