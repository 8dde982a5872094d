using FmuSlave;
using RodModel.Cases;
using RodModel.Text;
using RodSolver;

namespace RodModel.Toml;

/// <summary>Reads the keys of a design check.</summary>
internal static class CheckReader
{
    private static readonly Variable MotionName = new("", "", "") { Type = VariableType.Enumeration, Items = new("Motion", Rao.Motions) };

    /// <param name="type">The table of a line type.</param>
    public static DesignLimits Limits(TomlTable type) => type.Read(CheckFields.Limits, new()
    {
        TnCurve = Curve(type["tnCurve"], CheckFields.TnCurve),
        SnCurve = Curve(type["snCurve"], CheckFields.SnCurve),
    });

    /// <param name="check">The table [check].</param>
    public static CheckOptions Options(TomlTable check) => check.Read(CheckFields.Options, new()
    {
        Intact = check.Read(CheckFields.Strength, new()),
        Broken = check.Table("broken").Read(CheckFields.Strength, new()),
    });

    /// <summary>The operator of one table [[rao]], or all of the file that it names.</summary>
    public static IEnumerable<Rao> Raos(TomlTable table)
    {
        if (table["file"] is { } name)
        {
            return name.Place.Locate(() => RaosInFile(TextFile.Beside(name.Place.File, name.Text)));
        }

        int motion = (int)(table.Required("motion")?.As(MotionName) ?? 1) - 1;
        IEnumerable<double[]> rows = table.Required("table")?.Items.Select(row => row.Row(3)) ?? [];
        return [new(motion, table["heading"]?.Number, [.. rows.Select(row => (row[0], row[1], row[2]))])];
    }

    private static FatigueCurve Curve(TomlValue? value, FieldList<FatigueCurve> fields) => value?.Content switch
    {
        null => new(),
        string => new() { BuiltIn = (int)value.As(fields[0].Template) },
        _ => ReadConstants(value.Table, fields),
    };

    /// <summary>The intercept of a steep S-N curve lies beyond the size that any other number may have.</summary>
    private static FatigueCurve ReadConstants(TomlTable table, FieldList<FatigueCurve> fields)
    {
        FatigueCurve curve = new();
        foreach (Field<FatigueCurve> field in fields)
        {
            if (table[field.Key] is { } value)
            {
                bool isHuge = field.Key is "a" or "a2" && value.Content is double and > 1 and < double.MaxValue;
                curve = field.Set(curve, 0, isHuge ? (double)value.Content : value.As(field.Template));
            }
        }

        return curve;
    }

    private static Rao[] RaosInFile(string path)
    {
        string[] known = ["period", "frequency", "heading", .. Rao.Motions, .. Rao.Motions.Select(motion => motion + "Phase")];
        CsvFile file = RaoFile.Open(path, known);
        if (file.Columns.FirstOrDefault(column => !column.IsRemark && !Array.Exists(known, column.Is)) is { } stray)
        {
            throw file.Heading.Error($"{Wording.Quote(stray.Name)} is no column of [rao]. {Wording.Suggest(stray.Name, known)}");
        }

        double[] periods = Periods(file) ?? throw file.Heading.Error("expected a column period or frequency.");
        double[]? headings = file.Values("heading", "rad");
        List<Rao> raos = [];
        foreach ((int motion, string name) in Rao.Motions.Index())
        {
            double[]? amplitudes = file.Values(name, motion < 3 ? "m/m" : "rad/m");
            double[]? phases = file.Values(name + "Phase", "rad");
            if ((amplitudes is null) != (phases is null))
            {
                throw file.Heading.Error($"expected both {name} and {name}Phase, or neither.");
            }

            IEnumerable<int> rows = Enumerable.Range(0, amplitudes?.Length ?? 0).OrderBy(row => periods[row]);
            raos.AddRange(rows.GroupBy(row => headings?[row],
                (heading, own) => new Rao(motion, heading, [.. own.Select(row => (periods[row], amplitudes![row], phases![row]))])));
        }

        return raos.Count > 0 ? [.. raos] : throw file.Heading.Error("expected rows with at least one of surge to yaw, and its phase.");
    }

    private static double[]? Periods(CsvFile file)
    {
        if (Array.Find(file.Columns, column => column.Is("frequency")) is not { } frequency)
        {
            return file.Values("period", "s");
        }

        if (UnitOfMeasure.IsNone(frequency.Unit))
        {
            throw file.Heading.Error("frequency needs its unit: (Hz) or (rad/s).");
        }

        bool isAngular = UnitOfMeasure.Factor(frequency.Unit, "rad/s") is not null;
        double PeriodOf(double value) => value == 0 ? Rao.PeriodAtRest : Math.Min((isAngular ? Math.Tau : 1) / value, Rao.PeriodAtRest);
        return Array.ConvertAll(file.Values("frequency", isAngular ? "rad/s" : "Hz")!, PeriodOf);
    }
}
