namespace RodFmu.Tests;

public class BrokenLineTests : CheckScratch
{
    private static readonly string[] AtRest = ["--broken", "--stop-time", "0", "--set", "check.designLife=0"];

    [Fact]
    public void APowerCableMoorsNothing()
    {
        string[] options = [.. AtRest, "--table", Fault("storm.csv"), "--set", "cable.section[1].MBL=1e7"];
        Dictionary<string, double> found = ResultsOfFile(Fault("chains-and-cable.toml"), options);
        Near.Relative(2919e3, found["line2.broken.peakTension"], 2e-3);
        Assert.Equal((1, 1), (found["caveat.cableLost"], found["caveat.cableNeverBroken"]));
        Assert.Equal((0, 1), (found["passed"], found["cable.broken.safetyFactor.unchecked"]));
    }

    [Theory]
    [InlineData(10.4, true)]
    [InlineData(10.6, false)]
    public void ACableOfTwoLinesIsLostOnlyBeyondItsReach(double length, bool isLost)
    {
        // The cable spans 10 m, and with a western leg broken 10.5 m. Only one of its lines has a least radius.
        string model = Springs.Replace("[lines]", $$"""
            base = { kind = "fixed", position = [-5, 0, 0] }
            joint = { kind = "free", position = [0, 0, 1] }
            [lines]
            upper = { pointA = "starboard", pointB = "joint", length = 5, diameter = 1, massPerLength = 1, EA = 1e8, minBendRadius = 1e-9 }
            lower = { pointA = "joint", pointB = "base", length = {{length - 5}}, diameter = 0.1, massPerLength = 1, EA = 1e8 }
            """);
        Dictionary<string, double> found = Results(model, AtRest);
        Near.Relative(3 / 1.5, found["twin.broken.safetyFactor"], 2e-3);
        Assert.Equal((4, isLost), (found["runs"], found.ContainsKey("caveat.cableLost")));
    }

    [Fact]
    public void AFreeHullDriftsAndItsRodsAreNoLines()
    {
        Dictionary<string, double> found = ResultsOfFile(Fault("free-hull.toml"), AtRest);
        Near.Relative(742, found["broken.drift"], 5e-3);
        Assert.DoesNotContain(found.Keys, name => name.StartsWith("col", StringComparison.Ordinal));
        Assert.Equal((1, 0), (found["passed"], found["warnings"]));
    }

    [Fact]
    public void AReleasedHullIsCheckedWhereItsLinesBearTheLoads()
    {
        string hull = File.ReadAllText(Fault("free-hull.toml"));
        Dictionary<string, double> settled = Results(hull, AtRest), released = Results(hull + "\n[solver]\nstart = \"released\"", AtRest);
        Assert.Equal(settled["line1.peakTension"], released["line1.peakTension"]);
        Assert.Equal(settled["line2.broken.peakTension"], released["line2.broken.peakTension"]);
    }

    [Fact]
    public void APowerCableHoldsNoFreeHullEither()
    {
        string withCable = File.ReadAllText(Fault("chains-and-cable.toml"));
        string cable = withCable[withCable.IndexOf("[types.cable]", StringComparison.Ordinal)..];
        Dictionary<string, double> found = Results(File.ReadAllText(Fault("free-hull.toml")) + cable, AtRest);
        Near.Relative(742, found["broken.drift"], 5e-3);
        Assert.Equal(1, found["caveat.cableLost"]);
        // With another line broken the hull drifts by 30 m, which the cable can follow.
        Assert.InRange(found["cable.broken.peakTension"], 1e4, 1e5);
    }

    [Fact]
    public void ALoneFairleadDriftsAsAPlatformDoes()
    {
        const string Turret = """
            gravity = 0
            types.rope = { diameter = 0.1, massPerLength = 1, EA = 1e8, MBL = 3e6 }
            points.turret = { kind = "driven", position = [0, 0, 0] }
            points.west = { kind = "fixed", position = [-101, 0, 0] }
            points.east = { kind = "fixed", position = [101, 0, 0] }
            lines.one = { pointA = "west", pointB = "turret", type = "rope", length = 100 }
            lines.twin = { pointA = "west", pointB = "turret", type = "rope", length = 100 }
            lines.stay = { pointA = "east", pointB = "turret", type = "rope", length = 100 }
            """;
        Near.Relative(3 / 1.5, Results(Turret, AtRest)["twin.broken.safetyFactor"], 2e-3);
    }

    [Fact]
    public void PointsThatCannotDriftAreNoCheckOfABrokenLine()
    {
        Dictionary<string, double> found = Results(Springs, [.. AtRest, "--coupling", "points"]);
        Assert.Equal((0, 1), (found["passed"], found["caveat.noDrift"]));
    }

    [Fact]
    public void ABuoyThatLosesItsOnlyLegFailsTheCheck()
    {
        const string Buoys = """
            water.depth = 100
            types.rope = { diameter = 0.1, massPerLength = 9, EA = 1e9, MBL = 1e6 }
            points.west = { kind = "fixed", position = [-30, 0, -100] }
            points.east = { kind = "fixed", position = [30, 0, -100] }
            points.one = { kind = "free", position = [-30, 0, -50], volume = 10 }
            points.other = { kind = "free", position = [30, 0, -50], volume = 10 }
            lines.left = { pointA = "west", pointB = "one", type = "rope", length = 50 }
            lines.right = { pointA = "east", pointB = "other", type = "rope", length = 50 }
            """;
        Outcome outcome = Check(Buoys, AtRest);
        Assert.Equal(1, outcome.Code);
        Assert.Contains("no other holds one", outcome.Messages);
    }
}
