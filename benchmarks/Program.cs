using RodFmu.Benchmarks;

if (!Directory.Exists(Repository.PathOf("dist/native")))
{
    Console.Error.WriteLine("error: the benchmarks time the shipped binaries. Run ./build.sh first.");
    return 2;
}

return new ManualPage("performance.md").Regenerate(args, new()
{
    ["surge"] = Race.WriteTable,
    ["error-cost"] = Race.WriteErrorAgainstCost,
    ["scaling"] = Scaling.Write,
    ["features"] = Features.Write,
    ["check"] = CheckCost.Write,
    ["kernels"] = Kernels.Write,
});
