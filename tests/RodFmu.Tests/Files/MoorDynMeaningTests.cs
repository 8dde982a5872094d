namespace RodFmu.Tests;

/// <summary>A MoorDyn file means what it means in MoorDyn, and where it cannot, a warning says so.</summary>
public class MoorDynMeaningTests : Scratch
{
    [Theory]
    [InlineData("body-angles", "line1.tensionB", 3_035e3, 1e-3, "")]
    [InlineData("reversed-clamp", "line1.tensionA", 4.65e3, 0.075, "the clamp is reversed")]
    [InlineData("modules", "line5.tensionB", 25.94e3, 0.01, "the clamp is reversed")]
    [InlineData("table-end", "line1.tensionB", 4.5e6, 1e-3, "past the end of its tension table")]
    [InlineData("flat-start", "line1.tensionB", 350e3, 1e-3, "")]
    [InlineData("type-twice", "line1.tensionB", 2_435.6e3, 1e-3, "MoorDyn-C takes the last")]
    [InlineData("label-row", "line1.tensionB", 1_007.75e3, 1e-3, "")]
    [InlineData("word-with-digit", "line1.tensionB", 1_007.75e3, 1e-3, "")]
    [InlineData("seabed-word", "line1.tensionB", 2_435.6e3, 1e-3, "")]
    [InlineData("no-bed", "line1.tensionB", 1_629.9e3, 1e-3, "")]
    public void TheTensionAtRestIsMoorDyns(string name, string output, double expected, double tolerance, string warning)
    {
        Case model = Carried(name);
        List<string> warnings = [.. model.Warnings];
        var slave = new MooringSlave(model) { Warn = warnings.Add };
        slave.Start();
        Near.Relative(expected, slave.Get(output), tolerance);
        Assert.True(warning == "" ? warnings is [] : warnings.Exists(text => text.Contains(warning)), string.Join('\n', warnings));
        Assert.DoesNotContain(warnings, text => text.Contains("is folded"));
        Assert.Equal(slave.Get(output), CaseReader.Read(CaseWriter.Write(model), "converted").Started().Get(output));
    }

    [Fact]
    public void FrictionIsADamperAtEachNode()
    {
        Case model = Carried("friction") with { Motions = [Surge.Motion] };
        Assert.Contains("almost none acts", Assert.Single(model.Warnings));
        IEnumerable<double> anchor = model.Record(100, 0.1, slave => slave.Get("line1.tensionA")).Skip(500).Select(row => row.Value);
        Near.Relative(436e3, Statistics.Of(anchor).Deviation, 0.03);
    }

    [Fact]
    public void EachLineHasTheFrictionOfItsOwnSegments()
    {
        RodSystem system = Load(Samples.MoorDyn.Replace("200.5 20 -", "200.5 20 -\n2 chain 1 2 200.5 80 -")
            .Replace("50 WtrDpth", "50 WtrDpth\n0.5 mu_kT\n1e5 cv")).System;
        double weight = 9.80665 * (60.5 - 1025 * Math.PI * 0.1 * 0.1 / 4);
        Near.Relative(weight * 200.5 / 80 / 1e5, system.Seabed.FrictionSpeed * system.Lines[1].Sections[0].Type.FrictionSpeedFactor, 1e-12);
        Assert.Equal((0.5, 0), (system.Seabed.Friction, system.Seabed.AxialFriction));
    }

    [Theory]
    [InlineData("Coupled", 20, -35, 110)]
    [InlineData("Fixed", -170, 80, 15)]
    [InlineData("Coupled", 90, 0, 90)]
    public void ABodysAnglesTurnAboutZThenYThenX(string attachment, double roll, double pitch, double yaw)
    {
        static Vec3 Turn(Vec3 axis, double degrees, Vec3 vector)
        {
            (double sin, double cos) = Math.SinCos(double.DegreesToRadians(degrees));
            return cos * vector + sin * axis.Cross(vector) + (1 - cos) * axis.Dot(vector) * axis;
        }

        Case model = Load(Samples.MoorDyn.Replace("2 Coupled 0 0 -5.5", "2 Body1 1 2 3")
            .Replace("--- POINTS", $"--- BODIES ---\n1 {attachment} 0 0 -10 {roll} {pitch} {yaw} 0 0 0 0 0 0\n--- POINTS"));
        Vec3 arm = Turn(new(1, 0, 0), roll, Turn(new(0, 1, 0), pitch, Turn(new(0, 0, 1), yaw, new(1, 2, 3))));
        Near.Place(new Vec3(0, 0, -10) + arm, model.Started().Vector("line1.station[11].position"), 1e-9);
    }

    [Theory]
    [InlineData("1 Fixed", "1 Anchor1")]
    [InlineData("2 Coupled", "2 VESSEL2")]
    [InlineData("1 chain 1 2", "1 chain Point1 Con2")]
    [InlineData("0 -50 0", "0 SeaFloor 0")]
    [InlineData("-5.5 0 0 0 0", "-5.5 0 0 0 0 fairlead no 1")]
    [InlineData("(-) (m) (kg/m)", "(-) (m) from table 3 (kg/m)")]
    [InlineData("200.5 20 -", "200.5 20 - # --- the output line ---")]
    [InlineData("--- LINES ---", "% 3 was a clump\n! --- OPTIONS ---\n--- LINES ---")]
    [InlineData("50 WtrDpth", "50,WtrDpth!deep\n\"\" WaterKin - none")]
    [InlineData("1 chain 1 2 200.5 20 -", "1,chain,1,2,200.5,20,-")]
    [InlineData("1 chain 1 2 200.5 20 -", "@\"more lines.dat\"")]
    [InlineData("\n---", "\n# ---")]
    public void EachFormOfEitherParserGivesTheSameCase(string from, string to)
    {
        Write("more lines.dat", "1 chain 1 2 200.5 20 -");
        Assert.Contains(from, Samples.MoorDyn);
        Assert.Equal(CaseWriter.Write(Load(Samples.MoorDyn)), CaseWriter.Write(Load(Samples.MoorDyn.Replace(from, to))));
    }

    [Theory]
    [InlineData("50 WtrDpth", "50 WtrDpth\nflow.dat WaterKin", "its current and its waves are both dropped")]
    [InlineData("50 WtrDpth", "50 WtrDpth\n1025 WtrDnsty\n1000 rhoW", "rhoW = 1000 is taken in place of WtrDnsty = 1025 on line 17")]
    [InlineData("50 WtrDpth", "60 depth", "MoorDyn-C knows only WtrDpth")]
    [InlineData("50 WtrDpth", "50 WtrDpth --- depth", "read as data")]
    [InlineData("50 WtrDpth", "50 WtrDpth\n--- seabed ---\n0 kBot", "not read")]
    public void WhereTheParsersDisagreeAWarningSaysWhatWasTaken(string from, string to, string warning) =>
        Assert.Contains(warning, Assert.Single(Load(Samples.MoorDyn.Replace(from, to)).Warnings));

    [Theory]
    [InlineData("0.02 2e6x", "2e6x")]
    [InlineData("O.02 2e6", "O.02")]
    [InlineData("0.02", "expected 2 numbers")]
    [InlineData("0.005 2e6", "must rise")]
    [InlineData("0.02 1e5", "must not fall")]
    public void ABadRowOfATableIsRefusedWithItsPlace(string row, string cause)
    {
        Write("rope.txt", $"rope\nstrain tension\n(-) (N)\n0 0\n0.01 1e6\n{row}\n0.05 9e6\n");
        string message = Assert.Throws<InputException>(() => Load(Samples.MoorDyn.Replace("5.0e+8", "rope.txt"))).Message;
        Assert.Contains("rope.txt, line 6:", message);
        Assert.Contains(cause, message);
    }

    [Fact]
    public void AFarmFileIsFoundInAFolderBeside()
    {
        Directory.CreateDirectory(In("farm"));
        Directory.CreateDirectory(In("mooring"));
        Write("farm/farm.fstf", "\"..\\mooring\\shared.dat\" SharedMoorFile\nWT_X WT_Y WT_Z\n"
            + "(m) (m) (m)\n0 0 0 \"a.fst\"\n1600 20 0 \"b.fst\"\n");
        string text = Samples.MoorDyn.Replace("2 Coupled", "2 Turbine2").Replace("-185.5 0", "1414.5 20");
        Near.Relative(Load(Samples.MoorDyn).Started().Get("line1.tensionB"),
            CaseFile.Load(Write("mooring/shared.dat", text)).Started().Get("line1.tensionB"), 1e-6);
    }

    [Theory]
    [InlineData("[water]", "[water]   # --- site options ---")]
    [InlineData("[water]", "# --- LINES ---\n[water]")]
    [InlineData("\"Kette für 50 m\"", "'''\n--- LINES ---'''")]
    public void NoCommentOrNameMakesTomlAMoorDynFile(string from, string to) =>
        Assert.Equal(200.5, Load(Samples.Toml.Replace(from, to)).System.Lines[0].Length);

    [Fact]
    public void NamesThatDifferOnlyInLetterCaseAreRefusedForThat() => Assert.Contains("Letter case",
        Assert.Throws<InputException>(() => Load("[points.a]\nkind = 'fixed'\n[points.A]\nkind = 'driven'\n")).Message);

    [Fact]
    public void HoldingATablesEndLeavesTheFingerprintAsItWas() =>
        Assert.DoesNotContain("tableEnd", CaseWriter.Identity(Carried("table-end")));

    private static Case Carried(string name) => CaseFile.Load(Repository.PathOf($"verification/data/moordyn-meanings/{name}.dat"));

    private Case Load(string text) => CaseFile.Load(Write("input", text));
}
