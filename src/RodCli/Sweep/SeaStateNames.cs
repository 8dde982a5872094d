using System.Text.RegularExpressions;
using RodModel.Text;
using RodSolver.Facade;

namespace RodCli.Sweep;

/// <summary>The names that metocean tables give to the parameters of a sea state.</summary>
internal static partial class SeaStateNames
{
    public const string Height = "waves.jonswap.significantHeight", Period = "waves.jonswap.peakPeriod";
    private const string Gamma = "waves.jonswap.gamma", Seed = "waves.jonswap.seed";

    // In lower case, with nothing but letters and digits.
    private static readonly (string Parameter, string Unit, string[] Spellings)[] Table =
    [
        (Height, "m", ["hs", "hm0", "hmo", "hsig", "swh", "wavehs", "significantheight", "significantwaveheight", "sigwaveheight",
            "significantwaveheighths", "waveheighths"]),
        (Period, "s", ["tp", "tpeak", "wavetp", "peakperiod", "peakwaveperiod", "wavepeakperiod", "spectralpeakperiod",
            "peakspectralperiod", "peakperiodtp", "spectralpeakperiodtp", "waveperiodtp"]),
        (Gamma, "1", ["gamma", "γ", "peakenhancement", "peakenhancementfactor", "peakshape", "wavepkshp"]),
        (Seed, "", ["seed", "waveseed"]),
    ];

    private static readonly string[] MeanPeriods = ["tz", "t02", "tm02", "tm01", "t01", "tm", "te", "tm10", "zerocrossingperiod"];

    /// <summary>The column under the name of its parameter, if it has a usual name such as Hs, H_m0 [m] or Tp_s. Any other stays.</summary>
    public static CsvColumn Translate(CsvColumn column)
    {
        CsvColumn parted = WithUnitApart(column);
        string plain = Plain(parted.Name);
        foreach ((string parameter, string unit, string[] spellings) in Table)
        {
            if (column.Is(parameter) || spellings.Any(spelling => plain == spelling || (parted.Unit == "" && plain == spelling + unit)))
            {
                return parted with { Name = parameter };
            }
        }

        return column;
    }

    public static string Translate(string name) => Translate(new CsvColumn(name, "")).Name;

    /// <summary>The unit in which a parameter of the sea never reaches 1000, or null.</summary>
    public static string? UnitBelowThousand(string name) => Translate(name) is var parameter && parameter != Seed
        ? Array.Find(Table, entry => entry.Parameter == parameter).Unit
        : null;

    /// <summary>Whether it is a period that is not the peak's, and that only the shape of the spectrum could convert.</summary>
    public static bool IsMeanPeriod(CsvColumn column) => MeanPeriods.Contains(Plain(WithUnitApart(column).Name));

    public static string NeedsPeakPeriod(CsvColumn column) =>
        $"{column.Name} is a mean period, and the spectrum needs the peak period Tp. With gamma = 3.3, Tp is about 1.29 Tz.";

    private static string Plain(string name) => string.Concat(name.Where(char.IsLetterOrDigit)).ToLowerInvariant();

    /// <summary>These names may have spaces in them, unlike those of parameters.</summary>
    private static CsvColumn WithUnitApart(CsvColumn column) =>
        column.Unit == "" && TrailingUnit().Match(column.Name) is { Success: true } unit && UnitOfMeasure.IsUnit(unit.Groups[1].Value)
            ? new(column.Name[..unit.Index], unit.Groups[1].Value)
            : column;

    [GeneratedRegex(@"[(\[]([^()\[\]]+)[)\]]$")]
    private static partial Regex TrailingUnit();
}
