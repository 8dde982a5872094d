using static RodFmu.Tests.Motions;

namespace RodFmu.Tests;

/// <summary>A unit in a heading is obeyed or refused, and no header or typo silently makes another system of a file.</summary>
public class HeadingTests : Scratch
{
    private const string Rows = "0 0\n2 10\n4 0\n6 -10\n";

    [Fact]
    public void AProbesRecordIsInItsOwnUnit()
    {
        Case model = CaseFile.Load(Slip("probe.toml"));
        Assert.Equal(0.1, model.System.Water.Waves.Record.Elevations.Max(), 1e-12);
        Assert.Empty(model.Warnings);
    }

    [Theory]
    [InlineData("Time Probe1\ns cm", 2, 0.1)]
    [InlineData("t (min)  WG1 (mm)", 120, 0.01)]
    [InlineData("# t[s], gauge [ft]", 2, 3.048)]
    [InlineData("time_ms\televation_cm", 0.002, 0.1)]
    [InlineData("Time in s;Height in cm", 2, 0.1)]
    [InlineData("Zeit/s Welle/cm", 2, 0.1)]
    [InlineData("(s) (cm, up)", 2, 0.1)]
    [InlineData("Hs = 10 cm in a one hour storm\nt h", 2, 10)]
    [InlineData("Gauge 3 (left), basin A", 2, 10)]
    [InlineData("t eta_in", 2, 10)]
    [InlineData("Time Height (measured)", 2, 10)]
    public void AUnitIsObeyedWhereItsColumnIsPlain(string heading, double time, double elevation)
    {
        WaveRecord record = WaveRecords.Read(Write("sea.txt", $"{heading}\n{Rows}"), Assert.Fail);
        Near.Relative(time, record.Times[1], 1e-9);
        Near.Relative(elevation, record.Elevations[1], 1e-9);
    }

    [Theory]
    [InlineData("Time Probe1\ns V", "the unit \"V\"")]
    [InlineData("t (s) load (kN)", "the unit \"kN\"")]
    [InlineData("# All heights are in cm", "the unit cm")]
    [InlineData("Probe 4 of the basin. Units: mm", "the unit mm")]
    [InlineData("Heights in cm, second run", "the unit cm")]
    public void AndRefusedElsewhere(string heading, string words) => Assert.Contains(words,
        Assert.Throws<InputException>(() => WaveRecords.Read(Write("sea.txt", $"{heading}\n{Rows}"), Assert.Fail)).Message);

    [Theory]
    [InlineData("All lengths in mm\ntime,fairlead.position[2]", "line 1: this line has the unit mm")]
    [InlineData("time,fairlead.position[2],notes\n# seconds, cm, by whom", "")]
    [InlineData("time,fairlead.position[2]\n# sway is given in cm", "line 2: this line has the unit cm")]
    [InlineData("All lengths in cm\ntime,fairlead.position[2] (cm)", "")]
    [InlineData("Depth (ft): 600\nDuration (h) = 3\nA 76 mm chain at the foot of a riser\ntime (s),fairlead.position[2]", "")]
    public void ATitlesUnitIsRefusedForAColumnThatHasNone(string heading, string words)
    {
        Exception error = Record.Exception(() => Assert.Equal(heading.Contains("cm") ? 0.02 : 2,
            InputsAt(1, Cases.Default(), heading + "\n0,0\n1,2\n")["fairlead.position[2]"], 1e-12));
        Assert.True(words == "" ? error is null : error is InputException && error.Message.Contains(words), error?.Message);
    }

    [Fact]
    public void RowsInACaseFileMayHaveUnitsToo()
    {
        Case model = CaseReader.Read(Samples.Toml + "[waves]\ntable = '''\n(cm) (s) (deg) (deg)\n50 8 90 180\n'''", "case");
        Assert.Equal(new WaveComponent(0.5, 8, Math.PI / 2, Math.PI), model.System.Water.Waves.Table[0]);
    }

    [Theory]
    [InlineData("1 Currents", "current_profile.txt", "title\nz ux\n(m) (knots)\n-50 1\n0 2\n", "line 3: the unit (knots)")]
    [InlineData("1 Currents", "current_profile.txt", "title\n\nz_ft ux\n-50 1\n0 2\n", "line 3: the unit ft")]
    [InlineData("2 Currents", "current_profile_dynamic.txt", "in cm/s\n\n\n\n-50 0\n\n0 1 3\n", "line 1: the unit cm/s")]
    [InlineData("7 WaveKin", "wave_frequencies.txt", "f (Hz) re im\n0.1 1 0\n", "line 1: the unit (Hz)")]
    [InlineData("7 WaveKin", "wave_frequencies.txt", "w re im heading[deg]\n0.5 1 0 5\n", "line 1: the unit [deg]")]
    [InlineData("bed.txt SeafloorFile", "bed.txt", "Depths in feet\nnGridX 1\nnGridY 1\n0\n0 164\n", "line 1: the unit feet")]
    public void ASideFileOfMoorDynHasItsUnitsOrIsRefused(string option, string name, string text, string words)
    {
        Write(name, text);
        Assert.Contains($"{name}, {words}", Refusal(Samples.MoorDyn.Replace("50 WtrDpth", "50 WtrDpth\n" + option)));
    }

    [Theory]
    [InlineData("(-) (kN)", "(kN)")]
    [InlineData("(%) (N)", "(%)")]
    public void SoHasATableOfTension(string units, string words)
    {
        Write("rope.txt", $"a rope\nstrain tension\n{units}\n0 0\n1 500\n");
        Assert.Contains("line 3: the unit " + words, Refusal(Samples.MoorDyn.Replace("5.0e+8", "rope.txt")));
    }

    [Theory]
    [InlineData("(kg/m) (N)", "(kg/m) (kN)", "line 4: column 4 has the unit \"kN\"")]
    [InlineData("Name Diam", "Name Diam[mm]", "line 3: column 2 has the unit \"mm\"")]
    [InlineData("(-) (m) (-) (-)", "(-) (ft) (-) (-)", "line 13: column 5 has the unit \"ft\"")]
    [InlineData("0.4 0.25", "0.4 0.25x", "line 5: CaAx = \"0.25x\"")]
    [InlineData("0.4 0.25", "0.4 O.25", "line 5: CaAx = \"O.25\"")]
    [InlineData("0.4 0.25", "0.4", "line 5: \"chain")]
    [InlineData("0.4 0.25", "0.4 0.25 0.8x", "line 5: Cl = \"0.8x\"")]
    [InlineData("-5.5 0 0 0 0", "-5.5 0 0 0 0 0 1.5 1.o", "line 10: Ca = \"1.o\"")]
    [InlineData("--- OPTIONS", "--- SLIP SUPPORTS ---\nID Point Line Width\n(#) (#) (#) (h)\n1 2 1 2\n--- OPTIONS", "\"SLIP SUPPORTS\"")]
    [InlineData("--- OPTIONS", "--- CLAMPS ---\n7 P2 0.5\n--- OPTIONS", "line 16: the section \"CLAMPS\"")]
    [InlineData("--- POINTS", "--- PIONTS", "line 9: the section \"PIONTS\"")]
    public void TheRowAtFaultInAMoorDynFileIsNamed(string sound, string slip, string words) =>
        Assert.Contains(words, Refusal(Samples.MoorDyn.Replace(sound, slip)));

    [Fact]
    public void ATypoInATypeIsNoSignOfVersion1() =>
        Assert.Contains("line 6: CaAx = \"0.0x\"", Refusal(File.ReadAllText(Slip("typo-in-type.dat"))));

    [Theory]
    [InlineData("(N-m^2)", "(kN-m^2)", 0)]
    [InlineData("0.4 0.25", "0.4 0.25 76mm chain", 0)]
    [InlineData("--- END ---", "--- NOTES ---\nLine 1 was replaced.\n2 shackles were added in 2021", 1)]
    [InlineData("--- END ---", "--- need this line ---\n2 chain 1 2 190 20 -", 1)]
    public void WhatCannotChangeTheSystemIsLetThrough(string sound, string other, int warnings)
    {
        Case model = MoorDynReader.Read(Samples.MoorDyn.Replace(sound, other), "a.dat");
        Assert.Equal(CaseWriter.Identity(MoorDynReader.Read(Samples.MoorDyn, "a.dat")), CaseWriter.Identity(model));
        Assert.Equal(warnings, model.Warnings.Count);
    }

    [Fact]
    public void ADepthThatIsSetIsNotMissing()
    {
        string file = Write("a.dat", Samples.MoorDyn.Replace("50 WtrDpth", ""));
        Assert.Contains("no water depth", Rodfmu("static", file).Succeeded().Messages);
        Assert.Equal("", Rodfmu("static", file, "--set", "water.depth=200").Succeeded().Messages);
        Assert.DoesNotContain("no water depth", Rodfmu("convert", file, "--set", "water.depth=200").Succeeded().Output);
    }

    [Theory]
    [InlineData("\t", "\n", "utf-8")]
    [InlineData("  ", "\r\n", "utf-16")]
    [InlineData(",", "\r", "utf-8")]
    public void ALongOutputOfOpenFastKeepsOnlyTheColumnsThatAreUsed(string gap, string ending, string encoding)
    {
        const int Others = 200, Count = 2500;
        static string Row(string time, string other, string surge) =>
            $"{time} {string.Join(' ', Enumerable.Repeat(other, Others))} {surge}\n";
        string text = "A title, in °\n\n" + Row("Time", "RotSpeed", "PtfmSurge") + Row("(s)", "(rpm)", "(cm)")
            + string.Concat(Enumerable.Range(0, Count).Select(row => Row($"{row}", "1.234E+00", $"{2 * row}")));
        void Save(string all) =>
            File.WriteAllText(In("long.out"), all.Replace(" ", gap).Replace("\n", ending), System.Text.Encoding.GetEncoding(encoding));
        Case model = CaseFile.Load(Slip("turret.dat"));
        VariableTable variables = new MooringInterface(model).Table;

        Save(text);
        string kept = InputFile.ReadText(In("long.out"), variables);
        Assert.InRange(kept.Length, Count, text.Length / Others);
        Assert.Equal(49.97, InputsAt(Count - 1.5, model, kept)["platform.position[1]"], 1e-9);

        Save(text + Row("2500", "0", "NaN"));
        Assert.Contains($"line {Count + 5}: PtfmSurge",
            Assert.Throws<InputException>(() => InputFile.Load(In("long.out"), variables)).Message);
    }

    private string Refusal(string text) => Assert.Throws<InputException>(() => CaseFile.Load(Write("a.dat", text))).Message;
}
