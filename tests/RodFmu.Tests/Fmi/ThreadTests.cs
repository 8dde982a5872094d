namespace RodFmu.Tests;

/// <summary>solver.threads changes nothing but the time that a step takes.</summary>
public class ThreadTests
{
    private static Case InWaves => Farm.Of(4).With("waves.jonswap.significantHeight=4", "waves.jonswap.peakPeriod=9");

    [Theory]
    [InlineData(0.1)]
    [InlineData(0.0125)]
    public void AFarmInWavesHasTheSameOutputsToTheBit(double step)
    {
        double[] Outputs(int threads)
        {
            Case model = InWaves.With($"solver.threads={threads}", $"run.step={step}");
            return [.. model.Record(20, 2, slave => slave.Variables.Outputs.Select(slave.Get).ToArray()).SelectMany(row => row.Value)];
        }

        Assert.Equal(Outputs(1), Outputs(3));
    }

    [Fact]
    public void ATurbineOfAFarmFeelsWhatItFeelsAlone()
    {
        static Vec3 LastForce(Case model, string platform) => model.Record(30, 30, slave => slave.Vector(platform + ".force")).Last().Value;
        Case alone = Cases.Mooring("semi-submersible");
        alone = alone with { Motions = [.. alone.Motions.Select(motion => motion with { Phase = 2 })] };
        Vec3 expected = LastForce(alone, "platform");
        Near.Below(1e-4 * expected.Length, (LastForce(Farm.Of(3).With("solver.threads=2"), "t3_platform") - expected).Length);
    }

    [Fact]
    public void WarningsReachTheCallersThreadInTheOrderOfTheLines()
    {
        List<(int Thread, string Message)> Warnings(int threads)
        {
            // A chain that heaps, which the mesh cannot follow.
            Case heaped = CaseFile.Load(Repository.Data("slow/heaped.toml"));
            heaped = heaped with { Platforms = [new("fairlead", default, default, ["top"])] };
            Case model = Farm.Of(3, heaped).With($"solver.threads={threads}");
            List<(int, string)> warnings = [];
            var slave = new MooringSlave(model) { Warn = message => warnings.Add((Environment.CurrentManagedThreadId, message)) };
            _ = new Experiment(slave.Interface, stopTime: 40, step: 40).Run(slave).Count();
            return warnings;
        }

        List<(int Thread, string Message)> serial = Warnings(1);
        Assert.True(serial.Count(warning => warning.Message.Contains("mesh")) > 1, string.Join('\n', serial));
        Assert.Equal(serial, Warnings(3));
    }

    [Fact]
    public void TheFirstFailureIsReportedAndAStateUndoesIt()
    {
        (string Message, double[] Outputs) FailAndGoOn(int threads)
        {
            using Importer fmu = new Importer(Farm.Of(3).With($"solver.threads={threads}")).Started();
            nint start = fmu.GetState();
            fmu["t2_platform.velocity[1]"] = 1e19;
            fmu["t3_platform.velocity[1]"] = 1e19;
            fmu.Refuses(fmu.Step(0.1), "t2_line1");
            fmu.Expect(fmu.SetState(start, 0));
            fmu.Surge(20);
            return (fmu.Log[^1].Message, fmu.Outputs());
        }

        (string message, double[] outputs) = FailAndGoOn(1);
        (string sharedMessage, double[] sharedOutputs) = FailAndGoOn(3);
        Assert.Equal(message, sharedMessage);
        Assert.Equal(outputs, sharedOutputs);
    }

    [Fact]
    public void AStepAllocatesNothingOnTheCallersThread()
    {
        MooringSlave slave = Farm.Of(4).With("solver.threads=2", "mesh.adaptive=false").Started();
        long AllocatedBy(int steps)
        {
            long before = GC.GetAllocatedBytesForCurrentThread();
            for (int step = 0; step < steps; step++)
            {
                slave.Set(slave.Variables.All[0], 1 - Math.Cos(slave.Time));
                slave.Set(slave.Variables.All[3], Math.Sin(slave.Time));
                slave.Step(slave.Time + 0.1);
            }

            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        AllocatedBy(100);
        Assert.Equal(0, AllocatedBy(200));
    }

    [Fact]
    public void HelpersSleepBetweenStepsAndEndWithTheRun()
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "Threads are found through /proc.");
        HashSet<string> others = [.. Helpers()];
        string[] Own() => [.. Helpers().Except(others)];
        void Await(Func<bool> state) => Assert.True(SpinWait.SpinUntil(state, TimeSpan.FromSeconds(30)));
        using (Importer fmu = new Importer(Farm.Of(2).With("solver.threads=3")).Started())
        {
            fmu.Surge(20);
            Await(() => Own() is [_, _] own && own.All(task => File.ReadAllText(task + "/status").Contains("(sleeping)")));
            fmu.Expect(fmu.Reset());
            Await(() => Own().Length == 0);
            fmu.Started().Surge(2);
            Await(() => Own().Length == 2);
        }

        Await(() => Own().Length == 0);
    }

    [Fact]
    public void ZeroThreadsAreRefused() =>
        Assert.Contains("solver.threads", Assert.Throws<InputException>(() => Cases.Default().With("solver.threads=0")).Message);

    private static IEnumerable<string> Helpers() => Directory.GetDirectories("/proc/self/task").Where(IsHelper);

    private static bool IsHelper(string task)
    {
        try
        {
            return File.ReadAllText(task + "/comm").StartsWith("RodFmu solver", StringComparison.Ordinal);
        }
        catch (IOException)
        {
            // It has just ended.
            return false;
        }
    }
}
