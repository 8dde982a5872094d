using RodFmu.Benchmarks;

if (args is ["--search", .. var names])
{
    foreach (Contest contest in Race.AllContests.Where(contest => names.Length == 0 || names.Contains(contest.Name)))
    {
        new Rival(contest).Search();
    }

    return 0;
}

if (!Directory.Exists(Repository.PathOf("dist/native")))
{
    Console.Error.WriteLine("error: the benchmarks time the shipped binaries. Run ./build.sh first.");
    return 2;
}

return new ManualPage("performance.md").Regenerate(args, new()
{
    ["surge"] = Race.WriteSurge,
    ["storms"] = Race.WriteStorms,
    ["error-cost"] = Race.WriteErrorAgainstCost,
    ["designs"] = DesignCosts.Write,
    ["outputs"] = HostCosts.WriteOutputs,
    ["latency"] = HostCosts.WriteLatency,
    ["farm"] = FarmRun.Write,
    ["scaling"] = Scaling.Write,
    ["features"] = Features.Write,
    ["check"] = CheckCost.Write,
    ["kernels"] = Kernels.Write,
});
