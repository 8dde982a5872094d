using System.Diagnostics;

namespace RodFmu.Benchmarks;

/// <summary>How cost and memory grow with the model. These need no reference data.</summary>
internal static class Scaling
{
    public static void Write(ManualPage page)
    {
        Case line = Cases.Default().With("run.stopTime=400"),
            waves = line.With("waves.jonswap.significantHeight=6", "waves.jonswap.peakPeriod=11", "waves.rampTime=20");
        (string Change, Case Small, Case Large)[] pairs =
        [
            ("20 to 200 elements", line.With("line.elements=20"), line.With("line.elements=200")),
            ("100 to 1,000 elements", line.With("line.elements=100", "run.stopTime=100"),
                line.With("line.elements=1000", "run.stopTime=100")),
            ("3 to 30 lines", Spread(line, 3), Spread(line, 30)),
            ("400 to 4,000 s", line, line.With("run.stopTime=4000")),
            ("Still water to 200 wave components", line, waves),
        ];
        page.Table(["Change", "Factor on time", "On Newton iterations", "Memory of an instance (kB)"], pairs.Select(Row));

        using var plain = new PackedRun(line, Contest.Interval);
        (double twoJobs, double oneJob) = Timing.Least(() => SweepSeconds(2), () => SweepSeconds(1), Timing.FewRepeats);
        page.Text($"The default line costs {Timing.Median(plain, line.Run.StopTime).Cost:G2} CPU ms per simulated second. "
            + $"`rodfmu sweep` is {oneJob / twoJobs:F2} times faster on two cores than on one.");
    }

    private static string[] Row((string Change, Case Small, Case Large) pair)
    {
        using PackedRun small = new(pair.Small, Contest.Interval), large = new(pair.Large, Contest.Interval);
        (double shorter, double longer) = Timing.Least(() => Timing.Of(small, 1).Cost, () => Timing.Of(large, 1).Cost);
        return [pair.Change, $"{longer / shorter:F1}", $"{Iterations(pair.Large) / Iterations(pair.Small):F2}",
            $"{Kilobytes(pair.Small)} to {Kilobytes(pair.Large)}"];
    }

    private static double Iterations(Case model) =>
        model.Record(model.Run.StopTime, 10, slave => slave.Get("solver.iterations")).Last().Value;

    /// <summary>Copies of a line around a platform.</summary>
    private static Case Spread(Case model, int count) => model with
    {
        System = model.System with
        {
            Points = [.. Enumerable.Range(0, count).SelectMany(copy => model.System.Points.Select(point => point with
            {
                Name = point.Name + copy,
                Position = Rotation.Of(new Pose(default, new(0, 0, Math.Tau * copy / count))) * point.Position,
            }))],
            Lines = [.. Enumerable.Range(0, count)
                .Select(copy => new Line($"line{copy}", new($"fairlead{copy}"), new($"tip{copy}"), model.System.Lines[0].Sections))],
        },
        Motions = [model.Motions[0] with { Input = "platform.position[1]" }],
    };

    /// <summary>What stays on the heap after a whole run: the case, its variables and the solver.</summary>
    private static long Kilobytes(Case model)
    {
        long before = GC.GetTotalMemory(forceFullCollection: true);
        MooringSlave slave =
            CaseReader.Read(CaseWriter.Write(model), "case").Record(model.Run.StopTime, 10, running => running).Last().Value;
        long after = GC.GetTotalMemory(forceFullCollection: true);
        GC.KeepAlive(slave);
        return (after - before) / 1000;
    }

    private static double SweepSeconds(int jobs)
    {
        var clock = Stopwatch.StartNew();
        using Process sweep = Process.Start(new ProcessStartInfo(Repository.PathOf("dist/rodfmu"),
            ["sweep", Repository.PathOf("modelDescription/RodFmu.toml"), "--vary", "motion[1].period=9:0.25:12.75", "--stop-time", "600",
                "--jobs", $"{jobs}"])
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        })!;
        sweep.StandardOutput.ReadToEnd();
        sweep.WaitForExit();
        return sweep.ExitCode == 0 ? clock.Elapsed.TotalSeconds : throw new SolveException(sweep.StandardError.ReadToEnd());
    }
}
