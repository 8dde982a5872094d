namespace RodFmu.Tests;

/// <summary>A result that no real mooring has gets a warning, and a sound one gets none.</summary>
public class PlausibilityTests
{
    private const string Cable = """
        line = { length = 200.5, diameter = 0.16, massPerLength = 37, EA = 4.7e8, EI = 2e4 }
        fairlead = { position = [0, 0, -5] }
        tip = { startPosition = [-185, 0, -50], condition = "clamped", startDirection = [-1, 0, 0] }
        water = { depth = 50 }
        """;

    private const string Rope = """
        line = { length = 100, diameter = 0.1, massPerLength = 9, tensionTable = [[0.01, 1e5], [0.015, 1e5], [0.03, 6e5]] }
        fairlead = { position = [0, 0, -10] }
        tip = { startPosition = [0, 0, -112] }
        water = { depth = 120 }
        motion = { input = "fairlead.position[3]", amplitude = 0.9, period = 20 }
        """;

    [Fact]
    public void AFoldAtAClamp()
    {
        Assert.Empty(Warnings(Cable));
        Assert.Contains("folded at tip", Assert.Single(Warnings(Cable.Replace("[-1, 0, 0]", "[1, 0.05, 0]"))));
    }

    [Fact]
    public void AStrainPastItsTableIsReportedOnceInARun()
    {
        Assert.Empty(Warnings(Rope, 10));
        Assert.Contains("past the end of its tension table", Assert.Single(Warnings(Rope.Replace("0.9", "1.3"), 30)));
    }

    [Fact]
    public void GravityThatDoesNotFitTheWater()
    {
        const string Tilted = "gravityDirection = [0, -1, 0]\n";
        Assert.Contains("does not fit the seabed", Assert.Single(Warnings(Tilted + Rope)));
        Assert.Contains("surface", Assert.Single(Warnings(Tilted + Rope.Replace("depth = 120", ""))));
        Assert.Empty(Warnings(Tilted + Rope.Replace("water = { depth = 120 }", "")));
    }

    [Fact]
    public void ASpringOfATankModelIsNoSignOfWrongUnits() => Assert.Empty(Warnings("""
        types.wire = { diameter = 0.001, massPerLength = 0.006, EA = 8e4 }
        types.spring = { diameter = 0.01, massPerLength = 0.1, EA = 20 }
        line = { sections = [{ type = "spring", length = 0.5 }, { type = "wire", length = 4 }] }
        fairlead = { position = [0, 0, 0] }
        tip = { startPosition = [4.5, 0, -2] }
        water = { depth = 2 }
        """));

    [Fact]
    public void NoExampleGetsAWarning() => Assert.All(
        ((string[])["examples/paper", "examples/mooring"]).SelectMany(folder => Directory.GetFiles(Repository.PathOf(folder), "*.toml")),
        path => Assert.Empty(Warnings(File.ReadAllText(path))));

    private static List<string> Warnings(string text, double stopTime = 0)
    {
        List<string> warnings = [];
        var slave = new MooringSlave(CaseReader.Read(text, "case")) { Warn = warnings.Add };
        Assert.NotEmpty(new Experiment(slave.Interface, null, stopTime, 0.1).Run(slave).ToList());
        return warnings;
    }
}
