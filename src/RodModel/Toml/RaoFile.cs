using FmuSlave;
using RodModel.Cases;
using RodModel.Text;

namespace RodModel.Toml;

/// <summary>Opens the CSV file of [rao], and tells the owner of a file in another form what to make of it.</summary>
internal static class RaoFile
{
    private const string Form = "expected a heading such as \"period (s),heading (deg),surge (m/m),surgePhase (deg),pitch (deg/m),"
        + "pitchPhase (deg)\", and a row such as \"10,0,0.45,-90,0.25,90\" for each period and heading.";

    // The file does not hold its length scale, nor whether its first column is a period, so it cannot be read as it is.
    private const string FromWamit = " This looks like a .4 file of WAMIT, which has a row for each mode. Put the modulus and phase of "
        + "modes 1 to 6 under surge, sway, heave, roll, pitch and yaw, and divide the last three by ULEN to get rad/m.";

    // Period, heading, mode, modulus, phase, real part and imaginary part.
    private const int WamitColumns = 7;

    /// <param name="names">Those of its columns.</param>
    public static CsvFile Open(string path, string[] names)
    {
        bool IsName(string name) => names.Contains(name, StringComparer.OrdinalIgnoreCase);
        static string? UnitBelowThousand(string name) =>
            Array.FindIndex(Rao.Motions, new CsvColumn(name, "").Is) switch { < 0 => null, < 3 => "m/m", _ => "rad/m" };

        string text = TextFile.Read(path);
        if (CsvHeading.Find(new(text, ',', new(path, 1)), IsName) is { Known: 0 } heading)
        {
            throw new Place(path, heading.Line).Error(Form + (IsFromWamit(text, path) ? FromWamit : ""));
        }

        return new(text, path, IsName, UnitBelowThousand);
    }

    private static bool IsFromWamit(string text, string path) => Path.GetExtension(path) == ".4" || text.Split('\n', 3).Take(2)
        .Any(line => CsvScanner.Split(line, ' ') is { Length: WamitColumns } cells && cells.All(cell => Numbers.IsNumber(cell)));
}
