namespace RodFmu.Tests;

public class FailureTests : Scratch
{
    private const string Sling = """
        points.hook = { kind = "driven", position = [0, 0, 0] }
        points.load = { kind = "free", position = [0, 0, -10], mass = 1000 }
        lines.wire = { pointA = "hook", pointB = "load", length = 10, diameter = 0.02, massPerLength = 1, EA = 1e7, BA = 1e4 }

        """;

    private static readonly string Legs = File.ReadAllText(Repository.PathOf("verification/data/failure/failure.dat"));

    [Fact]
    public void ABuoyThatLosesALegFollowsMoorDyn()
    {
        (string Column, double Error)[] errors = FailuresAndWinches.CompareFailure().Errors;
        Near.Below(0.01, errors[..2].Max(column => column.Error));
        Near.Below(0.05, errors.Max(column => column.Error));
    }

    [Fact]
    public void TheOtherLinesStayOnTheirCatenariesInALongDrift() => Near.Below(0.01, FailuresAndWinches.DriftError());

    [Fact]
    public void ALoadThatLosesItsOnlyLineFallsFreelyFromTheGivenTime()
    {
        Case model = CaseReader.Read(Sling + "failure = [{ point = 'load', atTime = 0.537 }]", "sling");
        (double Height, double Time)[] rows =
            [.. model.Record(2, 0.1, slave => (slave.Get("load.position[3]"), slave.Get("failure[1].time"))).Select(row => row.Value)];
        Assert.Equal([-1, 0.537], rows.Select(row => row.Time).Distinct());
        Near.Relative(9.80665 / 2 * Math.Pow(2 - 0.537, 2), rows[0].Height - rows[^1].Height, 1e-3);
    }

    [Theory]
    [InlineData("hook")]
    [InlineData("load")]
    public void ALinePartsWhenItsTensionIsReached(string point)
    {
        Case model = CaseReader.Read(Sling + $"failure = [{{ point = '{point}', atTension = 15000 }}]", "sling");
        double time = model.Record(10, 0.01, slave => slave.Get("failure[1].time"), "time,tip.load[3]\n0,0\n10,-10000").Last().Value;
        Assert.Equal(15 - 9.80665e-3 * (point == "hook" ? 1010 : 1000), time, 0.04);
    }

    [Fact]
    public void AnInputPartsALineAndItsPointThenFeelsNothing()
    {
        Case model = CaseReader.Read(Sling + "failure = [{ point = 'hook' }]", "sling");
        (double Time, (double Failed, double Tension) Value)[] rows = [.. model.Record(1, 0.1,
            slave => (slave.Get("failure[1].failed"), slave.Get("fairlead.tension")), "time,failure[1].trigger\n0,0\n0.5,1\n0.7,0\n1,0")];
        Assert.All(rows, row => Assert.Equal(row.Time > 0.55 ? (1, true) : (0, false), (row.Value.Failed, row.Value.Tension == 0)));
    }

    [Fact]
    public void LinesThatPartTogetherStayJoinedAndLeaveTheBuoy()
    {
        Case model = Load(Legs.Replace("1 3 2 5 0", "1 P2 1, 2 1 0\n2 P2 2 2 0"));
        MooringSlave end = model.Record(6, 0.1, slave => slave).Last().Value;
        Near.Place(end.Vector("line1.station[11].position"), end.Vector("line2.station[11].position"), 1e-9);
        Assert.True(end.Get("point2.position[3]") > end.Get("line1.station[11].position[3]") + 20);
    }

    [Fact]
    public void ARollbackAcrossTheBreakIsExactInAConvertedFile() =>
        Rollback.AssertExact(CaseReader.Read(CaseWriter.Write(Load(Legs)), "converted"), fmu =>
        {
            for (int step = 0; step < 12; step++)
            {
                fmu.Expect(fmu.Step(0.3));
            }

            Assert.Equal(fmu.Time > 5 ? 5 : -1, fmu["failure[1].time"]);
        });

    [Theory]
    [InlineData("1 1 2 5 0", "no line of this name ends at point1")]
    [InlineData("1 3 7 5 0", "no line \"7\"")]
    [InlineData("1 3 2 -5 0", "zero or more")]
    [InlineData("1 3 2 5", "needs 5")]
    public void ABadRowIsRefusedWithItsPlace(string row, string words) => Assert.All(new[] { "line 20:", words },
        word => Assert.Contains(word, Assert.Throws<InputException>(() => Load(Legs.Replace("1 3 2 5 0", row))).Message));

    private Case Load(string text) => CaseFile.Load(Write("input", text));
}
