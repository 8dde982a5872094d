namespace RodFmu.Benchmarks;

/// <summary>The surge cases in RodFmu and in MoorDyn, in turns within one run.</summary>
internal static class Race
{
    private const double MoorDynCoupling = 0.0125;

    // MoorDyn's segments over the whole line, and its largest stable step with them.
    private static readonly Dictionary<string, (int Segments, double Step)> Settings = new()
    {
        ["volturnus"] = (80, MoorDynCoupling / 3),
        ["oc4"] = (40, MoorDynCoupling / 2),
        ["lazywave"] = (80, MoorDynCoupling / 13),
    };

    private static bool HasPeer => File.Exists(Environment.GetEnvironmentVariable("RODFMU_MOORDYN"));

    public static void WriteTable(ManualPage page)
    {
        List<string[]> rows = [];
        foreach (string name in Surge.Names)
        {
            using PackedRun coarse = new(Surge.Load(name, 0.1), Surge.Interval),
                fine = new(Surge.Load(name, MoorDynCoupling), Surge.Interval);
            (Timing Coarse, Timing Fine, Timing? Peer)[] turns = [.. Enumerable.Range(0, Timing.Repeats).Select(_ =>
                (Timing.Of(coarse, Surge.StopTime), Timing.Of(fine, Surge.StopTime),
                    HasPeer ? MoorDyn(name, Settings[name].Segments, Settings[name].Step) : null))];
            string[] Row(string code, Timing[] timings, bool ours) =>
            [
                name, code, $"{Surge.Error(name, timings[0].Tensions):P2}", Timing.Spread(timings.Select(timing => timing.Cost)),
                ours && HasPeer ? Timing.Spread(timings.Zip(turns, (timing, turn) => turn.Peer!.Cost / timing.Cost)) : "",
                $"{timings.Select(timing => timing.Start).Order().ElementAt(Timing.Repeats / 2):F1}",
            ];
            rows.AddRange(Row("RodFmu, 0.1 s", [.. turns.Select(turn => turn.Coarse)], true),
                Row("RodFmu, 0.0125 s", [.. turns.Select(turn => turn.Fine)], true));
            rows.AddRange(HasPeer
                ? [Row($"MoorDyn, {Settings[name].Segments} segments", [.. turns.Select(turn => turn.Peer!)], false)] : []);
        }

        page.Table(["Case", "Code", "Error", "CPU ms per simulated s", "Times faster", "Start (CPU ms)"], rows)
            .Text(HasPeer ? "" : "MoorDyn was not timed: RODFMU_MOORDYN does not point to its library.");
    }

    public static void WriteErrorAgainstCost(ManualPage page) => page.Figures([.. Surge.Names.Select(name =>
    {
        DataPoint Point(Timing timing) => new(timing.Cost, 100 * Surge.Error(name, timing.Tensions));
        var chart = new Chart("CPU ms per simulated s", $"Error, {name} [%]", logX: true, logY: true);
        foreach (double step in new[] { 0.1, MoorDynCoupling })
        {
            chart.Add($"RodFmu, {step} s", new[] { (0.5, 1e-2), (0.75, 3e-3), (1, 1e-3), (1.5, 3e-4), (2.5, 1e-4) }.Select(setting =>
                Point(Timing.Median(Surge.Load(name, step).With($"mesh.refinement={setting.Item1}", $"solver.tolerance={setting.Item2}")))),
                marked: true);
        }

        // MoorDyn gets the longest step that divides its coupling step and is stable.
        Timing Stable(int segments) => Enumerable.Range(1, 200).Select(parts => IfStable(name, segments, MoorDynCoupling / parts))
            .First(timing => timing is not null)!;
        return ("cost-" + name, $"Error against cost, {name}",
            HasPeer ? chart.Add("MoorDyn", new[] { 20, 40, 80, 160 }.Select(Stable).Select(Point), marked: true) : chart);
    })]);

    private static Timing? IfStable(string name, int segments, double step)
    {
        try
        {
            return MoorDyn(name, segments, step) is var timing && Surge.Error(name, timing.Tensions) < 1 ? timing : null;
        }
        catch (SolveException)
        {
            return null;
        }
    }

    private static Timing MoorDyn(string name, int segments, double step)
    {
        Case model = Surge.Load(name, MoorDynCoupling);
        var variables = new MooringInterface(model);
        Func<double, double> surge = Signals.Of(variables, response: null)[0].At;
        double length = model.System.Lines.Sum(line => line.Length), started = Timing.CpuMilliseconds;
        double[] place = [.. variables.Table.Inputs.Take(3).Select(input => input.Start)], velocity = new double[3], force = new double[3];
        using var peer = new MoorDynPeer(Repository.Data($"surge/{name}.dat"), (part, _) => (int)Math.Round(segments * part / length),
            $"{step * (1 + 1e-9)} dtM");
        peer.Start(place);
        double ready = Timing.CpuMilliseconds;
        List<double> tensions = [0];
        int perOutput = (int)Math.Round(Surge.Interval / MoorDynCoupling);
        for (int count = 0; count < Math.Round(Surge.StopTime / MoorDynCoupling); count++)
        {
            // The chord's velocity, which a real master cannot know, ends each step exactly on the path.
            double time = count * MoorDynCoupling;
            (place[0], velocity[0]) = (surge(time), (surge(time + MoorDynCoupling) - surge(time)) / MoorDynCoupling);
            peer.Step(time, MoorDynCoupling, place, velocity, force);
            if ((count + 1) % perOutput == 0)
            {
                tensions.Add(new Vec3(force[0], force[1], force[2]).Length);
            }
        }

        return new(ready - started, (Timing.CpuMilliseconds - ready) / Surge.StopTime, [.. tensions]);
    }
}
