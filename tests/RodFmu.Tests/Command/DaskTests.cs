namespace RodFmu.Tests;

/// <summary>The script for dask.distributed, on a cluster on loopback whose workers come and go.</summary>
public class DaskTests : Scratch
{
    // The first worker comes only when runs are waiting, and is lost as soon as it holds the motion.
    private const string FickleCluster = """
        import asyncio, sys
        from distributed import Scheduler, Worker

        async def main() -> int:
            async with Scheduler(host="127.0.0.1", port=0, dashboard_address="127.0.0.1:0") as scheduler:
                sweep = await asyncio.create_subprocess_exec(sys.executable, *sys.argv[1:], "--scheduler", scheduler.address)

                async def until(state: str) -> None:
                    while sweep.returncode is None and not any(task.state == state for task in scheduler.tasks.values()):
                        await asyncio.sleep(0.01)

                def worker() -> Worker:
                    return Worker(scheduler.address, host="127.0.0.1", nthreads=1, dashboard_address="127.0.0.1:0")

                await until("waiting")
                async with worker():
                    await until("memory")
                async with worker():
                    return await sweep.wait()

        sys.exit(asyncio.run(main()))
        """;

    [Fact]
    public void RunsWaitForALateWorkerAndOutliveTheOneThatHoldsTheirMotion()
    {
        NeedPython("distributed");
        Write("motion.csv", "time,fairlead.position[1]\n0,-58\n2,-57\n");
        string[] options = [DefaultCase, "--input", "motion.csv", "--vary", "line.Cd=1,2,3", "--jobs", "1", "--output"];
        Run(Built("rodfmu"), ["sweep", .. options, "alone.csv"]).Succeeded();
        Outcome outcome = Run(Python, ["-c", FickleCluster, Example("dask/sweep.py"), .. options, "dask.csv", "--rodfmu", Built("rodfmu")]);
        Assert.Contains("has no worker yet", outcome.Succeeded().Messages);
        Assert.Equal(Read("alone.csv"), Read("dask.csv"));
    }

    [Fact]
    public void AWorkerWithAnotherSolverRefusesTheJob()
    {
        using var job = new StringReader($$"""{"job": 1, "release": "rodfmu {{Slave.Release}}+000000000000"}""");
        Assert.Contains("Give all machines the same rodfmu", RodCli.Sweep.RemoteWorkers.Answer(job, _ => null, default));
    }
}
