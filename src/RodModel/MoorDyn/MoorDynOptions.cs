using FmuSlave;
using RodModel.Text;
using RodSolver;

namespace RodModel.MoorDyn;

/// <summary>Reads the surroundings from the OPTIONS of a MoorDyn file.</summary>
internal sealed class MoorDynOptions
{
    // These steer MoorDyn's own solver and output.
    private static readonly string[] Numerical =
    [
        "dtM", "dt", "cfl", "tScheme", "dtIC", "ICdt", "TmaxIC", "ICTmax", "threshIC", "ICthresh", "CdScaleIC", "ICDfac", "ICgenDynamic",
        "genDynamicIC", "fileIC", "ICfile", "dtWave", "UnifyCurrentGrid", "dtOut", "writeLog", "WriteUnits",
        "disableOutput", "disableOutTime", "Echo", "inertialF", "inertialF_rampT", "OutSwitch",
    ];

    private readonly MoorDynFile file;
    private readonly List<string> known = [.. Numerical];

    private MoorDynOptions(MoorDynFile file) => this.file = file;

    /// <summary>Gives the system its gravity, water and seabed.</summary>
    public static RodSystem Apply(MoorDynFile file, RodSystem system, Dictionary<string, Place> places)
    {
        var options = new MoorDynOptions(file);
        double Value(string subject, double fallback, params string[] names)
        {
            if (options.Find(names) is not { } row)
            {
                return fallback;
            }

            places[subject] = row.Place;
            return row.Number(0, row[1]);
        }

        system = system with
        {
            Gravity = Value("gravity", system.Gravity, "g", "gravity"),
            Water = new()
            {
                Density = Value("water.density", system.Water.Density, "rho", "WtrDnsty", "rhoW"),
                Depth = options.Depth(system),
                Profile = options.Current(),
            },
            Seabed = options.WithFriction(new()
            {
                Stiffness = Value("seabed.stiffness", system.Seabed.Stiffness, "kBot", "kb"),
                Damping = Value("seabed.damping", system.Seabed.Damping, "cBot", "cb"),
            }),
        };
        options.WarnOfTheRest();
        return system;
    }

    private static bool IsOff(MoorDynRow row) =>
        Numbers.TryParse(row[0], out double value) ? value == 0 : row[0].ToUpperInvariant() is "NONE" or "FALSE";

    private MoorDynRow? Find(params string[] names)
    {
        known.AddRange(names);
        return file[MoorDynSection.Options].LastOrDefault(row => names.Contains(row[1], StringComparer.OrdinalIgnoreCase));
    }

    private double? Number(params string[] names) => Find(names) is { } row ? row.Number(0, row[1]) : null;

    private double Depth(RodSystem system)
    {
        MoorDynRow? row = Find("WtrDpth", "depth", "WaterDepth");
        if ((Find("SeafloorFile")
            ?? (row is not null && !Numbers.IsNumber(row[0]) && File.Exists(file.Beside(row[0])) ? row : null)) is { } uneven)
        {
            throw uneven.Refusal(0, uneven[1], "a seabed that is not flat cannot be modelled; give WtrDpth as a number in its place");
        }

        double given = row?.Number(0, row[1]) ?? 0;
        double lowest = system.Points.Where(point => point.Kind != PointKind.Free).Select(point => -point.Position.Z)
            .DefaultIfEmpty().Max();
        if (given < 0)
        {
            throw row!.Refusal(0, row[1], "a depth is positive");
        }

        if (given > 0 && given >= lowest * (1 - 1e-9))
        {
            return given;
        }

        bool anchored = lowest > 0
            && (given > 0 || system.Points.Any(point => point.Kind == PointKind.Fixed && -point.Position.Z == lowest));
        file.Warn(row, given > 0 ? $"a point lies below the seabed at {given} m, so the water is deepened to {lowest} m, as MoorDyn does."
            : anchored ? $"no water depth is given, so the seabed is taken at the lowest anchor, {lowest} m down."
            : "no water depth is given and no anchor is the lowest point, so there is no seabed.");
        return anchored ? lowest : double.PositiveInfinity;
    }

    private Seabed WithFriction(Seabed seabed)
    {
        double across = Number("FrictionCoefficient", "mu_kT") ?? 0, along = Number("mu_kA") ?? (Find("mu_kT") is null ? across : 0);
        double damping = Number("FricDamp", "cv") ?? 200;
        known.AddRange(["StatDynFricScale", "mc"]);
        if (across == 0 && along == 0)
        {
            return seabed;
        }

        double speed = damping > 0 ? 1 / damping : seabed.FrictionSpeed;
        file.Warn(Find("FrictionCoefficient", "mu_kT", "mu_kA"),
            $"seabed friction is taken to rise linearly to its full value at {speed:G3} m/s, with no higher static value.");
        return seabed with { Friction = across, AxialFriction = along == across ? null : along, FrictionSpeed = speed };
    }

    private (double, Vec3)[] Current()
    {
        if (Find("Currents") is not { } row || IsOff(row))
        {
            return [];
        }

        const string Steady = "current_profile.txt";
        if (row[0] != "1" || !File.Exists(file.Beside(Steady)))
        {
            file.Warn(row,
                $"Currents = {row[0]}: only the steady profile of Currents = 1 is read, from {Steady} beside this file, so there is no "
                + "current. Convert the file and add [current].");
            return [];
        }

        return [.. file.SideFile(row, Steady, 2, "Currents").Select(level => (level.Number(0, "z"),
            new Vec3(level.Number(1, "ux"), level.Count > 2 ? level.Number(2, "uy") : 0, level.Count > 3 ? level.Number(3, "uz") : 0)))
                .OrderBy(level => level.Item1)];
    }

    private void WarnOfTheRest()
    {
        if (Find("WaveKin", "WaterKin") is { } waves && !IsOff(waves))
        {
            file.Warn(waves, $"{waves[1]} = {waves[0]}: MoorDyn's water kinematics are not read, so there are no waves. Set the waves.* "
                + "parameters, or convert the file and add [waves] and [current].");
        }

        foreach (MoorDynRow row in file[MoorDynSection.Options].Where(row => !known.Contains(row[1], StringComparer.OrdinalIgnoreCase)))
        {
            file.Warn(row, $"the option {Wording.Quote(row[1])} is unknown and has no effect."
                + (Wording.Nearest(row[1], known) is { } nearest ? $" Did you mean {nearest}?" : ""));
        }
    }
}
