namespace RodFmu.Tests;

public class RaoTests : Scratch
{
    private const double Time = 3.7;
    private static readonly Case Platform = Cases.Mooring("semi-submersible") with { Motions = [] };

    [Fact]
    public void AHeaveOfOneFollowsTheSurfaceThatLoadsTheLines()
    {
        Case model = Platform.With("waves.jonswap.significantHeight=6", "waves.jonswap.heading=0.7", "waves.component[1].amplitude=1",
            "platform.position[1]=30", "platform.position[2]=-12") with
        { Raos = [new(2, null, [(10, 1, 0)])] };
        AiryWaves waves = AiryWaves.Of(model.System);
        double Surface(double time)
        {
            waves.MoveTo(time, default);
            return waves.At(Wide3.Of(new Vec3(30, -12, 0))).Elevation[0];
        }

        Dictionary<string, double> inputs = InputsOf(model);
        Assert.Equal(Surface(Time), inputs["platform.position[3]"], 1e-4);
        Assert.Equal((Surface(Time + 0.01) - Surface(Time - 0.01)) / 0.02, inputs["platform.velocity[3]"], 2e-3);
    }

    [Fact]
    public void ARoundPlatformSurgesAndPitchesAlongTheWaves()
    {
        Dictionary<string, double> inputs =
            InputsOf(InWave(Math.PI / 2, "period (s),surge,surgePhase (deg),pitch (deg/m),pitchPhase\n12,0.8,-80,1,0\n8,0.4,-100,1,0"));
        Assert.Equal(2 * 0.6 * Math.Sin(Math.Tau * Time / 10), inputs["platform.position[2]"], 1e-12);
        Assert.Equal(-2 * Math.PI / 180 * Math.Cos(Math.Tau * Time / 10), inputs["platform.angles[1]"], 1e-12);
        Assert.Equal(0, inputs.GetValueOrDefault("platform.position[1]"), 1e-12);
    }

    [Fact]
    public void HeadingsAreFromThePlatformsAxisAndAreNotGuessed()
    {
        const string Table = "frequency (Hz),heading (deg),surge,surgePhase,heave,heavePhase\n0.1,0,1,0,1,0\n0.1,60,0.5,0,0.5,0";
        Dictionary<string, double> inputs = InputsOf(InWave(2 * Math.PI / 3, Table).With($"platform.angles[3]={Math.PI / 2}"));
        // This surge is the cosine of the heading. A heave has no such law, and is linear.
        Assert.Equal(2 * Math.Cos(Math.PI / 6) * Math.Cos(Math.Tau * Time / 10), inputs["platform.position[2]"], 1e-12);
        Assert.Equal(2 * 0.75 * Math.Cos(Math.Tau * Time / 10), inputs["platform.position[3]"], 1e-12);
        Assert.Contains("-30 degrees", Assert.Throws<InputException>(() => InputsOf(InWave(-Math.PI / 6, Table))).Message);
    }

    [Fact]
    public void ALoneFairleadSwingsOnItsArm()
    {
        Case model = Cases.Default().With("waves.component[1].amplitude=2") with { Motions = [], Raos = [new(4, null, [(10, 0.01, 0)])] };
        Assert.Equal(-14 + 58 * 0.02 * Math.Cos(Math.Tau * Time / 10), InputsOf(model)["fairlead.position[3]"], 1e-12);
    }

    [Theory]
    [InlineData(0, false)]
    [InlineData(25, true)]
    [InlineData(45, true)]
    public void ARoundHullLosesNoMotionBetweenHeadingsFarApart(double degrees, bool warns)
    {
        const string Table = "period,heading (deg),surge,surgePhase,sway,swayPhase\n10,0,1,0,0,0\n10,90,0,0,1,0";
        double heading = double.DegreesToRadians(degrees);
        Case model = InWave(heading, Table);
        Dictionary<string, double> inputs = InputsOf(model);
        Assert.Equal(2 * Math.Cos(heading) * Math.Cos(Math.Tau * Time / 10), inputs["platform.position[1]"], 1e-12);
        Assert.Equal(2 * Math.Sin(heading) * Math.Cos(Math.Tau * Time / 10), inputs.GetValueOrDefault("platform.position[2]"), 1e-12);
        Assert.Equal(warns, new Experiment(new(model)).Warnings.Exists(warning => warning.Contains("90 degrees apart")));
    }

    [Theory]
    [InlineData("frequency (Hz),surge,surgePhase\n0,1,0\n0.4,0.2,0", 0.8)]
    [InlineData("period (s),surge,surgePhase\n0,0,0\n20,1,0", 0.5)]
    public void ARowMayHaveAFrequencyOrAPeriodOfZero(string table, double atTenSeconds)
    {
        Case model = CaseReader.Read(CaseWriter.Write(InWave(0, table)), "written");
        Assert.Equal(2 * atTenSeconds * Math.Cos(Math.Tau * Time / 10), InputsOf(model)["platform.position[1]"], 1e-12);
    }

    [Theory]
    [InlineData(120, true)]
    [InlineData(9, false)]
    [InlineData(5, false)]
    public void TheResponseIsAddedToAFileOfSlowDriftAndNotToOneThatHoldsIt(double period, bool isAdded)
    {
        // The file also turns the platform to face the waves, for which alone there is an operator.
        static string Row(double time, double period) => $"{time},{3 * Math.Sin(Math.Tau * time / period)},{Math.PI / 2}\n";
        string text = "time,platform.position[2],platform.angles[3]\n"
            + string.Concat(Enumerable.Range(0, 3601).Select(row => Row(row / 10.0, period)));
        var variables = new MooringInterface(InWave(Math.PI / 2, "period,heading,surge,surgePhase\n10,0,0.5,0").With("waves.rampTime=1"));
        var run = new Experiment(variables, new(text, "drift.csv", variables.Table));
        double At(string input) => Array.Find(run.Signals, signal => signal.Input.Name == input).At(Time);

        (double drift, double wave) = (Math.Tau / period, isAdded ? Math.Tau / 10 : 0);
        Assert.Equal(3 * Math.Sin(drift * Time) + (isAdded ? Math.Cos(wave * Time) : 0), At("platform.position[2]"), 1e-3);
        Assert.Equal(3 * drift * Math.Cos(drift * Time) - wave * Math.Sin(wave * Time), At("platform.velocity[2]"), 0.02);
        Assert.Equal(isAdded ? 0 : 1, run.Warnings.Count);
        Assert.All(run.Warnings, warning => Assert.Contains("[rao] is not used", warning));
    }

    private static Dictionary<string, double> InputsOf(Case model) =>
        new Experiment(new(model)).Signals.ToDictionary(signal => signal.Input.Name, signal => signal.At(Time));

    private Case InWave(double heading, string table)
    {
        Write("rao.csv", table);
        Case model = Platform.With("waves.component[1].amplitude=2", "waves.component[1].period=10",
            $"waves.component[1].heading={heading}");
        return CaseFile.Load(Write("case.toml", CaseWriter.Write(model) + "[rao]\nfile = 'rao.csv'"));
    }
}
