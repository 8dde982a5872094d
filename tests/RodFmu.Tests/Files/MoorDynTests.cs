namespace RodFmu.Tests;

public class MoorDynTests : Scratch
{
    private const string Rods = "--- ROD TYPES ---\nName Diam Mass Cd Ca CdEnd CaEnd\njoint 0.1 0 0 0 0 0\n--- RODS ---\n";

    [Theory]
    [InlineData(Samples.MoorDyn)]
    [InlineData(Samples.Version1)]
    public void BothVersionsGiveTheLineOfTheCaseFile(string text)
    {
        (Case read, Case expected) = (Load(text), Load(Samples.Toml));
        Assert.Equal(expected.System.Lines[0].Sections[0].Type, read.System.Lines[0].Sections[0].Type with { Name = "" });
        Near.Relative(expected.Started().Get("fairlead.tension"), read.Started().Get("line1.tensionB"), 1e-4);
        Assert.Empty(read.Warnings);
    }

    [Fact]
    public void ANegativeBAIsADampingRatioOfTheSegments() =>
        Near.Relative(0.8 * 200.5 / 20 * Math.Sqrt(5e8 * 60.5),
            Load(Samples.MoorDyn.Replace("1.0e+6", "-0.8")).System.Lines[0].Sections[0].Type.BA, 1e-12);

    [Theory]
    [InlineData("50 WtrDpth", "50 WtrDpth\n1 WaveKin", "line 17: WaveKin = 1")]
    [InlineData("50 WtrDpth", "50 WtrDpth\n1000 WtrDensty", "Did you mean WtrDnsty?")]
    [InlineData("50 WtrDpth", "", "lowest anchor")]
    public void WhatIsApproximatedGetsAWarning(string from, string to, string warning) =>
        Assert.Contains(warning, Assert.Single(Load(Samples.MoorDyn.Replace(from, to)).Warnings));

    [Fact]
    public void PointsOnACoupledBodyTurnWithItsPose()
    {
        Case model = Load(Samples.MoorDyn.Replace("2 Coupled 0 0 -5.5", "2 Body1 2 0 -4.5")
            .Replace("--- POINTS", "--- BODIES ---\n1 Coupled 1 1 -1 0 0 90 0 0 0 0 0 0\n--- POINTS"));
        MooringSlave rest = model.Started();
        Near.Place(new(1, 3, -5.5), rest.Vector("line1.station[11].position"), 1e-12);
        Assert.Equal(Math.PI / 2, rest.Get("platform.angles[3]"), 1e-12);
    }

    [Fact]
    public void TurbinePointsRideOnBodiesOrGetInputsOfTheirOwn()
    {
        string path = Write("farm.dat", Samples.MoorDyn.Replace("1 Fixed -185.5 0 -50", "1 Turbine2 -185.5 0 -20")
            .Replace("2 Coupled", "2 Turbine1"));
        Assert.All(new[] { "body1.angles[i]", "body2.moment[i]" },
            name => Assert.Contains(name, Rodfmu("variables", path).Succeeded().Output));
        Assert.All(new[] { "point1.velocity[i]", "point2.tension" },
            name => Assert.Contains(name, Rodfmu("variables", path, "--coupling", "points").Succeeded().Output));
    }

    [Fact]
    public void AZeroLengthRodJoinsTwoCablesAsOne()
    {
        string cable = Samples.MoorDyn.Replace("1.0e+6 0 1.2", "1.0e+6 3.0e+7 1.2");
        string joined = cable.Replace("--- POINTS", Rods + "1 joint Free -40 0 -30 -40 0 -30 0 -\n--- POINTS")
            .Replace("1 chain 1 2 200.5 20 -", "1 chain 1 R1A 150.5 20 -\n2 chain R1B 2 50 20 -");
        double whole = Load(cable).Started().Get("fairlead.force[3]");
        Near.Relative(whole, Load(joined).Started().Get("fairlead.force[3]"), 3e-3);
        Assert.NotEqual(whole, Load(Samples.MoorDyn).Started().Get("fairlead.force[3]"), 0.03 * Math.Abs(whole));
    }

    [Fact]
    public void ACoupledRodClampsItsCable()
    {
        Simulation rest = Load(Samples.MoorDyn.Replace("1.0e+6 0 1.2", "1.0e+6 1.0e+5 1.2").Replace("2 Coupled 0 0 -5.5 0 0 0 0\n", "")
            .Replace("1 chain 1 2", "1 chain 1 R1A")
            .Replace("--- POINTS", Rods + "1 joint Coupled 0 0 -5.5 0 0 -4.5 0 -\n--- POINTS")).Started().Run.Simulation;
        Near.Place(new(0, 0, 1), rest.Sample(0, 200.5).Direction, 1e-9);
    }

    [Fact]
    public void AFixedRodNeedsNoType()
    {
        Case plain = Load(Samples.MoorDyn);
        Vec3 anchor = plain.System.PointAt(plain.System.Lines[0].A).Position;
        Case rod = Load(Samples.MoorDyn.Replace("1 chain 1 2", "1 chain R1B 2").Replace("--- POINTS",
            $"--- RODS ---\n1 undefined Fixed 0 0 -50 {anchor.X} {anchor.Y} {anchor.Z} 1 -\n--- POINTS"));
        Near.Relative(plain.Started().Get("fairlead.tension"), rod.Started().Get("fairlead.tension"), 1e-9);
    }

    [Fact]
    public void ATableBesideTheFileGivesTheRopesLaw()
    {
        Write("rope.dat", "strain tension\n(-) (N)\n0 0\n0.01 2e6\n0.05 3e7\n");
        Assert.Equal([(0.01, 2e6), (0.05, 3e7)],
            Load(Samples.MoorDyn.Replace("5.0e+8", "rope.dat")).System.Lines[0].Sections[0].Type.TensionTable);
    }

    [Theory]
    [MemberData(nameof(MooringTests.Files), MemberType = typeof(MooringTests))]
    public void AConvertedFileIsTheSameModel(string file)
    {
        string source = Repository.Data("moordyn-files/" + file);
        Rodfmu("convert", source, "--output", In("case.toml")).Succeeded();
        Assert.Equal(Rodfmu("static", source, "--json").Succeeded().Output, Rodfmu("static", In("case.toml"), "--json").Output);
    }

    private Case Load(string text) => CaseFile.Load(Write("input", text));
}
