using Basics;
using RodCli.Files;
using RodCli.Sweep;
using RodModel.Variables;

namespace RodCli.Verbs;

/// <summary>The options of the verbs that do many runs.</summary>
internal sealed class SweepOptions
{
    private const int MostJobs = 4096;

    // Enough to keep a large cluster busy.
    private const int DelegatedJobs = 512;

    private readonly Option<string[]> vary = new("--vary")
    {
        Description = "The values of a parameter, as a list or as FIRST:STEP:LAST. Repeat it for all combinations.",
        HelpName = "NAME=A,B,C",
    };

    private readonly Option<string> table = new("--table")
    {
        Description = "A CSV file with a row for each run, under parameters and if wanted name, input and hours; or a matrix of Hs by Tp.",
        HelpName = "FILE",
    };

    private readonly ExperimentOptions run;
    private readonly Option<double?> from = CommonOptions.Number("--from", "T", "Look at each run from this time on.");
    private readonly Option<string> output =
        CommonOptions.Output("The CSV file with a row for each run. Runs that it already holds are not repeated.");
    private readonly Option<bool> fresh = new("--fresh") { Description = "Repeat those runs too." };
    private readonly Option<int?> jobs =
        new("--jobs", "-j") { Description = "Runs at a time; by default one for each core.", HelpName = "N" };
    private readonly Option<bool> delegated =
        new("--delegate") { Description = "Print each run for a script to have done by rodfmu work, and read the results." };

    public SweepOptions(Command verb)
    {
        verb.Add(vary);
        verb.Add(table);
        run = new(verb);
        Array.ForEach<Option>([from, output, fresh, jobs, delegated], verb.Add);
    }

    /// <summary>Whether there is a table or a varied parameter, and not just the case.</summary>
    public bool AskForMany(ParseResult given) => given.GetValue(table) is not null || given.GetValue(vary) is [_, ..];

    /// <param name="broken">Each run is repeated without each of these lines.</param>
    public SweepPlan Plan(MooringInterface variables, ParseResult given, Terminal terminal, string[]? broken = null,
        Func<string, bool>? sharesHours = null)
    {
        Require.Between("--jobs", given.GetValue(jobs) ?? 1, 1, MostJobs);
        CaseTable? cases = given.GetValue(table) is { } path ? new(path, variables, terminal.Warn, terminal.Say) : null;
        return new(variables, cases, given.GetValue(vary)!, given.GetValue(run.Input), broken ?? [], sharesHours);
    }

    /// <summary>Checks what all runs share, as a fault there is bad input and no failure of each run, and opens the output.</summary>
    public OutputFile? Prepare(MooringInterface variables, SweepPlan plan, ParseResult given, Terminal terminal)
    {
        if (given.GetValue(run.Input) is not null || !AskForMany(given))
        {
            // Each run gives its own warnings.
            double stopTime = run.For(variables, given, _ => { }).StopTime;
            double start = given.GetValue(from) ?? 0;
            Require.That(start <= stopTime || AskForMany(given), "--from", start, $"the run ends at {stopTime} s");
        }

        foreach (string motion in plan.Runs.Select(planned => planned.Input).OfType<string>().Distinct())
        {
            terminal.Outputs.Protect(motion);
        }

        return terminal.Outputs.OpenIfGiven(given.GetValue(output), keepsPartial: true);
    }

    public SweepRunner Runner(SweepPlan plan, Measurement measurement, ParseResult given, Terminal terminal)
    {
        var times = new RunTimes(given.GetValue(run.StopTime), given.GetValue(run.Step), given.GetValue(from) ?? 0);
        bool isDelegated = given.GetValue(delegated);
        return new(plan, measurement, times, terminal)
        {
            Jobs = given.GetValue(jobs) ?? (isDelegated ? DelegatedJobs : Environment.ProcessorCount),
            IsFresh = given.GetValue(fresh),
            Workers = isDelegated ? new(terminal.Output, Console.In, terminal.Interruption) : null,
        };
    }
}
