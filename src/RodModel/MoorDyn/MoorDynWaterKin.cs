using FmuSlave;
using RodModel.Cases;
using RodModel.Text;
using RodSolver;
using RodSolver.Facade;

namespace RodModel.MoorDyn;

/// <summary>Reads the file of waves and current that OpenFAST's option WaterKin names. Its grid and dtWave are not needed.</summary>
internal sealed class MoorDynWaterKin
{
    private const int FromFile = 1;
    private const int FromSeaState = 2;
    private readonly MoorDynFile file;
    private readonly string path;
    private readonly MoorDynRow[] rows;

    private MoorDynWaterKin(MoorDynFile file, string path)
    {
        this.file = file;
        this.path = path;
        rows = [.. MoorDynRow.Split(TextFile.Read(path), path)];
    }

    public static Water Apply(MoorDynFile file, MoorDynRow? option, Water water)
    {
        if (option is null || MoorDynOptions.IsOff(option))
        {
            return water;
        }

        string path = file.Beside(option[0]);
        if (!File.Exists(path))
        {
            bool isSeaState = option[0].Equals("SEASTATE", StringComparison.OrdinalIgnoreCase);
            file.Warn(option, $"WaterKin = {option[0]}: {(isSeaState ? "only OpenFAST has that sea" : $"there is no file {path}")}, so its "
                + "current and its waves are both dropped, with their drag and the offset that it gives. Convert the file and add "
                + "[current] and [waves].");
            return water;
        }

        var reader = new MoorDynWaterKin(file, path);
        MoorDynRow waveMode = reader.Entry("WaveKinMod", 4), currentMode = reader.Entry("CurrentMod", 15);
        if (reader.IsInFile(waveMode, "WaveKinMod", "waves", "[waves.record], with SeaState's Wave1Elev"))
        {
            water = water with { Waves = water.Waves with { Record = reader.ReadRecord(), Stretching = Stretching.Wheeler } };
        }

        return reader.IsInFile(currentMode, "CurrentMod", "current", "[current]")
            ? water with { CurrentRecord = reader.ReadCurrent(currentMode) } : water;
    }

    private static bool IsRule(MoorDynRow row) => row.Text.TrimStart().StartsWith("---", StringComparison.Ordinal);

    /// <summary>The row with a label. OpenFAST goes by the line alone, so a file need have none.</summary>
    private MoorDynRow Entry(string label, int line)
    {
        bool HasLabel(MoorDynRow row) => row.Count > 1 && row[1].Equals(label, StringComparison.OrdinalIgnoreCase);
        const int FreeLines = 2;
        return rows.Skip(FreeLines).Concat(rows).FirstOrDefault(HasLabel) ?? (rows.ElementAtOrDefault(line - 1) is { Count: > 0 } row ? row
            : throw new Place(path, Math.Min(line, rows.Length)).Error($"expected a value and then {label}."));
    }

    private bool IsInFile(MoorDynRow row, string label, string what, string remedy)
    {
        int mode = row.Whole(0, label);
        if (mode == FromSeaState)
        {
            file.Warn(row, $"{label} = {mode} takes the {what} from OpenFAST's SeaState, so here the {what} will be missing. "
                + $"Convert the file and add {remedy}.");
        }

        return mode <= FromSeaState ? mode == FromFile : throw row.Refusal(0, label, "expected 0, 1 or 2");
    }

    private WaveRecord ReadRecord()
    {
        MoorDynRow name = Entry("WaveKinFile", 5), direction = Entry("WaveDir", 7);
        string[] paths = [file.Beside(name[0]), TextFile.Beside(path, name[0])];
        string found = Array.Find(paths, File.Exists) ?? throw name.Refusal(0, "WaveKinFile", $"there is no file {paths[0]}");
        double degrees = (direction with { DecimalComma = Numbers.HaveDecimalCommas([direction[0]]) }).Number(0, "WaveDir");
        WaveRecord record = WaveRecords.Read(found, file.Warn, ignoresFurtherColumns: true);
        if (WaveRecords.LossWarning(record) is { } loss)
        {
            file.Warn(name, loss);
        }

        return record with { Heading = double.DegreesToRadians(degrees) };
    }

    /// <summary>A record of one time, since a profile would bring parameters and so move the file's value references.</summary>
    private CurrentRecord ReadCurrent(MoorDynRow mode)
    {
        MoorDynRow[] below = [.. rows.Skip(mode.Place.Line).SkipWhile(row => row.Count == 0)];
        // Newer files have the type and the data of a grid here.
        bool hasGrid = below.Length > 0 && below[0].HasNumbers(0, 0) && !below[0].HasNumbers(0, 1);
        MoorDynRow[] table = [.. below.Skip(hasGrid ? 2 : 0).TakeWhile(row => !IsRule(row))];
        List<NumberRow> levels = table.Length == 0 ? []
            : NumberRows.ReadIn(string.Join('\n', table.Select(row => row.Text)), table[0].Place, "m", "m/s");
        if (levels.Count == 0)
        {
            throw mode.Place.Error("CurrentMod = 1 needs rows of z, ux and uy below it.");
        }

        levels.ForEach(level => level.Expect(3, 3, "z, ux and uy"));
        bool areDepths = levels.Count > 1 && levels.TrueForAll(level => level[0] >= 0);
        if (areDepths)
        {
            file.Warn(levels[0].Place.Says("no z of this current is below the surface, so they are taken as depths, as in the example of "
                + "MoorDyn's manual. Recent OpenFAST takes them as heights, and so has the surface's current at every depth."));
        }

        double sign = areDepths ? -1 : 1;
        NumberRow AtTimeZero(NumberRow level) => level with { Values = [0, sign * level[0], level[1], level[2], 0] };
        return CurrentRecords.Of(levels.ConvertAll(AtTimeZero), mode.Place);
    }
}
