namespace RodFmu.Benchmarks;

/// <summary>Looks for cliffs in cost: random and slack designs against what MoorDyn takes for one plain chain.</summary>
internal static class DesignCosts
{
    private const int Turns = 3;
    private static readonly double[] Steps = [0.1, Rival.Coupling];

    private static readonly int[] InnerSteps = [1, 2, 3, 4, 6, 8, 12, 16, 24, 32, 48];

    public static void Write(ManualPage page)
    {
        Repository.Peer("RODFMU_MOORDYN");
        var chain = new Rival(Contest.OfSurge("volturnus"));
        double yardstick = Enumerable.Range(0, Turns).Min(_ => chain.Run(chain.Segments).Cost);
        string[] Row(string name, Trial[] trials)
        {
            double[] shares = [.. trials.SelectMany(trial => Steps.Select(step => Cost(trial, step) / trial.Legs / yardstick)).Order()];
            return [name, $"{shares[shares.Length / 2]:F2}", $"{shares[^1]:F2}"];
        }

        IEnumerable<string[]> kinds = Enumerable.Range(0, DesignStudy.Designs).GroupBy(RandomDesigns.KindOf)
            .Select(kind => Row($"{kind.Key}", [.. kind.Select(RandomDesigns.Draw)]));
        IEnumerable<string[]> files = DesignStudy.SlackFiles.Select(file => Row($"`{file}`", [DesignStudy.Slack(file)]));
        page.Table(["Designs", "Median", "Largest"], kinds.Concat(files));
        IEnumerable<string> races = DesignStudy.SlackFiles.Where(file => Path.GetExtension(file) == ".dat")
            .Select(file => $"{MoorDynCost(file) / Cost(DesignStudy.Slack(file), Steps[0]):F1} times as long for `{file}`");
        page.Text($"MoorDyn itself, at the segments that the files give, takes {string.Join(" and ", races)}.");
    }

    /// <summary>The least of a few turns, since other work only ever adds time.</summary>
    private static double Cost(Trial trial, double step)
    {
        using var run = new PackedRun(trial.Case, variables => trial.Schedule(variables, step));
        return Enumerable.Range(0, Turns).Min(_ => Timing.Of(run, trial.StopTime).Cost);
    }

    /// <summary>At the longest inner step that gets through.</summary>
    private static double MoorDynCost(string file)
    {
        foreach (int parts in InnerSteps[..^1])
        {
            try
            {
                return MoorDynCost(file, parts);
            }
            catch (SolveException)
            {
                // Unstable.
            }
        }

        return MoorDynCost(file, InnerSteps[^1]);
    }

    private static double MoorDynCost(string file, int parts)
    {
        // So that round-off adds no inner step.
        const double Margin = 1 + 1e-9;
        Trial trial = DesignStudy.Slack(file);
        var variables = new MooringInterface(trial.Case);
        Signal[] surge = trial.Schedule(variables, Rival.Coupling).Signals;
        double[] place = [.. variables.Table.Inputs.Take(3).Select(input => input.Start)];
        using var peer = new MoorDynPeer(Repository.PathOf("verification/data/slow/" + file), (_, segments) => segments,
            $"{Margin * Rival.Coupling / parts} dtM");
        peer.Start(place);
        double started = Timing.CpuMilliseconds;
        for (int count = 0; count * Rival.Coupling < trial.StopTime; count++)
        {
            double time = count * Rival.Coupling;
            place[0] = surge[0].At(time);
            peer.Step(time, Rival.Coupling, place, [surge[1].At(time), 0, 0], new double[3]);
        }

        return (Timing.CpuMilliseconds - started) / trial.StopTime;
    }
}
