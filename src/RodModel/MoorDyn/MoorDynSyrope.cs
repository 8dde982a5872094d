using FmuSlave;
using RodModel.Text;
using RodSolver;

namespace RodModel.MoorDyn;

/// <summary>Reads the settings file of a Syrope rope, and the past of each such line from SYROPE IC.</summary>
internal sealed class MoorDynSyrope
{
    public const string Prefix = "SYROPE:";
    private readonly MoorDynFile file;
    private readonly Dictionary<int, MoorDynRow> starts = [];
    private readonly Dictionary<MoorDynRow, (Place K1, Place K2)> settingPlaces = [];

    public MoorDynSyrope(MoorDynFile file)
    {
        this.file = file;
        OrderedDictionary<int, MoorDynRow> lines = file.ById(MoorDynSection.Lines, "line");
        foreach (MoorDynRow row in file[MoorDynSection.SyropeStart])
        {
            // A list with blanks after its commas takes several columns.
            int numbers = row.Expect("the start of a Syrope line", "Lines Tmax0 Tmean0").Columns.TakeWhile(IsNumberOrList).Count();
            int lists = Math.Max(numbers - 2, 1);
            foreach (string word in row.Columns[..lists].SelectMany(list => list.Split(',')))
            {
                int id = int.TryParse(word, out int number) && lines.ContainsKey(number) ? number
                    : throw row.Place.Error($"SYROPE IC: there is no line {Wording.Quote(word)}.");
                starts[id] = row with { Columns = row.Columns[lists..] };
            }
        }
    }

    /// <summary>The working curve that the file named in a type's EA describes.</summary>
    /// <returns>With it, the row that names the original working curve.</returns>
    public (Rope Rope, MoorDynRow Original) ReadSettings(MoorDynRow type, string name)
    {
        string path = file.Beside(name);
        MoorDynRow[] rows = File.Exists(path) ? [.. MoorDynRow.Split(TextFile.Read(path), path).Where(row => row.Count >= 2)]
            : throw type.Refusal(3, "EA", $"there is no file {path} with the Syrope settings");
        MoorDynRow Setting(string key) => rows.LastOrDefault(row => row[1].Equals(key, StringComparison.OrdinalIgnoreCase))
            ?? throw type.Place.Error($"{path} has no row for {key}. Syrope needs OWC, WCType, k1 and k2, each after its value.");

        MoorDynRow form = Setting("WCType"), k1 = Setting("k1"), k2 = Setting("k2");
        Rope rope = new()
        {
            WorkingCurve = form[0].ToUpperInvariant() switch
            {
                "LINEAR" => WorkingCurve.Linear,
                "QUADRATIC" => WorkingCurve.Quadratic,
                "EXP" => WorkingCurve.Exp,
                _ => throw form.Refusal(0, "WCType", "expected LINEAR, QUADRATIC or EXP"),
            },
            K1 = k1.Number(0, "k1"),
            K2 = k2.Number(0, "k2"),
        };
        settingPlaces[type] = (k1.Place, k2.Place);
        return (rope, Setting("OWC"));
    }

    /// <summary>A line's type with the past of that line.</summary>
    /// <param name="places">Receives the rows of the values, by the names of their parameters.</param>
    public LineType Started(MoorDynRow line, MoorDynRow typeRow, LineType type, Dictionary<string, Place> places)
    {
        int id = line.Whole(0, "line ID");
        MoorDynRow? start = starts.GetValueOrDefault(id);
        if (!type.Rope.IsSyrope)
        {
            if (start is not null)
            {
                file.Warn(start, $"line {id} is no Syrope rope, so this row has no effect on it.");
            }

            return type;
        }

        (places[$"line{id}.k1"], places[$"line{id}.k2"]) = settingPlaces[typeRow];
        if (start is null)
        {
            file.Warn(line, $"SYROPE IC gives no past for line {id}, so it is a new rope that has never borne more than it does at rest.");
            return type;
        }

        places[$"line{id}.peakTension"] = places[$"line{id}.meanTension"] = start.Place;
        return type with { Rope = type.Rope with { PeakTension = start.Number(0, "Tmax0"), MeanTension = start.Number(1, "Tmean0") } };
    }

    private static bool IsNumberOrList(string column) => column.Split(',').All(part => Numbers.IsNumber(part));
}
