using RodModel.MoorDyn;
using static RodFmu.Tests.Starts;

namespace RodFmu.Tests;

/// <summary>Where the seabed is: for a file that gives no depth, and for a line that falls on it.</summary>
public class SeabedPlaceTests
{
    [Fact]
    public void LevelSpringsGetNoSeabedAndRunInPitch()
    {
        Case model = Open("level-springs.dat");
        Assert.Contains("no seabed", Assert.Single(model.Warnings));
        (Vec3 End, double Tension)[] rows = [.. model
            .Record(10, 0.25, slave => (slave.Run.Simulation.Sample(0, 230).Position, slave.Get("line1.tensionB")), Input("pitch.csv"))
            .Select(row => row.Value)];
        Near.Below(-15.2, rows.Min(row => row.End.Z));
        Assert.All(rows, row => Near.Relative(3e7 * ((row.End - new Vec3(-300, 0, -15)).Length / 230 - 1), row.Tension, 2e-3));
    }

    [Theory]
    [InlineData("-300 0 -15", "-250 0 -150", 150)]
    [InlineData(" 230 ", " 260 ", 15)]
    public void ATautLegAndASlackLineKeepTheSeabedAtTheirAnchor(string given, string changed, double depth) =>
        Assert.Equal(depth, MoorDynReader.Read(Input("level-springs.dat").Replace(given, changed), "springs.dat").System.Water.Depth);

    [Fact]
    public void APartedChainLandsOnTheBedAndNotInIt()
    {
        Case model = Open("broken-end.dat");
        double[] sunk = [.. model.Record(45, 0.05, slave => -200 - slave.Get("line1.station[11].position[3]")).Select(row => row.Value)];
        Assert.InRange(sunk.Max(), 0.005, 0.05);
        Near.Relative(WeightOf(model) / (3e6 * 0.333), sunk[^1], 0.2);
    }
}
