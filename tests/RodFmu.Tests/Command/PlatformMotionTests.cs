using static RodFmu.Tests.Motions;

namespace RodFmu.Tests;

/// <summary>A floater's motion carries all that rides on it, and its angles go the short way.</summary>
public class PlatformMotionTests : Scratch
{
    private const double Degree = Math.PI / 180;
    private const string Pitched = "Time PtfmSurge PtfmSway PtfmHeave PtfmRoll PtfmPitch PtfmYaw\n0 1 2 3 0 90 0\n1 1 2 3 0 90 0\n";

    /// <summary>The tensions are those of OpenFAST's MoorDyn, on its 40 segments.</summary>
    [Theory]
    [InlineData("mixed.dat", "surge15.out", "line2.tensionB", 1565e3)]
    [InlineData("body.dat", "pitch5.out", "line1.tensionB", 1096e3)]
    public void OpenFastMovesAllCoupledObjectsAboutItsReferencePoint(string file, string motion, string output, double tension)
    {
        string converted = Write("case.toml", Rodfmu("convert", Slip(file)).Succeeded().Output);
        foreach (string[] model in (string[][])[[Slip(file)], [converted], [Slip(file), "--coupling", "points"]])
        {
            Outcome run = Rodfmu(["simulate", .. model, "--input", Slip(motion), "--stop-time", "0.2"]).Succeeded();
            Near.Relative(tension, Column(run.Output, output)[^1], 3e-3);
            Assert.DoesNotContain("warning", run.Messages);
        }
    }

    [Fact]
    public void TwoCoupledBodiesAndAPointTurnAsOne()
    {
        const string Second = "1 Coupled 0 0 -20 0 0 0 0 0 0 0 0 0\n2 Coupled 10 0 0 0 0 90 0 0 0 0 0 0";
        string text = File.ReadAllText(Slip("mixed.dat")).Replace("1 Coupled 0 0 0 0 0 0 0 0 0 0 0 0", Second);
        Dictionary<string, double> inputs = InputsAt(1, MoorDynReader.Read(text, "two.dat"), Pitched);

        // A pitch of a right angle takes (x, y, z) to (z, y, -x).
        Near.Place(new(1 - 20, 2, 3), VectorOf(inputs, "body1.position"), 1e-9);
        Near.Place(new(1, 2, 3 - 10), VectorOf(inputs, "body2.position"), 1e-9);
        Near.Place(new(1 - 70, 2, 3 - 5.2), VectorOf(inputs, "point3.position"), 1e-9);
        Near.Place(new(90 * Degree, 0, 90 * Degree), VectorOf(inputs, "body2.angles"), 1e-9);
    }

    [Theory]
    [InlineData("run.referencePoint[3]=-10", 1 - 60, 3 - 10)]
    [InlineData("platform.position[1]=100", 100 + 1 - 70, 3)]
    public void TheReferencePointCanBeSetAndFollowsItsPlatform(string setting, double x, double z) => Near.Place(new(x, 2, z),
        VectorOf(InputsAt(1, CaseFile.Load(Slip("body.dat")).With(setting), Pitched), "platform.position"), 1e-9);

    [Fact]
    public void TheReferencePointIsNoPartOfASavedState()
    {
        Case model = CaseFile.Load(Slip("body.dat"));
        Assert.Equal(CaseWriter.Identity(model with { Run = new() }), CaseWriter.Identity(model));
    }

    [Fact]
    public void TheTurbinesOfAFarmAreNoOneFloater()
    {
        string text = File.ReadAllText(Slip("offsets.dat")).Replace("3 Vessel", "3 Turbine1").Replace("4 Vessel", "4 Turbine2");
        Case farm = MoorDynReader.Read(text, In("farm.dat"));
        Assert.Contains("2 platforms", Assert.Throws<InputException>(() => InputsAt(1, farm, Pitched)).Message);
    }

    [Fact]
    public void AYawThatWrapsDoesNotSpinThePlatform()
    {
        Outcome run = Rodfmu("simulate", Slip("turret.dat"), "--input", Slip("yaw-wraps.csv"), "--columns", "line1.tensionB").Succeeded();
        Near.Relative(449.9e3, Column(run.Output, "line1.tensionB").Max(), 2e-3);
        Assert.DoesNotContain("warning", run.Messages);
    }

    [Theory]
    [InlineData(170, -170, 180, false)]
    [InlineData(5, 345, -5, false)]
    [InlineData(0, 720, 360, false)]
    [InlineData(0, 270, -45, true)]
    [InlineData(0, 360, 0, true)]
    public void RowsThatMayMeanTheLongWayGetAWarning(double first, double last, double midway, bool isDoubtful)
    {
        List<string> warnings = [];
        string motion = $"time,platform.angles[3] (deg)\n0,{first}\n100,{last}\n";
        Dictionary<string, double> inputs = InputsAt(50, CaseFile.Load(Slip("turret.dat")), motion, warnings);
        Assert.Equal(midway * Degree, inputs["platform.angles[3]"], 1e-12);
        Assert.Equal(isDoubtful ? 1 : 0, warnings.Count);
    }

    [Fact]
    public void APitchGoesOnThroughARightAngle()
    {
        const string Motion = "time,platform.angles[1],platform.angles[2],platform.angles[3]\ns,deg,deg,deg\n0,0,86,0\n1,180,88,-180\n";
        Vec3 angles = VectorOf(InputsAt(0.5, CaseFile.Load(Slip("turret.dat")), Motion), "platform.angles");
        Near.Place(new(0, 89 * Degree, 0), angles, 1e-12);
    }

    [Theory]
    [InlineData(3, "velocity")]
    [InlineData(3, "differences as velocity")]
    [InlineData(3, "differences as derivatives")]
    [InlineData(1, "positions")]
    [InlineData(2, "velocity")]
    [InlineData(2, "positions")]
    public void AHostMayWrapItsAngles(int axis, string host)
    {
        const double Step = 0.1;
        double[] Tensions(bool wraps)
        {
            // Soon after the start it passes the angle at which it wraps.
            double AngleAt(double time) => (axis == 2 ? Math.PI / 2 : Math.PI) + 0.02 * (time * time - 0.3);
            Vec3 Given(double time)
            {
                Vec3 angles = default(Vec3).With(axis - 1, AngleAt(time));
                (Vec3 x, Vec3 y, Vec3 z) = new Pose(default, angles).Axes;
                return wraps ? Pose.AnglesOf(x, y, z) : angles;
            }

            using var fmu = new Importer(CaseFile.Load(Slip("turret.dat")).With($"platform.angles[{axis}]={AngleAt(0)}"));
            fmu["coupling.useVelocity"] = host.EndsWith("velocity", StringComparison.Ordinal) ? 1 : 0;
            fmu.Started();
            return [.. Enumerable.Range(0, 12).Select(_ =>
            {
                Vec3 angles = Given(fmu.Time);
                double difference = (angles - Given(fmu.Time - Step))[axis - 1] / Step;
                Array.ForEach([1, 2, 3], each => fmu[$"platform.angles[{each}]"] = angles[each - 1]);
                fmu[$"platform.angularVelocity[{axis}]"] = host == "velocity" ? 0.04 * fmu.Time : difference;
                if (host == "differences as derivatives")
                {
                    fmu.SetDerivative($"platform.angles[{axis}]", 1, difference);
                }

                fmu.Expect(fmu.Step(Step));
                return fmu["line1.tensionB"];
            })];
        }

        Assert.All(Tensions(wraps: false).Zip(Tensions(wraps: true)), pair => Near.Relative(pair.First, pair.Second, 1e-4));
    }
}
