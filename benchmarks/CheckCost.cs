using System.Diagnostics;

namespace RodFmu.Benchmarks;

/// <summary>What a design check costs beside a plain sweep of the same runs.</summary>
internal static class CheckCost
{
    private const int Turns = 3;

    public static void Write(ManualPage page)
    {
        string[] scatter =
            [Example("check/semi-submersible.toml"), "--table", Example("check/scatter.csv"), "--stop-time", "1260", "--from", "60"];
        string[] cable = [Example("check/lazy-wave.toml"), "--vary", "waves.jonswap.seed=1,2", "--stop-time", "360", "--from", "60"];
        page.Table(["Runs", "`sweep` (CPU s)", "`check` (CPU s)", "Ratio"],
            [Row("The tutorial's scatter diagram: 3 chains, 8 x 1,260 s", scatter), Row("A cable with bending fatigue: 2 x 360 s", cable)]);
    }

    private static string Example(string name) => Repository.PathOf("examples/" + name);

    private static string[] Row(string title, string[] arguments)
    {
        (double Sweep, double Check)[] turns =
            [.. Enumerable.Range(0, Turns).Select(_ => (CpuSeconds("sweep", arguments), CpuSeconds("check", arguments)))];
        return
        [
            title, $"{turns.Min(turn => turn.Sweep):F2}", $"{turns.Min(turn => turn.Check):F2}",
            Timing.Spread(turns.Select(turn => turn.Check / turn.Sweep)),
        ];
    }

    /// <summary>The shell gives the time, as .NET cannot ask for that of a process that has ended.</summary>
    private static double CpuSeconds(string verb, string[] arguments)
    {
        const string Timed = """TIMEFORMAT='%U %S'; time "$@" > /dev/null 2>&1""";
        string[] command = ["-c", Timed, "bash", Repository.PathOf("dist/rodfmu"), verb, .. arguments, "--jobs", "1"];
        using Process shell = Process.Start(new ProcessStartInfo("bash", command) { RedirectStandardError = true })!;
        string times = shell.StandardError.ReadToEnd();
        shell.WaitForExit();
        return shell.ExitCode == 0 ? times.Split(' ').Sum(double.Parse) : throw new SolveException($"rodfmu {verb} failed.");
    }
}
