namespace RodFmu.Tests;

/// <summary>The models of examples/openmodelica/Spar.mo in the C host, against what omc 1.25 gave for them.</summary>
public class BridgeTests(ITestOutputHelper log) : ModelicaHost
{
    public const double SteadySurge = 17.513;

    /// <summary>With 400 elements in each line and a tolerance of 1e-5.</summary>
    public const double SurgeAt100 = 0.7026;

    // In omc the lines kept their first mesh.
    private const double SurgeAt100OnFirstMesh = 0.7008;

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void TheSparDecaysAndStartsSteady(bool underWine)
    {
        Hywind(underWine);
        Results decay = Simulate("Moored", "0", "0.1");
        Assert.Equal(SurgeAt100, decay["surge100"], 5e-4);
        Assert.Empty(decay.Log);

        Results steady = Simulate("Steady");
        log.WriteLine($"Surge {decay["surge100"]} m at 100 s. Steady at {steady["start"]} m in {steady["iterations"]} iterations.");
        Assert.InRange(steady["iterations"], 1, 10);
        Assert.Equal(SteadySurge, steady["start"], 0.01);
        Assert.Equal(steady["start"], steady["later"], 1e-5);
        Assert.Matches("^log error Steady.mooring: .*seabed", Assert.Single(steady.Log));
    }

    [Fact]
    public void OnItsFirstMeshTheSparDecaysAsInOmc()
    {
        WritePackage(Example("mooring/oc3-hywind.toml"), "Hywind", "--set", "mesh.adaptive=false");
        Compile("Hywind");
        Assert.Equal(SurgeAt100OnFirstMesh, Simulate("Moored", "0", "0.1")["surge100"], 2e-4);
    }

    [Fact]
    public void TheDecayHangsNeitherOnTheStepNorOnTheStartTimeNorOnANeighbour()
    {
        Hywind();
        Results decay = Simulate("Moored", "0", "0.1"), fine = Simulate("Moored", "100", "0.0125");
        double difference = decay.Values.Max(surge => Math.Abs(surge.Value - fine[surge.Key]));
        log.WriteLine($"Largest difference in surge from an eighth of the step: {difference} m.");
        Near.Below(3e-4, difference);

        Results two = Simulate("Two");
        Assert.Equal(decay["surge100"], two["a"]);
        MooringSlave longer = Cases.Mooring("oc3-hywind").With("line1.length=905", "platform.position[1]=10").Started();
        Near.Relative(longer.Get("fairlead1.tension"), two["tensionOfB"], 1e-9);

        // The time constant is the resistance over the published stiffness, which is some 5 % less over this range.
        Near.Relative(5 * Math.Exp(-50 * 41_180 / 2e6), Simulate("Loop")["x"], 0.06);
    }

    [Fact]
    public void WarningsAndErrorsReachTheLog()
    {
        Hywind();
        string Logged(string parameter, string input, string value) => Simulate("Rest", parameter, input, value).Log[^1];
        Assert.Matches(@"^log message Rest.mooring: warning: line1 has \d+ % strain", Logged("line1_length", "-", "600"));
        Assert.Matches("^log error Rest.mooring: .*line2.length", Logged("line2_length", "-", "-1"));
        Assert.Matches("^log error Rest.mooring: .*seabed", Logged("-", "platform_position[3]", "-1000"));

        File.Delete(In(Parent + "Hywind/Resources/fmu/resources/case.toml"));
        Assert.Matches("cannot be loaded: .*a b%20#é.*case.toml", Logged("-", "-", "0"));
        Directory.Delete(In(Parent + "Hywind/Resources/fmu/binaries"), recursive: true);
        Assert.Contains("must hold the binaries for this system", Logged("-", "-", "0"));
    }

    [Fact]
    public void ASingleLineFromAPackedFmuGivesItsTipAndFurtherOutputs()
    {
        WritePackage(Pack(DefaultCase, "line one.fmu", "--flat-names"), "Line", "--columns", "line.station[6].position[2],solver.steps");
        Compile("Line");
        Results rest = Simulate("Rest", "-", "-", "0");
        Near.Relative(2_435_560, rest["fairlead_tension"], 1e-3);
        Assert.Equal(-837.6, rest["tip_position[1]"], 1e-6);
        Assert.InRange(rest["line_station_6_position[3]"], -201, -199);
        Assert.InRange(rest["solver_steps"], 1, 100);
    }

    private void Hywind(bool underWine = false)
    {
        WritePackage(Example("mooring/oc3-hywind.toml"), "Hywind");
        Compile("Hywind", underWine);
    }
}
