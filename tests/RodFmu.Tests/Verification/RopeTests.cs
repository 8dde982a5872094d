namespace RodFmu.Tests;

public class RopeTests : Scratch
{
    private const string Polyester = "EA = 1.424e8\ndynamicEA = 2.5e8\ncreepBA = 4e9\nBA = 2e6";

    [Theory]
    [InlineData("constant")]
    [InlineData("mean-load")]
    public void ATautLineFollowsMoorDyn(string form)
    {
        Near.Relative(2_513_784, Ropes.Taut(form).Started().Get("fairlead.tension"), 1e-4);
        Near.Below(0.01, Ropes.Error(form));
    }

    [Theory]
    [InlineData(2)]
    [InlineData(10)]
    [InlineData(80)]
    public void TheComplexStiffnessIsThatOfTheClosedForm(double period) =>
        Near.Below(0.005, (Ropes.Stiffness(period) / Ropes.ExactStiffness(period) - 1).Magnitude);

    [Theory]
    [InlineData(Polyester)]
    [InlineData("EA = 1.4e8\ndynamicEA = 0.5e8\ndynamicEASlope = 10\ncreepBA = 4e9")]
    [InlineData("EA = 1.4e8\ndynamicEA = 1.16e8\ndynamicEASlope = 40\ncreepBA = 1e3")]
    public void ARopeStartsRelaxed(string keys)
    {
        double[] tensions = [.. Ropes.Specimen(keys, 0.02).Record(50, 5, slave => slave.Get("fairlead.tension")).Select(row => row.Value)];
        Assert.All(tensions, tension => Near.Relative(tensions[0], tension, 1e-6));
    }

    [Fact]
    public void ASlackRopeNeverPushes()
    {
        Case model = Ropes.Specimen(Polyester, 0.02) with { Motions = [new(Ropes.Surge, 0.03, 4, RampTime: 4)] };
        (double Pull, double Length)[] rows = [.. model.Record(20, 0.02, slave => (-slave.Get("fairlead.force[1]"), slave.Get(Ropes.Surge)))
            .Select(row => row.Value)];
        // What is left is the inertia of the loose line.
        double noise = 1e-4 * rows.Max(row => row.Pull);
        Near.Below(noise, -rows.Min(row => row.Pull));
        Near.Below(noise, rows.Where(row => row.Length < 1).Max(row => row.Pull));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(2)]
    public void SyropeFollowsItsEquations(int form) => Near.Below(0.005, Ropes.SyropeError(Syrope.All[form]));

    [Fact]
    public void AGivenMeanTensionSetsTheCreepWhateverTheShape()
    {
        Syrope rope = Syrope.All[1];
        double strain = rope.StartStrain + 0.004;
        List<string> warnings = [];
        Case model = Ropes.Specimen($"{rope.Keys}\nmeanTension = {Syrope.StartMean}", strain);
        new MooringSlave(model) { Warn = warnings.Add }.Start();
        Assert.Contains("will drift", Assert.Single(warnings));
        Assert.All(model.Record(200, 1, slave => slave.Get("fairlead.tension")).Zip(rope.Tensions(_ => strain, 200, 1)),
            pair => Near.Relative(pair.Second, pair.First.Value, 0.005));
    }

    [Fact]
    public void SyropeIsReadWithItsSideFilesAndConverted()
    {
        Case model = LoadSyrope("0.2 k1", "1, 2 1.5e6 1.1e6");
        Rope expected = Ropes.Specimen(Syrope.All[1].Keys + "\nmeanTension = 1.1e6", 0).System.Lines[0].Sections[0].Type.Rope;
        Assert.All(model.System.Lines, line => Assert.Equal(expected, line.Sections[0].Type.Rope));
        Assert.Equal(CaseWriter.Write(model), CaseWriter.Write(CaseReader.Read(CaseWriter.Write(model), "converted")));
    }

    [Theory]
    [InlineData("1.2 k1", "1,2 1.5e6 1.1e6", "settings.dat, line 3:|k1")]
    [InlineData("0.2 k3", "1,2 1.5e6 1.1e6", "settings.dat has no row for k1")]
    [InlineData("0.2 k1", "1,2 9e6 1.1e6", "input, line 17:|peakTension")]
    [InlineData("0.2 k1", "1,3 1.5e6 1.1e6", "input, line 17:|no line \"3\"")]
    public void BadSyropeInputIsRefusedWithItsPlace(string k1, string start, string words) =>
        Assert.All(words.Split('|'), word => Assert.Contains(word, Assert.Throws<InputException>(() => LoadSyrope(k1, start)).Message));

    [Theory]
    [InlineData("5e8|4e8 1e9|1e6", "above the static")]
    [InlineData("5e8|9e8 1e9|-1", "cannot be a ratio")]
    [InlineData("5e8|9e8 0", "creepBA")]
    [InlineData("5e8 1e9|1e6", "only a viscoelastic")]
    public void ABadCoefficientIsRefusedWithItsRow(string columns, string cause) => Assert.Matches($"line 5:.*{cause}",
        Assert.Throws<InputException>(() => CaseFile.Load(Write("input", Samples.MoorDyn.Replace("5.0e+8 1.0e+6", columns)))).Message);

    private Case LoadSyrope(string k1, string start)
    {
        Write("owc.dat", "original\nstrain tension\n(-) (N)\n" + string.Join('\n', Syrope.Strains.Zip(Syrope.Loads, (x, y) => $"{x} {y}")));
        Write("settings.dat", $"owc.dat OWC the table\nQuadratic WCType\n{k1}\n0.8 k2\n");
        return CaseFile.Load(Write("input", Samples.MoorDyn.Replace("5.0e+8 1.0e+6", "SYROPE:settings.dat|1.5e8|25 8e9|1e6")
            .Replace("20 -\n", $"20 -\n2 chain 1 2 200.5 20 -\n--- SYROPE IC ---\n{start}\n")));
    }
}
