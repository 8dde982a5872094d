using FmuSlave;
using RodModel.Text;
using RodSolver;

namespace RodModel.MoorDyn;

/// <summary>Reads the OPTIONS of a MoorDyn file. It notes which names were asked for, so that the rest get a warning.</summary>
/// <param name="places">Receives the row of each value, by the name of its parameter.</param>
internal sealed class MoorDynOptions(MoorDynFile file, Dictionary<string, Place> places)
{
    // These steer MoorDyn's own solver and output.
    private static readonly string[] Numerical =
    [
        "dtM", "dt", "cfl", "tScheme", "dtIC", "ICdt", "threshIC", "ICthresh", "CdScaleIC", "ICDfac", "ICgenDynamic",
        "genDynamicIC", "dtWave", "UnifyCurrentGrid", "dtOut", "writeLog", "WriteUnits",
        "disableOutput", "disableOutTime", "Echo", "inertialF", "inertialF_rampT", "OutSwitch",
    ];

    private readonly List<string> known = [.. Numerical];

    public double Density => Value("water.density", new Water().Density, "rho", "WtrDnsty", "rhoW");

    public static bool IsOff(MoorDynRow row) =>
        Numbers.TryParse(row[0], out double value) ? value == 0 : row[0].ToUpperInvariant() is "NONE" or "FALSE" or "UNUSED";

    /// <summary>The last row with any of an option's names.</summary>
    public MoorDynRow? Find(params string[] names)
    {
        known.AddRange(names);
        return RowsOf(names).LastOrDefault();
    }

    /// <summary>The one value of an option that has several names. Each dialect knows only some, so a conflict gets a warning.</summary>
    public MoorDynRow? FindOne(params string[] names)
    {
        MoorDynRow? last = Find(names);
        if (RowsOf(names).FirstOrDefault(row => !SameValue(row, last!)) is { } other)
        {
            file.Warn(last, $"{last![1]} = {last[0]} is taken in place of {other[1]} = {other[0]} on line {other.Place.Line}.");
        }

        return last;
    }

    /// <param name="subject">The parameter that it becomes.</param>
    public double Value(string subject, double fallback, params string[] names)
    {
        if (FindOne(names) is not { } row)
        {
            return fallback;
        }

        places[subject] = row.Place;
        return row.Number(0, row[1]);
    }

    /// <summary>Gives the system its gravity, its start and its water, all but the depth.</summary>
    public RodSystem Apply(RodSystem system) => system with
    {
        Gravity = Value("gravity", system.Gravity, "g", "gravity"),
        Water = ReadWater(),
        Solver = Find("TmaxIC", "ICTmax") is { } settling && IsOff(settling) ? new() { Start = StartShape.Released } : system.Solver,
    };

    /// <summary>Comes after all options have been asked for.</summary>
    public void WarnOfTheRest()
    {
        if (Find("fileIC", "ICfile") is { } start && !IsOff(start))
        {
            file.Warn(start, $"the saved state {start[0]} is not read, so the run starts from rest in equilibrium.");
        }

        foreach (MoorDynRow row in file[MoorDynSection.Options].Where(row => !known.Contains(row[1], StringComparer.OrdinalIgnoreCase)))
        {
            file.Warn(row, $"the option {Wording.Quote(row[1])} is unknown and has no effect."
                + (Wording.Nearest(row[1], known) is { } nearest ? $" Did you mean {nearest}?" : ""));
        }
    }

    private static bool SameValue(MoorDynRow first, MoorDynRow second) => first[0] == second[0]
        || (Numbers.TryParse(first[0], out double one) && Numbers.TryParse(second[0], out double other) && one == other);

    private IEnumerable<MoorDynRow> RowsOf(string[] names) =>
        file[MoorDynSection.Options].Where(row => names.Contains(row[1], StringComparer.OrdinalIgnoreCase));

    private Water ReadWater()
    {
        Water water = MoorDynCurrents.Apply(file, Find("Currents"), new() { Density = Density });
        return MoorDynWaterKin.Apply(file, Find("WaterKin"), water with { Waves = MoorDynWaves.Read(file, Find("WaveKin")) });
    }
}
