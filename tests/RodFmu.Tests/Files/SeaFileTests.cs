namespace RodFmu.Tests;

public class SeaFileTests : Scratch
{
    private const string Record = "0 0\n2 1\n4 0\n6 -1\n8 0\n10 1\n12 0\n14 -1\n";
    private const string Unsteady = "title\n\n2\n3\n-300 0\n\n0 0.1 0.3\n10 0.2 0.4 0.5 0.7\n";
    private const string Field = "2 1 1 2\n0 10\n0\n-5\n0 8\n0 0 -5 0 1 0 0\n0 0 -5 8 2 0 0\n10 0 -5 0 3 0 0\n10 0 -5 8 4 0 1\n";
    private static readonly string Float = File.ReadAllText(Repository.PathOf("verification/data/waterkin/float.dat"));
    private static readonly string WaterKin = File.ReadAllText(Repository.PathOf("verification/data/waterkin/current.dat"));

    [Theory]
    [InlineData("7 WaveKin", "wave_frequencies.txt", "0 0 0\n0.5 1 0\n0.8 0 2 1.5\n", 0.479426 + 2 * 0.696707)]
    [InlineData("2 WaveKin", "wave_frequencies.txt", "0 0 0\n0.4 1 0\n0.8 0 2\n", 0.921061 - 2 * 0.717356)]
    [InlineData("2 WaveKin", "wave_frequencies.txt", "0 0 0\n0.4 0 0\n1.2 2 0\n", 0.696707 + 2 * 0.362358)]
    [InlineData("3 WaveKin", "wave_elevation.txt", Record, 0.707107)]
    public void WaveFilesMeanWhatTheyDoInMoorDyn(string option, string name, string text, double afterOneSecond) =>
        Near.Relative(afterOneSecond, AiryWaves.Of(Open(option, name, text).System).ElevationAtOrigin(1).Value, 1e-5);

    [Theory]
    [InlineData("2 Currents", "current_profile_dynamic.txt", Unsteady, 5, 0.25, 0.3, 0)]
    [InlineData("2 Currents", "current_profile_dynamic.txt", Unsteady, 25, 0.3, 0.6, 0)]
    [InlineData("5 Currents", "current_profile_4d.txt", Field, 4, 2, 0, 0.125)]
    [InlineData("5 Currents", "current_profile_4d.txt", "1 1 1 1\n0\n0\n0\n0\nx y z t ux uy uz\n0 0 0 0 1 2 0\n", 4, 1, 2, 0)]
    public void CurrentFilesAreLinearAndHoldTheirEnds(string option, string name, string text, double time, double x, double y, double z) =>
        Near.Place(new(x, y, z), CurrentIn(Open(option, name, text), time), 1e-12);

    [Fact]
    public void AWaterKinFileHasARecordAHeadingAndDepths()
    {
        Write("sea.txt", "time height\n" + Record);
        Case model = Open("flow.dat WaterKin", "flow.dat", WaterKin.Replace("0 WaveKinMod\n\"\"", "1 WaveKinMod\n\"sea.txt\"")
            .Replace("0 WaveDir", "90 WaveDir").Replace("z ux uy", "2 - type\n-600, 0, 50 - grid\nz ux uy")
            .Replace("-300 0.3 0", "300 0.1 0.2"));
        Assert.Equal(Math.PI / 2, Assert.Single(AiryWaves.ComponentsOf(model.System.Water.Waves)).Heading);
        Assert.Equal(Stretching.Wheeler, model.System.Water.Waves.Stretching);
        Near.Place(new(0.2, 0.1, 0), CurrentIn(model, 0), 1e-12);
        Assert.Contains("taken as depths", Assert.Single(model.Warnings));
    }

    [Theory]
    [InlineData("3 WaveKin", "wave_elevation.txt", Record)]
    [InlineData("7 WaveKin", "wave_frequencies.txt", "0.5 1 0\n0.8 0 2 1.5\n")]
    [InlineData("2 Currents", "current_profile_dynamic.txt", Unsteady)]
    [InlineData("5 Currents", "current_profile_4d.txt", Field)]
    public void ASideFileIsGuardedMovesNoReferenceAndBecomesDataInTheCase(string option, string name, string text)
    {
        Case model = Open(option, name, text);
        Assert.NotEqual(0, Rodfmu("convert", In("float.dat"), "--output", In(name)).Code);
        Assert.Equal(text, Read(name));
        Rodfmu("convert", In("float.dat"), "--output", In("case.toml")).Succeeded();
        File.Delete(In(name));
        static (Vec3, double) Later(Case some) =>
            some.Record(1, 1, slave => (slave.Run.Simulation.PositionOf(1), slave.Get("waves.elevation"))).Last().Value;
        Assert.Equal(Later(model), Later(CaseFile.Load(In("case.toml"))));
        Case still = CaseFile.Load(In("float.dat"));
        Assert.NotEqual(Later(model), Later(still));
        static IEnumerable<string> Names(Case some) =>
            new MooringInterface(some).Table.All.Select(variable => variable.Name).Where(found => !found.StartsWith("waves.record."));
        Assert.Equal(Names(still), Names(model));
    }

    [Theory]
    [InlineData("3 WaveKin", "wave_elevation.txt", "0 0\n1 1\n1 0\n3 1\n", "line 3: time = 1")]
    [InlineData("3 WaveKin", "wave_elevation.txt", "0 0\n1 NaN\n2 0\n3 1\n", "line 2: \"NaN\"")]
    [InlineData("3 WaveKin", "wave_elevation.txt", "0 0\n1 1\nO.2 0\n3 1\n4 0\n", "line 3: \"O.2\"")]
    [InlineData("3 WaveKin", "wave_elevation.txt", "0 0\n1\n2 0\n3 1\n", "line 2: expected a time and an elevation")]
    [InlineData("3 WaveKin", "wave_elevation.txt", "0 0\n1 -9999\n2 0\n3 1\n", "line 2: elevation = -9999")]
    [InlineData("3 WaveKin", "wave_elevation.txt", "probe 1 [mm]\n" + Record, "line 1: the unit [mm]")]
    [InlineData("3 WaveKin", "wave_elevation.txt", "", "line 1: a record of waves needs")]
    [InlineData("7 WaveKin", "wave_frequencies.txt", "0 0 0\n0.5 1 0 90\n", "line 2: heading = 90")]
    [InlineData("2 WaveKin", "wave_frequencies.txt", "0 0 0\n0.5 1 0\n0.4 1 0\n", "line 3: frequency = 0.4")]
    [InlineData("2 Currents", "current_profile_dynamic.txt", Unsteady + "20 1 2 3\n", "line 9: expected a time and")]
    [InlineData("2 Currents", "current_profile_dynamic.txt", Unsteady + "10 1 2\n", "line 9: the current at time = 10, z = -300 is")]
    [InlineData("5 Currents", "current_profile_4d.txt", Field + "5 0 -5 8 4 0 1\n", "line 10: the counts on line 1 make 4")]
    [InlineData("flow.dat WaterKin", "flow.dat", "a\nb\n---\n3 WaveKinMod\n0 CurrentMod\n", "line 4: WaveKinMod")]
    [InlineData("flow.dat WaterKin", "flow.dat", "a\nb\n---\n0 WaveKinMod\n1 CurrentMod\nz\nm\n0 1 0\n-9 1\n",
        "line 9: expected z, ux and uy")]
    public void ABadSideFileIsRefusedAtItsRow(string option, string name, string text, string message) =>
        Assert.Contains($"{name}, {message}", Assert.Throws<InputException>(() => Open(option, name, text)).Message);

    [Fact]
    public void ACaseReadsRecordsByTheNamesAndUnitsOfTheirColumns()
    {
        Write("sea.out", "A run\n\nTime\tWind1VelX\tWave1Elev\n(s)\t(m/s)\t(cm)\n" + Record.Replace(" ", "\t8\t"));
        Write("tide.csv", "z;time [min];ux\n-300;0;0,1\n0;0;0,3\n-300;1;0,3\n0;1;0,5\n");
        string still = CaseWriter.Write(Seas.Cable(""));
        Case model = CaseFile.Load(Write("case.toml", still + "[waves.record]\nfile = 'sea.out'\n[current.record]\nfile = 'tide.csv'\n"));
        Near.Relative(0.01, AiryWaves.Of(model.System).ElevationAtOrigin(2).Value, 1e-6);
        Near.Place(new(0.3, 0, 0), CurrentIn(model, 30), 1e-12);
    }

    [Theory]
    [InlineData("current.record.rows = [[0, 0, 1, 0, 0], [0, -9, 1, 0, 0],\n[5, 0, 1, 0, 0]]", "line 6: the rows must fill a grid")]
    [InlineData("waves.table = [[1, 8, 0, 0],\n[1, -8, 0, 0]]", "line 6: waves.table[2].period")]
    [InlineData("waves.record.rows = '''\n0 1\n1 2\n2 1 1\n3 0\n'''", "line 8: expected a time and an elevation")]
    [InlineData("waves.record.heading = 1", "waves.record.rows is missing")]
    [InlineData("waves.jonswap = { significantHeight = 1, peakPeriod = 8, spreading = -1 }", "line 5: waves.jonswap.spreading")]
    public void ABadSeaInACaseIsRefusedAtItsRow(string sea, string message) =>
        Assert.Contains(message, Assert.Throws<InputException>(() => Seas.Cable(sea)).Message);

    [Fact]
    public void ARunPastTheEndOfARecordIsToldOnce()
    {
        Write("case.toml", CaseWriter.Write(Seas.Cable(Seas.RecordOf(time => 0.1 * Math.Sin(time), Seas.Times(5, 0.25)))));
        string Messages(string stopTime) => Rodfmu("simulate", In("case.toml"), "--stop-time", stopTime).Succeeded().Messages;
        Assert.DoesNotContain("record", Messages("5"));
        Assert.Equal(1, Messages("7").AsSpan().Count("outside the record of waves"));
    }

    private static Vec3 CurrentIn(Case model, double time)
    {
        var sea = new Surroundings(model.System.Water);
        Wide3 place = Wide3.Of(new(2.5, 0, -150));
        sea.MoveTo(time, default);
        sea.Locate(place);
        sea.Sample(0, place.Z, out FlowSample flow);
        return flow.Velocity.Lane(0);
    }

    private Case Open(string option, string name, string text)
    {
        Write(name, text);
        return CaseFile.Load(Write("float.dat", Float.Replace("current.dat WaterKin", option)));
    }
}
