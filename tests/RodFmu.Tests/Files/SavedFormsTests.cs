using System.Text;
using System.Text.RegularExpressions;

namespace RodFmu.Tests;

/// <summary>Files as people save them give the result of the plain file.</summary>
public class SavedFormsTests : Scratch
{
    private static readonly Dictionary<string, Encoding> Encodings = new()
    {
        ["byte-order mark"] = new UTF8Encoding(true),
        ["UTF-16"] = Encoding.Unicode,
        ["UTF-16 big-endian"] = Encoding.BigEndianUnicode,
        ["code page"] = Encoding.Latin1,
    };

    private static readonly Dictionary<string, Func<string, string>> Forms = new()
    {
        ["CRLF"] = text => text.ReplaceLineEndings("\r\n"),
        ["blank rows"] = text => "\n" + text.Replace("\n", "\n \n"),
        ["capitals"] = text => text.ToUpperInvariant(),
        ["Fortran exponents"] = text => text.Replace("e+", "D+"),
        ["tabs"] = text => text.Replace(text.StartsWith("time", StringComparison.Ordinal) ? ',' : ' ', '\t'),
    };

    private static readonly Dictionary<string, Func<string, string>> TableForms = new()
    {
        ["title"] = text => "Time series of run 7, as measured\n\n" + text,
        ["units row"] = text => text.Replace("[2]\n", "[2]\ns,m,m/s\n"),
        ["units in brackets"] = text => text.Replace("time,", "time (s),").Replace("[1],", "[1] [m],"),
        ["quoted"] = text => Regex.Replace(text, "[^,\n]+", "\"$0\""),
        ["semicolons"] = text => Regex.Replace(text.Replace(',', ';'), @"(\d)\.(\d)", "$1,$2"),
        ["spaces"] = text => text.Replace(",", "   "),
        ["time last"] = text => Regex.Replace(text, "(?m)^([^,\n]+),(.*)$", "$2,$1"),
        ["remarks"] = text => text.Replace("\n", ",Remarks\n"),
        ["comments"] = text => text.Replace("\n", "\n# checked, twice\n"),
        ["trailing separators"] = text => text.Replace("\n", ",,\n"),
    };

    public static TheoryData<string> AllForms => [.. Encodings.Keys, .. Forms.Keys];

    public static TheoryData<string> AllTableForms => [.. Encodings.Keys, .. Forms.Keys, .. TableForms.Keys];

    [Theory]
    [MemberData(nameof(AllForms))]
    public void Cases(string form) => Assert.All(new[] { Samples.Toml, Samples.MoorDyn, Samples.Version1 }, sample =>
        Assert.Equal(Tensions(Write("plain", sample), Write("motion.csv", Samples.Motion)),
            Tensions(Save(sample, form), In("motion.csv"))));

    [Theory]
    [MemberData(nameof(AllTableForms))]
    public void Motions(string form) =>
        Assert.Equal(Tensions(Write("case", Samples.Toml), Write("motion.csv", Samples.Motion)),
            Tensions(In("case"), Save(Samples.Motion, form)));

    [Fact]
    public void AMoorDynFileMayHaveDecimalCommas() => Assert.Equal(
        Tensions(Write("plain", Samples.MoorDyn), Write("motion.csv", Samples.Motion)),
        Tensions(Write("commas", Samples.MoorDyn.Replace('.', ',')), In("motion.csv")));

    [Fact]
    public void ACodePageKeepsTheLettersOfAName() => Assert.Equal("Kette für 50 m", CaseFile.Load(Save(Samples.Toml, "code page")).Name);

    private static string Tensions(string model, string motion) =>
        Rodfmu("simulate", model, "--input", motion, "--columns", "fairlead.tension").Succeeded().Output;

    private string Save(string text, string form)
    {
        File.WriteAllText(In("saved"), (Forms.GetValueOrDefault(form) ?? TableForms.GetValueOrDefault(form))?.Invoke(text) ?? text,
            Encodings.GetValueOrDefault(form, new UTF8Encoding(false)));
        return In("saved");
    }
}
