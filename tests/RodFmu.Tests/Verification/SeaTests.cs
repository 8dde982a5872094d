using System.Runtime.Intrinsics;

namespace RodFmu.Tests;

public class SeaTests
{
    private const string Tide = "[current.record]\nrows = [[0, -60, 0, 0, 0], [0, 0, 0.2, 0, 0], [4, -60, 0, 0.3, 0], [4, 0, 1, 1, 0]]\n";

    [Fact]
    public void TheElevationGivesBackARecordThatDoesNotRepeat() => Near.Below(2e-3, Seas.ElevationError(90, 0.25));

    [Fact]
    public void ARecordLoadsALineFarAwayLikeTheSeaThatItCameFrom() => Near.Below(0.01, Seas.TensionError());

    [Fact]
    public void AFloatStandsInAWaterKinCurrent() => Near.Relative(10.10, Seas.FloatOffset(), 0.01);

    [Theory]
    [InlineData(24)]
    [InlineData(23.75)]
    public void ARecordThatRepeatsIsItsOwnFewWaves(double duration)
    {
        Case model = Seas.Cable(Seas.RecordOf(time => 0.4 + 2 * Math.Cos(1 - Math.Tau * time / 8), Seas.Times(duration, 0.25)));
        WaveComponent wave = Assert.Single(AiryWaves.ComponentsOf(model.System.Water.Waves));
        Near.Place(new(2, 8, 1), new(wave.Amplitude, wave.Period, wave.Phase), 1e-4);
        Near.Relative(0.4 + 2 * Math.Cos(1), model.Started().Get("waves.elevation"), 1e-4);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(0.05)]
    public void ARecordMayBeUnevenStartLateAndComeFromATank(double scale)
    {
        WaveComponent[] waves = [new(scale, 7.3 * scale, 0, 1), new(scale / 2, 4.1 * scale, 0, 2)];
        double[] times = [.. Seas.Times(100, 0.2).Select(time => scale * (13 + time + 0.05 * Math.Sin(7 * time)))];
        AiryWaves sea = AiryWaves.Of(Seas.Cable(Seas.RecordOf(time => Seas.Elevation(waves, time), times)).System);
        Near.Below(5e-3 * scale, times.Max(time => Math.Abs(sea.ElevationAtOrigin(time).Value - Seas.Elevation(waves, time))));
    }

    [Fact]
    public void TheElevationGrowsWithTheRamp() => Assert.All(
        Seas.Cable("waves = { rampTime = 4, component = { amplitude = 2, period = 7, phase = 1 } }")
            .Record(4, 1, slave => slave.Get("waves.elevation")),
        row => Assert.Equal((1 - Math.Cos(Math.PI * row.Time / 4)) * Math.Cos(1 - Math.Tau * row.Time / 7), row.Value, 1e-9));

    [Theory]
    [InlineData(2)]
    [InlineData(4)]
    [InlineData(20)]
    public void SpreadingHasTheMomentsOfItsCosinePower(double power)
    {
        Assert.Equal(power / (power + 2), Seas.DirectionalMoment(power, 2).Real, 0.03);
        Assert.Equal(0, Seas.DirectionalMoment(power, 1).Imaginary, 0.03);
    }

    [Theory]
    [InlineData(0, 2.5)]
    [InlineData(0, -10)]
    [InlineData(3.5, -4)]
    [InlineData(1, -30)]
    public void WheelerStretchesTheFlowToTheSurface(double time, double z)
    {
        const double Amplitude = 3, Depth = 30, Frequency = Math.Tau / 8;
        var waves = new AiryWaves([new(Amplitude, 8)], 9.81, Depth) { Stretching = Stretching.Wheeler };
        waves.MoveTo(time, default);
        double elevation = Amplitude * Math.Cos(Frequency * time), number = AiryWaves.WaveNumber(Frequency, 9.81, Depth);
        double aboveBed = (z + Depth) * Depth / (Depth + elevation);
        Near.Relative(Frequency * elevation * Math.Cosh(number * aboveBed) / Math.Sinh(number * Depth),
            waves.At(Wide3.Of(new(0, 0, z))).Velocity.X[0], 1e-4);
    }

    /// <summary>With no drag, only the current's acceleration can carry it along.</summary>
    [Fact]
    public void ANeutralFloatGoesWithAnUnsteadyCurrentAndThenItHolds()
    {
        Case model = CaseReader.Read($$"""
            water = { depth = 100 }
            current.record.rows = [[1, 0, 0, 0, 0], [5, 0, 0, 0.2, 0]]
            types.thread = { diameter = 0.001, massPerLength = 0.001, EA = 1e4 }
            points.top = { kind = "fixed", position = [0, 0, -1] }
            points.float = { kind = "free", position = [0, 0, -81], mass = 1025.01, volume = 1, Ca = 0.5 }
            lines.thread = { pointA = "top", pointB = "float", type = "thread", length = 80 }
            """, "float");
        Near.Relative(0.2 * (2 + 3), model.Record(8, 2, slave => slave.Run.Simulation.PositionOf(1).Y).Last().Value, 0.01);
    }

    [Fact]
    public void ALineFeelsTheCurrentOfItsOwnPlace()
    {
        // The flow across a taut level line rises linearly along it, so its ends bear a quarter and three quarters of the drag.
        MooringSlave rest = CaseReader.Read("""
            line = { length = 99, diameter = 0.1, massPerLength = 8.05, EA = 1e9, Cd = 1 }
            fairlead = { position = [100, 0, -20] }
            tip = { startPosition = [0, 0, -20] }
            water = { depth = 60 }
            current.record.rows = [[0, 0, 0, 0, 0, 0, 0], [0, 100, 0, 0, 0, 2, 0]]
            """, "taut").Started();
        double drag = 0.5 * 1025 * 0.1 * 2 * 2 * 100 / 3;
        Near.Relative(0.75 * drag, rest.Get("fairlead.force[2]"), 0.015);
        Near.Relative(0.25 * drag, rest.Get("tip.force[2]"), 0.015);
    }

    [Fact]
    public void TheShearOfARecordIsTheDerivativeOfItsFlow()
    {
        var sea = new Surroundings(Seas.Cable(Tide).System.Water);
        sea.MoveTo(1, default);
        sea.Sample(0, Vector256.Create(-20.5), out FlowSample below);
        sea.Sample(0, Vector256.Create(-19.5), out FlowSample above);
        FlowSample shear = sea.Shear(Vector256.Create(-20.0));
        Near.Place(new(0.4 / 60, 0.175 / 60, 0), shear.Velocity.Lane(0), 1e-12);
        Near.Place((above.Velocity - below.Velocity).Lane(0), shear.Velocity.Lane(0), 1e-12);
        Near.Place((above.Acceleration - below.Acceleration).Lane(0), shear.Acceleration.Lane(0), 1e-12);
    }

    [Fact]
    public void ARollbackInARecordedSeaIsExact() => Rollback.AssertExact(Seas.Cable(
        $"{Tide}[waves]\nstretching = 'wheeler'\nrampTime = 5\n{Seas.RecordOf(time => Math.Sin(time), Seas.Times(20, 0.25))}"));
}
